import { adoption, isMotionPaused, setBeforeChange, whenPlaced } from '@quoin/dom/nodes';
import type { Ref } from '@quoin/dom/specs';
import { entryOf, mayAnimate, unexpected } from '@quoin/dom/support';
import { afterOtherEffects } from '../ownership/schedule.ts';
import { TIMING } from './shift.ts';
import { leavers, type Motion, Stage } from './stage.ts';

const stages = new WeakMap<Node, Stage>();

function beforeChange(parent: Node | null, node?: Node): void {
  // A node that the app supplied may come back while it is leaving.
  if (node) leavers.get(node)?.();
  const stage = parent && stages.get(parent);
  if (!stage || isMotionPaused || adoption || !mayAnimate() || !stage.notice()) return;
  // One write may run many fragments in the element, and they are played together.
  whenPlaced(() => afterOtherEffects(() => stage.play()));
  // If the render throws, the tasks above never run, so a microtask plays the stage too.
  queueMicrotask(() => stage.play());
}

/**
 * A `ref` for an element whose children come, go and move. `enter` and `leave` are keyframes, and fade by default.
 * @example { tag: 'ul', ref: animated({ duration: 150 }), children: list(rows, row, { key: 'id' }) }
 */
export function animated({
  enter = [{ opacity: 0, offset: 0 }],
  leave = [{ opacity: 0 }],
  duration = TIMING.duration,
  easing = TIMING.easing,
}: Partial<Motion> = {}): Ref {
  if (!(Number.isFinite(duration) && duration >= 0)) throw unexpected('a duration in milliseconds', duration);
  setBeforeChange(beforeChange);
  return (el) => {
    // The browser finds bad keyframes or easing here, and not in the middle of a later change.
    if (mayAnimate()) for (const keyframes of [enter, leave]) new KeyframeEffect(null, keyframes, { easing });
    const stage = entryOf(stages, el, () => new Stage(el));
    const claim = (stage.motion = { enter, leave, duration, easing });
    return () => {
      if (stage.motion === claim) stage.motion = undefined;
      // A fragment that runs again may replace this ref with another, which keeps the stage.
      afterOtherEffects(() => {
        if (stage.motion) return;
        stages.delete(el);
        stage.stop();
      });
    };
  };
}
