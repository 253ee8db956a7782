import { partOf } from '@quoin/dom/support';

/**
 * Where a row that was at `position` went, now that it has been replaced by something like `edited`; else -1.
 * The app may have altered the edit, so it is the newcomer that is most alike, if that shares half of the fields.
 */
export function findSuccessor(
  edited: unknown,
  position: number,
  records: readonly unknown[],
  newcomers: number[],
): number {
  const names = Object(edited) === edited ? Object.keys(edited as object) : [];
  let best = -1;
  let bestScore = 0;
  for (const index of newcomers) {
    const record = records[index];
    if (record === edited) return index;
    const shared = names.filter((name) => Object.is(partOf(record, name), partOf(edited, name))).length;
    const score = shared + (index === position ? 1 : 0);
    if (score > bestScore) [best, bestScore] = [index, score];
  }
  return bestScore * 2 >= names.length ? best : -1;
}
