import fastCheck from 'fast-check';
import { buildApp, partsIn } from '../support/app.js';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { randomTemplates as generated } from '../support/random-templates.js';

const served = new Map();
const tab = useBrowser({ route: ({ pathname }) => served.get(pathname) });

/** Builds an app with the plug-in and without, and makes their exports the globals `built` and `plain`. */
async function load(code, options = {}) {
  for (const [name, plugIn] of Object.entries({ built: options, plain: false })) {
    served.set(`/${name}.js`, await buildApp({ 'main.js': code }, plugIn, { development: isDevelopment }));
    await tab.page.evaluate(`import('/${name}.js').then((app) => void (globalThis.${name} = app))`);
  }
  return partsIn(served.get('/built.js'));
}

const UNUSUAL = [
  '{a:substr(1, undefined)}{b:leftPad(3, -0)}',
  '<tpl if="a != undefined && b < 1e999">{a:nl2br}</tpl>',
  '<tr><td>{a}<td>{b}',
  '<table><tr><td>{a}</table>',
  '<p>{a}<div>{b}</div></p>',
  '<b><i>{a}</b>{b}</i>',
  '<select><option value="{a}">{b}<option>x</select>',
  '<input value="{a}" disabled="{b}"><textarea>\n{a}</textarea>',
  '<pre>\n\n{a}</pre><listing>\n{b}</listing>',
  '<p .title="{a}" .hidden="{b}">&nbsp;&notit; {a}</p>',
  '<svg viewbox="0 0 1 1"><a xlink:href="{a}"><foreignobject><p>{b}</p></foreignobject></a></svg>',
  '<math><mi>{a}</mi></math>',
  '<template><b>x</b></template><style>a > b {}</style>{a}',
];
const IN_SVG = [
  '<a systemLanguage="en">{a}</a>',
  '<style>a > b { }</style>',
  '<a><input>{a}</a>',
  '<circle r="{a}"/><text>{b}</text>',
  '<a href="{a}">{b}</a>',
  '<g><tpl for="items"><title>{a}</title></tpl></g>',
];

test('for any template and data, written code equals the run-time compiler, as strings and as nodes', async () => {
  const sources = [...fastCheck.sample(generated.source, { seed: 20261221, numRuns: 200 }), ...UNUSUAL];
  const tagged = sources
    .filter((source) => !/<tpl|:\w+\(/.test(source))
    .map((source) => source.replace(/\{([ab])\}/g, (field) => `$${field}`));
  const parts = await load(`
    import { html, list, mount, renderToString, signal, template } from 'quoin';
    export { list, mount, renderToString, signal };
    export const views = [
      ${[...IN_SVG, ...sources].map((source) => `template(${JSON.stringify(source)})`)},
      ${tagged.map((source) => `({ a, b }) => html\`${source}\``)},
    ];`);
  expect(parts).not.toContain('parser');
  await tab.run((svgCount) => {
    const versions = fc.array(randomTemplates.row, { minLength: 3, maxLength: 3 });
    const results = (app, index, rows) => {
      const view = app.views[index];
      const render = (row) => (view instanceof Function ? view(row) : view.render(row));
      const data = app.signal(rows[0]);
      const children = [app.list(() => [data.value], view, { key: () => 1 }), () => render(data.value)];
      const unmount = app.mount({ tag: index < svgCount ? 'svg' : 'div', children }, host);
      const seen = rows.map((row) => {
        const before = $$('#host *');
        data.value = row;
        const kept = $$('#host *').map((el) => before.indexOf(el));
        const markup = view instanceof Function ? app.renderToString(view(row)) : view.apply(row);
        return [shapeOf(host), kept, markup];
      });
      unmount();
      return seen;
    };
    for (const [index, rows] of fc.sample(versions, plain.views.length).entries()) {
      expect(results(built, index, rows), `view ${index}`).toEqual(results(plain, index, rows));
    }
  }, IN_SVG.length);
});

test('an app with a run-time template, its own formats and a dialect selector behaves the same', async () => {
  const parts = await load(`
    import { Format, list, mount, template } from 'quoin';
    Format.stars = (count) => '*'.repeat(count);
    Format.usMoney = (amount) => amount + ' dollars';
    export function start(host, source) {
      const clicks = [];
      const rows = [{ n: 1 }, { n: 2 }];
      const children = [list(rows, template('<li>{n:stars} {n:usMoney}</li>')), list(rows, template(source))];
      mount({ tag: 'ul', on: { 'click li:first': (_, li) => clicks.push(li.textContent) }, children }, host);
      for (const li of host.querySelectorAll('li')) li.click();
      return [host.textContent, clicks];
    }`);
  expect(parts).toEqual(expect.arrayContaining(['parser', 'selectors']));
  const results = await tab.run(() =>
    [built, plain].map((app) => app.start(host, '<li>|{n:percent}|{n:usMoney}</li>')),
  );
  const wanted = ['* 1 dollars** 2 dollars|100%|1 dollars|200%|2 dollars', ['* 1 dollars']];
  expect(results).toEqual([wanted, wanted]);
});

test('without the dialect, plain CSS finds the same elements', async () => {
  expect(await load(`export { delegate, getTarget } from 'quoin';`, { exclude: ['selectors'] })).toEqual([]);
  await tab.run(() => {
    host.innerHTML =
      '<p class="a"></p><div class="a" id="root"><p class="b" title="x, y"><b class="a:b"></b></p><div class="a"><p><b class="b c" id="z"></b></p></div></div>';
    const step = fc.constantFrom(
      '*',
      'p',
      'b',
      'div',
      '.a',
      '.b',
      '.a\\:b',
      '#z',
      'b.c',
      '[title="x, y"]',
      ':not(.a, p > b)',
      ':is(.a .b)',
    );
    const group = fc.array(fc.tuple(fc.constantFrom(' ', ' > ', '+', ' ~ '), step), { minLength: 1, maxLength: 3 });
    const selectors = fc.array(
      group.map((steps) => steps.flat().slice(1).join('')),
      { minLength: 1, maxLength: 2 },
    );
    const heard = (app, selector) => {
      const log = [];
      const stop = app.delegate($('#root'), {
        [`click ${selector}`]: (e, el) => log.push(el, app.getTarget(e, selector)),
      });
      for (const el of $$('#root *')) el.click();
      stop();
      return log.map((el) => $$('*').indexOf(el));
    };
    fc.assert(
      fc.property(selectors, (groups) => void expect(heard(built, groups.join())).toEqual(heard(plain, groups.join()))),
      { numRuns: 600 },
    );
  });
});

test('a use of an excluded part gets an error that names the option, and the rest works', async () => {
  const code = `export { delegate, list, mount, signal } from 'quoin';
    import { template } from 'quoin';
    export const row = template('<input $bind="{a}">');`;
  expect(await load(code, { exclude: ['selectors', 'controls'] })).toEqual([]);
  await tab.run(() => {
    const option = (part) => `quoin({ exclude: ['${part}'] })`;
    for (const selector of ['li:first', '> li', ':is(a:contains(x))']) {
      expect(() => built.delegate(host, { [`click ${selector}`]() {} })).toThrow(option('selectors'));
    }
    expect(() => built.mount('a', 'div:last')).toThrow(option('selectors'));
    for (const spec of [
      { tag: 'input', value: 'a' },
      { tag: 'input', bind: built.signal('a') },
    ]) {
      expect(() => built.mount(spec, host)).toThrow(option('controls'));
    }
    built.mount(built.list([{ a: 1 }], built.row), host);
    expect(takeErrors()).toEqual([expect.stringContaining(option('controls'))]);
    built.mount({ tag: 'button', type: 'button', style: { top: 0 }, props: { title: 'a' } }, '#host');
    expect([$('button').style.top, $('button').title]).toEqual(['0px', 'a']);
  });
});

test('with strings excluded, all that renders to a string or once gets the error, and all that is live works', async () => {
  const code = `export * from 'quoin';
    import { html, template } from 'quoin';
    export const row = template('<p>{a}<tpl if="a"><b>!</b></tpl></p>');
    export const unbalanced = template('<tpl if="a"><i></tpl>{a}');
    export const late = (source) => template(source);
    export const bold = (text) => html\`<b>\${text}</b>\`;`;
  await load(code, { exclude: ['strings'] });
  await tab.run(() => {
    const { row, unbalanced, late, bold, list, component, boundary, DomHelper } = built;
    const uses = [
      () => row.apply({}),
      () => late('{a}').apply({}),
      () => row.append(host, {}),
      () => `${bold('a')}`,
      () => built.renderToString('a'),
      () => built.createTemplate({ text: '{a}' }),
      ...['markup', 'createDom'].map((name) => () => DomHelper[name]({})),
      ...['append', 'insertFirst', 'insertBefore', 'insertAfter', 'overwrite'].map(
        (name) => () => built[name](host, {}),
      ),
      () => built.insertHtml('beforeEnd', host, '<p>'),
    ];
    for (const use of uses) expect(use, `${use}`).toThrow("quoin({ exclude: ['strings'] })");
    expect(host.innerHTML).toBe('');

    const rows = built.signal([{ a: 1 }]);
    const page = component(() => [list(rows, row), list(rows, unbalanced), list(rows, ({ a }) => bold(a))]);
    built.mount([boundary(page(), String), late('<u>{a}</u>').render({ a: 0 })], host);
    rows.value = [{ a: 2 }];
    expect(host.innerHTML).toBe('<p>2<b>!</b></p><i>2</i><b>2</b><u>0</u>');
  });
});

test('a list whose view comes from another file shows a template or a function', async () => {
  const files = {
    'main.js': `import { list, mount, windowed } from 'quoin';
      import { line, row } from './views.js';
      mount([list([1], row), list([2], line), windowed([3], row), windowed([4], line)], 'host');`,
    'views.js': `import { template } from 'quoin';
      export const row = template('<p>{.}</p>'), line = (text) => ({ tag: 'p', text });`,
  };
  served.set('/files.js', await buildApp(files, {}, { development: isDevelopment }));
  await tab.page.evaluate("import('/files.js').then(() => {})");
  expect(await tab.run(() => texts('p'))).toEqual(['1', '2', '3', '4']);
});

test.each([
  ['props', `{ tag: 'p', props: { title: '-->' } }`, '<p title="--&gt;"></p>'],
  ['a directive', `list([{ a: '-->' }], template('<p .title="{a}"></p>'))`, '<p title="--&gt;"></p>'],
  ['a field in a comment', `list([{ a: '->' }], template('<p><!--{a}--></p>'))`, '<p><!--&#45;&gt;--></p>'],
])('%s, alone in an app, works', async (_, child, markup) => {
  await load(`import { list, mount, template } from 'quoin'; export const start = (host) => mount(${child}, host);`);
  await tab.run((wanted) => {
    built.start(host);
    expect(host.innerHTML).toBe(createDom({ html: wanted }).innerHTML);
  }, markup);
});

test('views that mix, and rows that are edited, behave the same', async () => {
  await load(`
    import { boundary, field, html, list, mount, signal, template, view } from 'quoin';
    export function start(host) {
      const state = signal({ rows: [{ qty: 1 }], name: 'a', clicks: 0 });
      const click = () => field(state, 'clicks').value++;
      mount([
        list(field(state, 'rows'), template('<input type="number" $bind="{qty}" .title="{qty}">')),
        html\`<p @click=\${click}><textarea $bind=\${field(state, 'name')}></textarea>\${view(boundary({ tag: '<' }, () => 'failed'))}</p>\`,
      ], host);
      return state;
    }`);
  await tab.run(() => {
    for (const app of [built, plain]) {
      const state = app.start(host);
      dom.fireEvent.input($('input'), { target: { value: '2' } });
      dom.fireEvent.input($('textarea'), { target: { value: 'b' } });
      $('p').click();
      expect([state.value, $('input').title, $('p').textContent]).toEqual([
        { rows: [{ qty: 2 }], name: 'b', clicks: 1 },
        '2',
        'failed',
      ]);
    }
  });
});

test('each use of the controls that the manual lists gets that error, in specs, templates and html', async () => {
  const USES = [
    ['input', '$bind'],
    ['input', 'autofocus'],
    ['div', 'contenteditable'],
    ['input', 'checked'],
    ['option', 'selected'],
    ['video', 'muted'],
    ['dialog', 'open'],
    ...['input', 'textarea', 'select', 'option'].map((tag) => [tag, 'value']),
  ];
  const sources = [
    ...USES.map(([tag, name]) => `<${tag} ${name}="{a}"></${tag}>`),
    '<input autofocus>',
    '<p contenteditable>{a}</p>',
  ];
  const views = [
    ...USES.map(([tag, name]) => `({ tag: '${tag}', ${name.replace('$', '')}: a })`),
    ...sources.flatMap((source) => [
      `template('${source}').render({ a })`,
      `html\`${source.replace('{a}', () => `$${'{a}'}`)}\``,
    ]),
  ];
  const code = `import { html, mount, signal, template } from 'quoin';
    const a = signal('true');
    export const views = [${views.map((view) => `() => ${view}`)}];
    export const show = (view, host, onError) => mount(view(), host, { onError });`;
  await load(code, { exclude: ['controls'] });
  const messages = await tab.run(() =>
    built.views.map((view) => {
      const errors = [];
      try {
        built.show(view, host, (error) => errors.push(error));
      } catch (error) {
        errors.push(error);
      }
      return `${errors[0]}`;
    }),
  );
  expect(views.filter((_, index) => !messages[index].includes("exclude: ['controls']"))).toEqual([]);
});
