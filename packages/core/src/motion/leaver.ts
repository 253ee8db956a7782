// A child that has been removed is put back, out of the flow, for as long as it is seen to leave.

import { pieceOf } from '@quoin/dom/pieces';
import { overrideStyle, type Stop, type XY } from '@quoin/dom/support';
import { setFormerRow } from '../data/row-of.ts';
import type { Sighting } from './snapshot.ts';

/** What a leaving element needs to know of its parent. This is measured before any element is written, to avoid extra layouts. */
export interface Ground {
  scale: XY;
  /** From the parent's corner to where `left` and `top` count from, in its own pixels. */
  corner: XY;
}

function overrideAttribute(el: Element, name: string, value?: string): Stop {
  const set = (next?: string | null): void => (next == null ? el.removeAttribute(name) : el.setAttribute(name, next));
  const before = el.getAttribute(name);
  set(value);
  return () => set(before);
}

function forgetRow(node: Node): Stop {
  setFormerRow(node, {});
  return () => setFormerRow(node, undefined);
}

/** Holds an element where it was seen, and cuts the element off from input, forms and lists. Returns the undo. */
export function detain(el: Element, { box, cells }: Sighting, { scale: [x, y], corner }: Ground): Stop {
  const indent = cells?.indent ?? 0;
  const size = (width: number) => ({
    'box-sizing': 'border-box',
    width: `${width}px`,
    'min-width': '0',
    'max-width': 'none',
  });
  const undos = [
    overrideAttribute(el, 'inert', ''),
    overrideStyle(el, {
      position: 'absolute',
      left: `${box.left / x - corner[0] - indent}px`,
      top: `${box.top / y - corner[1]}px`,
      ...size(box.width / x + 2 * indent),
      height: `${box.height / y}px`,
      ...Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side) => [`margin-${side}`, '0'])),
      ...Object.fromEntries(
        ['row', 'column'].flatMap((axis) => [
          [`grid-${axis}-start`, 'auto'],
          [`grid-${axis}-end`, 'auto'],
        ]),
      ),
      ...(cells && { display: 'table', 'table-layout': 'fixed', 'border-spacing': `${cells.spacing}px 0` }),
    }),
    ...(cells?.widths ?? []).flatMap((width, index) =>
      el.children[index] ? overrideStyle(el.children[index], size(width / x)) : [],
    ),
  ];
  for (const part of [el, ...el.querySelectorAll('*')]) {
    if (part === el || pieceOf(part)) undos.push(forgetRow(part));
    // A leaving control would be submitted and validated, and a leaving radio would take the choice from its successor.
    if (/^(input|select|textarea|button)$/.test(part.localName)) {
      undos.push(overrideAttribute(part, 'form', ''), overrideAttribute(part, 'name'));
    }
  }
  return () => {
    for (const undo of undos) undo();
  };
}
