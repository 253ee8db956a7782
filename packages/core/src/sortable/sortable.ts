import { activeDrag } from '@quoin/dom/drag';
import type { Ref } from '@quoin/dom/specs';
import { entryOf, isWritable, runOwned, unexpected } from '@quoin/dom/support';
import type { RowsSignal } from './move-record.ts';
import type { SortableOptions } from './options.ts';
import { SortSource } from './source.ts';
import { SortTarget } from './target.ts';

const sources = new WeakMap<Element, SortSource>();
let loneLists = 0;

/**
 * A `ref` for the element that holds a `list` of `rows`. A drop writes the new order to the signal.
 * @example { tag: 'ul', ref: sortable(cards, { group: 'board' }), children: list(cards, card, { key: 'id' }) }
 */
export function sortable<Row>(rows: RowsSignal<Row>, options: SortableOptions<NoInfer<Row>> = {}): Ref {
  if (!isWritable(rows)) throw unexpected('a signal that can be written, for sortable', rows);
  const { delay = 350 } = options;
  if (!(Number.isFinite(delay) && delay >= 0)) throw unexpected('a delay in milliseconds', delay);
  if (typeof (options.rank ?? '') !== 'string') throw unexpected('the name of a field as the rank', options.rank);
  return (el) => {
    // The zones outlive this ref if a fragment runs again in mid-drag, and brings another in its place.
    const source = entryOf(sources, el, () =>
      runOwned(undefined, () => {
        const ddGroup = `quoin-sortable-${++loneLists}`;
        return new SortSource(el, {
          ddGroup,
          containerScroll: true,
          scroll: true,
          home: new SortTarget(el, { ddGroup }),
        });
      }),
    );
    const target = source.home;
    const claim = { ...options } as SortableOptions;
    const groups = { [options.group ?? source.ddGroup]: true };
    Object.assign(source, { groups, handle: options.handle, messages: options.messages, clickTimeThresh: delay });
    Object.assign(target, { groups, rows, options: claim });

    const destroy = (): void => {
      if (target.options !== claim) return;
      sources.delete(el);
      source.destroy();
      target.destroy();
    };
    return () => (activeDrag ? queueMicrotask(destroy) : destroy());
  };
}
