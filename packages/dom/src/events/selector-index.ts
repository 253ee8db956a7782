import { engine, isFound } from '../selectors/query.ts';
import { entryOf } from '../support/cache.ts';

/** Finds the entries whose selector matches an element, without trying those that cannot. */
export class SelectorIndex<Entry extends { selector: string; order: number }> {
  /** For each attribute (nothing for the tag), the entries by a lower-case word in it. */
  readonly #hinted: { attribute: string; words: Map<string, Entry[]> }[];
  readonly #unhinted: Entry[] = [];

  constructor(entries: Iterable<Entry>) {
    const hinted = new Map<string, Map<string, Entry[]>>();
    for (const entry of entries) {
      for (const hint of entry.selector ? engine.compile(entry.selector).hints : []) {
        const words = hint && entryOf(hinted, hint[0], () => new Map());
        const bucket = words ? entryOf(words, hint[1].toLowerCase().split(/\s/)[0], () => []) : this.#unhinted;
        bucket.push(entry);
      }
    }
    this.#hinted = Array.from(hinted, ([attribute, words]) => ({ attribute, words }));
  }

  /** The entries that match `el` inside `root`, in the order in which they were added. */
  find(el: Element, root: ParentNode): Entry[] {
    let candidates = this.#unhinted;
    for (const { attribute, words } of this.#hinted) {
      const value = (attribute ? el.getAttribute(attribute) : el.localName)?.toLowerCase();
      if (!value) continue;
      for (const word of /\s/.test(value) ? value.split(/\s+/) : [value]) {
        const bucket = words.get(word);
        if (bucket) candidates = candidates.length ? candidates.concat(bucket) : bucket;
      }
    }
    if (candidates[1]) candidates = [...new Set(candidates)].sort((a, b) => a.order - b.order);
    return candidates[0] ? candidates.filter((entry) => isFound(engine.compile(entry.selector), el, root)) : candidates;
  }
}
