import { isDevelopment, useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

const KINDS = ['template', 'spec'];

beforeEach(() =>
  tab.run(() => {
    globalThis.views = {
      template: template('<li title="{tip}"><b>{id}</b><i>{name}</i></li>'),
      spec: (row) => ({
        tag: 'li',
        title: row.tip,
        children: [
          { tag: 'b', text: row.id },
          { tag: 'i', text: row.name },
        ],
      }),
    };
    globalThis.makeRows = (count) => range(count, (id) => ({ id, name: `row ${id}`, tip: 't' }));
    globalThis.show = (rows, view, options = { key: 'id' }) =>
      mount({ tag: 'ul', children: list(rows, view, options) }, host);
  }),
);

describe.each(KINDS)('%s rows', (kind) => {
  inPage(
    'a changed field is one mutation, a swap moves two rows, and equal rows change nothing',
    (view) => {
      const rows = signal(makeRows(1000));
      show(rows, views[view]);
      const nodes = $$('li');
      expect($('ul').childNodes).toHaveLength(1000);
      const edit = (change) =>
        mutationsOf(() => (rows.value = rows.value.with(500, { ...rows.value[500], ...change })));
      expect(edit({ name: 'new' }).map(({ type }) => type)).toEqual(['characterData']);
      expect(edit({ tip: 'new' }).map(({ type }) => type)).toEqual(['attributes']);
      const swap = mutationsOf(() => (rows.value = rows.value.with(1, rows.value[998]).with(998, rows.value[1])));
      expect(
        swap
          .flatMap(({ addedNodes }) => [...addedNodes])
          .map((node) => nodes.indexOf(node))
          .sort(),
      ).toEqual([1, 998]);
      expect(mutationsOf(() => (rows.value = structuredClone(rows.value)))).toEqual([]);
      expect(getRecord($$('i')[1].firstChild)).toBe(rows.value[1]);
      expect(getRecord($('ul'))).toBeUndefined();
    },
    kind,
  );

  inPage(
    'a signal in one row changes that row alone',
    (view) => {
      let reads = 0;
      const name = signal('a');
      const counted = {
        id: 'x',
        get name() {
          return ++reads;
        },
      };
      show([counted, { id: 'y', name }], views[view]);
      const before = reads;
      expect(mutationsOf(() => (name.value = 'b'))).toHaveLength(1);
      expect([reads, texts('i')[1]]).toEqual([before, 'b']);
    },
    kind,
  );

  inPage(
    'a focused input keeps its focus and selection when its row moves, with or without moveBefore',
    (view) => {
      const rows = signal(makeRows(4));
      const inputs = {
        template: template('<li><input id="i{id}"></li>'),
        spec: ({ id }) => ({ tag: 'li', children: { tag: 'input', id: `i${id}` } }),
      };
      show(rows, inputs[view]);
      const input = Object.assign($('#i0'), { value: 'hello' });
      input.focus();
      input.setSelectionRange(1, 3);
      for (const _ of ['native', 'fallback']) {
        for (const order of [
          [1, 2, 3, 0],
          [0, 1, 2, 3],
        ]) {
          rows.value = order.map((id) => ({ id }));
          expect($$('input').indexOf(input)).toBe(order.indexOf(0));
          expect([document.activeElement.id, input.selectionStart, input.selectionEnd]).toEqual(['i0', 1, 3]);
        }
        delete Element.prototype.moveBefore;
      }
    },
    kind,
  );

  inPage(
    'rows with duplicate or missing keys all render, in order',
    (view, expectsWarning) => {
      const rows = signal([]);
      show(rows, views[view]);
      for (const ids of [[1, 1, 2], [2, 1, 1, 1], [undefined, 1, undefined, Number.NaN], [1]]) {
        rows.value = ids.map((id, index) => ({ id, name: index, tip: '' }));
        expect(texts('i')).toEqual(ids.map((_, index) => `${index}`));
      }
      expect(warnings.some((text) => text.includes('duplicate key'))).toBe(expectsWarning);
    },
    kind,
    isDevelopment,
  );

  inPage(
    'a row that throws, at first or later, spares the others and recovers',
    (view) => {
      const errors = [];
      const check = (name) => (name === 'bad' ? JSON.parse('') : name);
      const rowViews = {
        template: template('<i>{name:this.check}</i>', { check }),
        spec: (row) => ({ tag: 'i', text: check(row.name) }),
      };
      const rows = signal();
      const set = (...names) => (rows.value = names.map((name, id) => ({ id, name })));
      set('a', 'bad', 'c');
      mount(list(rows, rowViews[view], { key: 'id' }), host, { onError: (error) => errors.push(error) });
      expect(texts('i')).toEqual(['a', 'c']);
      set('bad', 'b', 'd');
      expect(texts('i')).toEqual(['a', 'b', 'd']);
      set('e', 'b', 'd');
      expect([texts('i'), errors.length]).toEqual([['e', 'b', 'd'], 2]);
    },
    kind,
  );
});

inPage('plain rows cost no listener, are read again with each array, and keep their nodes on gaining a signal', () => {
  const listeners = trackListeners();
  for (const view of [views.template, template(' <li><i>{name}</i></li> ')]) {
    const rows = signal(makeRows(2));
    show(rows, view);
    const [first] = $$('li');
    rows.value[0].name = 'edited';
    rows.value = [...rows.value];
    expect(texts('i')).toEqual(['edited', 'row 1']);
    const name = signal('a');
    rows.value = [rows.value[1], { ...rows.value[0], name }];
    name.value = 'live';
    expect(texts('i')).toEqual(['row 1', 'live']);
    expect($$('li')[1]).toBe(first);
    expect(getRecord(first).name).toBe(name);
  }
  expect(listeners).toEqual([]);
});

inPage('a getter that reads a signal is followed, on a class or on the row', () => {
  const n = signal(1);
  class Row {
    get name() {
      return n.value;
    }
  }
  show(
    [
      new Row(),
      {
        get name() {
          return -n.value;
        },
      },
    ],
    template('<i>{name}</i>'),
    {},
  );
  n.value = 2;
  expect(texts('i')).toEqual(['2', '-2']);
});

inPage('a function view runs again only for a new object, and index() follows moves', () => {
  const rows = signal(makeRows(3));
  const runs = [];
  show(rows, (row, index) => runs.push(row.id) && { tag: 'li', text: () => `${index()}:${row.id}` });
  const [a, b, c] = rows.value;
  rows.value = [c, { ...a }, b];
  expect([texts('li'), runs]).toEqual([
    ['0:2', '1:0', '2:1'],
    [0, 1, 2, 0],
  ]);
});

inPage('rows may be primitives or arrays, and a list may have siblings on both sides', () => {
  const rows = signal(null);
  mount(['<', list(rows, template('{.},'), { empty: 'none' }), list([['a', 'b']], template('{1}')), '>'], host);
  for (const [value, expected] of [
    [[], 'none'],
    [[0, 'x', false], '0,x,false,'],
    [['x', 0], 'x,0,'],
    [null, 'none'],
  ]) {
    rows.value = value;
    expect(host.textContent).toBe(`<${expected}b>`);
  }
  rows.value = new Set();
  expect(takeErrors()).toEqual(['Expected an array of rows, but got an object (Set)']);
  expect(host.textContent).toBe('<noneb>');
  expect(() => list([], '<li></li>')).toThrow('a template or a function');
});

inPage('getRecord gives the row of the nearest list', () => {
  const groups = [{ items: ['a'] }, { items: [] }];
  show(groups, (group) => [{ tag: 'dt' }, list(group.items, template('<dd>{.}</dd>'), { empty: { tag: 'dd' } })], {});
  expect($$('dt, dd').map(getRecord)).toEqual([groups[0], 'a', groups[1], groups[1]]);
});

inPage('rows inside svg are drawn, and a custom element gets the same object', () => {
  const data = { n: 1 };
  customElements.define(
    'x-card',
    class extends HTMLElement {
      connectedCallback() {
        this.seen = this.data;
      }
    },
  );
  const dots = [list([5], template('<circle r="{.}"/>')), list([5], (r) => ({ tag: 'circle', r }))];
  mount([{ tag: 'svg', children: dots }, list([data], (row) => ({ tag: 'x-card', props: { data: row } }))], host);
  expect($$('circle').map((dot) => dot.getBBox().width)).toEqual([10, 10]);
  expect($('x-card').seen).toBe(data);
});

inPage('any reordering takes the fewest moves', () => {
  const longestRun = (ids) => {
    const best = [];
    for (const id of ids) best.push(1 + Math.max(0, ...best.filter((_, index) => ids[index] < id)));
    return Math.max(0, ...best);
  };
  fc.assert(
    fc.property(fc.shuffledSubarray(range(12)), (ids) => {
      const rows = signal(range(9));
      show(rows, template('<li>{.}</li>'), {});
      const added = mutationsOf(() => (rows.value = ids)).flatMap(({ addedNodes }) => [...addedNodes]);
      expect(texts('li')).toEqual(ids.map(String));
      expect(added).toHaveLength(ids.length - longestRun(ids.filter((id) => id < 9)));
    }),
  );
});

inPage('after any series of changes, the DOM equals a fresh render, and kept keys kept their nodes', () => {
  const row = fc.record({
    id: fc.nat(9),
    name: fc.constantFrom('', 'a', 'b'),
    isShown: fc.boolean(),
    tags: fc.uniqueArray(fc.nat(4), { maxLength: 3 }),
  });
  const step = fc.record({
    rows: fc.uniqueArray(row, { selector: ({ id }) => id }),
    flag: fc.boolean(),
    isBatched: fc.boolean(),
    normalizes: fc.boolean(),
  });
  const marked = template(
    '{name}<tpl if="isShown"><b id="t{id}">{name}</b></tpl><tpl for="tags">{.}<tpl if=". &gt; 2"><hr></tpl></tpl>',
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const rows = signal([]);
      const flag = signal(false);
      const byFunction = (each) => [
        each.name,
        each.isShown && { tag: 'b', id: `f${each.id}`, cls: { on: flag } },
        () => flag.value && list(each.tags, (tag) => (tag % 2 ? tag : { tag: 'u', text: tag })),
      ];
      const page = () => [
        () => flag.value && 'head',
        list(rows, byFunction, { key: 'id' }),
        () => !flag.value && { tag: 'p' },
        list(rows, marked, { key: 'id', empty: '-' }),
        'foot',
      ];
      const unmount = mount(page(), host);
      for (const next of steps) {
        const before = new Map($$('b').map((el) => [el.id, el]));
        const apply = () => {
          rows.value = next.rows;
          flag.value = next.flag;
        };
        if (next.normalizes) host.normalize();
        if (next.isBatched) batch(apply);
        else apply();
        expect(shapeOf(host)).toEqual(shapeOf(parsed(renderToString(page()))));
        for (const el of $$('b')) expect((before.get(el.id) ?? el) === el).toBe(true);
      }
      unmount();
      expect(host.childNodes).toHaveLength(0);
    }),
    { numRuns: 400 },
  );
});

inPage('rows are reordered even if other code has moved one to another document', () => {
  const frame = append(document.body, { tag: 'iframe' });
  for (const taken of [0, 1, 2]) {
    const rows = signal(['a', 'b', 'c']);
    mount(list(rows, template('<p>{.}</p>')), host);
    const el = host.children[taken];
    frame.contentDocument.body.append(el);
    rows.value = ['c', 'b', 'a'];
    const others = (text) => text !== el.textContent;
    expect(texts('p').filter(others)).toEqual(rows.value.filter(others));
  }
});

inPage('a renderer runs once for each row, and again for just the rows whose signal changes', () => {
  const units = range(4, () => signal('g'));
  const calls = [];
  const live = new Set([1]);
  const weigh = (id) => calls.push(id) && (live.has(id) ? units[id].value : 'kg');
  const rows = signal(makeRows(4));
  show(rows, template('<li>{id:this.weigh}</li>', { weigh }));
  const nodes = $$('li');
  units[1].value = 'mg';
  live.add(2);
  rows.value = [...rows.value];
  units[2].value = 't';
  expect([calls.slice(0, 5), calls.slice(5, 9).sort(), calls.slice(9)]).toEqual([[0, 1, 2, 3, 1], range(4), [2]]);
  expect([texts('li'), nodes.every((node) => node.isConnected)]).toEqual([['kg', 'mg', 't', 'kg'], true]);
});

inPage('what a renderer starts ends with its own row', () => {
  const ended = [];
  const start = (id) => (id % 2 ? onCleanup(() => ended.push(id)) : '');
  const rows = signal(makeRows(4));
  const unmount = show(rows, template('<li>{id:this.start}</li>', { start }));
  rows.value = rows.value.slice(0, 1);
  expect(ended).toEqual([1, 3]);
  unmount();
  expect(ended).toEqual([1, 3]);
});

inPage('spec rows that are alike, or nearly so, show what their strings do', () => {
  const value = fc.constantFrom(null, undefined, '', 'a', 'b');
  const row = fc.record({ title: value, cls: value, color: value, text: value, tag: fc.constantFrom('b', 'b', 'i') });
  const view = ({ title, cls, color, text, tag }) => ({
    tag: 'p',
    title,
    cls,
    children: [{ tag, style: { color }, text }, '!'],
  });
  fc.assert(
    fc.property(
      row,
      fc.array(fc.tuple(row, fc.constantFrom('title', 'cls', 'color', 'text', 'tag'))),
      (first, changes) => {
        const rows = signal(
          [first, ...changes.map(([other, name]) => ({ ...first, [name]: other[name] }))].map((each, id) => ({
            ...each,
            id,
          })),
        );
        mount(list(rows, view, { key: 'id' }), host);
        for (const _ of ['created', 'updated']) {
          expect(shapeOf(host)).toEqual(shapeOf(parsed(renderToString(list(rows, view)))));
          rows.value = rows.value.toReversed().map((each, id) => ({ ...each, id }));
        }
      },
    ),
  );
});

inPage("a template's model makes no custom element of its own", () => {
  let made = 0;
  customElements.define(
    'x-counted',
    class extends HTMLElement {
      count = ++made;
    },
  );
  const rows = makeRows(2);
  for (const view of [template('<p><x-counted></x-counted></p>'), () => ({ children: { tag: 'x-counted' } })])
    show(rows, view);
  expect(made).toBe(4);
});

inPage('no row runs twice, and a signal runs only the rows that read it, in a list of any length', () => {
  for (const count of [3, 64, 65, 200]) {
    const unit = signal('g');
    const calls = [];
    const weigh = (id) => calls.push(id) && (id % 50 === 1 ? unit.value : id === 2 && onCleanup(() => {}));
    const unmount = show(makeRows(count), template('<li>{id:this.weigh}</li>', { weigh }));
    expect(calls.splice(0)).toEqual(range(count));
    unit.value = 'kg';
    expect([calls.sort((a, b) => a - b), texts('li')[1]]).toEqual([range(count).filter((id) => id % 50 === 1), 'kg']);
    unmount();
  }
});

inPage("a renderer's onMount runs after those of its children, with the row in place", () => {
  const log = [];
  const note = (name) => onMount(() => log.push(`${name} ${$$('li').length}`));
  const Child = component(() => note('child'));
  show(makeRows(2), template('<li>{id:this.start}</li>', { start: () => note('row') ?? Child() }));
  expect(log).toEqual(['child 2', 'row 2', 'child 2', 'row 2']);
});

inPage(
  'a live attribute in a view never sees the state that removes it, though its row read no signal at first',
  () => {
    const [user, other] = [signal({ name: 'a' }), signal(0)];
    const cell = (isGuarded) => (!isGuarded || user.value) && view({ title: () => other.value + user.value.name });
    const rows = signal([{ id: 1, isGuarded: false }]);
    show(rows, template('<li>{isGuarded:this.cell}</li>', { cell }));
    rows.value = [{ id: 1, isGuarded: true }];
    batch(() => ([user.value, other.value] = [null, 1]));
    expect([$('li').innerHTML, takeErrors()]).toEqual(['', []]);
  },
);
