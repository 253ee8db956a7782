// Ways to carry a row to another and let go, so that one test can be run with each.

const pointer = (tab, { down, move, up }) => ({
  async pickUp(row) {
    const [x, y] = await tab.pointOf(row);
    await down(x, y);
    await move(x + 12, y);
  },
  async goTo({ over }) {
    const [x, y] = await tab.pointOf(...over);
    await move(x, y - 1);
    await move(x, y);
    // Chromium hands a touch's moves over at the next frame.
    await tab.run(() => frames());
  },
  drop: up,
  cancel: () => tab.press('Escape').then(up),
});

export const INPUTS = {
  mouse: (tab) =>
    pointer(tab, {
      down: (x, y) => tab.hold([x, y]),
      move: (x, y) => tab.page.mouse.move(x, y),
      up: () => tab.page.mouse.up(),
    }),
  keyboard: (tab) => ({
    pickUp: (row) => tab.page.focus(row).then(() => tab.press('Space')),
    goTo: ({ keys }) => tab.press(...keys.map((key) => `Arrow${key}`)),
    drop: () => tab.press('Space'),
    cancel: () => tab.press('Escape'),
  }),
  async touch(tab) {
    const devtools = await tab.page.createCDPSession();
    await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    const send = (type, ...touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
    return pointer(tab, {
      // A timer of the page's own cannot overtake that of the hold.
      down: (x, y) => send('Start', { x, y }).then(() => tab.run(() => sleep(30))),
      move: (x, y) => send('Move', { x, y }),
      up: () => send('End'),
    });
  },
};
