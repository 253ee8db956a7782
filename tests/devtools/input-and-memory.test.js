import { useBrowser } from '../support/browser.js';

const tab = useBrowser();

/** How many of the page's `weak` references outlast a collection. */
async function survivors() {
  const devtools = await tab.page.createCDPSession();
  await tab.run(() => frames());
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  return tab.run(() => weak.filter((each) => each.deref()).length);
}

test('an update during a composition does not end it, and its Enter is not a key press', async () => {
  const devtools = await tab.page.createCDPSession();
  await tab.run(() => {
    globalThis.text = signal('');
    globalThis.log = [];
    const on = {
      compositionstart: () => log.push('start'),
      compositionend: () => log.push('end'),
      keydown: { keys: ['Enter'], handler: () => log.push('enter') },
    };
    mount(() => ({ tag: 'input', title: text.value, bind: text, on }), host);
    $('input').focus();
  });
  const compose = (text) =>
    devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await compose('に');
  await tab.run(() => void (text.value = 'from elsewhere'));
  await compose('にほ');
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devtools.send('Input.insertText', { text: '日本' });
  expect(await tab.run(() => [log, text.value, $('input').value])).toEqual([['start', 'end'], '日本', '日本']);
});

test('a row is not written during a composition, and shows the data once that ends', async () => {
  const devtools = await tab.page.createCDPSession();
  await tab.run(() => {
    globalThis.log = [];
    const rows = signal([{ name: '' }]);
    const onEdit = (_, { name }) => (rows.value = [{ name: `${name}!` }]);
    const on = { compositionstart: () => log.push('start'), compositionend: () => log.push('end') };
    mount({ on, children: list(rows, template('<input $bind="{name}">'), { onEdit }) }, host);
    $('input').focus();
  });
  for (const text of ['に', 'にほ']) {
    await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    expect(await tab.run(() => $('input').value)).toBe(text);
  }
  await devtools.send('Input.insertText', { text: '日本' });
  expect(await tab.run(() => [log, $('input').value])).toEqual([['start', 'end'], '日本!']);
});

test('removed rows, and all of an unmounted view, can be collected', async () => {
  await tab.run(() => {
    globalThis.shared = signal('x');
    globalThis.rows = signal(range(10, (id) => ({ id })));
    const Row = component((props) => ({ tag: 'p', title: shared, text: () => props.row.id, on: { click() {} } }));
    const views = [
      template('<p>{id}</p>'),
      template('<p>{id:this.show}</p>', { show: () => shared.value }),
      (row) => Row({ row }),
    ];
    globalThis.unmount = mount(
      views.map((view) => ({ children: list(rows, view, { key: 'id' }) })),
      host,
    );
    globalThis.weak = [...rows.value, ...$$('p')].map((each) => new WeakRef(each));
  });
  expect(await survivors()).toBe(40);
  await tab.run(() => void (rows.value = rows.value.slice(5)));
  expect(await survivors()).toBe(20);
  await tab.run(() => unmount());
  // Only the data, which the signal still holds.
  expect(await survivors()).toBe(5);
});

test('a hidden list keeps nothing, though it was windowed, marked, edited, dragged and animated', async () => {
  await tab.run(() => {
    globalThis.rows = signal(range(200, (id) => ({ id, name: `n${id}`, done: false })));
    globalThis.isShown = signal(true);
    globalThis.picked = signal(1);
    globalThis.row = template(`<div id="r{id}" tabindex="0" aria-selected="{picked}" style="height:30px">
      <input type="checkbox" $bind="{done}"><input class="name" $bind="{name}"></div>`);
    globalThis.view = windowed(rows, row, { key: 'id', marks: { picked } });
    globalThis.box = {
      style: 'height:300px;overflow:auto',
      ref: [sortable(rows, { animate: true }), animated()],
      children: view,
    };
    mount([() => isShown.value && box, { tag: 'input', id: 'other' }], host);
    globalThis.weak = rows.value.map((each) => new WeakRef(each));
  });
  await tab.page.click('#r1 input');
  await tab.page.type('#r2 .name', 'x');
  await tab.drag(await tab.pointOf('#r2', 0.9), await tab.pointOf('#r5', 0.9));
  await tab.page.focus('#r0');
  await tab.press('Space', 'ArrowDown', 'Space');
  await tab.run(() => {
    expect(rows.value.slice(0, 3).map(({ id, done }) => [id, done])).toEqual([
      [1, true],
      [0, false],
      [3, false],
    ]);
    weak.push(...[...rows.value, ...$$('#host div')].map((each) => new WeakRef(each)));
    isShown.value = false;
    rows.value = [];
  });
  // The browser itself keeps what was last clicked or typed in, and what can be undone.
  await tab.page.click('#other');
  await tab.run(() => sleep(600));
  expect(await survivors()).toBe(0);
});

test('a record that has left its signal can be collected, though a field was read from it', async () => {
  await tab.run(() => {
    globalThis.byId = signal({ a: { name: 'a' }, b: { name: 'b' }, c: { name: 'c' }, d: { name: 'd' } });
    globalThis.kept = field(byId, 'b', 'name');
    mount({ tag: 'input', bind: field(byId, 'c', 'name') }, host)();
    field(byId, 'd', 'name').value = 'edited';
    expect([field(byId, 'a', 'name').value, kept.value]).toEqual(['a', 'b']);
    globalThis.weak = [...Object.values(byId.value), field(byId, 'a')].map((each) => new WeakRef(each));
    byId.value = {};
  });
  expect(await survivors()).toBe(0);
});

test('rows that show formats keep no effect, before a change of language or after it', async () => {
  const prototype = await tab.page.evaluateHandle(() => Object.getPrototypeOf(computed(() => 0)));
  async function computeds() {
    const found = await tab.page.queryObjects(prototype);
    const count = await found.evaluate((all) => all.length);
    await found.dispose();
    return count;
  }
  await tab.run(() => {
    const price = (id) => Format.money(id, 'EUR');
    const views = [
      template('<p>{id:money("EUR")}</p>'),
      template('<p>{id:this.price}</p>', { price }),
      ({ id }) => ({ tag: 'p', text: price(id) }),
      ({ id }) => html`<p>${price(id)}</p>`,
      ({ id }, _, marks) => ({ tag: 'p', cls: { on: marks.picked }, text: price(id) }),
    ];
    // A fragment inside a row has an effect of its own if it reads a setting, as it has for any other signal.
    const fragmentViews = [
      ({ id }) => ({ tag: 'p', text: () => price(id) }),
      (row) => template('<p>{id:money("EUR")}</p>').render(row),
      (row) => html`<p>${template('{id:money("EUR")}').render(row)}</p>`,
    ];
    globalThis.rows = signal(range(500, (id) => ({ id })));
    mount(
      [
        views.map((view) => list(rows, view, { key: 'id', marks: { picked: 1 } })),
        fragmentViews.map((view) => list([{ id: 499 }], view)),
      ],
      host,
    );
  });
  for (const [locale, text] of Object.entries({ de: '499,00\xa0€', en: '€499.00' })) {
    expect(await computeds()).toBeLessThan(50);
    await tab.run((next) => (Format.locale = next), locale);
    expect(await tab.run((last) => texts('p').filter((each) => each === last).length, text)).toBe(8);
  }
});

test('a mount inside a row follows the language after a collection', async () => {
  await tab.run(() => {
    const island = () => ({ tag: 'p', ref: (el) => mount(() => Format.number(1.5, '0.0'), el) });
    const inRenderer = () => {
      const el = document.createElement('p');
      mount(() => Format.number(1.5, '0.0'), el);
      return el;
    };
    mount([list([1], island), list([1], inRenderer), list([1], template('{.:this.inRenderer}', { inRenderer }))], host);
    globalThis.weak = [];
  });
  await survivors();
  await tab.run(() => void (Format.locale = 'de'));
  expect(await tab.run(() => texts('p'))).toEqual(['1,5', '1,5', '1,5']);
});

test('writes through a field keep no array that they have replaced, even within their batch', async () => {
  const megabytes = await tab.run(() => {
    const rows = signal(range(5000, (id) => ({ id, qty: 0 })));
    const used = () => gc() ?? performance.memory.usedJSHeapSize / 1e6;
    const before = used();
    return batch(() => {
      for (let index = 0; index < 5000; index++) field(rows, index, 'qty').value = 1;
      return used() - before;
    });
  });
  expect(megabytes).toBeLessThan(30);
});

test.each(['<p><b>{id}</b><input $bind="{name}"></p>', '<p><b>No. {id}</b>{name}<br></p>'])(
  'a hydrated row holds about as much memory as a mounted one: %s',
  async (source) => {
    const devtools = await tab.page.createCDPSession();
    async function used() {
      for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    }
    async function heldBy(name) {
      await tab.run((source) => {
        const rows = range(2000, (id) => ({ id, name: `Row ${id}` }));
        globalThis.page = list(rows, template(source), { key: 'id' });
        globalThis.target = append(host, { hidden: true, html: renderToString(page) });
      }, source);
      const before = await used();
      await tab.run((name) => void (globalThis[`${name}d`] = globalThis[name](page, target)), name);
      return (await used()) - before;
    }
    const mounted = await heldBy('mount');
    expect(mounted).toBeGreaterThan(200_000);
    expect((await heldBy('hydrate')) / mounted).toBeLessThan(1.5);
  },
);
