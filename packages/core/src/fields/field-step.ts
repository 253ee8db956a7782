import type { Piece } from '@quoin/dom/pieces';
import { entryOf } from '@quoin/dom/support';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import { RowStep } from '../data/row-step.ts';
import { rekeyRow } from '../lists/shown-row.ts';

/** For an array and a `key` option, the indexes of each key. */
const indexes = new WeakMap<readonly unknown[], Map<RowKey, Map<unknown, number[]>>>();

function indexByKey(rows: readonly unknown[], keyOption: RowKey): Map<unknown, number[]> {
  const byKey = new Map<unknown, number[]>();
  for (let index = 0; index < rows.length; index++)
    entryOf(byKey, keyOfRow(keyOption, rows[index]), () => []).push(index);
  return byKey;
}

/** The step from a field's array to its row. Each row of a list may have such a step, so the steps share an index of the array. */
export class FieldStep extends RowStep {
  /** The row that shows the record, and must hear of a new key. */
  declare row?: Piece;

  override moveTo(rows: readonly unknown[], index: number): void {
    const record = rows[index];
    const key = keyOfRow(this.keyOption, record);
    const hasSameKey = key === this.key;
    // A batch may make thousands of arrays. None needs an index for a key that stays, or for an object that is its own key.
    if (hasSameKey || (key === record && typeof key === 'object')) Object.assign(this, { record, key, index });
    else super.moveTo(rows, index);
    if (!hasSameKey) rekeyRow(this.row, key);
  }

  protected override indexesIn(rows: readonly unknown[]): number[] {
    const { keyOption, key } = this;
    const byKey = entryOf(
      entryOf(indexes, rows, () => new Map()),
      keyOption,
      () => indexByKey(rows, keyOption),
    );
    // The app may have changed the array in place since.
    return (byKey.get(key) ?? []).filter((index) => Object.is(keyOfRow(keyOption, rows[index]), key));
  }
}
