// Formats, `orderBy` and `version` read numbers and times in one way.
import fc from 'fast-check';
import { collection, Format, signal, subset } from 'quoin';
import { Ext } from 'quoin/ext';

const rowsOf = (values) => values.map((v, id) => ({ id, v }));
const valuesIn = (rows) => rows.value.map(({ v }) => v);
const sorted = (values) => valuesIn(subset(rowsOf(values), { orderBy: 'v' }));

/** The version that a row ends with, when these come in turn. */
function winnerOf(...versions) {
  const rows = collection([], { key: 'id', version: 'v' });
  for (const v of versions) rows.receive({ rows: [{ id: 1, v }] });
  return rows.get(1).v;
}

afterEach(() => (Format.timeZone = undefined));

test.each([
  [
    "PostgreSQL's output",
    ['2026-10-25 02:30:00+02', '2026-10-25 02:10:00+01', '2026-10-25 09:00:00.25+00', '2026-10-25 09:00:00.5+00'],
  ],
  ['microseconds', ['2026-10-25 09:00:00.123455+00', '2026-10-25 09:00:00.123456+00']],
  ['HTTP dates', ['Mon, 02 Mar 2026 08:00:00 GMT', 'Thu, 05 Mar 2026 08:00:00 GMT', 'Fri, 06 Mar 2026 08:00:00 GMT']],
  ['months and days', ['2023-12-31', '2025-01', '3.2.2025', 'Jun 12 2025', '2025/7/1']],
  [
    'a year after the time',
    ['Sun Aug 31 00:29:15 +0000 2014', 'Mon Sep  1 00:00:00 UTC 2014', 'Fri Jan 02 00:00:00 +0000 2015'],
  ],
  ['exponents', ['-1e3', '2.5E-7', '1.2', ' 5 ', '6.', '1e2', ' 9007199254740992', '+9007199254740993']],
  ['revisions', ['9-4f2a', '10-1c7e', '100-0aaa']],
])('%s sort by value, and the later wins as a version', (_, values) => {
  expect(sorted(values.toReversed())).toEqual(values);
  for (const [index, later] of values.slice(1).entries())
    expect([winnerOf(values[index], later), winnerOf(later, values[index])]).toEqual([later, later]);
});

test('a hexadecimal counter of one width rises as a version', () => {
  expect(winnerOf('0x0799', '0x079A', '0x0799')).toBe('0x079A');
});

test.each([signal, (rows) => collection(rows, { key: 'id' })])(
  'a time with no offset sorts in the zone, as that changes',
  (make) => {
    const values = ['2026-01-05 10:00', '2026-01-05T09:00Z'];
    const shown = subset(make(rowsOf(values)), { orderBy: 'v' });
    Format.timeZone = 'Asia/Tokyo';
    expect(valuesIn(shown)).toEqual(values);
    Format.timeZone = 'America/Lima';
    expect(valuesIn(shown)).toEqual(values.toReversed());
  },
);

test('a spelling with the year last is read for all its values, or for none', () => {
  const print = (values) => values.map((value) => Format.date(value, 'Y-m-d'));
  const unread = [
    '24/08/2008',
    '12/08/2012',
    '08/24/2008',
    '05/05/2020',
    '24-08-2008',
    '24 08 2008',
    '12.25.2026',
    '24/08/2008 10:00',
  ];
  expect(print(unread)).toEqual(unread);
  expect(print(['24.08.2008', '12.08.2012', '3. 4. 2026 9:30', '24-Aug-2008'])).toEqual([
    '2008-08-24',
    '2012-08-12',
    '2026-04-03',
    '2008-08-24',
  ]);
  const byExt = ['24/08/2008', '12/08/2012', '24-08-2008', '12.25.2026', '03.04.2026'].map((value) =>
    Ext.util.Format.date(value, 'Y-m-d'),
  );
  expect(byExt).toEqual(['2008-08-24', '2012-12-08', '2008-08-24', '2026-12-25', '2026-03-04']);
});

test('whatever date prints as an instant sorts by that instant', () => {
  const SPELLINGS = [
    ...['c', 'Y-m-d', 'Y-m', 'Y/n/j G:i', 'Y-m-d H:i:s.uO', 'j.n.Y', 'd.m.Y H:i', 'F jS, Y \\a\\t g:i a', 'j M Y'],
    ...['D, d M Y H:i:s O', 'D M d H:i:s O Y', 'l, F j Y', 'Y-m-d\\TH:i:s', 'Uu'],
  ];
  const spelt = fc.tuple(fc.integer({ min: 1e12, max: 1e12 + 4e9 }), fc.constantFrom(...SPELLINGS, ''));
  const zone = fc.constantFrom('UTC', 'Pacific/Auckland', 'America/St_Johns');
  const property = fc.property(zone, fc.array(spelt, { minLength: 6 }), (timeZone, pairs) => {
    Format.timeZone = timeZone;
    const values = pairs.map(([time, pattern]) => (pattern ? Format.date(time, pattern) : new Date(time)));
    const instantOf = (value) => Number(Format.date(value, 'Uu'));
    expect(values.map(instantOf)).not.toContain(Number.NaN);
    expect(sorted(values)).toEqual(values.toSorted((a, b) => instantOf(a) - instantOf(b)));
  });
  fc.assert(property, { seed: 20261231 });
});

test('whatever number prints as a number sorts by that number', () => {
  const text = fc.string({ unit: fc.constantFrom(...'00112259.-+eE '), minLength: 1, maxLength: 5 });
  const property = fc.property(fc.array(text, { minLength: 30 }), (texts) => {
    const values = texts.filter((each) => Format.number(each, '#0.0 x').endsWith(' x'));
    expect(sorted(values)).toEqual(values.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 20261231 });
});

test('amounts sort by their values, as any country writes them', () => {
  const style = fc.constantFrom(
    ['en-US', {}],
    ['en-IN', {}],
    ['de', {}],
    ['de-CH', {}],
    ['fr', {}],
    ['sv', {}],
    ['en-US', { style: 'currency', currency: 'USD' }],
    ['en-US', { style: 'currency', currency: 'GBP', currencySign: 'accounting' }],
    ['pt-BR', { style: 'currency', currency: 'BRL' }],
    ['de', { style: 'currency', currency: 'EUR' }],
    ['nl', { style: 'currency', currency: 'EUR' }],
    ['fr', { style: 'percent' }],
  );
  const cents = fc.uniqueArray(fc.oneof(fc.integer({ min: -2e5, max: 2e5 }), fc.integer()), { minLength: 10 });
  const property = fc.property(style, cents, ([locale, options], numbers) => {
    const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, ...options });
    const spelt = (all) => all.map((each) => format(each / 100));
    expect(sorted(spelt(numbers))).toEqual(spelt(numbers.toSorted((a, b) => a - b)));
  });
  fc.assert(property, { seed: 20270101, numRuns: 300 });
});

test('the locale settles what 1,234 is; versions, addresses and labels stay text', () => {
  const shown = subset(rowsOf(['1,234', '−3', 20, '$3.25']), { orderBy: 'v' });
  expect(valuesIn(shown)).toEqual(['−3', '$3.25', 20, '1,234']);
  Format.locale = 'de';
  onTestFinished(() => (Format.locale = 'en-US'));
  expect(valuesIn(shown)).toEqual(['−3', '1,234', '$3.25', 20]);
  for (const texts of [
    ['9.9.9.9', '10.100.200.100', '10.200.1.1'],
    ['1.2.3', '1.100.200', '2.0.0'],
    ['(1)', '(2)', '(10)'],
  ]) {
    expect(sorted(texts.toReversed())).toEqual(texts);
  }
});
