import { untracked } from '@preact/signals-core';
import { arrange, matchKeys, Piece, patch } from '@quoin/dom/pieces';
import { runOwned, warn } from '@quoin/dom/support';
import type { RowEditor } from '@quoin/templates/rows';
import { Watcher } from '../ownership/watcher.ts';
import type { Follower } from '../render/format-tracker.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import type { ListView } from './list-view.ts';
import { changeMarks, type Marks, placesOf, readMarks } from './marks.ts';
import type { Batch, RowList, RowReader } from './rows.ts';

const EMPTY = Symbol();

function warnOfBadKeys(keys: unknown[], items: readonly unknown[], isKeyed: boolean): void {
  const seen = new Set();
  const bad = keys.findIndex(
    (key, index) => seen.size === seen.add(key).size || (isKeyed && key === items[index] && key instanceof Object),
  );
  if (bad >= 0) warn(`Row ${bad} of a list has a missing or duplicate key, so it may not keep its nodes`);
}

/** Whether a piece is a row of a list, and not its `empty` or a spacer. */
export function isRow(piece: Piece): boolean {
  return piece.parent instanceof ListPiece && !(piece.record instanceof Piece);
}

/** The rows of a list. One watcher follows the array, and one the marks. */
export class ListPiece extends Fragment implements RowList {
  source: ListView;
  /** All rows, shown or not. */
  records: readonly unknown[] = [];
  /** The key of each child. */
  protected keys: unknown[] = [];
  readonly marks: Marks = {};
  #reader: RowReader | undefined;
  #marksWatcher: Watcher | undefined;
  editor: RowEditor | undefined;
  declare follower?: Follower;

  constructor(source: ListView) {
    super();
    this.source = source;
  }

  override update(next: this): void {
    this.source = next.source;
    super.update(next);
  }

  refresh(): void {
    this.update(this);
  }

  untracked<Result>(task: () => Result): Result {
    return untracked(task);
  }

  protected watch(): void {
    // The first rows need their marks. Later ones come first, so that no old row meets the new view.
    const isFirst = !this.children.length;
    if (isFirst) this.#watchMarks();
    else for (const name in this.source.options.marks) this.marks[name] ??= new Set();
    this.watcher.watch(() => {
      const records = this.source.records();
      this.editor?.follow(records, this.keys);
      this.showAll(records);
    });
    if (!isFirst) this.#watchMarks();
  }

  #watchMarks(): void {
    const { marks } = this.source.options;
    if (marks) this.#marksWatcher ??= runOwned(this.watcher, () => new Watcher());
    this.#marksWatcher?.watch(
      () => readMarks(marks),
      (next) => this.#showMarks(placesOf(changeMarks(this.marks, next), this.keys)),
    );
  }

  #showMarks(places: number[]): void {
    const shown = this.children;
    const items = places.map((index) => shown[index].record);
    const next = this.#read({
      items,
      keys: places.map((index) => this.keys[index]),
      sources: places,
      isForMarks: true,
    });
    for (const [at, piece] of next.entries()) if (piece) patch(this, places[at], piece);
  }

  protected showAll(records: readonly unknown[]): void {
    const { source } = this;
    const { empty } = source.options;
    if (records.length || empty == null) {
      const keys: unknown[] = new Array(records.length);
      for (let index = 0; index < keys.length; index++) keys[index] = source.keyOf(records[index]);
      this.showItems(records, keys);
    } else this.showItems([pieceFor(() => empty)], [EMPTY]);
    this.records = records;
  }

  /** Shows rows. An item that is a piece already is not a row, and is shown as it is. */
  protected showItems(items: readonly unknown[], keys: unknown[]): void {
    if (DEV) warnOfBadKeys(keys, items, typeof this.source.options.key === 'string');
    untracked(() => {
      const order = matchKeys(this.keys, keys);
      const next = this.#read({ items, keys, sources: order.sources });
      this.keys = keys;
      arrange(this, order, next);
    });
  }

  /** Gives a piece for each row that is new or must be updated. */
  #read(batch: Batch): (Piece | undefined)[] {
    const { view, Rows } = this.source;
    if (!(this.#reader instanceof Rows)) {
      (this.#reader as RowReader | undefined)?.end?.();
      this.#reader = new Rows(this);
    }
    return this.#reader.read(view, batch);
  }

  /** Where the child at `index` stands among all rows. */
  positionOf(index: number): number {
    return index;
  }

  /** Makes sure that the row at `position` has nodes. */
  reveal?(position: number): void;

  override rowAround(child: Piece): Piece | undefined {
    return isRow(child) ? child : super.rowAround(child);
  }

  override get isKeyed(): boolean {
    return true;
  }

  override end(): void {
    this.#marksWatcher?.end();
    this.#reader?.end?.();
    this.editor?.end();
    this.editor = undefined;
    super.end();
    this.follower?.end();
  }
}
