import { html, signal } from 'quoin';
import { notice } from '../shell.ts';
import { checkRows, findRows } from './find-rows.ts';
import { type Sheet, toSheet } from './sheet.ts';

const MAX_MEGABYTES = 50;

async function readText(file: File): Promise<{ text: string; encoding: string }> {
  const { chardet } = await import('jschardet');
  // Browsers know the last two only as shift_jis and euc-kr.
  const options = {
    maxBytes: file.size + 1,
    encodingEra: chardet.EncodingEra.MODERN_WEB,
    excludeEncodings: ['cp932', 'cp949'],
  };
  const { encoding, mimeType } = chardet.detect(new Uint8Array(await file.arrayBuffer()), options);
  if (!encoding) throw new Error(`It is ${mimeType}, and not text.`);
  const reader = new FileReader();
  await new Promise((onload, onerror) => Object.assign(reader, { onload, onerror }).readAsText(file, encoding));
  return { text: reader.result as string, encoding };
}

/** The parts of the page that open a visitor's file. `show` gets its rows. */
export function fileOpener(show: (sheet: Sheet) => void) {
  const message = signal<string>();
  const opened = signal<{ name: string; arrays: ReturnType<typeof findRows>; remark: string }>();
  let latest: File | undefined;

  const forget = () => (latest = opened.value = message.value = undefined);

  function showArray(index: number): void {
    const { name, arrays, remark } = opened.value as NonNullable<typeof opened.value>;
    try {
      show(toSheet(arrays[1] ? `${name}, ${arrays[index][0]}` : name, checkRows(arrays[index][1])));
      message.value = remark;
    } catch (error) {
      message.value = `${name} was not opened. ${(error as Error).message}`;
    }
  }

  async function open(_: Event, input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    forget();
    latest = file;
    // So that the same file can be chosen again, once it is mended.
    input.value = '';
    let remark = '';
    try {
      if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is over the limit of ${MAX_MEGABYTES} MB.`);
      const { text, encoding } = await readText(file);
      if (file !== latest) return;
      if (!/^(ascii|utf-8)/i.test(encoding))
        remark = `It seems to be ${encoding}. If it reads wrongly, save it as UTF-8.`;
      opened.value = { name: file.name, arrays: findRows(text, file.name), remark };
      showArray(0);
    } catch (error) {
      if (file === latest) message.value = `${file.name} was not opened. ${(error as Error).message} ${remark}`;
    }
  }

  const choose = (_: Event, el: HTMLSelectElement) => showArray(el.selectedIndex);
  const question = () =>
    opened.value?.arrays[1] &&
    html`<label class="question">Array of rows <select class="control" @change=${choose}>
      ${opened.value.arrays.map(([path, rows]) => html`<option>${path} (${rows.length})</option>`)}</select></label>`;
  return {
    forget,
    button: html`<label class="control">Open JSON, up to ${MAX_MEGABYTES} MB<input type="file" class="unseen" @change=${open}></label>`,
    outcome: [notice(() => message.value), question],
  };
}
