import { afterArrange, arrange, Group, matchKeys, type Piece, patch } from '@quoin/dom/pieces';
import { focusedIn, setRecordOf, warn } from '@quoin/dom/support';
import { ArrayRows } from '../data/array-rows.ts';
import type { RowKey } from '../data/row-key.ts';
import { getRecord } from '../data/row-of.ts';
import type { RowSource } from '../data/row-source.ts';
import type { RowChanges, Rows } from '../data/rows.ts';
import { Watcher } from '../ownership/watcher.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import { childAround, pinFocusedRow } from './focused-row.ts';
import type { ListView } from './list-view.ts';
import { changeMarks, type Marks, placesOf, readMarks, warnOfKeyTypes } from './marks.ts';
import type { Batch, Editor, RowList, RowReader } from './row-kinds.ts';

export interface ListSource extends RowSource {
  /** The rows that a list is to show in place of `rows`, so that the user's typing is not lost. */
  hold?(list: ListPiece, rows: Rows): Rows;
}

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

/** The rows of a list. Its watcher follows the array, the marks and the settings of `Format`, and updates once for them all. */
export class ListPiece extends Fragment implements RowList {
  declare listView: ListView;
  /** All rows, rendered or not. */
  rows: Rows = new ArrayRows();
  /** The key of each child. */
  keys: unknown[] = [];
  readonly marks: Marks = {};
  readonly changedKeys: Set<unknown> = new Set();
  declare isAllChanged: boolean;
  declare editor: Editor | undefined;
  /** The row that has a selection's cursor. A window keeps it while it is out of view, for screen readers. */
  declare cursorElement?: Element;
  #reader: RowReader | undefined;
  /** The version that was last read from the source. */
  #lastRead: Rows | undefined;
  /**
   * The two caches have no effect, and write no node. With them, a mark can move without a look at every row, and a row can
   * change without a look at every mark.
   */
  readonly #arrayCache = new Watcher();
  readonly #marksCache = new Watcher();
  /** Shows the array that has been read, if that is not shown yet. */
  #showArray: (() => void) | undefined;

  constructor(listView: ListView) {
    super();
    this.listView = listView;
    setRecordOf(getRecord);
  }

  get source(): ListSource {
    return this.listView.source;
  }

  get keyOption(): RowKey {
    return this.listView.keyOption;
  }

  /** Rows of a template and rows of a function have nothing to hand to each other. */
  override fits(next: this): boolean {
    return next.listView.Kind === this.listView.Kind;
  }

  override update(next: this): void {
    this.listView = next.listView;
    super.update(next);
  }

  /** Reads the source, and notes what has changed. Returns the rows to show and, if they are known one by one, the changes. */
  #readRows(): [Rows, RowChanges?] {
    const { source, rows: shown } = this;
    const earlier = this.#lastRead;
    const latest = (this.#lastRead = source.read());
    const changes = latest.changesSince?.(earlier, this.keyOption);
    changes?.applyTo(this.keys, this.changedKeys, () => childAround(this, focusedIn(this.host.container))?.index);
    this.isAllChanged ||= !changes || changes.isReloaded;
    const rows = (!WITHOUT_CONTROLS && source.hold?.(this, latest)) || latest;
    return changes?.keys && rows === latest && shown === earlier && !this.isAllChanged ? [rows, changes] : [rows];
  }

  protected watch(): void {
    const { options } = this.listView;
    this.isAllChanged = true;
    const array = this.#arrayCache.track(() => {
      const [rows, changes] = this.#readRows();
      if (!WITHOUT_CONTROLS) this.editor?.beforeRender(rows, changes?.keepsOrder);
      this.#showArray = this.prepare(rows, changes);
    });
    const copies = new Map();
    const marks = this.#marksCache.track(() =>
      changeMarks(this.marks, readMarks(options.marks, copies), this.changedKeys, this.keys),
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
  protected prepare(rows: Rows, changes?: RowChanges): () => void {
    if (changes?.keepsOrder) return () => this.updateInPlace(rows);
    const records = rows.toArray();
    const keys = rows.keys(this.keyOption);
    const { empty } = this.listView.options;
    return () => {
      this.rows = rows;
      if (records.length || empty == null) this.showChildren(records, keys, new Array(keys.length));
      else this.showChildren(records, [EMPTY_KEY], [new Filler([pieceFor(() => empty)])]);
    };
  }

  /** Gives the list a child for each key: the filler in `next`, or else a row for the record. */
  protected showChildren(records: readonly unknown[], keys: unknown[], next: Batch['next']): void {
    if (DEV) warnOfBadKeys(keys, records, typeof this.keyOption === 'string');
    const order = matchKeys(this.keys, keys);
    this.#update({ records, keys, sources: order.sources, next }, () => {
      this.keys = keys;
      const keepView = pinFocusedRow(this, order);
      arrange(this, order, next);
      keepView?.();
    });
  }

  /** Updates the rows that have changed, while all keep their places. `rows` has their records, if any of those are new. */
  protected updateInPlace(rows?: Rows, haveNewPositions?: boolean): void {
    const { children, keys } = this;
    const places = this.isAllChanged || haveNewPositions ? [...keys.keys()] : placesOf(this.changedKeys, keys);
    const sources = places.filter((place) => this.hasRow(children[place]));
    const records = sources.map((place) => (rows ? rows.at(this.positionOf(place)) : children[place].record));
    this.rows = rows ?? this.rows;
    const next: Batch['next'] = [];
    this.#update({ records, keys: sources.map((place) => keys[place]), sources, next, isInPlace: true }, () => {
      next.forEach((piece, index) => {
        patch(this, sources[index], piece as Piece);
      });
    });
  }

  /** Reads the rows of a batch, which uses up what has changed, and then has `write` show them. */
  #update(batch: Batch, write: () => void): void {
    const { view, Kind } = this.listView;
    (this.#reader ??= new Kind(this)).read(view, batch);
    this.changedKeys.clear();
    this.isAllChanged = false;
    write();
    if (DEV) warnOfKeyTypes(this.marks, this.keys);
    if (!batch.isInPlace || batch.keys.length) afterArrange?.(this);
    // A custom element in a plain row may have started an effect, which must outlast a mark's move. So the array's watcher owns it.
    for (const stop of this.watcher.cleanups.splice(0)) this.#arrayCache.cleanups.push(stop);
  }

  positionOf(index: number): number {
    return index;
  }

  /** Makes sure that the row at `position` has nodes. */
  reveal?(position: number, block?: ScrollLogicalPosition): void;

  hasRow(child: Piece): boolean {
    return !(child instanceof Filler);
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
