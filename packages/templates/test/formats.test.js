import { Format } from '../src/index.ts';

process.env.TZ = 'America/New_York';

afterEach(() => {
  Format.locale = 'en-US';
});

test.each([
  ['ellipsis', ['red green blue', 10], 'red gre...'],
  ['ellipsis', ['red green blue', 10, true], 'red...'],
  ['ellipsis', ['exactly 10', 10], 'exactly 10'],
  ['ellipsis', ['👨‍👩‍👧🇵🇪👍🏽abc', 5], '👨‍👩‍👧🇵🇪...'],
  ['ellipsis', ['😀😀😀', 3], '😀😀😀'],
  ['number', [4321.5, '0'], '4322'],
  ['number', ['4321.5', '0.00'], '4321.50'],
  ['number', [-1234.5, '0,000.0'], '-1,234.5'],
  ['number', [-123, '0,0'], '-123'],
  ['number', [4321.5, '0.0 kg'], '4321.5 kg'],
  ['number', [4321.5, '0.##'], '4321.5'],
  ['number', [4, '0.0#'], '4.0'],
  ['number', [-5, '$0.00'], '-$5.00'],
  ['number', [-0.001, '0.00'], '0.00'],
  ['number', [1.005, '0.00'], '1.01'],
  ['number', [1e21, '0,000'], '1,000,000,000,000,000,000,000'],
  ['number', ['9007199254740993', '0'], '9007199254740993'],
  ['number', [4321.5, '0.000,00/i'], '4.321,50'],
  ['number', [4321.5, '0,000.00/i'], '4,321.50'],
  ['number', [4321.5, '0,0/i'], '4321,5'],
  ['number', [4321.5, '0 000,00 €/i'], '4 321,50 €'],
  ['number', [4321.5], '4321.5'],
  ['number', [Number.NaN, '0'], ''],
  ['usMoney', [-4321.5], '-$4,321.50'],
  ['currency', [4321.5, ' kr', 1, true], '4,321.5 kr'],
  ['currency', [4321.5, '¥', 0], '¥4,322'],
  ['percent', [0.256], '26%'],
  ['percent', [0.01005, 2], '1.01%'],
  ['percent', ['0.5', '0.0'], '50.0%'],
  ['fileSize', [1], '1 byte'],
  ['fileSize', [900], '900 bytes'],
  ['fileSize', [1536], '1.5 KB'],
  ['fileSize', [2 ** 20 - 1], '1 MB'],
  ['fileSize', [5 * 2 ** 30], '5 GB'],
  ['plural', [0, 'cat'], '0 cats'],
  ['plural', ['1', 'mouse', 'mice'], '1 mouse'],
  ['round', [2.678, 1], 2.7],
  ['round', [1.005, 2], 1.01],
  ['round', [-0.001, 2], 0],
  ['round', [2.678], 2.678],
  ['round', ['9007199254740993', 0], '9007199254740993'],
  ['round', ['-9007199254740993.55', 1], '-9007199254740993.6'],
  ['round', ['9007199254740993'], '9007199254740993'],
  ['round', ['0.12345678901234567890', 2], 0.12],
  ['round', [1250, -2], 1300],
  ['round', [1e21, 2], 1e21],
  ['percent', ['90071992547409.93'], '9007199254740993%'],
  ['htmlDecode', ['it&#146;s &#x80;&#159;&#0;&#xD800;&#65'], 'it’s €Ÿ\ufffd\ufffdA'],
  ['substr', ['planet', 1, 3], 'lan'],
  ['substr', ['planet', -2], 'et'],
  ['leftPad', [7, 3, '0'], '007'],
  ['capitalize', ['mcCoy'], 'McCoy'],
  ['lowercase', ['Ab'], 'ab'],
  ['nl2br', ['<\r\n\n'], '<<br/><br/>'],
  ['stripTags', ['<i>a</i>b < c'], 'ab < c'],
  ['stripScripts', ['a<SCRIPT x>b\n</script>c'], 'ac'],
  ['undef', [0], 0],
  ['defaultValue', ['', 'x'], 'x'],
  ['defaultValue', [0, 'x'], 0],
  ['htmlEncode', [`&<>"'`], '&amp;&lt;&gt;&quot;&#39;'],
  ['htmlDecode', ['&amp;lt;&#65;&#x42;&#9999999;'], '&lt;AB&#9999999;'],
  ['uri', ['a b&\ud800'], 'a%20b%26%EF%BF%BD'],
  ['join', [['a', 1]], 'a, 1'],
  ['date', ['2026-03-01'], '03/01/2026'],
])('%s%j', (name, values, expected) => expect(Format[name](...values)).toBe(expected));

test('every date letter', () => {
  const letters = 'd j D l S N w z W m n M F t Y y o L g h G H i s u a A O P T Z U c \\Y';
  expect(Format.date('2021-03-07T20:04:09.025Z', letters)).toBe(
    '07 7 Sun Sunday th 7 0 65 09 03 3 Mar March 31 2021 21 2021 0 3 03 15 15 04 09 025 pm PM -0500 -05:00 EST -18000 1615147449 2021-03-07T15:04:09-05:00 Y',
  );
  expect([1, 2, 3, 11, 12, 13, 20, 21, 22, 23, 30, 31].map((day) => Format.date(`2021-01-${day}`, 'S')).join()).toBe(
    'st,nd,rd,th,th,th,th,st,nd,rd,th,st',
  );
  expect(['2021-01-03', '2024-12-30'].map(Format.dateRenderer('o-W L'))).toEqual(['2020-53 0', '2025-01 1']);
});

test.each([
  [0, '1969-12-31 19:00'],
  [new Date(2001, 0, 31, 0, 47), '2001-01-31 00:47'],
  ['2001/01/31 00:47', '2001-01-31 00:47'],
  ['Jun 12 1998', '1998-06-12 00:00'],
  ['June 12th, 1998, 12:05 AM', '1998-06-12 00:05'],
  ['Fri, 12 Jun 1998 16:00:00 GMT', '1998-06-12 12:00'],
  ['Fri Jun 12 1998 16:00:00 GMT+0200 (Central European Summer Time)', '1998-06-12 10:00'],
  ['1998-06-12T16:00-01:30', '1998-06-12 13:30'],
  ['March 1, 2026 at 9:05 AM', '2026-03-01 09:05'],
  ['Sunday, March 1, 2026 at 9:05\u202fp.m.', '2026-03-01 21:05'],
  ['1 March 2026 at 09:05:00 GMT+5:30', '2026-02-28 22:35'],
  ['2026-03-01 09:05 (UTC)', '2026-03-01 04:05'],
  ['2026-03-01 09:05 (GMT+2)', '2026-03-01 02:05'],
  ['1772355900000', '2026-03-01 04:05'],
  ['25.12.2026', '2026-12-25 00:00'],
  ['0099-01-01', '0099-01-01 00:00'],
])('the date %j is read', (value, expected) => expect(Format.date(value, 'Y-m-d H:i')).toBe(expected));

test('what cannot be read for certain prints as it came', () => {
  for (const value of ['n/a', '1.234,5', '1,234', '03/04/2026', '0x10', ' ', 'Infinity']) {
    for (const name of ['number', 'usMoney', 'currency', 'percent', 'fileSize', 'plural', 'round', 'date'])
      if (name !== 'plural' || value !== '1,234') expect(Format[name](value, '0')).toBe(value);
  }
  for (const value of [
    '2026-02-30',
    '2026',
    'Room 12 1998',
    '2026-01-01 25:00',
    '12 13 98',
    '2026-03-01 09:05 (Tokyo)',
    '2026-03-01 09:05 CET',
    '2026-03-01 09:05+99:99',
    '2026-03-01T09:05Z+02:00',
    'Monday, March 1, 2026',
    'Sunset 1 March 2026',
    '13.5 2026',
    '202603010905',
  ])
    expect(Format.date(value)).toBe(value);
});

test('every format gives nothing for null and undefined', () => {
  const names = Object.keys(Format).filter(
    (name) => typeof Format[name] === 'function' && !/Renderer|defaultValue/.test(name),
  );
  for (const name of names) expect([Format[name](null, 3), Format[name](undefined, 3)], name).toEqual(['', '']);
  expect([Format.defaultValue(null, 'x'), names.length]).toEqual(['x', 24]);
});

test('the locale gives the separators and the names', () => {
  Format.locale = 'de-DE';
  expect([
    Format.numberRenderer('0,000.0')(4321.5),
    Format.date('2026-03-01', 'l j F'),
    Format.number(1.5, '0.0/i'),
  ]).toEqual(['4.321,5', 'Sonntag 1 März', '1.5']);
});

test('a bigint keeps its digits', () => {
  expect([Format.round(9007199254740993n, 0), Format.round(9007199254740995n, -1), Format.round(12n, 0)]).toEqual([
    '9007199254740993',
    9007199254741000,
    12,
  ]);
});

test.each([
  ['ru', 'j F', '7 марта'],
  ['ru', 'F Y', 'март 2026'],
  ['ru', 'F \\d', 'март d'],
  ['pl', 'd F', '07 marca'],
  ['ja', 'Fj日', '3月7日'],
])('in %s, the month of "%s" has the form that its place needs', (locale, pattern, expected) => {
  Format.locale = locale;
  expect(Format.date('2026-03-07', pattern)).toBe(expected);
});

test('what Intl writes in English is read back', () => {
  const moment = new Date(2026, 2, 1, 21, 5);
  for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN']) {
    for (const dateStyle of ['full', 'long', 'medium']) {
      const text = moment.toLocaleString(locale, { dateStyle, timeStyle: 'short' });
      expect(Format.date(text, 'Y-m-d H:i'), text).toBe('2026-03-01 21:05');
    }
  }
});

test('ellipsis cuts long text between the same characters as a reader would, and reads only its start', () => {
  const characters = ['я', '👨‍👩‍👧', '🇵🇪', `e${'\u0301'.repeat(700)}`, '👍🏽', '😀'];
  const all = Array.from({ length: 900 }, (_, index) => characters[index % 7 ? index % 3 : index % 6]);
  for (let length = 0; length < 900; length += 37)
    expect(Format.ellipsis(all.join(''), length)).toBe(`${all.slice(0, Math.max(length - 3, 0)).join('')}...`);
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  expect(Format.ellipsis('я'.repeat(200_000), 300)).toHaveLength(300);
  expect(segment.mock.calls.join('').length).toBeLessThan(2000);
});
