import { leftOut } from '@quoin/dom/support';
import type { Parser } from './parser.ts';

const parse = leftOut('parser', 'A template that is made at run time');

export const parser: Parser = { parseTemplate: parse, parseTagged: parse };
