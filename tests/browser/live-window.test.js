// A feed never moves the view, on an array or on a collection.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press } = tab;

beforeEach(() =>
  run(() => {
    const view = template(
      `<div class="row" id="r{id}" style="height:30px"><input type="checkbox" $bind="{isOn}">` +
        '<input class="rank" $bind.lazy="{rank}"><input class="note" $bind="{note}"></div>',
    );
    globalThis.setUp = async (kind, source, count = 2000) => {
      const first = range(count, (id) => ({ id, rank: `${id}`, note: '' }));
      const rows = source === 'collection' ? collection(first, { key: 'id' }) : signal(first);
      globalThis.rows = rows;
      globalThis.feed = (...changed) => {
        if (source === 'collection') return rows.receive({ rows: changed });
        rows.value = [...new Map([...rows.value, ...changed].map((row) => [row.id, row])).values()];
      };
      const children = globalThis[kind](subset(rows, { key: 'id', orderBy: 'rank' }), view, { key: 'id' });
      mount({ id: 'box', style: 'height:300px;overflow:auto', children }, host);
      await frames();
    };
    globalThis.topOf = (id) =>
      Math.round($(`#r${id}`)?.getBoundingClientRect().top - $('#box').getBoundingClientRect().top);
    globalThis.scrollToRow = async (index) => {
      $('#box').scrollTop = index * 30;
      await frames(3);
      $('#box').scrollTop += topOf(index);
      await frames(3);
    };
  }),
);

describe.each([
  ['list', 'array'],
  ['list', 'collection'],
  ['windowed', 'array'],
  ['windowed', 'collection'],
])('%s, on a(n) %s', (kind, source) => {
  beforeEach(() => run((...values) => setUp(...values), kind, source));

  test('a focused row that an update sorts far away does not take the view with it', async () => {
    await tab.page.click('#r3 [type=checkbox]');
    const [top, hasFocus] = await run(async () => {
      $('#r3 input').focus();
      await scrollToRow(500);
      feed({ id: 3, rank: 1500.5, isOn: true });
      await frames(4);
      return [topOf(500), document.activeElement === $('#r3 input')];
    });
    // A plain list keeps its row only where the browser anchors scrolling.
    expect(kind === 'list' ? [0, -30] : [0]).toContain(top);
    expect(hasFocus).toBe(true);
  });

  test("Tab goes on in a row that the user's edit has moved, in view", async () => {
    await tab.page.click('#r3 .rank');
    await run(() => $('#r3 .rank').select());
    await tab.page.keyboard.type('1500.5');
    await press('Tab');
    await tab.page.keyboard.type('x');
    await run(() => frames(6));
    const [focus, top, row] = await run(() => [document.activeElement.className, topOf(3), rows.value[3]]);
    expect([focus, row]).toEqual(['note', { id: 3, rank: '1500.5', note: 'x' }]);
    expect(top).toBeGreaterThan(-30);
    expect(top).toBeLessThan(300);
    expect(await run(() => topOf(1500))).toBe(top - 30);
  });
});

describe.each(['array', 'collection'])('a window on a(n) %s', (source) => {
  beforeEach(() => run((source) => setUp('windowed', source).then(() => scrollToRow(500)), source));

  test.each([
    [
      'one row moves away while others come above',
      [[508, 1900], ...Array.from({ length: 20 }, (_, n) => [5000 + n, n])],
      500,
      0,
    ],
    ['a row passes from above to below', [[10, 1900]], 500, 0],
    [
      'rows pass from below to above',
      [
        [1900, 10],
        [1901, 495.5],
      ],
      500,
      0,
    ],
    ['a row moves within the view', [[503, 506.5]], 500, 0],
    ['a row is added within the view', [[5000, 503.5]], 504, 150],
    ['the first row in view moves away', [[500, 10]], 501, 30],
    ['the first row in view changes places with the next', [[500, 501.5]], 502, 60],
  ])('stays put when %s', async (_, moves, id, top) => {
    const tops = await run(
      async (moves, id) => {
        feed(...moves.map(([id, rank]) => ({ id, rank })));
        const atOnce = topOf(id);
        await frames(4);
        return [atOnce, topOf(id)];
      },
      moves,
      id,
    );
    expect(tops).toEqual([top, top]);
  });

  test('stays put, and filled, under a random feed, and can still reach both ends', async () => {
    await run(async () => {
      const moves = fc.sample(fc.tuple(fc.nat(2200), fc.oneof(fc.nat(2000), fc.integer({ min: 480, max: 530 }))), 150);
      const inView = () => $$('.row').filter(({ id }) => topOf(id.slice(1)) > -30 && topOf(id.slice(1)) < 300);
      for (const [turn, [id, rank]] of moves.entries()) {
        const first = +inView()[0].id.slice(1);
        if (id === first) continue;
        const before = topOf(first);
        feed({ id, rank: rank + 0.5 });
        if (turn % 10 === 0) await frames();
        expect([turn, topOf(first), inView().length]).toEqual([turn, before, 10]);
        const order = subset(rows.value, { orderBy: 'rank' }).value.map(({ id }) => `r${id}`);
        for (const el of inView()) expect(order[el.getAttribute('aria-posinset') - 1]).toBe(el.id);
      }
      for (const [top, place] of [
        [0, 1],
        [1e6, rows.value.length],
      ]) {
        $('#box').scrollTop = top;
        await frames(4);
        expect(inView().map((el) => +el.getAttribute('aria-posinset'))).toContain(place);
      }
    });
  });
});

test('a change to a collection out of view measures nothing, and renders no row', async () => {
  const [reads, changes] = await run(async () => {
    await setUp('windowed', 'collection');
    await scrollToRow(500);
    let reads = 0;
    for (const name of ['getClientRects', 'getBoundingClientRect']) {
      const original = Element.prototype[name];
      Element.prototype[name] = function () {
        reads++;
        return original.call(this);
      };
    }
    const changes = mutationsOf(() => {
      feed({ id: 10, rank: 10, note: 'new' });
      feed({ id: 20, rank: 100 });
      feed({ id: 30, rank: 1900 });
    });
    return [reads, [...new Set(changes.map(({ attributeName }) => attributeName))]];
  });
  expect([reads, changes]).toEqual([0, ['aria-posinset']]);
});
