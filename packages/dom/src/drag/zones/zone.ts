import { findTarget } from '../../nodes/find-target.ts';
import type { Target } from '../../specs/types.ts';
import { own } from '../../support/owner.ts';
import { unshadowed } from '../../support/unshadowed.ts';

let count = 0;

/** What both ends of a drag have: an element, groups, a lock and padding. */
export abstract class Zone {
  /** The id of the element, or else a generated id. Hooks get this id to name a target. */
  id: string;
  el: HTMLElement;
  config: object = {};
  ddGroup = 'default';
  groups: Record<string, boolean> = {};
  /** Top, right, bottom and left: how far beyond its box a target takes drops. */
  padding: number[] = [0, 0, 0, 0];
  /** Whether scrollers scroll when a drag of this zone's groups nears their edges. */
  containerScroll = false;
  dropAllowed = 'x-dd-drop-ok';
  dropNotAllowed = 'x-dd-drop-nodrop';
  locked = false;

  constructor(target: Target) {
    this.el = findTarget(target) as HTMLElement;
    this.id = unshadowed(this.el).id || `quoin-zone-${++count}`;
    own(() => this.destroy());
  }

  /** Subclasses call this last, so that their own defaults do not overwrite the config. */
  protected configure(config: object = {}): void {
    Object.assign(this, config, { config });
    this.groups = { ...this.groups };
    if ('ddGroup' in config || !Object.keys(this.groups).length) this.addToGroup(this.ddGroup);
    this.setPadding(...([this.padding].flat() as [number]));
  }

  getEl(): HTMLElement {
    return this.el;
  }

  lock(): void {
    this.locked = true;
  }

  unlock(): void {
    this.locked = false;
  }

  isLocked(): boolean {
    return this.locked;
  }

  addToGroup(name: string): void {
    this.groups[name] = true;
  }

  removeFromGroup(name: string): void {
    delete this.groups[name];
  }

  /** Values that are left out repeat as they do in CSS. */
  setPadding(top: number, right: number = top, bottom: number = top, left: number = right): void {
    this.padding = [top, right, bottom, left];
  }

  /** Ends the zone, and any drag that it has under way. */
  abstract destroy(): void;
}
