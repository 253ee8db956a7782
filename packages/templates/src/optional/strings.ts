import { compileString } from '../compile/to-string.ts';

export interface Strings {
  compile: typeof compileString;
}

export const strings: Strings = { compile: compileString };
