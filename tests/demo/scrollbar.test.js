import { useDemo } from '../support/demo.js';

const tab = useDemo({ launchOptions: { ignoreDefaultArgs: ['--hide-scrollbars'] } });
const { texts, textOf } = tab;

test("the scrollbar's thumb takes the flights to their end", async () => {
  await tab.open('/');
  await tab.run(() => document.querySelectorAll('.toolbar button')[1].click());
  await textOf('[role=status]').toBe('Flights: 200,000 rows');
  const [x, top, bottom] = await tab.run(() => {
    const scroller = document.querySelector('.scroller');
    scroller.scrollIntoView();
    const { left, top, bottom } = scroller.getBoundingClientRect();
    return [left + scroller.clientLeft + scroller.clientWidth + 6, top + 22, bottom];
  });
  await tab.page.mouse.move(x, top);
  await tab.page.mouse.down();
  for (let step = 1; step <= 30; step++) {
    await tab.page.mouse.move(x, top + ((bottom - top) * step) / 30);
    await tab.run(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  }
  await tab.page.mouse.up();
  expect(await texts('[aria-rowindex="200001"]')).toHaveLength(1);
});
