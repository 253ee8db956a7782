import { untracked } from '@preact/signals-core';
import { arrayOf, type KeyedChanges, keyedRowsOf, type RowSequence } from '@quoin/dom/addresses';
import { afterArrange, arrange, Group, matchKeys, type Piece, patch } from '@quoin/dom/pieces';
import type { RowEditor } from '@quoin/dom/rows';
import { warn } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import { pinFocusedRow } from './focused-row.ts';
import type { ListView } from './list-view.ts';
import { changeMarks, type Marks, placesOf, readMarks, warnOfKeyTypes } from './marks.ts';
import type { Batch, RowList, RowReader } from './rows.ts';

/** A child of a list that is no row: its `empty`, or a window's spacer. */
export class Filler extends Group {}

const EMPTY_KEY = Symbol();

function warnOfBadKeys(keys: unknown[], records: readonly unknown[], isKeyed: boolean): void {
  const seen = new Set();
  const bad = keys.findIndex(
    (key, index) => seen.size === seen.add(key).size || (isKeyed && key === records[index] && key instanceof Object),
  );
  if (bad >= 0) warn(`Row ${bad} of a list has a missing or duplicate key, so it may not keep its nodes`);
}

export function isRow(piece: Piece): boolean {
  return piece.parent instanceof ListPiece && !(piece instanceof Filler);
}

/** The rows of a list. Its watcher follows the array, the marks and the settings of `Format`, and updates once for them all. */
export class ListPiece extends Fragment implements RowList {
  declare source: ListView;
  /** All rows, shown or not. */
  records: RowSequence = [];
  /** The key of each child. */
  keys: unknown[] = [];
  readonly marks: Marks = {};
  readonly changedKeys: Set<unknown> = new Set();
  declare isAllChanged: boolean;
  declare editor: RowEditor | undefined;
  /** The row that has a selection's cursor. A window keeps it while it is out of view, for screen readers. */
  declare cursorElement?: Element;
  #reader: RowReader | undefined;
  /**
   * The two caches have no effect, and write no node. With them, a mark can move without a look at every row, and a row can
   * change without a look at every mark.
   */
  readonly #arrayCache = new Watcher();
  readonly #marksCache = new Watcher();
  /** Shows the array that has been read, if that is not shown yet. */
  #showArray: (() => void) | undefined;

  constructor(source: ListView) {
    super();
    this.source = source;
  }

  /** Rows of a template and rows of a function have nothing to hand to each other. */
  override fits(next: this): boolean {
    return next.source.Rows === this.source.Rows;
  }

  override update(next: this): void {
    this.source = next.source;
    super.update(next);
  }

  untracked<Result>(task: () => Result): Result {
    return untracked(task);
  }

  protected watch(): void {
    const { source } = this;
    const readChanges = keyedRowsOf?.(source.rows)?.changeReaderFor(this);
    const array = this.#arrayCache.track(() => {
      const records = source.records();
      const changes = readChanges?.();
      this.isAllChanged ||= !changes;
      if (!WITHOUT_CONTROLS) this.editor?.beforeRender(this, records);
      this.#showArray = this.prepare(records, changes);
    });
    const copies = new Map();
    const marks = this.#marksCache.track(() =>
      changeMarks(this.marks, readMarks(source.options.marks, copies), this.changedKeys, this.keys),
    );
    let shownSettings: string | undefined;
    this.watcher.watch(
      () => {
        marks.value;
        array.value;
        return formatSettings.value;
      },
      (settings) => {
        const showArray = this.#showArray;
        this.isAllChanged ||= settings !== shownSettings;
        this.#showArray = undefined;
        shownSettings = settings;
        if (showArray) showArray();
        else this.updateInPlace();
      },
    );
  }

  /** Decides which children show a new array, and returns the function that arranges them. */
  protected prepare(rows: RowSequence, changes?: KeyedChanges): () => void {
    if (keyedRowsOf && rows.toArray && changes?.keepsOrder(this.keys)) return () => this.updateInPlace(rows);
    const { source } = this;
    const records = arrayOf(rows);
    const { empty } = source.options;
    const keys: unknown[] = new Array(records.length);
    for (let index = 0; index < keys.length; index++) keys[index] = source.keyOf(records[index]);
    return () => {
      this.records = rows;
      if (records.length || empty == null) this.showChildren(records, keys, new Array(keys.length));
      else this.showChildren(records, [EMPTY_KEY], [new Filler([pieceFor(() => empty)])]);
    };
  }

  /** Gives the list a child for each key: the filler in `next`, or else a row for the record. */
  protected showChildren(records: readonly unknown[], keys: unknown[], next: Batch['next']): void {
    if (DEV) warnOfBadKeys(keys, records, typeof this.source.options.key === 'string');
    const order = matchKeys(this.keys, keys);
    this.#update({ records, keys, sources: order.sources, next }, () => {
      this.keys = keys;
      pinFocusedRow(this, order);
      arrange(this, order, next);
    });
  }

  /** Updates the rows that have changed, while all keep their places. `rows` has their records, if any of those are new. */
  protected updateInPlace(rows?: RowSequence, haveNewPositions?: boolean): void {
    const { children, keys } = this;
    const places =
      this.isAllChanged || (keyedRowsOf && haveNewPositions) ? [...keys.keys()] : placesOf(this.changedKeys, keys);
    const sources = places.filter((place) => !(children[place] instanceof Filler));
    const records = sources.map((place) =>
      keyedRowsOf && rows ? rows.at(this.positionOf(place)) : children[place].record,
    );
    if (keyedRowsOf && rows) this.records = rows;
    const next: Batch['next'] = [];
    this.#update({ records, keys: sources.map((place) => keys[place]), sources, next, isInPlace: true }, () => {
      next.forEach((piece, index) => {
        patch(this, sources[index], piece as Piece);
      });
    });
  }

  /** Reads the rows of a batch, which uses up what has changed, and then has `write` show them. */
  #update(batch: Batch, write: () => void): void {
    const { view, Rows } = this.source;
    (this.#reader ??= new Rows(this)).read(view, batch);
    this.changedKeys.clear();
    this.isAllChanged = false;
    write();
    if (DEV) warnOfKeyTypes(this.marks, this.keys);
    if (!batch.isInPlace || batch.keys.length) afterArrange?.(this);
    // A custom element in a plain row may have started an effect, which must outlast a mark's move. So the array's watcher owns it.
    for (const stop of this.watcher.cleanups.splice(0)) this.#arrayCache.cleanups.push(stop);
  }

  /** Where the child at `index` stands among all rows. */
  positionOf(index: number): number {
    return index;
  }

  /** Makes sure that the row at `position` has nodes. */
  reveal?(position: number, block?: ScrollLogicalPosition): void;

  override rowAround(child: Piece): Piece | undefined {
    return child instanceof Filler ? super.rowAround(child) : child;
  }

  override get isKeyed(): boolean {
    return true;
  }

  override end(): void {
    if (!WITHOUT_CONTROLS) {
      this.editor?.end();
      this.editor = undefined;
    }
    super.end();
    this.#arrayCache.end();
    this.#marksCache.end();
  }
}
