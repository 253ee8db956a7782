import { insert } from '@quoin/dom/nodes';
import { stampOnce } from '../compile/stamp-once.ts';

export interface Insertion {
  insert: typeof insert;
  stampOnce: typeof stampOnce;
}

export const insertion: Insertion = { insert, stampOnce };
