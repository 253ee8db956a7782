import { useBrowser } from '../support/browser.js';

const { inPage } = useBrowser();

inPage('each insertion lands in its place and gives the root that Ext gives', () => {
  host.innerHTML = '<p id="mid">m</p>';
  const pair = (name) => [1, 2].map((n) => ({ tag: 'b', text: name + n }));
  expect(append('mid', pair('a')).textContent).toBe('a2');
  expect(insertFirst('#mid', pair('f')).textContent).toBe('f1');
  expect(insertBefore($('p'), pair('b')).textContent).toBe('b2');
  expect(insertAfter('mid', pair('z')).textContent).toBe('z1');
  expect(host.textContent).toBe('b1b2f1f2ma1a2z1z2');
  expect(overwrite(host, pair('o')).textContent).toBe('o1');
  expect(host.innerHTML).toBe('<b>o1</b><b>o2</b>');
});

inPage('rows, cells and options survive every position', () => {
  host.innerHTML = '<table><tbody><tr id="row"><td>x</td></tr></tbody></table><select></select>';
  for (const where of ['beforeBegin', 'AFTEREND'])
    expect(insertHtml(where, 'row', ' <tr><td>r</td></tr> ').localName).toBe('tr');
  for (const where of ['afterBegin', 'beforeend']) expect(insertHtml(where, 'row', '<td>c</td>').localName).toBe('td');
  append($('table'), { tag: 'tr', children: { tag: 'td', text: 'end' } });
  expect(texts('table > tbody > tr')).toEqual(['r', 'cxc', 'r', 'end']);
  expect($$('tbody')).toHaveLength(1);
  overwrite($('table'), '<tr><td>only</td></tr>');
  expect($('table').innerHTML).toBe('<tbody><tr><td>only</td></tr></tbody>');
  overwrite($('select'), '<option>a</option><option selected>b</option>');
  expect($('select').value).toBe('b');
});

inPage('elements take their namespace from where they land', () => {
  const svg = append(host, {
    tag: 'svg',
    viewBox: '0 0 9 9',
    children: { tag: 'foreignObject', children: { tag: 'p' } },
  });
  expect(svg.viewBox.baseVal.width).toBe(9);
  expect($('p')).toBeInstanceOf(HTMLParagraphElement);
  expect(insertHtml('beforeEnd', svg, '<circle r="2"/>')).toBeInstanceOf(SVGCircleElement);
  expect(append(svg, { tag: 'use', 'xlink:href': '#a' }).href.baseVal).toBe('#a');
  expect(overwrite(svg, '<linearGradient/>')).toBeInstanceOf(SVGLinearGradientElement);
  expect(append(host, { tag: 'math', children: { tag: 'mi' } }).firstChild).toBeInstanceOf(MathMLElement);
});

inPage('nodes can be inserted, and overwrite may keep one of the old children', () => {
  host.innerHTML = '<i>a</i><b>b</b>';
  const kept = $('b');
  overwrite(host, kept);
  insertHtml('afterEnd', kept, document.createTextNode('<t>'));
  expect(host.innerHTML).toBe('<b>b</b>&lt;t&gt;');
  expect(host.firstChild).toBe(kept);
});

inPage('a whole spec that is a string is markup, or text under useDom; a child string is always text', () => {
  append(host, '<b>x</b>');
  append(host, { children: '<b>y</b>' });
  DomHelper.useDom = true;
  append(host, '<b>z</b>');
  expect(host.innerHTML).toBe('<b>x</b><div>&lt;b&gt;y&lt;/b&gt;</div>&lt;b&gt;z&lt;/b&gt;');
});

inPage('on, ref and props are wired, and a ref finds its element in place', () => {
  const log = [];
  const data = {};
  const el = append(host, {
    tag: 'button',
    props: { data },
    ref: [(node) => log.push(node.isConnected)],
    on: { click: () => log.push('click') },
  });
  el.click();
  expect(log).toEqual([true, 'click']);
  expect(el.data).toBe(data);
});

inPage('a bad target, position or spec is an error that names it, and nothing is lost', () => {
  host.textContent = 'kept';
  expect(() => append('no such', {})).toThrow('"no such"');
  expect(() => append(null, {})).toThrow('null');
  expect(() => insertHtml('inside', host, 'x')).toThrow('"inside"');
  expect(() => overwrite(host, [{}, { tag: 'a b' }])).toThrow('"a b"');
  expect(() => overwrite(host, { children: Promise.resolve() })).toThrow('Promise');
  expect(() => insertAfter(createDom({}), {})).toThrow('no parent');
  expect(host.innerHTML).toBe('kept');
});

inPage('applyStyles adds to what is there, and null removes', () => {
  applyStyles(host, 'top:0;left:2px');
  applyStyles(host, () => ({ fontSize: '9px', '--Gap': 0, top: null }));
  expect(host.style.cssText).toBe('left: 2px; font-size: 9px; --Gap: 0;');
});

inPage('value, checked and selected drive the live state, whatever the order of the keys', () => {
  const options = ['a', 'b'].map((value) => ({ tag: 'option', value }));
  expect(append(host, { tag: 'select', value: 'b', children: options }).value).toBe('b');
  expect(append(host, { tag: 'input', value: 150, type: 'range', max: 200 }).value).toBe('150');
  expect(append(host, { tag: 'textarea', value: '\nx' }).value).toBe('\nx');
  expect(parsed(markup({ tag: 'select', value: 'b', children: options })).firstChild.value).toBe('b');
});

inPage('markup, createDom, renderToString and mount agree on any spec, before and after an update', () => {
  const text = fc.oneof(fc.string(), fc.constantFrom('<b>', '&amp;', '"\'', '\r\n', '\n', '</div>', '😀'));
  const value = fc.oneof(text, fc.boolean(), fc.integer(), fc.constant(null));
  const attributes = {
    title: value,
    hidden: fc.boolean(),
    'aria-busy': value,
    'data-stage': value,
    cls: fc.oneof(fc.constantFrom('a', 'b c'), fc.record({ on: fc.boolean(), off: fc.boolean() })),
    style: fc.record({ fontSize: fc.constantFrom('1px', null, '2px;color:red') }),
    text: value,
  };
  const { child } = fc.letrec((tie) => ({
    spec: fc.record(
      { tag: fc.constantFrom('div', 'span', 'pre', 'x-y', 'br'), ...attributes, children: tie('child') },
      { requiredKeys: [] },
    ),
    child: fc.oneof({ depthSize: 'small' }, value, tie('spec'), fc.array(tie('child'), { maxLength: 3 })),
  }));
  fc.assert(
    fc.property(child, child, (...children) => {
      const shown = signal();
      const unmount = mount(() => shown.value, host);
      for (const each of children) {
        shown.value = [each];
        const expected = shapeOf(parsed(markup([each])));
        expect(shapeOf(createDom([each]))).toEqual(expected);
        expect(shapeOf(parsed(renderToString(each)))).toEqual(expected);
        expect(shapeOf(host)).toEqual(expected);
      }
      unmount();
    }),
  );
});
