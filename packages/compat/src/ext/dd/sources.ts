import { type DragData, DragZone } from '@quoin/dom';
import { createOverlay, type DragHooks, type DragZoneEvent, showOverlay } from '@quoin/dom/drag';
import { findTarget } from '@quoin/dom/nodes';
import { pageXY, type XY } from '@quoin/dom/support';
import { moveTo } from '../element-looks.ts';
import { type El, unwrap } from '../wrapper.ts';
import { DragDrop } from './drag-drop.ts';

const FRAME_ID = 'ygddfdiv';

function nearestTick(at: number, ticks: number[] | null): number {
  return ticks?.length ? ticks.reduce((best, tick) => (Math.abs(tick - at) < Math.abs(best - at) ? tick : best)) : at;
}

/** Moves the element itself. */
export class DD extends DragDrop {
  static override defaults: object = { ...DragDrop.defaults, scroll: true };

  /** From the dragged element's corner to the pointer. */
  declare deltaX: number;
  declare deltaY: number;
  /** Places on the page to snap to. */
  declare xTicks: number[] | null;
  declare yTicks: number[] | null;
  declare lastPageX: number;
  declare lastPageY: number;
  /** Where on the page the dragged element's constraints count from, for this drag. */
  #start: XY | undefined;
  #pointerEvents = '';

  setDelta(x: number, y: number): void {
    this.deltaX = x;
    this.deltaY = y;
  }

  /** Sets the delta, so that the element keeps its place under a pointer at this point of the page. */
  autoOffset(x: number, y: number): void {
    const [left, top] = pageXY(this.el);
    this.setDelta(x - left, y - top);
  }

  cachePosition(x?: number, y?: number): void {
    [this.lastPageX, this.lastPageY] = x === undefined || y === undefined ? pageXY(this.el) : [x, y];
  }

  setDragElPos(x: number, y: number): void {
    this.alignElWithMouse(this.getDragEl(), x, y);
  }

  /** Moves an element to where it belongs for a pointer at this point of the page. */
  alignElWithMouse(el: El, x: number, y: number): void {
    const [startX, startY] = this.#start ?? [this.initPageX, this.initPageY];
    const origin: XY = [startX + this.deltaX - scrollX, startY + this.deltaY - scrollY];
    const [left, top] = this.proxyPosition([x - scrollX, y - scrollY], origin, [-this.deltaX, -this.deltaY]);
    this.cachePosition(nearestTick(left + scrollX, this.xTicks), nearestTick(top + scrollY, this.yTicks));
    moveTo(findTarget(unwrap(el)) as HTMLElement, [this.lastPageX, this.lastPageY]);
  }

  override clearTicks(): void {
    this.xTicks = this.yTicks = null;
    super.clearTicks();
  }

  /** Whether the status proxy is what moves. */
  protected get usesProxy(): boolean {
    return false;
  }

  /** @internal */
  override fire(hook: keyof DragHooks, ...values: unknown[]): unknown {
    const { style } = this.getDragEl();
    if (hook === 'onMouseDown') this.autoOffset(...(values[0] as DragZoneEvent).getXY());
    if (hook === 'startDrag') {
      // The moved element is under the pointer, and would hide every target from the hit test.
      this.#pointerEvents = style.pointerEvents;
      style.pointerEvents = 'none';
    }
    if (hook === 'endDrag') style.pointerEvents = this.#pointerEvents;
    return super.fire(hook, ...values);
  }

  /** @internal */
  override placeProxy([x, y]: XY, origin: XY): void {
    if (!this.usesProxy) this.hideProxy();
    // The proxy starts afresh at each press; an element starts from where it first was.
    this.#start = this.usesProxy ? [origin[0] + scrollX - this.deltaX, origin[1] + scrollY - this.deltaY] : undefined;
    this.setDragElPos(x + scrollX, y + scrollY);
  }
}

function showOwnFrame(frame: HTMLElement): () => void {
  showOverlay(frame);
  return () => frame.remove();
}

/** Shows an element that the page supplied, however the page has hidden it. Returns the function that hides the element again. */
function showPagesFrame(frame: HTMLElement): () => void {
  const { style } = frame;
  const { display } = style;
  if (getComputedStyle(frame).display === 'none') style.display = 'block';
  if (getComputedStyle(frame).position === 'static') style.position = 'absolute';
  style.visibility = 'visible';
  return () => Object.assign(style, { display, visibility: 'hidden' });
}

/** Moves a frame, and then the element to where the frame was let go. */
export class DDProxy extends DD {
  /** The id of the frame that is used if a config names no element of the page. */
  static dragElId: string = FRAME_ID;
  static override defaults: object = {
    ...DD.defaults,
    resizeFrame: true,
    get dragElId() {
      return DDProxy.dragElId;
    },
  };

  declare centerFrame: boolean;
  declare resizeFrame: boolean;
  #frame: HTMLElement | undefined;
  #hideFrame: (() => void) | undefined;

  createFrame(): HTMLElement {
    this.#frame ??= createOverlay(
      '',
      'width:25px;height:25px;box-sizing:border-box;border:2px solid #aaa;background:none',
    );
    this.#frame.id = this.dragElId ?? FRAME_ID;
    return this.#frame;
  }

  initFrame(): void {
    this.createFrame();
  }

  override getDragEl(): HTMLElement {
    return document.getElementById(this.dragElId ?? '') ?? this.createFrame();
  }

  /** @internal */
  override fire(hook: keyof DragHooks, ...values: unknown[]): unknown {
    if (this.usesProxy) return super.fire(hook, ...values);
    const frame = this.getDragEl();
    if (hook === 'startDrag') {
      this.#hideFrame = frame === this.#frame ? showOwnFrame(frame) : showPagesFrame(frame);
      if (this.resizeFrame)
        Object.assign(frame.style, {
          boxSizing: 'border-box',
          width: `${this.el.offsetWidth}px`,
          height: `${this.el.offsetHeight}px`,
        });
      if (this.centerFrame) this.setDelta(frame.offsetWidth / 2, frame.offsetHeight / 2);
    }
    try {
      return super.fire(hook, ...values);
    } finally {
      if (hook === 'endDrag') this.#hideFrame?.();
    }
  }

  override endDrag(): void {
    if (!this.usesProxy) moveTo(this.el, pageXY(this.getDragEl()));
  }
}

/** Drags its element as one item, shown by a status proxy. */
export class DragSource extends DDProxy {
  static override defaults: object = { ...DragDrop.defaults, isTarget: false, scroll: false };

  protected override get usesProxy(): boolean {
    return this.getDragEl() === unwrap(this.proxy.getEl());
  }

  override getDragEl(): HTMLElement {
    return document.getElementById(this.dragElId ?? '') ?? unwrap(this.proxy.getEl());
  }

  override autoOffset(): void {
    this.setDelta(-12, -20);
  }

  override endDrag(): void {}
}

/** Drags any number of items. */
export class ExtDragZone extends DragSource {
  override getDragData(e: DragZoneEvent): DragData | null | undefined | false {
    return DragZone.prototype.getDragData.call(this, e);
  }
}
