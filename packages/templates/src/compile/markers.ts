// The HTML parser decides where each field lands. The parser is given the template's markup with a marker in the place of each field.

import { VOID_TAG } from '@quoin/dom/rules';
import {
  type Attribute,
  type Block,
  CDATA,
  type Directive,
  type Field,
  type Part,
  type PlainText,
} from '../parse/tree.ts';

export type Marked = Field | Block | Attribute | Directive | PlainText;

const MARKER = 'quoin-slot:';

/** The tag that a block starts with, if that tag makes the parser add or close an element. */
function firstTag(part: Part | undefined): string | undefined {
  if (typeof part === 'string')
    return /^\s*<(t[rdh]|tbody|col|li|d[dt]|option|p|div|[uo]l)(?![^\s/>])/i.exec(part)?.[1];
  if (part?.kind !== 'loop' && part?.kind !== 'choice') return undefined;
  const body = part.kind === 'loop' ? part.body : part.branches[0].body;
  return firstTag(body.find((each) => typeof each !== 'string' || each.trim()));
}

/** The parts as markup, with a marker for each that is filled in later. Those parts are added to `marked`. */
export function markedMarkup(parts: Part[], marked: Marked[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part;
      if (part.kind === 'pre' || part.kind === 'options') return markedMarkup(part.value, marked);
      if (part.kind === 'text' && part.isBound) return '';
      const marker = MARKER + (marked.push(part) - 1);
      if (part.kind === 'attribute' || part.kind === 'directive') return ` ${marker}=""`;
      if (part.kind === 'text' && part.tag !== CDATA) return marker;
      // A block's marker has the tag of the block's first element, so that the parser puts the marker where that element would go.
      const tag = firstTag(part);
      return tag ? `<${tag} ${marker}>${VOID_TAG.test(tag) ? '' : `</${tag}>`}` : `<!--${marker}-->`;
    })
    .join('');
}

export function markedAs(marker: string | null | undefined, marked: Marked[]): Marked | undefined {
  return marker?.startsWith(MARKER) ? marked[+marker.slice(MARKER.length)] : undefined;
}
