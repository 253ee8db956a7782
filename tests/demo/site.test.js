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

test('the playground renders, points at faults, and lights up matches', async () => {
  const retype = async (selector, text) => {
    await tab.page.$eval(selector, (field) => field.select());
    await tab.page.type(selector, text);
  };
  const result = () =>
    run(() =>
      [...document.querySelector('#result').shadowRoot.children].map((el) => [
        el.textContent,
        el.getAnimations().length,
      ]),
    );
  await tab.open('/playground/');
  await textOf('#count').toBe('1 match');
  await retype('#template', 'Nothing yet');
  await retype('#json', '["<i>", "b"]');
  await retype('#template', '<tpl for="."><p>{.}</p></tpl>');
  await retype('#selector', 'p:last');
  expect(await result()).toEqual([
    ['<i>', 0],
    ['b', 1],
  ]);
  await retype('#selector', 'p:nope');
  await textOf('#selector-fault').toMatch(/position 1 .*\np:nope\n \^$/);
  await retype('#json', '[1 2]');
  await textOf('#json-fault').toMatch(/\n\[1 2\]\n {3}\^$/);
  await retype('#template', '{a:trmi}');
  await textOf('#template-fault').toMatch(/"trim".*\n\{a:trmi\}\n {3}\^$/);
});
