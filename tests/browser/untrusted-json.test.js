// A spec is a plain object, so a server's JSON may stand wherever a view has a child.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() =>
  tab.run(() => {
    const URL_PLACE = / ((xlink:)?href|src|(form)?action)$|^(object data|embed code|(set|animate) (to|values))$/;
    const isScriptUrl = (url) => /^(javascript:|vbscript:|data:[^,]*(html|xml))/i.test(URL.parse(url)?.href ?? '');

    /** All that could run script in a tree, by the browser's own reading of it. */
    globalThis.dangersIn = (root) =>
      [...root.querySelectorAll('*')].flatMap((el) => {
        const isPicture = (url) => /^(img|image|video|input|link)$/.test(el.localName) && url.includes('data:image/');
        const isDangerous = ({ name, value }) =>
          /^(on[a-z]{4,}|srcdoc)$/i.test(name) ||
          (el.localName === 'meta' && name === 'content' && /refresh/i.test(el.getAttribute('http-equiv'))) ||
          (URL_PLACE.test(`${el.localName} ${name}`) &&
            (name === 'values' ? value.split(';') : [value]).some((url) => isScriptUrl(url) && !isPicture(url)));
        const own = el.localName === 'script' || [...el.attributes].some(isDangerous) ? [el.outerHTML] : [];
        return [...own, ...(el.content instanceof DocumentFragment ? dangersIn(el.content) : [])];
      });

    // Nothing is put in the page, and no picture has a source that it could load.
    const element = () => document.createElement('div');
    const mounted = (child) => {
      const holder = element();
      mount(child, holder, { onError() {} });
      return [holder];
    };
    /** A string as it is read with scripts on, with scripts off, and as a whole page. */
    const readings = (text) => [
      Object.assign(element(), { innerHTML: text }),
      parsed(text),
      new DOMParser().parseFromString(text, 'text/html'),
    ];
    const appended = (child) => {
      const holder = element();
      append(holder, [child]);
      return [holder];
    };
    globalThis.backEnds = { mounted, appended, string: (child) => readings(renderToString(child)) };
  }),
);

inPage('an object where a title was expected runs nothing, and the error names the attribute and raw', () => {
  const title = JSON.parse('{"html": "<img src=x onerror=a()>"}');
  const heading = { tag: 'h1', children: title };
  const message = /<img onerror>.*raw/;
  expect(() => mount(heading, host)).toThrow(message);
  expect(() => append(host, heading)).toThrow(message);
  expect(() => renderToString(heading)).toThrow(message);
  mount([list([{ title }], (row) => ({ tag: 'h1', children: row.title })), { html: signal(title.html) }], host);
  expect(takeErrors()).toEqual(Array(2).fill(expect.stringMatching(message)));
  expect($('img')).toBeNull();
});

inPage('ordinary markup passes as it is written', () => {
  for (const source of [
    '<b>Tea</b> <a href="/x">more</a>',
    '1 < 2 <3 &amp; a&b > c',
    "<P CLASS=a title='b > c' hidden>d<br/><input value = e disabled>",
    '<a href="mailto:a@example.com?b=1&amp;c=2"title="javascript:">a</a>',
    '<a href="&#109;ailto:a" data-content="<b>a</b>">a</a>',
    '<img alt="" src="data:image/svg+xml,<svg></svg>">',
    '<!-- <b>a</b> --><!--><!---><style>a > b { color: red }</style><textarea>a</textarea>',
    '<?xml version="1.0"?><!DOCTYPE svg><svg viewBox="0 0 1 1"><title>a</title><use xlink:href="#a"/></svg>',
    '<my-card data-a="1"><table><tr><td>a</table><meta name="a" content="refresh">',
  ]) {
    expect(markup({ html: source })).toBe(`<div>${source}</div>`);
    expect(createDom({ html: source }).innerHTML).toBe(createDom({ children: raw(source) }).innerHTML);
  }
});

inPage('markup that no spec could write without raw is refused by name, and passes as raw', () => {
  for (const [source, named] of [
    ['<SCRIPT>a</SCRIPT>', '<SCRIPT>'],
    ['<svg><svg:script href=a />', '<svg:script>'],
    ['<b/OnClick=a>', '<b OnClick>'],
    ['<b title="a"onclick=a>', '<b onclick>'],
    ["<b title=a\u00a0b=' onclick=a c=d'>", '<b onclick>'],
    ['<a href="java&Tab;script&colon;a">', '<a href>'],
    ['<a href=/a href=&#106avascript:a>', '<a href>'],
    ['<a href="data:audio/a+xml,a">', '<a href>'],
    ['<a href="data:image/svg&plus;xml,a">', '<a href>'],
    ['<a href="data:image/svg+&#120;ml,a">', '<a href>'],
    ['<svg><animate values="#a&semi;javascript:a">', '<animate values>'],
    ['<iframe srcdoc="a"></iframe>', '<iframe srcdoc>'],
    ['<meta content="9" http-equiv="&#82;efresh">', '<meta content>'],
    ['<base href="/a">', '<base href>'],
    ['<embed code="a">', '<embed code>'],
    ['<b @click="a">', '<b @click>'],
    ['a<', '"<"'],
    ['<b title="a>', '<b title='],
    ['</b title="a>', '</b title='],
    ['<!-- a >', '<!-- a'],
    ['<svg><![CDATA[ > ]]>', '<![CDATA['],
    ['<style><b title="</style><i>">', '<b title='],
    ['<noscript><!-- </noscript><i> -->', '<!-- </noscript'],
  ]) {
    for (const render of [markup, createDom]) {
      expect(() => render({ html: source }), source).toThrow(named);
      expect(() => render({ html: [source] }), source).toThrow('raw(value)');
    }
    expect(markup({ html: raw(source) })).toBe(`<div>${source}</div>`);
  }
});

inPage('a script needs raw, whichever key fills it', () => {
  for (const spec of [{ html: 'a()' }, { html: () => 'a()' }, { type: 'module' }, { children: [null] }]) {
    for (const render of [markup, createDom]) expect(() => render({ tag: 'script', ...spec })).toThrow('raw(value)');
  }
  expect(markup({ tag: 'script', html: raw('a()') })).toBe('<script>a()</script>');
  expect(createDom({ tag: 'script', props: { src: raw('/a.js') } }).getAttribute('src')).toBe('/a.js');
});

inPage('no property of a link makes a script of its URL', () => {
  const hrefOf = (spec) => createDom({ tag: 'a', ...spec }).getAttribute('href');
  for (const spec of [
    { href: 'x:a()', props: { protocol: 'javascript' } },
    { tag: 'AREA', props: { href: 'x:a()', protocol: ['JavaScript:'] } },
    { href: 'x:a()', props: { setAttribute: 0, protocol: 'javascript' } },
    { href: 'x:text/html,a', props: { protocol: 'data' } },
    { href: raw('javascript:a'), props: { search: 'b:a()' } },
  ]) {
    expect(hrefOf(spec), JSON.stringify(spec)).toBe('about:invalid');
  }
  const protocol = signal('y');
  mount([{ tag: 'a', href: 'x:a', props: { protocol } }, html`<a href="x:a" .protocol=${protocol}></a>`], host);
  protocol.value = 'javascript';
  expect($$('a').map(({ href }) => href)).toEqual(['about:invalid', 'about:invalid']);
  expect(hrefOf({ href: 'http://a.test/', props: { protocol: 'https', hash: 'b' } })).toBe('https://a.test/#b');
  expect(hrefOf({ props: { href: raw('javascript:a'), title: 'b' } })).toBe('javascript:a');
});

inPage('parts that are harmless alone make no script together', () => {
  const inMath = (child) => ({ tag: 'math', children: { tag: 'foreignObject', children: child } });
  for (const spec of [
    inMath({ tag: 'style', text: '<', html: 'img onerror=a>' }),
    { tag: 'select', value: 1, html: '<option o selected=""nclick=a>' },
    { tag: 'select', value: 1, html: `<option a=b\u00a0selected="c d='" onclick=a e='>` },
  ]) {
    expect(backEnds.string(spec).flatMap(dangersIn)).toEqual([]);
  }
  expect(() => markup(inMath({ tag: 'xmp', text: '<', html: 'img onerror=a>' }))).toThrow('use <pre>');
  const refresh = { tag: 'meta', 'http-equiv': 'refresh', content: '9', props: { 'http-equiv': 'a' } };
  expect(() => markup(refresh)).toThrow('raw(value)');
});

inPage("a template's source, a whole string, insertHtml and Ext are trusted; a drag's proxy is not", () => {
  const source = '<b onclick="a()"></b>';
  const [zone, extZone] = [new DragZone(host), new Ext.dd.DragZone(host)];
  append(host, source);
  insertHtml('beforeEnd', host, source);
  createTemplate({ html: source }).append(host, {});
  Ext.DomHelper.append(host, { html: source });
  expect($$('b[onclick]').length).toBe(4);
  expect(() => zone.proxy.update(source)).toThrow('raw(value)');
  zone.proxy.update(raw(source));
  extZone.proxy.update(source);
  expect([zone.proxy.getGhost().innerHTML, extZone.proxy.getGhost().dom.innerHTML]).toEqual([source, source]);
});

inPage('random JSON makes no script element, handler or script URL, in any place of a view', () => {
  const words = (text) => fc.constantFrom(...text.split(' '));
  const joined = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(''));
  const tag = words(
    'a a area b script SCRIPT svg:script img iframe form button svg math foreignObject mtext set animate style xmp ' +
      'textarea title noscript select option template table meta base object embed',
  );
  const name = words(
    'href href xlink:href action formaction data srcdoc to values onclick ONERROR title value selected is type ' +
      'http-equiv content',
  );
  const property = words(
    'href protocol protocol search formAction innerHTML outerHTML srcdoc text onclick httpEquiv setAttribute',
  );
  const word = fc.constantFrom(
    ...'javascript:a x:a javascript data refresh data:text/html,a x:text/html,a #a;javascript:a a <'.split(' '),
    ' JAVA\tscript:a',
    'img onerror=a>',
    'img onerror=a ',
  );
  const written = fc.oneof(
    word,
    words('&#106;avascript:a java&Tab;script&colon;a'),
    tag.map((each) => `</${each}><img onerror=a>`),
  );
  const attribute = fc
    .tuple(fc.constantFrom(' ', ' ', '/', '\n', '\u00a0', ''), name, fc.constantFrom('"', "'", ''), written)
    .map(([space, key, quote, value]) => `${space}${key}=${quote}${value}${quote}`);
  const markupText = joined(
    fc.oneof(
      tag.map((each) => `<${each}>`),
      tag.map((each) => `</${each}>`),
      fc.tuple(tag, joined(attribute, 2)).map(([each, attributes]) => `<${each}${attributes}>`),
      fc.oneof(word, words('<!-- --> --!> <![CDATA[ ]]> <? <!a " > </')),
    ),
    4,
  );
  const { json } = fc.letrec((tie) => ({
    value: fc.oneof(word, word, markupText, fc.array(word, { maxLength: 2 }), fc.constantFrom(null, true, 0, {})),
    entry: fc.oneof(
      fc.tuple(name, tie('value')),
      fc.tuple(fc.constant('html'), markupText),
      fc.tuple(fc.constant('props'), fc.dictionary(property, tie('value'), { maxKeys: 2 })),
      fc.tuple(words('children children cn text html'), tie('json')),
      fc.tuple(words('text text cls style key on ref bind __proto__'), tie('value')),
    ),
    spec: fc
      .tuple(tag, fc.array(tie('entry'), { maxLength: 3 }))
      .map(([each, entries]) => Object.fromEntries([['tag', each], ...entries])),
    json: fc.oneof(
      { maxDepth: 4 },
      tie('value'),
      { arbitrary: tie('spec'), weight: 5 },
      fc.array(tie('json'), { maxLength: 3 }),
    ),
  }));

  const Card = component((props) => ({ children: () => props.body }));
  const row = template('<a href="{x}" title="a{x}" class="{x}" style="color:{x}">{x}</a>');
  const inside = (each) => (x) => ({ tag: each, children: [x, 'img onerror=a ', { tag: 'b', title: '" onclick=a' }] });
  const places = [
    ...['h1', 'svg', 'math', 'style', 'textarea', 'noscript', 'template', 'table'].map(inside),
    ...['html', 'text', 'cn', 'cls', 'style', 'href', 'props'].map((key) => (x) => ({
      tag: 'a',
      href: 'x:a',
      [key]: x,
    })),
    (x) => ({ tag: 'select', value: 'a', children: x }),
    (x) => ({ html: signal(x), children: () => x }),
    (x) => list([{ x: 'a' }, { x }], (each) => ({ tag: 'p', children: each.x })),
    (x) => list([{ x }], row),
    (x) => list([], row, { empty: x }),
    (x) => Card({ body: x }),
    (x) => html`<a href="x:a" .protocol=${x}>${x} ${view(x)}</a>`,
  ];

  const counts = { shown: 0, refused: 0 };
  fc.assert(
    fc.property(json, (drawn) => {
      const x = JSON.parse(JSON.stringify(drawn));
      for (const place of places) {
        for (const [way, render] of Object.entries(backEnds)) {
          let roots = [];
          try {
            roots = render(place(x));
            counts.shown++;
          } catch {
            counts.refused++;
          }
          const dangers = roots.flatMap(dangersIn);
          if (dangers.length) throw new Error(`${way} gives ${dangers[0]}`);
        }
      }
    }),
    { numRuns: 300, includeErrorInReport: true },
  );
  expect(Math.min(counts.shown, counts.refused)).toBeGreaterThan(2000);
});
