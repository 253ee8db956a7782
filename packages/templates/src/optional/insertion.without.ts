import { leftOut } from '@quoin/dom/support';
import type { Insertion } from './insertion.ts';

const insert = leftOut('insertion', 'Rendering a template once');

export const insertion: Insertion = { insert, stampOnce: insert };
