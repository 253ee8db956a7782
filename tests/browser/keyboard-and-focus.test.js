// Where the focus and the cursor go in a grid, and what the WAI-ARIA listbox asks for.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press, pointOf } = tab;

const click = async (selector) => tab.page.mouse.click(...(await pointOf(selector)));
const focusId = () => run(() => frames().then(() => document.activeElement.id));
/** The selected keys, the cursor's, and the text of the element that screen readers are told of. */
const state = () =>
  run(async () => {
    await frames();
    const named = document.getElementById($('#box').getAttribute('aria-activedescendant'));
    expect(named?.dataset.key ?? null).toBe(picked.active.value === null ? null : `${picked.active.value}`);
    return `${[...picked.keys.value].sort()} @${picked.active.value}`;
  });

async function shifted(key) {
  await tab.page.keyboard.down('Shift');
  await press(key);
  await tab.page.keyboard.up('Shift');
}

describe.each(['list', 'windowed'])('a grid with a %s', (maker) => {
  const show = (options = {}) =>
    run(
      async (maker, { hasHeader, isAnimated }) => {
        globalThis.rows = collection(
          range(300, (id) => ({ id, note: '' })),
          { key: 'id' },
        );
        globalThis.picked = selection(rows);
        const row = template(
          '<div role="row" data-key="{id}" style="height:30px"><span role="gridcell" id="c{id}">The text of row {id}</span> ' +
            '<input type="checkbox" id="t{id}" $bind="{selected}"><input id="n{id}" $bind="{note}"><button id="x{id}">Remove</button></div>',
        );
        const body = {
          ref: isAnimated && animated(),
          children: globalThis[maker](rows, row, { marks: { selected: picked.keys } }),
        };
        const header = hasHeader && { tag: 'button', id: 'head', style: 'position: sticky; top: 0', text: 'Sort' };
        const on = { 'click [id^=x]': withRow(({ id }) => rows.remove(id)) };
        mount(
          [
            { tag: 'input', id: 'before' },
            {
              id: 'box',
              role: 'grid',
              style: 'height:300px;overflow:auto',
              ref: picked.ref,
              on,
              children: [header, body],
            },
            { tag: 'dialog', children: { tag: 'button' } },
          ],
          host,
        );
        await frames();
        $('#box').scrollTop = 3000;
        await frames(4);
        globalThis.topOf = (id) => Math.round($(`#c${id}`).getBoundingClientRect().top);
      },
      maker,
      options,
    );
  const topOf = (id) => run((id) => frames(3).then(() => topOf(id)), id);

  test.each([false, true])("Tab leads to the controls of the cursor's row; with a header: %s", async (hasHeader) => {
    await show({ hasHeader });
    const top = await topOf(104);
    await click('#c104');
    await press('Tab');
    expect([await focusId(), await topOf(104)]).toEqual(['t104', top]);
    expect(await run(() => sleep(10).then(() => $$('[role=row][tabindex]').length))).toBe(0);
  });

  test('Tab from outside comes to the first row in view, and goes through the header to that row', async () => {
    await show({ hasHeader: true });
    await tab.page.focus('#before');
    await press('Tab');
    expect([await focusId(), await state()]).toEqual(['box', ' @100']);
    await press('ArrowDown', 'ArrowDown');
    await tab.page.focus('#before');
    await press('Tab', 'Tab');
    expect(await focusId()).toBe('head');
    await press('Tab');
    expect(await focusId()).toBe('t102');
  });

  test.each([
    ['its own button', false],
    ['a feed', false],
    ['a feed', true],
  ])('the focus stays in the grid when %s removes its row; animated: %s', async (cause, isAnimated) => {
    await show({ isAnimated });
    const top = await topOf(103);
    await tab.page.focus(cause === 'a feed' ? '#n104' : '#x104');
    await (cause === 'a feed' ? run(() => rows.receive({ removed: [2, 104] })) : press('Enter'));
    expect([await focusId(), await state()]).toEqual(['box', ' @105']);
    expect(Math.abs((await topOf(103)) - top)).toBeLessThanOrEqual(30);
    await press('ArrowDown');
    await run(() => rows.receive({ removed: [106] }));
    expect(await state()).toBe(' @107');
  });

  test('the grid takes no focus back that the user has taken away', async () => {
    await show();
    await tab.page.focus('#n104');
    await run(() => [document.activeElement.blur(), rows.remove(104)].length);
    expect([await focusId(), await state()]).toEqual(['', ' @null']);
  });

  test("the arrows work after a tick of a row's checkbox", async () => {
    await show();
    await click('#t104');
    await press('ArrowDown', 'Space');
    expect(await state()).toBe('104,105 @105');
  });

  test('dragging over a cell to copy its text leaves the selection as it is', async () => {
    await show();
    await click('#c102');
    await tab.drag(await pointOf('#c104', 0.02), await pointOf('#c104', 0.6));
    expect([await state(), await run(() => `${getSelection()}`)]).toEqual([
      '102 @102',
      expect.stringContaining('text'),
    ]);
  });

  test('the view stays when a modal gives the focus back', async () => {
    await show();
    const top = await topOf(104);
    await run(() => void (picked.keys.value = new Set([1])));
    await tab.page.mouse.move(...(await pointOf('#c104')));
    await tab.page.mouse.down();
    await run(() => $('dialog').showModal());
    await tab.page.mouse.up();
    await press('Escape');
    expect([await focusId(), await topOf(104)]).toEqual(['box', top]);
  });
});

describe('a listbox', () => {
  const NAMES = ['Apple', 'Leek', 'Apricot', 'Kale', 'Ä la carte', 'Lime', 'Apple pie'];
  const show = (options = {}) =>
    run(
      (names, { isGrouped, tag = 'div', single, orientation, dir, count }) => {
        const all = [...names, ...range(count ?? 0, (n) => `Plum ${n}`)].map((name, id) => ({
          id,
          name,
          kind: id % 2,
        }));
        globalThis.picked = selection(all, { key: 'id', single });
        const option = template(
          `<${tag} role="option" tabindex="-1" id="o{id}" data-key="{id}" style="display:block;height:20px">{name} <small>({id})</small></${tag}>`,
        );
        const options = (rows) => (count ? windowed : list)(rows, option, { key: 'id' });
        const group = ({ id }) => ({ role: 'group', children: options(all.filter(({ kind }) => kind === id)) });
        const children = isGrouped ? list([{ id: 0 }, { id: 1 }], group, { key: 'id' }) : options(all);
        const box = {
          id: 'box',
          role: 'listbox',
          dir,
          'aria-orientation': orientation,
          style: 'height:200px;overflow:auto',
        };
        mount(
          [
            { tag: 'input', id: 'before' },
            { ...box, ref: picked.ref, children },
          ],
          host,
        );
      },
      NAMES,
      options,
    );
  async function enter() {
    await tab.page.focus('#before');
    await press('Tab');
  }

  test("takes clicks, arrows and ranges across several groups, in the page's order", async () => {
    await show({ isGrouped: true });
    await click('#o3');
    expect(await state()).toBe('3 @3');
    await press('ArrowUp');
    await shifted('ArrowUp');
    await shifted('ArrowUp');
    expect(await state()).toBe('1,3,4,6 @4');
    await press('End');
    expect(await state()).toBe('1,3,4,6 @5');
  });

  test('is entered at the first selected option', async () => {
    await show();
    await run(() => void (picked.keys.value = new Set([5, 2])));
    await enter();
    expect(await state()).toBe('2,5 @2');
    await press('End');
    await enter();
    expect(await state()).toBe('2,5 @2');
  });

  test.each([
    ['l', 1],
    ['ll', 5],
    ['aa', 4],
    ['apr', 2],
    ['Apple p', 6],
    ['z', 0],
  ])('goes to the option that starts with "%s"', async (typed, id) => {
    await show();
    await enter();
    await tab.page.keyboard.type(typed);
    expect(await state()).toBe(` @${id}`);
  });

  test('finds an option that a window has not rendered, and starts a new word after a pause', async () => {
    await show({ count: 5000, single: true });
    await enter();
    await tab.page.keyboard.type('plum 4321');
    expect(await state()).toBe('4328 @4328');
    await run(() => sleep(800));
    await tab.page.keyboard.type('k');
    expect(await state()).toBe('3 @3');
  });

  test.each([
    [{}, 2],
    [{ orientation: 'horizontal' }, 3],
    [{ orientation: 'horizontal', dir: 'rtl' }, 1],
  ])('takes Left and Right with %j', async (options, id) => {
    await show(options);
    await click('#o2');
    await press('ArrowRight', 'ArrowRight', 'ArrowLeft');
    expect(await state()).toBe(`2 @${id}`);
  });

  test('may have buttons as its rows, and Space does not empty a single choice', async () => {
    await show({ tag: 'button', single: true });
    await click('#o2');
    await press('ArrowDown', 'Space');
    expect([await state(), await focusId()]).toEqual(['3 @3', 'box']);
  });
});
