// A subset as the rows of a list: its edits, marks, fields and drags.
import { isDevelopment, useBrowser } from '../support/browser.js';
import { addSortKit } from '../support/sort-kit.js';

const tab = useBrowser();
const { run, drag, pointOf, press } = tab;

describe.each(['list', 'windowed'])('in %s', (kind) => {
  beforeEach(() =>
    run((kind) => {
      const names = ['b', 'hidden', 'c', 'a'];
      globalThis.rows = signal(names.map((name, id) => ({ id, name, done: name === 'hidden' })));
      globalThis.picked = signal(2);
      const shown = subset(rows, { key: 'id', where: (row) => !row.done, orderBy: 'name' });
      const row = template(
        '<p id="r{id}" aria-selected="{picked}"><input type="checkbox" $bind="{done}"><input class="name" $bind="{name}"></p>',
      );
      mount(globalThis[kind](shown, row, { key: 'id', marks: { picked } }), host);
      globalThis.state = () => [
        $$('p').map((el) => el.id + (el.ariaSelected === 'true' ? '*' : '')),
        rows.value.map(({ name, done }) => name + (done ? '!' : '')),
      ];
    }, kind),
  );

  test('an edit that filters its row out is written', async () => {
    await tab.page.click('#r0 input');
    expect(await run(() => state())).toEqual([
      ['r3', 'r2*'],
      ['b!', 'hidden!', 'c', 'a'],
    ]);
  });

  test('typing goes on in a row that the sort moves', async () => {
    await run(() => {
      $('#r3 .name').focus();
      $('#r3 .name').select();
    });
    await press('z', 'y');
    expect(await run(() => state())).toEqual([
      ['r0', 'r2*', 'r3'],
      ['b', 'hidden!', 'c', 'zy'],
    ]);
  });
});

test("a field of a subset is written, and a form's reset takes it back", async () => {
  await run(() => {
    globalThis.rows = signal([{ name: 'x' }, { name: 'tea', isShown: true }]);
    const shown = subset(rows, { where: (row) => row.isShown });
    mount({ tag: 'form', children: { tag: 'input', bind: field(shown, 0, 'name') } }, host);
    $('input').focus();
    $('input').select();
  });
  await press('a', 'b');
  await run(() => {
    expect(rows.value.map(({ name }) => name)).toEqual(['x', 'ab']);
    $('form').reset();
    expect(rows.value.map(({ name }) => name)).toEqual(['x', 'tea']);
  });
});

describe('a drag', () => {
  beforeEach(async () => {
    await run(addSortKit);
    await run(() => {
      const card = template('<div class="card" id="{id}" tabindex="0">{id}</div>');
      globalThis.order = signal(null);
      globalThis.rowsOf = (ids) => signal([...ids].map((id) => ({ id })));
      globalThis.lowerOf = (rows) => subset(rows, { key: 'id', where: ({ id }) => id >= 'a', orderBy: order });
      globalThis.column = (shown, options, rows = shown) => ({
        cls: 'list',
        ref: sortable(rows, { group: 'g', ...options }),
        children: list(shown, card, { key: 'id' }),
      });
    });
  });
  const dropAfter = async (id, other) => drag(`#${id}`, await pointOf(`#${other}`, 0.5, 0.85));

  test('reorders the shown rows around the hidden ones', async () => {
    await run(() => {
      globalThis.lists = [rowsOf('aXbYc')];
      mount(column(lowerOf(lists[0])), host);
    });
    await dropAfter('a', 'c');
    expect(await run(() => data())).toBe('bXcYa');
  });

  test.each(['the subset', 'its source'])('of %s is refused with a warning for as long as it is sorted', async (of) => {
    await run((isOfSource) => {
      globalThis.lists = [rowsOf('cXab')];
      order.value = 'id';
      const onChange = () => log.push('changed');
      mount(column(lowerOf(lists[0]), { onChange }, isOfSource ? lists[0] : undefined), host);
    }, of === 'its source');
    await dropAfter('a', 'c');
    await run(async () => {
      await sleep(600);
      $('#b').focus();
    });
    await press('Space', 'ArrowDown', 'Space', 'Escape');
    const warned = isDevelopment ? [expect.stringContaining('A drag within a sorted subset is refused')] : [];
    expect(await run(() => [data(), log, warnings])).toEqual(['cXab', [], warned]);
    await run(() => sleep(600).then(() => void (order.value = null)));
    await dropAfter('a', 'b');
    expect(await run(() => data())).toBe('cXba');
  });

  test('goes into a sorted subset and out of it, and says where the row is', async () => {
    await run(() => {
      globalThis.lists = [rowsOf('dXb'), rowsOf('aq')];
      order.value = 'id';
      const onChange = ({ record, to, toIndex }) => log.push(to.value[toIndex] === record);
      mount([column(lowerOf(lists[0]), { onChange }), column(lists[1])], host);
    });
    await dropAfter('a', 'd');
    await dropAfter('b', 'q');
    expect(await run(() => [data(), log])).toEqual(['dXa|qb', [true, true]]);
  });

  test('between two subsets of one signal is one write, and each onChange gets that row', async () => {
    await run(() => {
      const cards = signal(['a1', 'b2', 'c1', 'd2'].map(([id, stage]) => ({ id, stage })));
      cards.subscribe((all) => log.push(all.map(({ id, stage }) => id + stage).join('')));
      const columnOf = (stage) => {
        const shown = subset(cards, { key: 'id', where: (card) => card.stage === stage });
        function onChange({ record, to }) {
          if (to === shown) cards.value = cards.value.map((card) => (card === record ? { ...card, stage } : card));
        }
        return column(shown, { onChange });
      };
      mount(['1', '2'].map(columnOf), host);
    });
    await dropAfter('a', 'b');
    expect(await run(() => log)).toEqual(['a1b2c1d2', 'b2c1a1d2', 'b2c1a2d2']);
  });

  test('from a subset of a tree to a subset of one of its branches lands in that branch', async () => {
    await run(() => {
      globalThis.tree = signal([{ id: 'a' }, { id: 'b', kids: [{ id: 'k' }] }, { id: 'c', kids: [] }]);
      mount([column(lowerOf(tree)), column(lowerOf(field(tree, 1, 'kids')))], host);
    });
    await dropAfter('a', 'k');
    expect(await run(() => tree.value)).toEqual([
      { id: 'b', kids: [{ id: 'k' }, { id: 'a' }] },
      { id: 'c', kids: [] },
    ]);
  });
});
