import type { DragZone } from '@quoin/dom';
import { type KeyStop, type Route, targetsFor } from '@quoin/dom/drag';
import { inDocumentOrder } from '@quoin/dom/support';
import { elementOf } from '../lists/row-geometry.ts';
import { type Axis, middleOf } from './flow.ts';
import type { Gap, Layout } from './layout.ts';
import type { Carrier, SortTarget } from './target.ts';

/** The number of places from a row to the nearest row in the next line of a grid or, with a `step` of -1, in the previous line. */
function stepsToLine({ flow }: Layout, index: number, step: number): number | undefined {
  const { lines, boxes, axis } = flow;
  const line = lines[lines.findIndex(({ last }) => last >= index) + step];
  if (!line || index < 0) return undefined;
  const away = (other: number): number => Math.abs(middleOf(boxes[other], axis) - middleOf(boxes[index], axis));
  let nearest = line.first;
  for (let other = line.first; other <= line.last; other++) if (away(other) < away(nearest)) nearest = other;
  return nearest - index;
}

/** Arrows along a list move one place. Those across it go to the next list, or the next line of a lone grid. */
export function routeThroughLists(source: DragZone & Carrier): Route {
  /** A place is a position that does not count hidden rows. */
  function stopAt(dropTarget: SortTarget, wanted: number): KeyStop {
    const { carried } = source;
    let layout = dropTarget.layoutFor(carried);
    const home = dropTarget === source.home ? layout.placeOf(carried.position) : undefined;
    const rowCount = layout.placeOf(layout.count);
    // In another list, the row would be one more.
    const count = rowCount + (home === undefined ? 1 : 0);
    const place = Math.max(Math.min(wanted, count - 1), 0);
    const beside = Math.max(Math.min(place, rowCount - 1), 0);
    const gap: Gap = { position: layout.positionAt(beside), isAfter: place > (home ?? beside) };
    layout.list?.reveal?.(gap.position);
    layout = dropTarget.layoutFor(carried);
    carried.keyboardGap = gap;
    const el = elementOf(layout.rows[layout.indexAt(gap.position)]) ?? dropTarget.el;
    const isRefused = dropTarget.refuses(source, layout, gap);
    return { dropTarget, el, label: dropTarget.label, position: place + 1, count, isRefused };
  }

  return (key, from) => {
    const { carried, home } = source;
    if (!key || !from) return stopAt(home, home.layoutFor(carried).placeOf(carried.position));
    const target = from.dropTarget as SortTarget;
    const layout = target.layoutFor(carried);
    const axis: Axis = /Left|Right/.test(key) ? 0 : 1;
    const step = (/Down|Right/.test(key) ? 1 : -1) * layout.flow.signs[axis];
    const place = from.position - 1;
    if (axis === layout.flow.axis) return stopAt(target, place + step);

    const lists = (targetsFor(source) as SortTarget[])
      .filter(({ el }) => el.getClientRects().length)
      .sort((a, b) => inDocumentOrder(a.el, b.el));
    const next = lists[lists.indexOf(target) + step];
    if (next) return stopAt(next, place);
    const steps = lists[1] ? undefined : stepsToLine(layout, layout.indexAt(layout.positionAt(place)), step);
    return steps ? stopAt(target, place + steps) : undefined;
  };
}
