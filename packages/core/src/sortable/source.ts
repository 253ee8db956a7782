import { type DragData, DragZone, type DropTarget } from '@quoin/dom';
import { controlRecords } from '@quoin/dom/controls';
import { type DragZoneEvent, dragView, itemData, type Route } from '@quoin/dom/drag';
import type { Piece } from '@quoin/dom/pieces';
import { ancestry, focusedIn, type XY } from '@quoin/dom/support';
import { isRow } from '../data/row-of.ts';
import { boxOf } from '../lists/row-geometry.ts';
import { TIMING } from '../motion/shift.ts';
import { Carried, DIMMED } from './carried.ts';
import { routeThroughLists } from './keyboard-route.ts';
import { outermostRowOf } from './layout.ts';
import type { Carrier, SortTarget } from './target.ts';

/** Presses on rows that may not be dragged. A list around such a row must not take the press for its own. */
const declined = new WeakSet<Event>();

function cornerOnPage(row: Piece | undefined): XY | undefined {
  const box = boxOf(row);
  return box?.width ? [box.left + dragView.scrollX, box.top + dragView.scrollY] : undefined;
}

/** The dragging half of a sortable container. */
export class SortSource extends DragZone implements Carrier {
  declare home: SortTarget;
  declare carried: Carried;
  #grip: XY = [0, 0];

  override getDragData(e: DragZoneEvent): DragData | undefined {
    const item = ancestry(e.getTarget()).find((el) => el.parentNode === this.el);
    const row = item && outermostRowOf(item);
    if (!row || !isRow(row) || declined.has(e)) return undefined;
    if (this.home.options.canDrag?.(row.record) !== false) return itemData(item);
    declined.add(e);
    return undefined;
  }

  /** A row that was dropped inside itself would be cut off from the data. A row may have several root elements. */
  override mayReach(target: DropTarget): boolean {
    const around: Node[] = ancestry(target.el);
    return !outermostRowOf(this.dragData.sourceEl as Element)?.find(({ node }) => around.includes(node));
  }

  override startDrag(x: number, y: number): void {
    const { sourceEl, repairXY = [x, y] } = this.dragData;
    const { animate, onStart } = this.home.options;
    // A touch takes no focus away, and a row that is kept in place for its typing would mislead the drop.
    const focused = focusedIn(this.el);
    if (focused && controlRecords.get(focused)?.isEntering) focused.blur();
    this.#grip = [repairXY[0] - x, repairXY[1] - y];
    this.carried = new Carried(sourceEl as Element);
    this.carried.fade(DIMMED);
    Object.assign(this.proxy, { hasTick: !animate, repairDuration: animate ? TIMING.duration : 500 });
    // A finger that only holds the row has not been refused anything.
    if (animate) this.proxy.setStatus(this.dropAllowed);
    onStart?.(this.carried.row.record);
  }

  /** With `animate`, the dragged copy slides onto the dropped row, which stays hidden until the copy arrives. */
  override hideProxy(): void {
    const { carried } = this;
    const corner = this.home.options.animate && cornerOnPage(carried.landed);
    carried.fade(1);
    if (corner) {
      carried.fade(0, carried.landed);
      this.proxy.repair(corner, () => carried.fade(1));
    } else super.hideProxy();
  }

  override getRepairXY(): XY | undefined {
    return cornerOnPage(this.carried.row);
  }

  override afterRepair(): void {
    if (!this.home.options.animate) super.afterRepair();
  }

  override onEndDrag(): void {
    if (!this.carried.landed || !this.proxy.isSliding) this.carried.fade(1);
    this.home.options.onEnd?.(this.carried.row.record);
  }

  override createRoute(): Route {
    return routeThroughLists(this);
  }

  override proxyPosition(point: XY, origin: XY): XY {
    return super.proxyPosition(point, origin, this.#grip);
  }
}
