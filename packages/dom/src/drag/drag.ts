import { report } from '../support/errors.ts';
import type { XY } from '../support/geometry.ts';
import { ghostOf } from './drawn/ghost.ts';
import { setDragView } from './drawn/view.ts';
import type { DropTarget } from './zones/drop-zone.ts';
import { DRAGGED, itemOf } from './zones/item.ts';
import type { SourceZone } from './zones/source-zone.ts';
import type { DragData, DragZoneEvent } from './zones/types.ts';

/** The press or drag under way. There is one at most. */
export let activeDrag: Drag | undefined;

/** Whether an event is in a dialog or popover inside an item. To the user, that is no part of the item. */
function floatsAbove(event: Event, item: Element | undefined): boolean {
  const path = event.composedPath() as Element[];
  return path
    .slice(0, Math.max(path.indexOf(item as Element), 0))
    .some((el) => el.localName === 'dialog' || (el as HTMLElement).popover);
}

/** One drag, from the press to the end. A `Drag` calls the hooks in their order; the pointer and the keyboard only steer. */
export class Drag {
  readonly zone: SourceZone;
  readonly data: DragData;
  /** The element in the page that is being dragged, if there is one. */
  readonly item: Element | undefined;
  /** Aborted when the drag ends, which removes the listeners that were added with its signal. */
  readonly ending: AbortController = new AbortController();
  hasStarted = false;
  wasAccepted = false;
  #target: DropTarget | undefined;
  #event: DragZoneEvent;
  #isFinishing = false;

  /** Asks a zone what is under a press. Gives nothing if there is no item, or the zone declines. */
  static press(zone: SourceZone, event: DragZoneEvent): Drag | undefined {
    setDragView(zone.el);
    const e = zone.toHookEvent(event);
    const data = zone.getDragData(e);
    if (!data || floatsAbove(event, itemOf(data)) || zone.fire('onBeforeDrag', data, e) === false) return undefined;
    zone.proxy.stop();
    zone.dragData = data;
    zone.fire('onMouseDown', e);
    return (activeDrag = new Drag(zone, data, e));
  }

  private constructor(zone: SourceZone, data: DragData, e: DragZoneEvent) {
    this.zone = zone;
    this.data = data;
    this.#event = e;
    this.item = itemOf(data);
    zone.life.addEventListener('abort', () => this.cancel(), { signal: this.ending.signal });
  }

  get isOver(): boolean {
    return this.ending.signal.aborted;
  }

  /** Cancels the drag if its item or zone has left the page. Returns true if the drag goes on. */
  check(): boolean {
    if (!(this.item ?? this.zone.el).isConnected) this.cancel();
    return !this.isOver;
  }

  /** `xy` is the press, on the page. */
  start(xy: XY): void {
    this.#guard(() => {
      const { zone, data } = this;
      this.hasStarted = zone.dragging = true;
      zone.proxy.reset(true);
      if (data.ddel) zone.proxy.update(ghostOf(data.ddel, this.item));
      zone.fire('startDrag', ...xy);
      if (zone.fire('onInitDrag', ...xy) === false) {
        this.#finish(this.#event);
        return;
      }
      zone.fire('onStartDrag', ...xy);
      if (this.isOver) return;
      this.item?.setAttribute(DRAGGED, '');
      zone.proxy.show();
    });
  }

  move(event: DragZoneEvent, target: DropTarget | undefined): void {
    this.#guard(() => {
      const e = (this.#event = this.zone.toHookEvent(event));
      this.zone.fire('onDrag', e);
      if (this.isOver) return;
      if (target && target === this.#target) this.#hover('Over', target, e);
      else this.#changeTarget(e, target);
    });
  }

  #changeTarget(e: DragZoneEvent, target: DropTarget | undefined): void {
    const left = this.#target;
    if (left === target) return;
    if (left) this.#hover('Out', left, e);
    this.#setTarget(target);
    if (target) this.#hover('Enter', target, e);
  }

  #setTarget(target: DropTarget | undefined): void {
    this.#target?.el.classList.remove(...(this.#target.overClass?.match(/\S+/g) ?? []));
    this.#target = this.isOver ? undefined : target;
  }

  #hover(step: 'Enter' | 'Over' | 'Out', target: DropTarget, e: DragZoneEvent): void {
    const { zone } = this;
    zone.fire(`onDrag${step}`, e, target.id);
    const isVetoed = zone.fire(`beforeDrag${step}`, target, e, target.id) === false || this.isOver;
    if (step === 'Enter' && !isVetoed) target.el.classList.add(...(target.overClass?.match(/\S+/g) ?? []));
    const status = isVetoed ? undefined : target[`notify${step}`](zone, e, this.data);
    zone.proxy.setStatus(step === 'Out' || status === target.dropNotAllowed ? undefined : (status as string));
    if (!isVetoed) zone.fire(`afterDrag${step}`, target, e, target.id);
  }

  /** Ends the press: with a drop on `target`, with a drop on nothing, or as a click if no drag began. */
  release(event?: DragZoneEvent, target?: DropTarget): void {
    if (this.#isFinishing) return;
    this.#guard(() => {
      const e = event ? (this.#event = this.zone.toHookEvent(event)) : this.#event;
      if (this.hasStarted && target) this.#changeTarget(e, target);
      if (this.isOver) return;
      // From here on, a hook that destroys the zone must not start a second ending.
      this.#isFinishing = true;
      if (this.hasStarted && target) this.#drop(e, target);
      else if (this.hasStarted) this.#refuse(e, undefined);
      this.#finish(e);
    });
  }

  cancel(): void {
    this.release();
  }

  #drop(e: DragZoneEvent, target: DropTarget): void {
    const { zone } = this;
    zone.fire('onDragDrop', e, target.id);
    const isVetoed = zone.fire('beforeDragDrop', target, e, target.id) === false;
    this.wasAccepted = !isVetoed && target.notifyDrop(zone, e, this.data) !== false;
    if (this.wasAccepted) {
      this.#setTarget(undefined);
      zone.fire('onValidDrop', target, e, target.id);
      zone.hideProxy();
      zone.fire('afterValidDrop', target, e, target.id);
    } else this.#refuse(e, target);
    if (!isVetoed) zone.fire('afterDragDrop', target, e, target.id);
  }

  #refuse(e: DragZoneEvent, target: DropTarget | undefined): void {
    const { zone } = this;
    zone.fire('onInvalidDrop', target ?? null, e, target?.id);
    const isVetoed = zone.fire('beforeInvalidDrop', target ?? null, e, target?.id) === false;
    this.#leaveTarget();
    if (isVetoed) return;
    const xy = zone.getRepairXY(e, this.data);
    const slides = zone.animRepair && (this.item ?? zone.el).isConnected;
    zone.proxy.repair(slides ? xy : undefined, () => zone.fire('afterRepair'));
    zone.fire('afterInvalidDrop', e, target?.id);
  }

  #leaveTarget(): void {
    const target = this.#target;
    this.#setTarget(undefined);
    target?.notifyOut(this.zone, this.#event, this.data);
  }

  #finish(e: DragZoneEvent): void {
    const { zone } = this;
    if (this.isOver) return;
    activeDrag = undefined;
    zone.dragging = false;
    this.item?.removeAttribute(DRAGGED);
    if (!zone.proxy.isSliding) zone.proxy.hide(true);
    this.ending.abort();
    if (this.hasStarted) {
      zone.fire('endDrag', e);
      zone.fire('onEndDrag', this.data, e);
    }
    zone.fire('onMouseUp', e);
  }

  /** Runs a step. If a hook throws, the drag ends with nothing left behind, and the error is reported. */
  #guard(step: () => void): void {
    if (this.isOver) return;
    const recovery = [() => this.#leaveTarget(), () => this.zone.proxy.hide(true), () => this.#finish(this.#event)];
    const succeeds = (task: () => void): boolean => {
      try {
        task();
        return true;
      } catch (error) {
        report(error);
        return false;
      }
    };
    if (!succeeds(step)) recovery.forEach(succeeds);
  }
}
