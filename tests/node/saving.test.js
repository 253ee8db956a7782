import { batch, collection, field, subset } from 'quoin';
import { useNetwork } from '../support/network.js';

const rowsOf = (ids) => [...ids].map((id) => ({ id, n: 0 }));
const print = (rows) => rows.value.map(({ id, n }) => id + n).join(' ');
const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A collection whose saves wait to be answered. */
function withSaves(ids, options) {
  const [saves, errors, failures] = [[], [], []];
  const rows = collection(rowsOf(ids), {
    key: 'id',
    save: (change) => new Promise((resolve, reject) => saves.push({ change, resolve, reject })),
    onError: (error, change) => errors.push([error, change.type]) && failures.push(change),
    ...options,
  });
  const accept = (index, answer) => tick(saves[index].resolve(answer));
  const refuse = (index, error = 'no') => tick(saves[index].reject(error));
  return { rows, errors, failures, accept, refuse, sent: () => saves.map(({ change }) => change) };
}

const { setOnline, asksToLeave } = useNetwork();

describe('saving', () => {
  test('a key has one save at a time, and a change replaces one of the same fields that waits', async () => {
    const { rows, accept, sent } = withSaves('ab');
    const results = [
      rows.update('a', { n: 1 }),
      rows.update('a', { n: 9 }),
      rows.update('a', { n: 2, m: 3 }),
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

  test("an add's answer does not undo a later change, when a load has overtaken the feed", async () => {
    const { rows, accept } = withSaves('', { version: 'v' });
    rows.add({ id: 'a', n: 0 });
    rows.load([{ id: 'a', n: 2, v: 8 }]);
    rows.receive({ rows: [{ id: 'a', n: 0, v: 7 }] });
    await accept(0, { id: 'a' });
    expect(print(rows)).toBe('a2');
  });

  test('an added row with private members takes a plain answer', async () => {
    class Draft {
      #secret = 1;
      id = 't';
      n = 5;
      get secret() {
        return this.#secret;
      }
    }
    const { rows, accept } = withSaves('');
    const result = rows.add(new Draft());
    await accept(0, { id: 'a' });
    expect([await result, print(rows), rows.saving.value.size]).toEqual([{ id: 'a', n: 5 }, 'a5', 0]);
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
    const { rows, refuse, sent, failures } = withSaves('');
    const results = [rows.add({ id: 'a' }), rows.update('a', { n: 1 })];
    await refuse(0);
    expect(failures).toMatchObject([{ type: 'add', row: { id: 'a', n: 1 } }]);
    expect([rows.value, sent().length, await Promise.all(results)]).toEqual([[], 1, [false, false]]);
  });

  test('a save that throws, or answers with no row, goes to reportError', async () => {
    const reported = [];
    vi.stubGlobal('reportError', (error) => reported.push(error.message));
    const save = ({ key }) => (key === 'a' ? JSON.parse('') : { ok: true });
    const rows = collection(rowsOf('ab'), { key: 'id', save });
    expect(await Promise.all([...'ab'].map((key) => rows.update(key, { n: 1 })))).toEqual([false, false]);
    expect(print(rows)).toBe('a0 b0');
    expect(reported.sort()).toEqual([expect.stringContaining('or to nothing'), expect.stringContaining('JSON')]);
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

  test('an answer does not bring back a row that a feed has removed', async () => {
    const { rows, accept, sent } = withSaves('a');
    rows.update('a', { n: 1 });
    rows.add({ id: 'new' });
    const waiting = rows.update('a', { n: 2 });
    rows.receive({ rows: rowsOf('c') });
    rows.receive({ removed: ['a', 'c'] });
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

describe('a key that the server has not confirmed', () => {
  test('is made if the row has none, and is never sent', async () => {
    const { rows, accept, sent, errors } = withSaves('');
    const results = [rows.add({ n: 1 }), rows.add({ id: null, n: 2 })];
    rows.update(rows.value[0].id, { m: 3 });
    await accept(0, { id: 7 });
    await accept(1);
    expect(sent()).toStrictEqual([
      { type: 'add', key: undefined, row: { n: 1 }, changes: { n: 1 } },
      { type: 'add', key: undefined, row: { n: 2 }, changes: { n: 2 } },
      { type: 'update', key: 7, row: { id: 7, n: 1, m: 3 }, changes: { m: 3 } },
    ]);
    expect([rows.value, await Promise.all(results)]).toEqual([[{ id: 7, n: 1, m: 3 }], [{ id: 7, n: 1 }, false]]);
    expect(errors[0][0].message).toContain('with its key');
    expect(() => collection([], { key: (row) => row.id }).add({})).toThrow('a row with a key');
  });

  test('holds back the row that has it on the server, which then comes in an update of its own', async () => {
    const { rows, accept } = withSaves('');
    rows.add({ id: 'a', n: 1 });
    const seen = [];
    rows.subscribe(() => seen.push(print(rows)));
    rows.receive({ rows: [{ id: 'a', n: 5 }] });
    await accept(0, { id: 'b' });
    expect(seen).toEqual(['a1', 'b1', 'b1 a5']);
  });

  test.each([[[0, 1]], [[1, 0]]])(
    'rows added as 1 and 2, and named 2 and 3, both stay (answers: %j)',
    async (order) => {
      const { rows, accept } = withSaves('');
      for (const n of 'ab') rows.add({ id: rows.value.length + 1, n });
      for (const index of order) {
        await accept(index, { id: index + 2 });
        expect(rows.value.map(({ n }) => n)).toEqual(['a', 'b']);
      }
      expect(print(rows)).toBe('2a 3b');
    },
  );

  test('a remove meanwhile names its own record', async () => {
    const { rows, accept, sent } = withSaves('');
    for (const n of 'ab') rows.add({ id: rows.value.length + 1, n });
    rows.remove(1);
    await accept(0, { id: 2 });
    await accept(1, { id: 3 });
    await accept(2);
    expect([print(rows), sent().slice(2)]).toEqual([
      '3b',
      [{ type: 'remove', key: 2, row: { id: 2, n: 'a' }, changes: {} }],
    ]);
  });

  test('is not free while any earlier row with it may come back', async () => {
    const { rows, refuse, sent, errors } = withSaves('a');
    for (const n of [1, 2]) {
      rows.remove('a');
      rows.add({ id: 'a', n });
    }
    await refuse(0);
    expect([print(rows), sent().length, errors.map(([, type]) => type)]).toEqual(['a0', 1, ['remove', 'add', 'add']]);
  });

  test("keeps the feed's news through a load that lacks the row and lands after the answer", async () => {
    const { rows, accept } = withSaves('');
    let land;
    rows.add({ n: 1 });
    rows.receive({ rows: [{ id: 'a', n: 1 }] });
    rows.load(new Promise((resolve) => (land = resolve)));
    rows.receive({ changed: [{ id: 'a', n: 2 }] });
    await accept(0, { id: 'a', n: 1 });
    await tick(land([]));
    expect(print(rows)).toBe('a2');
  });

  test("keeps the feed's news through a load that hides the row before the answer", async () => {
    const { rows, accept } = withSaves('');
    rows.add({ id: 'a', n: 1 });
    for (const n of [1, 2]) rows.receive({ rows: [{ id: 'a', n }] });
    rows.load([]);
    await accept(0, { id: 'a' });
    expect(print(rows)).toBe('a2');
  });

  test("changes that wait for a new key outlast the feed's removal of the old one", async () => {
    const { rows, accept, sent, errors } = withSaves('a');
    rows.update('a', { id: 'b' });
    rows.update('b', { n: 1 });
    rows.receive({ rows: rowsOf('b'), removed: ['a'] });
    await accept(0);
    expect([print(rows), sent()[1].key, errors]).toEqual(['b1', 'b', []]);
  });
});

describe('a row that is absent', () => {
  test('from a load is hidden: its changes are sent, and their answers count if it comes back', async () => {
    const { rows, accept, sent, errors } = withSaves('ab', { version: 'v' });
    const results = [
      rows.update('a', { n: 1 }),
      rows.update('a', { m: 2 }),
      rows.update('b', { n: 1 }),
      rows.remove('b'),
    ];
    rows.load(rowsOf('c'));
    for (const [index, answer] of [{ id: 'a', v: 1 }, undefined, { id: 'a', v: 2 }, undefined].entries())
      await accept(index, answer);
    expect(sent().map(({ type, key }) => type + key)).toEqual(['updatea', 'updateb', 'updatea', 'removeb']);
    expect([print(rows), errors, await Promise.all(results)]).toEqual(['c0', [], [true, true, true, true]]);
    rows.load([{ id: 'a', n: 0, v: 0 }]);
    expect(rows.value).toEqual([{ id: 'a', n: 1, m: 2, v: 2 }]);
  });

  test('as a feed has removed it gives its changes to onError, and not to the next row with its key', async () => {
    const { rows, accept, sent, failures } = withSaves('a');
    rows.update('a', { n: 1 });
    const waiting = [rows.update('a', { m: 2 }), rows.remove('a')];
    rows.receive({ removed: ['a'] });
    rows.receive({ rows: [{ id: 'a', n: 9 }] });
    await accept(0, { id: 'a', n: 1 });
    expect([print(rows), sent().length, await Promise.all(waiting)]).toEqual(['a9', 1, [false, true]]);
    expect(failures).toMatchObject([{ type: 'update', key: 'a', changes: { m: 2 } }]);
  });
});

describe('a change is a path and a value', () => {
  test('a valid field is saved beside one that is refused', async () => {
    const { rows, accept, refuse, sent } = withSaves('a');
    const results = [{ n: 1 }, { title: 'Tea' }, { points: 99 }].map((changes) => rows.update('a', changes));
    await accept(0);
    await accept(1);
    await refuse(2);
    expect(sent().map(({ changes }) => changes)).toEqual([{ n: 1 }, { title: 'Tea' }, { points: 99 }]);
    expect([rows.value, await Promise.all(results)]).toEqual([[{ id: 'a', n: 1, title: 'Tea' }], [true, true, false]]);
  });

  test.each([
    ['an object', { city: 'Oslo', zip: 1 }, ['city'], ['zip'], { city: 'Oslo', zip: 'good' }],
    ['a missing object', null, ['city'], ['zip'], { zip: 'good' }],
    [
      'an array',
      [{ id: 1, n: 0 }, { id: 2 }],
      [0, 'n'],
      [1, 'n'],
      [
        { id: 1, n: 0 },
        { id: 2, n: 'good' },
      ],
    ],
  ])('a refused part of %s does not travel with the next', async (_, part, refused, next, expected) => {
    const { rows, refuse, sent } = withSaves('');
    rows.load([{ id: 'a', part }]);
    field(rows.row('a'), 'part', ...refused).value = 'bad';
    field(rows.row('a'), 'part', ...next).value = 'good';
    await refuse(0);
    expect([sent()[1].changes.part, sent()[1].row.part, rows.get('a').part]).toEqual([expected, expected, expected]);
  });

  test('a value stays the object that was given, and never goes to another item', () => {
    const { rows } = withSaves('');
    const size = { name: 'large' };
    rows.load([{ id: 'a', size: { name: 'small' }, lines: [{ id: 1 }, { id: 2 }] }]);
    rows.update('a', { size });
    expect(rows.get('a').size).toBe(size);
    field(rows.row('a'), 'lines', 0, 'n').value = 5;
    rows.receive({ changed: [{ id: 'a', lines: [{ id: 2 }, { id: 1 }] }] });
    expect(rows.get('a').lines.filter(({ n }) => n)).toEqual([{ id: 1, n: 5 }]);
  });

  test('a remove and an add stay two saves, and the add fails if the remove does', async () => {
    const { rows, accept, refuse, sent, failures } = withSaves('ab');
    const results = [...'ab'].flatMap((id) => [rows.remove(id), rows.add({ id, n: 1 })]);
    await accept(0);
    await refuse(1);
    await accept(2);
    expect(sent().map(({ type, key }) => type + key)).toEqual(['removea', 'removeb', 'adda']);
    expect(failures.map(({ type, key }) => type + key)).toEqual(['removeb', 'addb']);
    expect([print(rows), await Promise.all(results)]).toEqual(['b0 a1', [true, { id: 'a', n: 1 }, false, false]]);
  });
});

describe('a Response', () => {
  const redirected = (response) => Object.defineProperty(response, 'redirected', { value: true });

  test.each([
    ['a row', () => Response.json({ id: 'a', m: 2 }), { id: 'a', n: 1, m: 2 }],
    ['a row, after a redirect', () => redirected(Response.json({ id: 'a', m: 2 })), { id: 'a', n: 1, m: 2 }],
    ['other JSON', () => Response.json({ ok: true }), { id: 'a', n: 1 }],
    ['text', () => new Response('OK'), { id: 'a', n: 1 }],
    ['no body', () => new Response(null, { status: 204 }), { id: 'a', n: 1 }],
  ])('that is ok, with %s, is a success', async (_, save, expected) => {
    const rows = collection(rowsOf('ab'), { key: 'id', save });
    expect([await rows.update('a', { n: 1 }), await rows.remove('b'), rows.value]).toEqual([true, true, [expected]]);
  });

  test('whose body is cut off fails an add, whose key it may have held, and no other change', async () => {
    const save = () => new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError('cut off')) }));
    const { rows, errors } = withSaves('a', { save });
    expect([await rows.add({ id: 'b' }), await rows.update('a', { n: 1 }), errors.length]).toEqual([false, true, 1]);
  });

  test.each([
    ['a 500', () => Response.json({ id: 'a' }, { status: 500 }), 'answered 500'],
    ['a redirect to a page', () => redirected(new Response('<h1>Sign in')), 'redirected'],
  ])('that is %s is a failure, whose error has the response', async (_, save, message) => {
    const { rows, errors } = withSaves('a', { save });
    expect([await rows.update('a', { n: 1 }), await rows.remove('a'), print(rows)]).toEqual([false, false, 'a0']);
    for (const [error] of errors)
      expect(error).toMatchObject({ message: expect.stringContaining(message), response: expect.any(Response) });
    expect(errors).toHaveLength(2);
  });
});

describe('old news', () => {
  test('with no version, an answer does not undo what the feed has said since', async () => {
    const { rows, accept } = withSaves('a');
    rows.update('a', { title: 'mine', tags: ['a'] });
    rows.receive({
      changed: [
        { id: 'a', title: 'mine', tags: ['a'] },
        { id: 'unknown', n: 1 },
      ],
    });
    rows.receive({ changed: [{ id: 'a', title: 'theirs', tags: ['b'], n: 5 }] });
    await accept(0, { id: 'a', title: 'mine', tags: ['a'], n: 0, stamp: 1 });
    expect(rows.value).toEqual([{ id: 'a', title: 'theirs', tags: ['b'], n: 5, stamp: 1 }]);
  });

  test('nor does the answer to an add, which the feed has told of and then changed', async () => {
    const { rows, accept } = withSaves('');
    rows.add({ n: 1 });
    for (const n of [1, 2]) rows.receive({ rows: [{ id: 'a', n }] });
    await accept(0, { id: 'a', n: 1 });
    expect(print(rows)).toBe('a2');
  });

  describe.each([
    ['a path', 'meta.v'],
    ['a function', (row) => row.meta.v],
  ])('with a version that is %s', (_, version) => {
    const at = (v, fields) => ({ id: 'a', meta: { v }, ...fields });

    test('a save that resolves to nothing is not replayed over a newer value', async () => {
      const { rows, accept } = withSaves('', { version });
      rows.load([at(1, { n: 0, m: 0 })]);
      rows.update('a', { n: 1, m: 1 });
      rows.receive({ rows: [at(10, { n: 7, m: 0 })] });
      await accept(0);
      rows.receive({ rows: [at(9, { n: 2, m: 2 })] });
      expect(rows.value).toEqual([at(10, { n: 7, m: 1 })]);
    });

    test("a partial answer does not hide a slower feed's news of another field", async () => {
      const { rows, accept } = withSaves('', { version });
      rows.load([at(1, { n: 0, m: 0 })]);
      rows.update('a', { n: 3 });
      await accept(0, at(3));
      rows.receive({ changed: [at(2, { n: 2, m: 2 })] });
      expect(rows.value).toEqual([at(3, { n: 3, m: 2 })]);
    });

    test("a row that was put back outlasts a slow feed's word on its earlier self", async () => {
      const { rows, accept } = withSaves('', { version });
      rows.add({ id: 'a', n: 0 });
      rows.update('a', { n: 1 });
      await accept(0, at(5, { n: 0 }));
      await accept(1, at(6, { n: 1 }));
      for (const news of [{ removed: ['a'] }, { rows: [at(5, { n: 0 })] }, { changed: [at(6, { n: 1 })] }])
        rows.receive(news);
      expect(rows.value).toEqual([at(6, { n: 1 })]);
    });

    test('a removed row comes back only by a later word', async () => {
      const { rows, accept } = withSaves('', { version });
      const isBackAfter = async (bring) => {
        await bring();
        return !!rows.get('a');
      };
      const feed = (v) => () => rows.receive({ rows: [at(v)] });
      rows.load([at(2)]);
      rows.remove('a');
      await accept(0);
      const results = [];
      for (const bring of [() => rows.load([at(2)]), feed(2), feed(3)]) results.push(await isBackAfter(bring));
      for (const bring of [() => rows.load([at(3)]), feed(2), feed(3), () => rows.load(Promise.resolve([at(1)]))]) {
        rows.receive({ removed: ['a'] });
        results.push(await isBackAfter(bring));
      }
      expect(results).toEqual([false, false, true, false, false, true, true]);
    });
  });

  test('the versions of the latest 10,000 removed rows are remembered', () => {
    const all = Array.from({ length: 10_002 }, (_, id) => ({ id, v: 1 }));
    const rows = collection(all, { key: 'id', version: 'v' });
    rows.receive({ removed: all.map(({ id }) => id) });
    rows.load(all);
    expect(rows.value).toEqual(all.slice(0, 2));
  });

  function ask(rows) {
    let land;
    const loaded = rows.load(new Promise((resolve) => (land = resolve)));
    return (page) => land(page) ?? loaded;
  }

  test('a load undoes nothing that has come since it was asked for', async () => {
    const { rows, accept } = withSaves('abcde');
    const land = ask(rows);
    rows.update('a', { n: 1 });
    rows.remove('b');
    rows.add({ id: 'y', n: 2 });
    for (const index of [0, 1, 2]) await accept(index);
    rows.receive({
      rows: rowsOf('ez'),
      changed: [
        { id: 'd', n: 3 },
        { id: 'f', n: 4 },
      ],
      removed: ['c'],
    });
    await land([{ id: 'a', n: 0, m: 5 }, ...rowsOf('bcdf')]);
    expect([print(rows), rows.get('a').m]).toEqual(['a1 d3 f4 y2 z0', 5]);
  });

  test('nor does it undo the changes of a collection with no save', async () => {
    const rows = collection(rowsOf('ab'), { key: 'id' });
    const land = ask(rows);
    rows.update('a', { n: 1 });
    rows.remove('b');
    rows.add({ id: 'c', n: 2 });
    await land(rowsOf('abd'));
    expect(print(rows)).toBe('a1 d0 c2');
  });

  test('of two loads the later-asked wins, and one that fails rejects and changes nothing', async () => {
    const { rows } = withSaves('a');
    const [first, second, third] = [ask(rows), ask(rows), ask(rows)];
    await second(rowsOf('c'));
    await first(rowsOf('b'));
    expect(print(rows)).toBe('c0');
    await expect(rows.load(Promise.reject(new Error('down')))).rejects.toThrow('down');
    await expect(rows.load(Promise.resolve({ error: 1 }))).rejects.toThrow('an array of rows');
    await third(rowsOf('d'));
    expect(print(rows)).toBe('d0');
  });
});

describe('the network', () => {
  test('a save that fails while offline waits, and is sent again as it then stands', async () => {
    const { rows, accept, refuse, sent, errors } = withSaves('ab');
    const results = [rows.update('a', { n: 1 }), rows.remove('b')];
    setOnline(false);
    results.push(rows.add({ id: 'c', n: 3 }));
    for (const index of [0, 1, 2]) await refuse(index);
    results.push(rows.update('a', { n: 2 }));
    expect([print(rows), sent().length, rows.saving.value.size]).toEqual(['a2 c3', 3, 3]);
    setOnline(true);
    expect(
      sent()
        .slice(3)
        .map(({ changes }) => changes),
    ).toEqual([{ n: 2 }, {}, { id: 'c', n: 3 }]);
    await accept(3);
    await accept(4, new Response(null, { status: 404 }));
    await accept(5);
    expect([print(rows), errors, (await Promise.all(results)).map(Boolean)]).toEqual([
      'a2 c3',
      [],
      [true, true, true, true],
    ]);
  });

  test('after a short outage an update is sent again, but not an add that may have arrived, or a refusal', async () => {
    const { rows, accept, refuse, sent, errors } = withSaves('ab');
    rows.update('a', { n: 1 });
    rows.update('b', { n: 1 });
    rows.add({ id: 'c' });
    setOnline(false);
    setOnline(true);
    await refuse(0);
    await accept(1, new Response(null, { status: 422 }));
    await refuse(2);
    expect([
      print(rows),
      sent()
        .slice(3)
        .map(({ key }) => key),
      errors.map(([, type]) => type),
    ]).toEqual(['a1 b0', ['a'], ['update', 'add']]);
  });

  test('leaving asks first while changes are unsaved, unless confirmLeave is false', async () => {
    const { rows, accept } = withSaves('a');
    withSaves('a', { confirmLeave: false }).rows.remove('a');
    expect(asksToLeave()).toBe(false);
    rows.update('a', { n: 1 });
    expect(asksToLeave()).toBe(true);
    await accept(0);
    expect(asksToLeave()).toBe(false);
  });

  test.each([
    [undefined, 20],
    [3, 3],
    [Infinity, 50],
  ])('with parallel as %s, %d saves are under way', async (parallel, count) => {
    const { rows, refuse, sent } = withSaves([...Array(50).keys()], { parallel });
    for (const { id } of rows.value) rows.update(id, { n: 1 });
    expect(sent().length).toBe(count);
    await refuse(0);
    expect(sent().map(({ key }) => key)).toEqual([...Array(Math.min(count + 1, 50)).keys()]);
  });
});

describe('work', () => {
  test('an answer of a bulk edit copies no keys, and each value of saving stays the Set that it was', async () => {
    const { rows, accept } = withSaves([...Array(3000).keys()]);
    batch(() => rows.value.map(({ id }) => rows.update(id, { n: 1 })));
    const first = rows.saving.value;
    const sizes = [];
    rows.saving.subscribe((keys) => sizes.push(keys.has(1) ? keys.size : 'saved'));
    const add = vi.spyOn(Set.prototype, 'add');
    for (const index of [0, 2, 1]) await accept(index);
    const addCount = add.mock.calls.length;
    add.mockRestore();
    expect(addCount).toBeLessThan(500);
    expect(sizes).toEqual([3000, 2999, 2998, 'saved']);
    expect([first instanceof Set, first.has(1), new Set(first)]).toEqual([true, true, new Set(Array(3000).keys())]);
    expect([...rows.saving.value].length).toBe(2997);
  });

  test('an edit replays none of those that wait', () => {
    const { rows } = withSaves('a');
    let reads = 0;
    const counted = new Proxy({ city: 'Oslo' }, { get: (target, name) => ++reads && target[name] });
    rows.update('a', { n: 1 });
    rows.update('a', { address: counted });
    reads = 0;
    for (let n = 0; n < 1000; n++) rows.update('a', { n });
    expect(reads).toBe(0);
  });

  test('a save that hangs keeps no more than the latest keys that a feed removes', () => {
    const { rows } = withSaves('a');
    rows.update('a', { n: 1 });
    const set = vi.spyOn(Map.prototype, 'set');
    rows.receive({ removed: [...Array(30_000).keys()] });
    const sizes = set.mock.contexts.map(({ size }) => size);
    set.mockRestore();
    expect(sizes.reduce((a, b) => Math.max(a, b))).toBe(10_000);
  });
});
