import { batch, type Child, signal } from 'quoin';
import { notice } from '../shell.ts';
import { decode, detectEncoding } from './encodings.ts';
import { checkRows, findRows } from './find-rows.ts';
import { type Sheet, toSheet } from './sheet.ts';

const MAX_MEGABYTES = 50;

/** What a file leaves open, for the visitor to settle. */
interface Question {
  label: string;
  choices: { value: string; text: string }[];
  value?: string;
  answer(value: string): void;
}

function select({ label, choices, value = '', answer }: Question): Child {
  const options = choices.map((choice) => ({ tag: 'option', ...choice }));
  const prompt = !value && { tag: 'option', value: '', text: 'Choose…', disabled: true };
  const change = (_: Event, el: HTMLSelectElement) => answer(el.value);
  const control = { tag: 'select', cls: 'control', value, on: { change }, children: [prompt, options] };
  return { tag: 'label', cls: 'question', children: [label, control] };
}

/** The parts of the page that open a visitor's file. `show` gets its rows. */
export function fileOpener(show: (sheet: Sheet) => void) {
  const message = signal<string>();
  const encodings = signal<Question>();
  const arrays = signal<Question>();
  let latest: File | undefined;

  function forget(): void {
    latest = undefined;
    batch(() => (message.value = encodings.value = arrays.value = undefined));
  }

  function refuse(name: string, error: unknown): void {
    message.value = `${name} was not opened. ${(error as Error).message}`;
  }

  function read({ name }: File, bytes: Uint8Array): void {
    /** Runs a step, and says how it went. */
    function attempt(remark: string | undefined, step: () => void): void {
      message.value = remark && `${name}: ${remark}`;
      try {
        step();
      } catch (error) {
        refuse(name, error);
      }
    }

    function readAs(encoding: string, text = decode(bytes, encoding)): void {
      const chosen = Number(arrays.value?.value ?? 0);
      arrays.value = undefined;
      if (text === undefined) throw new Error(`It is not ${encoding} throughout.`);
      const found = findRows(text, name);
      const choices = found.map(([path, rows], index) => ({ value: `${index}`, text: `${path} (${rows.length})` }));
      const showArray = (index: number) => {
        const answer = (value: string) => attempt(undefined, () => showArray(+value));
        if (found.length > 1) arrays.value = { label: 'Array of rows', choices, value: `${index}`, answer };
        show(toSheet(found.length > 1 ? `${name}, ${found[index][0]}` : name, checkRows(found[index][1])));
      };
      showArray(chosen < found.length ? chosen : 0);
    }

    const { encoding, text, choices, remark } = detectEncoding(bytes);
    const answer = (value: string) => attempt(undefined, () => readAs(value));
    if (choices) encodings.value = { label: 'Encoding', choices, value: encoding, answer };
    attempt(remark, () => encoding && readAs(encoding, text));
  }

  async function open(_: Event, input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    forget();
    latest = file;
    // So that the same file can be chosen again, once it is mended.
    input.value = '';
    try {
      if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is over the limit of ${MAX_MEGABYTES} MB.`);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (file === latest) read(file, bytes);
    } catch (error) {
      refuse(file.name, error);
    }
  }

  const input = { tag: 'input', type: 'file', cls: 'unseen', on: { change: open } };
  const questions = [encodings, arrays].map((question) => () => question.value && select(question.value));
  return {
    forget,
    button: { tag: 'label', cls: 'control', children: [`Open JSON, up to ${MAX_MEGABYTES} MB`, input] },
    outcome: [notice(() => message.value), { cls: 'toolbar', children: questions }],
  };
}
