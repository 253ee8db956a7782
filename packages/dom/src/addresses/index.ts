// The address of a write: a root signal, and steps that are each a field's name or a row's key.

export { locate, partAt, peek, type Step, warnOfLostRow, withPartAt } from './address.ts';
export {
  arrayOf,
  type KeyedChanges,
  type KeyedRoot,
  type KeyedRows,
  keyedRowsOf,
  type RowOrder,
  type RowSequence,
  setKeyedRowsOf,
} from './keyed-rows.ts';
export { canCopy, partOf, withPart } from './parts.ts';
export { keyOfRow, type RowKey } from './row-key.ts';
export { RowStep } from './row-step.ts';
export { subsets, wholeOf } from './subsets.ts';
