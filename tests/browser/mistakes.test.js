import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isDevelopment, useBrowser } from '../support/browser.js';

const secondCopy = createRequire(import.meta.url)
  .resolve('signals-core-oldest')
  .replace(/\.js$/, '.mjs');
const tab = useBrowser({ route: ({ pathname }) => (pathname === '/second.js' ? readFileSync(secondCopy) : undefined) });
const { run, inPage } = tab;

/** Runs a mistake. The development build must give just these warnings, and production none. */
async function expectWarnings(texts, mistake, ...values) {
  await run(mistake, ...values);
  const given = await run(() => sleep(0).then(() => warnings));
  expect(given).toEqual(isDevelopment ? texts.map((text) => expect.stringContaining(text)) : []);
}

const warns = (name, texts, mistake) => test(name, () => expectWarnings([texts].flat(), mistake));

describe("a spec's keys", () => {
  test.each([
    [{ className: 'a' }, 'Write cls'],
    [{ child: { tag: 'b' } }, 'Write children'],
    [{ childern: [{ tag: 'b' }] }, '"childern" for the name of an attribute. Write children'],
    [{ tag: 'my-list', chldren: 'a' }, 'Write children'],
    [{ Text: 'a' }, 'Write text'],
    [{ tga: 'p' }, 'Write tag'],
    [{ prop: 'a' }, 'Write props'],
    [{ styles: 'a' }, 'Write style'],
    [{ bindLazy: 'a' }, 'Write bind.lazy'],
    [{ textContent: 'a' }, 'Write text'],
    [{ tagName: 'p' }, 'Write tag'],
    [{ click: 1 }, 'Write on: { click: handler }'],
    [{ dataset: { id: 1 } }, 'props: { dataset'],
    [{ text: { tag: 'b' } }, 'put it in children'],
  ])('%j', (spec, fix) =>
    expectWarnings(
      [fix],
      (each) => {
        mount([each, each], host);
        markup(each);
      },
      spec,
    ),
  );

  warns('innerHTML', 'Write html', () => {
    expect(() => markup({ innerHTML: 'a' })).toThrow('can load or run code');
    markup({ innerHTML: raw('a') });
  });

  warns('a live attribute that becomes an object', '"title" of <div>', () => {
    const title = signal('a');
    mount({ title }, host);
    title.value = { a: 1 };
  });

  warns('what is meant gives none', [], () => {
    const option = { tag: 'option', value: { id: 1 }, text: new Date() };
    const custom = { tag: 'x-tree', child: 'a', change: 1, props: { rows: {} }, cls: { a: true }, style: { top: 0 } };
    mount([custom, { tag: 'select', children: option }, { class: 'a', title: '[object Object]', 'data-a': [1] }], host);
  });
});

describe('the keys of `on`', () => {
  const listen = (keys) => {
    const on = Object.fromEntries(keys.map((key) => [key, () => {}]));
    mount([{ on }, { on }], host);
  };

  test.each([
    ['clik', '"click"'],
    ['clcik .row', '"click .row"'],
    ['sumbit', '"submit"'],
    ['keydowm', '"keydown"'],
    ['keyDown', '"keydown"'],
    ['onClick', '"click"'],
    ['ontoggle', '"toggle"'],
    ['onDoubleClick li', '"dblclick li"'],
    ['.x click', '"click .x"'],
    ['ul li click', '"click ul li"'],
    ['.x input', '"input .x"'],
    ['.remove', '"click .remove"'],
    ['click.row', '"click .row"'],
    ['click keydown', 'a key of its own'],
  ])('%s', (key, fix) => expectWarnings([fix], listen, [key]));

  test("an app's own events, and the browser's, give none", () => {
    const own =
      `saved pick tick flick clock clicked clicks changed charge chance exchange summit stroll touched focusing
      scrolled rest past preset close online onSave row-click app:change item.moved Select`.split(/\s+/);
    const native = ['input input', 'change select', 'picked select', 'toggle', 'compositionend', 'DOMContentLoaded'];
    return expectWarnings([], listen, [...own, ...native]);
  });

  warns('in html', '"click"', () => void mount(html`<b @clik=${() => {}}></b>`, host));
});

describe('markup', () => {
  warns('an object in a field', ['"user" is an object with the keys name'], () => {
    const row = template('<p>{user}</p>');
    mount(list([{ user: { name: 'a' } }, { user: { name: 'b' } }], row), host);
    row.apply({ user: { name: 'c' } });
  });

  warns('an object in html, wherever it stands', ['view(spec)', 'Value 2', 'an array with objects', 'Value 1'], () => {
    mount(html`<p>${{ tag: 'b' }}</p>`, host);
    mount(html`<p id=${1} title=${{ a: 1 }}></p>`, host);
    mount(html`<p>${[html`<b></b>`, { tag: 'i' }]}</p>`, host);
    renderToString(html`<p title="a ${{ b: 1 }}"></p>`);
  });

  warns("a renderer's spec, and a template in a field", ['view(spec)', '.render(data)'], () => {
    mount(template('{a:this.bold}', { bold: (text) => ({ tag: 'b', text }) }).render({ a: 1 }), host);
    mount(html`${template('a')}`, host);
  });

  warns('bind, ref and className', ['Write $bind=', 'Write $ref=', 'Write class='], () => {
    mount(html`<input bind=${signal('')}><p ref=${() => {}} className=${'a'}></p>`, host);
  });

  warns('what is meant gives none', [], () => {
    const option = html`<option value=${{ id: 1 }}>${view({ tag: 'b' })}</option>`;
    const picker = html`<select $bind=${signal(null)} class=${{ on: true }} .rows=${{}} $ref=${() => {}}>${option}</select>`;
    mount([picker, template('<a ref="{a}">{when}{tags}</a>').render({ a: 1, when: new Date(), tags: ['a'] })], host);
    renderToString(picker);
  });

  warns('a <tpl> for a field that no row has', ['The nearest is "title"', 'The nearest is "tags"'], () => {
    const row = template('<p><tpl if="id && !titel">a</tpl><tpl for="tgas">b</tpl></p>');
    mount(
      list(
        range(3, (id) => ({ id: id + 1, title: 'a', tags: [] })),
        row,
      ),
      host,
    );
  });

  warns('a <tpl> for a mark, or for a field that only the last row has, gives none', [], () => {
    const row = template('<p><tpl if="note">a</tpl><tpl if="picked">b</tpl></p>');
    mount(list([{}, {}, { note: undefined }], row, { marks: { picked: signal(null) } }), host);
  });

  test('the excerpt of a fault in html shows where its values are', async () => {
    const message = await run(() => {
      try {
        html`<p title=${1}><b ${2}>`;
      } catch (error) {
        return error.message;
      }
    });
    expect(message).toContain('line 1');
    expect(message).not.toContain('\0');
    if (isDevelopment) expect(message).toContain(`\n<p title=\${…}><b \${…}>\n${' '.repeat(16)}^`);
  });
});

describe('a change in place', () => {
  beforeEach(() =>
    run(() => {
      globalThis.rows = signal([1, 2]);
      globalThis.clickWith = (children, click) => {
        const unmount = mount({ on: { 'click b': click }, children: [{ tag: 'b' }, children] }, host);
        $('b').click();
        return unmount;
      };
    }),
  );

  warns('of the rows of a list', 'The handler for "click b" changed a signal\'s array in place', () => {
    clickWith(list(rows, template('<i>{.}</i>')), () => rows.value.push(3));
    $('b').click();
  });

  warns('behind a computed and a fragment, even if the array is assigned again', 'array in place', () => {
    const text = computed(() => rows.value.join());
    clickWith({ text: () => text.value }, () => (rows.value = rows.value.reverse()));
  });

  warns('of a Set or an object', ['Set in place', 'object in place'], () => {
    const [picked, user] = [signal(new Set()), signal({ name: 'a' })];
    clickWith(list([1], String, { marks: { picked } }), () => picked.value.add(1));
    clickWith(field(user, 'name'), () => (user.value.name = 'b'));
  });

  warns('after an await is reported at the next event', 'Something changed', async () => {
    let isFirst = true;
    clickWith(list(rows, String), async () => isFirst && sleep(0).then(() => rows.value.pop()));
    isFirst = false;
    await sleep(20);
    $('b').click();
  });

  warns('gives none if the page is told, or does not show that signal', [], () => {
    const version = signal(0);
    clickWith(list(rows, String), () => rows.value.push(3) && (rows.value = [...rows.value]));
    clickWith(
      () => version.value + rows.value.length,
      () => rows.value.push(4) && version.value++,
    );
    clickWith('no rows', () => rows.value.push(5));
  });
});

test.each(['child', 'attribute', 'rows', 'bind', 'field'])('a signal of a second signals-core, as a %s', (use) =>
  expectWarnings(
    ['second copy of @preact/signals-core'],
    async (name) => {
      const load = "import * as second from '/second.js'; globalThis.second = second;";
      const script = Object.assign(document.createElement('script'), { type: 'module', text: load });
      document.head.append(script);
      await dom.waitFor(() => expect(globalThis.second).toBeDefined());
      const foreign = second.signal([]);
      const uses = {
        child: () => foreign,
        attribute: () => ({ title: foreign }),
        rows: () => list(foreign, String),
        bind: () => ({ tag: 'input', type: 'checkbox', bind: foreign }),
        field: () => field(foreign, 0),
      };
      mount(uses[name](), host);
    },
    use,
  ),
);

inPage('a template, an error or a promise is refused as a child', () => {
  for (const show of [(child) => mount({ children: child }, host), renderToString, markup]) {
    expect(() => show(template('<b>a</b>'))).toThrow('(Template)');
    expect(() => show(new RangeError('a'))).toThrow('but got an object (RangeError)');
  }
  mount(component(async () => 'a')(), host);
  mount(async () => 'a', host);
  expect(takeErrors()).toEqual(range(2, () => expect.stringContaining('(Promise)')));
});

warns('a date in seconds, but not one in milliseconds', 'Format.date(seconds * 1000)', () => {
  for (const moment of [0, 1560415813000, new Date(1560415813), 4e10]) Format.date(moment);
  expect(warnings).toEqual([]);
  expect(template('{at:this.toMs:date("Y")}', { toMs: (seconds) => seconds * 1000 }).apply({ at: 1560415813 })).toBe(
    '2019',
  );
  expect(Format.date(1560415813, 'Y')).toBe('1970');
});

describe('what prints or does something else than was meant', () => {
  warns('a false condition in html', 'write test ? … : null', () => {
    mount(html`<p data-on=${false} hidden=${false}>${String(false)}${() => null}</p>`, host);
    mount(html`<p>${() => false && html`<b></b>`}</p>`, host);
  });

  test.each([
    ['<p>{qty * price}</p>', 'prints {qty * price} as it is'],
    ['<p title="{qty + 1}">{qty}</p>', 'prints {qty + 1} as it is'],
    ['<p>{name.trim()}</p>', 'put code in a renderer'],
    ['<p>{{ qty }}</p>', 'prints { qty } as it is'],
    ['<button @click="remove">{qty}</button>', "on: { 'click selector': remove }"],
    ['<input $bind="qty">', 'Write $bind="{qty}"'],
    ['<style>a{top:calc(1px + 2px)} b{x + y}</style><p>{} {"a": 1} {qty} mail@x=1</p>', undefined],
  ])('%s', (source, text) =>
    expectWarnings(text ? [text] : [], (each) => void mount(template(each).render({ qty: 1 }), host), source),
  );

  warns('a number input that is bound to text', 'inputmode="decimal"', () => {
    mount(
      [7, '', '12.50'].map((value) => ({ tag: 'input', type: 'number', bind: signal(value) })),
      host,
    );
    for (const input of $$('input')) dom.fireEvent.input(input, { target: { value: '3' } });
  });

  warns('a mark whose key has another type', ['Write Number(key)', 'Write String(key)'], () => {
    const picked = signal('9');
    mount(
      [list([7], template('{.}'), { marks: { picked } }), list(['8'], template('{.}'), { marks: { picked } })],
      host,
    );
    for (const key of ['7', 8]) picked.value = key;
  });

  warns('a doubtful currency', '"EUX"', () => {
    for (const code of ['XCG', 'XAU', 'EUX']) expect(Format.money(1, code)).toMatch(/1\.00/);
  });
});
