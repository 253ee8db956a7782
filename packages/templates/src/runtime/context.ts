import type { RowEditor } from '@quoin/dom/rows';
import type { StaticRenderer } from '@quoin/dom/support';
import type { Path } from '../parse/tree.ts';

export type FieldPath = Omit<Path, 'kind'>;

/** What a field can see besides its data: the turn of a `<tpl for>`, or the marks of a list's row. */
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
  /** The keys that have each mark, and the key of this row. */
  marks?: Record<string, ReadonlySet<unknown>>;
  key?: unknown;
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

/** What the names in one template refer to, and what the runtime's helpers have found out about the template. */
export interface Context {
  /** For the place of an error. */
  source: string;
  /** What `this.fn` is looked up on. */
  host: object;
  /** The names that stand for marks. Set, if only to an empty array, when the template shows the rows of a list. */
  marks?: readonly string[];
  /** Set if the template binds controls to the fields of a row. The list makes its editor from this class. */
  Editor?: typeof RowEditor;
  /** The missing fields that the development build has warned of. */
  warned?: Set<unknown>;
}
