import type { Expression } from '../parse/tree.ts';

/** What a field can see besides its data: the turn of a `<tpl for>`, or the marks of a list's row. */
export interface Scope {
  /** Counts from 1. */
  place?: number;
  count?: number;
  /** What the loop is over, and whether that is one value in place of an array. */
  over?: Expression;
  isSingle?: boolean;
  /** The data outside the loop. */
  parent?: unknown;
  outer?: Scope;
  /** The keys that have each mark, and the key of this row. */
  marks?: Record<string, ReadonlySet<unknown>>;
  key?: unknown;
}

/** Gets something from the data. */
export type Read<Result = unknown> = (data: unknown, scope?: Scope) => Result;

/** What the names in one template refer to. */
export interface Context {
  /** For the place of an error. */
  source: string;
  /** What `this.fn` is looked up on. */
  host: object;
  formats: object;
  /** The names that stand for marks. It is set, if only to none, when the template shows the rows of a list. */
  marks?: readonly string[];
  /** Set while compiling a string that stands in for nodes. */
  isForNodes?: boolean;
  /** Set once a `$bind` has been compiled for the rows of a list. */
  isEditable?: boolean;
  /** The missing fields that the development build has warned of. */
  warned?: Set<unknown>;
}
