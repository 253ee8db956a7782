import { checkDepth, isNode, Raw, toText, View } from '@quoin/dom/support';
import type { Read, Scope } from './context.ts';

/** What a field in text position shows. It holds no plain object, so data is never read as a spec. */
export type Content = string | number | Raw | View | Node | Content[];

function isMarkup(value: unknown, depth = 0): boolean {
  checkDepth(depth);
  if (Array.isArray(value)) return value.filter((each) => isMarkup(each, depth + 1)).length > 0;
  return value instanceof Raw || value instanceof View || isNode(value);
}

export function toContent(value: unknown): Content {
  // An integer compares faster than its text, and takes no memory.
  if (typeof value === 'string' || Number.isInteger(value)) return value as Content;
  if (typeof value !== 'object' || !isMarkup(value)) return toText(value);
  return Array.isArray(value) ? value.map(toContent) : (value as Content);
}

export function readContent(read: Read, convert: (value: unknown) => Content = toContent): Read<Content> {
  return Object.assign((data: unknown, scope?: Scope) => convert(read(data, scope)), { field: read.field });
}

/** Reads content that is side by side. If all of it is text, that is one string, and so takes one node. */
export function readAll(...reads: Read<Content>[]): Read<Content> {
  return (data, scope) => {
    const values = reads.map((read) => read(data, scope));
    return values.every((value) => typeof value !== 'object') ? values.join('') : values;
  };
}
