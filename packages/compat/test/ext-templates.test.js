import { Format as QuoinFormat } from '@quoin/templates';
import { Ext } from '../src/ext/index.ts';

const { Template, XTemplate } = Ext;
const { Format } = Ext.util;

beforeAll(() => vi.spyOn(console, 'warn').mockImplementation(() => {}));

test('a Template does not escape, and has only simple fields', () => {
  const values = { a: '<b>', n: null };
  expect(new Template('<a onclick="{a}">{a}{a:htmlEncode}{n}{a.b}{ a }{a:trim:trim}{[a]}<a:trim>').apply(values)).toBe(
    '<a onclick="<b>"><b>&lt;b&gt;{a.b}{ a }{a:trim:trim}{[a]}<a:trim>',
  );
  expect(new Template(['{a:nope(1)}', '!'], { disableFormats: true }).applyTemplate(values)).toBe('<b>!');
  expect(new Template('x').set('{0:this.fn("a,b")}').set('{0}', true).apply([1])).toBe('1');
  expect(() => new Template('{a:nope}', { compiled: true })).toThrow('Unknown format');
});

test('an XTemplate has loops, paths and conditions', () => {
  const list = new XTemplate(
    '<tpl for="k"><tpl if="xindex &lt; xcount && values.n">{#}:{n}{parent.s.t}<tpl else>end</tpl></tpl>',
  );
  expect(list.apply({ k: [{ n: '<' }, { n: 2 }], s: { t: ';' } })).toBe('1:<;end');
  expect(new XTemplate('<input <tpl if="on">checked</tpl>>').apply({ on: true })).toBe('<input checked>');
});

test.each(['{% n++ %}', '<tpl exec="n++">x</tpl>', '{[n = 1]}', '{[1; 2]}', '{n:call("fn")}', '{n:math("*x")}'])(
  '%s says what to write instead',
  (source) => expect(() => new XTemplate(source).apply({ n: 1 })).toThrow('this.fn'),
);

test.each([
  ['number', [4321.5], 4321.5],
  ['number', ['n/a', '0'], ''],
  ['number', [4321.5, '0.000,00/i'], '4.321,50'],
  ['currency', [-4321.5, '¥', 0], '-¥4,322'],
  ['undef', [null], null],
  ['defaultValue', [null, 'x'], null],
  ['htmlEncode', [0], 0],
  ['htmlDecode', ['&#65;'], 'A'],
  ['date', [0], ''],
  ['date', ['03/04/2026', 'M j'], 'Mar 4'],
  ['math', [4, '*3'], 12],
  ['math', [4, '+ 2 * 3 - 1'], 9],
  ['format', ['{0}-{1}', 'a', 0], 'a-0'],
  ['percent', [0.314], '31%'],
  ['percent', [0.314, '0.0'], '31.4%'],
  ['percent', [0.285], '29%'],
  ['percent', [null], ''],
  ['hex', [255.9], 'ff'],
  ['hex', [255, 4], '00ff'],
  ['hex', [4660, 2], '1234'],
  ['hex', [4660, -2], '34'],
  ['or', [0, 'x'], 'x'],
  ['pick', [2, 'a', 'b', 'c'], 'c'],
  ['pick', ['', 'a', 'b'], 'a'],
  ['pick', [true, 'a', 'b'], 'b'],
  ['word', ['one, two', 1], 'two'],
  ['word', ['a b|c', 0, '|'], 'a b'],
  ['word', ['one', 3], ''],
  ['escapeRegex', ['a.b'], 'a\\.b'],
  ['parseBox', ['1 2'], { top: 1, right: 2, bottom: 1, left: 2 }],
  ['attributes', [{ id: 'a', title: '"' }], 'id="a" title="&quot;"'],
])('Format.%s%j', (name, values, expected) => expect(Format[name](...values)).toEqual(expected));

test("its separators govern output, and leave quoin's alone", () => {
  Object.assign(Format, { thousandSeparator: "'", decimalSeparator: ',', shout: (text) => `${text}!` });
  expect(new Template('{0:usMoney:shout}{0:usMoney}{0:shout}').apply([1234.5])).toBe(
    "{0:usMoney:shout}$1'234,501234.5!",
  );
  expect([QuoinFormat.usMoney(1234.5), QuoinFormat.shout]).toEqual(['$1,234.50', undefined]);
});

test('apply copies defaults and then the config; ids are unique', () => {
  expect(Ext.apply({ a: 1 }, { b: 2 }, { b: 0, c: 3 })).toEqual({ a: 1, b: 2, c: 3 });
  expect(Ext.id()).not.toBe(Ext.id());
});

test('each visits lists and single values, and stops at false', () => {
  const seen = [];
  function visit(item, index, all) {
    seen.push([item, index, all.length, this === item]);
    return item !== 'b';
  }
  expect([Ext.each(['a', 'b', 'c'], visit), Ext.each('xy', visit, {}), Ext.each(null, visit)]).toEqual([1, true, true]);
  expect(seen).toEqual([
    ['a', 0, 3, true],
    ['b', 1, 3, true],
    ['xy', 0, 1, false],
  ]);
});

test('the small helpers', () => {
  onTestFinished(() => delete globalThis.Shop);
  expect([Ext.ns('Shop.a', 'Shop.b.c'), Ext.namespace('Shop.a')]).toEqual([{}, {}]);
  expect(globalThis.Shop).toEqual({ a: {}, b: { c: {} } });
  expect(Ext.create('Ext.XTemplate', '{[1 + 1]}', '{a}').apply({ a: '!' })).toBe('2!');
  expect(() => Ext.create('Ext.grid.Panel')).toThrow('no class "Ext.grid.Panel"');
  expect(Ext.applyIf({ a: null }, { a: 1, b: 2 })).toEqual({ a: null, b: 2 });
  expect([null, undefined, '', [], 0, {}].map((value) => Ext.isEmpty(value))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([Ext.isArray([]), Ext.emptyFn(), Ext.String.format('{0}!', Ext.String.capitalize('a'))]).toEqual([
    true,
    undefined,
    'A!',
  ]);
});
