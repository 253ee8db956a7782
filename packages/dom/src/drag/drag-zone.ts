import type { Target } from '../specs/types.ts';
import { listenForKeys, type Route, routeThroughTargets } from './input/keyboard.ts';
import { listenForPointer } from './input/pointer.ts';
import { SourceZone } from './zones/source-zone.ts';
import type { Config } from './zones/types.ts';

/**
 * An element whose items can be dragged. Items are found at the press, so one zone serves any number.
 * @example new DragZone('people', { itemSelector: 'li' })
 */
export class DragZone extends SourceZone {
  constructor(target: Target, config?: Config<DragZone>) {
    super(target);
    this.configure(config);
    this.listenOn(this.el);
    this.onAvailable?.();
  }

  /** @internal */
  listenOn(el: HTMLElement): void {
    listenForPointer(this, el);
    listenForKeys(this, el, () => this.createRoute());
  }

  /** @internal */
  createRoute(): Route {
    return routeThroughTargets(this);
  }
}
