import { leftOut } from '@quoin/dom/support';
import type { Strings } from './strings.ts';

const compile = (): (() => never) => leftOut('strings', 'A template as a string');

export const strings: Strings = { compile, comment: compile };
