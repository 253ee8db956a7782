// Delegated events.

export { Handlers } from './handlers.ts';
