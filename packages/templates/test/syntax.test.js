import { createTemplate, Format, html, raw, Template, template } from '../src/index.ts';

beforeAll(() => vi.spyOn(console, 'warn').mockImplementation(() => {}));

class Person {
  first = 'Ada';
  get loud() {
    return `${this.first}!`;
  }
}

const members = { pair: (value, other) => `${value}/${other.b ?? other}`, isBig: (n, least) => n >= least };

test.each([
  ['{a}|{b}|{c}|{d}|{e}', { a: 0, b: false, c: null, d: undefined }, '0|false|||'],
  ['{0}<1:trim>', ['a', ' b '], 'ab'],
  [
    "{a.b.c}{größe}{['US Gross']}{a['b'].c}{l[0]}{x.y.z}{first-name}",
    { a: { b: { c: 1 } }, größe: 2, 'US Gross': 3, l: [4], 'first-name': 5 },
    '123145',
  ],
  ['{a:trim:uppercase:ellipsis(5)} <a:substr(1, 2):leftPad(4, "}")>', { a: ' planet ' }, 'PL... }}pl'],
  ['{a:this.pair} {a:this.pair("x")} <a:this.pair:uppercase>', { a: 'v', b: 'row' }, 'v/row v/x V/ROW'],
  ['<dc:title>{a}</dc:title><a:b/><a:b c>', { a: 1 }, '<dc:title>1</dc:title><a:b/><a:b c>'],
  [
    '<style>a{color:red}</style><script>if(a){b}</script>{"a":1}{n}}{ n }{}{n:}',
    { n: 1 },
    '<style>a{color:red}</style><script>if(a){b}</script>{"a":1}1}{ n }{}{n:}',
  ],
  ['{a}{b}', { a: '{b}<b:c>$&', b: '' }, '{b}&lt;b:c&gt;$&amp;'],
  ['{constructor}{__proto__}{toString}{first.constructor.name}{loud}', new Person(), 'Ada!'],
  ['{constructor}{__proto__}', JSON.parse('{"constructor":1,"__proto__":2}'), '12'],
  ['<tpl for="k">{#}:{.}{parent.s}</tpl>', { k: ['a', 'b'], s: ';' }, '1:a;2:b;'],
  ['<tpl for="."><tpl for="k">{parent.n}{parent.parent.length}{.}</tpl></tpl>', [{ n: 'x', k: [7, 8] }], 'x17x18'],
  [
    '<tpl for="one">{n}</tpl><tpl for="none">x</tpl>{parent.n}{.:this.pair(0)}',
    { one: { n: 1 }, parent: { n: 2 } },
    '12[object Object]/0',
  ],
  ['<tpl for="."><tpl if="n &gt; 5">L<tpl elseif="n">S<tpl else>Z</tpl></tpl>', [{ n: 9 }, { n: 2 }, { n: 0 }], 'LSZ'],
  [`<tpl if="!(a || b) && s == 'x' && this.isBig(n, 2) && n !== null && n > -1.5">yes</tpl>`, { s: 'x', n: 2 }, 'yes'],
  [
    '<i class="a<tpl if="on"> b</tpl>" title={t} hidden="{no}" id="{none}">',
    { on: 1, t: 'x y', no: false },
    '<i class="a b" title="x y">',
  ],
  [
    '{a:raw}{b}{c}{d:raw}',
    { a: '<i>', b: raw('<b>'), c: [html`<u>${'<'}</u>`, '&'], d: null },
    '<i><b><u>&lt;</u>&amp;',
  ],
  [
    '{a:nl2br}|{a:htmlEncode}|{a:htmlEncode:nl2br}|{a:htmlEncode:raw}|{a:nl2br:raw}',
    { a: '<\r\n' },
    '&lt;<br/>|&lt;&#13;\n|&lt;<br/>|&lt;\r\n|&lt;<br/>',
  ],
  ['{a:defaultValue("<none>")} {a:this.pair(1)}', {}, '&lt;none&gt; undefined/1'],
])('%s', (source, data, expected) => expect(template(source, members).apply(data)).toBe(expected));

test.each([
  ['a\n  {b:elipsis(3)}', 'Unknown format "elipsis"; the nearest is "ellipsis", at line 2, column 6'],
  ['{a:locale}', 'Unknown format'],
  ['{[a + b]}', 'Inline code'],
  ['<tpl if="a + 1">', 'Inline code is not run: put it in a function, as in if="this.fn(field)", at line 1, column 12'],
  ['{a:ellipsis(n)}', 'Arguments must be literals'],
  ['{a:ellipsis(1}', 'Expected "," or ")"'],
  ['{a:raw:trim}', 'No format may follow :raw'],
  ['<{tag}>', 'cannot be a tag or attribute name'],
  ['<h{n}>', 'cannot be a tag or attribute name'],
  ['</{tag}>', 'cannot be a tag or attribute name'],
  ['<a {name}="x">', 'cannot be a tag or attribute name'],
  ['<a data-{name}>', 'cannot be a tag or attribute name'],
  ['<input <tpl if="a">checked</tpl>>', 'checked="{done}"'],
  ['<a onclick="go({id})">', 'inline handler'],
  ['<a title="{a}>', 'no closing quote'],
  ['<tpl for="a">', 'has no </tpl>, at line 1, column 1'],
  ['</tpl>', 'no open <tpl>'],
  ['<tpl for="a"><tpl else></tpl>', 'Expected </tpl>'],
  ['<tpl each="a"></tpl>', 'Expected for='],
  ['{a:this.missing}', 'no function this.missing'],
])('%j is an error', (source, message) => expect(() => template(source).apply({})).toThrow(message));

test('a template may come in parts, and a renderer or a format after it is made', () => {
  const row = new Template('<b>', ['{a:this.late}', '{a:stars}'], '</b>', { mark: '!' });
  Format.stars = (count) => '*'.repeat(count);
  expect(row.compile()).toBe(row);
  row.late = function (value) {
    return `<${value}${this.mark}`;
  };
  expect(row.apply({ a: 2 })).toBe('<b>&lt;2!**</b>');
  expect(() => template(null)).toThrow('a string as a template');
});

test('html escapes by place, keeps braces, and works only as a tag', () => {
  expect(`${html`<a href=${'javascript:1'} title="${'"'}" hidden=${false}>{a}${[html`<i></i>`]}</a>`}`).toBe(
    '<a href="about:invalid" title="&quot;">{a}<i></i></a>',
  );
  expect(() => html`<script>${1}</script>`).toThrow('<script>');
  expect(() => html`<${'a'}>`).toThrow('tag or attribute name');
  expect(() => html(['<img>'])).toThrow('as a tag');
});

test('createTemplate keeps the fields of a spec, wherever they stand', () => {
  const spec = {
    tag: 'a',
    href: '{u}',
    hidden: '{no}',
    style: { width: '{n}px' },
    text: '<n:number("0.0")> & {s:defaultValue("-")}',
    children: { tag: 'tpl', if: 'n > 1 && u', children: { tag: 'b', cls: 'k{n}' } },
  };
  expect(createTemplate(spec).apply({ u: 'javascript:1', n: 2 })).toBe(
    '<a href="about:invalid" style="width:2px">2.0 &amp; -<b class="k2"></b></a>',
  );
});

test('the limits are errors that name them, and large input below them is fine', () => {
  const nested = (depth) => template(`${'<tpl if="a">'.repeat(depth)}x${'</tpl>'.repeat(depth)}`).apply({ a: 1 });
  expect(nested(500)).toBe('x');
  expect(() => nested(501)).toThrow('500');
  expect(() => template(`<tpl if="${'('.repeat(9999)}"></tpl>`).compile()).toThrow('500');
  expect(() => template('x'.repeat(2 ** 20 + 1)).compile()).toThrow('1 MB');
  for (const piece of [
    '{',
    '{a',
    '{[',
    "{['",
    '< ',
    '<a:',
    '&',
    '<b>',
    '<pre>{a}',
    '{a:trim}',
    '<i a="{a}"></i>',
    '{a.',
  ]) {
    const source = piece.repeat(Math.floor(300_000 / piece.length));
    try {
      expect(template(source).apply({ a: 1 }).length).toBeGreaterThan(1000);
    } catch (error) {
      expect([piece, error.line]).toEqual(['<a:', 1]);
    }
  }
}, 30_000);
