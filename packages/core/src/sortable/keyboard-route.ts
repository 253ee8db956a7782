import { type KeyStop, type Route, targetsFor } from '@quoin/dom/drag';
import { inDocumentOrder } from '@quoin/dom/support';
import { elementOf } from '../lists/row-geometry.ts';
import { type Gap, Layout } from './layout.ts';
import type { SortSource, SortTarget } from './zones.ts';

/** Arrows along a list move one place. Those across it go to the next list, or the next line of a lone grid. */
export function routeThroughLists(source: SortSource): Route {
  function stopAt(dropTarget: SortTarget, wanted: number): KeyStop {
    const { list, records } = new Layout(dropTarget.el);
    const home = dropTarget === source.target ? source.position : undefined;
    // In another list, the row would be one more.
    const count = records.length + (home === undefined ? 1 : 0);
    const place = Math.max(Math.min(wanted, count - 1), 0);
    const position = Math.max(Math.min(place, records.length - 1), 0);
    const gap: Gap = { position, isAfter: place > (home ?? position) };
    list?.reveal(position);
    source.keyboardGap = gap;
    const el = elementOf(new Layout(dropTarget.el).rowAt(position)) ?? dropTarget.el;
    return { dropTarget, el, label: dropTarget.label, position: place + 1, count };
  }

  return (key, from) => {
    if (!key || !from) return stopAt(source.target, source.position);
    const target = from.dropTarget as SortTarget;
    const layout = new Layout(target.el);
    const isSideways = /Left|Right/.test(key);
    const step = /Down|Right/.test(key) !== (isSideways && layout.isRightToLeft) ? 1 : -1;
    const place = from.position - 1;
    if (isSideways === layout.isHorizontal) return stopAt(target, place + step);

    const lists = (targetsFor(source) as SortTarget[])
      .filter(({ el }) => el.getClientRects().length)
      .sort((a, b) => inDocumentOrder(a.el, b.el));
    const next = lists[lists.indexOf(target) + step];
    if (next) return stopAt(next, place);
    const nextLine = place + step * layout.columns;
    return layout.isHorizontal && !lists[1] && nextLine >= 0 && nextLine < from.count
      ? stopAt(target, nextLine)
      : undefined;
  };
}
