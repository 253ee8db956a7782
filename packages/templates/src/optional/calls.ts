import { compileChain } from '../compile/chain.ts';
import { compileOperation } from '../compile/operations.ts';

export interface Calls {
  compileChain: typeof compileChain;
  compileOperation: typeof compileOperation;
}

export const calls: Calls = { compileChain, compileOperation };
