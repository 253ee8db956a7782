import { compileSelector } from '../selectors/selector.ts';
import { cached, entryOf } from '../support/cache.ts';

/** Finds the entries whose selector matches an element, without trying those that cannot. */
export class SelectorIndex<Entry extends { selector: string; order: number }> {
  /** For each attribute (nothing for the tag), the entries that look for a word of its value. */
  readonly #hinted: { attribute: string; entriesFor(value: string): Entry[] }[];
  readonly #unhinted: Entry[] = [];

  constructor(entries: Iterable<Entry>) {
    const hinted = new Map<string, Map<string, Entry[]>>();
    for (const entry of entries) {
      for (const hint of entry.selector ? compileSelector(entry.selector).hints : []) {
        const words = hint && entryOf(hinted, hint[0], () => new Map());
        const bucket = words ? entryOf(words, hint[1].toLowerCase().split(/\s/)[0], () => []) : this.#unhinted;
        bucket.push(entry);
      }
    }
    this.#hinted = Array.from(hinted, ([attribute, words]) => ({
      attribute,
      entriesFor: cached((value) =>
        value
          .toLowerCase()
          .split(/\s+/)
          .flatMap((word) => words.get(word) ?? []),
      ),
    }));
  }

  /** The entries that match `el` inside `root`, in the order in which they were added. `el` may be any node. */
  find(el: Element, root: ParentNode): Entry[] | undefined {
    let candidates = this.#unhinted;
    for (let index = 0; index < this.#hinted.length; index++) {
      const { attribute, entriesFor } = this.#hinted[index];
      // The property is twice as quick, but is not text in SVG, or in a form with a field of that name.
      const quick = attribute === 'class' ? el.className : !attribute && el.localName;
      const value = typeof quick === 'string' ? quick : el.getAttribute?.(attribute);
      const found = value && entriesFor(value);
      if (found?.length) candidates = candidates.length ? candidates.concat(found as Entry[]) : (found as Entry[]);
    }
    if (!candidates.length || el.nodeType !== 1) return undefined;
    if (candidates.length > 1) candidates = [...new Set(candidates)].sort((a, b) => a.order - b.order);
    return candidates.filter((entry) => compileSelector(entry.selector).finds(el, root));
  }
}
