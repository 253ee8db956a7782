import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, drag, hold, press, pointOf } = tab;

beforeEach(() =>
  run(() => {
    const card = template('<div id="{id}" tabindex="0" style="width:80px;height:{height}px;flex:none">{id}</div>');
    globalThis.moves = [];
    /** One sortable container for each string of ids. */
    globalThis.board = (contents, style = '', options = {}) => {
      globalThis.lists = contents.map((ids) =>
        signal([...ids].map((id, index) => ({ id, height: style ? 40 : 30 + 35 * (index % 3) }))),
      );
      const onChange = ({ record, fromIndex, toIndex }) => moves.push([record.id, fromIndex, toIndex]);
      const column = (rows, index) => ({
        id: `list${index}`,
        'aria-label': `List ${index}`,
        style: `width:260px;min-height:300px;align-content:start;${style}`,
        ref: sortable(rows, { group: 'g', onChange, ...options }),
        children: list(rows, card, { key: 'id' }),
      });
      // It reads the rows, so each change brings new refs, in mid-drag too.
      globalThis.unmount = mount(
        {
          style: 'display:flex;gap:20px',
          children: () => lists.map((rows, index) => rows.value && column(rows, index)),
        },
        host,
      );
    };
  }),
);

/** The ids in each list, which the data and the page must agree on. */
const order = () =>
  run(() => {
    const data = lists.map((rows) => rows.value.map(({ id }) => id).join(''));
    expect(texts('[id^=list]')).toEqual(data);
    expect($('.x-dd-drop-indicator')).toBeNull();
    return data.join('|');
  });
const said = () => run(() => $('[aria-live]').textContent);

test('rows move within a list, between lists, and into an empty one', async () => {
  await run(() => board(['abc', 'de', '']));
  await hold('#a', await pointOf('#b', 0.5, 0.8));
  await run(() => {
    expect($('.x-dd-drop-indicator').getBoundingClientRect().top + 1).toBe($('#c').getBoundingClientRect().top);
    expect(lists[0].value[0].id).toBe('a');
  });
  await tab.page.mouse.up();
  expect(await order()).toBe('bac|de|');
  await drag('#c', await pointOf('#e', 0.5, 0.2));
  expect(await order()).toBe('ba|dce|');
  await drag('#d', '#list2');
  await drag('#b', await pointOf('#list2', 0.9, 0.95));
  expect(await order()).toBe('a|ce|db');
  await drag('#a', [400, 600]);
  await drag('#c', await pointOf('#c', 0.9, 0.6));
  expect(await order()).toBe('a|ce|db');
  expect(await run(() => moves)).toEqual([
    ['a', 0, 1],
    ['c', 2, 1],
    ['d', 0, 0],
    ['b', 0, 1],
  ]);
});

test('lists without a group keep their rows to themselves', async () => {
  await run(() => board(['ab', 'c'], '', { group: undefined }));
  await drag('#a', '#c');
  expect(await order()).toBe('ab|c');
});

test.each([
  ['a row', 'display:flex', 'abc', ['#a', '#b', 0.8], 'bac', 'ArrowRight', 'bca'],
  ['a row from right to left', 'display:flex;direction:rtl', 'abc', ['#a', '#b', 0.2], 'bac', 'ArrowLeft', 'bca'],
  [
    'a grid',
    'display:grid;grid-template-columns:repeat(3,80px);gap:9px',
    'abcdefgh',
    ['#a', '#e', 0.2],
    'bcdaefgh',
    'ArrowDown',
    'bcdefgah',
  ],
])('in %s', async (_, style, ids, [from, to, across], afterDrag, key, afterKey) => {
  await run((...values) => board(...values), [ids], style);
  await drag(from, await pointOf(to, across));
  expect(await order()).toBe(afterDrag);
  await tab.page.focus(from);
  await press('Space', key, 'Space');
  expect(await order()).toBe(afterKey);
});

test('each arrow moves one place, cross arrows change lists, focus stays, and each step is announced', async () => {
  await run(() => board(['abcd', 'e', '']));
  await tab.page.focus('#a');
  await press('Space', 'ArrowUp', 'ArrowDown', 'ArrowDown');
  expect(await said()).toBe('List 0, position 3 of 4.');
  await press('Space');
  expect([await order(), await said()]).toEqual(['bcad|e|', 'Dropped a in List 0, position 3 of 4.']);
  await press('Space', 'ArrowRight', 'Escape');
  expect([await order(), await said()]).toEqual(['bcad|e|', 'Cancelled. a was not moved.']);
  await press('Space', 'ArrowRight', 'Space');
  expect(await order()).toBe('bcd|ea|');
  await press('Space', 'ArrowRight', 'ArrowRight', 'Space');
  expect(await order()).toBe('bcd|e|a');
  await press('Space', 'ArrowLeft', 'ArrowLeft', 'ArrowDown', 'Space');
  expect([await order(), await run(() => document.activeElement.id)]).toEqual(['bacd|e|', 'a']);
});

test('if the rows change during a drag the right one moves, and if it is deleted nothing does', async () => {
  await run(() => board(['abc', 'd']));
  await hold('#b', await pointOf('#list1', 0.5, 0.9));
  await run(() => void (lists[0].value = structuredClone(lists[0].value).slice(1).reverse()));
  await tab.page.mouse.up();
  expect(await order()).toBe('c|db');
  await hold('#d', '#list0');
  await run(() => void (lists[1].value = lists[1].value.slice(1)));
  await tab.page.mouse.up();
  expect(await order()).toBe('c|b');
  await hold('#b', '#list0');
  await run(() => unmount());
  expect(await run(() => $$('[popover], [aria-live]').length)).toBe(0);
  await tab.page.mouse.up();
});

test('a list may show only some of the rows of its signal', async () => {
  await run(() => {
    globalThis.rows = signal([...'a1b2c']);
    mount(
      {
        ref: sortable(rows),
        children: list(() => rows.value.filter((id) => id > '9'), template('<p id="{.}">{.}</p>')),
      },
      host,
    );
  });
  await drag('#c', await pointOf('#b', 0.5, 0.2));
  expect(await run(() => rows.value.join(''))).toBe('a1cb2');
});

test('it works with windowed, and a move measures only a few rows', async () => {
  await run(() => {
    globalThis.rows = signal(range(100_000));
    globalThis.view = windowed(rows, template('<div id="r{.}" tabindex="0" style="height:20px">{.}</div>'));
    mount({ id: 'box', style: 'height:400px;overflow:auto', ref: sortable(rows), children: view }, host);
  });
  await hold('#r5', '#r8');
  await run(() => view.scrollTo(50_000));
  await tab.page.mouse.move(...(await pointOf('#r50008', 0.5, 0.8)));
  await tab.page.mouse.up();
  expect(await run(() => [rows.value.indexOf(5), new Set(rows.value).size])).toEqual([50_008, 100_000]);
  await tab.page.focus('#r5');
  await press('Space', ...Array(60).fill('ArrowDown'), 'Space');
  expect(await run(() => [rows.value.indexOf(5), document.activeElement.id])).toEqual([50_068, 'r5']);

  await run(
    () =>
      mount({ ref: sortable(rows), children: list(range(10_000), template('<div id="r{.}">{.}</div>')) }, host) && null,
  );
  await hold('#r5', '#r8');
  await run(() => {
    const { getBoundingClientRect } = Element.prototype;
    globalThis.measured = 0;
    Element.prototype.getBoundingClientRect = function () {
      measured++;
      return getBoundingClientRect.call(this);
    };
  });
  await tab.page.mouse.move(300, 300);
  expect(await run(() => measured)).toSatisfy((count) => count > 0 && count < 100);
  await press('Escape');
  await tab.page.mouse.up();
});

tab.inPage('a signal that cannot be written is an error that says so', () => {
  for (const rows of [computed(() => []), [], () => []])
    expect(() => sortable(rows)).toThrow('a signal that can be written');
});

describe.each(['one root', 'two roots'])('nested lists in one group, with rows of %s', (kind) => {
  const outline = () => tab.run(() => outlineOf(tree));

  beforeEach(() =>
    tab.run((hasTwoRoots) => {
      const node = (id, ...children) => ({ id, children: signal(children) });
      globalThis.tree = signal([node('p', node('x'), node('y')), node('q'), node('r')]);
      globalThis.outlineOf = (rows) =>
        rows.value.map(({ id, children }) => (children.value.length ? `${id}(${outlineOf(children)})` : id)).join(' ');
      const row = ({ id, children }) => {
        const label = { id, text: id, style: 'height:24px', tabindex: 0 };
        return hasTwoRoots ? [label, branch(children, id)] : { children: [label, branch(children, id)] };
      };
      const branch = (rows, id) => ({
        id: `in-${id}`,
        style: 'min-height:24px;margin-left:30px',
        ref: sortable(rows, { group: 'tree' }),
        children: list(rows, row, { key: 'id' }),
      });
      mount(branch(tree, 'root'), host);
    }, kind === 'two roots'),
  );

  test('no place inside the dragged row takes it', async () => {
    for (const [from, to] of [
      ['#p', '#x'],
      ['#p', '#in-y'],
      ['#q', '#in-q'],
    ]) {
      await tab.drag(from, to);
      expect(await outline(), to).toBe('p(x y) q r');
    }
    await tab.drag('#r', '#in-x');
    expect(await outline()).toBe('p(x(r) y) q');
  });

  test('the keyboard passes over the lists inside the row', async () => {
    await tab.page.focus('#p');
    await tab.press('Space', 'ArrowRight', 'Space');
    expect(await outline()).toBe('q(p(x y)) r');
  });
});
