import { parseTagged, parseTemplate } from '../parse/parse.ts';

export interface Parser {
  parseTemplate: typeof parseTemplate;
  parseTagged: typeof parseTagged;
}

export const parser: Parser = { parseTemplate, parseTagged };
