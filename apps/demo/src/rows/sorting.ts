import { type Child, type EventMap, signal } from 'quoin';

const collator = new Intl.Collator(undefined, { numeric: true });

function compare(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a ?? ''}`, `${b ?? ''}`);
}

/** The state of a table that sorts by a click on a heading, and the parts that go with it. */
export function createSorting(initial?: string) {
  const order = signal({ field: initial, direction: 1 });

  const on: EventMap = {
    'click .sort'(_, button) {
      const { field } = button.dataset;
      order.value = { field, direction: field === order.value.field ? -order.value.direction : 1 };
    },
  };

  function header(field: string, text: string, cls?: string): Child {
    const state = () => order.value.field === field && (order.value.direction > 0 ? 'ascending' : 'descending');
    const button = { tag: 'button', cls: 'sort quiet', 'data-field': field, text };
    return { tag: 'th', scope: 'col', cls, 'aria-sort': () => state() || null, children: button };
  }

  function sorted<Row extends object>(rows: Row[]): Row[] {
    const { field, direction } = order.value;
    return field ? rows.toSorted((a, b) => direction * compare(a[field as keyof Row], b[field as keyof Row])) : rows;
  }

  return { on, header, sorted };
}
