import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() =>
  tab.run(() => {
    const VIEWS = {
      div: template('<div class="row" id="r{.}" tabindex="-1" style="height:{.:this.height}px">{.}</div>'),
      tbody: template('<tr class="row" id="r{.}" tabindex="-1" style="height:{.:this.height}px"><td>{.}</td></tr>'),
    };
    /** Shows `count` rows, and gives ways to scroll them and look at them. */
    globalThis.setUp = ({
      count = 1e6,
      holder = 'div',
      byPage = false,
      height = (n) => 24 + ((n * 7919) % 40),
      target = host,
    } = {}) => {
      const rows = signal(range(count));
      const view = windowed(rows, Object.assign(VIEWS[holder], { height }), {
        rowHeight: 30,
        empty: { tag: 'p', text: 'none' },
      });
      const inner = { tag: holder, children: view };
      mount(
        {
          id: 'box',
          style: byPage ? '' : 'height:400px;overflow:auto',
          children: holder === 'div' ? inner : { tag: 'table', children: inner },
        },
        target,
      );
      const scroller = () => (byPage ? document.scrollingElement : $('#box'));
      const edges = () => (byPage ? { top: 0, bottom: innerHeight } : $('#box').getBoundingClientRect());
      const visible = () =>
        $$('.row').filter(
          (row) =>
            row.getBoundingClientRect().bottom > edges().top + 1 && row.getBoundingClientRect().top < edges().bottom,
        );
      return {
        rows,
        view,
        scroller,
        visible,
        topOf: (el) => el.getBoundingClientRect().top - edges().top,
        async scrollTo(top) {
          scroller().scrollTop = top;
          await frames();
        },
        expectFilled() {
          const shown = visible();
          expect($$('.row').length).toBeLessThan(200);
          expect(shown.map((row) => row.textContent - shown[0].textContent)).toEqual(range(shown.length));
          expect(shown[0].getBoundingClientRect().top).toBeLessThan(edges().top + 12);
          expect(shown.at(-1).getBoundingClientRect().bottom).toBeGreaterThan(edges().bottom - 12);
        },
      };
    };
  }),
);

describe.each([
  { holder: 'div', byPage: false },
  { holder: 'div', byPage: true },
  { holder: 'tbody', byPage: false },
  { holder: 'tbody', byPage: true },
])('a million rows in a $holder, scrolled by the page: $byPage', (layout) => {
  inPage(
    'the view is filled anywhere, and both ends can be reached',
    async (options) => {
      const { scroller, scrollTo, visible, expectFilled, view, topOf } = setUp(options);
      expectFilled();
      await scrollTo(scroller().scrollHeight / 2);
      expectFilled();
      expect(Math.abs(visible()[0].textContent - 500_000)).toBeLessThan(5000);
      await scrollTo(scroller().scrollHeight);
      expectFilled();
      expect(visible().at(-1).textContent).toBe('999999');
      for (const index of [765_432, 765_440, 3]) {
        view.scrollTo(index);
        await frames();
        expect(Math.abs(topOf($(`#r${index}`)))).toBeLessThan(1.5);
      }
      view.scrollTo(999_999);
      await frames();
      expect(visible().at(-1).textContent).toBe('999999');
      await scrollTo(0);
      expectFilled();
      expect(visible()[0].textContent).toBe('0');
    },
    layout,
  );

  inPage(
    'scrolling moves rows by just as much, up to the very top and down to the end',
    async (options) => {
      const { scroller, scrollTo, visible, view, topOf } = setUp(options);
      for (const [start, step, last] of [
        [70, -150, '#r0'],
        [600_000, -150],
        [999_930, 150, '#r999999'],
      ]) {
        view.scrollTo(start);
        await frames();
        for (let turn = 0; turn < (last ? 40 : 12) && !visible().includes(last && $(last)); turn++) {
          const row = visible()[4];
          const before = topOf(row);
          await scrollTo(scroller().scrollTop + step);
          const moved = before - topOf(row);
          if (visible().includes(last && $(last))) expect(Math.abs(moved)).toBeLessThan(152);
          else expect(Math.abs(moved - step), `from ${start}, turn ${turn}`).toBeLessThan(1.5);
        }
        if (last) expect(visible()).toContain($(last));
      }
    },
    layout,
  );
});

inPage('a focused row stays while it is out of view, on either side and through a change of data', async () => {
  const { view, rows, expectFilled } = setUp();
  view.scrollTo(5000);
  const row = $('#r5001');
  row.focus();
  for (const index of [900_000, 20]) {
    view.scrollTo(index);
    await frames();
    rows.value = rows.value.slice(1);
    expectFilled();
    expect(document.activeElement).toBe(row);
    expect(getRecord(row)).toBe(5001);
  }
});

inPage('rows carry their position for screen readers', () => {
  setUp({ count: 5000 }).view.scrollTo(100);
  expect([$('#r100').ariaPosInSet, $('#r100').ariaSetSize, $('#r100').role]).toEqual(['101', '5000', 'listitem']);
  setUp({ count: 5000, holder: 'tbody' }).view.scrollTo(100);
  expect([$('#r100').ariaRowIndex, $('table').ariaRowCount]).toEqual(['101', '5000']);
});

inPage('rows of one height stand where a plain list would have them', async () => {
  const { scrollTo, scroller, topOf } = setUp({ count: 10_000, height: () => 20 });
  await scrollTo(100_010);
  expect([topOf($('#r5000')), scroller().scrollHeight]).toEqual([-10, 200_000]);
});

inPage('it follows data that shrinks, empties and grows', async () => {
  const { rows, view, expectFilled, scroller } = setUp();
  view.scrollTo(900_000);
  rows.value = range(100);
  await frames();
  expectFilled();
  rows.value = range(3);
  await frames();
  expect([texts('.row'), scroller().scrollHeight]).toEqual([['0', '1', '2'], 400]);
  rows.value = [];
  expect(host.textContent).toBe('none');
  rows.value = range(1e5);
  await frames();
  expectFilled();
});

inPage('it fills a host that is attached later, or that grows', async () => {
  const target = document.createElement('div');
  const { expectFilled, view, topOf } = setUp({ target, height: () => 10 });
  view.scrollTo(4000);
  host.append(target);
  await frames(4);
  expect(Math.abs(topOf($('#r4000')))).toBeLessThan(1.5);
  $('#box').style.height = '1000px';
  await frames(4);
  expectFilled();
});

inPage('a scroll step reads as many rows among a million as among ten thousand', async () => {
  const readsAt = async (count) => {
    let reads = 0;
    const rows = new Proxy(range(count), { get: (target, key) => ++reads && target[key] });
    const view = windowed(rows, (n, index) => ({ cls: 'row', style: 'height:20px', text: `${n}=${index()}` }));
    mount({ id: 'box', style: 'height:400px;overflow:auto', children: view }, host);
    view.scrollTo(5000);
    await frames();
    reads = 0;
    $('#box').scrollTop += 300;
    await frames();
    expect(texts('.row')).toContain('5040=5040');
    return reads;
  };
  expect(await readsAt(1e6)).toBeLessThan(1.5 * (await readsAt(1e4)));
});

describe.each([
  { holder: 'div', byPage: false },
  { holder: 'tbody', byPage: true },
])('the view keeps its row, in a $holder, scrolled by the page: $byPage', (layout) => {
  inPage(
    'when a row above it grows, or rows above it come and go',
    async (options) => {
      const { view, rows, topOf, expectFilled } = setUp({ ...options, count: 10_000 });
      view.scrollTo(500);
      await frames(3);
      const changes = [
        () => ($('#r494').style.height = '240px'),
        () => (rows.value = [-1, -2, -3, ...rows.value]),
        () => (rows.value = [...range(5000, (n) => n + 20_000), ...rows.value]),
        () => (rows.value = rows.value.filter((n) => n >= 497 && n < 20_000 && n !== 498)),
        () => (rows.value = rows.value.slice(0, 100)),
      ];
      for (const change of changes) {
        change();
        await frames(3);
        expect(Math.abs(topOf($('#r500'))), `${change}`).toBeLessThan(1.5);
        expectFilled();
      }
    },
    layout,
  );

  inPage(
    'but not at the very top, or when the rows are reordered',
    async (options) => {
      const { view, rows, visible } = setUp({ ...options, count: 10_000 });
      rows.value = [-1, ...rows.value];
      await frames();
      expect(visible()[0].id).toBe('r-1');
      view.scrollTo(500);
      rows.value = rows.value.toReversed();
      await frames();
      expect(Math.abs(rows.value.indexOf(+visible()[0].textContent) - 500)).toBeLessThan(3);
    },
    layout,
  );
});

describe.each(['transform:scale(.9)', 'zoom:1.5'])('under %s', (style) => {
  inPage(
    'scrollTo lands on its row, and a far jump fills the view',
    async (style) => {
      applyStyles(host, style);
      const { view, topOf, scrollTo, expectFilled } = setUp({ count: 100_000 });
      for (const index of [500, 90_000]) {
        view.scrollTo(index);
        await frames(3);
        expect(Math.abs(topOf($(`#r${index}`)))).toBeLessThan(2);
      }
      await scrollTo(1e6);
      expectFilled();
    },
    style,
  );
});

inPage("heights that were measured during a dialog's opening do not stick", async () => {
  const opening = host.animate({ scale: [0.2, 1] }, 1e6);
  const { scroller, scrollTo, topOf } = setUp({ count: 10_000, height: () => 20 });
  await frames(3);
  opening.finish();
  await scrollTo(100_000);
  expect([Math.round(topOf($('#r5000'))) + 0, Math.round(scroller().scrollHeight / 100)]).toEqual([0, 2000]);
});

inPage("it follows the scrolling of an iframe's page", async () => {
  const frame = append(host, { tag: 'iframe', srcdoc: raw('<!doctype html><body style="margin:0">'), height: 300 });
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const view = windowed(range(10_000), template('<div style="height:20px">{.}</div>'));
  mount(view, frame.contentDocument.body);
  const topRow = () => frame.contentDocument.elementFromPoint(5, 5).textContent;
  frame.contentWindow.scrollTo(0, 100_000);
  await frames(3);
  expect(topRow()).toBe('5000');
  view.scrollTo(700);
  expect(topRow()).toBe('700');
});

inPage('scrollTo means the rows as they are once the update is done, whenever it is called', async () => {
  const ways = {
    'an effect made first': (lines, view, show) => [effect(() => view.scrollTo(lines.value.length - 1)), show()],
    'an effect made last': (lines, view, show) => [show(), effect(() => view.scrollTo(lines.value.length - 1))],
    'a batch, before the write': (lines, view, show) => {
      show();
      return (next) => batch(() => [view.scrollTo(next.length - 1), (lines.value = next)]);
    },
    'a chain of effects': (lines, view, show) => {
      const chain = [...range(4, () => signal([])), lines];
      effect(() => view.scrollTo(chain[0].value.length - 1));
      for (const at of range(4)) effect(() => void (chain[at + 1].value = chain[at].value));
      show();
      return (next) => (chain[0].value = next);
    },
  };
  for (const [name, way] of Object.entries(ways)) {
    const lines = signal([]);
    const view = windowed(lines, template('<div id="line{.}" style="height:20px">{.}</div>'));
    const made = way(lines, view, () =>
      mount({ id: 'log', style: 'height:200px;overflow:auto', children: view }, host),
    );
    const write = typeof made === 'function' ? made : (next) => (lines.value = next);
    for (const count of [50, 51, 52, 900]) {
      write(range(count));
      const gap = () =>
        $(`#line${count - 1}`)?.getBoundingClientRect().bottom - $('#log').getBoundingClientRect().bottom;
      expect(gap(), `${name}, ${count}`).toBeCloseTo(0, 0);
      await frames();
      expect(gap(), `${name}, ${count}, later`).toBeCloseTo(0, 0);
    }
  }
});

inPage('a row that stays in view keeps what was typed in it, however few rows there were, and however high', () => {
  const row = template('<div style="height:{height}px;overflow:hidden"><input id="i{id}"></div>');
  for (const [count, height, added, addedHeight] of [
    [1, 30, 1, 30],
    [3, 30, 5, 30],
    [1, 200, 20, 8],
    [40, 200, 30, 5],
  ]) {
    const rows = signal(range(count, (id) => ({ id, height })));
    mount({ style: 'height:300px;overflow:auto', children: windowed(rows, row, { key: 'id', rowHeight: 400 }) }, host);
    $('#i0').value = 'typed';
    rows.value = [...range(added, (at) => ({ id: 100 + at, height: addedHeight })), ...rows.value];
    expect([$('#i0').value, $$('input').indexOf($('#i0'))], `${count} and ${added}`).toEqual(['typed', added]);
    expect(host.firstChild.lastChild.ariaHidden).toBe('true');
  }
});

describe('the attributes that a window writes', () => {
  inPage('go on whatever element a row has now', () => {
    const open = signal(null);
    const rowOf = (id, isOpen) => ({ tag: 'div', key: isOpen, id: `r${id}`, text: isOpen });
    const Row = component((props) => () => rowOf(props.id, open.value === props.id));
    for (const view of [
      template('<tpl if="open"><div id="r{.}">true</div><tpl else><div id="r{.}">false</div></tpl>'),
      (id, _, marks) => rowOf(id, marks.open),
      (id, _, marks) => () => rowOf(id, marks.open),
      (id) => rowOf(id, open.value === id),
      (id) => Row({ id }),
    ]) {
      open.value = null;
      mount({ children: windowed(range(5), view, { marks: { open } }) }, host);
      const closed = $('#r2');
      open.value = 2;
      const { role, ariaPosInSet, ariaSetSize, textContent } = $('#r2');
      expect([role, ariaPosInSet, ariaSetSize, textContent, closed.isConnected]).toEqual([
        'listitem',
        '3',
        '5',
        'true',
        false,
      ]);
    }
  });

  inPage("come off when it ends or is empty, and the app's own come back", () => {
    const [isShown, rows] = [signal(true), signal(range(5))];
    const cell = (tag) => () => isShown.value && windowed(rows, (text) => ({ tag, text }));
    mount(
      [
        { children: cell('div') },
        { tag: 'table', 'aria-rowcount': -1, children: { tag: 'tbody', children: cell('tr') } },
      ],
      host,
    );
    const bare = '<div></div><table aria-rowcount="-1"><tbody></tbody></table>';
    for (const [source, none] of [
      [isShown, false],
      [rows, []],
    ]) {
      const some = source.value;
      expect([$('#host > div').role, $('table').ariaRowCount]).toEqual(['list', '5']);
      source.value = none;
      expect(host.innerHTML).toBe(bare);
      source.value = some;
    }
  });

  inPage('stay on a container until the last of its windows has gone', () => {
    const shown = [signal(true), signal(true)];
    mount({ children: shown.map((isShown) => () => isShown.value && windowed(range(3), (text) => ({ text }))) }, host);
    const { outerHTML } = host.firstChild.cloneNode();
    shown[0].value = false;
    expect([host.firstChild.cloneNode().outerHTML, host.firstChild.role]).toEqual([outerHTML, 'list']);
    shown[1].value = false;
    expect(host.innerHTML).toBe('<div></div>');
  });
});

describe.each([{ byPage: false }, { byPage: true }])('scrolled by the page: $byPage', ({ byPage }) => {
  test('End and Home reach the last row and the first', async () => {
    await tab.run((byPage) => {
      globalThis.shown = setUp({ count: 5000, byPage });
      $('#r1').focus();
    }, byPage);
    const isShown = (id) => expect.poll(() => tab.run((id) => shown.visible().includes($(id)), id), { timeout: 5000 });
    for (const [key, id] of [
      ['End', '#r4999'],
      ['Home', '#r0'],
    ]) {
      await tab.press(key);
      await isShown(id).toBe(true);
      await tab.run(() => sleep(400));
      await isShown(id).toBe(true);
    }
  });

  inPage(
    'scrollTo puts a row at the start, centre or end, or scrolls as little as it must',
    async (byPage) => {
      const { view, scroller, topOf, expectFilled } = setUp({ byPage });
      scroller().style.scrollPadding = '20px 0 10px';
      const bottom = (byPage ? innerHeight : 400) - 10;
      const expectAt = async (index, block, down, y) => {
        view.scrollTo(index, { block });
        await frames();
        const el = $(`#r${index}`);
        expect(Math.abs(topOf(el) + el.offsetHeight * down - y), `${block} ${index}`).toBeLessThan(1.5);
        expectFilled();
      };
      await expectAt(500_000, 'end', 1, bottom);
      await expectAt(700_000, 'center', 0.5, (20 + bottom) / 2);
      await expectAt(700_001, 'nearest', 0, topOf($('#r700001')));
      await expectAt(700_012, 'nearest', 1, bottom);
      await expectAt(900_000, 'nearest', 1, bottom);
      await expectAt(300, 'nearest', 0, 20);
      await expectAt(299, 'nearest', 0, 20);
      expect(() => view.scrollTo(0, { block: 'middle' })).toThrow('start, center, end or nearest');
    },
    byPage,
  );
});
