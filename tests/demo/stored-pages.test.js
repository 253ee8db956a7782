import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { run, texts, textOf, press } = tab;

const storage = (key) => run((name) => localStorage.getItem(name), key);
const store = (key, value) => run((...entry) => localStorage.setItem(...entry), key, value);

/** An item that is gliding may cover what is to be clicked. */
const stillness = () =>
  run(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)).then(() => {}));

async function enter(selector, text) {
  await tab.page.type(selector, text);
  await press('Enter');
}

describe('the board', () => {
  const VERSION_1 =
    '{"version":1,"todo":[{"id":"a","title":"A"},{"id":"b","title":"B"}],"doing":[],"done":[{"id":"c","title":"C"}]}';
  const columns = async () => (await texts('.column ul')).map((text) => text.replaceAll('✕', ''));

  test('opens version 1 of its format, and keeps moves, additions and deletions', async () => {
    await store('quoin-board', VERSION_1);
    await tab.open('/board/');
    expect([await columns(), await storage('quoin-board')]).toEqual([['AB', '', 'C'], VERSION_1]);
    await tab.drag('.card', '[aria-label=Doing]');
    await enter('[aria-label="Add to Done"]', ' D ');
    await tab.page.click('[aria-label="Delete C"]');
    await tab.page.focus('.card');
    await press('Space', 'ArrowRight', 'Space');
    await tab.open('/board/');
    expect(await columns()).toEqual(['', 'BA', 'D']);
  });

  test('a card is renamed, dropped on a heading, and deleted, with the focus kept', async () => {
    await store('quoin-board', VERSION_1);
    await tab.open('/board/');
    for (const [start, text, key] of [
      [() => tab.page.click('.card span', { count: 2 }), '1', 'Enter'],
      [() => tab.page.click('.rename'), '2', 'Escape'],
    ]) {
      await start();
      await press('End');
      await tab.page.keyboard.type(text);
      await press(key);
      expect([(await columns())[0], await run(() => document.activeElement.className)]).toEqual(['A1B', 'card']);
    }
    await tab.drag('[aria-label=Done] .card', '.column h2');
    await expect.poll(columns).toEqual(['CA1B', '', '']);
    await stillness();
    const focus = () => run(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    for (const expected of ['A1✕', 'B✕', 'Add to To do']) {
      await tab.page.focus('.card:not([inert]) .delete');
      await press('Enter');
      expect(await focus()).toBe(expected);
    }
  });

  test('follows another tab', async () => {
    await tab.open('/board/');
    const other = await tab.page.browserContext().newPage();
    await tab.open('/playground/', other);
    await other.evaluate((value) => localStorage.setItem('quoin-board', value), VERSION_1);
    await other.close();
    await expect.poll(columns).toEqual(['AB', '', 'C']);
  });
});

describe.each([
  ['/board/', 'quoin-board', '.column input'],
  ['/todomvc/', 'todos-quoin', '.new-todo'],
])('%s', (path, key, input) => {
  test('gives a notice for damaged storage, and does not overwrite it', async () => {
    for (const damaged of ['{"version":1,', '{"version":2}', '[null]']) {
      await store(key, damaged);
      await tab.open(path);
      await enter(input, 'still works');
      await textOf('[role=alert]').toContain('damaged');
      expect([await storage(key), (await texts('main li')).join()]).toEqual([
        damaged,
        expect.stringContaining('still works'),
      ]);
    }
  });

  const seed = async (...titles) => {
    const items = titles.map((title, id) => ({ id: `${id}`, title, completed: false }));
    await store(key, JSON.stringify(key === 'quoin-board' ? { version: 1, todo: items, doing: [], done: [] } : items));
    await tab.open(path);
  };
  const titles = () => texts('main li:not([inert]) :is(span, label)');
  const DELETE = 'li:not([inert]) :is(.delete, .destroy)';
  const ALL = [...'ABCDEFG'];

  test('each click deletes, and Undo puts all back; what is not undone is gone on the next visit', async () => {
    await seed(...ALL);
    await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await tab.page.hover('main li');
    const point = await tab.pointOf(DELETE);
    for (let count = 0; count < 5; count++) await tab.page.mouse.click(...point, { delay: 50 });
    await tab.page.emulateMediaFeatures([]);
    expect(await titles()).toEqual(['F', 'G']);
    await textOf('.undo').toContain('5 deleted');
    await tab.page.click('.undo button');
    expect(await titles()).toEqual(ALL);
    await tab.page.$eval(DELETE, (button) => button.click());
    await tab.open(path);
    expect(await titles()).toEqual(ALL.slice(1));
  });

  test('a held Enter deletes one, and Ctrl+Z puts it back', async () => {
    await seed(...ALL);
    await tab.page.focus('main li[tabindex], main li label');
    await tab.page.focus(DELETE);
    for (let count = 0; count < 7; count++) await tab.page.keyboard.down('Enter');
    await tab.page.keyboard.up('Enter');
    expect(await titles()).toEqual(ALL.slice(1));
    await tab.page.keyboard.down('Control');
    await press('z');
    await tab.page.keyboard.up('Control');
    expect(await titles()).toEqual(ALL);
  });

  test('while a long title is being edited, a click below it counts, and the edit is kept', async () => {
    const long = 'A long title '.repeat(12).trim();
    await seed(long, 'B', 'C');
    await tab.page.click('main li :is(span, label)', { count: 2 });
    await press('End');
    await tab.page.keyboard.type('!');
    await stillness();
    await tab.page.hover('main li + li');
    await tab.page.click('[aria-label="Delete B"]', { delay: 300 });
    expect(await titles()).toEqual([`${long}!`, 'C']);
  });

  test('gives a notice for blocked storage', async () => {
    const { identifier } = await tab.page.evaluateOnNewDocument(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
    );
    await tab.open(path);
    await tab.page.removeScriptToEvaluateOnNewDocument(identifier);
    await textOf('[role=alert]').toContain('blocks storage');
  });
});

describe('TodoMVC', () => {
  const titles = () => texts('.todo-list li:not([inert]) label');
  const isShown = (selector) => tab.page.$eval(selector, (el) => el.checkVisibility());

  beforeEach(async () => {
    await tab.open('/todomvc/');
    await tab.page.waitForSelector('.new-todo:focus');
    expect([await isShown('.main'), await isShown('.footer')]).toEqual([false, false]);
    for (const title of ['  one ', ' ', 'two', 'three']) await enter('.new-todo', title);
  });

  test('adds, toggles, counts, clears and stores', async () => {
    expect([await titles(), await isShown('.clear-completed')]).toEqual([['one', 'two', 'three'], false]);
    await tab.page.click('.toggle');
    await run(() => document.querySelector('[for=toggle-all]').click());
    await textOf('.todo-count').toBe('0 items left');
    await tab.page.click('.toggle');
    await textOf('.todo-count').toBe('1 item left');
    expect([await texts('.completed label'), await tab.page.$eval('.toggle-all', (box) => box.checked)]).toEqual([
      ['two', 'three'],
      false,
    ]);
    await tab.page.click('.clear-completed');
    await tab.open('/todomvc/');
    expect(JSON.parse(await storage('todos-quoin'))).toEqual([
      { id: expect.any(String), title: 'one', completed: false },
    ]);
    await tab.page.hover('.todo-list li');
    await tab.page.click('.destroy');
    await expect.poll(() => storage('todos-quoin'), { timeout: 20_000 }).toBe('[]');
  });

  test.each([
    ['no-preference', 0],
    ['no-preference', 90],
    ['no-preference', 250],
    ['reduce', 90],
  ])('under Active, a double click ticks one todo (motion: %s, %i ms apart)', async (value, pause) => {
    await tab.page.click('[href="#/active"]');
    await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
    await stillness();
    await tab.page.mouse.move(...(await tab.pointOf('.toggle')));
    for (const clickCount of [1, 2]) {
      await tab.page.mouse.down({ clickCount });
      await tab.page.mouse.up({ clickCount });
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    await tab.page.emulateMediaFeatures([]);
    expect([await titles(), await texts('.editing, li:not([inert]) .toggle:checked')]).toEqual([['two', 'three'], []]);
  });

  test('the delete button covers no text on a phone', async () => {
    await tab.page.setViewport({ width: 390, height: 800 });
    await enter('.new-todo', 'w'.repeat(100));
    await tab.page.hover('.todo-list li:last-child');
    const overlap = await tab.page.$eval('.todo-list li:last-child', (li) => {
      const range = new Range();
      range.selectNodeContents(li.querySelector('label'));
      return range.getBoundingClientRect().right - li.querySelector('.destroy').getBoundingClientRect().left;
    });
    expect(overlap).toBeLessThanOrEqual(0);
  });

  test('edits: Enter and blur save, Escape cancels, and empty deletes', async () => {
    for (const [text, key, first] of [
      [' 1 ', 'Enter', '1'],
      ['x', 'Escape', '1'],
      ['uno', 'Tab', 'uno'],
      [' ', 'Enter', 'two'],
    ]) {
      await tab.page.click('.todo-list label', { count: 2 });
      await tab.page.$eval('.editing .edit:focus', (input) => input.select());
      await tab.page.keyboard.type(text);
      await press(key);
      expect([(await titles())[0], await texts('.editing')]).toEqual([first, []]);
    }
  });

  test('routes, and keeps its route and its todos over a reload', async () => {
    await tab.page.click('.toggle');
    await tab.page.click('[href="#/active"]');
    await expect.poll(titles).toEqual(['two', 'three']);
    await stillness();
    await tab.page.click('[href="#/completed"]');
    await tab.page.reload();
    await expect.poll(titles).toEqual(['one']);
    expect(await texts('.filters .selected')).toEqual(['Completed']);
  });
});
