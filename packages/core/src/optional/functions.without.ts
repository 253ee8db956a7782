import { leftOut } from '@quoin/dom/support';
import type { Functions } from './functions.ts';

export const functions: Functions = { rows: leftOut('functions', 'A function as the view of a list') };
