import { computed, list, signal, Template, template, windowed } from 'quoin';

interface Item {
  id: number;
  name: string;
  price: number;
  note?: string;
  owner: { city: string } | null;
  tags: { label: string }[];
}
declare const item: Item;
declare const source: string;

const row = template('<td title="{note}">{name:ellipsis(9, true)}</td><td><price:usMoney> {owner.city:this.fn}</td>');
row.apply(item);
row.render(signal(item));
row.apply({ name: signal('a'), price: 1, note: null, owner: signal({ city: 'x' }), extra: true });
row.apply(JSON.parse('{}'));
row.apply({} as Record<string, unknown>);
row.fn = (city: string) => city;
list([item], row, { key: 'id' });
list(
  computed(() => [item]),
  row,
  { key: (each) => each.id },
);
list([], row);
list(null, row);
windowed(() => [item], row, { rowHeight: 20 }).scrollTo(1);
list(signal([item]), (each, index) => each.name + index());
// @ts-expect-error: no price
row.apply({ name: 'a', note: '', owner: null });
// @ts-expect-error: the owner has no city
row.render({ ...item, owner: { town: 'x' } });
// @ts-expect-error: no name
row.append('host', { price: 1, note: '', owner: null });
// @ts-expect-error: these rows have only an id
list(signal([{ id: 1 }]), row);
// @ts-expect-error: these rows have only an id
windowed([{ id: 1 }], row);
// @ts-expect-error: no such key
list([item], row, { key: 'code' });
// @ts-expect-error: no such field
list([item], (each) => each.code);
// @ts-expect-error: the class form is checked too
new Template('{a}').apply({ b: 1 });

const loop = template('<tpl for="tags">{#}{label}{parent.name}<tpl if="label">{.}</tpl></tpl>{id}');
loop.apply(item);
// @ts-expect-error: the tags have no label
loop.apply({ ...item, tags: [{ text: 'x' }] });
// @ts-expect-error: no id after the loop
loop.apply({ name: '', tags: [] });

const odd = template("{['US Gross']} {größe}");
odd.apply({ 'US Gross': 1, größe: 2 });
// @ts-expect-error: no größe
odd.apply({ 'US Gross': 1 });
// @ts-expect-error: no US Gross
odd.apply({ größe: 1 });

// None of these is a field, or one that the types can follow.
template(
  '<style>a{color:red}</style><script>if(a){b}</script>{"a":1}{ a }{a:1}{a:b;}<dc:title>x</dc:title><a:b/>',
).apply({});
template('<tpl for=\'tags\'>{label}</tpl><tpl  for="tags">{label}</tpl>{constructor}').apply({ tags: [] });
template('{0} <1:trim>').apply(['a', 'b']);
template('{.}{length}').apply('text');
template(source).apply({ anything: 1 });
new Template('<b>', '{x}', '</b>', { fn() {} }).apply({});

export function generic<Row extends { name: string }, Any>(rows: Row[], other: Any) {
  const named = template('{name}');
  return [named.apply(rows[0]), list(rows, named), template(source).apply(other), list([other], (each) => `${each}`)];
}

export const general: Template = row;

const picked = signal<number | null>(null);
const markedRow = template('<tr aria-selected="{picked}">{id}</tr>');
list(signal([{ id: 1 }]), markedRow, { key: 'id', marks: { picked } });
windowed([{ id: 1 }], markedRow, { marks: { picked: () => new Set([1]) } });
list([{ id: 1 }], (each, _, marks) => marks.picked && each.id, { marks: { picked } });
// @ts-expect-error: neither a field nor a mark
list([{ id: 1 }], markedRow, { marks: { chosen: picked } });
// @ts-expect-error: no such mark
list([{ id: 1 }], (_, __, marks) => marks.chosen, { marks: { picked } });
