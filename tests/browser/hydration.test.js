import { isDevelopment } from '../support/browser.js';
import { hydrationKit } from '../support/hydration-kit.js';
import { useBothCompilers } from '../support/written-code.js';

const { inPage } = useBothCompilers({ setUp: hydrationKit });

describe('markup that matches', () => {
  inPage('sees no mutation and no warning, for every kind of child, and then updates as a mount does', () => {
    customElements.define(
      'x-badge',
      class extends HTMLElement {
        connectedCallback() {
          this.role = 'status';
          this.textContent ||= 'own';
        }
      },
    );
    const Theme = context('light');
    const Label = component((props) => ({ tag: 'i', cls: Theme.use(), text: () => props.text }));
    const Dark = component((props) => Theme.provide('dark') ?? props.children);
    const Broken = component(() => {
      throw new Error('broken');
    });
    const row = template(
      '<li class="<tpl if="picked">on</tpl>" data-n={id}>{id}: <b>{name}</b><input $bind="{name}"><input type="checkbox" $bind="{done}"></li>',
    );
    const plainRow = template('<li title="{name}"><b>{id}</b><i>{name}</i></li>');
    const kinds = {
      texts: ({ word, empty }) => ['a', word, empty, 1, [word, null], { tag: 'p', children: [empty, word, ' ', word] }],
      attributes: ({ word, isOn }) => ({
        id: 'a',
        cls: { on: isOn },
        title: word,
        hidden: isOn,
        style: { color: word },
      }),
      lineFeeds: ({ word }) => [
        { tag: 'pre', children: ['\n', word] },
        { tag: 'textarea', text: () => `\n${word.value}` },
        html`<pre>${'\na\r\nb'}</pre><textarea>${word}</textarea><textarea>fixed</textarea>`,
      ],
      template: ({ rows, word }) =>
        template(
          '<h1 style="color: red">{word}</h1><!-- {word} --><table><tbody><tpl for="rows"><tr><td>{#}. <tpl if="done">{name}<tpl else><s>no</s></tpl>!</td></tr></tpl></tbody></table>',
        ).render({ rows, word }),
      html: ({ word, isOn }) =>
        html`<p title=${word} @click=${() => {}} $ref=${() => {}} .held=${word}>a ${word}<br>${() => isOn.value && html`<b>on</b>`} <input $bind=${word}></p>`,
      controls: ({ word, isOn }) => [
        { tag: 'select', bind: word, children: ['blue', 'red'].map((text) => ({ tag: 'option', text })) },
        { tag: 'select', value: word, children: ['blue', 'red'].map((text) => ({ tag: 'option', text })) },
        html`<select $bind=${word}><option>blue<option>red</select><textarea $bind=${word}></textarea>`,
        html`<select value=${word}><option>blue<option>red</select><p contenteditable $bind=${word}></p>`,
        ['blue', 'red'].map((value) => ({ tag: 'input', type: 'radio', value, bind: word })),
        { tag: 'input', type: 'checkbox', checked: isOn },
        { tag: 'input', value: word },
      ],
      templateRows: ({ rows, picked }) => ({ tag: 'ul', children: list(rows, row, { key: 'id', marks: { picked } }) }),
      plainRows: ({ rows }) => list(rows, plainRow, { key: 'id', empty: 'None' }),
      specRows: ({ rows }) => list(rows, ({ id, name }) => ({ tag: 'p', children: [id, ' ', name] }), { key: 'id' }),
      htmlRows: ({ rows }) =>
        list(rows, ({ name }) => html`<dt>${name}</dt> <dd @click=${String}>x</dd>`, { key: 'id' }),
      textRows: ({ rows }) => list(rows, ({ name }) => name, { key: 'id' }),
      components: ({ word }) => [Label({ text: 'a' }), Dark({ children: () => Label({ text: word.value }) })],
      boundaries: ({ word }) => [
        'a',
        boundary({ tag: 'p', text: word }, () => 'failed'),
        boundary(Broken(), (error) => ({ tag: 'p', text: error.message })),
        boundary({ tag: 'section', children: ['b', Broken()] }, () => [html`<p>${word}</p>`, 'c']),
        'd',
      ],
      animated: ({ rows }) => ({
        ref: animated({ duration: 0, leave: [] }),
        children: list(() => rows.value.slice(0, 2), plainRow),
      }),
      svg: ({ word }) => ({
        tag: 'svg',
        viewBox: '0 0 9 9',
        children: [
          { tag: 'use', 'xlink:href': '#a' },
          html`<linearGradient id=${word}></linearGradient>`,
          { tag: 'foreignObject', children: { tag: 'p', text: word } },
        ],
      }),
      custom: ({ word }) => [{ tag: 'x-badge', label: word }, html`<x-badge .held=${word}>${word}</x-badge>`],
      raw: ({ word }) => ['a', raw('b<p class="c">d<!--e--></p>'), { html: () => `<b>${word.value}</b>` }],
      inert: ({ word }) => [
        { tag: 'template', children: { tag: 'b', text: word } },
        { tag: 'style', text: 'a > b {}' },
      ],
      loading: () => [{ tag: 'img', src: 'data:,' }, html`<iframe src=${'about:blank'}></iframe>`],
    };
    for (const [kind, view] of Object.entries(kinds)) {
      const rows = signal(['Tea', 'Jam', 'Rye'].map((name, id) => ({ id, name, done: id === 1 })));
      const data = { rows, word: signal('red'), empty: signal(''), isOn: signal(true), picked: signal(1) };
      serve([view(data)]);
      let unmount;
      const mutations = mutationsOf(() => (unmount = hydrate(view(data), host)));
      expect([kind, warnings, mutations.map(({ type, attributeName }) => attributeName ?? type)]).toEqual([
        kind,
        [],
        [],
      ]);
      if (!/custom|animated/.test(kind)) {
        const check = mountBeside(view(data));
        const changes = { empty: 'now', word: 'blue', isOn: false, picked: 2, rows: rows.value.toReversed() };
        for (const [name, value] of Object.entries(changes)) {
          check();
          data[name].value = value;
        }
        check();
        check.unmount();
      }
      unmount();
      expect(host.childNodes.length).toBe(0);
    }
  });

  inPage('runs each setup once, in the order of the server, and gives handlers, refs and hooks its nodes', () => {
    let log = [];
    const Part = component(({ name, children }) => {
      log.push(name);
      onMount(() => void log.push(`${name} mounted`));
      return html`<p>${name}<button @click=${() => log.push('click')} $ref=${(el) => void log.push(el)}></button></p><div>${children}</div>`;
    });
    const view = () => [Part({ name: 'a', children: Part({ name: 'b' }) }), Part({ name: 'c' })];
    serve(view());
    const [a, b, c] = $$('button');
    log = [];
    hydrate(view(), host);
    b.click();
    expect(log).toEqual(['a', 'b', 'c', a, b, 'b mounted', 'a mounted', c, 'c mounted', 'click']);
    expect(log[3]).toBe(a);
  });

  inPage('keeps its nodes however deep the components go', () => {
    const Level = component(({ depth }) => ({ children: () => (depth ? Level({ depth: depth - 1 }) : 'end') }));
    serve(Level({ depth: 100 }));
    expect(mutationsOf(() => hydrate(Level({ depth: 100 }), host))).toEqual([]);
  });

  inPage('a windowed list keeps every row at first, and then those in view, where they were', async () => {
    const row = template('<p style="height: 20px; margin: 0">{.}</p>');
    const view = () => ({ id: 'box', style: 'height: 100px; overflow: auto', children: windowed(range(500), row) });
    serve(view());
    const [box, top] = [$('#box'), $$('p')[250]];
    box.scrollTop = 5000;
    expect([mutationsOf(() => hydrate(view(), host)), warnings]).toEqual([[], []]);
    await dom.waitFor(() => expect($$('p').length).toBeLessThan(100));
    expect(top.getBoundingClientRect().top).toBeCloseTo(box.getBoundingClientRect().top, 0);
    box.scrollTop = 0;
    await dom.waitFor(() => expect($('p').textContent).toBe('0'));
  });

  inPage('nothing animates, and autofocus does not take the focus back', async () => {
    const rows = signal([1, 2]);
    const view = () => [
      html`<input autofocus><button></button>`,
      { ref: animated(), children: list(rows, (text) => ({ tag: 'p', text })) },
    ];
    serve(view());
    // The browser acts on autofocus in its own time.
    await frames();
    $('button').focus();
    hydrate(view(), host);
    await frames();
    expect([document.activeElement, document.getAnimations()]).toEqual([$('button'), []]);
    rows.value = [1, 2, 3];
    expect(document.getAnimations().length).toBe(1);
  });

  inPage('for any template and data, hydrating and updating gives what mounting and updating does', () => {
    const { source, row } = randomTemplates;
    fc.assert(
      fc.property(source, row, row, row, (text, ...states) => {
        const viewOf = (data) => ['a', template(text).render(data), 'b'];
        checkHydration(viewOf, states, (warning) => /differs/.test(warning));
      }),
      { numRuns: 150 },
    );
  });

  inPage('and so it is for any specs, fragments and lists', () => {
    const { child } = fc.letrec((tie) => ({
      child: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom('', 'a', ' ', '\n', '<', 0, null).map((text) => () => text),
        fc.nat(2).map((at) => (data) => () => data.value[at]),
        fc.array(tie('child'), { maxLength: 3 }).map((makes) => (data) => makes.map((make) => make(data))),
        fc.tuple(fc.nat(2), tie('child')).map(
          ([at, make]) =>
            (data) =>
            () =>
              data.value[at] === 'b' && make(data),
        ),
        fc.tuple(fc.constantFrom('div', 'span', 'pre'), fc.nat(3), tie('child')).map(([tag, at, make]) => (data) => ({
          tag,
          cls: () => data.value[at],
          children: make(data),
        })),
        tie('child').map(
          (make) => (data) =>
            list(
              () => [...new Set(data.value)],
              (word) => [word, make(data)],
            ),
        ),
        tie('child').map((make) => (data) => component(() => html`<i>${view(make(data))}</i>`)()),
      ),
    }));
    const words = fc.array(fc.constantFrom('', 'b', 'c', '\nd'), { maxLength: 4 });
    fc.assert(
      fc.property(child, words, words, words, (make, ...states) => checkHydration(make, states)),
      { numRuns: 400 },
    );
  });
});

describe('markup that differs', () => {
  inPage('ends as a mount would, and the rest keeps its nodes', () => {
    const rowsOf = (names, day = 'Mon') => [...names].map((name) => ({ name, day: name === 'b' ? day : 'Mon' }));
    const views = {
      template: template('<tr><td>{name}</td><td>{day}</td></tr>'),
      html: ({ name, day }) => html`<tr><td>${name}</td><td>${day}</td></tr>`,
      spec: ({ name, day }) => ({ tag: 'tr', children: [name, day].map((text) => ({ tag: 'td', text })) }),
    };
    for (const row of Object.values(views)) {
      const page = ({ rows = rowsOf('abc'), hasBanner, hasBody = true } = {}) => {
        const children = list(rows, row, { key: 'name' });
        return [
          hasBanner && { children: ['Sale ', { tag: 'b', text: 'now' }] },
          {
            children: [
              { tag: 'h1', text: 'Stock' },
              { tag: 'table', children: hasBody ? { tag: 'tbody', children } : children },
            ],
          },
          html`<footer> <a href="/">Home</a> </footer>`,
        ];
      };
      const markup = renderToString(page());
      const cases = [
        [page({ rows: rowsOf('abc', 'Tue') }), page(), ''],
        [page({ hasBanner: true }), page(), 'Sale now,now'],
        [page(), page({ hasBanner: true }), ''],
        [page({ rows: rowsOf('xaybcz') }), page(), 'xMon,x,Mon,yMon,y,Mon,zMon,z,Mon'],
        [page({ rows: rowsOf('b') }), page(), ''],
        [page({ rows: rowsOf('xab') }), page(), 'xMon,x,Mon'],
        [page({ hasBody: false }), page({ hasBody: false }), ''],
        [markup.replace(/> </g, '><'), page(), ''],
        [markup.replace(/></g, '>\n  <'), page(), ''],
        [
          markup.replace('<h1>St', '<ins>ad</ins><h1 data-by="it">S<font>t</font>').replace('<td>b', '<td><!---->b'),
          page(),
          'ad,t',
        ],
      ];
      for (const [served, shown, gone] of cases) {
        serve(served);
        const before = $$('#host :not(tbody)').map((el) => [el, el.textContent, el.closest('tr')?.textContent[0]]);
        const unmount = hydrate(shown, host);
        const check = mountBeside(shown);
        check();
        expect(before.flatMap(([el, text]) => (el.isConnected ? [] : text)).join()).toBe(gone);
        for (const [el, , name] of before) if (el.isConnected && name?.trim()) expect(getRecord(el).name).toBe(name);
        check.unmount();
        unmount();
      }
    }
  });

  inPage(
    'a development warning names the place, and shows both values',
    (warns) => {
      const view = (day, cls, extra) => ({
        tag: 'ul',
        children: [
          { tag: 'li' },
          { tag: 'li', cls, children: html`<time>${day}</time><input $bind=${signal(cls)}>` },
          extra,
        ],
      });
      serve(view('Mon', 'old', { tag: 'li', text: 'more' }));
      hydrate(view('Tue', 'new'), host);
      const said = [
        'the class of div#host > ul > li:nth-child(2): the server wrote "old", and the view has "new"',
        'div#host > ul > li:nth-child(2) > time:nth-child(1): the server wrote "Mon", and the view has "Tue"',
        'div#host > ul: the server wrote <li>more</li>, and the view has nothing',
        'the state of div#host > ul > li:nth-child(2) > input:nth-child(2): the server wrote "old", and the view has "new"',
      ];
      expect(warnings).toEqual(warns ? said.map((text) => `[quoin] The markup differs in ${text}`) : []);
    },
    isDevelopment,
  );

  inPage(
    'a hydrate inside another keeps its differences apart',
    (warns) => {
      const other = append(document.body, { id: 'other', html: '<i>old</i>' });
      const Island = component(() => void hydrate({ tag: 'i', text: 'new' }, other));
      const choices = { tag: 'option', text: 'a' };
      serve('<select><option selected="">a</option></select><p title="extra">old</p>');
      const select = { tag: 'select', bind: signal('a'), children: [choices, Island()] };
      hydrate([select, { tag: 'p', text: 'new' }], host);
      expect([host.innerHTML, other.innerHTML]).toEqual([
        '<select><option selected="">a</option></select><p>new</p>',
        '<i>new</i>',
      ]);
      const places = ['div#other > i', 'div#host > p:nth-child(2)', 'the title of div#host > p:nth-child(2)'];
      expect(warnings.map((text) => /in (.*): the server/.exec(text)[1])).toEqual(warns ? places : []);
    },
    isDevelopment,
  );

  inPage('an empty host, a node of the app and an error are as under mount', () => {
    const own = Object.assign(document.createElement('canvas'), { id: 'own' });
    const view = () => [html`<p>a</p>`, own, () => JSON.parse('{'), 'b'];
    for (const markup of ['', '<p>a</p><canvas id="own"></canvas>b']) {
      serve(markup);
      const errors = [];
      const unmount = hydrate(view(), host, { onError: (error) => errors.push(error.name) });
      expect([host.innerHTML, $('#own'), errors]).toEqual([
        '<p>a</p><canvas id="own"></canvas>b',
        own,
        ['SyntaxError'],
      ]);
      expect($('#own')).toBe(own);
      unmount();
    }
  });
});
