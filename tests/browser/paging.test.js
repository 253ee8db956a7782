// Pages in a list, and drops that write a rank.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, inPage, drag, pointOf } = tab;

beforeEach(() =>
  run(() => void append(document.head, { tag: 'style', text: '.row { display: block; height: 30px }' })),
);

describe.each([
  ['div', 'div'],
  ['ul', 'li'],
])('a window in a <%s> with a button after it', (tag, rowTag) => {
  test.each(['signal', 'collection'])('keeps its place when rows are appended to a %s', async (maker) => {
    const tops = await run(
      async (tag, rowTag, maker) => {
        const make = (from) => range(100, (at) => ({ id: from + at }));
        const rows = globalThis[maker](make(0), { key: 'id' });
        const children = windowed(rows, template(`<${rowTag} class="row" id="r{id}">{id}</${rowTag}>`), { key: 'id' });
        const content = [
          { tag, style: 'margin: 0', children },
          { tag: 'button', text: 'More' },
        ];
        mount({ id: 'box', style: 'height: 300px; overflow: auto', children: content }, host);
        for (let turn = 0; turn < 3; turn++) await frames(($('#box').scrollTop = 1e6) && 2);
        const before = $('#r99').getBoundingClientRect().top;
        if (rows.receive) rows.receive({ rows: make(100) });
        else rows.value = [...rows.value, ...make(100)];
        await frames(4);
        return [before, $('#r99')?.getBoundingClientRect().top];
      },
      tag,
      rowTag,
      maker,
    );
    expect(tops[1]).toBe(tops[0]);
  });
});

describe.each(['list', 'windowed'])('pages in a %s', (maker) => {
  beforeEach(() =>
    run((maker) => {
      globalThis.server = { rows: range(100, (id) => ({ id, note: '' })), offsets: [], isDown: false };
      globalThis.found = paged(collection([], { key: 'id' }), async ({ offset }) => {
        server.offsets.push(offset);
        if (server.isDown) throw new Error('down');
        return { rows: structuredClone(server.rows.slice(offset, offset + 4)), total: server.rows.length };
      });
      const rows = globalThis[maker](
        found.rows,
        template('<div class="row" id="r{id}"><input $bind.lazy="{note}"></div>'),
      );
      const more = { tag: 'button', text: 'More', hidden: () => !found.hasMore.value, ref: found.ref };
      mount({ id: 'box', style: 'height: 300px; overflow: auto', children: [{ children: rows }, more] }, host);
      globalThis.scrollDown = async () => {
        $('#box').scrollTop = 1e6;
        await frames(8);
      };
      return frames(12);
    }, maker),
  );

  inPage('fill the view, and then come one at a time as the user scrolls', async () => {
    expect(server.offsets).toEqual([0, 4, 8]);
    await scrollDown();
    expect(server.offsets).toEqual([0, 4, 8, 12]);
  });

  test('after a failure, come only at a click', async () => {
    await run(() => (server.isDown = true) && scrollDown());
    await run(() => (server.isDown = false) || frames(8));
    expect(await run(() => [server.offsets.length, found.error.value.message])).toEqual([4, 'down']);
    await tab.page.click('button');
    expect(await run(() => frames(8).then(() => found.rows.value.length))).toBe(16);
  });

  test('keep the view, the nodes and the typing through a reload, even of a row that is no longer found', async () => {
    for (let turn = 0; turn < 3; turn++) await run(() => scrollDown());
    await tab.page.click('#r18 input');
    await tab.page.keyboard.type('call');
    await run(async () => {
      const [node, top] = [$('#r16'), $('#r16').getBoundingClientRect().top];
      server.rows[16].note = 'theirs';
      await found.reload();
      await frames(3);
      expect([$('#r16') === node, node.getBoundingClientRect().top, node.firstChild.value]).toEqual([
        true,
        top,
        'theirs',
      ]);
      server.rows.splice(18, 1);
      await found.reload();
      await frames(3);
      expect([$('#r18 input').value, $('#r18').previousSibling.id]).toEqual(['call', 'r17']);
    });
    await tab.press('Enter');
    expect(await run(() => $('#r18'))).toBe(null);
  });
});

inPage('a cursor that has waited for its row is scrolled to', async () => {
  const rows = signal(null);
  const picked = selection(rows, { key: 'id' });
  picked.active.value = 500;
  const children = windowed(rows, template('<div class="row" id="r{id}">{id}</div>'), { key: 'id' });
  mount({ ref: picked.ref, style: 'height: 300px; overflow: auto', children }, host);
  rows.value = range(1000, (id) => ({ id }));
  await frames(3);
  expect(host.firstChild.getAttribute('aria-activedescendant')).toBe('r500');
});

describe('a sortable with a rank', () => {
  /** `columns` has the positions of the cards a, b, c… of each column. */
  const show = (columns, { orderBy = 'position', kind = 'one collection' } = {}) =>
    run(
      (columns, orderBy, kind) => {
        const ids = [...'abcdefgh'];
        const cards = columns.map((positions, column) =>
          positions.map((position) => ({ id: ids.shift(), column, position })),
        );
        globalThis.sent = [];
        const save = ({ type, key, changes }) => void sent.push(type === 'update' ? [key, changes] : [type, key]);
        const make = (rows) => (kind === 'arrays' ? signal(rows) : collection(rows, { key: 'id', save }));
        const all = make(cards.flat());
        const isShared = kind === 'one collection';
        globalThis.lists = cards.map((own, column) =>
          isShared
            ? subset(all, { where: (card) => card.column === column, orderBy })
            : kind === 'arrays'
              ? make(own)
              : subset(make(own), { orderBy }),
        );
        const view = (rows, column) => {
          const onChange = ({ record, from, to }) =>
            isShared && from !== to && to === rows && all.update(record.id, { column });
          const children = list(rows, template('<div class="row" id="{id}">{id}</div>'), { key: 'id' });
          return {
            id: `column${column}`,
            style: 'min-height: 30px',
            ref: sortable(rows, { group: 'g', rank: 'position', onChange }),
            children,
          };
        };
        mount(lists.map(view), host);
      },
      columns,
      orderBy,
      kind,
    );
  const drop = async (moved, other, side) =>
    drag(`#${moved}`, await pointOf(`#${other}`, 0.5, side === 'after' ? 0.8 : 0.2));
  const look = () =>
    run(() => sleep(0).then(() => lists.map(({ value }) => value.map(({ id, position }) => id + position).join(' '))));

  test.each([
    ['between two', [10, 20, 30], 'a', 'b', 'after', 'b20 a25 c30'],
    ['at the top', [10, 20, 30], 'c', 'a', 'before', 'c9 a10 b20'],
    ['at the bottom', [10, 20, 30], 'a', 'c', 'after', 'b20 c30 a31'],
    ['among numbers that are text', ['9', '10', '11.0'], 'a', 'b', 'after', 'b10 a10.5 c11.0'],
    ['between equal numbers', [1, 2, 2, 5, 9], 'e', 'b', 'after', 'a1 b2 e3 c4 d5'],
    ['where no number fits', [0, 1, 1 + 2 ** -52, 4, 9], 'e', 'b', 'after', 'a0 b1 e2 c3 d4'],
    ['among rows with no number', [1, null, null, null], 'a', 'c', 'after', 'b1 c2 a3 dnull'],
  ])('writes as few numbers as need be: %s', async (_, positions, moved, other, side, expected) => {
    await show([positions]);
    await drop(moved, other, side);
    expect(await look()).toEqual([expected]);
    const changed = expected
      .split(' ')
      .filter((card) => !positions.some((position, at) => card === 'abcde'[at] + position));
    expect((await run(() => sent)).map(([key, { position }]) => key + position).sort()).toEqual(changed.sort());
  });

  test('follows a falling order', async () => {
    await show([[30, 20], [5]], { orderBy: '-position' });
    await drop('a', 'c', 'after');
    expect(await look()).toEqual(['b20', 'c5 a4']);
  });

  test.each([
    [
      'one collection',
      [
        ['a', { position: 8 }],
        ['a', { column: 1 }],
      ],
    ],
    [
      'two collections',
      [
        ['add', 'a'],
        ['remove', 'a'],
      ],
    ],
    ['arrays', []],
  ])('lands a card at the bottom of another column, with %s', async (kind, saves) => {
    await show(
      [
        [1, 2],
        [6, 7],
      ],
      { kind },
    );
    await drop('a', 'd', 'after');
    expect([await look(), await run(() => sent)]).toEqual([['b2', 'c6 d7 a8'], saves]);
    await drop('a', 'c', 'after');
    expect(await look()).toEqual(['b2', 'c6 a6.5 d7']);
  });

  test('numbers the first card of an empty column', async () => {
    await show([[5], []]);
    await drag('#a', await pointOf('#column1'));
    expect(await look()).toEqual(['', 'a1']);
  });
});
