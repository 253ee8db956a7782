import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

describe('view', () => {
  inPage('puts any child in html, in a field or in a renderer, as nodes and as a string', () => {
    const text = signal('a');
    const Button = () => ({ tag: 'button', text });
    const views = [
      html`<p>${view(Button())}</p>`,
      html`<p>${[view(Button)]}</p>`,
      template('<p>{child}</p>').render({ child: view([Button()]) }),
      template('<p>{.:this.button}</p>', { button: () => view(Button()) }).render({}),
      list([1], template('<p>{.:this.button}</p>', { button: () => view(view(Button())) })),
    ];
    expect(renderToString(views)).toBe('<p><button>a</button></p>'.repeat(5));
    mount(views, host);
    const buttons = $$('button');
    text.value = 'b';
    expect(host.innerHTML).toBe('<p><button>b</button></p>'.repeat(5));
    expect($$('button').every((button, index) => button === buttons[index])).toBe(true);
  });

  inPage('keeps keys, handlers and state, and ends with its row', () => {
    const ended = [];
    const Item = component(({ id }) => {
      onCleanup(() => ended.push(id));
      return { tag: 'b', text: id };
    });
    const ids = signal([1, 2]);
    const clicked = [];
    const cell = (id) =>
      view({ tag: 'i', on: { click: (_, el) => clicked.push(getRecord(el)) }, children: Item({ id }) });
    mount(
      [
        () => html`<p>${ids.value.map((id) => view({ key: id, tag: 'u', text: id }))}</p>`,
        list(ids, template('<p>{.:this.cell}</p>', { cell })),
      ],
      host,
    );
    const [first] = $$('u');
    ids.value = [2, 1];
    expect($$('u')[1]).toBe(first);
    $('i').click();
    ids.value = [1];
    expect([clicked, ended]).toEqual([[2], [2]]);
  });

  inPage("a live class in one row's view outlasts the updates of other rows", () => {
    const [isOn, other] = [signal(false), signal(0)];
    const cell = (id) => (id ? other.value : view({ tag: 'b', cls: { on: () => isOn.value } }));
    mount(list([0, 1], template('<p>{.:this.cell}</p>', { cell })), host);
    other.value++;
    isOn.value = true;
    expect($('b').className).toBe('on');
  });

  inPage('a cycle ends at the limit', () => {
    const children = [];
    children.push(view(children));
    expect(() => mount(children, host)).toThrow(/limit of 500/);
    expect(() => renderToString(children)).toThrow(/limit of 500/);
  });
});

describe('handlers and refs in html', () => {
  inPage('@type takes a function or options, follows the latest, and ends with the element', () => {
    const log = [];
    const name = signal('a');
    const listeners = trackListeners();
    const unmount = mount(() => {
      const { value } = name;
      const enter = { keys: ['Enter'], prevent: true, handler: (e) => log.push(e.defaultPrevented) };
      return html`<p @myEvent=${() => log.push('mine')}><button @click=${value && ((_, el) => log.push(value + el.localName))} @keydown="${enter}">x</button></p>`;
    }, host);
    const button = $('button');
    button.click();
    name.value = 'b';
    button.click();
    name.value = '';
    button.click();
    for (const key of ['x', 'Enter']) dom.fireEvent.keyDown(button, { key });
    $('p').dispatchEvent(new Event('myEvent'));
    expect(log).toEqual(['abutton', 'bbutton', true, 'mine']);
    expect([host.innerHTML, $('button') === button]).toEqual(['<p><button>x</button></p>', true]);
    unmount();
    expect(listeners).toEqual([]);
  });

  inPage('$ref runs once the element is in place, owns what it starts, and cleans up', () => {
    const log = [];
    const [text, watched] = [signal('a'), watchedSignal(0)];
    const ref = (el) => {
      log.push([el.isConnected, el.textContent]);
      effect(() => void watched.value);
      return () => log.push('end');
    };
    const unmount = mount(html`<p><b $ref=${[ref, null]}>${text}</b></p>`, host);
    text.value = 'b';
    unmount();
    expect([log, watched.isWatched]).toEqual([[[true, 'a'], 'end'], false]);
  });

  inPage('they work when rendered once, and leave nothing in a string', () => {
    const log = [];
    const child = html`<input @click=${() => log.push('click')} $ref=${(el) => log.push(el.isConnected)} .title=${'t'} $bind=${signal('v')}>`;
    const input = append(host, child);
    input.click();
    expect([log, input.title, input.value]).toEqual([[true, 'click'], 't', 'v']);
    expect(renderToString(child)).toBe('<input value="v">');
  });

  inPage('a mistake is an error that names its cause', () => {
    expect(() => template('<b @click="{f}"></b>').compile()).toThrow('takes no @click');
    expect(() => template('<b $ref="{f}"></b>').compile()).toThrow('takes no $ref');
    expect(() => template('<input $bind="{a:trim}">').compile()).toThrow(/one field, with no format/);
    expect(() => html`<b @click="a ${() => {}}"></b>`).toThrow(/one value/);
    expect(() => html`<b $other=${1}></b>`).toThrow(/not a valid attribute name/);
    expect(() => append(host, html`<b is=${'x-y'} @click=${() => {}}></b>`)).toThrow(/@click cannot work/);
    // With no field, they are attributes, as other libraries use them.
    expect(`${html`<b @click="go" .a="1"></b>`}`).toBe('<b @click="go" .a="1"></b>');
  });
});

describe('properties in markup', () => {
  inPage('keep their case and type, follow signals, and go back when undefined', () => {
    const [rows, isMixed] = [signal([1]), signal(true)];
    const data = { rows, isMixed, n: 3 };
    mount(
      [
        html`<input type="checkbox" .myRows=${rows} .indeterminate=${() => isMixed.value} .title="No. ${3}">`,
        template('<input type="checkbox" .myRows="{rows}" .indeterminate="{isMixed}" .title="No. {n}">').render(data),
      ],
      host,
    );
    const seen = () => $$('input').map((el) => [el.myRows, el.indeterminate, el.title]);
    expect(seen()).toEqual(range(2, () => [[1], true, 'No. 3']));
    rows.value = [2];
    isMixed.value = undefined;
    expect(seen()).toEqual(range(2, () => [[2], false, 'No. 3']));
  });

  inPage(".value sets the live state, a select's after its options", () => {
    const value = signal('b');
    mount(
      html`<input .value=${value}><select .value=${value}>${list(['a', 'b'], template('<option>{.}</option>'))}</select>`,
      host,
    );
    expect([$('input').value, $('select').value]).toEqual(['b', 'b']);
    $('input').value = 'typed';
    value.value = 'a';
    expect([$('input').value, $('select').value]).toEqual(['a', 'a']);
  });

  inPage('reach the setter of a custom element', () => {
    customElements.define(
      'x-chart',
      class extends HTMLElement {
        set points(points) {
          this.textContent = points.length;
        }
      },
    );
    mount(list([{ points: [1, 2] }], template('<p><x-chart .points="{points}"></x-chart></p>')), host);
    expect(host.textContent).toBe('2');
  });

  inPage('follow the safety rules', () => {
    const show = (source, x) => template(source).overwrite(host, { x });
    for (const name of ['innerHTML', 'outerHTML'])
      expect(() => show(`<p .${name}="{x}"></p>`, '<b>')).toThrow(/needs raw/);
    expect(() => show('<p .innerHTML="<i>{x}</i>"></p>', raw('<b>'))).toThrow(/needs raw/);
    expect(() => show('<iframe .srcdoc="{x}"></iframe>', 'x')).toThrow(/needs raw/);
    expect(() => show('<script .text="{x}"></script>', 'x')).toThrow(/needs raw/);
    expect(() => show('<meta .httpEquiv="{x}" .content="{x}">', 'refresh')).toThrow(/needs raw/);
    expect(show('<p .innerHTML="{x:raw}"></p>', '<b>a</b>').innerHTML).toBe('<b>a</b>');
    for (const source of ['<a .href="{x}"></a>', '<a .href="java{x:substr(4, 99)}"></a>']) {
      expect(show(source, 'javascript:alert(1)').href).toBe('about:invalid');
      expect(template(source).apply({ x: 'javascript:alert(1)' })).toBe('<a></a>');
    }
    expect(show('<p .style="color:{x}"></p>', 'red;position:fixed').style.position).toBe('');
  });
});

inPage('a JSON value can pose as no view, handler, ref or signal', () => {
  const posers = JSON.parse(
    '[{"tag":"img","child":{"tag":"img"},"piece":1,"content":1}, {"handler":"alert(1)"}, {"brand":"preact-signals","value":"x"}, "alert(1)", ["alert(1)"]]',
  );
  for (const value of posers) {
    const errors = [];
    const show = (child) => mount(child, host, { onError: (error) => errors.push(error.message) });
    show(html`<p>${value}</p>`);
    expect($('p').children.length).toBe(0);
    show(html`<p @click=${value}></p>`);
    show(html`<p $ref=${value}></p>`);
    show(html`<input $bind=${value}>`);
    expect(errors.map((message) => /handler|ref|signal/.exec(message)[0])).toEqual(['handler', 'ref', 'signal']);
    const rows = signal([{ a: value }]);
    show(list(rows, template('<input $bind="{a}">')));
    dom.fireEvent.input($('input'), { target: { value: 'typed' } });
    expect(rows.value).toEqual([{ a: 'typed' }]);
  }
});
