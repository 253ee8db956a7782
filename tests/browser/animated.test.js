import { useBrowser } from '../support/browser.js';
import { addSortKit } from '../support/sort-kit.js';

const { inPage, run } = useBrowser();

beforeEach(async () => {
  await run(addSortKit);
  await run(() => {
    globalThis.ids = signal([...'abc']);
    globalThis.row = template('<div class="card" id="{.}" tabindex="0">{.}</div>');
    globalThis.show = (options) =>
      mount({ id: 'list', cls: 'list', ref: animated(options), children: list(ids, row) }, host);
    globalThis.opacityOf = (el) => +getComputedStyle(el).opacity;
  });
});

inPage('the first render is still; later, rows fade in and out and the others glide', async () => {
  show({ easing: 'linear' });
  expect(document.getAnimations()).toEqual([]);
  const [a, b, c] = $$('.card');
  ids.value = [...'bcd'];
  seek(0);
  expect([a, b, c, $('#d')].map((el) => [boxOf(el)[1], opacityOf(el)])).toEqual([
    [0, 1],
    [40, 1],
    [80, 1],
    [80, 0],
  ]);
  seek(0.5);
  expect([a, b, c, $('#d')].map((el) => [boxOf(el)[1], opacityOf(el)])).toEqual([
    [0, 0.5],
    [20, 1],
    [60, 1],
    [80, 0.5],
  ]);
  expect(boxOf(a)).toEqual([0, 0, 260, 40]);
  await finish();
  expect([host.textContent, $('#list').getAttribute('style'), document.getAnimations()]).toEqual(['bcd', null, []]);
});

inPage('a row that leaves has ended: it is inert, has no record and no focus, and is no part of a form', () => {
  const watched = watchedSignal('');
  const inner = (id) => ({ id, children: [watched, list([1], template('<input name="n" required>'))] });
  ids.value = ['a'];
  mount(
    list(['outer'], () => ({ tag: 'form', ref: animated(), children: list(ids, inner) })),
    host,
  );
  const [leaver, input] = [$('#a'), $('input')];
  input.focus();
  ids.value = [];
  input.focus();
  expect([leaver.isConnected, leaver.inert, watched.isWatched, document.activeElement === input]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([getRecord(leaver), getRecord(input), [...new FormData($('form'))], $('form').checkValidity()]).toEqual([
    undefined,
    undefined,
    [],
    true,
  ]);
});

inPage('a conditional takes the keyframes and timing, even with a ref that is made anew each time', async () => {
  const isOpen = signal(false);
  const options = { enter: { scale: [0, 1] }, leave: [{ translate: '100px' }], duration: 1000, easing: 'linear' };
  mount(
    () => ({
      cls: 'list',
      ref: animated(options),
      children: [isOpen.value && { id: 'x', cls: 'card' }, { id: 'y', cls: 'card', key: 1 }],
    }),
    host,
  );
  isOpen.value = true;
  seek(0.5);
  expect([boxOf('#x'), boxOf('#y')[1]]).toEqual([[65, 10, 130, 20], 20]);
  await finish();
  isOpen.value = false;
  seek(0.25);
  expect([boxOf('#x'), boxOf('#y')[1]]).toEqual([[25, 0, 260, 40], 30]);
  await finish();
  expect($('#x')).toBe(null);
});

inPage('a key that comes back while its old row is leaving gets a new row', async () => {
  show();
  const old = $('#b');
  ids.value = [...'ac'];
  seek(0.5);
  ids.value = [...'abc'];
  expect([$('#b') === old, getRecord($('#b')), old.isConnected]).toEqual([false, 'b', true]);
  await finish();
  expect(host.textContent).toBe('abc');
});

inPage("the app's own node may come back while it is leaving, as it was", async () => {
  const [node, isShown] = [createDom({ cls: 'card', children: { tag: 'input', name: 'n' } }), signal(true)];
  const markupBefore = node.outerHTML;
  mount({ ref: animated(), children: () => isShown.value && node }, host);
  isShown.value = false;
  isShown.value = true;
  await finish();
  expect(host.firstChild.innerHTML).toBe(markupBefore);
});

inPage('a second change in mid-animation makes nothing jump', async () => {
  show();
  const look = (elements) => elements.map((el) => [boxOf(el), opacityOf(el).toFixed(2)]);
  for (const next of ['cdab', 'bac', 'ac', '', 'xy']) {
    const elements = $$('.card');
    const before = look(elements);
    ids.value = [...next];
    expect(look(elements), next).toEqual(before);
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime += 20;
    }
  }
  await finish();
  expect([host.textContent, boxOf('#y')[1]]).toEqual(['xy', 40]);
});

inPage('a table row keeps its columns as it leaves, and stays in its scroller', async () => {
  ids.value = range(20, (n) => `r${n}`);
  const rows = list(ids, template('<tr id="{.}" style="height:30px"><td>{.}</td><td>a much longer cell</td></tr>'));
  const table = { tag: 'table', style: 'width:400px', children: { tag: 'tbody', ref: animated(), children: rows } };
  mount({ id: 'box', style: 'height:200px;overflow:auto;margin:30px', children: table }, host);
  $('#box').scrollTop = 100;
  const parts = [...$('#r5').cells, $('#r6')];
  const before = parts.map(boxOf);
  ids.value = ids.value.filter((id) => id !== 'r5');
  seek(0);
  expect(parts.map(boxOf)).toEqual(before);
  $('#box').scrollTop = 110;
  expect(boxOf(parts[0])[1]).toBe(before[0][1] - 10);
  await finish();
  expect($$('tr').length).toBe(19);
});

inPage('under a scale, rows start from where they were', () => {
  styles('#host{transform:scale(.5);transform-origin:0 0} #list{border:4px solid;padding:6px} .card{margin:5px}');
  show();
  const elements = $$('.card');
  const before = elements.map(boxOf);
  ids.value = [...'cb'];
  expect(elements.map(boxOf)).toEqual(before);
});

inPage('unmounting in mid-animation leaves nothing', async () => {
  const unmount = show();
  const container = $('#list');
  ids.value = [...'cbd'];
  unmount();
  expect([host.innerHTML, container.textContent, container.getAnimations({ subtree: true })]).toEqual(['', 'cbd', []]);
  await frames();
});

inPage('replacing 10,000 rows animates those in view, and measures before it writes', () => {
  ids.value = range(10_000);
  show();
  const steps = [];
  const note = (prototype, name, step) => {
    const method = prototype[name];
    prototype[name] = function (...values) {
      if (steps.at(-1) !== step) steps.push(step);
      return method.apply(this, values);
    };
  };
  note(Element.prototype, 'getBoundingClientRect', 'read');
  for (const name of ['animate', 'insertBefore', 'appendChild']) note(Element.prototype, name, 'write');
  ids.value = range(10_000, (n) => -1 - n);
  const inView = Math.ceil(document.documentElement.clientHeight / 40);
  expect([steps, document.getAnimations().length, $$('[inert]').length]).toEqual([
    ['read', 'write', 'read', 'write'],
    2 * inView,
    inView,
  ]);
});

inPage('in a window, a change of data is animated and scrolling is not', async () => {
  ids.value = range(1000, (n) => `r${n}`);
  mount(
    { id: 'box', cls: 'list', style: 'height:200px;overflow:auto', ref: animated(), children: windowed(ids, row) },
    host,
  );
  $('#box').scrollTop = 4000;
  await frames(3);
  expect([document.getAnimations(), boxOf('#r100')[1]]).toEqual([[], 0]);
  ids.value = ids.value.filter((id) => id !== 'r101');
  seek(0);
  expect([$('#r101').inert, boxOf('#r101')[1], boxOf('#r102')[1]]).toEqual([true, 40, 80]);
  await finish();
  expect([boxOf('#r100')[1], boxOf('#r102')[1]]).toEqual([0, 40]);
});

inPage('a bad option is an error at once', () => {
  expect(() => animated({ duration: '1s' })).toThrow(/a duration in milliseconds/);
  show({ easing: 'bouncy' });
  expect(takeErrors()).toEqual([expect.stringMatching(/bouncy|easing|type error/i)]);
});

describe('children start from where they were on the screen', () => {
  beforeEach(() =>
    run(() => {
      globalThis.expectNoJump = (change) => {
        const cards = $$('.card');
        const before = cards.map(boxOf);
        change();
        expect(cards.map(boxOf).join('|')).toBe(before.join('|'));
        for (const animation of document.getAnimations()) {
          animation.pause();
          animation.currentTime += 30;
        }
      };
    }),
  );

  for (const css of [
    'position:fixed;bottom:0',
    'position:fixed;top:50%;translate:0 -50%',
    'position:fixed;right:0;display:flex;width:auto',
  ]) {
    inPage(
      `when the container moves with the change (${css})`,
      async (css) => {
        styles(`#list{${css}} .card{width:80px}`);
        show();
        for (const next of ['abcd', 'bcd', 'd', 'dxy']) expectNoJump(() => (ids.value = [...next]));
        await finish();
        expect([host.textContent, document.getAnimations()]).toEqual(['dxy', []]);
      },
      css,
    );
  }

  inPage('when one list moves another, beside it or around it', () => {
    const groups = signal([...'pq']);
    const inner = (group) => ({ ref: animated(), children: list(() => ids.value.map((id) => group + id), row) });
    for (const children of [[inner('p'), inner('q')], list(groups, inner)]) {
      mount({ ref: animated(), children }, host);
      for (const next of ['abcd', 'cb']) {
        expectNoJump(() => batch(() => [(groups.value = groups.value.toReversed()), (ids.value = [...next])]));
      }
    }
  });
});
