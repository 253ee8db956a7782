import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage, run } = tab;

beforeEach(() =>
  run(() => {
    host.innerHTML = `<ul id="list"><li class="row" id="r1"><span><b id="deep">one</b></span></li><li class="row" id="r2">two</li></ul>`;
    globalThis.log = [];
    globalThis.note = (name) => (_, el) => void log.push(name ?? el.id);
  }),
);

const logged = () => run(() => log.splice(0));

test('matches run from the inside out, with the native event and its helpers', async () => {
  await run(() => {
    delegate(host, {
      click: note(),
      'click .row': note(),
      'click b': (e, el) => log.push([e instanceof MouseEvent, el.id, e.within('r1'), e.within($('#r2')), e.getXY()]),
      'click #r2': note('never'),
    });
  });
  const point = await tab.pointOf('#deep');
  await tab.page.mouse.click(...point);
  expect(await logged()).toEqual([[true, 'deep', true, false, point], 'r1', 'host']);
});

inPage('getTarget counts levels from the target, or stops at an element', () => {
  const ids = (e, ...cases) => cases.map((each) => getTarget(e, ...each)?.id ?? null);
  delegate(host, {
    click(e) {
      log.push(
        ids(
          e,
          ['.row', 2],
          ['.row', 3],
          ['.row'],
          [],
          ['.row', $('#r1')],
          ['.row', $('#list')],
          ['nav'],
          ['body #host'],
        ),
      );
      log.push(e.getTarget('.row', 2), e.getTarget('li:first').id, e.getTarget('li:last'));
    },
  });
  $('#deep').click();
  expect(log).toEqual([[null, 'r1', 'r1', 'deep', null, 'r1', null, 'host'], null, 'r1', null]);
});

inPage('selectors mean what they mean to select from the root', () => {
  delegate('list', {
    'click > li': note('child'),
    'click ul li': note('never'),
    'click li:last': note('last'),
    'click li:contains(two), b': note('either'),
  });
  $('#deep').click();
  $('#r2').click();
  expect(log).toEqual(['either', 'child', 'child', 'last', 'either']);
});

test('events that do not bubble reach the handler of the element that they fire on', async () => {
  await tab.page.mouse.move(600, 600);
  await run(() => {
    append(host, [
      { tag: 'input', id: 'in' },
      { id: 'box', style: 'height:20px;overflow:auto', children: { style: 'height:99px' } },
    ]);
    delegate(host, {
      'focus input': note('focus'),
      'blur input': note('blur'),
      focus: note('never'),
      'scroll #box': note('scroll'),
      'error img': note('error'),
      'mouseenter .row': note(),
    });
  });
  for (const selector of ['#r1', '#deep', '#r1', '#r2', '#deep'])
    await tab.page.mouse.move(...(await tab.pointOf(selector)));
  await tab.page.click('#in');
  await tab.page.click('#box');
  expect(await logged()).toEqual(['r1', 'r2', 'r1', 'focus', 'blur']);
  await run(async () => {
    $('#box').scrollTop = 30;
    append(host, { tag: 'img', src: '/missing.png' });
    await dom.waitFor(() => expect(log.sort()).toEqual(['error', 'scroll']));
  });
});

inPage('stopPropagation stops outer matches, and native listeners above the root', () => {
  document.body.addEventListener('click', () => log.push('native'));
  delegate(host, { 'click .row': note(), 'click span': (e) => e.stopEvent(), 'click b': note() });
  const click = new MouseEvent('click', { bubbles: true, cancelable: true });
  $('#deep').dispatchEvent(click);
  expect([log, click.defaultPrevented]).toEqual([['deep'], true]);
});

inPage('a view inside another gets inner, then outer, once each', () => {
  const inner = (el) => mount({ on: { 'click button': note('inner') }, children: { tag: 'button' } }, el);
  mount({ on: { 'click button': note('outer') }, children: { ref: inner } }, host);
  $('button').click();
  expect(log).toEqual(['inner', 'outer']);
});

inPage('a handler that removes its row, or changes a class, does not change who else is called', () => {
  const rows = signal([1]);
  const remove = (_, el) => {
    el.closest('li').className = 'other';
    rows.value = [];
  };
  const row = () => ({
    tag: 'li',
    cls: 'row',
    on: { click: note('row') },
    children: { tag: 'button', on: { click: remove } },
  });
  mount(
    {
      on: { 'click ul .row': note('outer'), 'click .other': note('never') },
      children: { tag: 'ul', children: list(rows, row) },
    },
    host,
  );
  $('button').click();
  expect(log).toEqual(['row', 'outer']);
  expect($('li')).toBeNull();
});

inPage('a handler that throws is reported, and the rest run', () => {
  delegate(host, { 'click b': () => JSON.parse(''), 'click .row': note() });
  $('#deep').click();
  expect(log).toEqual(['r1']);
  expect(takeErrors()).toHaveLength(1);
});

test('in a shadow root, handlers and getTarget work, and listeners outside see the host', async () => {
  await run(() => {
    const shadow = append(host, { id: 'shell', children: { tag: 'i', id: 'slotted', text: 'light' } }).attachShadow({
      mode: 'open',
    });
    const late = { debounce: 5, handler: (e) => log.push(`late ${e.getTarget('p').id}`) };
    mount(
      {
        on: { 'click p': (e) => log.push(e.getTarget('p').id), click: late },
        children: { tag: 'p', id: 'inside', text: 'shadow' },
      },
      shadow,
    );
    delegate(host, { 'click p': note('never'), click: (e) => log.push(e.target.id, e.getTarget().id) });
  });
  await tab.page.click('#shell');
  await run(() => dom.waitFor(() => expect(log).toEqual(['inside', 'shell', 'shell', 'late inside'])));
});

inPage('a target may be a text node or an SVG shape', () => {
  append(host, '<svg><g class="row" id="g"><circle r="9"/></g></svg>');
  delegate(host, { 'ping .row': (e, el) => log.push(el.id, e.getTarget('.row').id) });
  for (const node of [$('#deep').firstChild, $('circle')]) node.dispatchEvent(new Event('ping', { bubbles: true }));
  expect(log).toEqual(['r1', 'r1', 'g', 'g']);
});

test('a wheel handler that is not passive can cancel scrolling', async () => {
  await run(() => {
    host.style.height = '3000px';
    globalThis.undo = delegate(document, { 'wheel #host': { handler: note(), passive: false, prevent: true } });
    return frames(3);
  });
  await tab.page.mouse.move(300, 300);
  await tab.page.mouse.wheel({ deltaY: 200 });
  await run(async () => {
    await dom.waitFor(() => expect(log).toContain('host'));
    await sleep(100);
    expect(scrollY).toBe(0);
    undo();
  });
  await tab.page.mouse.wheel({ deltaY: 200 });
  await run(() => dom.waitFor(() => expect(scrollY).toBeGreaterThan(0)));
});

inPage('once and debounce act for each handler, and undoing cancels a pending call', async () => {
  const undo = delegate(host, {
    'click b': { handler: note('once'), once: true },
    'click span': { handler: note('late'), debounce: 10 },
    'click .row': { handler: note('stopper'), stop: true },
    click: note('never'),
  });
  $('#deep').click();
  $('#deep').click();
  await dom.waitFor(() => expect(log).toEqual(['once', 'stopper', 'stopper', 'late']));
  $('#deep').click();
  undo();
  undo();
  $('#deep').click();
  await sleep(40);
  expect(log.slice(4)).toEqual(['stopper']);
});

test('keys filters key events, and skips those of an IME', async () => {
  await run(() => {
    append(host, { tag: 'input', on: { keydown: { keys: ['Enter'], handler: note('enter') } } }).focus();
    for (const init of [{ isComposing: true }, { keyCode: 229 }])
      $('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ...init }));
  });
  await tab.press('a', 'Enter');
  expect(await logged()).toEqual(['enter']);
});

inPage('new handlers take the place of old ones, with no new listener, and a pending call survives', async () => {
  const version = signal(1);
  const listeners = trackListeners();
  const unmount = mount(
    () => ({
      tag: 'button',
      on: {
        click: note(version.value),
        'click *': note('never'),
        ping: { handler: note(`late ${version.value}`), debounce: 5 },
      },
    }),
    host,
  );
  const before = [...listeners];
  $('button').dispatchEvent(new Event('ping'));
  version.value = 2;
  $('button').click();
  await sleep(40);
  expect(log).toEqual([2, 'late 2']);
  expect(before.map(({ type }) => type)).toEqual(['click', 'ping']);
  expect(listeners.every((entry, index) => entry === before[index])).toBe(true);
  unmount();
  expect(listeners).toEqual([]);
});

inPage('a click tries no selector that cannot match it', () => {
  const kinds = [
    (n) => `.c${n}`,
    (n) => `#i${n}`,
    (n) => `x-t${n}`,
    (n) => `[data-act="a${n}"]`,
    (n) => `ul > li.c${n}:first`,
  ];
  const listeners = trackListeners();
  for (const kind of kinds) delegate(host, Object.fromEntries(range(200, (n) => [`click ${kind(n)}`, note('never')])));
  delegate(host, { 'click .row': note() });
  const tries = matchesDuring(() => $('#deep').click());
  expect(log).toEqual(['r1']);
  expect(tries).toBeLessThanOrEqual(2);
  expect(listeners).toHaveLength(1);
});

inPage('a bad key is an error at once, and adds nothing', () => {
  expect(() => delegate(host, { click: note(), 'click li:nope': note() })).toThrow(SyntaxError);
  expect(() => delegate(host, { click: 'save()' })).toThrow('a handler for "click"');
  host.click();
  expect(log).toEqual([]);
});

inPage('an event of any name is handled by whether it bubbles', () => {
  for (const type of ['close', 'toggle', 'loadmore', 'scrollsnapchange', 'change', 'mine']) {
    const undos = [
      delegate(host, { [type]: note(), [`${type} .row`]: note(), [`${type} b`]: note('outer b') }),
      delegate('deep', { [type]: note() }),
    ];
    $('#deep').dispatchEvent(new Event(type, { bubbles: true }));
    expect(log.splice(0), type).toEqual(['deep', 'outer b', 'r1', 'host']);
    for (const el of [$('#deep'), $('#r1'), host]) el.dispatchEvent(new Event(type));
    expect(log.splice(0), type).toEqual(['outer b', 'deep', 'r1', 'host']);
    for (const undo of undos) undo();
  }
});

inPage('stopImmediatePropagation stops the other handlers of the same element too', () => {
  const halt = (e) => log.push('halt') && e.stopImmediatePropagation();
  const undo = delegate(host, { 'ping b': halt, 'ping #deep': note(), 'ping .row': note() });
  host.addEventListener('ping', () => log.push('native'));
  const event = new Event('ping', { bubbles: true });
  $('#deep').dispatchEvent(event);
  expect(log.splice(0)).toEqual(['halt']);
  undo();
  delegate(host, { 'ping b': note(), 'ping .row': note() });
  $('#deep').dispatchEvent(event);
  expect(log).toEqual(['native', 'deep', 'r1']);
});

inPage('withRow gives a handler the row of its element, and skips what is in no row', () => {
  const calls = [];
  const click = withRow((row, e, el) => calls.push([row, e.type, el.localName]));
  mount({ on: { 'click b': click }, children: [{ tag: 'b' }, list([0, null], template('<p><b></b></p>'))] }, host);
  for (const el of $$('b')) el.click();
  expect(calls).toEqual([
    [0, 'click', 'b'],
    [null, 'click', 'b'],
  ]);
});

inPage('a selector whose first step is outside the root looks at each ancestor once for each step', () => {
  host.className = 'outside';
  host.innerHTML = `<p id="root">${'<i>'.repeat(20)}<b></b>`;
  const heard = [];
  delegate($('#root'), {
    'click .outside i i i i b': () => heard.push('outside'),
    'click i i i i b': () => heard.push('inside'),
  });
  const count = matchesDuring(() => $('#root b').click());
  expect(heard).toEqual(['inside']);
  expect(count).toBeLessThan(2 * 6 * 21);
});
