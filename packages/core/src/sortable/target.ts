import { type DragZone, DropTarget } from '@quoin/dom';
import { createOverlay, type DragZoneEvent, dragView, showOverlay } from '@quoin/dom/drag';
import type { Piece } from '@quoin/dom/pieces';
import { unshadowed, warnOnce, type XY } from '@quoin/dom/support';
import { keyOfRow } from '../data/row-key.ts';
import { isSorted, sourceOf } from '../data/row-source.ts';
import { elementOf } from '../lists/row-geometry.ts';
import { type Carried, DIMMED } from './carried.ts';
import { type Gap, Layout, listIn } from './layout.ts';
import { type Move, makeMove, planMove, type RowsSignal, recordsOf, type Side, stepToIndex } from './move-record.ts';
import type { SortableOptions } from './options.ts';
import { makeRankedMove } from './ranks.ts';
import { Room } from './room.ts';

const FOCUSABLE = '[tabindex],button,a[href]';

/** What a target needs of the zone that a row comes from. */
export interface Carrier extends Pick<DragZone, 'proxy'> {
  home: SortTarget;
  carried: Carried;
}

const carrierOf = (source: object): Carrier | undefined =>
  (source as Carrier).carried ? (source as Carrier) : undefined;
const pointOf = (e: Event): XY => [(e as PointerEvent).clientX, (e as PointerEvent).clientY];

/** The dropping half of a sortable container. */
export class SortTarget extends DropTarget {
  declare rows: RowsSignal;
  declare options: SortableOptions;
  readonly #room = new Room(this.el);
  /** Each drag measures the rows anew. */
  readonly #layouts = new WeakMap<Carried, Layout>();
  readonly #line = createOverlay(
    'x-dd-drop-indicator',
    'background:var(--quoin-indicator,Highlight);border-radius:1px;forced-color-adjust:none',
  );

  get label(): string {
    const labelledBy = this.el.ownerDocument.getElementById(this.el.getAttribute('aria-labelledby') ?? '');
    return labelledBy?.textContent ?? this.el.getAttribute('aria-label') ?? '';
  }

  get #side(): Side {
    return { rows: this.rows, list: listIn(this.el) };
  }

  layoutFor(carried: Carried, point: XY = [0, 0]): Layout {
    const known = this.#layouts.get(carried);
    const layout = known?.holds(point) ? known : new Layout(this.el);
    this.#layouts.set(carried, layout);
    return layout;
  }

  #isCopy({ home }: Carrier): boolean {
    return home !== this && !!home.options.copy;
  }

  /** What a drop in a gap would do. Nothing, if the row is there already. */
  #plan(carrier: Carrier, layout: Layout, gap: Gap): Move | undefined {
    const { home, carried } = carrier;
    const places = layout.placeOf(gap.position) + +gap.isAfter - layout.placeOf(carried.position);
    if (home === this && (places === 0 || places === 1)) return undefined;
    const copy = this.#isCopy(carrier) ? (record: unknown) => carried.copyBy(home.options, record) : undefined;
    return planMove(home.#side, carried.position, this.#side, gap, copy);
  }

  /** Whether a row is dragged within a list that a subset sorts, so that no move could show. */
  #isFutile({ home }: Carrier): boolean {
    return home === this && !this.options.rank && [sourceOf(this.rows), listIn(this.el)?.source].some(isSorted);
  }

  #forbids(carrier: Carrier, move: Move | undefined): boolean {
    if (!move) return false;
    if (!this.#isFutile(carrier)) return this.options.canDrop?.(move) === false;
    if (DEV)
      warnOnce(
        'A drag within a sorted subset is refused, as it could have no effect. Give sortable a rank, or have the orderBy give null',
      );
    return true;
  }

  refuses(carrier: Carrier, layout: Layout, gap: Gap): boolean {
    const mayRefuse = !!this.options.canDrop || this.#isFutile(carrier);
    return mayRefuse && this.#forbids(carrier, this.#plan(carrier, layout, gap));
  }

  override notifyEnter(source: DragZone, e: DragZoneEvent): string {
    return this.notifyOver(source, e);
  }

  override notifyOver(source: DragZone, e: DragZoneEvent): string {
    const carrier = carrierOf(source);
    if (!carrier) return this.dropNotAllowed;
    const { carried, proxy } = carrier;
    const layout = this.layoutFor(carried, pointOf(e));
    const gap = carried.keyboardGap ?? layout.gapAt(pointOf(e));
    const isRefused = this.refuses(carrier, layout, gap);
    let corner: XY | undefined;
    if (isRefused) this.notifyOut(source);
    else if (this.options.animate) corner = this.#makeRoom(carrier, layout, gap);
    else this.#drawLine(layout.lineAt(gap));
    if (carried.keyboardGap) {
      // In a keyboard drag the line is enough, and the copy would cover the row beside the line.
      if (corner || isRefused) proxy.show();
      else proxy.hide();
      const { left, top } = layout.lineAt(gap);
      proxy.moveTo(corner ?? [left, top]);
    }
    return isRefused ? this.dropNotAllowed : this.dropAllowed;
  }

  #drawLine({ left, top, width, height }: DOMRect): void {
    Object.assign(this.#line.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    showOverlay(this.#line);
  }

  #makeRoom(carrier: Carrier, layout: Layout, gap: Gap): XY | undefined {
    const { home, carried } = carrier;
    const index = layout.indexAt(gap.position);
    const to = index < 0 ? layout.rows.length : index + +gap.isAfter;
    const placeIn = (own: Layout): number => own.indexAt(carried.position);
    if (home === this) return placeIn(layout) < 0 ? undefined : this.#room.show(layout, { from: placeIn(layout), to });
    const homeLayout = home.options.animate && !this.#isCopy(carrier) && home.layoutFor(carried);
    if (homeLayout && placeIn(homeLayout) >= 0) {
      home.#room.show(homeLayout, { from: placeIn(homeLayout) });
      carried.fade(0);
    }
    return this.#room.show(layout, { to, size: carried.size });
  }

  override notifyOut(source: DragZone): void {
    const carrier = carrierOf(source);
    this.#line.remove();
    this.#room.close();
    if (!carrier) return;
    carrier.home.#room.close();
    carrier.carried.fade(DIMMED);
  }

  override notifyDrop(source: DragZone, e: DragZoneEvent): boolean {
    const carrier = carrierOf(source);
    if (!carrier) return false;
    const { home, carried } = carrier;
    const layout = this.layoutFor(carried, pointOf(e));
    const gap = carried.keyboardGap ?? layout.gapAt(pointOf(e));
    const plan = this.#plan(carrier, layout, gap);
    if (this.#forbids(carrier, plan)) return false;
    const isCopy = this.#isCopy(carrier);
    let toIndex = 0;
    this.#line.remove();
    const { rank } = this.options;
    const write = (move: Move): number =>
      rank ? makeRankedMove(move, this.#side.list, gap, isCopy, rank) : makeMove(move, () => this.#side, gap, isCopy);
    this.#room.close(() => home.#room.close(() => plan && (toIndex = write(plan))));
    if (!plan) {
      carried.landed = carried.row;
      return true;
    }
    let { record } = plan;
    this.#land(carried, record);
    /** Finds the record again, or the copy that has taken its place. A subset may have sorted it elsewhere, or hidden it. */
    const findAgain = (before: readonly unknown[]): void => {
      const records = recordsOf(this.rows);
      const index = Object.assign(stepToIndex(this.#side, [record], 0), { index: toIndex }).findIn(records);
      // With no key, a copy is a row that is new to the array, where the record was.
      const isReplaced =
        before[toIndex] === record && records.length === before.length && !before.includes(records[toIndex]);
      if (index >= 0) toIndex = index;
      if (index >= 0 || isReplaced) record = records[toIndex];
    };
    findAgain([]);
    for (const onChange of new Set([isCopy ? undefined : home.options.onChange, this.options.onChange])) {
      if (!onChange) continue;
      const before = recordsOf(this.rows);
      // In a tree, the move may have given either list another signal.
      onChange({ record, from: home.rows, fromIndex: plan.fromIndex, to: this.rows, toIndex });
      findAgain(before);
    }
    // A list that filters its signal may show the row only now.
    this.#land(carried, record);
    return true;
  }

  #land(carried: Carried, record: unknown): void {
    carried.landed = this.#rowFor(record, !!carried.keyboardGap);
    // A row that has changed lists has new nodes, so focus must follow it.
    if (carried.keyboardGap && !carried.el.isConnected && dragView.document.activeElement === dragView.document.body) {
      const el = unshadowed(elementOf(carried.landed));
      unshadowed(el?.matches(FOCUSABLE) ? el : el?.querySelector<HTMLElement>(FOCUSABLE))?.focus();
    }
  }

  #rowFor(record: unknown, mustShow: boolean): Piece | undefined {
    const list = listIn(this.el);
    if (!list) return undefined;
    const key = keyOfRow(list.keyOption, record);
    const position = list.rows.keys(list.keyOption).findIndex((each) => Object.is(each, key));
    if (mustShow && position >= 0) list.reveal?.(position);
    return position < 0 ? undefined : list.children.find((row) => list.positionOf(row.index) === position);
  }

  override destroy(): void {
    this.#line.remove();
    this.#room.close();
    super.destroy();
  }
}
