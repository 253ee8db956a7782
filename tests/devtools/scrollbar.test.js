// A headless browser hides its scrollbars, so these tests have a browser of their own that shows them.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser({ launchOptions: { ignoreDefaultArgs: ['--hide-scrollbars'] } });
const { run } = tab;

const HEIGHT = 500;
const STEPS = 40;

describe.each([
  ['3,000 uneven rows', 3000, true],
  ['200,000 uneven rows', 200_000, true],
  ['3,000 even rows', 3000, false],
])('the thumb of a window on %s', (_, count, isUneven) => {
  test.each(['a box', 'the page'])(
    'in %s takes the rows with it at each move, to the end and back',
    async (scroller) => {
      const [x, top, bottom] = await run(
        async (count, isUneven, isPage, height) => {
          append(document.head, { tag: 'style', text: 'body { margin: 0 }' });
          const rows = range(count, (id) => ({
            id,
            height: isUneven ? 20 + ((id * id * 7) % 11) * (id < count / 2 ? 3 : 9) : 30,
          }));
          const children = windowed(rows, template('<div class="row" style="height:{height}px">{id}</div>'), {
            key: 'id',
          });
          mount(
            { id: 'box', style: isPage ? '' : `width: 400px; height: ${height}px; overflow: auto`, children },
            host,
          );
          await frames(4);
          globalThis.idAt = (y) => Number(document.elementFromPoint(50, y).closest('.row')?.textContent);
          const box = isPage ? document.documentElement : $('#box');
          expect(box.clientWidth).toBeLessThan(isPage ? innerWidth : 400);
          return [box.clientWidth + 6, 0, box.clientHeight];
        },
        count,
        isUneven,
        scroller === 'the page',
        HEIGHT,
      );
      const { mouse } = tab.page;
      const start = top + 22;
      const idAfterMove = async (step) => {
        await mouse.move(x, start + ((bottom - start) * step) / STEPS);
        return run(() => frames(3).then(() => idAt(5)));
      };
      await mouse.move(x, start);
      await mouse.down();
      let last = 0;
      for (let step = 1; step <= STEPS; step++) {
        const id = await idAfterMove(step);
        if (step < STEPS - 3) expect(id, `move ${step}`).toBeGreaterThan(last);
        expect(Math.abs(id / count - step / STEPS), `move ${step}`).toBeLessThan(0.1);
        last = id;
      }
      expect(await run((y) => idAt(y), bottom - 3)).toBe(count - 1);
      for (let step = STEPS - 4; step >= 0; step -= 4) last = await idAfterMove(step);
      expect(last).toBe(0);
      await idAfterMove(STEPS / 2);
      const middle = await run(() => idAt(5));
      await mouse.up();
      expect(await run(() => frames(5).then(() => idAt(5)))).toBe(middle);
    },
  );
});
