import { batch, collection, effect, paged, selection, signal, subset, writable } from 'quoin';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const rowsOf = (ids, more) => [...ids].map((id) => ({ id, n: 0, ...more }));

/** Pages and saves that wait to be answered. */
function setUp(options) {
  const [asked, saves] = [[], []];
  const search = signal('');
  const save = (change) => new Promise((resolve, reject) => saves.push({ change, resolve, reject }));
  const rows = collection([], { key: 'id', save, onError() {}, ...options });
  let found;
  const stop = effect(() => {
    found = paged(rows, (request, abort) => {
      const q = search.value;
      return new Promise((resolve, reject) => asked.push({ ...request, q, abort, resolve, reject }));
    });
  });
  return {
    ...{ asked, saves, search, rows, found, stop },
    give: (ids, more) => tick(asked.at(-1).resolve({ rows: typeof ids === 'string' ? rowsOf(ids) : ids, ...more })),
    fail: () => tick(asked.at(-1).reject('down')),
    ids: () => found.rows.value.map(({ id }) => id).join(''),
    state: () => [found.loading.value, found.error.value, found.hasMore.value, found.total.value],
  };
}

describe('pages', () => {
  test("come in the server's order, one at a time, and a row that comes twice is shown once", async () => {
    const { asked, found, give, ids, state, rows } = setUp();
    rows.receive({ rows: rowsOf('za') });
    found.more();
    expect([asked.length, ids(), state()]).toEqual([1, '', [true, undefined, true, undefined]]);
    await give('cba', { total: '6' });
    expect([ids(), state()]).toEqual(['cba', [false, undefined, true, 6]]);
    const done = [found.more(), found.more()];
    await give('aed', { total: 6 });
    await Promise.all(done);
    found.more();
    expect([asked.map(({ offset }) => offset), ids(), found.hasMore.value]).toEqual([[0, 3], 'cbaed', false]);
    expect(rows.value.length).toBe(6);
  });

  test.each([
    ['a page with no cursor, after one with', [{ cursor: 'x', total: 1 }, { total: 99 }], 'cd'],
    ['a cursor of null', [{ cursor: 0 }, { cursor: null }], 'cd'],
    ['the total', [{ total: 4 }, { total: 4 }], 'cd'],
    ['an empty page', [{}, {}], ''],
    ['an empty page, whatever the total', [{ total: 9 }, { total: 9 }], ''],
    ['the first page again', [{}, {}], 'ab'],
  ])('end with %s', async (_, [first, second], last) => {
    const { asked, found, give } = setUp();
    await give('ab', first);
    expect(found.hasMore.value).toBe(true);
    found.more();
    await give(last, second);
    expect([found.hasMore.value, asked[1].cursor]).toEqual([false, first.cursor]);
  });

  test('start again when the question changes, and the old rows stay until the new have come', async () => {
    const { asked, found, give, ids, search, state } = setUp();
    await give('ab', { total: 5, cursor: 'b' });
    found.more();
    const done = batch(() => (search.value = 'x') && found.more()).then(ids);
    await tick(asked[1].resolve({ rows: rowsOf('cd') }));
    expect([asked[1].abort.aborted, asked.length, ids(), state()]).toEqual([true, 3, 'ab', [true, undefined, true, 5]]);
    expect(asked[2]).toMatchObject({ q: 'x', offset: 0, cursor: undefined });
    await give('eb', { total: 2 });
    expect([await done, state()]).toEqual(['eb', [false, undefined, false, 2]]);
  });

  test('keep their rows if a later page fails, lose them if a new start does, and try either again', async () => {
    const { asked, fail, found, give, ids, search, state } = setUp();
    await give('ab', { total: 9 });
    found.more();
    await fail();
    expect([ids(), state()]).toEqual(['ab', [false, 'down', true, 9]]);
    found.more();
    expect([asked[2].offset, state()]).toEqual([2, [true, undefined, true, 9]]);
    search.value = 'x';
    await fail();
    expect([ids(), state()]).toEqual(['', [false, 'down', true, undefined]]);
    found.more();
    await give('c', { total: 1 });
    expect([ids(), asked.at(-1).q]).toEqual(['c', 'x']);
  });

  test('are loaded again up to as many rows as are shown, and swapped in at once', async () => {
    const { asked, fail, found, give, ids } = setUp();
    await give('ab');
    found.more();
    await give('cd');
    const seen = [];
    effect(() => void (seen.at(-1) === ids() || seen.push(ids())));
    const done = found.reload();
    await give('xa');
    await fail();
    await done;
    found.more();
    await give('cb');
    expect([seen, asked.map(({ offset }) => offset)]).toEqual([
      ['abcd', 'xacb'],
      [0, 2, 0, 2, 2],
    ]);
  });

  test('are not asked for without pause while a reload waits for saves', async () => {
    let count = 0;
    const rows = collection([], { key: 'id', save: () => new Promise((resolve) => setTimeout(resolve, 100)) });
    const found = paged(rows, ({ offset }) => ++count && { rows: rowsOf('abcdef').slice(offset, offset + 2) });
    await found.more();
    await found.more();
    for (const id of 'ab') rows.update(id, { n: 1 });
    await found.reload();
    expect([count, found.rows.value.length]).toEqual([5, 4]);
  });

  test('stop with their owner', async () => {
    const { asked, found, give, ids, search, stop } = setUp();
    stop();
    search.value = 'x';
    await give('a');
    await Promise.all([found.more(), found.reload()]);
    expect([asked.length, asked[0].abort.aborted, ids(), found.loading.value]).toEqual([1, true, '', false]);
  });

  test.each([
    [rowsOf('a'), /as a page/],
    [{ rows: rowsOf('a'), total: 'many' }, /as a page/],
    [{ rows: [{ n: 1 }] }, /with the key "id"/],
    [{ rows: {} }, /an array of rows/],
  ])('fail with a message if one is %j', async (page, message) => {
    const found = paged(collection([], { key: 'id' }), () => page);
    await found.more();
    expect(found.error.value.message).toMatch(message);
  });

  test('need a collection and a loader', () => {
    const rows = collection([], { key: 'id' });
    for (const bad of [signal([]), subset(rows), null]) expect(() => paged(bad, () => {})).toThrow(/a collection/);
    expect(() => paged(rows, '/issues')).toThrow(/a function/);
  });
});

describe('the offset', () => {
  test('leaves out the rows that have been removed or edited since they came', async () => {
    const { asked, found, give, rows, saves } = setUp();
    rows.receive({ rows: rowsOf('z') });
    await give('abcde');
    for (const id of 'aaz') rows.update(id, { n: saves.length + 1 });
    rows.remove('b');
    rows.receive({ removed: ['c'], rows: rowsOf('d', { n: 5 }) });
    while (rows.saving.value.size) await tick(saves.map(({ resolve }) => resolve()));
    found.more();
    await give('efg');
    found.more();
    expect(asked.map(({ offset }) => offset)).toEqual([0, 2, 5]);
  });

  test('has a page asked for again, if it falls while that is on its way', async () => {
    const { asked, found, give, ids, rows } = setUp({ save: undefined });
    await give('ab');
    found.more();
    rows.remove('a');
    await give('de');
    expect([asked.map(({ offset }) => offset), ids(), found.loading.value]).toEqual([[0, 2, 1], 'b', true]);
    await give('cd');
    expect(ids()).toBe('bcd');
  });
});

describe('a page that is older than other news', () => {
  test('undoes no edit, feed or removal, and removes nothing', async () => {
    const { give, ids, rows, saves } = setUp();
    rows.receive({ rows: rowsOf('abcz') });
    rows.update('a', { n: 1 });
    await tick(saves[0].resolve());
    rows.receive({
      changed: [
        { id: 'b', n: 2 },
        { id: 'd', n: 3 },
      ],
      removed: ['c'],
    });
    await give('abcd');
    expect([ids(), rows.value.map(({ id, n }) => id + n)]).toEqual(['abd', ['a1', 'b2', 'z0', 'd3']]);
  });

  test('loses to a page of another search that was asked for later', async () => {
    const { give, rows } = setUp();
    await paged(rows, () => ({ rows: rowsOf('a', { n: 2 }) })).more();
    await give('ab');
    expect(rows.get('a').n).toBe(2);
  });

  test('is asked for again after a load', async () => {
    const { asked, give, rows } = setUp();
    rows.load(rowsOf('a', { n: 2 }));
    await give('a');
    expect([asked.length, rows.get('a').n]).toEqual([2, 2]);
  });
});

describe("the user's own rows", () => {
  test('stand first until the next start, under any key', async () => {
    const { found, give, ids, saves, search } = setUp();
    await give('ab', { total: 9 });
    const added = found.add({ n: 1 });
    found.add({ id: 'c' });
    found.more();
    await give('cd', { total: 9 });
    await tick([saves[0].resolve({ id: 'x' }), saves[1].resolve({ id: 'y' })]);
    expect([ids(), await added, found.total.value]).toEqual(['yxabcd', { id: 'x', n: 1 }, 11]);
    search.value = 'x';
    found.add({ id: 'z' });
    expect(ids()).toBe('zyxabcd');
    await give('ax');
    expect(ids()).toBe('zax');
  });

  test('count in the total, until their saves fail', async () => {
    const { found, give, rows, saves } = setUp();
    await give('abc', { total: 50 });
    const totals = [];
    effect(() => void totals.push(found.total.value));
    found.add({ id: 't' });
    await tick(saves[0].reject());
    rows.remove('a');
    found.more();
    await give('cde', { total: 50 });
    await tick(saves[1].reject());
    expect(totals).toEqual([50, 51, 50, 49, 50]);
  });

  test('a page costs only its own rows', async () => {
    let reads = 0;
    const rows = collection([], { key: ({ id }) => ++reads && id });
    const found = paged(rows, ({ offset }) => ({ rows: Array.from({ length: 50 }, (_, at) => ({ id: offset + at })) }));
    selection(found.rows);
    const costs = [];
    for (let page = 0; page < 200; page++) costs.push(-reads + (await found.more().then(() => reads)));
    expect(found.rows.value.length).toBe(10_000);
    expect(costs[199]).toBeLessThan(costs[1] * 2);
  });
});

describe('a selection', () => {
  const keysOf = (picked) => [...picked.keys.value].join('');

  test.each([
    ['null', () => signal(null)],
    ['an empty array', () => signal([])],
    ['a collection', () => collection([], { key: 'id' })],
  ])('waits for rows that have yet to come, or are null for a moment: %s', (_, make) => {
    const rows = make();
    const picked = selection(subset(rows, { key: 'id', where: ({ id }) => id !== 'c' }));
    picked.keys.value = new Set('bcz');
    picked.active.value = 'b';
    const look = () => [keysOf(picked), picked.active.value, picked.rows.value.length, picked.all.value];
    expect(look()).toEqual(['bcz', 'b', 0, false]);
    rows.value = rowsOf('abc');
    expect(look()).toEqual(['b', 'b', 1, false]);
    rows.value = null;
    expect(look()).toEqual(['b', 'b', 0, false]);
    rows.value = rowsOf('b');
    expect(look()).toEqual(['b', 'b', 1, true]);
    rows.value = [];
    expect(look()).toEqual(['', null, 0, false]);
  });

  test('with keep, outlives a search, and all is about the rows that are shown', async () => {
    const { found, give, rows, saves, search } = setUp();
    const picked = selection(found.rows, { keep: true, canSelect: ({ n }) => !n });
    await give('abc');
    picked.keys.value = new Set('abq');
    search.value = 'x';
    await give('de');
    const look = () => [keysOf(picked), picked.rows.value.map(({ id }) => id).join(''), picked.some.value];
    expect(look()).toEqual(['abq', 'ab', false]);
    picked.all.value = true;
    expect([...look(), picked.all.value]).toEqual(['abqde', 'abde', false, true]);
    rows.remove('a');
    rows.update('b', { n: 1 });
    rows.update('d', { id: 'f' });
    await tick(saves.map(({ resolve }) => resolve()));
    expect(look()).toEqual(['qfe', 'fe', false]);
    picked.all.value = false;
    expect(keysOf(picked)).toBe('q');
  });

  test('with keep, outlives the pages of an array', () => {
    const rows = signal(rowsOf('ab'));
    const picked = selection(rows, { key: 'id', keep: true });
    picked.keys.value = new Set('a');
    rows.value = rowsOf('cd');
    expect([keysOf(picked), picked.rows.value]).toEqual(['a', []]);
    rows.value = rowsOf('ab');
    expect(picked.rows.value).toEqual(rowsOf('a'));
  });
});

test('writable reads and writes through its functions, as one update that subscribes to nothing', () => {
  const [cents, writes] = [signal(250), signal(0)];
  const euros = writable(
    () => cents.value / 100,
    (value) => [(cents.value = Math.round(value * 100)), writes.value++],
  );
  const seen = [];
  effect(() => void seen.push([euros.value, writes.value]));
  effect(() => void (euros.value = 1.234));
  expect(seen).toEqual([
    [2.5, 0],
    [1.23, 1],
  ]);
  expect(() => writable(() => 1)).toThrow(/two functions/);
});
