import { findTarget } from '../../nodes/find-target.ts';
import { compileSelector } from '../../selectors/selector.ts';
import type { Target } from '../../specs/types.ts';
import { mayAnimate, type XY } from '../../support/geometry.ts';
import { ancestry, pageXY } from '../../support/tree.ts';
import { unshadowed } from '../../support/unshadowed.ts';
import { type DragMessages, releaseRegion } from '../drawn/announce.ts';
import { StatusProxy } from '../drawn/status-proxy.ts';
import { dragView } from '../drawn/view.ts';
import { type Constraints, constrain } from './constraints.ts';
import type { DropTarget } from './drop-zone.ts';
import { targetAt, targetsFor } from './hit-test.ts';
import type { DragHooks } from './hooks.ts';
import { itemData, itemOf } from './item.ts';
import { Registry } from './registry.ts';
import type { DragData, DragZoneEvent } from './types.ts';
import { Zone } from './zone.ts';

export interface SourceZone extends DragHooks {}

/** How one scroller scrolls: the width of its edge bands, and its top speed in pixels a second. */
export interface ScrollRule {
  hthresh: number;
  vthresh: number;
  speed: number;
}

const SCROLL_RULE: ScrollRule = { hthresh: 32, vthresh: 32, speed: 1000 };

/** The settings, hooks and methods of a `DragZone`. The subclass adds the listeners for input. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged member is optional
export abstract class SourceZone extends Zone {
  declare itemSelector?: string;
  /** A selector for the part of an item by which a pointer may drag it. */
  declare handle?: string;
  /** Replaces the words of the live region. */
  declare messages?: Partial<DragMessages>;
  declare proxy: StatusProxy;
  /** The data of the drag under way, or of the last one. */
  dragData: DragData = {};
  dragging = false;
  animRepair = true;
  repairHighlightColor = 'c3daf9';
  /** Whether the page scrolls when a drag nears its edges. */
  scroll = false;
  /** If true, there are no targets: the proxy only moves. */
  moveOnly = false;
  primaryButtonOnly = true;
  clickPixelThresh = 3;
  clickTimeThresh = 350;
  invalidHandleTypes: Record<string, string> = { A: 'A' };
  invalidHandleIds: Record<string, string> = {};
  invalidHandleClasses: string[] = [];
  #constraints: Constraints = { axes: [] };
  readonly #life = new AbortController();

  protected override configure(config?: object): void {
    super.configure(config);
    for (const selector of [this.itemSelector, this.handle]) if (selector) compileSelector(selector);
    this.proxy ??= new StatusProxy({ dropAllowed: this.dropAllowed, dropNotAllowed: this.dropNotAllowed });
  }

  /** What is at a press, or nothing if it cannot be dragged. */
  getDragData(e: DragZoneEvent): DragData | null | undefined | false {
    if (!this.itemSelector) return Registry.getHandleFromEvent(e);
    const item = e.getTarget(this.itemSelector, this.el);
    return item && itemData(item);
  }

  /** Where on the page the proxy slides back to after a failed drop. */
  getRepairXY(_e: DragZoneEvent, data: DragData): XY | undefined {
    const item = itemOf(data);
    return item ? pageXY(item) : data.repairXY;
  }

  /** Highlights the item once the proxy is back. */
  afterRepair(): void {
    const backgroundColor = this.repairHighlightColor.replace(/^(?=[\da-f]{3,8}$)/i, '#');
    if (mayAnimate()) unshadowed(itemOf(this.dragData))?.animate({ backgroundColor, offset: 0 }, 800);
  }

  getProxy(): StatusProxy {
    return this.proxy;
  }

  getDragEl(): HTMLElement {
    return this.proxy.getEl();
  }

  hideProxy(): void {
    this.proxy.hide(true);
  }

  addInvalidHandleType(tag: string): void {
    this.invalidHandleTypes[tag.toUpperCase()] = tag.toUpperCase();
  }

  removeInvalidHandleType(tag: string): void {
    delete this.invalidHandleTypes[tag.toUpperCase()];
  }

  addInvalidHandleId(id: string): void {
    this.invalidHandleIds[id] = id;
  }

  removeInvalidHandleId(id: string): void {
    delete this.invalidHandleIds[id];
  }

  addInvalidHandleClass(name: string): void {
    this.invalidHandleClasses = [...this.invalidHandleClasses, name];
  }

  removeInvalidHandleClass(name: string): void {
    this.invalidHandleClasses = this.invalidHandleClasses.filter((each) => each !== name);
  }

  /**
   * Whether a drag may start on `node`: nothing from it up to the zone is a form field or an invalid handle.
   * A link does not count against the part that `handle` names, if the link is that part or contains the part.
   */
  isValidHandleChild(node: Node): boolean {
    const start = node.nodeType === 1 ? (node as HTMLElement) : node.parentElement;
    if (start?.isContentEditable || unshadowed(start)?.closest('input,textarea,select')) return false;
    let hasHandle = false;
    for (const el of ancestry(start)) {
      if (el === this.el) break;
      const { classList, id, nodeName } = unshadowed(el);
      const type = nodeName.toUpperCase();
      hasHandle ||= !!this.handle && compileSelector(this.handle).finds(el, this.el, true);
      if (Object.hasOwn(this.invalidHandleTypes, type) && !(hasHandle && type === 'A')) return false;
      if (Object.hasOwn(this.invalidHandleIds, id)) return false;
      if (this.invalidHandleClasses.some((name) => classList.contains(name))) return false;
    }
    return true;
  }

  /** Keeps the proxy within so many pixels left and right of where it starts, in steps of `tick`. */
  setXConstraint(left: number, right: number, tick = 0): void {
    this.#constraints.axes[0] = [left, right, tick];
  }

  setYConstraint(up: number, down: number, tick = 0): void {
    this.#constraints.axes[1] = [up, down, tick];
  }

  /** Keeps the proxy inside an element; with `inContent`, inside its borders and scrollbars too. */
  constrainTo(
    target: Target,
    pad: number | Partial<Record<'top' | 'right' | 'bottom' | 'left', number>> = 0,
    inContent = false,
  ): void {
    const sides = ['top', 'right', 'bottom', 'left'] as const;
    const padding = sides.map((side) => (typeof pad === 'number' ? pad : (pad[side] ?? 0)));
    this.#constraints.box = { el: findTarget(target) as Element, padding, inContent };
  }

  clearConstraints(): void {
    this.#constraints = { axes: [] };
  }

  clearTicks(): void {
    for (const limit of this.#constraints.axes) if (limit) limit[2] = 0;
  }

  destroy(): void {
    if (this.life.aborted) return;
    this.#life.abort();
    this.proxy?.hide(true);
    releaseRegion(this);
  }

  // The members below are for the drag engine and for subclasses.

  /** @internal Aborted when the zone is destroyed. */
  get life(): AbortSignal {
    return this.#life.signal;
  }

  /** @internal */
  fire(hook: keyof DragHooks, ...values: unknown[]): unknown {
    return (this[hook] as ((...values: unknown[]) => unknown) | undefined)?.(...values);
  }

  /** @internal The event as the hooks get it. */
  toHookEvent(e: DragZoneEvent): DragZoneEvent {
    return e;
  }

  /** @internal */
  isHandle(e: DragZoneEvent): boolean {
    return (
      this.isValidHandleChild((e.composedPath()[0] ?? e.target) as Node) &&
      (!this.handle || !!e.getTarget(this.handle, this.el))
    );
  }

  /** @internal */
  startsOnHold(press: PointerEvent): boolean {
    return press.pointerType === 'touch';
  }

  /** @internal Whether the drag under way may go to a target of its groups. */
  mayReach(_target: DropTarget): boolean {
    return true;
  }

  /** @internal */
  findDropTarget(point: XY): DropTarget | undefined {
    return this.moveOnly ? undefined : targetAt(targetsFor(this), point);
  }

  /** @internal */
  scrollRuleFor(el: Element): ScrollRule | undefined {
    const isOn =
      el === dragView.document.scrollingElement
        ? this.scroll
        : [this, ...targetsFor(this)].some((zone) => zone.containerScroll);
    return isOn ? SCROLL_RULE : undefined;
  }

  /** @internal Where the proxy belongs in the viewport, for a pointer at `point` that was pressed at `origin`. */
  proxyPosition(point: XY, origin: XY, [dx, dy]: XY = [12, 20]): XY {
    return constrain(
      this.#constraints,
      [origin[0] + dx, origin[1] + dy],
      [point[0] + dx, point[1] + dy],
      this.getDragEl(),
    );
  }

  /** @internal */
  placeProxy(point: XY, origin: XY): void {
    this.proxy.moveTo(this.proxyPosition(point, origin));
  }
}
