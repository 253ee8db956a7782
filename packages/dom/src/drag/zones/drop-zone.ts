import { extendEvent } from '../../events/helpers.ts';
import { compileSelector } from '../../selectors/selector.ts';
import type { Target } from '../../specs/types.ts';
import { unshadowed } from '../../support/unshadowed.ts';
import { Registry } from './registry.ts';
import type { SourceZone } from './source-zone.ts';
import type { Config, DragData, DragZoneEvent } from './types.ts';
import { Zone } from './zone.ts';

/** Every drop target that has not been destroyed. */
export const dropTargets: Set<DropTarget> = new Set();

/** A status class for the proxy. Nothing means that a drop is not allowed. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook need not return anything
type Status = string | void;

/**
 * An element that takes drops as a whole.
 * @example new DropTarget('bin', { notifyDrop: (source, e, data) => remove(data.record) })
 */
export class DropTarget extends Zone {
  /** A class for the element while a drag is over it. */
  declare overClass?: string;
  isTarget = true;

  constructor(target: Target, config?: Config<DropTarget>) {
    super(target);
    this.configure(config);
    dropTargets.add(this);
  }

  notifyEnter(_source: SourceZone, _e: DragZoneEvent, _data: DragData): Status {
    return this.dropAllowed;
  }

  notifyOver(_source: SourceZone, _e: DragZoneEvent, _data: DragData): Status {
    return this.dropAllowed;
  }

  notifyOut(_source: SourceZone, _e: DragZoneEvent, _data: DragData): void {}

  /** Anything but `false` accepts the drop. */
  notifyDrop(_source: SourceZone, _e: DragZoneEvent, _data: DragData): unknown {
    return false;
  }

  destroy(): void {
    dropTargets.delete(this);
  }
}

/**
 * An element with any number of targets in it, found by `targetSelector` or `getTargetFromEvent`.
 * @example new DropZone('folders', { targetSelector: 'li', onNodeDrop: (li, source, e, data) => file(data.record, li) })
 */
export class DropZone<Node = HTMLElement> extends DropTarget {
  declare targetSelector?: string;
  #node: Node | null | undefined;

  constructor(target: Target, config?: Config<DropZone<Node>>) {
    if (config?.targetSelector) compileSelector(config.targetSelector);
    super(target, config as Config<DropTarget>);
  }

  getTargetFromEvent(e: DragZoneEvent): Node | null | undefined {
    if (!this.targetSelector) return Registry.getTargetFromEvent(e) as Node;
    // The selector starts from this zone. In its padding, the pointer may be over another's nodes.
    const node = extendEvent(e, this.el).getTarget(this.targetSelector, this.el);
    return (unshadowed(this.el).contains(node) ? node : null) as Node;
  }

  onNodeEnter(_node: Node, _source: SourceZone, _e: DragZoneEvent, _data: DragData): void {}

  onNodeOver(_node: Node, _source: SourceZone, _e: DragZoneEvent, _data: DragData): Status {
    return this.dropAllowed;
  }

  onNodeOut(_node: Node, _source: SourceZone, _e: DragZoneEvent, _data: DragData): void {}

  /** Anything but `false` accepts the drop. */
  onNodeDrop(_node: Node, _source: SourceZone, _e: DragZoneEvent, _data: DragData): unknown {
    return false;
  }

  onContainerOver(_source: SourceZone, _e: DragZoneEvent, _data: DragData): Status {
    return this.dropNotAllowed;
  }

  onContainerDrop(_source: SourceZone, _e: DragZoneEvent, _data: DragData): unknown {
    return false;
  }

  #leaveNode(source: SourceZone, e: DragZoneEvent, data: DragData): void {
    const node = this.#node;
    this.#node = undefined;
    if (node) this.onNodeOut(node, source, e, data);
  }

  override notifyEnter(_source: SourceZone, _e: DragZoneEvent, _data: DragData): Status {
    return this.dropNotAllowed;
  }

  override notifyOver(source: SourceZone, e: DragZoneEvent, data: DragData): Status {
    const node = this.getTargetFromEvent(e);
    if (node !== this.#node) {
      this.#leaveNode(source, e, data);
      this.#node = node;
      if (node) this.onNodeEnter(node, source, e, data);
    }
    return node ? this.onNodeOver(node, source, e, data) : this.onContainerOver(source, e, data);
  }

  override notifyOut(source: SourceZone, e: DragZoneEvent, data: DragData): void {
    this.#leaveNode(source, e, data);
  }

  override notifyDrop(source: SourceZone, e: DragZoneEvent, data: DragData): unknown {
    this.#leaveNode(source, e, data);
    const node = this.getTargetFromEvent(e);
    return node ? this.onNodeDrop(node, source, e, data) : this.onContainerDrop(source, e, data);
  }
}
