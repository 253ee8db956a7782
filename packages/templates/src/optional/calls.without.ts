import { leftOut } from '@quoin/dom/support';
import type { Calls } from './calls.ts';

const compile = leftOut('parser');

export const calls: Calls = { compileChain: compile, compileOperation: compile };
