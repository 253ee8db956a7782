// One change costs one row, as counted by the calls of what an app has given.
import { batch, collection, computed, effect, field, selection, signal, subset } from 'quoin';

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, group: id % 1000, total: id, note: '' }));

/** A function that counts its calls. `during` gives the number of calls that some code makes. */
function counting(read) {
  let count = 0;
  const counted = (row) => {
    count++;
    return read(row);
  };
  function during(code) {
    const before = count;
    code();
    return count - before;
  }
  return Object.assign(counted, { during });
}

test.each(['a subset', 'the collection'])('a write to a position in %s of 100,000 reads one row', (kind) => {
  const key = counting(({ id }) => id);
  const where = counting(({ id }) => id > 0);
  const rows = collection([], { key });
  const shown = subset(rows, { where, orderBy: '-total' });
  const note = field(kind === 'a subset' ? shown : rows, 0, 'note');
  const seen = [];
  effect(() => void seen.push(note.value));
  rows.load(rowsOf(100_000));
  expect(where.during(() => (note.value = 'a'))).toBe(kind === 'a subset' ? 1 : 0);
  expect(key.during(() => (note.value = 'b'))).toBeLessThan(10);
  expect([seen, rows.get(kind === 'a subset' ? 99_999 : 0).note]).toEqual([[undefined, '', 'a', 'b'], 'b']);
});

describe.each([
  ['a collection', (rows) => collection(rows, { key: 'id' })],
  ['an array', signal],
])('subsets of %s', (_, make) => {
  test.each(['after', 'before'])('each of 1,000 groups that are made %s the load sorts only its own rows', (when) => {
    const by = counting(({ total }) => total);
    const search = signal('');
    const rows = make(when === 'after' ? rowsOf(10_000) : []);
    const groups = Array.from({ length: 1000 }, (_, group) =>
      subset(rows, {
        where: (row) => row.group === group && row.note.includes(search.value),
        orderBy: { by, desc: true },
      }),
    );
    const show = () => {
      for (const group of groups) effect(() => void group.value);
      if (when === 'before') rows.value = rowsOf(10_000);
    };
    expect(by.during(show)).toBe(10_000);
    expect(groups[7].value.map(({ id }) => id)).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((n) => n * 1000 + 7));
  });

  test('a search among many sorted rows sorts none, also after a load', () => {
    const by = counting(({ total }) => -total);
    const search = signal('');
    const rows = make(rowsOf(5000));
    const shown = subset(rows, { where: ({ id }) => `${id}`.includes(search.value), orderBy: { by } });
    effect(() => void shown.value);
    const type = (...texts) => by.during(() => texts.map((text) => (search.value = text)));
    expect(type('1', '12', '123')).toBe(0);
    rows.value = rowsOf(4000);
    expect(shown.value.map(({ id }) => id)).toEqual([
      3123,
      2123,
      ...[9, 8, 7, 6, 5, 4, 3, 2, 1, 0].map((n) => 1230 + n),
      1123,
      123,
    ]);
    expect(type('12', '')).toBe(0);
  });
});

test('removing 4,000 selected rows one by one reads a few keys for each', () => {
  const key = counting(({ id }) => id);
  const rows = collection(rowsOf(8000), { key });
  const picked = selection(subset(rows, { orderBy: 'total' }));
  picked.keys.value = new Set(rowsOf(4000).map(({ id }) => id));
  picked.active.value = 0;
  expect(key.during(() => picked.rows.value.map(({ id }) => rows.remove(id)))).toBeLessThan(4000 * 15);
  expect([picked.keys.value.size, picked.active.value]).toEqual([0, 4000]);
});

test('with canSelect and a bound all, an edit tests one row', () => {
  const canSelect = counting(({ note }) => !note);
  const rows = collection(rowsOf(5000), { key: 'id' });
  const picked = selection(rows, { canSelect });
  const seen = [];
  effect(() => void seen.push(picked.all.value));
  picked.all.value = true;
  expect(canSelect.during(() => rows.update(7, { note: 'locked' }))).toBe(1);
  expect([picked.keys.value.size, picked.keys.value.has(7)]).toEqual([4999, false]);
  expect(canSelect.during(() => rows.update(7, { note: '' }))).toBe(1);
  expect(seen).toEqual([false, true, false]);
});

test('a change costs nothing for the readers of other absent keys', () => {
  const rows = collection(rowsOf(10), { key: 'id' });
  const seen = [];
  for (let id = 100; id < 1100; id++) effect(() => void (rows.get(id) && seen.push(id)));
  // A reader that is only checked does not run, so this counts the look-ups.
  const has = vi.spyOn(Map.prototype, 'has');
  rows.update(1, { note: 'a' });
  const count = has.mock.calls.length;
  has.mockRestore();
  expect(count).toBeLessThan(20);
  const later = computed(() => rows.get(2000)?.note);
  expect(later.value).toBe(undefined);
  rows.add({ id: 500 });
  batch(() => [rows.remove(500), rows.load([{ id: 600 }, { id: 2000, note: 'here' }])]);
  rows.add({ id: 500 });
  expect([seen, later.value]).toEqual([[500, 600, 500], 'here']);
});

test('with keep and 20,000 rows selected, a change to one row reads few keys', () => {
  const key = counting(({ id }) => id);
  const rows = collection(rowsOf(20_000), { key });
  const picked = selection(subset(rows, { where: ({ note }) => !note }), { keep: true });
  const seen = [];
  effect(() => void seen.push(picked.all.value));
  picked.all.value = true;
  expect(key.during(() => rows.update(5, { note: 'hidden' }))).toBeLessThan(100);
  expect(key.during(() => rows.add({ id: -1, note: '' }))).toBeLessThan(100);
  expect(key.during(() => rows.remove(-1))).toBeLessThan(100);
  expect(seen).toEqual([false, true, false, true]);
});
