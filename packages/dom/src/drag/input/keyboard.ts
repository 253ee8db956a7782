import { extendEvent } from '../../events/helpers.ts';
import { compileSelector } from '../../selectors/selector.ts';
import type { XY } from '../../support/geometry.ts';
import { inDocumentOrder } from '../../support/tree.ts';
import { unshadowed } from '../../support/unshadowed.ts';
import { activeDrag, Drag } from '../drag.ts';
import { type DragMessages, type DragNews, labelOf, MESSAGES, prepareRegion } from '../drawn/announce.ts';
import { dragView } from '../drawn/view.ts';
import type { DropTarget, DropZone } from '../zones/drop-zone.ts';
import { aimedEvent, targetsFor } from '../zones/hit-test.ts';
import type { SourceZone } from '../zones/source-zone.ts';

/** A place that the keyboard can take a drag to. */
export interface KeyStop extends Omit<DragNews, 'item' | 'target'> {
  dropTarget: DropTarget;
  el: Element;
  label: string;
  isRefused?: boolean;
}

/** Gives the stop that an arrow key leads to. With no key, the stop at which the item is picked up, if any. */
export type Route = (key: string | undefined, from: KeyStop | undefined) => KeyStop | undefined;

// Space already has a meaning on these elements.
const USES_SPACE = 'button,summary,a[href],audio,video';

function centreOf(el: Element): XY {
  const { left, top, width, height } = el.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** One element for each node that a target can be dropped on, or else the target's own. */
function placesIn(target: DropTarget): Element[] {
  const zone = target as Partial<DropZone<unknown>>;
  const places = new Map<unknown, Element>();
  for (const el of zone.getTargetFromEvent ? compileSelector(zone.targetSelector ?? '*').select(target.el) : []) {
    const node = zone.getTargetFromEvent?.(aimedEvent(new Event('keydown'), el, [0, 0], target.el));
    if (node && !places.has(node)) places.set(node, el);
  }
  return places.size ? [...places.values()] : [target.el];
}

/** Goes round all places in all targets of a zone's groups, in document order. */
export function routeThroughTargets(zone: SourceZone): Route {
  return (key, from) => {
    if (!key) return undefined;
    const stops = targetsFor(zone)
      .sort((a, b) => inDocumentOrder(a.el, b.el))
      .filter(({ el }) => el.getClientRects().length)
      .flatMap((dropTarget) => placesIn(dropTarget).map((el) => ({ dropTarget, el })));
    const isForward = /Down|Right/.test(key);
    const at = stops.findIndex(({ el, dropTarget }) => el === from?.el && dropTarget === from.dropTarget);
    const index = isForward ? (at + 1) % stops.length : (at > 0 ? at : stops.length) - 1;
    const stop = stops[index];
    return stop && { ...stop, label: labelOf(stop.el), position: index + 1, count: stops.length };
  };
}

function steerByKeys(drag: Drag, press: KeyboardEvent, route: Route): void {
  const { zone } = drag;
  const item = drag.item ?? (press.target as Element);
  const label = labelOf(item);
  const origin = centreOf(item);
  const options = { capture: true, signal: drag.ending.signal };
  let stop: KeyStop | undefined;

  const announce = (step: keyof DragMessages): void => {
    const news = { item: label, target: stop?.label ?? '', position: stop?.position ?? 0, count: stop?.count ?? 0 };
    prepareRegion(zone).textContent = (zone.messages?.[step] ?? MESSAGES[step])(news);
  };
  const aim = (cause: Event) => aimedEvent(cause, stop?.el ?? item, centreOf(stop?.el ?? item), zone.el);

  /** Returns true if the drag moved and goes on. */
  function goTo(next: KeyStop | undefined, event: KeyboardEvent): boolean {
    if (!next) return false;
    const isNewTarget = next.dropTarget !== stop?.dropTarget;
    stop = next;
    stop.el.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    zone.placeProxy(centreOf(stop.el), origin);
    // A drop zone hears `notifyEnter` on the first move, and finds its node only on the second.
    if (isNewTarget) drag.move(aim(event), stop.dropTarget);
    drag.move(aim(event), stop.dropTarget);
    return !drag.isOver;
  }

  drag.start([origin[0] + dragView.scrollX, origin[1] + dragView.scrollY]);
  if (drag.isOver) return;
  zone.placeProxy(origin, origin);
  goTo(route(undefined, undefined), press);
  if (!drag.isOver) announce('pickedUp');
  options.signal.addEventListener(
    'abort',
    () => zone.life.aborted || announce(drag.wasAccepted ? 'dropped' : 'cancelled'),
  );

  dragView.addEventListener(
    'keydown',
    (event) => {
      const { key } = event;
      if (!drag.check()) return;
      if (key === 'Tab') drag.cancel();
      if (!/^(Arrow|Escape$|Enter$| $)/.test(key)) return;
      extendEvent(event, dragView).stopEvent();
      if (key === 'Escape') drag.cancel();
      else if (key.startsWith('Arrow')) {
        if (goTo(route(key, stop), event)) announce(stop?.isRefused ? 'refused' : 'moved');
      } else if (!event.repeat)
        drag.release(
          aim(event),
          targetsFor(zone).find((target) => target === stop?.dropTarget),
        );
    },
    options,
  );
  // This listener captures, so the keyboard's drag has ended before the press can start a drag of its own.
  dragView.addEventListener('pointerdown', () => drag.cancel(), options);
  requestAnimationFrame(function frame() {
    if (drag.check()) requestAnimationFrame(frame);
  });
}

/** Starts drags with Space on a focused item. */
export function listenForKeys(zone: SourceZone, el: HTMLElement, createRoute: () => Route): void {
  const signal = zone.life;
  el.addEventListener('focusin', () => prepareRegion(zone), { signal });
  el.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== ' ' || event.repeat || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
        return;
      const e = extendEvent(event, zone.el);
      const focused = event.composedPath()[0] as Element;
      if (activeDrag || zone.isLocked() || !zone.isValidHandleChild(focused)) return;
      const isGrip = zone.handle ? zone.isHandle(e) : zone.itemSelector && e.getTarget(zone.itemSelector, 1);
      const drag = (isGrip || !unshadowed(focused).matches(USES_SPACE)) && Drag.press(zone, e);
      if (!drag) return;
      event.preventDefault();
      steerByKeys(drag, event, createRoute());
    },
    { signal },
  );
}
