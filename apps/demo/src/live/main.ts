import { computed, Format, field, html, type RowTemplate, signal, subset, template, untracked, windowed } from 'quoin';
import { heading, notice, showPage } from '../shell.ts';
import { createSorting } from '../sorting.ts';
import { isLoaded, orders, problem, settings } from './orders.ts';
import type { Order } from './protocol.ts';
import sources from './sources.ts';
import '../table.css';
import './live.css';

const search = signal('');
const wanted = computed(() => search.value.trim().toLowerCase());
const where = ({ id, customer, status, note }: Order) =>
  !wanted.value || `${id} ${customer.name} ${customer.city} ${status} ${note}`.toLowerCase().includes(wanted.value);
const { orderBy, on, header } = createSorting(['-total'], 3);
const shown = subset(orders, { where, orderBy });

// A sum needs every row, so it follows a clock and the search, and not each change.
const clock = signal(0);
setInterval(() => clock.value++, 1000);
const totals = computed(() => {
  [clock.value, wanted.value, isLoaded.value];
  const rows = untracked(() => shown.value);
  const sum = rows.reduce((cents, { total }) => cents + Math.round(total * 100), 0) / 100;
  return `${Format.number(rows.length, '0,000')} ${rows.length === 1 ? 'order' : 'orders'}, ${Format.usMoney(sum)} in all`;
});

const row: RowTemplate<Order, 'saving'> = template(
  `<tr aria-busy="{saving}">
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
  [header('id', 'Order', 'number'), header('customer.name', 'Customer'), header('customer.city', 'City')],
  [header('status', 'Status'), header('total', 'Total', 'number'), header('note', 'Note')],
];
const empty = {
  tag: 'tr',
  children: { tag: 'td', colspan: 6, text: () => (isLoaded.value ? 'No order matches.' : 'Loading…') },
};
const table = {
  tag: 'table',
  cls: 'orders',
  on,
  children: [
    { tag: 'thead', children: { tag: 'tr', children: headers } },
    { tag: 'tbody', children: windowed(shown, row, { rowHeight: 37, empty, marks: { saving: orders.saving } }) },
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

showPage(
  [
    heading(
      'Live',
      '100,000 orders on a feed. Edit a status or a note, and it is saved. Click headings to sort by up to three columns. ' +
        'The server is a stand-in that runs in a worker: its orders are made up, and nothing leaves this page.',
    ),
    toolbar,
    {
      cls: 'above',
      children: [
        { tag: 'p', cls: 'hint totals', text: totals },
        { tag: 'p', cls: 'hint', text: () => (orders.saving.value.size ? `Saving ${orders.saving.value.size}…` : '') },
      ],
    },
    { tag: 'section', cls: 'panel scroller', tabindex: 0, 'aria-label': 'Orders', children: table },
    notice(() => problem.value),
  ],
  sources,
);
