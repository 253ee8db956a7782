import { useBrowser } from '../support/browser.js';

const tab = useBrowser();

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
  const devtools = await tab.page.createCDPSession();
  const survivors = async () => {
    await tab.run(() => frames());
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return tab.run(() => weak.filter((each) => each.deref()).length);
  };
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
