import { parseHtml } from '../../nodes/parse-html.ts';
import { gated } from '../../specs/gate.ts';
import { mayAnimate, type XY } from '../../support/geometry.ts';
import { isNode } from '../../support/values.ts';
import type { Raw } from '../../support/views.ts';
import { createOverlay, showOverlay } from './overlay.ts';
import { dragView } from './view.ts';

const TICK = 'polygon(0 58%,15% 43%,37% 64%,85% 8%,100% 23%,38% 94%)';
const CROSS = 'polygon(16% 0,50% 34%,84% 0,100% 16%,66% 50%,100% 84%,84% 100%,50% 66%,16% 100%,0 84%,34% 50%,0 16%)';

/** What follows the pointer: a ghost of the item, and an icon that says whether it may be dropped here. */
export class StatusProxy {
  dropAllowed = 'x-dd-drop-ok';
  dropNotAllowed = 'x-dd-drop-nodrop';
  dropStatus = '';
  animRepair = true;
  /** In milliseconds. */
  repairDuration = 500;
  shadow = true;
  /** @internal Whether the icon shows a tick where a drop is allowed. The cross always shows. */
  hasTick = true;
  readonly #el = createOverlay(
    'x-dd-drag-proxy',
    'width:max-content;border-radius:4px;background:Canvas;color:CanvasText;opacity:.92',
  );
  readonly #icon = document.createElement('div');
  readonly #mark = document.createElement('div');
  readonly #ghost = document.createElement('div');
  /** Ends the slide back, if one is under way. */
  #finishRepair: (() => void) | undefined;

  constructor(config?: Partial<StatusProxy>) {
    Object.assign(this, config);
    this.#icon.className = 'x-dd-drop-icon';
    this.#icon.style.cssText = 'position:absolute;left:-9px;top:-9px;z-index:1;padding:4px';
    this.#mark.style.cssText = 'width:10px;height:10px;background:#fff;forced-color-adjust:none';
    this.#icon.style.forcedColorAdjust = 'none';
    this.#ghost.className = 'x-dd-drag-ghost';
    this.#icon.append(this.#mark);
    this.#el.append(this.#icon, this.#ghost);
    this.setStatus();
  }

  /** Sets the status class. Any class but `dropNotAllowed` shows as allowed. */
  setStatus(status?: string): void {
    const next = typeof status === 'string' && status ? status : this.dropNotAllowed;
    if (next === this.dropStatus) return;
    this.#el.classList.remove(...(this.dropStatus.match(/\S+/g) ?? []));
    this.#el.classList.add(...(next.match(/\S+/g) ?? []));
    this.dropStatus = next;
    const isAllowed = next !== this.dropNotAllowed;
    Object.assign(this.#icon.style, {
      display: isAllowed && !this.hasTick ? 'none' : '',
      background: isAllowed ? '#15803d' : '#b91c1c',
      borderRadius: isAllowed ? '50%' : '2px',
    });
    this.#mark.style.clipPath = isAllowed ? TICK : CROSS;
  }

  reset(clearGhost?: boolean): void {
    this.setStatus();
    if (clearGhost) this.#ghost.replaceChildren();
  }

  /** Fills the ghost with a node, or with markup by the rules of a spec's `html`. */
  update(content: string | Raw | Node): void {
    this.#ghost.replaceChildren(isNode(content) ? content : parseHtml(`${gated(content)}`));
  }

  getEl(): HTMLElement {
    return this.#el;
  }

  getGhost(): HTMLElement {
    return this.#ghost;
  }

  show(): void {
    this.#el.style.boxShadow = this.shadow ? '0 4px 16px #0005' : '';
    showOverlay(this.#el);
  }

  hide(clear?: boolean): void {
    this.stop();
    this.#el.remove();
    if (clear) this.reset(true);
  }

  /** Puts the proxy at a point of the viewport. */
  moveTo([x, y]: XY): void {
    Object.assign(this.#el.style, { left: `${x}px`, top: `${y}px` });
  }

  /** @internal */
  get isSliding(): boolean {
    return !!this.#finishRepair;
  }

  /** Ends the slide back at once. */
  stop(): void {
    this.#finishRepair?.();
  }

  /** Slides to a point of the page, hides, and calls back. */
  repair(xy: XY | undefined, callback?: () => void, scope?: unknown): void {
    this.stop();
    const el = this.#el;
    const slide =
      xy && this.animRepair && el.isConnected && mayAnimate()
        ? el.animate(
            { left: `${xy[0] - dragView.scrollX}px`, top: `${xy[1] - dragView.scrollY}px` },
            { duration: this.repairDuration, easing: 'ease-out' },
          )
        : undefined;
    const finish = (): void => {
      if (this.#finishRepair !== finish) return;
      this.#finishRepair = undefined;
      slide?.finish();
      el.classList.remove('x-dd-drag-repair');
      this.hide(true);
      callback?.call(scope);
    };
    this.#finishRepair = finish;
    el.classList.add('x-dd-drag-repair');
    if (slide) slide.onfinish = finish;
    else finish();
  }
}
