import { batch, collection, computed, effect, field, list, renderToString, signal, subset, template } from 'quoin';

const rowsOf = (ids) => [...ids].map((id) => ({ id, n: 0 }));
const print = (rows) => rows.value.map(({ id, n }) => id + n).join(' ');
const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A collection whose saves wait to be answered. */
function withSaves(ids, options) {
  const [saves, errors] = [[], []];
  const rows = collection(rowsOf(ids), {
    key: 'id',
    save: (change) => new Promise((resolve, reject) => saves.push({ change, resolve, reject })),
    onError: (error, change) => errors.push([error, change.type]),
    ...options,
  });
  const accept = (index, answer) => tick(saves[index].resolve(answer));
  const refuse = (index) => tick(saves[index].reject('no'));
  return { rows, errors, accept, refuse, sent: () => saves.map(({ change }) => change) };
}

afterEach(() => vi.unstubAllGlobals());

describe('with no save', () => {
  test('changes are final, in the order in which rows came, and an array never changes', async () => {
    const rows = collection(rowsOf('ab'), { key: 'id' });
    const { add, update, remove, receive } = rows;
    const first = rows.value;
    expect(rows.value).toBe(first);
    const results = [add({ id: 'c', n: 1 }), update('a', { n: 2 }), remove('b'), update('b', {}), remove('z')];
    receive({
      rows: [
        { id: 'b', n: 3 },
        { id: 'c', n: 4 },
      ],
    });
    expect([print(rows), first, rows.saving.value.size]).toEqual(['a2 c4 b3', rowsOf('ab'), 0]);
    expect(await Promise.all(results)).toEqual([true, true, true, false, false]);
    receive({ removed: ['a', 'z'] });
    expect(print(rows)).toBe('c4 b3');
    rows.value = rowsOf('ba');
    expect(print(rows)).toBe('b0 a0');
  });

  test('get is tracked for its key alone, there or not', () => {
    const rows = collection(rowsOf('ab'), { key: (row) => row.id });
    const seen = [];
    for (const key of 'az') effect(() => void seen.push(`${key}${rows.get(key)?.n}`));
    rows.update('b', { n: 1 });
    rows.add({ id: 'c' });
    rows.update('a', { n: 1 });
    rows.add({ id: 'z', n: 2 });
    rows.remove('a');
    rows.load([rows.get('z'), { id: 'a', n: 5 }]);
    expect(seen).toEqual(['a0', 'zundefined', 'a1', 'z2', 'aundefined', 'a5']);
  });

  test('a bad key is named, and nothing of its call is applied', () => {
    const rows = collection(rowsOf('ab'), { key: 'id' });
    expect(() => rows.load(rowsOf('xyx'))).toThrow('share the key x');
    expect(() => rows.receive({ rows: [{ id: 'x' }, { ID: 'y' }], removed: ['a'] })).toThrow('the key "id"');
    expect(() => rows.receive({ rows: [{ id: 'x' }, null] })).toThrow('the key "id"');
    expect(() => rows.receive({ rows: rowsOf('x'), removed: 'a' })).toThrow('an array of removed keys');
    expect(() => rows.receive(rowsOf('x'))).toThrow('{ rows, removed }');
    expect(() => rows.add({ id: 'a' })).toThrow('share the key a');
    expect(() => rows.update('a', { id: 'b' })).toThrow('share the key b');
    expect(() => rows.update('a', { id: null })).toThrow('the key "id"');
    expect(() => rows.update('a', 5)).toThrow('an object of changes');
    expect(() => collection([])).toThrow('the key of a collection');
    expect(print(rows)).toBe('a0 b0');
  });

  test('an update keeps a class and its getters, and may give a row another key', () => {
    class Line {
      id = 'a';
      n = 1;
      get twice() {
        return this.n * 2;
      }
    }
    const rows = collection([new Line(), { id: 'b', n: 0 }], { key: 'id' });
    rows.update('a', JSON.parse('{"id": "z", "n": 4, "__proto__": {}}'));
    expect([print(rows), rows.get('z').twice, rows.get('a')]).toEqual(['z4 b0', 8, undefined]);
  });

  test('a subset can be assigned, and a string shows the rows by their key', () => {
    const rows = collection(rowsOf('aXb'), { key: 'id' });
    const lower = subset(rows, { where: ({ id }) => id >= 'a' });
    lower.value = [{ id: 'b', n: 1 }];
    expect(print(rows)).toBe('X0 b1');
    const marks = { picked: () => 'b' };
    expect(renderToString(list(subset(lower), template('<p>{id} {picked}</p>'), { marks }))).toBe('<p>b true</p>');
  });
});

describe('saving', () => {
  test('a key has one save at a time, and the changes that wait are merged', async () => {
    const { rows, accept, sent } = withSaves('ab');
    const results = [
      rows.update('a', { n: 1 }),
      rows.update('a', { n: 2 }),
      rows.update('a', { m: 3 }),
      rows.remove('b'),
    ];
    expect([print(rows), [...rows.saving.value]]).toEqual(['a2', ['a', 'b']]);
    await accept(0, { id: 'a', n: 1, stamp: 1 });
    expect(sent()).toEqual([
      { type: 'update', key: 'a', row: { id: 'a', n: 1 }, changes: { n: 1 } },
      { type: 'remove', key: 'b', row: { id: 'b', n: 0 }, changes: {} },
      { type: 'update', key: 'a', row: { id: 'a', n: 2, m: 3, stamp: 1 }, changes: { n: 2, m: 3 } },
    ]);
    await accept(1, { ok: true });
    await accept(2);
    expect([rows.value, rows.saving.value.size]).toEqual([[{ id: 'a', n: 2, m: 3, stamp: 1 }], 0]);
    expect(await Promise.all(results)).toEqual([true, true, true, true]);
  });

  test('a failure takes back that change alone, and a feed shows through', async () => {
    const { rows, refuse, errors } = withSaves('abc');
    const results = [rows.update('a', { n: 1 }), rows.update('a', { m: 2 }), rows.remove('b')];
    rows.receive({ rows: [{ id: 'a', n: 7, m: 7, k: 7 }] });
    expect(rows.get('a')).toEqual({ id: 'a', n: 1, m: 2, k: 7 });
    await refuse(0);
    expect(rows.get('a')).toEqual({ id: 'a', n: 7, m: 2, k: 7 });
    await refuse(2);
    await refuse(1);
    expect([print(rows), rows.get('a').m, errors.join(' ')]).toEqual(['a7 b0 c0', 7, 'no,update no,update no,remove']);
    expect(await Promise.all(results)).toEqual([false, false, false]);
  });

  test('a failed add takes the changes that waited for it', async () => {
    const { rows, refuse, sent } = withSaves('');
    const results = [rows.add({ id: 'a' }), rows.update('a', { n: 1 })];
    await refuse(0);
    expect([rows.value, sent().length, await Promise.all(results)]).toEqual([[], 1, [false, false]]);
  });

  test('a save that throws, or answers with no row, goes to reportError', async () => {
    const reported = [];
    vi.stubGlobal('reportError', (error) => reported.push(error.message));
    const save = ({ key }) => (key === 'a' ? JSON.parse('') : { ok: true });
    const rows = collection(rowsOf('ab'), { key: 'id', save });
    expect(await Promise.all([...'ab'].map((key) => rows.update(key, { n: 1 })))).toEqual([false, false]);
    expect(print(rows)).toBe('a0 b0');
    expect(reported.sort()).toEqual([expect.stringContaining('the key "id"'), expect.stringContaining('JSON')]);
  });

  test.each([false, true])(
    "an added row takes the server's key, with its waiting changes (fed first: %s)",
    async (isFed) => {
      const { rows, accept, sent } = withSaves('a');
      rows.add({ id: 'new', n: 1 });
      rows.receive({ rows: rowsOf('b') });
      const n = field(rows.row('new'), 'n');
      n.value = 2;
      if (isFed) rows.receive({ rows: [{ id: 'c', n: 1 }] });
      await accept(0, { id: 'c', n: 1 });
      expect([print(rows), [...rows.saving.value], n.value]).toEqual(['a0 c2 b0', ['c'], 2]);
      expect(sent()[1]).toMatchObject({ type: 'update', key: 'c', changes: { n: 2 } });
    },
  );

  test.each([
    ['a feed', (rows) => rows.receive({ removed: ['a', 'c'] })],
    ['a load', (rows) => rows.load([])],
  ])('an answer does not bring back a row that %s has removed', async (_, remove) => {
    const { rows, accept, sent } = withSaves('a');
    rows.update('a', { n: 1 });
    rows.add({ id: 'new' });
    const waiting = rows.update('a', { n: 2 });
    rows.receive({ rows: rowsOf('c') });
    remove(rows);
    await accept(0, { id: 'a', n: 1 });
    await accept(1, { id: 'c', n: 0 });
    expect([rows.value, await waiting, sent().length, rows.saving.value.size]).toEqual([[], false, 2, 0]);
  });

  test('a load keeps unsaved changes on top', async () => {
    const { rows, refuse } = withSaves('abc');
    rows.update('a', { n: 1 });
    rows.remove('b');
    rows.add({ id: 'z', n: 2 });
    rows.load(rowsOf('cbad'));
    expect(print(rows)).toBe('c0 a1 d0 z2');
    await refuse(1);
    expect(print(rows)).toBe('c0 b0 a1 d0 z2');
  });

  test('with version, an older row is ignored, from an answer, a feed or a load', async () => {
    const { rows, accept } = withSaves('a', { version: 'n' });
    rows.update('a', { m: 1 });
    rows.receive({ rows: [{ id: 'a', n: '10', m: 2 }] });
    await accept(0, { id: 'a', n: '9', m: 1 });
    rows.receive({ rows: [{ id: 'a', n: '8' }] });
    rows.load([{ id: 'a', n: '7' }]);
    expect(rows.value).toEqual([{ id: 'a', n: '10', m: 2 }]);
  });

  test('an edit of the key gives way to a row that the server brings with that key', async () => {
    const { rows, refuse, sent } = withSaves('a');
    rows.update('a', { id: 'b', n: 1 });
    expect([print(rows), sent()[0].key]).toEqual(['b1', 'a']);
    expect(() => rows.add({ id: 'a' })).toThrow('share the key a');
    rows.receive({ rows: [{ id: 'b', n: 5 }] });
    await refuse(0);
    expect([print(rows), rows.saving.value.size]).toEqual(['a0 b5', 0]);
  });

  test('row and field write updates, and an array is refused', () => {
    const { rows, sent } = withSaves('abc');
    const shown = subset(rows, { orderBy: '-id' });
    expect(rows.row('a')).toBe(rows.row('a'));
    rows.row('a').value = { ...rows.get('a'), m: 1 };
    field(rows.row('b'), 'place', 'city').value = 'Oslo';
    field(shown, 0, 'n').value = 3;
    expect(sent().map(({ key, changes }) => [key, changes])).toEqual([
      ['a', { m: 1 }],
      ['b', { place: { city: 'Oslo' } }],
      ['c', { n: 3 }],
    ]);
    for (const each of [rows, shown]) expect(() => (each.value = [])).toThrow(/add, update or remove.*load or receive/);
    expect(print(rows)).toBe('a0 b0 c3');
  });

  test('answers that come together make one update', async () => {
    const rows = collection(rowsOf('abcd'), { key: 'id', save: async () => {} });
    batch(() => [...'abcd'].map((key) => rows.update(key, { n: 1 })));
    const sizes = [];
    rows.saving.subscribe(({ size }) => sizes.push(size));
    await tick();
    expect(sizes).toEqual([4, 0]);
  });
});

describe('a subset', () => {
  const many = () =>
    collection(
      Array.from({ length: 20_000 }, (_, id) => ({ id, n: id % 100 })),
      { key: 'id' },
    );

  test('looks only at the rows that have changed, and a search does not sort again', () => {
    const [rows, least] = [many(), signal(10)];
    const counts = { where: 0, by: 0 };
    const shown = subset(rows, {
      where: ({ n }) => ++counts.where && n >= least.value,
      orderBy: { by: ({ n }) => ++counts.by && n, desc: true },
    });
    const top = computed(() => shown.value[0].id);
    const countsOf = (change) => {
      Object.assign(counts, { where: 0, by: 0 });
      change();
      return [top.value, counts.where, counts.by < 500];
    };
    expect(top.value).toBe(99);
    expect(countsOf(() => rows.update(5, { n: 100 }))).toEqual([5, 1, true]);
    expect(countsOf(() => rows.remove(5))).toEqual([99, 0, true]);
    expect(countsOf(() => least.value++)).toEqual([99, 19_999, true]);
    const before = shown.value;
    rows.update(0, { n: 1 });
    expect(shown.value).toBe(before);
  });

  test('follows a signal that only a later row reads, and recovers from an error', () => {
    const rows = collection([{ id: 'a', n: 0, rank: null }, ...rowsOf('b')], { key: 'id' });
    const isOn = signal(false);
    const shown = subset(rows, { where: ({ n }) => n.toFixed() < 1 || isOn.value, orderBy: 'rank' });
    expect(print(shown)).toBe('a0 b0');
    rows.update('a', { n: 1 });
    expect(print(shown)).toBe('b0');
    rows.update('b', { m: 1 });
    isOn.value = true;
    expect(print(shown)).toBe('a1 b0');
    const rank = signal(1);
    rows.update('b', { rank });
    expect(print(shown)).toBe('b0 a1');
    rank.value = null;
    expect(print(shown)).toBe('a1 b0');
    rows.update('a', { n: null });
    expect(() => shown.value).toThrow(TypeError);
    rows.update('a', { n: 2 });
    expect(print(shown)).toBe('a2 b0');
  });

  test('places a row that was changed in place, once that is received', () => {
    const rows = collection(
      Array.from({ length: 40 }, (_, id) => ({ id, n: id })),
      { key: 'id' },
    );
    const shown = subset(rows, { where: ({ id }) => id % 3, orderBy: 'n' });
    for (const row of rows.value) {
      shown.value;
      row.n = (row.id * 17) % 41;
      rows.receive({ rows: [row] });
      expect(shown.value).toEqual(rows.value.filter(({ id }) => id % 3).sort((a, b) => a.n - b.n));
    }
  });
});
