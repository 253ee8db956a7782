// Delegated events.

export { Handlers } from './handlers.ts';
export { isKeyAmong } from './keys.ts';
export { setTakeEdit } from './listener.ts';
export { planAhead } from './plan-ahead.ts';
export type { QuoinEvent, UsualKeys } from './types.ts';
