// A row stays while the user types in it, and the view stays when their edit moves the row.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press, drag, pointOf } = tab;

const type = (text) => tab.page.keyboard.type(text);

const WAYS = [
  ['an array', 'list', 'template'],
  ['an array', 'windowed', 'function'],
  ['a collection', 'list', 'function'],
  ['a collection', 'list', 'template'],
  ['a collection', 'windowed', 'template'],
  ['a computed', 'list', 'template'],
];

const show = (source, maker, kind, { count = 8, directive = 'bind.lazy' } = {}) =>
  run(
    (source, maker, kind, count, directive) => {
      const first = range(count, (id) => ({ id, rank: id, isOpen: true, note: '' }));
      const rows = source === 'a collection' ? collection(first, { key: 'id' }) : signal(first);
      globalThis.get = (id) => rows.value.find((row) => row.id === id);
      globalThis.feed = (id, changes) => {
        const row = changes && { id, isOpen: true, note: '', ...get(id), ...changes };
        if (rows.receive) rows.receive(row ? { rows: [row] } : { removed: [id] });
        else if (get(id)) rows.value = rows.value.flatMap((each) => (each.id === id ? (row ?? []) : each));
        else rows.value = [...rows.value, row];
      };
      const isComputed = source === 'a computed';
      const open = subset(isComputed ? computed(() => rows.value) : rows, { key: 'id', where: (row) => row.isOpen });
      globalThis.shown = subset(open, { orderBy: 'rank' });
      globalThis.picked = selection(shown);
      globalThis.shut = signal(null);
      const input = (index, name, type) => ({
        tag: 'input',
        cls: name,
        type,
        [directive]: field(shown, index(), name),
      });
      const view =
        kind === 'template'
          ? template(
              `<p id="r{id}"><input class="rank" type="number" $${directive}="{rank}"><tpl if="!closed"><input class="note" $${directive}="{note}"></tpl> <b>{id}</b></p>`,
            )
          : (row, index, marks) => ({
              tag: 'p',
              id: `r${row.id}`,
              children: [
                input(index, 'rank', 'number'),
                !marks.closed && input(index, 'note'),
                { tag: 'b', text: row.id },
              ],
            });
      const onEdit = isComputed ? (row, changes) => feed(row.id, changes) : undefined;
      const children = globalThis[maker](shown, view, { key: 'id', onEdit, marks: { closed: shut } });
      append(document.head, { tag: 'style', text: 'p { margin: 0; height: 30px } input { width: 60px }' });
      const ref = isComputed || count > 8 ? picked.ref : [picked.ref, sortable(shown, { handle: 'b' })];
      mount(
        [
          { id: 'box', style: 'height: 300px; overflow: auto', ref, children },
          { tag: 'button', text: 'Other' },
        ],
        host,
      );
      globalThis.order = () => texts('#box b').join(' ');
      globalThis.idInView = () =>
        +document
          .elementFromPoint(200, $('#box').getBoundingClientRect().top + 15)
          .closest('p')
          .id.slice(1);
    },
    source,
    maker,
    kind,
    count,
    directive,
  );

describe.each(WAYS)('in a subset of %s, with a %s and a %s', (...way) => {
  const order = () => run(() => order());
  async function typeInRow(options) {
    await show(...way, options);
    await tab.page.click('#r3 .note');
    await type('ca');
  }

  test.each([
    ['Enter', 'call'],
    ['Tab', 'call'],
    ['Escape', ''],
  ])('a row that a feed hides stays until %s', async (key, note) => {
    await typeInRow();
    await run(() => feed(3, { isOpen: false }));
    await type('l');
    await run(() => void [feed(0, null), feed(8, { rank: 1.5 }), feed(4, { rank: 99 })]);
    await type('l');
    expect(await run(() => [order(), $('#r3 .note').value, shown.value.length])).toEqual([
      '1 8 2 3 5 6 7 4',
      'call',
      7,
    ]);
    await press(key);
    expect(await run(() => [order(), get(3).note])).toEqual(['1 8 2 5 6 7 4', note]);
  });

  test.each(['bind.lazy', 'bind'])('a row that a feed moves stays, and shows its news, with %s', async (directive) => {
    await typeInRow({ directive });
    await run(() => feed(3, { rank: 50 }));
    await type('l');
    await run(() => feed(3, { rank: -1 }));
    await type('l');
    expect(await run(() => [order(), $('#r3 .rank').value])).toEqual(['0 1 2 3 4 5 6 7', '-1']);
    await tab.page.click('button');
    expect([await order(), await run(() => get(3).note)]).toEqual(['3 0 1 2 4 5 6 7', 'call']);
  });

  test('a row that is removed goes at once, though it was being kept', async () => {
    await typeInRow();
    await run(() => void [feed(3, { isOpen: false }), feed(3, null)]);
    expect(await order()).toBe('0 1 2 4 5 6 7');
  });

  test('a row that only has the focus is not kept', async () => {
    await show(...way);
    await tab.page.click('#r3 .note');
    await run(() => feed(3, { isOpen: false }));
    expect(await order()).toBe('0 1 2 4 5 6 7');
  });

  test('a kept row goes when the app removes its control', async () => {
    await typeInRow();
    await run(() => void [feed(3, { isOpen: false }), (shut.value = 3)]);
    expect(await run(() => sleep(0).then(() => [order(), get(3).note]))).toEqual(['0 1 2 4 5 6 7', '']);
  });

  test('a click on another row commits, and selects that row', async () => {
    await typeInRow();
    await run(() => feed(3, { isOpen: false }));
    await tab.page.click('#r1 b');
    expect(await run(() => [order(), get(3).note, [...picked.keys.value]])).toEqual(['0 1 2 4 5 6 7', 'ca', [1]]);
  });

  if (way[0] !== 'a computed') {
    test('a drag commits the typing first', async () => {
      await typeInRow();
      await run(() => feed(3, { isOpen: false }));
      await drag('#r1 b', await pointOf('#r2', 0.5, 0.9));
      expect(await run(() => [order(), get(3).note])).toEqual(['0 1 2 4 5 6 7', 'ca']);
    });
  }

  describe('among many', () => {
    async function goToRow(selector) {
      await show(...way, { count: 1600 });
      await run(async () => {
        $('#box').scrollTop = 50 * 30;
        await frames(3);
      });
      const top = await run(() => idInView());
      await tab.page.click(`#r${top + 4} ${selector}`);
      await run(() => document.activeElement.select());
      return top;
    }
    const top = () => run(() => frames(4).then(idInView));
    const showsFocus = () =>
      run(async () => {
        await frames(4);
        const distance = document.activeElement.getBoundingClientRect().top - $('#box').getBoundingClientRect().top;
        return distance > -5 && distance < 300;
      });

    test('the next key scrolls nowhere after a feed has sorted the row away', async () => {
      const first = await goToRow('.note');
      await type('ca');
      await run((id) => feed(id, { rank: 1550.5 }), first + 4);
      await type('ll');
      expect(await top()).toBe(first);
      await press('Enter');
      expect([await top(), await run((id) => get(id).note, first + 4)]).toEqual([first, 'call']);
    });

    test.each([1550, 0])('the view stays when an edit moves its row to %s, until Tab', async (rank) => {
      const first = await goToRow('.rank');
      await type(`${rank}`);
      // Firefox scrolls to the caret a frame after a key.
      await top();
      await press('Enter');
      // A row that has gone above the view may push the others down by its height.
      expect(rank ? [first] : [first, first - 1]).toContain(await top());
      expect(await run(() => document.activeElement.parentNode.id)).toBe(`r${first + 4}`);
      await press('Tab');
      expect(await showsFocus()).toBe(true);
    });

    test('an edit that Tab commits takes the view to its row', async () => {
      const first = await goToRow('.rank');
      await type('1550');
      await press('Tab');
      expect([await showsFocus(), (await top()) > 1500]).toEqual([true, true]);
      expect(await run(() => document.activeElement.matches('.note') && document.activeElement.parentNode.id)).toBe(
        `r${first + 4}`,
      );
    });
  });
});
