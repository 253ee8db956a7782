import { useBrowser } from '../support/browser.js';
import { addSortKit } from '../support/sort-kit.js';

const tab = useBrowser();
const { run, drag, hold, press, pointOf } = tab;

beforeEach(() => run(addSortKit));

const data = () => run(() => data());
const release = () => tab.page.mouse.up();
const GRID = '.list{display:grid;grid-template-columns:repeat(3,80px);gap:9px}';

describe('a drop lands in the gap under the pointer', () => {
  test.each([
    ['a hidden row', '#c{display:none}', 'e', ['#a', 0.5, 0.2], 'eabcd'],
    ['a hidden first row', '#a{display:none}', 'b', ['#d', 0.5, 0.8], 'acdbe'],
    ['a row that is dropped beside a hidden one, where it was', '#c{display:none}', 'd', ['#b', 0.5, 0.8], 'abcde'],
    ['row-reverse', '.list{display:flex;flex-direction:row-reverse} .card{width:50px}', 'a', ['#c', 0.2], 'bcade'],
    ['column-reverse', '.list{display:flex;flex-direction:column-reverse}', 'a', ['#c', 0.5, 0.2], 'bcade'],
    ['wrap-reverse', '.list{display:flex;flex-wrap:wrap-reverse} .card{width:80px}', 'a', ['#d', 0.8], 'bcdae'],
    ['a grid with a wide first tile', `${GRID} .card:first-child{grid-column:1/-1}`, 'e', ['#c', 0.2, 0.8], 'abecd'],
    ['the wide tile of that grid', `${GRID} .card:first-child{grid-column:1/-1}`, 'e', ['#a', 0.9, 0.2], 'eabcd'],
    ['the empty end of a grid', GRID, 'a', ['#list0', 0.95, 0.6], 'bcdea'],
    [
      'a grid that fills its columns first',
      '.list{display:grid;grid-auto-flow:column;grid-template-rows:repeat(3,40px)}',
      'a',
      ['#d', 0.2, 0.8],
      'bcdae',
    ],
    ['CSS columns', '.list{columns:2} .card{break-inside:avoid}', 'e', ['#b', 0.9, 0.2], 'aebcd'],
    ['an order of its own', '.list{display:flex;flex-direction:column} #c{order:-1}', 'a', ['#d', 0.5, 0.8], 'bcdae'],
    ['bubbles on both sides', '.card{width:90px} #b,#d{margin-left:160px}', 'a', ['#c', 0.2, 0.8], 'bcade'],
    ['half the scale', '#host{transform:scale(.5)}', 'a', ['#c', 0.5, 0.8], 'bcade'],
  ])('with %s', async (_, css, id, over, expected) => {
    await run((css) => board(['abcde'], { css }), css);
    await drag(`#${id}`, await pointOf(...over));
    expect(await data()).toBe(expected);
  });

  test('when the rows change size in mid-drag', async () => {
    await run(() => board(['abcde']));
    await hold('#a', '#c');
    await run(() => void styles('#b{height:200px}'));
    await tab.page.mouse.move(100, 200);
    await release();
    expect(await data()).toBe('bacde');
  });

  test('and an arrow moves one place that can be seen, the way that it points', async () => {
    await run(() =>
      board(['abcd', 'wxyz'], { css: '#b{display:none} #list1{display:flex;flex-direction:column-reverse}' }),
    );
    await tab.page.focus('#a');
    await press('Space', 'ArrowDown');
    expect(await run(() => $('[aria-live]').textContent)).toBe('Position 2 of 3.');
    await press('Space');
    await tab.page.focus('#w');
    await press('Space', 'ArrowUp', 'Space');
    expect(await data()).toBe('bcad|xwyz');
  });

  test('in a list that shows its signal newest first, or shows copies', async () => {
    await run(() => board(['abcd', 'x', ''], { shown: (rows) => rows.map((row) => ({ ...row })).reverse() }));
    const shown = () => run(() => texts('.list').join('|'));
    await drag('#d', await pointOf('#b', 0.5, 0.8));
    expect(await shown()).toBe('cbda|x|');
    await drag('#a', await pointOf('#c', 0.5, 0.2));
    await drag('#c', await pointOf('#x', 0.5, 0.8));
    expect(await shown()).toBe('abd|xc|');
    await drag('#a', '#list2');
    await drag('#b', await pointOf('#a', 0.5, 0.2));
    await tab.page.focus('#x');
    await press('Space', 'ArrowDown', 'Space');
    expect([await shown(), await data()]).toEqual(['d|cx|ba', 'd|xc|ab']);
  });
});

describe('the pointer', () => {
  const addFrame = (sandbox) =>
    run((sandbox) => {
      const frame = append(host, { tag: 'iframe', sandbox, srcdoc: raw('<p>'), style: 'width:400px;height:400px' });
      return new Promise((resolve) => frame.addEventListener('load', () => resolve(frames(5))));
    }, sandbox);

  test.each([null, ''])(
    'is followed over an iframe, and a release there ends the drag (sandbox: %j)',
    async (sandbox) => {
      await run(() => board(['abc']));
      await addFrame(sandbox);
      await hold([100, 20], [100, 60]);
      await run(() => frames());
      await tab.page.mouse.move(500, 300, { steps: 4 });
      expect(await run(() => boxOf('.x-dd-drag-proxy').slice(0, 2))).toEqual([400, 280]);
      await release();
      expect(await run(() => [$('[data-dragging]'), data()])).toEqual([null, 'abc']);
      expect(await run(() => getComputedStyle($('iframe')).pointerEvents)).toBe('auto');
    },
  );

  test('drops on an iframe that is a target', async () => {
    await run(() => board(['abc']));
    await addFrame('');
    await run(() => void new DropTarget($('iframe'), { ddGroup: 'g', notifyDrop: () => log.push('dropped') }));
    await hold([100, 20], [100, 60]);
    await run(() => frames());
    await tab.page.mouse.move(500, 300, { steps: 4 });
    await release();
    expect(await run(() => log)).toEqual(['dropped']);
  });

  test('cancels the drag with a move that has no button down', async () => {
    await run(() => {
      board(['abc']);
      addEventListener('pointerdown', ({ pointerId }) => (globalThis.pointerId = pointerId));
    });
    await hold('#a', '#c');
    await run(
      () =>
        void host.dispatchEvent(
          new PointerEvent('pointermove', { pointerId, bubbles: true, clientX: 9, clientY: 110 }),
        ),
    );
    expect(await run(() => $('[data-dragging]'))).toBe(null);
    await release();
    expect(await data()).toBe('abc');
  });

  test('drags a link that handle names, and a plain click still lands on it', async () => {
    await run(() => {
      globalThis.rows = signal([...'abc']);
      const row = template('<div style="height:40px"><a id="{.}" class="grip" href="#{.}"><b>{.} link</b></a></div>');
      mount({ ref: sortable(rows, { handle: '.grip' }), children: list(rows, row) }, host);
    });
    await drag('#a', [10, 115]);
    expect(await run(() => [rows.value.join(''), location.hash])).toEqual(['bca', '']);
    await tab.page.click('#b');
    await expect.poll(() => run(() => location.hash)).toBe('#b');
  });
});

describe('the copy', () => {
  const CSS = `.col > li{display:flex;height:60px;padding:8px;border:2px solid red;background:rgb(1,2,3);color:white}
    #list li b{font-size:30px;margin-left:auto} #list li::before{content:"x";width:33px}`;
  test.each([
    ['in the page', ''],
    ['in a shadow root', ''],
    ['under a scale', '#host{transform:scale(.5)}'],
    ['under a zoom', 'body{zoom:1.5}'],
  ])('looks like the row %s, and it and the line are where the pointer is', async (title, css) => {
    const [x, y, lineY] = await run(
      (css, pageCss, inShadow) => {
        styles(pageCss);
        const rows = signal([...'abc']);
        const root = inShadow ? host.attachShadow({ mode: 'open' }) : host;
        const items = list(rows, template('<li><i>{.}</i><b>bold</b></li>'));
        mount(
          [
            { tag: 'style', text: css },
            { tag: 'ul', id: 'list', cls: 'col', style: 'width:300px', ref: sortable(rows), children: items },
          ],
          root,
        );
        globalThis.row = root.querySelector('li');
        const [left, top, , height] = boxOf(row);
        return [left + 20, top + 10, boxOf(root.querySelectorAll('li')[2])[1], height];
      },
      CSS,
      css,
      title.includes('shadow'),
    );
    await hold([x, y], [x + 30, lineY - 4]);
    await run(
      (dx, dy, lineY) => {
        const copy = $('.x-dd-drag-ghost li');
        for (const part of ['i', 'b', '']) {
          const [one, other] = [row, copy].map((el) => (part ? el.querySelector(part) : el));
          const moved = boxOf(one).map((each, index) => each + ([dx, dy][index] ?? 0));
          for (const [index, each] of boxOf(other).entries())
            expect(Math.abs(each - moved[index]), `${part} ${index}`).toBeLessThan(1.5);
        }
        expect(getComputedStyle(copy).backgroundColor).toBe('rgb(1, 2, 3)');
        expect(Math.abs(boxOf('.x-dd-drop-indicator')[1] + 1 - lineY)).toBeLessThan(1.5);
      },
      30,
      lineY - 4 - y,
      lineY,
    );
    await release();
  });

  test('the line stays inside its scroller', async () => {
    await run(() =>
      board(['abc'], { css: '.list{height:200px;overflow:auto} #b{height:300px;width:600px} #c{display:none}' }),
    );
    await hold('#a', [100, 160]);
    await run(() => void styles('#b{height:230px}'));
    await tab.page.mouse.move(100, 161);
    await run(() => {
      const [, top, width] = boxOf('.x-dd-drop-indicator');
      expect([top, width]).toEqual([$('#list0').clientHeight - 2, $('#list0').clientWidth]);
    });
    await release();
  });
});

describe('edges', () => {
  const MANY = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const SCROLLER = '.list{height:300px;overflow:auto}';
  const scrolled = () => run(() => frames(8).then(() => [$('#list0').scrollTop > 0, scrollY > 0]));
  const show = (css) => run((ids, css) => board([ids], { css }), MANY, css);

  test.each([
    ['go on scrolling once the pointer is past the scroller', SCROLLER, [100, 400], [true, false]],
    ['do not scroll a list that the pointer is beside', SCROLLER, [600, 290], [false, false]],
    [
      'scroll the list in a fixed panel, and not the page',
      'body{height:3000px} .list{position:fixed;inset:0;overflow:auto}',
      [100, -5],
      [true, false],
    ],
    ['scroll the page', '', [100, -5], [false, true]],
    ['do not scroll a page whose body is locked', 'body{overflow:hidden}', [100, -5], [false, false]],
    ['do not scroll a page whose root is locked', 'html{overflow:hidden}', [100, -5], [false, false]],
  ])('%s', async (_, css, [x, y], expected) => {
    await show(css);
    await hold('#a', [x, 100]);
    await tab.page.mouse.move(x, y < 0 ? (await run(() => innerHeight)) + y : y);
    expect(await scrolled()).toEqual(expected);
    await release();
  });

  test('do not scroll for a row that is picked up at one and taken away from it', async () => {
    await show(SCROLLER);
    await hold([100, 295], [100, 285]);
    expect(await scrolled()).toEqual([false, false]);
    await release();
  });

  test('scroll at their own pace under scroll snap, which comes back', async () => {
    await show(`${SCROLLER} .list{scroll-snap-type:y mandatory} .card{height:300px;scroll-snap-align:start}`);
    await hold([100, 100], [100, 280]);
    const steps = await run(async () => {
      const tops = [];
      for (let frame = 0; frame < 10; frame++) tops.push(await frames(1).then(() => $('#list0').scrollTop));
      return tops.slice(1).map((top, index) => top - tops[index]);
    });
    expect(Math.max(...steps)).toSatisfy((most) => most > 0 && most <= 50);
    await press('Escape');
    await release();
    expect(await run(() => $('#list0').getAttribute('style'))).toBe(null);
  });
});

test('a press on a row that may not be dragged does not drag the row around it', async () => {
  await run(() => {
    const [outer, inner] = [signal([1, 2]), signal(['x'])];
    const nested = {
      ref: sortable(inner, { canDrag: () => false }),
      children: list(inner, template('<p id="x">x</p>')),
    };
    mount(
      {
        cls: 'list',
        ref: sortable(outer),
        children: list(outer, (n) => ({ cls: 'card', children: n === 1 && nested })),
      },
      host,
    );
  });
  await hold('#x', [100, 90]);
  expect(await run(() => $('[data-dragging]'))).toBe(null);
  await release();
});
