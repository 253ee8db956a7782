// Delegated events.

export { Handlers } from './handlers.ts';
export { isKeyAmong } from './keys.ts';
export type { UsualKeys } from './types.ts';
export { withRow } from './with-row.ts';
