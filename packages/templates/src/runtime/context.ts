import type { StaticRenderer } from '@quoin/dom/support';
import type { Path } from '../parse/tree.ts';

export type FieldPath = Omit<Path, 'kind'>;

/** What a field can see besides its data: the turn of a `<tpl for>`, or the marks. */
export interface Scope {
  /** Counts from 1. */
  place?: number;
  count?: number;
  /** The field that the loop is over, and whether that is one value in place of an array. */
  over?: FieldPath;
  isSingle?: boolean;
  /** The data outside the loop. */
  parent?: unknown;
  outer?: Scope;
  hasMark?(name: string): boolean;
  /** Makes a string of a view or a node that a field holds. */
  print?: StaticRenderer['render'];
}

/** Gets something from the data. */
export interface Read<Result = unknown> {
  (data: unknown, scope?: Scope): Result;
  /** The name of the field, if the function reads just that one field. */
  field?: string | number;
}

export type Print = (value: unknown, scope?: Scope) => string;

/** Ties controls to plain fields, which a template cannot write by itself. */
export interface Binder {
  /** Returns the function that ties a control to the field that `keys` lead to. Only the index of a loop's item is a number. */
  tie(keys: PropertyKey[], isLazy: boolean): (control: Element) => void;
}

/** The binder for a field outside any `<tpl for>`, and the binder for a field of a loop's item. */
export interface Binders {
  fieldBinder: Binder;
  itemBinder: Binder;
}

/** What the names in one template refer to, and what the runtime's helpers have found out about the template. */
export interface Context {
  /** For the place of an error. */
  source: string;
  /** What `this.fn` is looked up on. */
  host: object;
  /** The names that stand for marks. Set, if only to an empty array, where `$bind` may name a plain field. */
  marks?: readonly string[];
  /** For the run-time compiler. Written code imports the binders that it needs. */
  binders?: Binders;
  /** Set once the template has used a binder. */
  binder?: Binder;
  /** The missing fields that the development build has warned of. */
  warned?: Set<unknown>;
}
