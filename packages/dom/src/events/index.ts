// Delegated events.

export { Handlers } from './handlers.ts';
export { edits } from './listener.ts';
export { planAhead } from './plan-ahead.ts';
export type { UsualKeys } from './types.ts';
export { withRow } from './with-row.ts';
