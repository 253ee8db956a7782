// A collection in the page: lists, edits, drags, motion and hydration.
import { fileURLToPath } from 'node:url';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const tab = useBrowser({
  route: ({ pathname }) =>
    /^\/(history|subset)\.js$/.test(pathname)
      ? bundle(fileURLToPath(new URL(`../programs/saving${pathname}`, import.meta.url)))
      : undefined,
});
const { run, press, inPage, drag, pointOf } = tab;

const type = (text) => tab.page.keyboard.type(text);

beforeEach(() =>
  run(() => {
    globalThis.rowsOf = (ids) => [...ids].map((id) => ({ id, name: id }));
    globalThis.saves = [];
    globalThis.save = (change) => new Promise((resolve, reject) => saves.push({ ...change, resolve, reject }));
    globalThis.sent = () => saves.map(({ type, key, changes }) => [type, key, changes]);
    globalThis.viewOf = (kind, rows) =>
      kind === 'template'
        ? template('<p data-id="{id}" data-busy="{saving}"><input $bind.lazy="{name}"></p>')
        : (row, index, marks) =>
            html`<p data-id=${row.id} data-busy=${marks.saving}><input $bind.lazy=${field(rows, index(), 'name')}></p>`;
  }),
);

describe.each([
  ['list', 'template'],
  ['list', 'function'],
  ['windowed', 'template'],
  ['windowed', 'function'],
])('%s with a %s', (maker, kind) => {
  const show = (options) =>
    run(
      (maker, kind, { isHydrated, hasOwnKey } = {}) => {
        globalThis.rows = collection(rowsOf('ace'), { key: 'id', save, onError: () => {} });
        const shown = subset(rows, { orderBy: 'name' });
        const key = hasOwnKey ? (row) => row.id : undefined;
        const page = () => globalThis[maker](shown, viewOf(kind, shown), { key, marks: { saving: rows.saving } });
        if (isHydrated) host.innerHTML = renderToString(page());
        if (isHydrated) $('input').value = 'early';
        globalThis.server = $$('p');
        (isHydrated ? hydrate : mount)(page(), host);
        globalThis.look = () =>
          $$('p')
            .map(({ dataset, firstChild }) => `${dataset.id}:${firstChild.value}${dataset.busy === 'true' ? '*' : ''}`)
            .join(' ');
      },
      maker,
      kind,
      options ?? {},
    );
  const look = () => run(() => sleep(0).then(look));

  test('an edit is saved, marks its row, and is taken back if that fails', async () => {
    await show();
    await tab.page.focus('[data-id=a] input');
    await press('Home');
    await type('d');
    await run(() => rows.receive({ rows: rowsOf('b'), removed: ['e'] }));
    await press('Enter');
    expect([await look(), await run(() => sent())]).toEqual(['b:b c:c a:da*', [['update', 'a', { name: 'da' }]]]);
    await run(() => saves[0].reject());
    expect(await look()).toBe('a:a b:b c:c');
  });

  test.each([
    ['alone', {}],
    ['after its feed', { isFed: true }],
    ['under a key function of the list', { hasOwnKey: true }],
  ])("a row that takes the server's key keeps its nodes, focus and typing: %s", async (_, options) => {
    await show(options);
    await run(() => void rows.add({ id: 'new', name: 'd' }));
    await tab.page.focus('[data-id=new] input');
    await press('End');
    await type('1');
    await run(({ isFed }) => {
      globalThis.input = document.activeElement;
      if (isFed) rows.receive({ rows: [{ id: 'b', name: 'b' }] });
      saves[0].resolve({ id: 'b', name: 'd' });
    }, options);
    expect(await look()).toBe('a:a c:c b:d1 e:e');
    expect(await run(() => input === document.activeElement)).toBe(true);
    await type('2');
    await press('Enter');
    expect(await run(() => sent()[1])).toEqual(['update', 'b', { name: 'd12' }]);
  });

  test("keys that come after the server's key go to the row that the user had clicked into", async () => {
    await show();
    await run(() => void rows.add({ id: 't', name: 'd' }));
    await tab.page.click('[data-id=t] input');
    await run(() => saves[0].resolve({ id: 9 }) ?? sleep(0).then(() => void rows.add({ id: 't', name: 'f' })));
    await press('End', '1', 'Enter');
    expect([await look(), await run(() => sent()[2])]).toEqual([
      'a:a c:c 9:d1* e:e t:f*',
      ['update', 9, { name: 'd1' }],
    ]);
  });

  test("typing in the feed's copy of a row whose add is unanswered stays, when the two become one", async () => {
    await show();
    await run(() => void [rows.add({ id: 't', name: 'd' }), rows.receive({ rows: [{ id: 9, name: 'd' }] })]);
    await tab.page.focus('[data-id="9"] input');
    await press('End', '1');
    await run(() => saves[0].resolve({ id: 9 }));
    expect(await look()).toBe('a:a c:c 9:d1 e:e');
    await press('2', 'Enter');
    expect(await run(() => sent()[1])).toEqual(['update', 9, { name: 'd12' }]);
  });

  test.each([false, true])(
    'a row that is added with the key of one that is removed gets none of its typing; with a load: %s',
    async (loads) => {
      await show();
      await tab.page.type('[data-id=c] input', 'x');
      await run(
        (loads) =>
          void batch(() => [rows.remove('c'), rows.add({ id: 'c', name: 'd' }), loads && rows.load(rowsOf('ace'))]),
        loads,
      );
      await press('Enter');
      expect(await look()).toBe('a:a c:d* e:e');
    },
  );

  test('a row that is given the key of a failed add gets none of its typing', async () => {
    await show();
    await run(() => void [rows.add({ id: 1, name: 'f' }), rows.add({ id: 2, name: 'g' })]);
    await tab.page.type('[data-id="1"] input', 'x');
    await run(() => void [saves[0].reject(), saves[1].resolve({ id: 1 })]);
    await press('y', 'Enter');
    expect([await look(), await run(() => saves.length)]).toEqual(['a:a c:c e:e 1:g', 2]);
  });

  test('rows that change keys with each other keep their nodes', async () => {
    await show();
    await run(() => void [rows.add({ id: 1, name: 'f' }), rows.add({ id: 2, name: 'g' })]);
    await tab.page.focus('[data-id="1"] input');
    await press('End', 'x');
    await run(() => saves[0].resolve({ id: 2 }));
    expect(await look()).toBe('a:a c:c e:e 1:fx 2:g*');
    await run(() => saves[1].resolve({ id: 1 }));
    expect(await look()).toBe('a:a c:c e:e 2:fx 1:g');
    await press('Enter');
    expect(await run(() => sent()[2])).toEqual(['update', 2, { name: 'fx' }]);
  });

  test('typing in a row that the server removes is written nowhere', async () => {
    await show();
    await tab.page.focus('[data-id=c] input');
    await type('x');
    await run(() => rows.receive({ removed: ['c'] }));
    await type('y');
    await press('Enter');
    expect([await look(), await run(() => sent())]).toEqual(['a:a e:e', []]);
  });

  test("hydration keeps the server's nodes, and saves an early edit", async () => {
    await show({ isHydrated: true });
    await run(() => frames());
    expect(await look()).toBe('c:c e:e a:early*');
    expect(await run(() => [server.every((p) => p.isConnected), sent()])).toEqual([
      true,
      [['update', 'a', { name: 'early' }]],
    ]);
  });

  test('under random changes, feeds and answers, the page shows the subset, and ends as the server', async () => {
    for (const name of ['history', 'subset'])
      await run(`import('/${name}.js').then((made) => void Object.assign(globalThis, made))`);
    await run(
      async (maker, kind) => {
        append(document.head, { tag: 'style', text: 'p { margin: 0; height: 5px }' });
        const view =
          kind === 'template'
            ? template('<p>{id} {flag}{title} {saving}</p>')
            : ({ id, flag, title }, _, marks) => ({ tag: 'p', text: `${id} ${flag}${title} ${marks.saving}` });
        for (let seed = 0; seed < 20; seed++) {
          const history = historyOf(seed, globalThis, setOnline);
          const [{ rows }] = history.tables;
          const { shown, expected, change } = subsetOf(history, globalThis);
          const unmount = mount(globalThis[maker](shown, view, { marks: { saving: rows.saving }, rowHeight: 2 }), host);
          const print = ({ id, flag, title }) => `${id} ${flag}${title} ${rows.saving.value.has(id)}`;
          for (let count = 0; count < 60; count++) {
            await history.step();
            change();
            expect([seed, count, texts('p')]).toEqual([seed, count, expected().map(print)]);
          }
          await history.settle();
          expect(texts('p')).toEqual(expected().map(print));
          unmount();
        }
      },
      maker,
      kind,
    );
  });
});

inPage('a list renders only the rows that have changed, and moves no others', () => {
  const rows = collection(
    range(1000, (id) => ({ id, n: id })),
    { key: 'id' },
  );
  const seen = [];
  const shown = subset(rows, { orderBy: 'n' });
  mount(list(shown, template('<p>{n:this.see}</p>', { see: (n) => seen.push(n) && n })), host);
  const costOf = (change) => [(seen.length = 0) || mutationsOf(change).length, [...seen]];
  expect(costOf(() => rows.update(5, { n: 5.5 }))).toEqual([1, [5.5]]);
  expect(costOf(() => rows.update(5, { n: 900.5 }))).toEqual([3, [900.5]]);
  expect(costOf(() => rows.add({ id: -1, n: 2.5 }))).toEqual([1, [2.5]]);
  expect(costOf(() => rows.remove(7))).toEqual([1, []]);
  expect(texts('p')).toEqual(shown.value.map(({ n }) => `${n}`));
});

inPage('an add or a move in a list reads a few keys', () => {
  let reads = 0;
  const rows = collection(
    range(2000, (id) => ({ id, n: id })),
    { key: ({ id }) => ++reads && id },
  );
  const shown = subset(rows, { orderBy: 'n' });
  mount(list(shown, template('<p>{n}</p>')), host);
  reads = 0;
  rows.add({ id: -1, n: 2.5 });
  rows.update(5, { n: 900.5 });
  expect(reads).toBeLessThan(20);
  expect(texts('p')).toEqual(shown.value.map(({ n }) => `${n}`));
});

inPage(
  "a row keeps its nodes when it takes the server's key in the update in which its subset starts afresh",
  async () => {
    const rows = collection(rowsOf('a'), { key: 'id', save });
    const shown = subset(rows, { where: ({ id }) => !rows.saving.value.has(id) || id === 't' });
    const picked = selection(shown);
    mount(list(shown, viewOf('template')), host);
    rows.add({ id: 't' });
    picked.keys.value = new Set(['t']);
    const [, node] = $$('p');
    await sleep(saves[0].resolve({ id: 9 }));
    expect([node.dataset.id, node.isConnected, [...picked.keys.value]]).toEqual(['9', true, [9]]);
  },
);

inPage("a selection with its own key function follows a row that takes the server's key", async () => {
  const rows = collection(rowsOf('a'), { key: 'id', save });
  const picked = selection(subset(rows), { key: (row) => `#${row.id}` });
  rows.add({ id: 't' });
  picked.keys.value = new Set(['#t']);
  picked.active.value = '#t';
  rows.receive({ rows: rowsOf('tb') });
  await sleep(saves[0].resolve({ id: 9 }));
  expect([[...picked.keys.value], picked.active.value, rows.value.length]).toEqual([['#9'], '#9', 4]);
  rows.receive({ removed: [9] });
  expect(picked.keys.value.size).toBe(0);
});

inPage('the marks of a bulk edit follow each answer', async () => {
  const rows = collection(
    range(1200, (id) => ({ id, name: '' })),
    { key: 'id', save },
  );
  mount(list(rows, viewOf('template'), { marks: { saving: rows.saving } }), host);
  batch(() => rows.value.map(({ id }) => rows.update(id, { name: 'x' })));
  for (const index of [3, 0, 20]) await sleep(saves[index].resolve());
  expect($$('[data-busy=false]').map(({ dataset }) => dataset.id)).toEqual(['0', '3', '20']);
});

inPage('an edit in a loop saves the whole outer field', () => {
  const rows = collection([{ id: 1, lines: [{ text: 'a' }, { text: 'b' }] }], { key: 'id', save });
  mount(list(rows, template('<p><tpl for="lines"><input $bind="{text}"></tpl></p>')), host);
  dom.fireEvent.input($$('input')[1], { target: { value: 'x' } });
  expect(sent()).toEqual([['update', 1, { lines: [{ text: 'a' }, { text: 'x' }] }]]);
});

inPage('animated fades the rows that come and go, and slides those that move', async () => {
  const rows = collection(rowsOf('abc'), { key: 'id' });
  const children = list(subset(rows, { orderBy: 'name' }), template('<p id="{id}">{name}</p>'));
  mount({ ref: animated({ duration: 5000 }), children }, host);
  await frames();
  rows.receive({ rows: [{ id: 'c', name: '0' }, ...rowsOf('d')], removed: ['b'] });
  await frames();
  expect($$('p').map((p) => [p.id, p.inert, p.getAnimations().length > 0])).toEqual([
    ['c', false, true],
    ['a', false, true],
    ['d', false, true],
    ['b', true, true],
  ]);
});

describe('sortable', () => {
  beforeEach(() =>
    run(() => {
      globalThis.lists = ['aXbc', 'dec'].map((ids) => collection(rowsOf(ids), { key: 'id', save, onError: () => {} }));
      globalThis.moves = [];
      globalThis.column = (rows, index) => {
        const shown = subset(rows, { where: ({ id }) => id !== 'X' });
        const children = list(shown, template(`<div id="{id}${index}" style="height:40px">{id}</div>`));
        return { ref: sortable(shown, { group: 'all', onChange: ({ toIndex }) => moves.push(toIndex) }), children };
      };
      mount(lists.map(column), host);
      globalThis.ids = () => lists.map((rows) => rows.value.map(({ id }) => id).join(''));
    }),
  );

  test('a drag within a collection changes its order, and saves nothing', async () => {
    await drag('#a0', await pointOf('#b0', 0.5, 0.8));
    expect(await run(() => [ids(), sent(), moves, host.textContent])).toEqual([['bXac', 'dec'], [], [1], 'bacdec']);
  });

  test.each([
    ['both succeed', ['resolve', 'resolve'], ['aXc', 'dbec']],
    ['the add fails', ['reject'], ['aXbc', 'dec']],
    ['the remove fails', ['resolve', 'reject'], ['aXbc', 'dbec']],
  ])('a drag between two is an add, and after its success a remove: %s', async (_, answers, expected) => {
    await drag('#b0', await pointOf('#d1', 0.5, 0.8));
    const all = [
      ['add', 'b', { id: 'b', name: 'b' }],
      ['remove', 'b', {}],
    ];
    expect(await run(() => [ids(), sent()])).toEqual([['aXc', 'dbec'], [all[0]]]);
    for (const how of answers) await run((each) => saves.at(-1)[each]() ?? sleep(0), how);
    expect(await run(() => [ids(), sent()])).toEqual([expected, all.slice(0, answers.length)]);
  });

  test.each(['collection', 'signal'])('a row goes back to a %s that has no save, if its add fails', async (maker) => {
    await run((maker) => {
      lists[0] = maker === 'signal' ? signal(rowsOf('ab')) : collection(rowsOf('ab'), { key: 'id' });
      mount(lists.map(column), host);
    }, maker);
    await drag('#a0', await pointOf('#d1', 0.5, 0.8));
    expect(await run(() => ids())).toEqual(['b', 'daec']);
    expect(await run(() => sleep(saves[0].reject()).then(ids))).toEqual(['ab', 'dec']);
  });

  test('a row whose key the other has already stays where it was', async () => {
    await drag('#c0', await pointOf('#d1', 0.5, 0.8));
    expect(await run(() => [ids(), sent(), takeErrors()])).toEqual([
      ['aXbc', 'dec'],
      [],
      [expect.stringContaining('share the key c')],
    ]);
  });
});
