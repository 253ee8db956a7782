// Rows that are alike take short cuts. None of them may show.
import { useBrowser } from '../support/browser.js';

const { inPage } = useBrowser();

inPage('through any changes, rows of specs are as those of a fragment, in the same nodes', () => {
  const text = fc.constantFrom('a', 'bb', '<i>', 7, '', null);
  const record = fc.record({
    label: text,
    note: text,
    cls: fc.constantFrom('on', 'on', false, undefined, { a: true }),
    href: fc.constantFrom('/a', '/b', 'javascript:a', null),
    key: fc.constantFrom('same', 'same', 'same', 'other'),
    extra: fc.constantFrom(0, 0, 0, 0, 1, 2, 3),
  });
  const view = ({ label, note, cls, href, key, extra }) => ({
    tag: 'li',
    key,
    cls,
    children: [
      { tag: 'a', href, style: { color: cls ? 'red' : 'blue' }, text: label },
      [note, { tag: 'b', on: extra === 1 ? { click() {} } : undefined }, '!'],
      extra === 2 && { tag: 'i' },
      { tag: 'svg', children: { tag: 'circle', r: extra === 3 ? () => 2 : 1 } },
    ],
  });
  const plain = { label: 'a', note: 'a', cls: 'on', href: '/a', key: 'same', extra: 0 };
  const change = fc.tuple(fc.nat(2), fc.subarray(Object.keys(plain), { maxLength: 2 }), record);
  fc.assert(
    fc.property(fc.array(change, { maxLength: 12 }), (changes) => {
      const rows = signal(range(3, (id) => ({ ...plain, id })));
      const asFragments = range(3, (index) => () => view(rows.value[index]));
      const unmount = mount(
        [
          { id: 'listed', children: list(rows, view, { key: 'id' }) },
          { id: 'plain', children: asFragments },
        ],
        host,
      );
      for (const [id, names, values] of changes) {
        const before = ['#listed *', '#plain *'].map($$);
        const changed = Object.fromEntries(names.map((name) => [name, values[name]]));
        rows.value = rows.value.with(id, { ...rows.value[id], ...changed });
        expect(shapeOf($('#listed'))).toEqual(shapeOf($('#plain')));
        const [listed, kept] = before.map((nodes) => nodes.map((node) => node.isConnected));
        expect(listed).toEqual(kept);
        expect($$('#listed b').map(getRecord)).toEqual(rows.value);
      }
      unmount();
    }),
  );
});

inPage('a row of specs shows a new text, whatever has been done to the old one', () => {
  const harms = [
    (el) => el.normalize(),
    (el) => el.firstChild.replaceWith(Object.assign(document.createElement('font'), { textContent: 'un' })),
    (el) => (el.firstChild.data = 'uno'),
  ];
  for (const harm of harms) {
    const rows = signal(range(3, (id) => ({ id, word: 'one' })));
    mount(
      list(rows, ({ word }) => ({ tag: 'p', children: [word, ' left'] }), { key: 'id' }),
      host,
    );
    const shown = $$('p');
    shown.forEach(harm);
    rows.value = rows.value.map(({ id }) => ({ id, word: 'two' }));
    expect(host.innerHTML).toBe('<p>two left</p>'.repeat(3));
    expect($$('p')).toEqual(shown);
  }
});

inPage('a bad spec leaves its row as it was, and rows in an svg are drawn', () => {
  const rows = signal(range(3, (id) => ({ id, tag: 'text' })));
  mount({ tag: 'svg', children: list(rows, ({ id, tag }) => ({ tag, text: id }), { key: 'id' }) }, host);
  expect($$('text').map((el) => el instanceof SVGTextElement)).toEqual([true, true, true]);
  rows.value = rows.value.with(2, { id: 2, tag: 'no good' });
  expect(takeErrors()).toEqual([expect.stringContaining('a valid tag name')]);
  expect(texts('text')).toEqual(['0', '1', '2']);
});

inPage('a row of html keeps its nodes as it gains or loses a signal, whose changes do not run its view', () => {
  let runs = 0;
  const clicks = [];
  const view = ({ id, label }) => runs++ >= 0 && html`<button @click=${() => clicks.push(id)}>${label}</button>`;
  const rows = signal([{ id: 1, label: 'plain' }]);
  mount(list(rows, view, { key: 'id' }), host);
  const button = $('button');
  button.focus();
  const live = watchedSignal('live');
  for (const label of ['other', live, () => live.value, 'plain again']) {
    rows.value = [{ id: 1, label }];
    const before = runs;
    live.value += '!';
    expect([runs, live.isWatched]).toEqual([before, typeof label !== 'string']);
    expect(button.textContent).toBe(typeof label === 'string' ? label : live.value);
    expect([document.activeElement, getRecord(button).label]).toEqual([button, label]);
    button.click();
  }
  expect(clicks).toEqual([1, 1, 1, 1]);
});

inPage('a row may go from html to specs and back', () => {
  const views = [
    () => html`<p>a</p>`,
    () => html`<i>b</i><i>c</i>`,
    () => ({ tag: 'p', text: 'd' }),
    () => ({ tag: 'p', text: 'e' }),
    () => html``,
    () => [html`<p>a</p>`, 'f'],
    () => null,
  ];
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(views.length - 1), { maxLength: 3 }), { maxLength: 6 }), (states) => {
      const rows = signal([]);
      const shown = list(rows, ({ kind }) => views[kind](), { key: 'id' });
      const unmount = mount(shown, host);
      for (const kinds of states) {
        rows.value = kinds.map((kind, id) => ({ id, kind }));
        expect(host.innerHTML).toBe(renderToString(shown));
      }
      unmount();
    }),
  );
});

inPage('a field that only marked rows show is read again with each array', () => {
  const rows = signal(range(3, (id) => ({ id, name: 'old' })));
  const open = signal(null);
  const row = template('<p title="<tpl if="open">{name}</tpl>">{id}</p>');
  mount(list(rows, row, { key: 'id', marks: { open } }), host);
  rows.value = [...rows.value];
  open.value = 1;
  rows.value[1].name = 'new';
  rows.value = [...rows.value];
  expect($$('p').map(({ title }) => title)).toEqual(['', 'new', '']);
});

inPage('a signal behind a getter is followed, however often the mark that shows it has moved', () => {
  const name = signal(0);
  const user = Object.defineProperty({}, 'name', { get: () => name.value });
  const row = template('<p><tpl if="open">{user.name}</tpl></p>');
  for (const moves of [1, 200]) {
    const open = signal(null);
    const rows = range(300, (id) => ({ id, user }));
    mount(list(rows, row, { key: 'id', marks: { open } }), host);
    for (let move = 0; move < moves; move++) open.value = move;
    name.value++;
    expect(host.textContent).toBe(`${name.value}`);
  }
});

inPage('a row whose key is edited gets the marks of its new key', () => {
  const rows = signal([{ code: 'a' }]);
  const row = template('<p class="<tpl if="taken">taken</tpl>"><input $bind="{code}"></p>');
  mount(list(rows, row, { key: 'code', marks: { taken: 'b' } }), host);
  const input = $('input');
  dom.fireEvent.input(input, { target: { value: 'b' } });
  expect([$('input'), $('p').className]).toEqual([input, 'taken']);
});

inPage('a new row has its attributes in the order of its spec, whichever the first row lacks', () => {
  const rows = range(8, (bits) => ({
    title: bits & 1 ? 'a' : null,
    lang: bits & 2 ? 'en' : null,
    dir: bits & 4 ? 'ltr' : null,
  }));
  for (const each of [rows, rows.toReversed()]) {
    const shown = list(each, (spec) => spec);
    mount(shown, host);
    expect(host.innerHTML).toBe(renderToString(shown));
  }
});

inPage('the rules hold for a row that is like the first: text stays text, and a URL cannot run script', () => {
  const rows = [
    { tag: 'a', href: '/a', children: { tag: 'b' } },
    { tag: 'a', href: 'javascript:a', children: { tag: 'b' } },
    { tag: 'a', href: '/a', text: { tag: 'b' } },
    { tag: 'a', href: '/a', children: { tag: 'b' }, text: 'x' },
    { tag: 'a', href: '/a', children: { tag: 'b', text: false } },
    { tag: 'a', href: '/a', children: { tag: 'b', html: 'x' } },
  ];
  const shown = list(rows, (spec) => spec);
  mount(shown, host);
  expect(host.innerHTML).toBe(renderToString(shown));
  expect([$$('b').length, $$('a')[1].href]).toEqual([5, 'about:invalid']);
});

inPage('what a custom element in a plain row starts outlasts a move of a mark, and ends with the list', () => {
  const [picked, text] = [signal(0), watchedSignal('a')];
  customElements.define(
    'x-island',
    class extends HTMLElement {
      connectedCallback() {
        mount(text, this);
      }
    },
  );
  const unmount = mount(
    list(range(2), template('<x-island aria-selected="{picked}"></x-island>'), { marks: { picked } }),
    host,
  );
  picked.value = 1;
  text.value = 'b';
  expect(host.textContent).toBe('bb');
  unmount();
  expect(text.isWatched).toBe(false);
});
