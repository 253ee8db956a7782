import { type DragData, DragZone, type DropTarget } from '@quoin/dom';
import { type DragHooks, type DragZoneEvent, type ScrollRule, targetAt, targetsFor } from '@quoin/dom/drag';
import { findTarget } from '@quoin/dom/nodes';
import { pageXY, unshadowed, type XY } from '@quoin/dom/support';
import { get } from '../element.ts';
import { toExtEvent } from '../event.ts';
import { type El, unwrap } from '../wrapper.ts';
import { DragDropMgr, ScrollManager, scrollRuleOf } from './managers.ts';
import { ExtStatusProxy } from './status-proxy.ts';
import { configOf, DDTarget, PARTICIPANT, type Participant, withId } from './targets.ts';

/** Pages call these hooks through the prototype, so each must exist. */
const HOOKS =
  `onAvailable onBeforeDrag b4MouseDown onMouseDown b4StartDrag startDrag onInitDrag onStartDrag b4Drag onDrag
  onDragOut beforeDragOut afterDragOut onDragEnter beforeDragEnter afterDragEnter onDragOver beforeDragOver afterDragOver
  onDragDrop beforeDragDrop afterDragDrop onValidDrop afterValidDrop onInvalidDrop beforeInvalidDrop afterInvalidDrop
  b4EndDrag endDrag onEndDrag onMouseUp`.split(/\s+/);

const PRECEDED_BY: Record<string, string> = {
  onMouseDown: 'b4MouseDown',
  startDrag: 'b4StartDrag',
  onDrag: 'b4Drag',
  endDrag: 'b4EndDrag',
};

function overlap(a: DOMRect, b: DOMRect): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return Math.max(width, 0) * Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);
}

export interface DragDrop extends Omit<Participant, 'init'> {}

/** The base of Ext's drag classes: the hooks and handles, on `quoin`'s drag engine. This class moves no element. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the merged members are put on the prototype below
export class DragDrop extends DragZone {
  /** What a class sets before the user's config does. */
  static defaults: object = {
    isTarget: true,
    ignoreSelf: true,
    maintainOffset: false,
    hasOuterHandles: false,
    centerFrame: false,
    resizeFrame: false,
    xTicks: null,
    yTicks: null,
    deltaX: 0,
    deltaY: 0,
  };

  declare isTarget: boolean;
  declare ignoreSelf: boolean;
  declare maintainOffset: boolean;
  declare hasOuterHandles: boolean;
  declare defaultPadding: Record<'top' | 'right' | 'bottom' | 'left', number>;
  declare handleElId?: string;
  declare dragElId?: string;
  declare hlColor?: string;
  /** The place on the page from which constraints count. */
  declare initPageX: number;
  declare initPageY: number;
  #outerHandles: Element[] = [];
  #asTarget: DropTarget | undefined;

  constructor(el: El, groupOrConfig?: string | object | null, config?: object) {
    const own = configOf(groupOrConfig, config);
    const { clickPixelThresh, clickTimeThresh } = DragDropMgr;
    const defaultPadding = { left: 0, right: 0, top: 0, bottom: 0 };
    const proxy = (own.proxy as ExtStatusProxy | undefined) ?? new ExtStatusProxy();
    super(withId(el), { ...new.target.defaults, clickPixelThresh, clickTimeThresh, defaultPadding, proxy, ...own });
    this.config = typeof groupOrConfig === 'object' && groupOrConfig ? groupOrConfig : (config ?? {});
    this.repairHighlightColor = this.hlColor ?? this.repairHighlightColor;
    this.setInitPosition();
    if (this.containerScroll) ScrollManager.register(this.el);
    if (this.isTarget)
      this.#asTarget = Object.assign(new DDTarget(this.el), { groups: this.groups, padding: this.padding });
  }

  override getDragData(_e: DragZoneEvent): DragData | null | undefined | false {
    return { ddel: this.el };
  }

  init(...values: Parameters<Participant['init']>): void {
    const before = this.el;
    this.initTarget(...values);
    if (this.el !== before) this.listenOn(this.el);
  }

  setHandleElId(id: El): void {
    this.handleElId = unshadowed(findTarget(withId(id)) as Element).id;
  }

  setOuterHandleElId(id: El): void {
    const handle = findTarget(unwrap(id)) as HTMLElement;
    this.#outerHandles.push(handle);
    this.hasOuterHandles = true;
    this.listenOn(handle);
  }

  setDragElId(id: string): void {
    this.dragElId = id;
  }

  /** Takes where the element is now, less an offset, as its start. */
  setInitPosition(offsetX = 0, offsetY = 0): void {
    const [x, y] = pageXY(this.el);
    this.initPageX = x - offsetX;
    this.initPageY = y - offsetY;
  }

  /** Counts constraints from where the element is now, unless `maintainOffset` is set. */
  resetConstraints(): void {
    if (!this.maintainOffset) this.setInitPosition();
  }

  override constrainTo(el: El, pad: number | object = this.defaultPadding, inContent?: boolean): void {
    super.constrainTo(unwrap(el), pad, inContent);
  }

  override destroy(): void {
    this.#asTarget?.destroy();
    super.destroy();
  }

  override toString(): string {
    return `DragDrop ${this.id}`;
  }

  /** @internal */
  override fire(hook: keyof DragHooks, ...values: unknown[]): unknown {
    if (PRECEDED_BY[hook]) super.fire(PRECEDED_BY[hook] as keyof DragHooks, ...values);
    if (DragDropMgr.mode === DragDropMgr.INTERSECT && /^onDrag./.test(hook)) {
      values[1] = targetsFor(this).filter(({ id }) => id === values[1]);
    }
    return super.fire(hook, ...values);
  }

  /** @internal */
  override toHookEvent(e: DragZoneEvent): DragZoneEvent {
    return toExtEvent(e, get) as Event as DragZoneEvent;
  }

  /** @internal */
  override isHandle(e: DragZoneEvent): boolean {
    const handles = this.handleElId
      ? [document.getElementById(this.handleElId)]
      : this.#outerHandles.length
        ? []
        : [this.el];
    return (
      super.isHandle(e) &&
      [...handles, ...this.#outerHandles].some((handle) => unshadowed(handle)?.contains(e.target as Node))
    );
  }

  /** @internal */
  override startsOnHold(): boolean {
    return true;
  }

  /** @internal */
  override findDropTarget(point: XY): DropTarget | undefined {
    const self = this.ignoreSelf ? this.#asTarget : undefined;
    if (this.moveOnly) return undefined;
    if (DragDropMgr.mode !== DragDropMgr.INTERSECT)
      return targetAt(
        targetsFor(this).filter((target) => target !== self),
        point,
      );
    const box = this.getDragEl().getBoundingClientRect();
    const area = (target: DropTarget): number => overlap(box, target.el.getBoundingClientRect());
    return targetsFor(this)
      .filter((target) => target !== self && area(target))
      .sort((a, b) => area(b) - area(a))[0];
  }

  /** @internal */
  override scrollRuleFor(el: Element): ScrollRule | undefined {
    return el === document.scrollingElement ? super.scrollRuleFor(el) : scrollRuleOf(el, this.groups);
  }

  /** @internal */
  override placeProxy(_point: XY, _origin: XY): void {
    this.hideProxy();
  }

  override getDragEl(): HTMLElement {
    return (this.dragElId && document.getElementById(this.dragElId)) || this.el;
  }
}

const { init: _, ...inherited } = PARTICIPANT;
Object.assign(DragDrop.prototype, inherited, Object.fromEntries(HOOKS.map((name) => [name, () => {}])));
