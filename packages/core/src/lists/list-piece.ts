import { untracked } from '@preact/signals-core';
import { arrange, Group, matchKeys, type Piece, patch } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { warn } from '@quoin/dom/support';
import type { RowEditor } from '@quoin/templates/rows';
import { Watcher } from '../ownership/watcher.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import type { ListView } from './list-view.ts';
import { changeMarks, type Marks, placesOf, readMarks } from './marks.ts';
import type { Batch, Change, RowList, RowReader } from './rows.ts';

/** The children that a list is to have. The item of a filler is the child that the filler shows. */
export interface Plan extends Omit<Batch, 'sources'> {
  /** All rows, shown or not. */
  records: readonly unknown[];
}

/** A child of a list that is no row: its `empty`, or a window's spacer. */
class Filler extends Group {}

const EMPTY_KEY = Symbol();

const noChange = (): Change => ({ keys: new Set(), isAll: false, hasNewSettings: false });

function warnOfBadKeys({ keys, items, positions }: Plan, isKeyed: boolean): void {
  const seen = new Set();
  const lacksKey = (key: unknown, index: number): boolean =>
    isKeyed && positions?.[index] !== -1 && key === items[index] && key instanceof Object;
  const bad = keys.findIndex((key, index) => seen.size === seen.add(key).size || lacksKey(key, index));
  if (bad >= 0) warn(`Row ${bad} of a list has a missing or duplicate key, so it may not keep its nodes`);
}

export function isRow(piece: Piece): boolean {
  return piece.parent instanceof ListPiece && !(piece instanceof Filler);
}

/** The rows of a list. Its watcher follows the array, the marks and the settings of `Format`, and updates once for them all. */
export class ListPiece extends Fragment implements RowList {
  source: ListView;
  /** All rows, shown or not. */
  records: readonly unknown[] = [];
  /** The key of each child. */
  protected keys: unknown[] = [];
  #positions: readonly number[] | undefined;
  readonly marks: Marks = {};
  editor: RowEditor | undefined;
  #reader: RowReader | undefined;
  /** These two have no effect, and write no nodes. They are caches, so that a mark can move without a look at every row. */
  readonly #rowsCache = new Watcher();
  readonly #marksCache = new Watcher();
  #nextPlan: Plan | undefined;
  #change = noChange();
  #shownSettings = formatSettings.peek();

  constructor(source: ListView) {
    super();
    this.source = source;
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
    // Rows are shown even if the marks throw.
    for (const name in source.options.marks) this.marks[name] ??= new Set();
    const rows = this.#rowsCache.track(
      () => {
        const records = source.records();
        this.editor?.rekeyRows(records, this.keys, this.#change.keys);
        return this.plan(records);
      },
      (plan) => (this.#nextPlan = plan),
    );
    const marks = this.#marksCache.track(
      () => readMarks(source.options.marks),
      (next) => changeMarks(this.marks, next, this.#change.keys),
    );
    this.watcher.watch(
      () => {
        rows.value;
        marks.value;
        return formatSettings.value;
      },
      (settings) => this.#commit(settings),
    );
  }

  /** Decides which children show these rows. */
  protected plan(records: readonly unknown[]): Plan {
    const { source } = this;
    const { empty } = source.options;
    if (!records.length && empty != null) return { records, items: [() => empty], keys: [EMPTY_KEY], positions: [-1] };
    const keys: unknown[] = new Array(records.length);
    for (let index = 0; index < keys.length; index++) keys[index] = source.keyOf(records[index]);
    return { records, items: records, keys };
  }

  #commit(settings: string): void {
    const plan = this.#nextPlan;
    const change = this.#change;
    change.hasNewSettings = settings !== this.#shownSettings;
    change.isAll = !!plan || change.hasNewSettings;
    this.#shownSettings = settings;
    this.#nextPlan = undefined;
    if (plan) this.showNewRows(plan);
    else this.#updateInPlace(change.isAll ? [...this.keys.keys()] : placesOf(change.keys, this.keys));
    this.nodesChanged();
  }

  /** Shows the plan that was made for a new array. */
  protected showNewRows(plan: Plan): void {
    this.showPlan(plan);
  }

  protected showPlan(plan: Plan): void {
    const { records, items, keys, positions } = plan;
    if (DEV) warnOfBadKeys(plan, typeof this.source.options.key === 'string');
    const order = matchKeys(this.keys, keys);
    const next = this.#read({ items, keys, positions, sources: order.sources });
    this.records = records;
    this.keys = keys;
    this.#positions = positions;
    arrange(this, order, next);
    this.#keepStarted();
  }

  /** Updates the rows at some places among the children. */
  #updateInPlace(places: number[]): void {
    const { children } = this;
    const sources = places.filter((place) => isRow(children[place]));
    const next = this.#read({
      items: sources.map((place) => children[place].record),
      keys: sources.map((place) => this.keys[place]),
      positions: sources.map((place) => this.positionOf(place)),
      sources,
    });
    for (const [index, piece] of next.entries()) if (piece) patch(this, sources[index], piece);
    this.#keepStarted();
  }

  /** Gives a piece for each child that is new or must be updated, and so uses up the change. */
  #read(batch: Batch): (Piece | undefined)[] {
    const { view, Rows } = this.source;
    const change = this.#change;
    const next: (Piece | undefined)[] = new Array(batch.items.length);
    batch.positions?.forEach((position, index) => {
      if (position < 0) next[index] = new Filler([pieceFor(batch.items[index] as Child)]);
    });
    if (!(this.#reader instanceof Rows)) this.#reader = new Rows(this);
    this.#reader.read(view, batch, change, next);
    this.#change = noChange();
    return next;
  }

  /** What a custom element in a plain row has started must outlast a move of a mark, so it ends with the array. */
  #keepStarted(): void {
    for (const stop of this.watcher.cleanups.splice(0)) this.#rowsCache.cleanups.push(stop);
  }

  /** Where the child at `index` stands among all rows; -1 for a filler. */
  positionOf(index: number): number {
    return this.#positions?.[index] ?? index;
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
    this.editor?.end();
    this.editor = undefined;
    super.end();
    this.#marksCache.end();
    this.#rowsCache.end();
  }
}
