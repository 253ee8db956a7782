// What a template is parsed into. It is all plain data, so that a build can write it out.

import type { CssPlace } from '@quoin/dom/rules';

export interface Path {
  kind: 'path';
  /** None for `.` and `#`. */
  keys: (string | number)[];
  /** How many loops `parent` leaves first. */
  up?: number;
  /** Set if the path starts at the item of a loop, and not at the template's data. */
  isOfItem?: true;
  /** Set for `#`, the number of a loop's turn. */
  isTurn?: true;
}

/** The value of an `if`, `elseif` or `for`. An operator is `!`, `&&`, `||` or a comparison. */
export type Expression =
  | Path
  | { kind: 'literal'; value: unknown }
  | { kind: 'operation'; operator: string; operands: Expression[] }
  | { kind: 'call'; name: string; operands: Expression[]; position: number };

/** A format or renderer, as a field names it. */
export interface Call {
  name: string;
  isRenderer?: true;
  /** The call's arguments, if the call has brackets. */
  values?: unknown[];
  position: number;
}

export interface Field {
  kind: 'field';
  path: Path;
  calls?: Call[];
  /** Set if the field has calls, and stands in a place that takes markup. */
  takesMarkup?: true;
  /** Where in a declaration the field lands, if the field is in a `style`. */
  inCss?: CssPlace;
}

export interface Branch {
  /** `<tpl else>` has none. */
  test?: Expression;
  body: Part[];
}

export type Block = { kind: 'loop'; items: Expression; body: Part[] } | { kind: 'choice'; branches: Branch[] };

/** An attribute that has fields, or a `style`, which a page's policy may bar from markup. */
export interface Attribute {
  kind: 'attribute';
  /** The tag as the attribute rules know it. */
  tag: string;
  name: string;
  value: Part[];
  /** The attribute's source, if the attribute has no fields. */
  literal?: string;
  /** For `$bind`, or the `value` of what may be a date input, in a string: the element's own `type` and `step`. */
  type?: Attribute;
  step?: Attribute;
}

/** `.name`, `@type`, `$ref` or `$bind`, with fields. All but a property have just one. */
export interface Directive extends Omit<Attribute, 'kind'> {
  kind: 'directive';
  /** For `$bind` in a string: the element's own `value`. */
  choice?: Attribute;
  /** Set if the directive binds the text of a `contenteditable` element. */
  isText?: true;
}

/** The `tag` of a CDATA section. A comment has none. */
export const CDATA = '#cdata';

/** The inside of a comment, CDATA section, `<textarea>` or `<title>`, where markup is not read. */
export interface PlainText {
  kind: 'text';
  tag: string;
  value: Part[];
  /** Set if the text is the state of a `$bind`. Only the string back end writes such text. */
  isBound?: true;
}

/** The fields and text with which a `<pre>` starts. The HTML parser drops a line feed there. */
export interface PreStart {
  kind: 'pre';
  value: Part[];
}

/** The content of a `<select>` whose `value` has fields, or that has a `$bind`. */
export interface Options {
  kind: 'options';
  choice: Attribute;
  value: Part[];
}

/** A piece of a template. A string is markup, as the author wrote it. */
export type Part = string | Field | Block | Attribute | Directive | PlainText | PreStart | Options;

export interface Tree {
  parts: Part[];
  /** Set if no model can be made, as when a block opens or closes only one end of an element. */
  needsParsing?: true;
}

/** Adds a part, and joins it to the last if both are strings. */
export function addPart(parts: Part[], part: Part): void {
  if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
  else if (part) parts.push(part);
}

export function isLiteral(parts: Part[]): boolean {
  return parts.every((part) => typeof part === 'string');
}
