import { DRAGGED } from '@quoin/dom/drag';
import { overrideStyle, type Stop, unshadowed, type XY } from '@quoin/dom/support';
import { detain, type Ground } from './leaver.ts';
import { endShift, goalOf, isNear, shift, shiftAgainst, type Timing } from './shift.ts';
import { type Sighting, type Snapshot, takeSnapshot } from './snapshot.ts';

export type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

export interface Motion extends Timing {
  enter: Keyframes;
  leave: Keyframes;
}

/** For each element that is leaving, what ends that at once. */
export const leavers: WeakMap<Node, Stop> = new WeakMap();

// A hidden spacer of `windowed` must stay where it is measured.
const isLeftOut = (el: Element): boolean => leavers.has(el) || (el as HTMLElement).style?.visibility === 'hidden';

/** An element whose children are animated. It compares how they stood before a change with how they stand after. */
export class Stage {
  /** None while no ref asks for any. */
  motion: Motion | undefined;
  readonly #el: Element;
  #before: Snapshot | undefined;
  readonly #leaving = new Set<Element>();
  readonly #entering = new Set<Animation>();
  #unposition: Stop | undefined;

  constructor(el: Element) {
    this.#el = el;
  }

  /** Call it before each change. Says whether this is the first since `play`. */
  notice(): boolean {
    if (this.#before) return false;
    this.#before = takeSnapshot(this.#el, isLeftOut);
    return true;
  }

  /** Call it once the changes are made. */
  play(): void {
    const before = this.#before;
    const { motion } = this;
    this.#before = undefined;
    if (!before || !motion) return;
    const { enter, leave, ...timing } = motion;
    const { children, scale } = takeSnapshot(this.#el, isLeftOut);
    const { position, display } = getComputedStyle(this.#el);
    const { clientLeft, clientTop, scrollLeft, scrollTop } = this.#el;
    const ground: Ground = { scale, corner: [clientLeft - scrollLeft, clientTop - scrollTop] };
    // WebKit ignores `position` on a table's body, so leavers would be placed from the page's corner.
    const holding: Record<string, string> = display.endsWith('-group')
      ? { transform: 'translate(0)' }
      : { position: 'relative' };

    // Nothing is measured from here on.
    for (const [el, { box, isInView }] of children) {
      const old = before.children.get(el);
      if (!old && isInView) this.#enter(unshadowed(el).animate(enter, timing));
      if (!old || !(isInView || old.isInView)) continue;
      const distance: XY = [box.left - old.box.left, box.top - old.box.top];
      if (!isNear(distance, [0, 0])) shift(el, shiftAgainst(el, distance), goalOf(el), scale, timing);
    }
    // Emptying the element has taken those that were leaving already.
    for (const el of this.#leaving) if (!el.parentNode) this.#el.appendChild(el);
    for (const [el, sighting] of before.children) {
      // A row that is dragged to another list has not left the screen.
      if (!sighting.isInView || el.parentNode || el.hasAttribute(DRAGGED)) continue;
      if (position === 'static') this.#unposition ??= overrideStyle(this.#el, holding);
      this.#leave(el, sighting, ground, leave, timing);
    }
  }

  #enter(animation: Animation): void {
    this.#entering.add(animation);
    animation.onfinish = () => this.#entering.delete(animation);
  }

  /** It goes after the others, so that they have the places in the tree that they will keep. */
  #leave(el: Element, sighting: Sighting, ground: Ground, keyframes: Keyframes, timing: Timing): void {
    endShift(el);
    const release = detain(el, sighting, ground);
    this.#el.appendChild(el);
    const animation = unshadowed(el).animate(keyframes, { ...timing, fill: 'forwards' });
    const end = (): void => {
      if (leavers.get(el) !== end) return;
      leavers.delete(el);
      this.#leaving.delete(el);
      animation.cancel();
      if (el.parentNode === this.#el) this.#el.removeChild(el);
      release();
      if (this.#leaving.size) return;
      this.#unposition?.();
      this.#unposition = undefined;
    };
    leavers.set(el, end);
    this.#leaving.add(el);
    animation.finished.then(end, end);
  }

  /** Ends all that is under way. */
  stop(): void {
    for (const el of this.#leaving) leavers.get(el)?.();
    for (const animation of this.#entering) animation.cancel();
    for (let el = this.#el.firstElementChild; el; el = el.nextElementSibling) endShift(el);
  }
}
