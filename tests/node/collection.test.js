import { collection, computed, effect, list, renderToString, signal, subset, template } from 'quoin';

const rowsOf = (ids) => [...ids].map((id) => ({ id, n: 0 }));
const print = (rows) => rows.value.map(({ id, n }) => id + n).join(' ');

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
    expect(await Promise.all(results)).toEqual([{ id: 'c', n: 1 }, true, true, false, false]);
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
    expect(() => rows.receive(rowsOf('x'))).toThrow('{ rows, changed, removed }');
    expect(() => rows.receive({ id: 'a', n: 1 })).toThrow('{ rows, changed, removed }');
    expect(() => rows.receive({ rows: rowsOf('x'), changed: [{ n: 1 }] })).toThrow('the key "id"');
    expect(() => rows.update('a', (row) => row)).toThrow('an object of changes');
    for (const key of [{}, Number.NaN, new Date()]) {
      for (const call of [rows.get, rows.row, rows.remove, (id) => rows.update(id, {}), (id) => rows.add({ id })])
        expect(() => call(key)).toThrow('a string or a number as a key');
      expect(() => rows.load([{ id: key }])).toThrow('a string or a number as a key');
      expect(() => rows.receive({ removed: ['a', key] })).toThrow('a string or a number as a key');
    }
    for (const name of ['save', 'onError', 'parallel'])
      expect(() => collection([], { key: 'id', [name]: '/a' })).toThrow(`for ${name}`);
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
