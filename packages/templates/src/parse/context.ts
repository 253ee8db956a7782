import type { Read } from './tree.ts';

/** What the fields of one template refer to, and what parsing has found out about them. */
export interface Context {
  /** What `this.fn` is looked up on. */
  host: object;
  formats: object;
  /** Gives a name in a condition a meaning other than that of a field. */
  compileName?(path: string): Read | undefined;
  /** Set if nothing is escaped, so that every format gives just what it returns. */
  isTrusted?: boolean;
  /** How many loops enclose the cursor. */
  loops: number;
  /** The missing fields that the development build has warned of. */
  warned?: Set<string>;
  /** The names that stand for marks. It is set, if only to none, when the template shows the rows of a list. */
  marks?: readonly string[];
  /** Set if no model can be made, as when a block opens or closes only one end of an element. */
  needsParsing?: boolean;
}
