import { extendEvent } from '../../events/helpers.ts';
import type { XY } from '../../support/geometry.ts';
import { activeDrag, Drag } from '../drag.ts';
import { dragView } from '../drawn/view.ts';
import { passThroughFrames } from '../zones/frames.ts';
import { aimedEvent, elementAt } from '../zones/hit-test.ts';
import type { SourceZone } from '../zones/source-zone.ts';
import type { DragZoneEvent } from '../zones/types.ts';
import { EdgeScroller } from './edge-scroll.ts';

/** A finger that strays further than this before the hold is over is swiping. */
const TOUCH_SLOP = 10;

function prevent(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

function holdStill(event: Event): void {
  if (activeDrag?.hasStarted) prevent(event);
}

/** Keeps the release of a drag from counting as a click, even if the drag was cancelled before it. */
function swallowClick(pointerId: number): void {
  const done = new AbortController();
  const options = { capture: true, passive: false, signal: done.signal };
  const release = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    dragView.addEventListener('touchend', prevent, options);
    dragView.addEventListener('click', (click) => extendEvent(click, dragView).stopEvent(), options);
    // The click, if there is one, comes in the same task.
    setTimeout(() => done.abort());
    // Chromium runs input before timers, so the click of a quick Space would be swallowed too.
    dragView.addEventListener('keydown', () => done.abort(), options);
  };
  dragView.addEventListener('pointerup', release, options);
  dragView.addEventListener('pointercancel', release, options);
  dragView.addEventListener('pointerdown', (event) => event.isPrimary && done.abort(), options);
}

/** Has the pointer's events come to `el`, even over an iframe. */
function capture(el: Element, pointerId: number): void {
  try {
    el.setPointerCapture(pointerId);
  } catch {
    // The press was made by a script, so there is no such pointer.
  }
}

function steerByPointer(drag: Drag, press: PointerEvent): void {
  const { zone } = drag;
  const { signal } = drag.ending;
  const isTouch = press.pointerType === 'touch';
  const slop = isTouch ? TOUCH_SLOP : zone.clickPixelThresh;
  const origin: XY = [press.clientX, press.clientY];
  const pageOrigin: XY = [press.pageX, press.pageY];
  const edges = new EdgeScroller(drag, origin, slop);
  let last = press;
  let point = origin;
  let isClaimed = false;
  // Done at the press, since the first move may already be over a frame. A touch needs none of this: its events stay with one node.
  if (!isTouch) passThroughFrames(signal);

  const aim = (): DragZoneEvent => aimedEvent(last, elementAt(point), point, zone.el);

  function move(): void {
    if (!drag.hasStarted || !drag.check()) return;
    zone.placeProxy(point, origin);
    const target = zone.findDropTarget(point);
    edges.notePointer(point, !!target);
    drag.move(aim(), target);
  }

  /** From here on, the press is no click. A capture any earlier would change where a click lands. */
  function claim(): void {
    if (isClaimed || !drag.check()) return;
    isClaimed = true;
    swallowClick(press.pointerId);
    capture(zone.el, press.pointerId);
  }

  function start(): void {
    if (drag.hasStarted || !drag.check()) return;
    drag.start(pageOrigin);
    if (drag.isOver) return;
    zone.placeProxy(point, origin);
    let before = performance.now();
    requestAnimationFrame(function frame(now) {
      if (!drag.check()) return;
      const seconds = Math.min(Math.max(now - before, 0), 50) / 1000;
      before = now;
      if (edges.scroll(seconds)) move();
      requestAnimationFrame(frame);
    });
  }

  function on<Type extends keyof WindowEventMap>(type: Type, handler: (event: WindowEventMap[Type]) => void): void {
    dragView.addEventListener(type, handler, { capture: true, signal });
  }

  function onOwnPointer(type: 'pointermove' | 'pointerup' | 'pointercancel', handler: () => void): void {
    on(type, (event) => {
      if (event.pointerId !== press.pointerId) return;
      last = event;
      point = [event.clientX, event.clientY];
      handler();
    });
  }

  onOwnPointer('pointermove', () => {
    // The release happened where the page could not hear it.
    if (press.buttons && !last.buttons) drag.cancel();
    else if (Math.max(Math.abs(point[0] - origin[0]), Math.abs(point[1] - origin[1])) > slop) {
      if (isTouch && !drag.hasStarted) drag.cancel();
      claim();
      start();
    }
    move();
  });
  onOwnPointer('pointerup', () => drag.check() && drag.release(aim(), zone.findDropTarget(point)));
  onOwnPointer('pointercancel', () => drag.cancel());
  // A second finger.
  on('pointerdown', () => drag.cancel());
  on('blur', (event) => event.target === dragView && drag.cancel());
  on('keydown', (event) => {
    if (event.key !== 'Escape') return;
    if (drag.hasStarted) extendEvent(event, dragView).stopEvent();
    drag.cancel();
  });
  // What is under the pointer changes when the wheel scrolls.
  on('scroll', move);
  on('selectstart', prevent);
  on('dragstart', prevent);
  on('contextmenu', (event) => (isTouch || !zone.primaryButtonOnly ? prevent(event) : drag.cancel()));
  // Touch events stay with the touched node, and no longer reach the zone if a render removes the node.
  if (isTouch) press.composedPath()[0].addEventListener('touchmove', holdStill, { passive: false, signal });

  if (!zone.startsOnHold(press)) return;
  if (isTouch && !zone.clickTimeThresh) start();
  else {
    const hold = setTimeout(() => {
      claim();
      start();
    }, zone.clickTimeThresh);
    signal.addEventListener('abort', () => clearTimeout(hold));
  }
}

/** Starts drags from mouse, pen and touch. */
export function listenForPointer(zone: SourceZone, el: HTMLElement): void {
  const signal = zone.life;
  el.addEventListener(
    'pointerdown',
    (event) => {
      // An inner zone may have taken this press.
      if (activeDrag || zone.isLocked() || (event.isTrusted && !event.isPrimary)) return;
      if (event.button && zone.primaryButtonOnly) return;
      const e = extendEvent(event, zone.el);
      const drag = zone.isHandle(e) && Drag.press(zone, e);
      if (drag) steerByPointer(drag, event);
    },
    { signal },
  );
  // Browsers decide at the touch whether scrolling can be stopped, so this listener must be there beforehand.
  el.addEventListener('touchmove', (event) => activeDrag?.zone === zone && holdStill(event), {
    passive: false,
    signal,
  });
}
