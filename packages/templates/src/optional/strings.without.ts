import { leftOut } from '@quoin/dom/support';
import type { Strings } from './strings.ts';

export const strings: Strings = { compile: () => leftOut('strings', 'A template as a string') };
