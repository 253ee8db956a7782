import { arrayOf, keyedRowsOf, keyOfRow, type RowSequence } from '@quoin/dom/addresses';
import type { Child } from '@quoin/dom/specs';
import { current, type Live, type StaticRenderer, unexpected, View } from '@quoin/dom/support';
import type { Template } from '@quoin/templates';
import { isTemplate } from '@quoin/templates/runtime';
import { FunctionRows, type RowView } from './function-rows.ts';
import { readMarks } from './marks.ts';
import type { RowKind } from './rows.ts';
import { TemplateRows } from './template-rows.ts';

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

/** What reads the rows for a view of either kind. */
export function rowKindOf(view: unknown): RowKind {
  if (typeof view === 'function') return FunctionRows;
  if (isTemplate(view)) return TemplateRows;
  throw unexpected('a template or a function as the view', view);
}

/** What `list` and `windowed` were given. */
export abstract class ListView extends View {
  declare readonly rows: unknown;
  declare readonly view: RowView | Template;
  declare readonly options: ListOptions<unknown>;

  declare readonly Rows: RowKind;

  constructor(Rows: RowKind, rows: unknown, view: unknown, options: object = {}) {
    super();
    Object.assign(this, { Rows, rows, view, options });
    if (keyedRowsOf?.(rows))
      this.options = { ...options, key: this.options.key ?? (keyedRowsOf(rows)?.root.key as never) };
  }

  records(): RowSequence {
    // Under another key than its own, a collection is only an array.
    if (keyedRowsOf?.(this.rows) && keyedRowsOf(this.rows)?.root.key === this.options.key)
      return keyedRowsOf(this.rows)?.rows.value as RowSequence;
    const records = current(this.rows) ?? [];
    if (!Array.isArray(records)) throw unexpected('an array of rows', records);
    return records;
  }

  keyOf(record: unknown): unknown {
    return keyOfRow(this.options.key, record);
  }

  content(parent?: Node, once?: StaticRenderer): Child {
    if (WITHOUT_STRINGS) return undefined;
    const records = arrayOf(this.records());
    if (!records.length) return this.options.empty;
    const marks = readMarks(this.options.marks);
    return records.map((record, index) => {
      const key = this.options.marks && this.keyOf(record);
      return this.Rows.content(this.view as never, record, { marks, key, print: once?.render }, index, parent);
    });
  }
}
