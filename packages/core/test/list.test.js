import { fireEvent, getAllByRole } from '@testing-library/dom';
import { getRecord, list, mount, signal, template } from '../src/index.ts';

test('a list follows its rows, and a delegated handler finds its record', () => {
  const rows = signal([
    { id: 1, name: 'Tea', price: 4.5 },
    { id: 2, name: '<Cup>', price: 6 },
  ]);
  const row = template('<tr><td title="{name}">{name}</td><td><price:usMoney> <button>Remove</button></td></tr>');
  const on = { 'click button': (_, el) => (rows.value = rows.value.filter((item) => item !== getRecord(el))) };
  mount({ tag: 'table', on, children: { tag: 'tbody', children: list(rows, row, { key: 'id' }) } }, document.body);
  rows.value = rows.value.toReversed();
  expect(document.body.textContent).toBe('<Cup>$6.00 RemoveTea$4.50 Remove');
  fireEvent.click(getAllByRole(document.body, 'button')[0]);
  expect(document.querySelector('td').title).toBe('Tea');
});
