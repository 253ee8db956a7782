// An edit reaches the record that the user acted on, and no other, whatever happens to the data meanwhile.
import { isDevelopment, useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press, inPage, drag, pointOf } = tab;

const type = (text) => tab.page.keyboard.type(text);
const enter = (selector) => tab.page.focus(selector).then(() => press('End'));
const LOST = isDevelopment ? [expect.stringContaining('Nothing was written')] : [];

beforeEach(() =>
  run(() => {
    globalThis.rowsOf = (ids) => [...ids].map((id) => ({ id, name: id }));
    globalThis.namesIn = (records) => records.map(({ name }) => name).join(' ');
    globalThis.values = () => $$('input').map(({ value }) => value);
    globalThis.put = (rows, row, changes) =>
      (rows.value = rows.value.map((each) => (each.id === row.id ? { ...each, ...changes } : each)));
    globalThis.typeInto = (el, value) => dom.fireEvent.input(el, { target: { value } });
  }),
);

describe('a field of the row that is rendering', () => {
  const WAYS = ['in the row', 'in a fragment', 'in a component', 'of a subset', 'of a window', 'of a function'];

  const show = (way, key = 'id', first = 'ab') =>
    run(
      (way, key, first) => {
        globalThis.rows = signal(rowsOf(first));
        globalThis.fields = {};
        const source = way === 'of a subset' ? subset(rows, { orderBy: '-id' }) : rows;
        const input = (row, index) => {
          const name = field(source, index(), 'name');
          fields[row.name] ??= name;
          return { tag: 'input', id: row.id, style: 'display:block', 'bind.lazy': name };
        };
        const Input = component((props) => () => input(props.row, () => props.index));
        const view = {
          'in a fragment': (row, index) => ({ children: () => input(row, index) }),
          'in a component': (row, index) => Input({ row, index: index() }),
        };
        const shown = way === 'of a function' ? () => source.value : source;
        mount((way === 'of a window' ? windowed : list)(shown, view[way] ?? input, { key: key ?? undefined }), host);
      },
      way,
      key,
      first,
    );

  describe.each(['id', null])('with the key %s', (key) => {
    test.each(WAYS)('is written after an await, though rows have come: %s', async (way) => {
      await show(way, key);
      const names = await run(() => {
        rows.value = [...rowsOf('0'), ...rows.value, ...rowsOf('z')];
        fields.a.value = 'once';
        fields.a.value += '!';
        return namesIn(rows.value);
      });
      expect(names).toBe('0 once! b z');
    });

    test.each(WAYS)('keeps lazy typing when rows come, and its nodes when that is written: %s', async (way) => {
      await show(way, key);
      await enter('#b');
      await type('1');
      await run(() => void (rows.value = [...rowsOf('0'), ...rows.value, ...rowsOf('z')]));
      await press('2', 'Enter', '3', 'Enter');
      expect(await run(() => namesIn(rows.value))).toBe('0 a b123 z');
    });

    test('writes nothing once its row is gone', async () => {
      await show('in the row', key);
      const after = await run(() => {
        rows.value = rows.value.slice(1);
        fields.a.value = 'late';
        return [namesIn(rows.value), fields.a.value ?? null, warnings];
      });
      expect(after).toEqual(['b', null, LOST]);
    });
  });

  test('writes nothing to another row with its key', async () => {
    await show('in the row', 'id', '');
    const names = await run(() => {
      rows.value = ['x', 'y'].map((name) => ({ id: 1, name }));
      fields.y.value = 'y2';
      rows.value = rows.value.slice(1);
      fields.x.value = 'late';
      fields.y.value += '3';
      return namesIn(rows.value);
    });
    expect(names).toBe('y23');
  });

  inPage('reaches a row that its subset has hidden, and the rows of a list inside a list', () => {
    const groups = signal(['g', 'h'].map((id) => ({ id, cards: rowsOf('ab') })));
    const hidden = signal(null);
    const shown = subset(groups, { where: ({ id }) => id !== hidden.value });
    const fields = [];
    const cards = (_, outer) =>
      list(
        field(shown, outer(), 'cards'),
        (_, inner) => void fields.push(field(shown, outer(), 'cards', inner(), 'name')),
        {
          key: 'id',
        },
      );
    mount(list(shown, cards, { key: 'id' }), host);
    const [, second] = fields;
    hidden.value = 'g';
    groups.value = groups.value.map((group) => ({ ...group, cards: group.cards.toReversed() })).toReversed();
    second.value = 'B';
    expect(groups.value.map(({ id, cards }) => `${id}: ${namesIn(cards)}`)).toEqual(['h: b a', 'g: B a']);
  });

  inPage('is a position if its number is a constant, or if it is made outside the row', () => {
    const rows = signal(rowsOf('ab'));
    const first = field(rows, 0, 'name');
    const views = [
      () => ({ tag: 'p', text: field(rows, 0, 'name') }),
      (_, index) => ({ title: index, children: () => ({ tag: 'p', text: field(rows, 0, 'name') }) }),
    ];
    mount(
      views.map((view) => list(rows, view, { key: 'id' })),
      host,
    );
    rows.value = [...rowsOf('z'), ...rows.value];
    expect([texts('p').join(''), first.value]).toEqual(['zzzzzz', 'z']);
  });
});

test("a card that is its group's last lands where it was dropped, though a subset hides that group", async () => {
  await run(() => {
    globalThis.groups = signal([...'abc'].map((id) => ({ id, cards: rowsOf(id.toUpperCase()) })));
    const shown = subset(groups, { key: 'id', where: ({ cards }) => cards.length });
    const card = template('<p id="{id}" style="height:40px">{id}</p>');
    function group(_, index) {
      const cards = field(shown, index(), 'cards');
      return { ref: sortable(cards, { group: 'g' }), children: list(cards, card, { key: 'id' }) };
    }
    mount(list(shown, group, { key: 'id' }), host);
  });
  await drag('#A', await pointOf('#B', 0.5, 0.85));
  expect(await run(() => groups.value.map(({ cards }) => namesIn(cards)))).toEqual(['', 'B A', 'C']);
});

describe.each(['with keys', 'with no keys', 'that are strings', 'in a signal'])('the items of a loop %s', (kind) => {
  const show = (directive, isSlow) =>
    run(
      (kind, directive, isSlow) => {
        const itemOf = (name) => ({ 'with keys': { id: name, name }, 'that are strings': name })[kind] ?? { name };
        const held = signal([...'abc'].map(itemOf));
        const rows = signal([{ id: 1, items: kind === 'in a signal' ? held : held.value }]);
        const items = kind === 'in a signal' ? held : field(rows, 0, 'items');
        const answers = [];
        const onEdit = (row, changes) =>
          new Promise((resolve) => answers.push((isAccepted) => resolve(isAccepted && put(rows, row, changes))));
        const bound = kind === 'that are strings' ? '.' : 'name';
        const row = template(`<p><tpl for="items"><input ${directive}="{${bound}}"></tpl></p>`);
        mount(list(rows, row, { key: 'id', onEdit: isSlow ? onEdit : undefined }), host);
        Object.assign(globalThis, {
          remove: (at) => void (items.value = items.value.toSpliced(at, 1)),
          prepend: () => void (items.value = [itemOf('z'), ...items.value]),
          answer: (isAccepted) => Promise.all([answers.splice(0).map((each) => each(isAccepted)), sleep(0)]),
          look: () => [items.value.map((item) => item.name ?? item).join(' '), values().join(' ')],
        });
      },
      kind,
      directive,
      isSlow,
    );

  test('typing in one that is removed reaches no other', async () => {
    await show('$bind.lazy');
    await enter('input');
    await type('1');
    await run(() => remove(0));
    await press('2', 'Enter', 'Tab');
    expect(await run(() => look())).toEqual(['b c', 'b c']);
  });

  test.each(['$bind', '$bind.lazy'])('typing goes on in one that moves, with %s', async (directive) => {
    await show(directive);
    await enter('input:nth-child(2)');
    await type('1');
    await run(() => prepend());
    await type('2');
    await run(() => remove(1));
    await press('3', 'Enter');
    expect(await run(() => look())).toEqual(['z b123 c', 'z b123 c']);
  });

  // A loop over a signal renders without its list, and an edit of that signal has no save to wait for.
  if (kind === 'in a signal') return;

  test('typing goes on in the last one, whose control goes when an earlier one is removed', async () => {
    await show('$bind.lazy');
    await enter('input:last-child');
    await type('1');
    await run(() => remove(0));
    await press('2', 'Enter');
    expect(await run(() => look())).toEqual(['b c12', 'b c12']);
  });

  test('an edit that is being saved shows in its own item, and in no other', async () => {
    await show('$bind', true);
    await enter('input');
    await type('1');
    await run(() => prepend());
    expect(await run(() => look())).toEqual(['z a b c', 'z a1 b c']);
    await run(() => remove(1));
    await type('2');
    expect(await run(() => look())).toEqual(['z b c', 'z b c']);
    await run(() => answer(false));
    expect(await run(() => look())).toEqual(['z b c', 'z b c']);
  });

  test('typing goes on in the control of a removed item whose save is still under way', async () => {
    await show('$bind', true);
    await enter('input');
    await type('1');
    await run(() => remove(0));
    await enter('input');
    await type('2');
    await run(() => remove(1));
    await type('3');
    expect(await run(() => look())).toEqual(['b', 'b23']);
  });

  test('typing goes on through saves that overlap', async () => {
    await show('$bind', true);
    await enter('input');
    await type('12');
    await run(() => answer(true));
    await type('3');
    await run(() => answer(true));
    expect(await run(() => look())).toEqual(['a123 b c', 'a123 b c']);
  });
});

test('typing goes on in an item that onEdit tidies, or that a reload brings again', async () => {
  await run(() => {
    globalThis.rows = signal([{ id: 1, items: [{ name: 'a' }, { name: 'b' }] }]);
    const onEdit = (row, { items }) =>
      put(rows, row, { items: items.map(({ name }) => ({ name: name.toUpperCase() })) });
    mount(list(rows, template('<p><tpl for="items"><input $bind="{name}"></tpl></p>'), { key: 'id', onEdit }), host);
  });
  await enter('input');
  await type('xy');
  await run(() => void (rows.value = structuredClone(rows.value)));
  await type('z');
  expect(await run(() => namesIn(rows.value[0].items))).toBe('AXYZ B');
});

describe('a row whose edit changes its key', () => {
  test.each(['function', 'computed', 'subset'])('hands its nodes to no similar row that a %s brings', async (kind) => {
    await run((kind) => {
      globalThis.rows = signal(['tea', 'tee'].map((name) => ({ name, unit: 'kg', shelf: 1 })));
      const first = () => rows.value.find(({ name }) => name.length === 3);
      const shown = {
        function: () => [first()].filter(Boolean),
        computed: computed(() => [first()].filter(Boolean)),
        subset: subset(rows, { where: (row) => row === first() }),
      }[kind];
      const onEdit = (row, changes) =>
        (rows.value = rows.value.map((each) => (each === row ? { ...row, ...changes } : each)));
      mount(list(shown, template('<input $bind="{name}">'), { onEdit }), host);
    }, kind);
    await enter('input');
    await type('xy');
    expect(await run(() => [namesIn(rows.value), values()])).toEqual(['teax tee', ['tee']]);
  });

  test.each(['template', 'function'])(
    'gives no letter to a row that has the same key for a moment (%s)',
    async (kind) => {
      await run((kind) => {
        globalThis.rows = signal([
          { id: 'other', name: 'ab' },
          { id: 'mine', name: 'a' },
        ]);
        const shown = subset(rows, { orderBy: 'name' });
        const view = (row, index) => ({ tag: 'input', id: row.id, bind: field(shown, index(), 'name') });
        mount(
          list(shown, kind === 'function' ? view : template('<input id="{id}" $bind="{name}">'), { key: 'name' }),
          host,
        );
      }, kind);
      await enter('#mine');
      await type('bc');
      expect(await run(() => namesIn(rows.value))).toBe('ab ab');
    },
  );
});

test.each(['the other row', 'its own row'])(
  'lazy typing under a doubled key reaches no other row when %s is removed',
  async (which) => {
    await run(() => {
      globalThis.rows = signal(['x', 'y', 'z'].map((name) => ({ id: 1, name })));
      mount(list(rows, template('<input class="{name}" $bind.lazy="{name}">'), { key: 'id' }), host);
    });
    await enter('.y');
    await type('1');
    await run((at) => void (rows.value = rows.value.toSpliced(at, 1)), which === 'the other row' ? 0 : 1);
    await press('2', 'Enter');
    const names = which === 'the other row' ? 'y z' : 'x z';
    expect(await run(() => [namesIn(rows.value), values().join(' ')])).toEqual([names, names]);
  },
);

test('lazy typing does not go with its control to a row of another signal', async () => {
  await run(() => {
    globalThis.sides = [signal(rowsOf('a')), signal(rowsOf('a'))];
    globalThis.side = signal(0);
    mount(() => list(sides[side.value], template('<input $bind.lazy="{name}">'), { key: 'id' }), host);
  });
  await enter('input');
  await type('1');
  await run(() => void (side.value = 1));
  await press('Enter');
  expect(await run(() => [sides.map(({ value }) => namesIn(value)), values()])).toEqual([['a', 'a'], ['a']]);
});

inPage('an edit inside a batch is made to the row as the batch has left it', () => {
  const row = template('<p><input $bind="{name}"><input type="checkbox" value="x" $bind="{tags}"></p>');
  for (const kind of ['signal', 'subset', 'onEdit']) {
    const rows = signal(rowsOf('ab').map((each) => ({ ...each, tags: [] })));
    const shown = { signal: rows, subset: subset(rows, { orderBy: 'id' }), onEdit: () => rows.value }[kind];
    const onEdit = (row, changes) =>
      (rows.value = rows.value.map((each) => (each === row ? { ...row, ...changes } : each)));
    mount(list(shown, row, { key: 'id', onEdit: kind === 'onEdit' ? onEdit : undefined }), host);
    const [, , name, box] = $$('input');
    batch(() => {
      rows.value = [{ id: 'b', name: 'b', tags: ['y'] }];
      typeInto(name, 'B');
      box.click();
    });
    expect([rows.value, name.value, box.checked], kind).toEqual([
      [{ id: 'b', name: 'B', tags: ['y', 'x'] }],
      'B',
      true,
    ]);
  }
});

test('an edit inside a batch that has removed its row writes nothing', async () => {
  const after = await run(() => {
    const rows = signal(rowsOf('ab'));
    mount(list(rows, template('<input $bind="{name}">'), { key: 'id' }), host);
    batch(() => {
      rows.value = rows.value.slice(1);
      typeInto($('input'), 'A');
    });
    return [namesIn(rows.value), warnings];
  });
  expect(after).toEqual(['b', LOST]);
});

inPage('an edit of one of several equal strings in a sorted subset changes that one', () => {
  const words = signal(['b', 'a', 'b', 'a']);
  mount(list(subset(words, { where: (word) => word !== 'a' }), template('<input $bind="{.}">')), host);
  typeInto($$('input')[1], 'c');
  expect(words.value).toEqual(['b', 'a', 'c', 'a']);
});

describe('a reset', () => {
  test.each(['a position', 'a row'])(
    'takes back typing that moved its row in a sorted subset, for %s',
    async (kind) => {
      await run((kind) => {
        globalThis.rows = signal(rowsOf('bc'));
        const shown = subset(rows, { orderBy: 'name' });
        const inputs = (at) =>
          ['id', 'name'].map((name) => ({ tag: 'input', cls: name, bind: field(shown, at, name) }));
        mount(
          { tag: 'form', children: kind === 'a row' ? list(shown, (_, index) => inputs(index())) : inputs(0) },
          host,
        );
      }, kind);
      await enter('.id');
      await type('1');
      await enter('.name');
      await press('Home', 'z');
      expect(await run(() => rows.value[0])).toEqual({ id: 'b1', name: 'zb' });
      await run(() => {
        $('form').reset();
        expect([rows.value, values().slice(0, 2)]).toEqual([rowsOf('bc'), ['b', 'b']]);
      });
    },
  );

  inPage('reads each control a few times, however many lists its form has', async () => {
    const row = template('<input $bind="{name}">');
    mount({ tag: 'form', children: range(200, () => ({ children: list(signal(rowsOf('abc')), row) })) }, host);
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    let reads = 0;
    Object.defineProperty(HTMLInputElement.prototype, 'value', {
      set,
      get() {
        reads++;
        return get.call(this);
      },
    });
    $('form').reset();
    await sleep(20);
    expect(reads).toBeLessThan(600 * 10);
    expect(values().join('')).toBe('abc'.repeat(200));
  });
});

inPage("an edit leaves a row's own getter working, and refuses a row with private members", () => {
  class Secret {
    #name = 'a';
    qty = 1;
    get name() {
      return this.#name;
    }
  }
  const line = Object.freeze({
    qty: 1,
    get total() {
      return this.qty * 2;
    },
  });
  const secret = new (class extends Secret {})();
  const rows = signal([line, secret]);
  mount(list(rows, template('<p><input type="number" $bind="{qty}"></p>')), host);
  for (const value of ['2', '3']) typeInto($('input'), value);
  typeInto($$('input')[1], '5');
  expect([rows.value[0].total, rows.value[1] === secret, values()]).toEqual([6, true, ['3', '1']]);
  expect(takeErrors()).toEqual([expect.stringMatching(/"qty".*private/)]);
});
