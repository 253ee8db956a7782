// Each "at" gives the code at which an error must start, and some of its text.
import {
  type Child,
  component,
  list,
  mount,
  type RowTemplate,
  signal,
  subset,
  template,
  windowed,
  withRow,
} from 'quoin';

interface Row {
  id: number;
  note?: string;
  title: string;
}
const rows = signal<Row[]>([]);
const typo = template('{note}{titel}');
const withMembers = template('{titel:this.bold}', { bold: String });

list(rows, typo); // at rows - "lacks the field": "titel"
list(rows.value, typo); // at rows - "lacks the field": "titel"
windowed(rows, withMembers); // at rows - "lacks the field": "titel"
typo.render(rows.value[0]); // at rows - "lacks the field": "titel"

subset(rows, { orderBy: (row: Row) => row.id }); // at orderBy - for a function of the row, write { by }

const date = new Date();
mount({ children: [{ tag: 'p', children: ['a', { children: date }] }] }, 'app'); // at children: date - 'Date' is not assignable to type 'Child'
mount([{ children: ['a', [date]] }], 'app'); // at date - 'Date' is not assignable to type 'Child'
export const child: Child = { children: { children: [null, { cls: 5 }] } }; // at cls - 'number' is not assignable
mount([{ tag: 'a', children: [{ tag: 'my-b', cls: 5 }] }], 'app'); // at cls - 'number' is not assignable
mount([{ tag: 'a', href: '/', on: { click: 5 } }], 'app'); // at click - 'number' is not assignable
component(() => ({ children: [{ children: [fetch('/')] }] })); // at fetch - 'Promise<Response>' is not assignable

mount({ tag: 'div', on: { input: (_, el) => el.value } }, 'app'); // at value - 'HTMLDivElement'
mount({ on: { 'click .row': (_, el) => el.value } }, 'app'); // at value - 'HTMLElement'
mount({ on: { click: withRow((row: Row) => row.titel) } }, 'app'); // at titel - does not exist on type 'Row'

export const a: RowTemplate<Row> = template('{titel}'); // at '{ - "lacks the field": "titel"
export const b: RowTemplate<Row> = template('{id:this.f}', { f: (id) => id.trim() }); // at trim - on type 'number'
list([{ id: 1 }], a); // at a) - 'title' is missing
a.render({ id: 1 }); // at { - Readable<Row>
