import { readFileSync } from 'node:fs';
import { useBothCompilers } from '../support/written-code.js';

const { inPage } = useBothCompilers();
const penguins = JSON.parse(
  readFileSync(new URL('../../node_modules/vega-datasets/data/penguins.json', import.meta.url)),
);

inPage('a root of any kind gives that element, with or without whitespace around it', () => {
  host.innerHTML = '<table><tbody><tr></tr></tbody></table><select></select><svg></svg>';
  const cases = [
    ['tbody', '<tr><td>{a}</td></tr>', HTMLTableRowElement],
    ['tr', '<td>{a}</td>', HTMLTableCellElement],
    ['select', '<option>{a}</option>', HTMLOptionElement],
    ['svg', '<circle r={a}/>', SVGCircleElement],
  ];
  for (const [parent, source, Kind] of cases) {
    for (const padded of [source, `\n  ${source}\n`]) {
      expect(template(padded).append($(parent), { a: 1 })).toBeInstanceOf(Kind);
      const holder = $(parent).cloneNode();
      mount(list([{ a: 1 }], template(padded)), holder);
      expect(holder.firstElementChild).toBeInstanceOf(Kind);
    }
  }
});

inPage('two roots, text alone and nothing all mount and update', () => {
  const a = signal('x');
  for (const [source, expected] of [
    ['<dt>{a}</dt><dd>{a}</dd>', '<dt>y</dt><dd>y</dd>'],
    ['{a}!', 'y!'],
    ['', ''],
  ]) {
    a.value = 'x';
    mount(template(source).render({ a }), host);
    a.value = 'y';
    expect(host.innerHTML).toBe(expected);
  }
});

inPage('fields land right where the browser adds or closes elements', () => {
  const data = { a: 'A', b: 'B', rows: [{ a: 1 }, { a: 2 }] };
  for (const source of [
    '<table><tpl for="rows"><tr><td>{a}</td></tr></tpl></table>',
    '<table><tr><td>{a}<tpl for="rows"><td>{a}</tpl><tr><td title={b}>{b}</table>',
    '<p>{a}<div title="{b}">{b}</div>{a}',
    '<ul><li>{a}<tpl for="rows"><li>{a}</tpl></ul>',
    '<svg><tpl for="rows"><text x="{a}">{a}</text></tpl><title>{b}</title></svg>',
    '<tpl if="a"><div class="x"><tpl else><div class="y"></tpl>{b}</div>',
    '<pre>{a}<b>{b}</b></pre><a href="?x=1&amp;y={a}&copy;">&lt;{a}&nbsp;</a>',
    '<b class="k <tpl if="a">on</tpl>">{a}</b>',
  ]) {
    const view = template(source);
    mount(view.render(data), host);
    expect(shapeOf(host), source).toEqual(shapeOf(parsed(view.apply(data))));
    view.overwrite(host, data);
    expect(shapeOf(host), source).toEqual(shapeOf(parsed(view.apply(data))));
    mount(null, host);
  }
});

inPage('a mounted field may hold a signal or a view, and a renderer may read a signal', () => {
  const name = signal('a');
  const unit = signal('kg');
  const inner = signal('text');
  const view = template('<p>{name} {n:this.weigh}<b>{inner}</b></p>', { weigh: (n) => n + unit.value });
  mount(view.render({ name, n: 2, inner }), host);
  const p = $('p');
  name.value = 'b';
  unit.value = 'g';
  expect(p.innerHTML).toBe('b 2g<b>text</b>');
  const Badge = component(() => ({ tag: 'u' }));
  for (const [value, expected] of [
    [html`<i>${name}</i>`, '<i>b</i>'],
    [list([1, 2], template('<s>{.}</s>')), '<s>1</s><s>2</s>'],
    [Badge(), '<u></u>'],
    [raw('<hr>'), '<hr>'],
    ['<hr>', '&lt;hr&gt;'],
    [null, ''],
  ]) {
    inner.value = value;
    expect($('b').innerHTML).toBe(expected);
  }
  expect($('p')).toBe(p);
});

inPage('attributes switch, and go when their field is null', () => {
  const data = { done: signal(true), tip: signal('t'), open: signal(false) };
  mount(
    template('<input type="checkbox" checked="{done}" title="{tip}" aria-expanded="{open}" disabled="{done}">').render(
      data,
    ),
    host,
  );
  const input = $('input');
  expect([input.checked, input.disabled, input.title, input.ariaExpanded]).toEqual([true, true, 't', 'false']);
  data.done.value = false;
  data.tip.value = null;
  expect(input.outerHTML).toBe('<input type="checkbox" aria-expanded="false">');
  expect(input.checked).toBe(false);
});

inPage('Template.from reads a value, or else the content', () => {
  host.innerHTML = '<textarea id="a"><b>{x}</b></textarea><script type="text/html" id="b"><td><x:trim></td></script>';
  expect(Template.from('a').apply({ x: 1 })).toBe('<b>1</b>');
  expect(Template.from('b').apply({ x: ' 1 ' })).toBe('<td>1</td>');
});

inPage(
  'real rows render whole, with their odd keys and nulls',
  (rows) => {
    const keys = Object.keys(rows[0]);
    const row = template(`<tr>${keys.map((key) => `<td>{['${key}']}</td>`).join('')}</tr>`);
    mount({ tag: 'table', children: { tag: 'tbody', children: list(rows, row) } }, host);
    expect(rows.some((each) => Object.values(each).includes(null))).toBe(true);
    expect(texts('td')).toEqual(rows.flatMap((each) => keys.map((key) => String(each[key] ?? ''))));
  },
  penguins,
);

inPage('for any template and data, the parsed string equals the mounted DOM, before and after updates', () => {
  const { source: parts, row } = randomTemplates;
  fc.assert(
    fc.property(parts, fc.array(row, { minLength: 2, maxLength: 3 }), (source, versions) => {
      const view = template(source);
      const data = signal(versions[0]);
      const unmount = mount(
        [{ children: view.render(data) }, { children: list(() => [data.value], view, { key: () => 1 }) }],
        host,
      );
      for (const version of versions) {
        data.value = version;
        const expected = shapeOf(parsed(`<div>${view.apply(version)}</div>`).firstChild);
        for (const holder of host.children) expect(shapeOf(holder)).toEqual(expected);
      }
      unmount();
    }),
    { numRuns: 400 },
  );
});

inPage('a template that is made anew keeps its nodes, whatever its prose, unless it calls a renderer', () => {
  const n = signal(0);
  const show = (source) =>
    mount(
      () =>
        template(source, {
          f: (
            (run) => () =>
              run
          )(n.value),
        }).render({ n: n.value }),
      host,
    );
  for (const source of [
    '<p>Fill in this. {n}</p>',
    '<p title="this.f">{n}<!-- this.f --></p>',
    `<p><tpl if="n != 'this.f'">{n:defaultValue("this.f")}</tpl></p>`,
  ]) {
    show(source);
    const paragraph = $('p');
    n.value++;
    expect([$('p') === paragraph, paragraph.textContent.endsWith(n.value)], source).toEqual([true, true]);
  }
  for (const source of [
    '<p title="{n:this.f}"></p>',
    '<p .title="{n:this.f}"></p>',
    '<tpl for="this.f()"><p title="{.}"></p></tpl>',
  ]) {
    show(source);
    n.value++;
    expect($('p').title, source).toBe(`${n.value}`);
  }
});

inPage('a <tpl> that the parser has moved out of a table is an error', () => {
  const from = (source) => Template.from(Object.assign(document.createElement('template'), { innerHTML: source }));
  for (const source of [
    '<tr><tpl for="sales"><td>{.}</td></tpl></tr>',
    '<tr>\n  <tpl for="sales">\n    <td>{.}</td>\n  </tpl>\n</tr>',
    '<table><tbody> <tpl for="sales"> <tpl if="."> <tr><td>{.}</td></tr> </tpl> </tpl> </tbody></table>',
    '<p><tpl for="sales"><div>{.}</div></tpl></p>',
  ]) {
    expect(() => from(source), source).toThrow('has moved a <tpl>');
  }
  const sound = from('<tr><td><tpl for="sales">{.}<tpl if="."> </tpl></tpl></td></tr>');
  expect(sound.apply({ sales: [1, 0] })).toBe('<tr><td>1 0</td></tr>');
});
