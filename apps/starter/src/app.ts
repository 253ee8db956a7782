import { component, html, list, type RowTemplate, signal, subset, template, withRow } from 'quoin';
import { addItem, type Item, items, removeItem } from './items.ts';

const row: RowTemplate<Item> = template(`<tr>
  <th scope="row">{name}</th>
  <td>{price:money("EUR")}</td>
  <td><input type="number" min="0" $bind="{stock}" aria-label="Stock of {name}"></td>
  <td><button class="remove" aria-label="Remove {name}">Remove</button></td>
</tr>`);

const NewItem = component(() => {
  const name = signal('');
  const price = signal(0);
  function add(event: Event): void {
    event.preventDefault();
    addItem(name.value, price.value);
    name.value = '';
  }
  return html`<form @submit=${add}>
    <input required placeholder="Name" aria-label="Name" $bind=${name}>
    <input required type="number" min="0" step="0.01" aria-label="Price" $bind=${price}>
    <button>Add</button>
  </form>`;
});

export const App = component(() => {
  const search = signal('');
  const where = (item: Item) => item.name.toLowerCase().includes(search.value.toLowerCase());
  const shown = subset(items, { key: 'id', where, orderBy: 'name' });
  const total = () => items.value.reduce((sum, item) => sum + (item.stock ?? 0), 0);

  return [
    { tag: 'h1', text: 'Stock' },
    { tag: 'input', type: 'search', placeholder: 'Search', 'aria-label': 'Search', bind: search },
    {
      tag: 'table',
      on: { 'click .remove': withRow(removeItem) },
      children: { tag: 'tbody', children: list(shown, row, { key: 'id' }) },
    },
    { tag: 'output', text: () => `${total()} in stock` },
    NewItem(),
  ];
});
