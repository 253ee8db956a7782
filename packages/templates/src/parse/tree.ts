import type { CssPlace } from '@quoin/dom/internal';

/** What a field can see besides its data: the turn of a `<tpl for>`, or the marks of a list's row. */
export interface Scope {
  /** Counts from 1. */
  place?: number;
  count?: number;
  /** The data outside the loop. */
  parent?: unknown;
  outer?: Scope;
  /** The keys that have each mark, and the key of this row. */
  marks?: Record<string, ReadonlySet<unknown>>;
  key?: unknown;
}

/** Gets something from the data. */
export type Read<Result = unknown> = (data: unknown, scope?: Scope) => Result;

export interface Field {
  kind: 'field';
  read: Read;
  /** Where it lands, if that is in a `style`. */
  inCss?: CssPlace;
}

export interface Branch {
  /** `<tpl else>` has none. */
  test?: Read;
  body: Part[];
}

export type Block = { kind: 'loop'; read: Read; body: Part[] } | { kind: 'choice'; branches: Branch[] };

/** An attribute that has fields, or a `style`, which a page's policy may bar from markup. */
export interface Attribute {
  kind: 'attribute';
  /** The tag as the attribute rules know it. */
  tag: string;
  name: string;
  value: Part[];
  /** Its source, if it has no fields. */
  literal?: string;
}

/** The inside of a comment, `<textarea>` or `<title>`, where markup is not read. */
export interface PlainText {
  kind: 'text';
  tag: string;
  value: Part[];
}

/** The fields and text with which a `<pre>` starts. The HTML parser drops a line feed there. */
export interface PreStart {
  kind: 'pre';
  value: Part[];
}

/** The content of a `<select>` whose `value` has fields. */
export interface Options {
  kind: 'options';
  choice: Attribute;
  value: Part[];
}

/** A piece of a template. A string is markup, as the author wrote it. */
export type Part = string | Field | Block | Attribute | PlainText | PreStart | Options;

/** Adds a part, and joins it to the last if both are strings. */
export function addPart(parts: Part[], part: Part): void {
  if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
  else if (part) parts.push(part);
}

export function isLiteral(parts: Part[]): boolean {
  return parts.every((part) => typeof part === 'string');
}
