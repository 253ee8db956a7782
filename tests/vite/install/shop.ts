import { component, computed, getRecord, list, mount, signal, template } from 'quoin';

interface Item {
  id: number;
  name: string;
  price: number;
  stock: number;
}

const items: Item[] = [
  { id: 1, name: 'Tea', price: 4.5, stock: 3 },
  { id: 2, name: 'Teapot', price: 1280, stock: 0 },
  { id: 3, name: 'Cup', price: 6, stock: 1 },
];

const row = template(
  '<tr><td>{name:ellipsis(30)}</td><td><price:usMoney></td><td>{stock:this.level}</td>' +
    '<td><button class="remove">Remove</button></td></tr>',
  { level: (stock: number) => (stock ? `${stock} left` : 'sold out') },
);

const Shop = component(({ items }: { items: Item[] }) => {
  const rows = signal(items);
  const search = signal('');
  const shown = computed(() => rows.value.filter((item) => item.name.includes(search.value)));
  const remove = (_: Event, el: Element) => (rows.value = rows.value.filter((item) => item !== getRecord(el)));
  return {
    on: { 'click .remove': remove },
    children: [
      { tag: 'input', type: 'search', 'aria-label': 'Search', bind: search },
      { tag: 'p', text: () => `${shown.value.length} items` },
      { tag: 'table', children: { tag: 'tbody', children: list(shown, row, { key: 'id' }) } },
    ],
  };
});

mount(Shop({ items }), 'app');
