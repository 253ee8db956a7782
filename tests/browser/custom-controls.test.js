import { fileURLToPath } from 'node:url';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

let libraries;
const tab = useBrowser({ route: ({ pathname }) => (pathname === '/libraries.js' ? libraries : undefined) });
const { run } = tab;

beforeAll(async () => {
  libraries = await bundle(fileURLToPath(new URL('../support/element-libraries.js', import.meta.url)));
});

const FIRST = { id: 1, done: true, lit: false, size: 2, none: null, colors: null, name: 'a' };
const load = () => run("import('/libraries.js').then(() => frames())");
const ticked = () =>
  run(() => frames().then(() => $$('#host [id]').flatMap((el) => (el.checked || el.selected ? el.id : []))));
async function click(...ids) {
  for (const id of ids) await tab.page.mouse.click(...(await tab.pointOf(`#${id}`)));
}

describe.each([
  ['md', 'md-outlined-text-field'],
  ['fluent', 'fluent-text-field'],
])('the controls of %s', (prefix, textTag) => {
  const control = (kind, id, name, value) =>
    `<p><${prefix}-${kind} id="${id}" $bind="{${name}}" ${value ? `name="${name}" value="${value}"` : ''}></${prefix}-${kind}></p>`;
  const source = `<div>${[
    control('checkbox', 'done', 'done'),
    control('switch', 'lit', 'lit'),
    control('radio', 'one', 'size', '{one}'),
    control('radio', 'two', 'size', '{two}'),
    control('radio', 'left', 'none', 'left'),
    control('radio', 'right', 'none', 'right'),
    control('checkbox', 'red', 'colors', 'red'),
    control('checkbox', 'blue', 'colors', 'blue'),
  ].join('')}<${textTag} id="name" $bind="{name}"></${textTag}></div>`;

  const show = (way) =>
    run(
      (source, first, way) => {
        const values = { one: 1, two: 2 };
        globalThis.rows = signal([first]);
        globalThis.edits = [];
        globalThis.isRefused = false;
        const onEdit = (_, changes) =>
          edits.push(changes) && !isRefused && (rows.value = [{ ...rows.value[0], ...changes }]);
        const fields = Object.fromEntries(Object.keys(first).map((key) => [key, field(rows, 0, key)]));
        const view = template(source);
        const inRows = list(() => [{ ...rows.value[0], ...values }], view, { key: 'id', onEdit });
        mount(way === 'rows' ? inRows : view.render({ ...fields, ...values }), host);
      },
      source,
      FIRST,
      way,
    );

  test.each(['rows', 'signals', 'signals, before the library has loaded'])('show and edit %s', async (way) => {
    if (!way.includes('before')) await load();
    await show(way);
    await load();
    expect([await ticked(), await run(() => rows.value)]).toEqual([['done', 'two'], [FIRST]]);
    await click('done', 'lit', 'one', 'right', 'blue', 'red', 'name');
    await tab.press('End', 'b', 'c', 'Tab');
    const edited = { id: 1, done: false, lit: true, size: 1, none: 'right', colors: ['blue', 'red'], name: 'abc' };
    expect([await ticked(), await run(() => rows.value)]).toEqual([['lit', 'one', 'right', 'red', 'blue'], [edited]]);
    await run((first) => void (rows.value = [first]), FIRST);
    expect([await ticked(), await run(() => [rows.value, $('#name').value])]).toEqual([
      ['done', 'two'],
      [[FIRST], 'a'],
    ]);
    expect(await run(() => edits.length)).toBe(way === 'rows' ? 8 : 0);
  });

  test('go back after a refusal, and take the next click', async () => {
    await load();
    await show('rows');
    await run(() => void (isRefused = true));
    await click('done', 'lit', 'one');
    expect(await ticked()).toEqual(['done', 'two']);
    await run(() => void (isRefused = false));
    await click('done', 'lit', 'one');
    expect([await ticked(), await run(() => edits.length)]).toEqual([['lit', 'one'], 6]);
  });
});
