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

test('for any template and data, the built form equals the run-time form, as a string and as nodes', async () => {
  const sources = fastCheck.sample(generated.source, { seed: 20261221, numRuns: 200 });
  const calls = ['{a:substr(1, undefined)}{b:leftPad(3, -0)}', '<tpl if="a != undefined && b < 1e999">{a:nl2br}</tpl>'];
  const tagged = sources
    .filter((source) => !source.includes('<tpl'))
    .map((source) => source.replace(/\{([ab])\}/g, (field) => `$${field}`));
  const parts = await load(`
    import { html, list, mount, signal, template } from 'quoin';
    export { list, mount, signal };
    export const views = [
      ${[...sources, ...calls].map((source) => `template(${JSON.stringify(source)})`)},
      ${tagged.map((source) => `({ a, b }) => html\`${source}\``)},
    ];`);
  expect(parts).not.toContain('parser');
  await tab.run(() => {
    const versions = fc.array(randomTemplates.row, { minLength: 3, maxLength: 3 });
    const results = (app, index, rows) => {
      const view = app.views[index];
      const data = app.signal(rows[0]);
      const unmount = app.mount(
        app.list(() => [data.value], view, { key: () => 1 }),
        host,
      );
      const seen = rows.map((row) => {
        data.value = row;
        return [shapeOf(host), `${view instanceof Function ? view(row) : view.apply(row)}`];
      });
      unmount();
      return seen;
    };
    for (const [index, rows] of fc.sample(versions, plain.views.length).entries()) {
      expect(results(built, index, rows)).toEqual(results(plain, index, rows));
    }
  });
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
  expect(await load(`export { delegate, getTarget } from 'quoin';`)).toEqual([]);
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

test('a part that turns up only at run time gets an error that says how to keep it', async () => {
  const code = `
    import { delegate, list, mount, template } from 'quoin';
    export { delegate, mount };
    const row = template('<b>{a}</b>');
    export const call = (name, ...values) => row[name](...values);`;
  await load(code);
  await tab.run(() => {
    const hint = (part) => `quoin({ include: ['${part}'] })`;
    for (const selector of ['li:first', '> li', ':is(a:contains(x))']) {
      expect(() => built.delegate(host, { [`click ${selector}`]() {} })).toThrow(hint('selectors'));
    }
    expect(() => built.mount('a', 'div:last')).toThrow(hint('selectors'));
    expect(() => built.mount({ tag: 'input', value: 'a' }, host)).toThrow(hint('controls'));
    expect(() => built.mount({ style: { top: 0 } }, host)).toThrow(hint('styles'));
    expect(() => built.mount({ props: { title: 'a' } }, host)).toThrow(hint('properties'));
    expect(() => built.call('apply', {})).toThrow(hint('strings'));
    expect(() => built.call('append', host, {})).toThrow(hint('insertion'));
  });
});

test.each([
  ['props', `{ tag: 'p', props: { title: '-->' } }`, '<p title="--&gt;"></p>'],
  ['a directive', `list([{ a: '-->' }], template('<p .title="{a}"></p>'))`, '<p title="--&gt;"></p>'],
  ['a field in a comment', `list([{ a: '->' }], template('<p><!--{a}--></p>'))`, '<p><!--&#45;&gt;--></p>'],
])('%s, alone in an app, brings the part that it needs', async (_, child, markup) => {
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
