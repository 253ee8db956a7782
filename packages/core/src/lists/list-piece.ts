import { type Child, current, findRecordsWith, unexpected, warn } from '@quoin/dom/internal';
import { Template } from '@quoin/templates';
import { probe, programOf, TemplateView, unwrap } from '@quoin/templates/internal';
import { Fragment } from '../render/fragment.ts';
import { LiveView, type Piece, type Plan, pieceOf } from '../render/piece.ts';
import { planOf } from '../render/plan.ts';
import type { StampPiece } from '../render/stamp.ts';
import { RowPiece, type RowPlan, type RowView } from './row.ts';

export interface ListOptions<Row> {
  /** What identifies a row: a field, or a function. Without it, the row itself. */
  key?:
    | (Row extends object ? keyof Row : never)
    | NoInfer<unknown extends Row ? PropertyKey : never>
    | ((row: Row) => unknown);
  /** What to show while there are no rows. */
  empty?: Child;
}

/** Something among the rows that is not one: `empty`, or a spacer. */
export class Filler {
  // Not plain `child`, which a row's key field might be called.
  declare fillerChild: Child;

  constructor(child: Child) {
    this.fillerChild = child;
  }
}

export class ListView extends LiveView {
  declare readonly rows: unknown;
  /** A function, or a template. */
  declare readonly view: RowView | Template;
  declare readonly options: ListOptions<unknown>;

  constructor(rows: unknown, view: unknown, options: object = {}) {
    super();
    if (typeof view !== 'function' && !(view instanceof Template))
      throw unexpected('a template or a function as the view', view);
    Object.assign(this, { rows, view, options });
  }

  records(): readonly unknown[] {
    const records = current(this.rows) ?? [];
    if (!Array.isArray(records)) throw unexpected('an array of rows', records);
    return records;
  }

  plan(): Plan {
    return { Piece: ListPiece, value: this };
  }

  content(parent?: Node): Child {
    const records = this.records();
    const { view } = this;
    if (!records.length) return this.options.empty;
    return records.map((record, index) =>
      typeof view === 'function'
        ? view(record, () => index)
        : new TemplateView(programOf(view), record).content(parent),
    );
  }
}

function warnOfBadKeys(keys: unknown[], records: readonly unknown[], isKeyed: boolean): void {
  const seen = new Set();
  const bad = keys.findIndex(
    (key, index) =>
      seen.size === seen.add(key).size ||
      (isKeyed && key === records[index] && key instanceof Object && !(key instanceof Filler)),
  );
  if (bad >= 0) warn(`Row ${bad} of a list has a missing or duplicate key, so it may not keep its nodes`);
}

/** A getter on a class may read a signal, which must not subscribe the whole list. */
function isPlainData(record: unknown): boolean {
  const prototype = Object(record) === record && Object.getPrototypeOf(record);
  return !prototype || prototype === Object.prototype || prototype === Array.prototype;
}

function keyOf(record: unknown, key: ListOptions<unknown>['key']): unknown {
  if (typeof key === 'function') return record instanceof Filler ? record : (key(record) ?? record);
  return key === undefined ? record : ((record as Record<PropertyKey, unknown>)?.[key] ?? record);
}

function shows(record: unknown, row: Piece | undefined): boolean {
  return (row as StampPiece).shows(record);
}

/** The rows of a list. One watcher serves the array and all of its plain rows. */
export class ListPiece extends Fragment {
  declare source: ListView;
  /** All rows, shown or not. */
  records: readonly unknown[] = [];
  readonly #empty = new Filler(null);

  override update(source: ListView, before?: Node | null): void {
    findRecordsWith(getRecord);
    // Rows are shown while tracking, so that a signal which a plain row hides behind a getter is still followed.
    const read = (at?: Node | null): void => {
      const records = source.records();
      this.source = source;
      this.showAll(records, at);
    };
    this.follow(read, undefined, before);
  }

  override get vouches(): boolean {
    return true;
  }

  protected showAll(records: readonly unknown[], before?: Node | null): void {
    this.#empty.fillerChild = this.source.options.empty;
    this.showItems(records.length || this.#empty.fillerChild == null ? records : [this.#empty], before);
    this.records = records;
  }

  /** Where the child at `index` stands among all rows. */
  positionOf(index: number): number {
    return index;
  }

  /** Makes sure that the row at `position` has nodes. */
  reveal(_position: number): void {}

  keyOf(record: unknown): unknown {
    return keyOf(record, this.source.options.key);
  }

  /** Shows rows and fillers. */
  protected showItems(items: readonly unknown[], before?: Node | null): void {
    const { view, options } = this.source;
    const { key } = options;
    const keys: unknown[] = new Array(items.length);
    for (let index = 0; index < items.length; index++) keys[index] = keyOf(items[index], key);
    if (DEV) warnOfBadKeys(keys, items, typeof key === 'string');
    const program = typeof view === 'function' ? undefined : programOf(view);
    const fill = program?.nodesIn(this.host.node);
    const fillPlain = program?.isPlain ? fill : undefined;
    const model = fillPlain?.model;
    // A new function each time, so that template rows read their fields again.
    const rowView: RowView = fill ? (record) => fill(unwrap(record)) : (view as RowView);

    const planAt = (index: number, kept?: Piece): Plan | undefined => {
      const record = items[index];
      if (model && kept?.shape === model && probe(shows, record, kept)) return undefined;
      if (record instanceof Filler) return planOf(() => record.fillerChild);
      const position = this.positionOf(index);
      if (kept instanceof RowPiece) {
        if (kept.keeps(rowView, record, position)) return undefined;
      } else {
        const content = fillPlain && isPlainData(record) ? probe(fillPlain, record, undefined) : undefined;
        if (content !== undefined) return planOf(content);
        if (kept) RowPiece.around(kept);
      }
      return { Piece: RowPiece, value: { view: rowView, record, position } satisfies RowPlan };
    };
    this.arrange(keys, planAt, before, items);
  }
}

export function isRow(piece: Piece): boolean {
  return piece.parent instanceof ListPiece && !(piece.record instanceof Filler);
}

/**
 * The row of the nearest list that a node belongs to.
 * @example on: { 'click .remove': (e, button) => remove(getRecord(button)) }
 */
export function getRecord<Row = unknown>(node: Node | EventTarget | null | undefined): Row | undefined {
  for (
    let each = node as Node | null | undefined;
    each;
    each = each.nodeType === 11 ? (each as ShadowRoot).host : each.parentNode
  ) {
    for (let piece: Piece | undefined = pieceOf(each); piece; piece = piece.parent) {
      if (isRow(piece)) return piece.record as Row;
    }
  }
  return undefined;
}
