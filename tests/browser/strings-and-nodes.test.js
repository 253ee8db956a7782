import { useBothCompilers } from '../support/written-code.js';

const tab = useBothCompilers({
  setUp: () => {
    /** The first element of a child: parsed from its string, rendered once, and mounted. */
    globalThis.everyWay = (child) => {
      const roots = range(3, () => document.createElement('div'));
      roots[0].innerHTML = renderToString(child);
      append(roots[1], child);
      mount(child, roots[2]);
      return roots.map((root) => root.firstElementChild);
    };
  },
});
const { inPage } = tab;

inPage('a select chooses the same options', () => {
  const option = template('<option value="{.}">{.}</option>');
  const bound = (state, children, more) => ({ tag: 'select', bind: signal(state), children, ...more });
  const first = { tag: 'option', value: 'first' };
  const cases = [
    [template('<select value="{v}"><option>a<option>b</select>').render({ v: 'b' }), [1]],
    [
      template('<select value="{v}"><option selected>a<tpl for="all"><option>{.}</tpl></select>').render({
        v: 2,
        all: [1, 2],
      }),
      [2],
    ],
    [html`<select value="${'b'}"><optgroup>${['a', 'b'].map((each) => option.render(each))}</optgroup></select>`, [1]],
    [bound('b', list(['a', 'b'], option)), [1]],
    [bound(['a', 'c'], list(['a', 'b', 'c'], option), { multiple: true }), [0, 2]],
    [bound('R&D', [first, { tag: 'option', text: ' R&D ' }]), [1]],
    [bound('"<', [first, option.render('"<')]), [1]],
    [bound(null, [first, { tag: 'option', value: null, text: 'None' }]), [1]],
    [bound(null, [first, html`<option value="${null}">None</option>`]), [1]],
  ];
  for (const [index, [child, chosen]] of cases.entries()) {
    for (const select of everyWay(child)) {
      expect(
        [...select.selectedOptions].map((each) => each.index),
        `case ${index}`,
      ).toEqual(chosen);
      expect(select.innerHTML).not.toContain('quoin');
    }
  }
});

inPage('a textarea shows its value', () => {
  const v = '\n<a> & </textarea>';
  for (const child of [template('<textarea value="{v}"></textarea>').render({ v }), { tag: 'textarea', value: v }]) {
    expect(everyWay(child).map((el) => el.value)).toEqual([v, v, v]);
  }
});

inPage('names and namespaces are those that the parser gives', () => {
  const children = [
    html`<svg viewbox="${'0 0 1 2'}"><lineargradient gradientunits="${'a'}" xlink:href="${'#a'}" xml:lang="${'en'}"/></svg>`,
    {
      tag: 'svg',
      viewbox: '0 0 1 2',
      children: { tag: 'lineargradient', GRADIENTUNITS: 'a', 'xlink:href': '#a', 'xml:lang': 'en' },
    },
  ];
  for (const svg of children.flatMap(everyWay)) {
    expect([svg.viewBox.baseVal.height, svg.firstChild.localName]).toEqual([2, 'linearGradient']);
    expect([...svg.firstChild.attributes].map((each) => [each.name, each.namespaceURI])).toEqual([
      ['gradientUnits', null],
      ['xlink:href', 'http://www.w3.org/1999/xlink'],
      ['xml:lang', 'http://www.w3.org/XML/1998/namespace'],
    ]);
  }
});

inPage('what the author wrote in an attribute is kept', () => {
  const cases = [
    [template('<a href=/users/{id}/>x</a>').render({ id: 1 }), '/users/1/'],
    [template('<img alt={id}/>').render({ id: 1 }), '1'],
    [createTemplate({ 'data-config': '{"a":1}' }).render({}), '{"a":1}'],
    [createTemplate({ 'data-config': '{"a":{id:round(0)},"b":"{id}"}' }).render({ id: 1 }), '{"a":1,"b":"1"}'],
    [html`<input pattern="(.)\1${'+'}">`, '(.)\\1+'],
  ];
  for (const [child, wanted] of cases) for (const el of everyWay(child)) expect(el.attributes[0].value).toBe(wanted);
  for (const svg of everyWay(template('<svg><circle r={r}/><g/></svg>').render({ r: 1 }))) {
    expect(svg.innerHTML).toBe('<circle r="1"></circle><g></g>');
  }
});
