import { type Child, type EventMap, signal } from 'quoin';

/** Headings that sort a table at a click, and the `orderBy` that they set. */
export function createSorting(initial?: string) {
  const orderBy = signal(initial);

  const on: EventMap = {
    'click .sort': (_, { dataset: { field } }) => (orderBy.value = orderBy.value === field ? `-${field}` : field),
  };

  function header(field: string, text: string | (() => string), cls?: string): Child {
    const state = () => (orderBy.value === field ? 'ascending' : orderBy.value === `-${field}` ? 'descending' : null);
    const button = { tag: 'button', cls: 'sort quiet', 'data-field': field, text };
    return { tag: 'th', scope: 'col', cls, 'aria-sort': state, children: button };
  }

  return { orderBy, on, header };
}
