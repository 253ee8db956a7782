import { type DragData, type DragMessages, DragZone, DropTarget } from '@quoin/dom';
import { createOverlay, type DragZoneEvent, itemData, type Route, showOverlay, type XY } from '@quoin/dom/drag';
import { ancestry, unshadowed } from '@quoin/dom/support';
import { isRow, type ListPiece } from '../lists/list-piece.ts';
import { elementOf } from '../lists/row-geometry.ts';
import type { Piece } from '../render/piece.ts';
import { routeThroughLists } from './keyboard-route.ts';
import { type Gap, Layout, rowOf } from './layout.ts';
import { type Move, moveRecord, type RowsSignal } from './move-record.ts';

export interface SortableOptions<Row = unknown> {
  /** Lists that name the same group exchange rows. */
  group?: string;
  /** A selector for the part of a row by which a pointer may drag it. */
  handle?: string;
  /** Called after a drop has changed this list. */
  onChange?(move: Move<Row>): void;
  /** Replaces the words of the live region. */
  messages?: Partial<DragMessages>;
}

const FOCUSABLE = '[tabindex],button,a[href]';

/** The dragging half of a sortable container. */
export class SortSource extends DragZone {
  declare target: SortTarget;
  /** Where a keyboard drag would land. */
  keyboardGap: Gap | undefined;
  #grip: XY = [0, 0];
  #dimming: Animation | undefined;

  /** Where the dragged row stands now, which may not be where it was picked up. */
  get position(): number {
    const row = rowOf(this.dragData.sourceEl as Element) as Piece;
    return (row.parent as ListPiece).positionOf(row.index);
  }

  override getDragData(e: DragZoneEvent): DragData | undefined {
    const item = e.getTarget('> *', this.el);
    const row = item && rowOf(item);
    return row && isRow(row) ? itemData(item) : undefined;
  }

  /** A row that was dropped inside itself would be cut off from the data. It may have several roots. */
  override mayReach(target: DropTarget): boolean {
    const around: Node[] = ancestry(target.el);
    return !rowOf(this.dragData.sourceEl as Element)?.find(({ node }) => around.includes(node));
  }

  override onStartDrag(x: number, y: number): void {
    const { sourceEl, repairXY = [x, y] } = this.dragData;
    this.#grip = [repairXY[0] - x, repairXY[1] - y];
    // An animation dims the row without a write to its attributes.
    this.#dimming = unshadowed(sourceEl)?.animate({ opacity: 0.4 }, { fill: 'forwards' });
  }

  override onEndDrag(): void {
    this.#dimming?.cancel();
    this.keyboardGap = undefined;
  }

  override createRoute(): Route {
    return routeThroughLists(this);
  }

  override proxyPosition(point: XY, origin: XY): XY {
    return super.proxyPosition(point, origin, this.#grip);
  }
}

/** The dropping half of a sortable container. */
export class SortTarget extends DropTarget {
  declare rows: RowsSignal;
  declare options: SortableOptions;
  readonly #line = createOverlay(
    'x-dd-drop-indicator',
    'background:var(--quoin-indicator,Highlight);border-radius:1px;forced-color-adjust:none',
  );

  get label(): string {
    const labelledBy = document.getElementById(this.el.getAttribute('aria-labelledby') ?? '');
    return labelledBy?.textContent ?? this.el.getAttribute('aria-label') ?? '';
  }

  #gapOf(layout: Layout, source: DragZone, e: DragZoneEvent): Gap {
    const { clientX, clientY } = e as UIEvent as PointerEvent;
    return (source as SortSource).keyboardGap ?? layout.gapAt(clientX, clientY);
  }

  override notifyEnter(source: DragZone, e: DragZoneEvent): string {
    return this.notifyOver(source, e);
  }

  override notifyOver(source: DragZone, e: DragZoneEvent): string {
    if (!(source instanceof SortSource)) return this.dropNotAllowed;
    const layout = new Layout(this.el);
    const { left, top, width, height } = layout.lineAt(this.#gapOf(layout, source, e));
    Object.assign(this.#line.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    showOverlay(this.#line);
    return this.dropAllowed;
  }

  override notifyOut(): void {
    this.#line.remove();
  }

  override notifyDrop(source: DragZone, e: DragZoneEvent): boolean {
    this.#line.remove();
    if (!(source instanceof SortSource)) return false;
    const layout = new Layout(this.el);
    const home = source.target;
    const isKeyboard = !!source.keyboardGap;
    const from = { rows: home.rows, shown: new Layout(home.el).records };
    const move = moveRecord(
      from,
      source.position,
      { rows: this.rows, shown: layout.records },
      this.#gapOf(layout, source, e),
    );
    if (!move) return true;
    if (isKeyboard) this.#focus(move.record, source.dragData.sourceEl as Element);
    for (const onChange of new Set([home.options.onChange, this.options.onChange])) onChange?.(move);
    return true;
  }

  /** A row that has changed lists has new nodes, so focus must follow it. */
  #focus(record: unknown, before: Element): void {
    if (before.isConnected) return;
    const { list, records } = new Layout(this.el);
    const position = records.indexOf(record);
    list?.reveal(position);
    const row = elementOf(new Layout(this.el).rowAt(position));
    unshadowed(unshadowed(row)?.matches(FOCUSABLE) ? row : row?.querySelector<HTMLElement>(FOCUSABLE))?.focus();
  }

  override destroy(): void {
    this.#line.remove();
    super.destroy();
  }
}
