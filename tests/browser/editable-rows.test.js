import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage, run } = tab;

const CONTROLS = `<form><input id="text" $bind="{text}"><textarea $bind="{note}">old</textarea>
  <input id="number" type="number" $bind="{qty}"><input type="range" $bind="{level}" max="500">
  <input id="done" type="checkbox" $bind="{done}" checked>
  <input id="x" type="checkbox" value="x" $bind="{tags}"><input id="y" $bind="{tags}" type=checkbox value='y'>
  <input id="one" type="radio" name="size" value="{one}" $bind="{size}"><input id="two" type="radio" name="size" value="{two}" $bind="{size}">
  <select id="single" $bind="{pick}"><option value="{one}">1</option><option value="{two}">2</option></select>
  <select id="many" multiple $bind="{picks}"><option>a</option><option>b</option></select>
  <x-dial $bind="{angle}"></x-dial></form>`;
const FIRST = {
  text: 'a',
  note: '\nn',
  qty: 1,
  level: 300,
  done: false,
  tags: ['y'],
  size: 2,
  pick: 2,
  picks: ['b'],
  angle: 5,
  one: 1,
  two: 2,
};
const FIRST_SHOWN = ['a', '\nn', '1', '300', false, false, true, false, true, '2', 'b', 5];
const EDITED = {
  text: 'b',
  note: 'm',
  qty: 7,
  level: 9,
  done: true,
  tags: ['y', 'x'],
  size: 1,
  pick: 1,
  picks: ['a', 'b'],
  angle: 6,
};

beforeEach(() =>
  run(() => {
    customElements.define('x-dial', class extends HTMLElement {});
    globalThis.type = (el, value) => {
      dom.fireEvent.input(el, { target: { value } });
      dom.fireEvent.change(el);
    };
    globalThis.shown = () =>
      $$('input,textarea,select,x-dial').map((el) => (/checkbox|radio/.test(el.type) ? el.checked : el.value));
    globalThis.editAll = () => {
      const typed = { '#text': 'b', textarea: 'm', '#number': '7', '[type=range]': '9', '#single': '1' };
      for (const [selector, value] of Object.entries(typed)) type($(selector), value);
      for (const selector of ['#done', '#x', '#one']) $(selector).click();
      $('#many').options[0].selected = true;
      dom.fireEvent.input($('#many'));
      dom.fireEvent.change($('#many'));
      Object.assign($('x-dial'), { value: 6 }).dispatchEvent(new Event('change'));
    };
  }),
);

describe('every kind of control', () => {
  inPage(
    'shows and edits the plain fields of a row, the signals in data, and the values of html',
    (source, first, firstShown, edited) => {
      const fieldsOf = (state) => Object.fromEntries(Object.keys(first).map((key) => [key, field(state, key)]));
      const parts = source.split(/\{(\w+)\}/);
      const literals = parts.filter((_, index) => index % 2 === 0);
      const names = parts.filter((_, index) => index % 2);
      const ways = [
        (rows) => list(rows, template(source)),
        (rows) => list([fieldsOf(field(rows, 0))], template(source)),
        (rows) => template(source).render(fieldsOf(field(rows, 0))),
        (rows) => html(Object.assign(literals, { raw: literals }), ...names.map((name) => field(rows, 0, name))),
      ];
      for (const way of ways) {
        const rows = signal([Object.freeze(first)]);
        host.innerHTML = renderToString(way(rows));
        expect([shown().slice(0, -1), $('x-dial').getAttribute('value')]).toEqual([firstShown.slice(0, -1), '5']);
        const unmount = mount(way(rows), host);
        const controls = $$('form *');
        expect(shown()).toEqual(firstShown);
        editAll();
        expect(rows.value).toEqual([{ ...first, ...edited }]);
        expect(controls.every((el) => el.isConnected)).toBe(true);
        rows.value = [first];
        expect(shown()).toEqual(firstShown);
        unmount();
      }
    },
    CONTROLS,
    FIRST,
    FIRST_SHOWN,
    EDITED,
  );

  inPage(
    'reports each edit once, and goes back to the data if that is refused',
    (source, first, firstShown, edited) => {
      const edits = [];
      mount(list([first], template(source), { onEdit: (row, changes) => edits.push([row === first, changes]) }), host);
      editAll();
      expect(edits.length).toBe(10);
      expect(edits).toEqual(
        expect.arrayContaining(Object.entries(edited).map(([name, value]) => [true, { [name]: value }])),
      );
      expect(shown()).toEqual(firstShown);
    },
    CONTROLS,
    FIRST,
    FIRST_SHOWN,
    EDITED,
  );

  inPage(
    'still shows the data after a reset of its form',
    async (source, first, firstShown) => {
      mount(list(signal([first]), template(source)), host);
      $('form').reset();
      await sleep(20);
      expect(shown()).toEqual(firstShown);
    },
    CONTROLS,
    FIRST,
    FIRST_SHOWN,
  );
});

describe('typing', () => {
  const caret = () => run(() => [document.activeElement.value, document.activeElement.selectionStart]);

  test('keeps the caret, and "1." on its way to a number', async () => {
    await run(() => {
      globalThis.rows = signal([{ name: 'ad', qty: null }]);
      mount(list(rows, template('<p><input $bind="{name}"><input type="number" $bind="{qty}"></p>')), host);
      $('input').focus();
      $('input').setSelectionRange(1, 1);
    });
    await tab.page.keyboard.type('bc');
    expect(await caret()).toEqual(['abcd', 3]);
    await tab.press('Tab');
    await tab.page.keyboard.type('-1.05');
    expect(await run(() => rows.value)).toEqual([{ name: 'abcd', qty: -1.05 }]);
  });

  test.each(['onEdit', 'an effect'])('shows what %s makes of it, with the caret where it was', async (way) => {
    await run((way) => {
      const digits = (text) => text.replace(/\D/g, '');
      const [rows, code] = [signal([{ code: '14' }]), signal('14')];
      effect(() => void (code.value = digits(code.value)));
      const onEdit = (_, changes) => (rows.value = [{ code: digits(changes.code) }]);
      mount(
        way === 'onEdit' ? list(rows, template('<input $bind="{code}">'), { onEdit }) : html`<input $bind=${code}>`,
        host,
      );
      $('input').focus();
      $('input').setSelectionRange(1, 1);
    }, way);
    await tab.page.keyboard.type('2b3');
    expect(await caret()).toEqual(['1234', 3]);
  });

  test.each([
    ['a key', 'id', 'list'],
    ['no key', undefined, 'list'],
    ['the edited field as its key', 'name', 'list'],
    ['no key, far in a window', undefined, 'windowed'],
  ])('goes on in a row that moves in a filtered, sorted list with %s', async (_, key, kind) => {
    await run(
      (key, kind) => {
        globalThis.rows = signal(range(300, (id) => ({ id, name: `m${1000 + id}`, kind: id % 3 })));
        const sorted = () => rows.value.filter((row) => row.kind).sort((a, b) => (a.name < b.name ? -1 : 1));
        const onEdit = (row, changes) =>
          (rows.value = rows.value.map((each) => (each === row ? { ...row, ...changes } : each)));
        mount(
          globalThis[kind](sorted, template('<p><input $bind="{name}"></p>'), { key: key ?? undefined, onEdit }),
          host,
        );
        globalThis.input = $$('input')[1];
        input.focus();
        input.setSelectionRange(0, 0);
      },
      key,
      kind,
    );
    await tab.page.keyboard.type('zy');
    expect(await caret()).toEqual(['zym1002', 2]);
    expect(await run(() => [$$('input').at(-1) === input, getRecord(input).id, rows.value[2].name])).toEqual([
      true,
      2,
      'zym1002',
    ]);
  });
});

describe('what an edit changes', () => {
  inPage('a nested field, an item of a loop and a missing level are copied, and the rest is shared', () => {
    const first = {
      address: { city: 'A', zip: 1 },
      lines: [{ qty: 1 }, { qty: 2 }],
      tags: ['t'],
      owner: { name: 'o' },
      memo: null,
      title: '',
    };
    const row = template(`<p><input $bind="{address.city}"><input $bind="{memo.text}">
      <tpl for="lines"><input type="number" $bind="{qty}"></tpl><tpl for="tags"><input $bind="{.}"></tpl>
      <tpl for="owner"><input $bind="{name}"><input $bind="{parent.title}"></tpl></p>`);
    const edits = [];
    mount(list([first], row, { onEdit: (_, changes) => edits.push(changes) }), host);
    for (const input of $$('input')) type(input, '5');
    expect(edits).toEqual([
      { address: { city: '5', zip: 1 } },
      { memo: { text: '5' } },
      { lines: [{ qty: 5 }, { qty: 2 }] },
      { lines: [{ qty: 1 }, { qty: 5 }] },
      { tags: ['5'] },
      { owner: { name: '5' } },
      { title: '5' },
    ]);
    expect(edits[2].lines[1]).toBe(first.lines[1]);
  });

  inPage('rows may be strings, equal ones too, or signals', () => {
    const [words, one] = [signal(['a', 'a', 'a']), signal({ name: 'a' })];
    mount([list(words, template('<input $bind="{.}">')), list([one], template('<input $bind="{name}">'))], host);
    const inputs = $$('input');
    type(inputs[1], 'b');
    type(inputs[3], 'c');
    expect([words.value, one.value, shown()]).toEqual([['a', 'b', 'a'], { name: 'c' }, ['a', 'b', 'a', 'c']]);
    expect($$('input')[1]).toBe(inputs[1]);
  });

  inPage('the data is written before a handler hears the event, and only the nearest list hears it', () => {
    const [outer, inner, log] = [signal([{ name: 'o' }]), signal([{ name: 'i' }]), []];
    const lines = list(inner, template('<input $bind="{name}">'));
    const row = template('<p><input $bind="{name}">{.:this.lines}</p>', { lines: () => lines });
    mount({ on: { 'input input': (_, el) => log.push(getRecord(el).name) }, children: list(outer, row) }, host);
    type($$('input')[1], 'x');
    expect([outer.value, inner.value, log]).toEqual([[{ name: 'o' }], [{ name: 'x' }], ['x']]);
  });

  inPage('a mark is reported like a field, and an edit that is applied later keeps the row', async () => {
    const [rows, picked] = [signal([{ id: 1, name: 'a' }]), signal(null)];
    async function onEdit(row, changes) {
      await null;
      if ('picked' in changes) picked.value = changes.picked ? row : null;
      else rows.value = [{ ...row, ...changes }];
    }
    const row = template('<input $bind="{name}"><input type="checkbox" $bind="{picked}">');
    mount(list(rows, row, { marks: { picked }, onEdit }), host);
    const inputs = $$('input');
    type(inputs[0], 'b');
    await sleep(0);
    inputs[1].click();
    await sleep(0);
    expect([shown(), inputs[0].isConnected]).toEqual([['b', true], true]);
  });

  inPage('a row that its edit filters out hands its nodes to no other', () => {
    const rows = signal(range(3, (id) => ({ id, name: `n${id}`, done: false })));
    const onEdit = (row, changes) => (rows.value = rows.value.with(row.id, { ...row, ...changes }));
    const firstTwo = () => rows.value.filter((row) => !row.done).slice(0, 2);
    mount(list(firstTwo, template('<input type="checkbox" $bind="{done}">'), { onEdit }), host);
    const box = $('input');
    box.click();
    expect([box.isConnected, shown()]).toEqual([false, [false, false]]);
  });

  inPage('an edit with nowhere to go is an error, and the control shows the data', () => {
    const row = template('<input $bind="{name}">');
    const data = [{ name: 'a' }];
    const fail = () => {
      throw new Error('no');
    };
    for (const rows of [data, () => data, computed(() => data)]) {
      mount(list(rows, row), host);
      type($('input'), 'b');
      expect([takeErrors(), shown()]).toEqual([[expect.stringMatching(/"name" cannot be written/)], ['a']]);
    }
    mount(list(data, row, { onEdit: fail }), host);
    type($('input'), 'b');
    expect([takeErrors().length, shown()]).toEqual([1, ['a']]);
    mount(row.render(data[0]), host);
    expect(takeErrors()).toEqual([expect.stringMatching(/a signal for \$bind/)]);
  });
});

inPage('in html, another signal makes another control', () => {
  const [a, b] = [signal('a'), signal('b')];
  const bound = signal(a);
  mount(() => html`<p><input $bind=${bound.value}></p>`, host);
  const [paragraph, input] = [$('p'), $('input')];
  bound.value = b;
  type($('input'), 'c');
  expect([a.value, b.value, input.isConnected, paragraph.isConnected]).toEqual(['a', 'c', false, true]);
});

inPage('10,000 editable rows have the listeners and effects of one', () => {
  const listeners = trackListeners();
  // Counts the calls of all the methods of signals-core's effects.
  const startsOf = () => {
    let prototype;
    signalsCore.effect(function () {
      prototype = Object.getPrototypeOf(this);
    })();
    const counter = { count: 0 };
    for (const [name, method] of Object.entries(prototype)) {
      prototype[name] = function (...values) {
        counter.count++;
        return method.apply(this, values);
      };
    }
    return counter;
  };
  const starts = startsOf();
  const costs = [1, 10_000].map((length) => {
    starts.count = 0;
    const rows = signal(range(length, (id) => ({ id, qty: 1 })));
    const unmount = mount(
      { hidden: true, children: list(rows, template('<p><input type="number" $bind="{qty}"></p>')) },
      host,
    );
    const cost = [listeners.length, starts.count];
    expect(mutationsOf(() => type($$('input').at(-1), '3'))).toEqual([]);
    expect(rows.value.at(-1).qty).toBe(3);
    unmount();
    return cost;
  });
  expect(costs[0][1]).toBeGreaterThan(0);
  expect([costs[1], listeners]).toEqual([costs[0], []]);
});
