import { extendEvent } from '../../events/helpers.ts';
import type { XY } from '../../support/geometry.ts';
import { ancestry } from '../../support/tree.ts';
import { unshadowed } from '../../support/unshadowed.ts';
import { dragView } from '../drawn/view.ts';
import { type DropTarget, dropTargets } from './drop-zone.ts';
import { withFrames } from './frames.ts';
import type { SourceZone } from './source-zone.ts';
import type { DragZoneEvent } from './types.ts';

/** The targets that would take a drag from `source` now. */
export function targetsFor(source: SourceZone): DropTarget[] {
  const groups = Object.keys(source.groups).filter((name) => source.groups[name]);
  return [...dropTargets].filter(
    (target) =>
      target.isTarget &&
      !target.isLocked() &&
      target.el.isConnected &&
      target.el.ownerDocument === source.el.ownerDocument &&
      groups.some((name) => target.groups[name] === true) &&
      source.mayReach(target),
  );
}

/** The topmost element at a point of the viewport, inside open shadow roots too. */
export function elementAt([x, y]: XY): Element | null {
  return withFrames(() => {
    let el = dragView.document.elementFromPoint(x, y);
    for (let inner: Element | null | undefined; (inner = el?.shadowRoot?.elementFromPoint(x, y)) && inner !== el; )
      el = inner;
    return el;
  });
}

/** The innermost target that the point is really over. Padding is measured now, never ahead. */
export function targetAt(targets: DropTarget[], point: XY): DropTarget | undefined {
  const [x, y] = point;
  const over = ancestry(elementAt(point));
  let best: DropTarget | undefined;
  let bestLevel = Infinity;
  for (const target of targets) {
    let level = over.indexOf(target.el);
    if (target.padding.some(Boolean)) {
      const [top, right, bottom, left] = target.padding;
      const box = target.el.getBoundingClientRect();
      const isWithin = (scale: number): boolean =>
        x >= box.left - left * scale &&
        x <= box.right + right * scale &&
        y >= box.top - top * scale &&
        y <= box.bottom + bottom * scale;
      if (!box.width || !isWithin(1)) continue;
      // For a point in its padding, the target ranks just inside the nearest element that holds both the target and the point.
      if (!isWithin(0)) level = over.findIndex((el) => unshadowed(el).contains(target.el)) - 0.5;
    }
    if (level > -1 && level < bestLevel) {
      best = target;
      bestLevel = level;
    }
  }
  return best;
}

/** An event like `cause`, but aimed at `el` and `point`. It is never dispatched. */
export function aimedEvent(cause: Event, el: Element | null, [clientX, clientY]: XY, root: Element): DragZoneEvent {
  const { altKey, ctrlKey, metaKey, shiftKey, pointerType, pointerId, button, buttons, key } = cause as PointerEvent &
    KeyboardEvent;
  const init = {
    altKey,
    ctrlKey,
    metaKey,
    shiftKey,
    pointerType,
    pointerId,
    button,
    buttons,
    clientX,
    clientY,
    view: dragView,
  };
  const event = Object.defineProperties(new PointerEvent(cause.type, init), {
    target: { value: el },
    key: { value: key },
  });
  return extendEvent(event, root);
}
