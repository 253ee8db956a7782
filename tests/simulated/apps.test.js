// Runs under jsdom and under happy-dom, with no shim, as an app's own tests would.
import { fireEvent, screen } from '@testing-library/dom';
import { animated, boundary, field, html, list, mount, query, signal, sortable, template, windowed } from 'quoin';
import { examplesIn, recipe, writeExample } from '../support/manual.js';

const onError = vi.fn();
const show = (child) => onTestFinished(mount(child, 'app', { onError }));

beforeEach(() => {
  document.body.innerHTML = '<div id="app"></div>';
});
afterEach(() => expect(onError.mock.calls).toEqual([]));

test("the README's example", async () => {
  const { code } = examplesIn('ts').find(({ name }) => name === 'README-1');
  await import(writeExample(expect.getState().environment, 'readme', code));
  expect(screen.getByRole('listitem').textContent).toContain('$4.50');
  fireEvent.input(screen.getByRole('spinbutton'), { target: { value: '0' } });
  expect(screen.getByRole('listitem').textContent).toContain('sold out');
});

// The recipe for testing an app is a test itself.
await import(writeExample(expect.getState().environment, 'recipe', recipe('Testing an app')));

test('delegated handlers and selectors', () => {
  const log = [];
  const keys = [
    'click .a',
    'click #b',
    'click p > [data-x="a b"]',
    'click [@title=c d]',
    'click .w-1\\/2',
    'click b:last',
  ];
  const on = Object.fromEntries(keys.map((key) => [key, () => log.push(key)]));
  show({ on, children: html`<p><b class="a w-1/2" id="b" data-x="a b" title="c d">go</b></p>` });
  fireEvent.click(screen.getByText('go'));
  expect([log, query('p:contains(go) > .a').length]).toEqual([keys, 1]);
});

test('a form', () => {
  const first = { name: 'a', qty: 1, done: false, size: 1, pick: 2, note: '' };
  const draft = signal(first);
  const [name, qty, done, size, pick, note] = Object.keys(first).map((key) => field(draft, key));
  show(html`<form><input aria-label="name" $bind=${name}><input type="number" $bind=${qty}>
    <input type="checkbox" $bind=${done}><textarea aria-label="note" $bind=${note}></textarea>
    ${[1, 2].map((value) => html`<input type="radio" name="size" value=${value} $bind=${size}>`)}
    <select $bind=${pick}>${list([1, 2], template('<option value="{.}">{.}</option>'))}</select></form>`);
  expect(screen.getByRole('combobox').value).toBe('2');
  fireEvent.input(screen.getByLabelText('name'), { target: { value: 'b' } });
  fireEvent.change(screen.getByLabelText('note'), { target: { value: 'c' } });
  fireEvent.input(screen.getByRole('spinbutton'), { target: { value: '3' } });
  fireEvent.click(screen.getByRole('checkbox'));
  fireEvent.click(screen.getAllByRole('radio')[1]);
  fireEvent.change(screen.getByRole('combobox'), { target: { value: '1' } });
  expect(draft.value).toEqual({ name: 'b', qty: 3, done: true, size: 2, pick: 1, note: 'c' });
  document.querySelector('form').reset();
  expect([draft.value, screen.getByLabelText('name').value]).toEqual([first, 'a']);
});

test('a bound input in a boundary', () => {
  const name = signal('a');
  show(boundary({ tag: 'input', bind: name }, (error) => `${error}`));
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'b' } });
  expect(name.value).toBe('b');
});

test('editable table rows, in a sortable list', () => {
  const rows = signal([{ id: 1, name: 'Tea', done: false }]);
  const row = template('<tr><td>{name}</td><td><input $bind="{name}"><input type="checkbox" $bind="{done}"></td></tr>');
  show({
    tag: 'table',
    children: { tag: 'tbody', ref: [sortable(rows), animated()], children: list(rows, row, { key: 'id' }) },
  });
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'Cup' } });
  fireEvent.click(screen.getByRole('checkbox'));
  expect([rows.value, screen.getAllByRole('cell')[0].textContent]).toEqual([
    [{ id: 1, name: 'Cup', done: true }],
    'Cup',
  ]);
});

test('windowed shows a screenful, follows the data, and scrolls to a row', () => {
  const rows = signal(Array.from({ length: 10_000 }, (_, id) => ({ id })));
  const view = windowed(rows, template('<li>Row {id}</li>'), { key: 'id' });
  show({ tag: 'ul', children: view });
  const shown = () => screen.getAllByRole('listitem').map((el) => el.textContent);
  expect([shown()[0], shown().length]).toEqual(['Row 0', Math.ceil(innerHeight / 32)]);
  view.scrollTo(5000);
  expect(shown()[0]).toBe('Row 5000');
  rows.value = rows.value.slice(0, 2);
  expect(shown()).toEqual(['Row 0', 'Row 1']);
});
