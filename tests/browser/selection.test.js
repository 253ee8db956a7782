import axe from 'axe-core';
import { isDevelopment, useBrowser } from '../support/browser.js';

const tab = useBrowser({ route: ({ pathname }) => (pathname === '/axe.js' ? axe.source : undefined) });
const { run, press, inPage, drag, pointOf } = tab;

async function holding(modifiers, act) {
  for (const key of modifiers) await tab.page.keyboard.down(key);
  await act();
  for (const key of modifiers) await tab.page.keyboard.up(key);
}
const click = (selector, ...modifiers) =>
  holding(modifiers, async () => tab.page.mouse.click(...(await pointOf(selector))));
const chord = (...keys) => holding(keys.slice(0, -1), () => press(keys.at(-1)));
/** The selected keys, and then the cursor. It also checks that the page shows just those. */
const state = () => run(() => state());

beforeEach(() =>
  run(() => {
    const row = template(
      `<div role="row" data-id="{id}" aria-selected="{selected}" data-active="{active}" style="height:30px">` +
        '<span role="gridcell" id="c{id}" style="display:inline-block;width:90px">Row {id}</span> <span role="gridcell">' +
        '<input type="checkbox" id="t{id}" aria-label="Select" $bind="{selected}"> <input id="n{id}" aria-label="Note" $bind="{note}"> ' +
        '<a id="a{id}" href="#link">Open</a></span></div>',
    );
    globalThis.setUp = (kind, source, { count = 200, isSortable, hasOnEdit, ...options } = {}) => {
      const first = range(count, (id) => ({ id, note: '' }));
      globalThis.saves = [];
      const save = (change) => new Promise((resolve) => saves.push({ ...change, resolve }));
      globalThis.rows = source === 'collection' ? collection(first, { key: 'id', save }) : signal(first);
      globalThis.hidden = signal([]);
      globalThis.edits = [];
      globalThis.shown = subset(rows, { key: 'id', where: ({ id }) => !hidden.value.includes(id) });
      globalThis.picked = selection(shown, { ...options, canSelect: options.canSelect && (({ id }) => id % 3) });
      globalThis.view = globalThis[kind](shown, row, {
        key: 'id',
        marks: { selected: picked.keys, active: picked.active },
        onEdit: hasOnEdit ? (_, changes) => edits.push(changes) : undefined,
      });
      globalThis.unmount = mount(
        [
          html`<input type="checkbox" id="all" aria-label="All" $bind=${picked.all} .indeterminate=${picked.some}>`,
          {
            id: 'grid',
            role: 'grid',
            'aria-label': 'Rows',
            style: 'height:300px;overflow:auto',
            ref: [picked.ref, isSortable && sortable(shown)],
            children: view,
          },
        ],
        host,
      );
    };
    globalThis.cursorTop = () =>
      Math.round(
        $(`#${$('#grid').getAttribute('aria-activedescendant')}`).getBoundingClientRect().top -
          $('#grid').getBoundingClientRect().top,
      );
    globalThis.state = async () => {
      await frames();
      const ids = picked.rows.value.map(({ id }) => id);
      expect(new Set(ids)).toEqual(picked.keys.value);
      for (const el of $$('[role=row]')) {
        const id = JSON.parse(el.dataset.id);
        const isActive = id === picked.active.value;
        expect([id, el.ariaSelected, el.querySelector('input').checked]).toEqual([
          id,
          `${ids.includes(id)}`,
          ids.includes(id),
        ]);
        expect([id, el.dataset.active, el.id === $('#grid').getAttribute('aria-activedescendant')]).toEqual([
          id,
          `${isActive}`,
          isActive,
        ]);
      }
      return `${ids.length > 20 ? `${ids.length} rows` : ids} @${picked.active.value}`;
    };
  }),
);

describe.each([
  ['list', 'array'],
  ['windowed', 'array'],
  ['list', 'collection'],
  ['windowed', 'collection'],
])('%s, on a(n) %s', (kind, source) => {
  const show = (options = {}) => run((...values) => setUp(...values), kind, source, options);

  test("a click selects, Ctrl toggles and Shift extends, but not on a row's own controls", async () => {
    await show();
    await click('#c1');
    await click('#c5', 'Control');
    await click('#c8', 'Shift');
    expect(await state()).toBe('1,5,6,7,8 @8');
    await click('#c3', 'Shift');
    expect([await state(), await run(() => `${getSelection()}`)]).toEqual(['1,3,4,5 @3', '']);
    await click('#c4', 'Control');
    await click('#a7');
    await click('#n7');
    await tab.page.keyboard.type('a b');
    await press('Home', 'ArrowDown');
    await chord('Control', 'a');
    expect([await state(), await run(() => rows.value[7].note)]).toEqual(['1,3,5 @4', 'a b']);
    await click('#c2');
    expect(await state()).toBe('2 @2');
  });

  test('the keys move the cursor, in view, and select', async () => {
    await show();
    await tab.page.focus('#all');
    await press('Tab');
    expect(await state()).toBe(' @0');
    await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown');
    await chord('Shift', 'ArrowDown');
    await chord('Shift', 'ArrowDown');
    await chord('Shift', 'ArrowUp');
    expect(await state()).toBe('1,3,4 @4');
    await press('PageDown');
    expect([await state(), await run(() => cursorTop())]).toEqual(['1,3,4 @13', 270]);
    await press('End');
    expect([await state(), await run(() => cursorTop())]).toEqual(['1,3,4 @199', 270]);
    await press('Space', 'PageUp', 'ArrowUp');
    expect([await state(), await run(() => cursorTop())]).toEqual(['1,3,4,199 @189', 0]);
    await chord('Shift', 'Space');
    expect(await state()).toBe('1,3,4,189,190,191,192,193,194,195,196,197,198,199 @189');
    await press('Home');
    await chord('Control', 'a');
    expect([await state(), await run(() => cursorTop())]).toEqual(['200 rows @0', 0]);
  });

  test('checkboxes tick rows, extend with Shift, agree with the header, and never reach onEdit', async () => {
    await show({ hasOnEdit: true, count: 8 });
    const header = () => run(() => [$('#all').checked, $('#all').indeterminate]);
    await click('#t1');
    await click('#t5', 'Shift');
    expect([await state(), await header()]).toEqual(['1,2,3,4,5 @5', [false, true]]);
    await click('#t4');
    await click('#t2', 'Shift');
    expect(await state()).toBe('1,5 @2');
    await click('#all');
    expect([await state(), await header()]).toEqual(['0,1,2,3,4,5,6,7 @2', [true, false]]);
    await click('#all');
    expect([await state(), await header(), await run(() => edits)]).toEqual([' @2', [false, false], []]);
  });

  test('a row that leaves is unselected for good, and the cursor and Shift go on from its place', async () => {
    await show();
    await click('#c1');
    await click('#c4', 'Control');
    await click('#c5', 'Control');
    await run((source) => {
      hidden.value = [1];
      hidden.value = [];
      if (source === 'array') rows.value = rows.value.filter(({ id }) => ![0, 2, 5].includes(id));
      else rows.receive({ removed: [0, 2, 5] });
    }, source);
    expect(await state()).toBe('4 @6');
    await click('#c8', 'Shift');
    expect(await state()).toBe('4,6,7,8 @8');
  });

  test('single selects one row, which goes with the cursor, and canSelect keeps rows out', async () => {
    await show({ single: true, canSelect: true });
    await click('#c1');
    await click('#c4', 'Shift');
    await click('#t7');
    await click('#t6');
    expect(await state()).toBe('7 @6');
    await tab.page.focus('#grid');
    await press('ArrowUp');
    expect([await state(), await run(() => $('#grid').ariaMultiSelectable)]).toEqual(['5 @5', null]);
  });

  test('a drag keeps the selection, and selects nothing', async () => {
    await show({ isSortable: true, canSelect: true, count: 6 });
    await click('#all');
    await click('#c2', 'Control');
    await drag('#c1', await pointOf('#c4', 0.5, 0.95));
    expect(await state()).toBe('4,1,5 @2');
  });

  test('a screen reader has the cursor wherever the view is, and nothing is left behind', async () => {
    await show({ count: 600 });
    await click('#c2');
    await run(() =>
      new Promise((onload) =>
        document.head.append(Object.assign(document.createElement('script'), { src: '/axe.js', onload })),
      ).then(() => {}),
    );
    const found = await run(async () => {
      $('#grid').scrollTop = 12_000;
      await frames(4);
      hidden.value = [0];
      const now = await state();
      const { violations } = await window.axe.run('#grid', {
        resultTypes: ['violations'],
        rules: { 'color-contrast': { enabled: false } },
      });
      const result = [now, cursorTop() < -10_000, $('#grid').ariaMultiSelectable, violations.map(({ id }) => id)];
      picked.active.value = 590;
      await frames();
      return [...result, cursorTop()];
    });
    expect(found).toEqual(['2 @2', true, 'true', [], 270]);
    expect(
      await run(() => {
        const grid = $('#grid');
        unmount();
        return grid.getAttributeNames().sort();
      }),
    ).toEqual(['aria-label', 'id', 'role', 'style']);
  });
});

inPage("a row that takes the server's key stays selected, with the cursor", async () => {
  setUp('windowed', 'collection', { count: 2 });
  rows.add({ id: -1, note: '' });
  picked.keys.value = new Set([0, -1]);
  picked.active.value = -1;
  saves[0].resolve({ id: 7, note: '' });
  expect(await state()).toBe('0,7 @7');
});

inPage('keys takes only rows that are shown and can be selected, as the signals of canSelect change', () => {
  const locked = signal('b');
  const picked = selection(['a', 'b', 'c'], { canSelect: (row) => row !== locked.value });
  picked.keys.value = new Set('zcba');
  expect([picked.rows.value, picked.all.value]).toEqual([['a', 'c'], true]);
  locked.value = 'a';
  locked.value = null;
  expect([picked.rows.value, picked.some.value]).toEqual([['c'], true]);
  picked.active.value = 'z';
  expect(picked.active.value).toBe(null);
  expect(() => (picked.keys.value = 'a')).toThrow('a Set of keys');
});

inPage('moving the cursor looks at a few rows, however many are shown or selected', async () => {
  let reads = 0;
  const key = (row) => ++reads && row;
  const rows = range(100_000);
  const picked = selection(rows, { key });
  const row = (id, _, marks) => ({ role: 'option', 'aria-selected': marks.selected, text: id });
  const children = windowed(rows, row, { key, marks: { selected: picked.keys, active: picked.active } });
  mount({ id: 'box', role: 'listbox', style: 'height:200px;overflow:auto', ref: picked.ref, children }, host);
  picked.all.value = true;
  picked.active.value = 50_000;
  await frames();
  reads = 0;
  for (const key of ['ArrowDown', 'PageDown', 'Home', 'End']) dom.fireEvent.keyDown($('#box'), { key });
  expect([picked.active.value, picked.keys.value.size]).toEqual([99_999, 100_000]);
  expect(reads).toBeLessThan(2000);
});

inPage('under random changes, feeds and keys, the selection is always among the rows shown', async () => {
  const step = fc.oneof(
    fc.record({ key: fc.constantFrom('ArrowDown', 'ArrowUp', 'End', 'Home', ' '), shiftKey: fc.boolean() }),
    fc.record({ click: fc.nat(9), shiftKey: fc.boolean(), ctrlKey: fc.boolean() }),
    fc.record({ hide: fc.array(fc.nat(9), { maxLength: 4 }) }),
    fc.record({ remove: fc.nat(9) }),
    fc.record({ add: fc.nat(9) }),
  );
  for (const steps of fc.sample(fc.array(step, { minLength: 25 }), 40)) {
    // An array and a collection take different paths, and must agree.
    const [first, second] = ['array', 'collection'].map((source) => {
      setUp('list', source, { count: 10 });
      return steps.map(({ key, click, hide, remove, add, ...modifiers }) => {
        const before = picked.keys.value;
        if (key) dom.fireEvent.keyDown($('#grid'), { key, ...modifiers });
        else if ($(`#c${click}`)) dom.fireEvent.click($(`#c${click}`), modifiers);
        else if (click === undefined) {
          const added = add === undefined || rows.value.some(({ id }) => id === add) ? [] : [{ id: add, note: '' }];
          if (hide) hidden.value = hide;
          else if (source === 'array') rows.value = [...rows.value.filter(({ id }) => id !== remove), ...added];
          else rows.receive({ rows: added, removed: [remove] });
          expect(picked.keys.value).toEqual(new Set(shown.value.map(({ id }) => id).filter((id) => before.has(id))));
        }
        expect([null, ...shown.value.map(({ id }) => id)]).toContain(picked.active.value);
        expect($$('[aria-selected=true]').length).toBe(picked.keys.value.size);
        return `${picked.rows.value.map(({ id }) => id)} ${picked.active.value}`;
      });
    });
    expect(first).toEqual(second);
  }
});

test('a selection with another key than its list gets a warning', async () => {
  const warnings = await run(() => {
    const rows = [{ id: 1 }];
    mount({ ref: selection(rows).ref, children: list(rows, template('<p>{id}</p>'), { key: 'id' }) }, host);
    return warnings;
  });
  expect(warnings).toEqual(isDevelopment ? [expect.stringContaining('Give both the same key')] : []);
});

describe('Enter and Escape', () => {
  const focused = () => run(() => document.activeElement.id);
  const count = () => run(() => picked.keys.value.size);

  test.each(['list', 'windowed'])(
    'in a grid of a %s, they go into the row and back, and Escape then unselects',
    async (kind) => {
      await run((name) => setUp(name, 'collection'), kind);
      await click('#c2');
      await press('Enter');
      await tab.page.keyboard.type('x');
      expect([await focused(), await run(() => rows.get(2).note)]).toEqual(['n2', 'x']);
      await press('Escape');
      expect([await focused(), await count()]).toEqual(['grid', 1]);
      await press('Escape');
      expect(await count()).toBe(0);
      await click('#t3');
      await click('#n3');
      await press('Escape');
      expect([await focused(), await count()]).toEqual(['n3', 1]);
      await run(() => $('#t3').focus());
      await press('Escape');
      expect(await count()).toBe(0);
    },
  );

  test('a listbox, a single selection and an app that takes the keys keep them', async () => {
    for (const variant of ['listbox', 'single', 'taken']) {
      await run((name) => {
        setUp('list', 'array', { count: 5, single: name === 'single' });
        if (name === 'listbox') $('#grid').setAttribute('role', name);
        if (name === 'taken') host.addEventListener('keydown', (event) => event.preventDefault(), true);
      }, variant);
      await click('#c2');
      await press('Escape', 'Enter');
      expect([await focused(), await count()]).toEqual([variant === 'single' ? 'n2' : 'grid', 1]);
      await run(() => unmount());
    }
  });
});

test('focus that enters a scrolled grid takes a row that is clear of a sticky header, and moves nothing', async () => {
  await run(() => {
    setUp('list', 'array');
    $('#grid').style.scrollPaddingTop = '40px';
    $('#grid').scrollTop = 600;
    $('#all').focus();
  });
  await press('Tab');
  expect(await run(() => frames().then(() => [picked.active.value, $('#grid').scrollTop]))).toEqual([22, 600]);
});
