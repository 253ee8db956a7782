// Chromium sends the pointer's events to a frame that has a process of its own, as a sandboxed one has, even if the page
// has captured the pointer. So frames let the pointer through for the length of a drag.

import { dragView } from '../drawn/view.ts';

/** Animations that set `pointer-events: none`, so that no attribute of a frame is written. */
let veils: Animation[] = [];

function framesIn(root: ParentNode): Element[] {
  const frames: Element[] = [];
  for (const el of root.querySelectorAll('*')) {
    if (el.shadowRoot) frames.push(...framesIn(el.shadowRoot));
    else if (/^(iframe|object|embed)$/.test(el.localName)) frames.push(el);
  }
  return frames;
}

export function passThroughFrames(until: AbortSignal): void {
  veils = framesIn(dragView.document).flatMap(
    (frame) => frame.animate?.({ pointerEvents: 'none' }, { fill: 'forwards' }) ?? [],
  );
  until.addEventListener('abort', () => {
    for (const veil of veils.splice(0)) veil.cancel();
  });
}

/** Runs a hit test that sees frames again, since a frame may be a target or cover a target. */
export function withFrames<Result>(test: () => Result): Result {
  for (const veil of veils) veil.cancel();
  const result = test();
  for (const veil of veils) veil.finish();
  return result;
}
