import { GONE, type RowChanges } from '../data/rows.ts';

/** What has changed between two versions of a collection's rows. */
export class Changes implements RowChanges {
  declare readonly renamed: ReadonlyMap<unknown, unknown>;
  declare readonly keys: readonly unknown[] | undefined;
  declare readonly keepsOrder: boolean;
  declare readonly isReloaded: boolean;

  constructor(found: Omit<RowChanges, 'applyTo'>) {
    Object.assign(this, found);
  }

  applyTo(keys: unknown[], changed: Set<unknown>, findFocused: () => number | undefined): void {
    for (const key of this.keys ?? []) changed.add(key);
    if (!this.renamed.size) return;
    this.#rename(keys, findFocused() ?? -1);
    // The new key may have other marks.
    for (const key of this.renamed.values()) changed.add(key);
  }

  /** A feed may have brought a row before the answer to its `add`. Of those two children, the focused one stays, or else the renamed one. */
  #rename(keys: unknown[], focused: number): void {
    const { renamed } = this;
    const focusedKey = renamed.get(keys[focused]) ?? keys[focused];
    const taken = new Set(keys.map((key) => renamed.get(key)));
    keys.forEach((oldKey, index) => {
      const key = renamed.get(oldKey) ?? oldKey;
      const givesWay = index !== focused && (key === focusedKey || (key === oldKey && taken.has(key)));
      keys[index] = givesWay ? GONE : key;
    });
  }
}
