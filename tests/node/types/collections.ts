import {
  type Change,
  type Collection,
  collection,
  field,
  list,
  mount,
  type Paged,
  type PageRequest,
  paged,
  type RowSelection,
  type Signal,
  selection,
  sortable,
  subset,
  template,
  windowed,
  writable,
} from 'quoin';

interface Order {
  id: number;
  customer: { name: string };
  total: number;
}
declare const rows: Order[];

const orders = collection(rows, {
  key: 'id',
  version: 'total',
  save: ({ type, key, row, changes }) => [type.length, key.toFixed(), row.total.toFixed(), changes.total?.toFixed()],
  onError: (_, change) => change satisfies Change<Order, number>,
});
orders satisfies Collection<Order, number>;
orders satisfies Signal<Order[]>;
orders.get(1)?.total.toFixed();
orders.update(1, { total: 2 }) satisfies Promise<boolean>;
orders.receive({ removed: [1] });
orders.saving.value.has(1);
field(orders.row(1), 'customer', 'name').value?.trim();
// @ts-expect-error: the key is a number
orders.get('1');
// @ts-expect-error: no such field
orders.update(1, { totl: 2 });
// @ts-expect-error: a row needs all its fields
orders.add({ id: 1 });
// @ts-expect-error: no such key
collection(rows, { key: 'code' });

orders.add({ customer: { name: '' }, total: 1 }) satisfies Promise<Order | false>;
orders.load(Promise.resolve(rows)) satisfies Promise<void>;
orders.receive({ changed: [{ id: 1, total: 2 }] });
// @ts-expect-error: only the key may be left out
orders.add({ id: 1, total: 1 });
for (const version of ['customer.name', (order: Order) => order.total] as const)
  collection(rows, { key: 'id', version, parallel: 2 });
// @ts-expect-error: no such field
collection(rows, { key: 'id', version: 'revision' });

collection(rows, { key: (order) => `${order.id}` }) satisfies Collection<Order, string>;
collection<Order>([], { key: 'id' }).remove(1);

const shown = subset(orders, { orderBy: ['customer.name', { by: (order) => order.total % 2, desc: true }] });
sortable(shown);
list(orders, (order) => order.customer.name);
windowed(shown, template('<p aria-busy="{saving}">{total}</p>'), { marks: { saving: orders.saving } });
// @ts-expect-error: no such field
list(orders, template('{totl}'));

const picked = selection(shown, { canSelect: (order) => order.total > 0 });
picked.rows.value satisfies Order[];
picked.keys.value = new Set([1]);
picked.all.value = true;
selection(rows, { key: 'id' }).active.value?.toFixed();
selection(rows, { key: (order) => order.customer.name, single: true }) satisfies RowSelection<Order, string>;
// @ts-expect-error: no such key
selection(rows, { key: 'code' });
const view = windowed(shown, template('<p aria-selected="{selected}">{total}</p>'), {
  marks: { selected: picked.keys },
});
mount({ role: 'listbox', ref: picked.ref, children: view }, 'app');
view.scrollTo(0, { block: 'nearest' });

const found = paged(orders, async ({ offset, cursor }, abort) => {
  const response = await fetch(`/orders?from=${offset.toFixed()}&after=${cursor?.trim()}`, { signal: abort });
  return { rows: (await response.json()) as Order[], total: response.headers.get('x-total'), cursor: 'next' };
});
found.rows.value[0].total.toFixed();
found.total.value?.toFixed();
found.add({ customer: { name: '' }, total: 1 }) satisfies Promise<Order | false>;
found satisfies Paged<Order>;
mount({ ref: [found.ref, selection(found.rows, { keep: true }).ref, sortable(found.rows, { rank: 'total' })] }, 'app');
paged(orders, ({ cursor }: PageRequest<number>) => ({ rows, cursor: (cursor ?? 0) + 1 }));
// @ts-expect-error: a cursor is text, unless the request's type says otherwise
paged(orders, ({ cursor }) => ({ rows: rows.slice(Number(cursor ?? 0)), cursor: 10 }));
// @ts-expect-error: a page has rows of the collection's type
paged(orders, () => ({ rows: [{ id: 1 }] }));
// @ts-expect-error: a page is not an array
paged(orders, () => rows);
// @ts-expect-error: only a collection takes pages
paged(subset(orders), () => ({ rows }));
// @ts-expect-error: only the key may be left out
found.add({ total: 1 });
// @ts-expect-error: no such field
sortable(orders, { rank: 'position' });

writable(
  () => 1,
  (value) => value.toFixed(),
) satisfies Signal<number>;
