import { inject } from 'vitest';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() =>
  tab.run(() => {
    host.innerHTML = `
      <ul id="u"><li id="a" n="1">One</li><li id="b" class="on a" n="2" title="a,b]">a, b</li>
        <li id="c" class="on" n="4" e=""><ul id="v"><li id="d" class="b">it's</li></ul></li></ul>
      <section id="s"><div id="x" class="foo bar" foo="bar"></div><p id="p" style="display:none">7.5</p>
        <div id="y" class="foo bar" foo="bar"><a id="l" href="http://example.com/" class="w-1/2"></a></div></section>`;
    /** The ids that a selector finds, which both paths must agree on. */
    globalThis.found = (selector, root = host) => {
      const nodes = query(selector, root);
      expect(DomQuery.jsSelect(selector, root), selector).toEqual(nodes);
      return nodes.map((node) => node.id).join('');
    };
  }),
);

test.each([
  ['div.foo:nth-child(odd)[@foo=bar].bar:first', 'x'],
  ['ul/li', 'abcd'],
  ['#u/li:last', 'c'],
  ['li:not(:first)', 'bcd'],
  ['li:first.on', ''],
  ['li.on:first', 'b'],
  ['li:nth(2)', 'b'],
  ['li:nth(0), li:nth(9)', ''],
  ['li:odd', 'acd'],
  ['li:even', 'b'],
  ['ul:last li, li:first', 'ad'],
  ['li:first ~ li', 'bc'],
  ['li:contains(One) + li', 'b'],
  ['li:contains("a, b")', 'b'],
  ["li:contains(it's):last", 'd'],
  ['li:nodeValue(One)', 'a'],
  ['[title="a,b]"]', 'b'],
  ['[n%=2]', 'bc'],
  ['li[n!=2]', 'acd'],
  ['[@e]', 'c'],
  ['[n=1]', 'a'],
  ['p{display=none}', 'p'],
  ['#s > {display!=none}', 'xy'],
  ['li:any(.a|.b)', 'bd'],
  ['li:any(:first|:last)', 'ad'],
  ['a[href^=http://]', 'l'],
  ['li:has(li:contains(it))', 'c'],
  ['li:has(+ li:contains("a, b"))', 'a'],
  ['li:next(.on)', 'ab'],
  ['li:prev(.on)', 'c'],
  [':is(p, li:contains(One))', 'ap'],
  [':is(p, :unknown)', 'p'],
  ['div:has(> a):first', 'y'],
  ['li:nth-child(2 of .on):last', 'c'],
  ['[foo=BAR i]:last', 'y'],
  ['li:nth-child(-n+2):last', 'd'],
  ['.w-1\\/2', 'l'],
  ['#y :not(.w-1\\/2):first', ''],
  ['li:not(".on")', 'ad'],
  ['li:first/@n', 'a'],
  ['LI /* a comment */ > UL', 'v'],
])('%s finds "%s"', async (selector, ids) => expect(await tab.run((each) => found(each), selector)).toBe(ids));

inPage('with a root, nothing outside it is used', () => {
  expect(found('> li', 'u')).toBe('abc');
  expect(found(':scope > li:last', 'u')).toBe('c');
  expect(found('li:not(:scope > li):first', 'u')).toBe('d');
  expect(found('ul li', 'u')).toBe('d');
  expect(found('ul li:first', 'v')).toBe('');
  expect(found('#x, #u, :scope, + section', 'u')).toBe('');
  expect(found('li:is(#host li)', 'v')).toBe('d');
  for (const id of ['1st', 'a:b']) {
    $('#v').id = id;
    expect(found('> li', id)).toBe('d');
    expect(found(`#${id.replace(':', '\\:')} li`)).toBe('d');
    document.getElementById(id).id = 'v';
  }
});

inPage('a root may be a fragment, a shadow root, detached, or in another document', () => {
  const source = '<p id="a"><b id="b">x</b></p><b id="c">x</b>';
  const shadow = $('#x').attachShadow({ mode: 'open' });
  const detached = document.createElement('div');
  shadow.innerHTML = detached.innerHTML = source;
  const frame = append(host, { tag: 'iframe' }).contentDocument;
  frame.body.innerHTML = source;
  for (const root of [parsed(source), shadow, detached, frame.body]) {
    expect(['> b', ':scope > p > b', 'b', 'p b:contains(x)', 'b:last, p'].map((each) => found(each, root))).toEqual([
      'c',
      'b',
      'bc',
      'b',
      'ac',
    ]);
  }
  expect(found('body > b', frame)).toBe('c');
  expect(DomQuery.is(detached.lastChild, 'div:first > b')).toBe(true);
});

inPage('XML keeps its case, its prefixes and its CDATA', () => {
  const xml = new DOMParser().parseFromString(
    `<feed xmlns:dc="urn:a" xmlns:x="urn:b"><item id="7" xml:lang="en"><dc:creator id="a"><![CDATA[<Ann>]]></dc:creator>
      <x:creator id="b">Bo</x:creator><Size id="c" unit="kg">2.5</Size></item></feed>`,
    'text/xml',
  );
  expect(
    ['creator', 'dc|creator', 'size', 'Size{unit=kg}', ':contains(<Ann>):last', '[xml:lang=en]'].map((each) =>
      found(each, xml),
    ),
  ).toEqual(['ab', 'a', '', 'c', 'a', '7']);
  expect(DomQuery.selectValue('item/@id', xml)).toBe('7');
  expect(DomQuery.selectValue('@unit', DomQuery.selectNode('Size', xml))).toBe('kg');
  expect(DomQuery.selectValue('dc|creator', xml)).toBe('<Ann>');
  expect(DomQuery.selectValue('item@none', xml, 'fallback')).toBe('fallback');
  expect([
    DomQuery.selectNumber('Size', xml),
    DomQuery.selectNumber('none', xml),
    DomQuery.selectNumber('none', xml, 3),
  ]).toEqual([2.5, 0, 3]);
  expect([DomQuery.isXml(xml), DomQuery.isXml(xml.documentElement), DomQuery.isXml(host)]).toEqual([true, true, false]);
});

inPage('is, filter and compile count among the elements passed', () => {
  const items = $$('li');
  expect(DomQuery.filter(items.slice(1), ':first')).toEqual([items[1]]);
  expect(DomQuery.filter(items, '.on', true)).toEqual([items[0], items[3]]);
  expect([DomQuery.is('b', '#u > .on'), DomQuery.is(items, '.on'), DomQuery.is(items, 'ul li')]).toEqual([
    true,
    false,
    true,
  ]);
  expect(DomQuery.compile('li:last')(host)).toEqual([items[3]]);
  expect(DomQuery.compile('.b', 'simple')(items)).toEqual([items[3]]);
  expect(DomQuery.selectNode('nav')).toBeNull();
});

inPage("users' pseudos, operators and matchers take effect, even after a selector was cached", () => {
  expect(() => found('li:big')).toThrow(SyntaxError);
  DomQuery.pseudos.big = (nodes, least) => nodes.filter((node) => node.getAttribute('n') >= least);
  expect(found('li:big("2")')).toBe('bc');
  DomQuery.pseudos.big = (nodes) => nodes.slice(0, 1);
  expect(found('li:big("2")')).toBe('a');
  delete DomQuery.pseudos.big;
  expect(() => found('li:big("2")')).toThrow('big');
  DomQuery.operators['?='] = (actual, wanted) => actual > wanted;
  expect(found('[n?=1]')).toBe('bc');
  expect(found('li.four')).toBe('');
  DomQuery.matchers.push({
    re: /^\.(four)/,
    select: (nodes, word) => nodes.filter((node) => node.getAttribute('n') === `${word.length}`),
  });
  expect(found('li.four > ul')).toBe('v');
});

inPage('a bad selector is a SyntaxError with its position', () => {
  const positionOf = (selector) => {
    try {
      return query(selector);
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      expect(error.message).toContain(`position ${error.position}`);
      return error.position;
    }
  };
  const cases = {
    '': 0,
    'a,': 2,
    'a > > b': 4,
    'li:nope': 2,
    'a[b!=c': 1,
    'a:not(b:first': 5,
    'a:not(b:x)': 7,
    'a[b?=c]': 3,
    'a)': 1,
    '.': 1,
    'li:nth(x)': 6,
    'a/@b c': 5,
  };
  for (const [selector, position] of Object.entries(cases)) expect(positionOf(selector), selector).toBe(position);
  expect(() => query('a'.repeat(10_001))).toThrow('10,000');
  expect(() => query(`${':not('.repeat(33)}a${')'.repeat(33)}`)).toThrow('32');
  expect(found(`li${':not('.repeat(32)}:first${')'.repeat(32)}`)).toBe('a');
});

inPage('on any string, the parser gives a selector or a SyntaxError', () => {
  const piece = fc.constantFrom(
    ...' ,>+~/@#.:()[]{}|*="\'\\&-1',
    'a',
    'li',
    ':not(',
    ':is(',
    ':has(',
    ':any(',
    ':first',
    '::before',
    ':scope',
    '!=',
    '\n',
    'é',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      try {
        found(pieces.join(''));
      } catch (error) {
        expect(error.constructor, `${pieces.join('')}: ${error}`).toBe(SyntaxError);
      }
    }),
    { numRuns: 8000 },
  );
});

inPage('on any tree, standard selectors find what the browser finds, and `is` agrees', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      tag: fc.constantFrom('div', 'span', 'i'),
      cls: fc.constantFrom('', 'a', 'b', 'a b'),
      title: fc.constantFrom(null, '', 'x', 'x-y z'),
      children: fc.oneof(
        { maxDepth: 4 },
        fc.constant([]),
        fc.array(tie('tree'), { minLength: 1, maxLength: 4 }),
        fc.array(tie('tree'), { maxLength: 2 }),
      ),
    }),
  }));
  const filter = fc.constantFrom(
    '',
    '',
    '',
    '.a',
    '.b',
    '[title]',
    '[title|=x]',
    '[title~=z]',
    ':first-child',
    ':nth-child(2n+1)',
    ':not(.a)',
    ':empty',
    ':has(> i)',
    ':is(.a *)',
  );
  const compound = fc.tuple(fc.constantFrom('*', 'div', 'span', 'i'), filter).map((each) => each.join(''));
  const group = fc
    .tuple(compound, fc.array(fc.tuple(fc.constantFrom(' ', ' > ', '+', ' ~ '), compound), { maxLength: 3 }))
    .map((each) => each.flat(2));
  fc.assert(
    fc.property(
      fc.array(tree, { minLength: 1, maxLength: 3 }),
      fc.array(group, { minLength: 1, maxLength: 3 }),
      (trees, groups) => {
        const root = overwrite(host, { cls: 'a', children: trees });
        const selector = groups.map((each) => each.join('')).join();
        // A filter that is always true keeps the browser from doing the combinators.
        const slowed = groups
          .map((each) => each.map((part, index) => (index % 2 ? part : `${part}:contains()`)).join(''))
          .join();
        const scoped = [...root.querySelectorAll(groups.map((each) => `:scope ${each.join('')}`).join())];
        const all = $$(selector);
        const same = (actual, expected) =>
          expect(actual.length === expected.length && actual.every((node, index) => node === expected[index])).toBe(
            true,
          );
        for (const each of [selector, slowed]) {
          same(DomQuery.jsSelect(each, root), scoped);
          same(query(each, root), scoped);
          same(DomQuery.jsSelect(each), all);
          same(
            $$('*').filter((node) => DomQuery.is(node, each)),
            all,
          );
        }
      },
    ),
  );
});

inPage('deep trees and long rows of siblings do not blow up', () => {
  host.innerHTML = `${'<div>'.repeat(200)}<span id="z">x</span>`;
  expect(found('div div div div div span:contains(x)')).toBe('z');
  expect(found('p:contains(x) div div div div span')).toBe('');
  expect(found('div:contains(x) div:contains(x) div:contains(x) div:contains(x) div:contains(x) span')).toBe('z');
  expect(query('div:has(div:has(div:has(div:has(span:contains(x)))))', host)).toHaveLength(197);
  host.innerHTML = '<i></i>'.repeat(100_000);
  expect(query('i:first ~ i:last', host)).toHaveLength(1);
});

inPage(
  ':nth-child in a long row of siblings does not blow up',
  (count) => {
    host.innerHTML = '<i></i>'.repeat(count);
    expect(DomQuery.jsSelect('i:nth-child(3n+1)', host)).toHaveLength(Math.ceil(count / 3));
    expect(query('i:not(:first):nth-child(odd)', host)).toHaveLength(count / 2 - 1);
    expect(DomQuery.filter(host.children, ':nth-child(even)')).toHaveLength(count / 2);
  },
  // WebKit's own :nth-child counts the siblings again for each element, so 100,000 take it over a minute here.
  inject('browser') === 'webkit' ? 10_000 : 100_000,
);

inPage('what CSS closes by itself is taken, and means what it means to the browser', () => {
  host.innerHTML = '<p align="center"><a title="x y"></a></p><p><b></b></p>';
  const piece = fc.constantFrom(
    ...['p', 'a', ' ', '>', ',', '[align', '[title', '=', '~=', '"center', "'x y", '"', "'", ']', ')', ' i'],
    ...[':not(', ':has(', ':nth-child(2', '/* c */', '\\', '*'],
  );
  const isValid = (selector) => {
    try {
      return document.querySelectorAll(selector);
    } catch {
      return false;
    }
  };
  const named = ['[align="center"', '[align="center', 'p:not([align', 'p:has(> a[title~=x', 'p /* open?'];
  expect(named.filter(isValid)).toEqual(named);
  const generated = fc.sample(fc.array(piece, { maxLength: 6 }), 20_000).map((pieces) => pieces.join(''));
  for (const selector of [...named, ...new Set(generated)].filter(isValid)) {
    const native = [...document.querySelectorAll(selector)];
    const same = (found) => found.length === native.length && found.every((el, index) => el === native[index]);
    expect(same(query(selector)), selector).toBe(true);
  }
});

inPage(':has() with the dialect agrees with CSS, and looks at each element a few times at most', () => {
  host.innerHTML = range(
    5,
    (n) => `<ul>${range(6, (m) => `<li ${(n * m) % 4 ? '' : 'x'}><b ${m % 3 ? '' : 'x'}></b></li>`).join('')}</ul>`,
  ).join('');
  for (const el of $$('[x]')) el.prepend('x');
  const step = fc.tuple(
    fc.constantFrom(' ', '>', '+', '~'),
    fc.constantFrom('*', 'li', 'b'),
    fc.constantFrom('', '[x]'),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 3 }), (steps) => {
      const css = `#host :has(${steps.flat().join('')})`;
      const [ours, native] = [query(css.replaceAll('[x]', ':nodeValue(x)')), $$(css)];
      expect(
        ours.map((el) => native.indexOf(el)),
        css,
      ).toEqual(range(native.length));
    }),
  );

  host.innerHTML = '<p>x</p>'.repeat(1000);
  let visits = 0;
  for (const name of ['previousElementSibling', 'nextElementSibling']) {
    const { get } = Object.getOwnPropertyDescriptor(Element.prototype, name);
    Object.defineProperty(Element.prototype, name, {
      get() {
        return ++visits && get.call(this);
      },
    });
  }
  for (const inner of ['+ p:contains(x)', '~ p:contains(x)', '+ p:first']) {
    visits = 0;
    expect(query(`p:has(${inner})`, host)).toHaveLength(999);
    expect(visits, inner).toBeLessThan(10_000);
  }
});

inPage('a long run of no-break spaces is read as a name', () => {
  const name = '\u00a0'.repeat(4000);
  expect(query(`[${name}a${name}]`)).toEqual([]);
  expect(() => query(`[${name}a${name}@ ]`)).toThrow(SyntaxError);
});

inPage('counting finds what slicing the matches of CSS does, for rare and common tags, as the tree changes', () => {
  const tag = fc.constantFrom('p', 'b', 'i', 'svg', 'form');
  const step = fc.tuple(tag, fc.constantFrom('', '', '.on', '[title]', ':nth-child(2)')).map((parts) => parts.join(''));
  const path = fc.array(step, { minLength: 1, maxLength: 2 }).map((steps) => steps.join(' '));
  const root = document.createElement('div');
  host.replaceChildren(root);
  const all = (from, css) => [...from.querySelectorAll(from === document ? css : `:scope ${css}`)];
  fc.assert(
    fc.property(fc.array(fc.tuple(tag, fc.nat(), fc.nat(2))), path, fc.nat(4), step, (added, css, place, inner) => {
      for (const [name, where, kind] of added) {
        const el = document.createElement(name);
        if (kind) el.setAttribute(kind === 1 ? 'class' : 'title', 'on');
        [root, ...all(root, '*')].at(where % (root.childElementCount + 1)).append(el);
      }
      for (const from of [document, root]) {
        const picked = place ? all(from, css).slice(place - 1, place) : [];
        expect(query(`${css}:nth(${place})`, from)).toEqual(picked);
        expect(query(`${css}:first`, from)).toEqual(all(from, css).slice(0, 1));
        expect(query(`${css}:last`, from)).toEqual(all(from, css).slice(-1));
        expect(query(`${css}:nth(${place}) ${inner}`, from)).toEqual(picked.flatMap((el) => all(el, inner)));
      }
    }),
  );
  expect(all(root, 'p').length).toBeGreaterThan(100);
});
