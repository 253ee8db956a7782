import fc from 'fast-check';
import { batch, computed, effect, Format, field, signal, subset } from 'quoin';

const rowsOf = (ids) => [...ids].map((id) => ({ id }));
const idsOf = (rows) => rows.value.map(({ id }) => id).join('');
const isLower = ({ id }) => id >= 'a';
const sortedValues = (values, orderBy = 'v') =>
  subset(
    values.map((v) => ({ v })),
    { orderBy },
  ).value.map(({ v }) => v);

afterEach(() => {
  Format.locale = 'en-US';
  vi.restoreAllMocks();
});

describe('reading', () => {
  test('follows the source, `where` and `orderBy`', () => {
    const [rows, skipped, order] = [signal(), signal('b'), signal(null)];
    const shown = subset(rows, { where: ({ id }) => id !== skipped.value, orderBy: order });
    const seen = [];
    effect(() => void seen.push(idsOf(shown)));
    rows.value = rowsOf('cabd');
    order.value = 'id';
    skipped.value = 'd';
    order.value = ['-id'];
    order.value = '';
    expect(seen).toEqual(['', 'cad', 'acd', 'abc', 'cba', 'cab']);
  });

  test('text goes by the locale, with numbers in it by value', () => {
    const shown = subset(signal(rowsOf(['z', 'item 10', 'Ö', 'item 2', 'a'])), { orderBy: 'id' });
    expect(idsOf(shown)).toBe('aitem 2item 10Öz');
    Format.locale = 'sv';
    expect(idsOf(shown)).toBe('aitem 2item 10zÖ');
  });

  test('numbers and dates go by value, and what is missing goes last both ways', () => {
    const [early, late, invalid] = [new Date('1999-12-31'), new Date('2026-04-01'), new Date(Number.NaN)];
    expect(sortedValues([null, 1.5, -2, undefined, 10n, Number.NaN, 1.25])).toEqual([
      ...[-2, 1.25, 1.5, 10n],
      ...[null, undefined, Number.NaN],
    ]);
    expect(sortedValues([invalid, early, null, late], '-v')).toEqual([late, early, invalid, null]);
    expect(sortedValues(['b', true, 7, false, ''])).toEqual([false, true, 7, 'b', '']);
  });

  test.each([
    ['decimal text', ['-132', -50, '-23', '.5', '4.25', '4.5', 5, '+6', '007', '9007199254740992', '9007199254740993']],
    ['other text', ['#1', '1.9.2', '1.10.0', '12', 12.5, '12a', '13', '2026-13-45', 3000, Infinity, 'a']],
    [
      'ISO times',
      [
        '1969-12-31',
        '2026-01-05T01:30:00+02:00',
        '2026-01-05',
        '2026-01-05T00:00:00.0001Z',
        '2026-01-05T00:00:00.25Z',
        '2026-01-05T00:00:00.5Z',
        new Date('2026-01-05T00:10Z'),
        '2026-01-05 00:20',
        '2026-01-04T23:00-0500',
      ],
    ],
  ])('%s has its order, with empty text last both ways', (_, values) => {
    expect(sortedValues(['', ...values.toReversed()])).toEqual([...values, '']);
    expect(sortedValues(['', ...values], '-v')).toEqual([...values.toReversed(), '']);
  });

  test('the order is total: any two values stand as they do among all', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0129.-+a #٣'), maxLength: 4 });
    const value = fc.oneof(text, fc.integer({ min: -3, max: 30 }), fc.double(), fc.constant('2026-01-05'));
    const property = fc.property(fc.array(value, { minLength: 8 }), (values) => {
      const sorted = sortedValues(values);
      for (const [index, first] of sorted.entries())
        for (const second of sorted.slice(index + 1)) expect(sortedValues([first, second])).toEqual([first, second]);
    });
    fc.assert(property, { seed: 20261225 });
  });

  test('an entry may be a path or { by, desc }, and a field with that very name wins', () => {
    const rows = [
      { id: 'a', address: { city: 'Oslo' } },
      { id: 'b', address: null },
      { id: 'c', address: { city: 'Rome' }, 'address.city': 'Bern' },
      { id: 'd', address: { city: 'Lima' } },
    ];
    const orders = [
      'address.city',
      '-address.city',
      { by: 'address.city', desc: true },
      [{ by: ({ id }) => id > 'b', desc: true }, '-id'],
      () => ({ by: ({ address }) => address?.city }),
    ];
    expect(orders.map((orderBy) => idsOf(subset(rows, { orderBy })))).toEqual(['cdab', 'adcb', 'adcb', 'dcba', 'dacb']);
  });

  test('after rows come, go, move or change, even in place, the order is that of a fresh sort', () => {
    const step = fc.tuple(fc.constantFrom('add', 'remove', 'copy', 'mutate', 'move'), fc.nat(), fc.nat(3));
    const property = fc.property(fc.array(fc.array(step, { maxLength: 4 }), { minLength: 10 }), (writes) => {
      let id = 0;
      const rows = signal([2, 0, 1, 0, 2, 1].map((n) => ({ id: id++, n })));
      const shown = subset(rows, { orderBy: '-n' });
      for (const steps of writes) {
        const next = [...rows.value];
        for (const [kind, pick, n] of steps) {
          const at = pick % next.length;
          if (kind === 'add' || !next.length) next.splice(at, 0, { id: id++, n });
          else if (kind === 'remove') next.splice(at, 1);
          else if (kind === 'copy') next[at] = { ...next[at], n };
          else if (kind === 'mutate') next[at].n = n;
          else next.splice(n, 0, ...next.splice(at, 1));
        }
        rows.value = next;
        expect(shown.value).toEqual(next.toSorted((a, b) => b.n - a.n));
      }
    });
    fc.assert(property, { seed: 20261225 });
  });

  test('a signal in a row, or a row that is one, is followed', () => {
    const [rank, row] = [signal(1), signal({ id: 'b', rank: 2 })];
    const first = { id: 'a', rank };
    const shown = subset([row, first], { orderBy: 'rank' });
    expect(shown.value[0]).toBe(first);
    rank.value = 3;
    expect(shown.value[0]).toBe(row);
  });

  test('any rows, in any order before, come as a stable sort with a collator gives them', () => {
    const { compare } = new Intl.Collator('en-US', { numeric: true });
    const name = fc.constantFrom('a', 'A', 'ä', 'b', 'a 2', 'a 02', 'a 10', 'é', 'e\u0301');
    const some = fc.array(fc.record({ name, n: fc.nat(2) }), { minLength: 7, maxLength: 8 });
    const property = fc.property(fc.array(some, { maxLength: 4 }), (versions) => {
      const rows = signal([]);
      const shown = subset(rows, { orderBy: ['-name', 'n'] });
      for (const version of versions) {
        rows.value = version.map((row, id) => ({ ...row, id }));
        expect(shown.value).toEqual(rows.value.toSorted((a, b) => compare(b.name, a.name) || a.n - b.n));
      }
    });
    fc.assert(property, { seed: 20261224 });
  });

  test('a search does not sort again, and a row that was changed in place shows with a new array', () => {
    let reads = 0;
    const rows = signal([1, 2].map((id) => Object.defineProperty({ id }, 'rank', { get: () => ++reads })));
    const least = signal(0);
    const shown = subset(rows, { where: ({ id }) => id > least.value, orderBy: 'rank' });
    expect(idsOf(shown)).toBe('12');
    least.value = 1;
    const before = shown.value;
    expect([idsOf(shown), reads]).toEqual(['2', 2]);
    rows.value = [...rows.value];
    expect(shown.value).not.toBe(before);
  });
});

describe('writing', () => {
  // Capitals are hidden.
  test.each([
    ['aXbYc', null, 'cba', 'cXbYa'],
    ['aXbYc', null, 'ac', 'aXYc'],
    ['aXbYcZ', null, 'nabmco', 'naXbYmcZo'],
    ['aXbYc', null, '', 'XY'],
    ['aXbYc', null, 'anc', 'aXnYc'],
    ['cXbYa', 'id', 'cba', 'cXbYa'],
    ['cXbYa', 'id', 'nabc', 'cXbYan'],
    ['cXbYa', '-id', 'ca', 'cXYa'],
    ['aX', null, 'aN', 'aXN'],
  ])('%s, ordered by %s and given copies of %s, becomes %s', (before, orderBy, written, after) => {
    const rows = signal(rowsOf(before));
    subset(rows, { key: 'id', where: isLower, orderBy }).value = rowsOf(written);
    expect(idsOf(rows)).toBe(after);
  });

  test('is one write to the source, which a batch sees at once', () => {
    const rows = signal(rowsOf('aXb'));
    const shown = subset(rows, { key: (row) => row.id, where: isLower });
    const seen = [];
    rows.subscribe(() => seen.push(idsOf(rows)));
    batch(() => {
      shown.value = shown.value.slice(1);
      shown.value = [...shown.value, { id: 'c' }];
    });
    shown.value = shown.peek();
    expect(seen).toEqual(['aXb', 'Xbc']);
  });

  test('neither doubles nor replaces a hidden row', () => {
    const rows = signal([{ id: 1 }, { id: 2 }]);
    const hidden = signal(0);
    const shown = subset(rows, { key: 'id', where: ({ id }) => id !== hidden.value });
    const earlier = shown.value;
    hidden.value = 2;
    shown.value = [...earlier, { id: 2, isNew: true }];
    expect(rows.value).toEqual([{ id: 1 }, { id: 2 }, { id: 2, isNew: true }]);
  });

  test('works through a subset of a subset of a field, and on plain values', () => {
    const state = signal({ numbers: [5, 2, 4, 2, 8, 1] });
    const even = subset(field(state, 'numbers'), { where: (n) => n % 2 === 0 });
    const small = subset(even, { where: (n) => n < 8 });
    small.value = [2, 6, 2, 1];
    expect(state.value).toEqual({ numbers: [5, 2, 6, 2, 8, 1, 1] });
  });

  test('an edit or a removal touches that row alone, whatever keys are missing or doubled', () => {
    const row = fc.record({ id: fc.constantFrom(1, 2, null, undefined), n: fc.nat(3), isHidden: fc.boolean() });
    const change = fc.option(row);
    const options = fc.record({ key: fc.constantFrom('id', undefined), orderBy: fc.constantFrom(null, 'n', '-id') });
    const property = fc.property(fc.array(row), options, fc.nat(), change, (before, more, pick, edited) => {
      const rows = signal(before);
      const shown = subset(rows, { ...more, where: (each) => !each.isHidden });
      const target = shown.value[pick % shown.value.length];
      const apply = (all) => all.flatMap((each) => (each === target ? (edited ?? []) : each));
      shown.value = apply(shown.value);
      expect(rows.value.map((each) => before.indexOf(each))).toEqual(apply(before).map((each) => before.indexOf(each)));
      expect(rows.value).toEqual(apply(before));
    });
    fc.assert(property, { seed: 20261224, numRuns: 500 });
  });
});

test('a mistake is named', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const rows = signal([{ name: 'a' }]);
  expect(subset(rows, { orderBy: '-nmae' }).value).toHaveLength(1);
  expect(warn.mock.calls.join()).toContain('No row has the field "nmae" that orderBy names; the nearest is "name"');
  expect(() => subset(rows, { orderBy: () => ({}) }).value).toThrow('the name of a field for orderBy');
  subset(rows, { orderBy: (row) => row?.name }).value;
  expect(warn.mock.calls.join()).toContain('write orderBy: { by: (row) => … }');
  expect(() => subset(rows, { where: 'name' })).toThrow('a function for where');
  expect(() => subset(signal({})).value).toThrow('an array of rows');
  expect(() => (subset(rows).value = null)).toThrow('an array of rows');
  expect(() => (subset(computed(() => rows.value)).value = [])).toThrow(TypeError);
  expect(rows.value).toEqual([{ name: 'a' }]);
});
