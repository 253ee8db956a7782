// In a listbox, typing goes to the next option that starts with what was typed.

import { elementsOf } from '@quoin/dom/pieces';
import { current, toText } from '@quoin/dom/support';
import { perLocale } from '@quoin/templates/formats';
import type { SelectionModel } from './model.ts';
import type { PageRows } from './page-rows.ts';

/** A pause of so many milliseconds starts a new word. */
const PAUSE = 700;

const collatorFor = /* @__PURE__ */ perLocale((locale) => new Intl.Collator(locale, { sensitivity: 'base' }));

/** Gives the text of any record's option. Most of a window's rows are not rendered, so theirs is the field with which the rendered ones start. */
function textReaderFor(rows: PageRows, model: SelectionModel): (record: unknown) => string {
  const shown = model.shown.peek();
  const rendered = rows.rendered();
  const texts = rendered.map((row) =>
    elementsOf(row)
      .reduce((text, el) => text + el.textContent, '')
      .trim(),
  );
  const byKey = new Map(rendered.map((row, index) => [shown.keyOf(row.record), texts[index]]));
  const fieldOf = (record: unknown, name: string): string => toText(current(Object(current(record))[name])).trim();
  const isLabel = (name: string): boolean =>
    !!fieldOf(rendered[0].record, name) &&
    rendered.every(({ record }, index) => texts[index].startsWith(fieldOf(record, name)));
  const first = current(rendered[0]?.record);
  const label = Object(first) === first ? Object.keys(first as object).find(isLabel) : undefined;
  return (record) =>
    byKey.get(shown.keyOf(record)) ??
    (label ? fieldOf(record, label) : Object(record) === record ? '' : toText(record));
}

export class TypeAhead {
  #word = '';
  #lastTime = 0;

  /** Whether a key is part of a word. Space is that only in the middle of one. */
  takes({ key, ctrlKey, metaKey, altKey, timeStamp }: KeyboardEvent): boolean {
    if (timeStamp - this.#lastTime > PAUSE || key.length > 1) this.#word = key === 'Shift' ? this.#word : '';
    // Windows gives AltGr as Ctrl and Alt.
    if (key.length > 1 || metaKey || (ctrlKey && !altKey) || !(this.#word + key).trim()) return false;
    this.#word += key;
    this.#lastTime = timeStamp;
    return true;
  }

  /** The position of the row that the word leads to from the cursor's. One letter that is repeated goes through all rows with that letter. */
  find(rows: PageRows, model: SelectionModel): number | undefined {
    const isRepeated = new Set(this.#word).size === 1;
    const word = isRepeated ? this.#word[0] : this.#word;
    const [textOf, { compare }] = [textReaderFor(rows, model), collatorFor('')];
    const all = model.shown.peek().rows;
    const order = rows.order() ?? [...all.toArray().keys()];
    const start = Math.max(order.indexOf(model.position) + +isRepeated, 0);
    return [...order.slice(start), ...order.slice(0, start)].find(
      (position) => !compare(textOf(all.at(position)).slice(0, word.length), word),
    );
  }
}
