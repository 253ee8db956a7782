import axe from 'axe-core';
import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { run, textOf } = tab;

test.each(['/', '/live/', '/issues/', '/issues/?view=board', '/board/', '/todomvc/', '/playground/'])(
  '%s fits a phone, shows its source, and has no axe violation',
  async (path) => {
    const todos = [true, false].map((completed, id) => ({ id, title: 'A todo', completed }));
    await run((value) => localStorage.setItem('todos-quoin', value), JSON.stringify(todos));
    await tab.open(path);
    await run(axe.source);
    await tab.page.click('.source summary');
    await textOf('.source code').toContain('showPage(');
    await textOf('.source .hljs-keyword').toBe('import');
    for (const [width, value] of [
      [1200, 'light'],
      [360, 'dark'],
      [1200, 'dark'],
      [360, 'light'],
    ]) {
      await tab.page.setViewport({ width, height: 800 });
      await tab.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      // TodoMVC's style sheet fades its colours.
      await run(() => Promise.all(document.getAnimations().map(({ finished }) => finished)).then(() => {}));
      const { violations } = await run(() => window.axe.run({ resultTypes: ['violations'] }));
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
        `${width} ${value}`,
      ).toEqual([]);
      expect(await run(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  },
  180_000,
);

test.each([
  ['/', 8],
  ['/live/', 7],
  ['/issues/', 7],
])('on a phone, %s shows each cell of a row whole, with no sideways scrolling', async (path, count) => {
  await tab.page.setViewport({ width: 390, height: 800 });
  await tab.open(path);
  await tab.page.waitForSelector('tbody .select');
  const look = () => {
    const scroller = document.querySelector('.scroller');
    const { left, right } = scroller.getBoundingClientRect();
    const isWhole = (cell) => {
      const box = cell.getBoundingClientRect();
      return box.width > 20 && box.left >= left && box.right <= right && cell.scrollWidth <= cell.clientWidth;
    };
    const rows = [scroller.querySelector('thead tr'), scroller.querySelector('tbody tr:has(.select)')];
    return [scroller.scrollWidth - scroller.clientWidth, ...rows.map(({ cells }) => [...cells].filter(isWhole).length)];
  };
  expect(await run(look)).toEqual([0, count, count]);
});
