import { functionRows } from '../lists/function-rows.ts';

export interface Functions {
  rows: typeof functionRows;
}

export const functions: Functions = { rows: functionRows };
