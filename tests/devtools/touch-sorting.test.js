import { useBrowser } from '../support/browser.js';
import { INPUTS } from '../support/inputs.js';
import { addSortKit } from '../support/sort-kit.js';
import { testOptionsWith } from '../support/sortable-options.js';

const tab = useBrowser();
const { run } = tab;

describe('by touch', () => testOptionsWith(tab, 'touch'));

describe('a finger', () => {
  let send;
  beforeEach(async () => {
    const devtools = await tab.page.createCDPSession();
    await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    send = (type, x, y) =>
      devtools.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints: x ? [{ x, y }] : [] });
    await run(addSortKit);
  });
  const pickedUp = () => run(() => dom.waitFor(() => expect($('[data-dragging]')).not.toBeNull()));

  test('that holds still near an edge scrolls nothing', async () => {
    await run(() => board(['abcdefghijklmnop'], { css: '.list{height:200px;overflow:auto}' }));
    await send('Start', 100, 190);
    await pickedUp();
    await send('Move', 101, 192);
    await run(() => frames(15));
    await send('End');
    expect(await run(() => [$('#list0').scrollTop, data()])).toEqual([0, 'abcdefghijklmnop']);
  });

  test('is not lost when a render replaces what it touched', async () => {
    await run(() => {
      styles('body{height:3000px}');
      const [isDragging, rows] = [signal(false), signal(range(10))];
      const row = (n) => ({
        id: `r${n}`,
        style: 'height:40px',
        children: () => ({ tag: isDragging.value ? 'h3' : 'div', style: 'margin:0;height:40px', text: n }),
      });
      mount(
        { cls: 'list', ref: sortable(rows, { onStart: () => (isDragging.value = true) }), children: list(rows, row) },
        host,
      );
      globalThis.rows = rows;
    });
    await send('Start', 100, 340);
    await pickedUp();
    for (let y = 310; y >= 130; y -= 30) await send('Move', 100, y);
    await send('End');
    expect(await run(() => [scrollY, rows.value.join('')])).toEqual([0, '0128345679']);
  });

  test('with no delay drags at once, and a tap is still a click', async () => {
    await run(() => {
      board(['abc'], { css: 'body{height:3000px}', options: { delay: 0 } });
      host.addEventListener('click', ({ target }) => log.push(target.id));
    });
    await send('Start', 100, 100);
    for (const y of [70, 40, 10]) await send('Move', 100, y);
    await send('End');
    expect(await run(() => [data(), scrollY, log])).toEqual(['cab', 0, []]);
    await send('Start', 100, 60);
    await send('End');
    await expect.poll(() => run(() => log)).toEqual(['a']);
  });

  test('with a long delay is still swiping after the usual hold', async () => {
    await run(() => board(['abc'], { options: { delay: 60_000 } }));
    await send('Start', 100, 20);
    expect(await run(() => sleep(450).then(() => $('[data-dragging]')))).toBe(null);
    await send('End');
  });
});

test('with reduced motion nothing is animated, and rows make room at once', async () => {
  await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await run(addSortKit);
  await run(() => board(['abc'], { options: { animate: true }, ref: animated() }));
  const mouse = INPUTS.mouse(tab);
  await mouse.pickUp('#a');
  await tab.page.mouse.move(100, 75);
  expect(await run(() => boxOf('#b')[1])).toBe(0);
  await mouse.drop();
  await run(() => {
    lists[0].value = [{ id: 'z' }, ...lists[0].value.slice(1)];
    expect([host.textContent, document.getAnimations(), $('.x-dd-drag-proxy')]).toEqual(['zac', [], null]);
  });
});
