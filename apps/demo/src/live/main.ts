import {
  computed,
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
import { bulk, type Column, searchBox, table, topAt } from '../table.ts';
import { isLoaded, orders, problem, settings, unsaved } from './orders.ts';
import type { Order } from './protocol.ts';
import sources from './sources.ts';
import './live.css';

const search = signal('');
const where = matching(
  search,
  ({ id, customer, status, note }: Order) => `${id} ${customer.name} ${customer.city} ${status} ${note}`,
);
const orderBy = signal(['-total']);
const shown = subset(orders, { where, orderBy });
const picked = selection(shown, { keep: true });

// A sum needs every row, so it follows a clock and the search, and not each change.
const clock = signal(0);
setInterval(() => clock.value++, 1000);
const totals = computed(() => {
  [clock.value, search.value, isLoaded.value];
  const rows = untracked(() => shown.value);
  const sum = rows.reduce((cents, { total }) => cents + Math.round(total * 100), 0) / 100;
  return `${Format.plural(Format.number(rows.length, '0,000'), 'order')}, ${Format.usMoney(sum)} in all`;
});
const saving = () => (orders.saving.value.size ? `. Saving ${Format.number(orders.saving.value.size, '0,000')}…` : '');

const columns: Column[] = [
  ['Order', 'id', 'number', 'width: 72px'],
  ['Customer', 'customer.name', 'wide'],
  ['City', 'customer.city'],
  ['Status', 'status', '', 'width: 110px'],
  ['Total', 'total', 'number'],
  ['Note', 'note', 'wide'],
];
const row: RowTemplate<Order, 'saving' | 'selected' | 'active'> = template(
  `<tr aria-busy="{saving}" aria-selected="{selected}" data-active="{active}">
    <td><input type="checkbox" class="select" $bind="{selected}" aria-label="Select order {id}"></td>
    <th scope="row" class="number">{id}</th>
    <td class="wide">{customer.name}</td>
    <td>{customer.city}</td>
    <td><select class="cell" $bind="{status}" aria-label="Status of order {id}">
      <option>new</option><option>packed</option><option>shipped</option><option>held</option>
    </select></td>
    <td class="number">{total:usMoney}</td>
    <td class="wide"><input class="cell" $bind.lazy="{note}" placeholder="Add a note" aria-label="Note on order {id}"></td>
  </tr>`,
);
const empty = {
  tag: 'tr',
  children: { tag: 'td', colspan: 7, text: () => (isLoaded.value ? 'No order matches.' : 'Loading…') },
};
const marks = { saving: orders.saving, selected: picked.keys, active: picked.active };
const rows = windowed(shown, row, { rowHeight: 37, empty, marks });

const markAs = (status: Order['status']) => (order: Order) => orders.update(order.id, { status });
const above = html`<div class="toolbar">
    ${searchBox(search)}
    <label class="control setting">Feed
      <input type="range" max="2000" step="20" $bind=${field(settings, 'rate')}>
      <span class="rate">${() => Format.number(settings.value.rate, '0,000')} a second</span>
    </label>
    <label class="control setting">Saves are
      <select class="cell" $bind=${field(settings, 'saves')}><option>quick</option><option>slow</option><option>failing</option></select>
    </label>
  </div>
  <div class="above">
    <p class="hint totals">${totals}${saving}</p>
    ${bulk(picked, { 'Mark as shipped': markAs('shipped'), 'Mark as held': markAs('held') })}
  </div>`;

showPage(
  [
    heading(
      'Live',
      '100,000 orders on a feed. Edit a status or a note, and it is saved. Click headings to sort by up to three columns. ' +
        'The server is a stand-in that runs in a worker: its orders are made up, and nothing leaves this page.',
    ),
    above,
    {
      cls: 'panel scroller even',
      ref: topAt(search),
      children: table({ name: 'Orders', columns, orderBy, rows, picked }),
    },
    { cls: 'messages', children: [notice(() => problem.value), unsaved.view] },
  ],
  sources,
);
