export type { DataFor } from './data.ts';
export type { Takes } from './rows.ts';
