import { compileString } from '../compile/to-string.ts';
import { compileComment } from '../compile/values.ts';

export interface Strings {
  compile: typeof compileString;
  comment: typeof compileComment;
}

export const strings: Strings = { compile: compileString, comment: compileComment };
