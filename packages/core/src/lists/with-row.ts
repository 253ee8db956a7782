import type { QuoinEvent } from '@quoin/dom/events';
import { rowOf } from '../data/row-of.ts';

/** In a nested spec with no tag, TypeScript infers the elements of all tags at once, and no element has that type. */
type OrAnyElement<El> = [El] extends [never] ? HTMLElement : never;

/**
 * Makes a handler that gets the row of its element first. Outside a list's row, it does nothing.
 * @example on: { 'click .remove': withRow((item: Item) => remove(item.id)) }
 */
export function withRow<Row, Native extends Event = Event, El extends Element = HTMLElement>(
  handler: (row: Row, e: QuoinEvent<Native>, el: El | OrAnyElement<NoInfer<El>>) => unknown,
): (e: QuoinEvent<Native>, el: El) => unknown {
  return (e, el) => {
    const row = rowOf(el);
    return row && handler(row.record as Row, e, el);
  };
}
