import { setTimeout as sleep } from 'node:timers/promises';
import { useBrowser } from '../support/browser.js';
import { addDragKit } from '../support/drag-kit.js';

const tab = useBrowser();
const { run } = tab;
let devtools;

const touch = (type, ...points) =>
  devtools.send('Input.dispatchTouchEvent', {
    type: `touch${type}`,
    touchPoints: points.map(([x, y], id) => ({ x, y, id })),
  });

async function slide([fromX, fromY], [toX, toY]) {
  for (let step = 1; step <= 8; step++)
    await touch('Move', [fromX + ((toX - fromX) * step) / 8, fromY + ((toY - fromY) * step) / 8]);
}

async function holdAndSlide(from, to) {
  await touch('Start', from);
  await run(() => dom.waitFor(() => expect($('[data-dragging]')).not.toBeNull()));
  await slide(from, to);
}

beforeEach(async () => {
  devtools = await tab.page.createCDPSession();
  await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });
  await run(addDragKit);
  await run(() => {
    rows.value = range(40, (id) => ({ id }));
    applyStyles('source', { height: '400px', overflow: 'auto' });
    addEventListener('click', () => drops.push('click'));
    zones({ animRepair: false });
    return frames(3);
  });
});

test('a swipe scrolls and a hold drags, again and again', async () => {
  for (let turn = 0; turn < 3; turn++) {
    await run(async () => {
      // On a busy machine, the end of the last swipe may still be on its way.
      do {
        $('#source').scrollTop = 0;
        await frames(10);
      } while ($('#source').scrollTop);
    });
    await holdAndSlide([150, 300], [150, 299]);
    // Chromium may add the last swipe's fraction of a pixel at the next touch.
    const scrolled = await run(() => frames().then(() => $('#source').scrollTop));
    await slide([150, 299], [150, 100]);
    await slide([150, 100], [400, 25]);
    await touch('End');
    expect(await run(() => [$('#source').scrollTop, drops.splice(0), log.splice(0).length > 0])).toEqual([
      scrolled,
      ['7>f0'],
      true,
    ]);
    await touch('Start', [150, 300]);
    await slide([150, 300], [150, 100]);
    // Resting before it lifts, the finger leaves no fling behind.
    await sleep(450);
    await touch('End');
    expect(await run(() => [$('#source').scrollTop > 100, log.includes('onStartDrag')])).toEqual([true, false]);
  }
});

test('a cancelled touch, Escape and a second finger never drop', async () => {
  for (const interrupt of [
    () => touch('Cancel'),
    () => tab.press('Escape').then(() => touch('End')),
    () => touch('Start', [400, 25], [600, 300]).then(() => touch('End')),
  ]) {
    await holdAndSlide([150, 20], [400, 25]);
    await interrupt();
    expect(await run(() => [drops, proxy(), log.splice(0).includes('onEndDrag')])).toEqual([[], null, true]);
  }
});

test('with reduced motion, a failed drop neither slides nor flashes', async () => {
  await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await run(() => void (drag.animRepair = true));
  await tab.drag([150, 20], [600, 400]);
  expect(await run(() => [proxy(), document.getAnimations().length, log.includes('afterRepair')])).toEqual([
    null,
    0,
    true,
  ]);
});

test('a tap toggles a row of a selection, and a swipe selects nothing', async () => {
  await run(() => {
    const rows = range(100);
    globalThis.picked = selection(rows);
    const row = template('<div role="option" aria-selected="{selected}" style="height:40px">{.}</div>');
    const children = windowed(rows, row, { marks: { selected: picked.keys } });
    mount(
      {
        id: 'box',
        role: 'listbox',
        style: 'position:fixed;top:0;width:200px;height:300px;overflow:auto',
        ref: picked.ref,
        children,
      },
      host,
    );
  });
  const selected = () => expect.poll(() => run(() => picked.rows.value));
  for (const [row, expected] of [
    [1, [1]],
    [4, [1, 4]],
    [1, [4]],
  ]) {
    await touch('Start', [100, row * 40 + 20]);
    await touch('End');
    await selected().toEqual(expected);
  }
  await touch('Start', [100, 280]);
  await slide([100, 280], [100, 40]);
  await touch('End');
  await expect.poll(() => run(() => $('#box').scrollTop)).toBeGreaterThan(100);
  await selected().toEqual([4]);
});
