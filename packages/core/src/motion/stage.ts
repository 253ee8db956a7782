import { DRAGGED } from '@quoin/dom/drag';
import { ancestry, movedBy, overrideStyle, type Stop, unshadowed, type XY } from '@quoin/dom/support';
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

/** The stages that have a ref. Weak, since a page may drop an element without ending it. */
const stages = new Set<WeakRef<Stage>>();

/** Where each stage's element stood before the first change to any stage, since that change may move the others. */
let corners: Map<Stage, XY> | undefined;

/** The stages that have yet to play a change. */
const noticed = new Map<Element, Stage>();

function cornerOf(el: Element): XY {
  const { left, top } = el.getBoundingClientRect();
  return [left, top];
}

/** An element whose children are animated. The stage compares where the children stood before a change with where they stand after. */
export class Stage {
  /** Unset while no `animated` ref is on the element. */
  motion: Motion | undefined;
  readonly #el: Element;
  #before: Snapshot | undefined;
  readonly #leaving = new Set<Element>();
  readonly #entering = new Set<Animation>();
  #unposition: Stop | undefined;

  readonly #reference = new WeakRef(this);

  constructor(el: Element) {
    this.#el = el;
    stages.add(this.#reference);
  }

  /** Call this before each change. Returns true for the first change since `play`. */
  notice(): boolean {
    if (this.#before) return false;
    if (!corners) {
      corners = new Map();
      for (const reference of stages) {
        const stage = reference.deref();
        if (stage) corners.set(stage, cornerOf(stage.#el));
        else stages.delete(reference);
      }
    }
    this.#before = takeSnapshot(this.#el, isLeftOut, corners.get(this));
    noticed.set(this.#el, this);
    return true;
  }

  /** Starts the animations. Call this once the changes are made. */
  play(): void {
    const before = this.#before;
    const { motion } = this;
    this.#before = undefined;
    noticed.delete(this.#el);
    if (before && !noticed.size) corners = undefined;
    if (!before || !motion) return;
    // An outer stage plays first, since its animation may hold this element where the element was.
    for (const el of ancestry(this.#el)) noticed.get(el)?.play();
    const { enter, leave, ...timing } = motion;
    const { children, scale, corner } = takeSnapshot(this.#el, isLeftOut);
    const back: XY = [before.corner[0] - corner[0], before.corner[1] - corner[1]];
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
      const distance: XY = [box.left - old.box.left - back[0], box.top - old.box.top - back[1]];
      if (!isNear(distance, [0, 0])) shift(el, shiftAgainst(el, distance), goalOf(el), scale, timing);
    }
    // If the stage's element was emptied, the children that were still leaving have been removed too, and are put back.
    for (const el of this.#leaving) {
      if (!el.parentNode) this.#el.appendChild(el);
      const held = goalOf(el).map((each, axis) => each + back[axis]) as XY;
      shift(el, held, held, scale, timing);
    }
    for (const [el, sighting] of before.children) {
      // A row that is dragged to another list has not left the screen.
      if (!sighting.isInView || el.parentNode || el.hasAttribute(DRAGGED)) continue;
      if (position === 'static') this.#unposition ??= overrideStyle(this.#el, holding);
      this.#leave(el, { ...sighting, box: movedBy(sighting.box, back) }, ground, leave, timing);
    }
  }

  #enter(animation: Animation): void {
    this.#entering.add(animation);
    animation.onfinish = () => this.#entering.delete(animation);
  }

  /** A leaving element is put last, so that the other children already have their final places in the tree. */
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
      endShift(el);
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
    stages.delete(this.#reference);
    for (const el of this.#leaving) leavers.get(el)?.();
    for (const animation of this.#entering) animation.cancel();
    for (let el = this.#el.firstElementChild; el; el = el.nextElementSibling) endShift(el);
  }
}
