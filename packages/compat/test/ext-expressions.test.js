import { Ext } from '../src/ext/index.ts';

const DATA = {
  n: 4,
  s: 'Ab c',
  pattern: '0.0',
  tags: ['x', 'y'],
  user: { name: 'Ada', age: 36 },
  none: null,
  'is-on': true,
  'US Gross': 7,
  half: () => 2,
};
const members = {
  flag: true,
  twice(value) {
    return this.flag && value * 2;
  },
  isBig: (values) => values.n > 3,
};
const show = (source, data = DATA) => new Ext.XTemplate(source, members).apply(data);

beforeAll(() => {
  vi.stubGlobal('App', {
    flag: true,
    unit: 'kg',
    shout(text) {
      return `${text}${this.unit}`;
    },
  });
  vi.stubGlobal('debug', true);
});

test.each([
  ['{[values.n * 2 + 1]}|{[(values.n + 2) % 4]}|{[7 / 2]}', '9|2|3.5'],
  ['{[values.user.name.toUpperCase()]} {[values["user"]["age"]]} {[values.tags[1]]}', 'ADA 36 y'],
  [
    '{[this.twice(values.n)]} {[fm.usMoney(values.n)]} {[App.shout(1)]} {[Math.max(1, values.n)]} {[parseInt("7px", 10)]}',
    '8 $4.00 1kg 4 7',
  ],
  ['{[values.n > 3 ? "big" : values.n > 1 ? "mid" : "small"]} {[values.none || "-"]} {[values.none ?? 0]}', 'big - 0'],
  [
    '{[typeof values.s]} {[typeof nothing]} {[typeof values.half]} {["n" in values]} {[values.tags instanceof Array]}',
    'string undefined function true true',
  ],
  ['{[["a", "b"][values.n % 2]]} {[[1, 2].join("+")]} {[({ a: [1]}).a]}', 'a 1+2 1'],
  ['{[values.s.replace(/[a-c ]/g, "]}")]} {[new Date(2020, 0, 2).getDate()]} {["\\u00e9\\x41\\\\"]}', 'A]}]}]} 2 éA\\'],
  ['({[values.none]}{[values.missing.deeper]}{[values.missing.trim()]}{[undefined]}){[0]}{[false]}', '()0false'],
  [
    '<tpl for="tags">{[xindex]}/{[xcount]}{[values + parent.n]}{[xindex % 2 === 0 ? "even" : "odd"]} </tpl>',
    '1/2x4odd 2/2y4even ',
  ],
  [
    '{n*2} {n + 1} {n - 1} {n-1} {n/n} {user.age*(1+1)} {n*1000:number("0,000")} {n:number("0.0")*2}',
    '8 5 3 3 1 72 4,000 8.0',
  ],
  ['<tpl for="tags">{#-1}{#*2}</tpl>', '0214'],
  [
    '{n:number(pattern)} {n:number(values.pattern + "0")} {s:ellipsis(n - 1 + 9)} {s:leftPad(5, ")")} {n:this.twice()}',
    '4.0 4.00 Ab c )Ab c 8',
  ],
  ['{s:trim:uppercase} {is-on} {[\'US Gross\']} {["{"]} {half} { n } {a b}', 'AB C true 7 { 2 { n } {a b}'],
  [
    '<tpl for="tags" between=", ">{.}</tpl>;<tpl between="|" for="[n, n + 1]">{.}</tpl>;<tpl for="s.split(\' \')">[{.}]</tpl>',
    'x, y;4|5;[Ab][c]',
  ],
  [
    '<tpl foreach="user" between=",">{#}{$}={.}{[xkey.length]}{parent.n}</tpl><tpl foreach="none">x</tpl>',
    '1name=Ada44,2age=3634',
  ],
])('%s', (source, expected) => expect(show(source)).toBe(expected));

test.each([
  ['this.isBig(values)', true],
  ['this.flag && App.flag && debug', true],
  ['n % 2 == 0 &amp;&amp; user.age &gt;= 18', true],
  ["s.indexOf('c') != -1 && tags.length", true],
  ["typeof missing == 'undefined' && !missing.deeper", true],
  ["is-on && !is-off && ['US Gross'] == 7 && tags.0 == 'x'", true],
  ['n-1 == 3 && user.age-n == 32 && values.n-1 == 3', true],
  ["['a', 'Ab c'].indexOf(s) == 1 && 1e-1 == .1 && s != 'a-b'", true],
  ['half == 2 && half() == 2', true],
  ['this.missing || App.missing || Nothing.flag', false],
  // A row that lacks a field does not get the browser's member of that name.
  ['parseInt || constructor', false],
])('if="%s" is %s', (condition, expected) => {
  expect(show(`<tpl if="${condition}">true<tpl else>false</tpl>`)).toBe(`${expected}`);
});

test('a field comes before a variable or a global of its name', () => {
  expect(show('<tpl if="App == 1 && xindex == 5">yes</tpl>', { App: 1, xindex: 5 })).toBe('yes');
});

test('switch has shared cases, numbers and a default, and may nest', () => {
  const source = `<tpl for="." between=" "><tpl switch="kind"> <tpl case="a" case="b">letter<tpl if="kind == 'b'">!</tpl><tpl case="1">one<tpl default>other</tpl></tpl>`;
  expect(
    show(
      source,
      ['a', 'b', 1, '1', null].map((kind) => ({ kind })),
    ),
  ).toBe('letter letter! one other other');
  expect(show('<tpl switch="n % 3"><tpl case="0">no</tpl>')).toBe('');
});

test("a plain Template takes expressions as a format's arguments, and nowhere else", () => {
  expect(new Ext.Template('{n:number(values.pattern)} {n*2} {[1]}').apply(DATA)).toBe('4.0 {n*2} {[1]}');
});

test('data is never parsed, and text is never run', () => {
  const code = '{[App.flag = 1]}<tpl if="App">x</tpl>';
  expect(show('{a}{[values.a]}{n:defaultValue(a)}', { a: code })).toBe(code.repeat(3));
  expect(() => show('{[values[values.k][values.k](values.code)()]}', { k: 'constructor', code: 'return 1' })).toThrow(
    'may not run text',
  );
});

test.each([
  ['a\n{[values.n +]}', 'line 2'],
  ['{[nothing]}', '"nothing" is not defined'],
  ['{[this.nope(1)]}', 'no function this.nope'],
  ['<tpl if="App.nope()">x</tpl>', 'no function App.nope'],
  ['{n:numbr}', 'the nearest is "number"'],
  ['{n:number("0"}', 'Expected ")"'],
  ['<tpl if="n">', 'no </tpl>'],
  ['<tpl case="a">', 'no open <tpl>'],
  ['<tpl switch="n">text</tpl>', 'Expected <tpl case'],
  ['<tpl fore="a"></tpl>', '"fore" does not belong'],
  ['<tpl>'.repeat(501), 'limit of 500'],
])('%j is an error that names its cause', (source, message) => expect(() => show(source)).toThrow(message));
