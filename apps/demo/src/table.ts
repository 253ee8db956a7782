import { type Child, type EventMap, type Signal, signal } from 'quoin';

/** Headings that sort a table at a click, by setting `orderBy`. The last `depth` columns that were clicked all count. */
export function createSorting(orderBy: Signal<string[]> = signal([]), depth = 1) {
  const placeOf = (field: string) => orderBy.value.findIndex((entry) => entry.replace(/^-/, '') === field);

  function sortBy(field: string): void {
    const others = orderBy.value.filter((_, place) => place !== placeOf(field));
    orderBy.value = [orderBy.value[0] === field ? `-${field}` : field, ...others].slice(0, depth);
  }

  const on: EventMap = { 'click .sort': (_, { dataset }) => sortBy(dataset.field as string) };

  function header(field: string, text: string | (() => string), cls?: string): Child {
    const direction = () => (orderBy.value[placeOf(field)] === field ? 'ascending' : 'descending');
    const arrow = () =>
      placeOf(field) < 0 ? null : `${direction() === 'ascending' ? '↑' : '↓'}${depth > 1 ? placeOf(field) + 1 : ''}`;
    const button = { tag: 'button', cls: 'sort quiet', 'data-field': field, 'data-arrow': arrow, text };
    // ARIA has room for one sorted column.
    return { tag: 'th', scope: 'col', cls, 'aria-sort': () => (placeOf(field) ? null : direction()), children: button };
  }

  return { orderBy, on, header };
}
