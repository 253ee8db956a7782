import {
  batch,
  computed,
  effect,
  Format,
  field,
  html,
  type RowTemplate,
  selection,
  signal,
  subset,
  template,
  untracked,
  windowed,
} from 'quoin';
import { matching } from '../search.ts';
import { heading, notice, showPage } from '../shell.ts';
import { createSorting } from '../sorting.ts';
import { isLoaded, orders, problem, settings } from './orders.ts';
import type { Order } from './protocol.ts';
import sources from './sources.ts';
import '../table.css';
import './live.css';

const search = signal('');
const where = matching(
  search,
  ({ id, customer, status, note }: Order) => `${id} ${customer.name} ${customer.city} ${status} ${note}`,
);
const { orderBy, on, header } = createSorting(signal(['-total']), 3);
const shown = subset(orders, { where, orderBy });
const picked = selection(shown);

// A sum needs every row, so it follows a clock and the search, and not each change.
const clock = signal(0);
setInterval(() => clock.value++, 1000);
const totals = computed(() => {
  [clock.value, search.value, isLoaded.value];
  const rows = untracked(() => shown.value);
  const sum = rows.reduce((cents, { total }) => cents + Math.round(total * 100), 0) / 100;
  return `${Format.number(rows.length, '0,000')} ${rows.length === 1 ? 'order' : 'orders'}, ${Format.usMoney(sum)} in all`;
});

const row: RowTemplate<Order, 'saving' | 'selected' | 'active'> = template(
  `<tr aria-busy="{saving}" aria-selected="{selected}" data-active="{active}">
    <td><input type="checkbox" class="select" $bind="{selected}" aria-label="Select order {id}"></td>
    <th scope="row" class="number">{id}</th>
    <td>{customer.name}</td>
    <td>{customer.city}</td>
    <td><select class="cell" $bind="{status}" aria-label="Status of order {id}">
      <option>new</option><option>packed</option><option>shipped</option><option>held</option>
    </select></td>
    <td class="number">{total:usMoney}</td>
    <td><input class="cell" $bind.lazy="{note}" placeholder="Add a note" aria-label="Note on order {id}"></td>
  </tr>`,
);

const headers = [
  html`<th><input type="checkbox" class="select" aria-label="Select all" $bind=${picked.all} .indeterminate=${picked.some}></th>`,
  [header('id', 'Order', 'number'), header('customer.name', 'Customer'), header('customer.city', 'City')],
  [header('status', 'Status'), header('total', 'Total', 'number'), header('note', 'Note')],
];
const empty = {
  tag: 'tr',
  children: { tag: 'td', colspan: 7, text: () => (isLoaded.value ? 'No order matches.' : 'Loading…') },
};
const marks = { saving: orders.saving, selected: picked.keys, active: picked.active };
const view = windowed(shown, row, { rowHeight: 37, empty, marks });
// A search opens on its first results.
effect(() => {
  search.value;
  view.scrollTo(0);
});

const table = {
  tag: 'table',
  role: 'grid',
  'aria-label': 'Orders',
  ref: picked.ref,
  cls: 'orders',
  on,
  children: [
    { tag: 'thead', children: { tag: 'tr', children: headers } },
    { tag: 'tbody', children: view },
  ],
};

const toolbar = html`<div class="toolbar">
  <input type="search" class="control" placeholder="Search" aria-label="Search" $bind=${search}>
  <label class="control setting">Feed
    <input type="range" max="2000" step="20" $bind=${field(settings, 'rate')}>
    <span class="rate">${() => Format.number(settings.value.rate, '0,000')} a second</span>
  </label>
  <label class="control setting">Saves are
    <select class="cell" $bind=${field(settings, 'saves')}><option>quick</option><option>slow</option><option>failing</option></select>
  </label>
</div>`;

const count = ({ size }: ReadonlySet<unknown>) => Format.number(size, '0,000');
const markAs = (status: Order['status']) => ({
  tag: 'button',
  cls: 'control',
  text: `Mark as ${status}`,
  disabled: () => !picked.keys.value.size,
  on: { click: () => batch(() => picked.rows.value.forEach(({ id }) => void orders.update(id, { status }))) },
});
const actions = {
  role: 'group',
  children: [
    { tag: 'p', cls: 'hint', text: () => (orders.saving.value.size ? `Saving ${count(orders.saving.value)}…` : '') },
    { tag: 'p', cls: 'hint', role: 'status', text: () => `${count(picked.keys.value)} selected` },
    markAs('shipped'),
    markAs('held'),
  ],
};

showPage(
  [
    heading(
      'Live',
      '100,000 orders on a feed. Edit a status or a note, and it is saved. Click headings to sort by up to three columns. ' +
        'The server is a stand-in that runs in a worker: its orders are made up, and nothing leaves this page.',
    ),
    toolbar,
    { cls: 'above', children: [{ tag: 'p', cls: 'hint totals', text: totals }, actions] },
    { cls: 'panel scroller', children: table },
    notice(() => problem.value),
  ],
  sources,
);
