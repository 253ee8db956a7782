import type { Child } from '@quoin/dom/specs';
import { type Live, type StaticRenderer, View } from '@quoin/dom/support';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import { type RowSource, sourceOf } from '../data/row-source.ts';
import { readMarks, rowScope } from './marks.ts';
import type { RowKind } from './row-kinds.ts';

/** The keys that have a mark: one, several, or none. */
type Marked = Live<unknown>;

export interface ListOptions<Row, Mark extends string = string> {
  /** What identifies a row: a field, or a function. Without it, the row itself. */
  key?:
    | (Row extends object ? keyof Row : never)
    | NoInfer<unknown extends Row ? PropertyKey : never>
    | ((row: Row) => unknown);
  /** What to show while there are no rows. */
  empty?: Child;
  /** State that picks rows. Each is a signal or function that gives a key, an array or `Set` of keys, or `null`. */
  marks?: Record<Mark, Marked>;
  /** Hears the edits of `$bind`, to apply or refuse them. Without it, the list writes a changed copy of the row to its signal. */
  onEdit?(row: Row, changes: Partial<Row> & Partial<Record<NoInfer<Mark>, boolean>>): unknown;
}

/** What `list` and `windowed` were given. */
export abstract class ListView extends View {
  declare readonly source: RowSource;
  declare readonly keyOption: RowKey;
  /** The template or the function, and what reads the rows for that. */
  declare readonly view: unknown;
  declare readonly Kind: RowKind;
  declare readonly options: ListOptions<unknown>;

  constructor(Kind: RowKind, rows: unknown, view: unknown, options: ListOptions<never> = {}) {
    super();
    const source = sourceOf(rows);
    Object.assign(this, { source, keyOption: options.key ?? source.listKey, view, Kind, options });
  }

  content(parent?: Node, once?: StaticRenderer): Child {
    if (WITHOUT_STRINGS) return undefined;
    const records = this.source.read().toArray();
    if (!records.length) return this.options.empty;
    const marks = readMarks(this.options.marks);
    return records.map((record, index) => {
      const key = this.options.marks && keyOfRow(this.keyOption, record);
      return this.Kind.content(this.view as never, record, rowScope(marks, key, once?.render), index, parent);
    });
  }
}
