import { useBothCompilers } from '../support/written-code.js';

const tab = useBothCompilers({
  setUp: () => {
    /** What each back end makes of a template. */
    globalThis.renderings = (source, data, members) => {
      const live = document.createElement('div');
      mount(template(source, members).render(data), live);
      return [parsed(template(source, members).apply(data)), live];
    };
  },
});
const { inPage } = tab;

inPage('no string changes the elements or attribute names, and each reads back unchanged', () => {
  const nasty = fc.constantFrom(
    'x onclick=y',
    '"',
    "'",
    '<img>',
    '</textarea>',
    '</title>',
    '-->',
    '--!>',
    '&lt;',
    '\r',
    '\n',
    '`',
    '{t}',
    '<b:c>',
    '$&',
    ' ',
    '=',
  );
  const strings = fc
    .array(fc.oneof(nasty, fc.string({ unit: 'grapheme' })), { maxLength: 4 })
    .map((each) => each.join(''));
  const title = (root) => root.querySelector('a').getAttribute('title');
  const text = (root) => root.textContent;
  const places = [
    ['<a title={t}></a>', title],
    ['<a title="{t}"></a>', title],
    ["<a title='{t}{none}'></a>", title],
    ['<p>{t}</p>', text],
    ['<pre>{t}</pre>', text],
    ['<textarea>{t}</textarea>', text],
    ['<title>{t}</title>', text],
    ['<svg><title>{t}</title></svg>', text],
    ['<svg><a title={t}></a></svg>', title],
    ['<!--{t}--><i></i>'],
    ['<!-- {t}> --><i></i>'],
  ];
  const outline = (root) => [...root.querySelectorAll('*')].map((el) => [el.localName, el.getAttributeNames()]);
  fc.assert(
    fc.property(strings, (t) => {
      for (const [source, readBack] of places) {
        const [safe] = renderings(source, { t: 'safe', none: '' });
        for (const root of renderings(source, { t, none: '' })) {
          expect(outline(root), source).toEqual(outline(safe));
          expect(root.childNodes.length, source).toBe(safe.childNodes.length);
          if (readBack) expect(readBack(root), source).toBe(t);
        }
      }
    }),
  );
});

inPage('a value cannot finish an entity or a tag that the author began', () => {
  for (const root of renderings('<a href="&{u}">&{t}</a><textarea></text{a}></textarea>', {
    u: '#106;avascript:1',
    t: 'lt;',
    a: 'area',
  })) {
    expect(root.firstChild.getAttribute('href')).toBe('&#106;avascript:1');
    expect(root.textContent).toBe('&lt;</textarea>');
  }
});

inPage('a URL that would run script is blocked, however it is spelt or split', () => {
  const urls = [
    'javascript:x()',
    ' JaVaScRiPt:x()',
    '\u0001java\tscr\nipt:x()',
    'java\rscript:x()',
    'vbscript:x',
    'data:text/html,<p>',
    'data:image/svg+xml,<svg>',
  ];
  const places = [
    ['a', 'href'],
    ['iframe', 'src'],
    ['form', 'action'],
    ['button', 'formaction'],
  ];
  for (const u of urls) {
    for (const [tag, name] of places) {
      const roots = [
        ...renderings(`<${tag} ${name}="{u}"></${tag}>`, { u }),
        ...renderings(`<${tag} ${name}="{a}{b}"></${tag}>`, { a: u.slice(0, 5), b: u.slice(5) }),
        createDom([{ tag, [name.toUpperCase()]: u }]),
        createDom([{ tag, props: { [name.replace('ma', 'mA')]: u } }]),
        parsed(markup({ tag, [name]: [u] })),
      ];
      for (const root of roots) expect(root.firstChild.getAttribute(name), u).toBe('about:invalid');
    }
  }
  for (const root of renderings('<svg><a xlink:href="{u}"><animate values="#a;{u}"/><set to="{u}"/></a></svg>', {
    u: urls[0],
  })) {
    expect([...root.querySelectorAll('svg *')].map((el) => el.attributes[0].value)).toEqual(
      Array(3).fill('about:invalid'),
    );
  }
  for (const root of renderings('<a href="{u:nl2br}"></a><a href="{u:htmlEncode}"></a><a href=" {u:raw}"></a>', {
    u: urls[0],
  })) {
    expect([...root.children].map((el) => el.getAttribute('href'))).toEqual(Array(3).fill('about:invalid'));
  }
});

inPage('ordinary URLs, and those that the author marks as raw, pass', () => {
  for (const u of [
    'mailto:a@example.com',
    'tel:+1',
    '/a?b=1&c=javascript:',
    '../x',
    '#top',
    'data:image/png;base64,AAAA',
  ]) {
    for (const root of renderings('<a href="{u}"></a>', { u })) expect(root.firstChild.getAttribute('href')).toBe(u);
  }
  const svg = 'data:image/svg+xml,<svg/>';
  for (const root of renderings('<img src={svg}><a href={u:raw}></a><a href="javascript:void 0"></a>', {
    svg,
    u: 'javascript:"1"',
  })) {
    expect([...root.children].map((el) => el.attributes[0].value)).toEqual([
      svg,
      'javascript:"1"',
      'javascript:void 0',
    ]);
  }
});

inPage('places that load or run code need raw', () => {
  const specs = [
    (v) => ({ tag: 'iframe', srcdoc: v }),
    (v) => ({ tag: 'script', src: v }),
    (v) => ({ tag: 'SCRIPT', text: v }),
    (v) => ({ tag: 'script', children: [v] }),
    (v) => ({ tag: 'base', href: v }),
    (v) => ({ tag: 'object', data: v }),
    (v) => ({ tag: 'embed', src: v }),
    (v) => ({ tag: 'meta', content: v, 'http-equiv': 'Refresh' }),
    (v) => ({ props: { innerHTML: v } }),
    (v) => ({ tag: 'script', props: { textContent: v } }),
  ];
  for (const spec of specs) {
    for (const render of [markup, createDom]) expect(() => render(spec('word'))).toThrow('raw(value)');
    expect(createDom(spec(raw('word'))).outerHTML).toContain('word');
  }
  for (const source of [
    '<iframe srcdoc="{v}"></iframe>',
    '<script src={v}></script>',
    '<meta content="{v}" http-equiv=refresh>',
  ]) {
    expect(() => template(source).apply({ v: 'word' })).toThrow('raw(value)');
    for (const root of renderings(source, { v: raw('<"word') }))
      expect([...root.firstChild.attributes].map((each) => each.value)).toContain('<"word');
  }
  expect(() => template('<script src="/js/{v}"></script>').apply({ v: raw('a') })).toThrow('raw(value)');
  expect(markup({ tag: 'meta', name: 'description', content: '10 things' })).toContain('10 things');
});

inPage('inside style, a value stays in its declaration', () => {
  for (const c of [
    'red;position:fixed',
    'red}*{position:fixed',
    'red\\',
    'url(',
    '"',
    'red/*',
    '[',
    'red\\;position:fixed',
  ]) {
    const roots = [
      ...renderings('<p style="color:{c};top:1px"></p>', { c }),
      createDom([{ style: { color: c, top: '1px' } }]),
    ];
    for (const { firstChild } of roots)
      expect([firstChild.style.position, firstChild.style.top], c).toEqual(['', '1px']);
  }
  const data = { f: '"A B", serif', c: 'rgb(1, 2, 3)', u: 'data:image/png;base64,AA' };
  for (const { firstChild } of renderings(
    '<p style="font-family:{f};color:{c};background-image:url({u})"></p>',
    data,
  )) {
    const { fontFamily, color, backgroundImage } = firstChild.style;
    expect([fontFamily, color, backgroundImage]).toEqual([data.f, data.c, `url("${data.u}")`]);
  }
});

inPage('the text of a style spec cannot leave it', () => {
  const spec = { tag: 'style', text: 'a>b{content:"</style><img>"}' };
  for (const source of [markup(spec), `<svg>${markup(spec)}</svg>`])
    expect(parsed(source).querySelector('img')).toBeNull();
  host.innerHTML = markup(spec);
  expect($('style').sheet.cssRules[0].cssText).toBe('a > b { content: "</style><img>"; }');
});

inPage('an object from JSON is never a spec, a signal or a node', () => {
  const values = JSON.parse(
    '[{"tag":"img"},[{"tag":"img"}],{"nodeType":1,"cloneNode":1},{"brand":"x","value":1},{"toString":1}]',
  );
  for (const v of values) {
    const roots = [...renderings('<p>{v}{v:undef}</p>', { v }), createDom([{ tag: 'p', children: html`${v}${v}` }])];
    for (const root of roots) expect(root.firstChild.innerHTML).toBe('[object Object][object Object]');
    expect(createDom({ text: v }).innerHTML).toBe('[object Object]');
  }
});

inPage('a value that is encoded for markup stays text in it', () => {
  const members = { bold: (text) => raw(`<b>${text}</b>`) };
  const chains = ['htmlEncode:raw', 'htmlEncode:trim:raw', 'nl2br:raw', 'htmlEncode:nl2br:raw', 'htmlEncode:this.bold'];
  const strings = fc
    .array(fc.constantFrom('<script>', '<img>', '&lt;', '"', "'", '&', 'a'))
    .map((each) => each.join(''));
  fc.assert(
    fc.property(strings, (x) => {
      for (const chain of chains) {
        for (const root of renderings(`<iframe srcdoc="{x:${chain}}"></iframe><p>{x:${chain}}</p>`, { x }, members)) {
          for (const inner of [parsed(root.firstChild.getAttribute('srcdoc')), root.lastChild]) {
            expect([inner.textContent, inner.querySelector('script, img')], chain).toEqual([x, null]);
          }
        }
      }
    }),
    { numRuns: 40 },
  );
});

inPage('line breaks survive other formats, and the text around them is escaped once', () => {
  for (const chain of ['nl2br:trim', 'trim:nl2br', 'nl2br:trim:lowercase', 'htmlEncode:nl2br:trim']) {
    for (const root of renderings(`<p>{a:${chain}}</p>`, { a: ' <a>\n&b ' })) {
      expect(root.firstChild.innerHTML, chain).toBe('&lt;a&gt;<br>&amp;b');
    }
  }
});

inPage('the references that the author wrote count towards a URL', () => {
  const data = { s: 'javascript', p: 'x()', j: 'java', rest: 'script:x()' };
  const colons = ['&#58;', '&#x3a;', '&#0058', '&colon;'].map((colon) => `{s}${colon}!{p}`);
  for (const url of [...colons, '{j}&Tab;{rest}', '{j}&NewLine;{rest}', '&#106;ava{rest}', '&#1;{j}{rest}']) {
    for (const root of renderings(`<a href="${url}"></a>`, data)) {
      expect(root.firstChild.getAttribute('href'), url).toBe('about:invalid');
    }
  }
  for (const root of renderings('<a href="/a?b&amp;c={p}&eacute;"></a>', data)) {
    expect(root.firstChild.getAttribute('href')).toBe('/a?b&c=x()é');
  }
});

inPage('a script with a prefix is a script', () => {
  for (const inner of [{ text: 'x()' }, { href: '/x.js' }, { children: 'x()' }, { props: { textContent: 'x()' } }]) {
    const spec = { tag: 'svg', children: { tag: 'svg:script', ...inner } };
    for (const render of [markup, createDom]) expect(() => render(spec)).toThrow('raw(value)');
  }
});

inPage('whatever the author wrote before it, a field is refused, literal or text', () => {
  const pieces = `<script> </script> <script/> <!-- --> <svg> </svg> <foreignObject> </foreignObject> <style> </style>
    <style/> <xmp> </xmp> <noscript> </noscript> <iframe> </iframe> <title> </title> <textarea> </textarea> <? <! <![CDATA[ ]]> >
    <math> <p> <noembed> <plaintext> <desc> <a title=" "> <a`.split(/\s+/);
  const sources = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 7 }).map((each) => `${each.join('')}{x}`);
  const x = 'MARK"\' id=a><img></script></style></xmp></noscript></title></textarea>--><img>';
  let checked = 0;
  const check = (source) => {
    let text;
    try {
      text = template(source).apply({ x });
    } catch (error) {
      expect(error.name, source).toBe('SyntaxError');
      return;
    }
    checked++;
    const page = document.createElement('div');
    page.innerHTML = text;
    for (const root of [page, ...renderings(source, { x })]) {
      expect(root.querySelector('img, #a'), source).toBeNull();
      for (const code of root.querySelectorAll('script, style')) {
        const own = [...code.childNodes].filter((node) => node.nodeType === 3).map((node) => node.data);
        expect(own.join(''), source).not.toContain('MARK');
      }
    }
  };
  check('<script><!--<script></script>{x}</script>');
  check('<svg><foreignObject><script/>{x}</script></foreignObject></svg>');
  fc.assert(fc.property(sources, check), { numRuns: 1500 });
  expect(checked).toBeGreaterThan(300);
});

inPage('where HTML reads no references, text is written as it is or refused', () => {
  expect(() => template('<xmp>{a}</xmp>').compile()).toThrow('use <pre>');
  expect(parsed(markup({ tag: 'xmp', text: 'R&D < 1' })).textContent).toBe('R&D < 1');
  expect(() => markup({ tag: 'xmp', text: '</xmp><img>' })).toThrow('use <pre>');
  const css = '@media (1px<width) { a { content: "<b>" } }';
  host.innerHTML = markup({ tag: 'style', text: css });
  append(host, { tag: 'style', text: css });
  const [fromString, fromNodes] = $$('style').map((style) => style.sheet.cssRules[0].cssText);
  expect(fromString).toBe(fromNodes);
  expect(fromString).toContain('1px < width');
});

inPage('no value damages the next declaration, wherever it stands in the CSS', () => {
  const marks = fc.constantFrom(...'"\'\\\n\r\f()[]{};/* a', 'url(', '/*', '*/', 'top:9px');
  const places = [
    '{x}',
    "'{x}'",
    '&quot;{x}&quot;',
    'url({x})',
    "url('{x}')",
    'url(a{x})',
    'f({x})',
    '/*{x}*/',
    '{x}{x}',
  ];
  fc.assert(
    fc.property(fc.array(marks, { maxLength: 6 }), (parts) => {
      const x = parts.join('');
      const roots = places.flatMap((place) => renderings(`<p style="--a:${place};top:1px">`, { x }));
      const spec = { style: { '--a': x, top: '1px' } };
      for (const { firstChild } of [...roots, createDom([spec]), parsed(markup(spec))]) {
        expect(firstChild.style.top, firstChild.outerHTML).toBe('1px');
      }
    }),
  );
});

inPage('a value between CSS quotes, or in a url(), reads back whole', () => {
  for (const x of ['photo(1).png', "Al's-and-Jo's.png", 'a"b\'c', 'a b;c', 'a\\b']) {
    const wanted = document.createElement('p').style;
    wanted.backgroundImage = `url("${CSS.escape(x)}")`;
    wanted.content = `"${CSS.escape(x)}"`;
    for (const url of ['url({x})', "url('{x}')"]) {
      for (const root of renderings(`<p style="background-image:${url};content:'{x}'"></p>`, { x })) {
        expect(root.firstChild.style.cssText).toBe(wanted.cssText);
      }
    }
  }
});

inPage("a field in SVG's CDATA reads back whole, as does the text around it", () => {
  const text = '<text>&am<![CDATA[p; <b> &lt; {x}<tpl if="x">&]</tpl>]]]>.</text>';
  for (const x of ['a & b', ']]><img>', '&amp;']) {
    const expected = `&amp; <b> &lt; ${x}&]].`;
    const inside = document.createElement('div');
    mount({ tag: 'svg', children: list([{ x }], template(text)) }, inside);
    for (const root of [inside, ...renderings(`<svg>${text}</svg>`, { x })]) {
      expect([root.textContent, root.querySelectorAll('*').length]).toEqual([expected, 2]);
    }
  }
  // A feed holds markup there, so its fields stay escaped.
  expect(template('<description><![CDATA[<p>{x}]]></description>').apply({ x: '&' })).toContain('[CDATA[<p>&amp;]]');
});
