import { DropTarget, DropZone } from '@quoin/dom';
import type { Config } from '@quoin/dom/drag';
import { unshadowed } from '@quoin/dom/support';
import { get } from '../element.ts';
import { type El, unwrap } from '../wrapper.ts';
import { ScrollManager } from './managers.ts';

/** Ext's older classes take `(el, group, config)`, and its newer ones `(el, config)`. */
export function configOf(groupOrConfig?: string | object | null, config?: object): Record<string, unknown> {
  return typeof groupOrConfig === 'string' ? { ...config, ddGroup: groupOrConfig } : { ...groupOrConfig, ...config };
}

/** Finds a zone's element, and gives the element an id, since Ext names a zone by its id. */
export function withId(el: El): Element | ShadowRoot | string {
  return get(el)?.dom ?? unwrap(el);
}

/** What Ext gives to both ends of a drag. */
export interface Participant {
  available: boolean;
  init(el: El, group?: string, config?: object): void;
  initTarget(el: El, group?: string, config?: object): void;
  applyConfig(): void;
  unreg(): void;
}

type Zone = Pick<DropTarget, 'el' | 'id' | 'config' | 'containerScroll' | 'addToGroup' | 'destroy'> & Participant;

export const PARTICIPANT: Participant & Pick<DropTarget, 'dropAllowed' | 'dropNotAllowed'> & ThisType<Zone> = {
  available: true,
  // Pages read these two from the prototype.
  dropAllowed: 'x-dd-drop-ok',
  dropNotAllowed: 'x-dd-drop-nodrop',
  init(...values) {
    this.initTarget(...values);
  },
  initTarget(el, group, config) {
    this.el = get(el)?.dom ?? this.el;
    this.id = unshadowed(this.el).id;
    this.config = config ?? this.config;
    this.applyConfig();
    if (group) this.addToGroup(group);
  },
  applyConfig() {
    Object.assign(this, this.config);
    if (this.containerScroll) ScrollManager.register(this.el);
  },
  unreg() {
    this.destroy();
  },
};

export class ExtDropTarget extends DropTarget {
  constructor(el: El, config?: Config<DropTarget>) {
    super(withId(el), config);
    if (this.containerScroll) ScrollManager.register(this.el);
  }

  override toString(): string {
    return `DropTarget ${this.id}`;
  }
}

export class ExtDropZone extends DropZone {
  constructor(el: El, config?: Config<DropZone>) {
    super(withId(el), config);
    if (this.containerScroll) ScrollManager.register(this.el);
  }

  override toString(): string {
    return `DropZone ${this.id}`;
  }
}

/** A target that takes every drop, and leaves what follows to the dragged object's `onDragDrop`. */
export class DDTarget extends ExtDropTarget {
  constructor(el: El, group?: string, config?: object) {
    super(el, { notifyDrop: () => true, ...configOf(group, config) });
  }
}

// A DropZone is a DropTarget in Ext too, though each of these two extends `quoin`'s class of its name.
Object.defineProperty(ExtDropTarget, Symbol.hasInstance, {
  value(this: object & { prototype: object }, value: object) {
    return Object.prototype.isPrototypeOf.call((this === ExtDropTarget ? DropTarget : this).prototype, value);
  },
});

for (const { prototype } of [ExtDropTarget, ExtDropZone]) Object.assign(prototype, PARTICIPANT);
