import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press } = tab;

const type = (text) => tab.page.keyboard.type(text);

test.each(['bind', 'spec', 'template'])('typing mid-text keeps the caret (%s)', async (kind) => {
  await run((how) => {
    globalThis.text = signal('ad');
    const on = { input: (e) => (text.value = e.target.value) };
    const views = {
      bind: () => ({ tag: 'input', title: text.value, bind: text }),
      spec: () => ({ tag: 'input', value: text.value, on }),
      template: { on, children: template('<input value="{text}">').render({ text }) },
    };
    mount(views[how], host);
    $('input').focus();
    $('input').setSelectionRange(1, 1);
  }, kind);
  await type('bc');
  expect(await run(() => [text.value, $('input').value, $('input').selectionStart])).toEqual(['abcd', 'abcd', 3]);
});

test('a number input gives numbers or null, and takes what is on its way to being one', async () => {
  await run(() => {
    globalThis.amount = signal(null);
    globalThis.seen = [];
    effect(() => void seen.push(amount.value));
    mount(
      [
        { tag: 'input', type: 'number', step: 'any', bind: amount },
        { tag: 'input', type: 'range', min: -9, bind: signal(-4) },
      ],
      host,
    );
    $('input').focus();
  });
  await type('-1.05');
  expect(await run(() => [seen.filter((each) => each !== null), $('input').value, $$('input')[1].value])).toEqual([
    [-1, -1.05],
    '-1.05',
    '-4',
  ]);
  await press(...Array(5).fill('Backspace'));
  expect(await run(() => amount.value)).toBeNull();
});

test('checkboxes, radios and selects keep the type of their values', async () => {
  await run(() => {
    globalThis.pear = { name: 'pear' };
    globalThis.state = {
      flag: signal(false),
      tags: signal([2]),
      size: signal(1),
      fruit: signal(null),
      many: signal([]),
      id: signal(1),
    };
    const fruits = [null, { name: 'apple' }, pear].map((value) => ({
      tag: 'option',
      value,
      text: value?.name ?? 'none',
    }));
    const numbers = list([1, 2, 3], template('<option value="{.}">{.}</option>'));
    mount(
      [
        { tag: 'input', id: 'flag', type: 'checkbox', bind: state.flag },
        [1, 2].map((value) => ({ tag: 'input', id: `tag${value}`, type: 'checkbox', value, bind: state.tags })),
        [1, 2].map((value) => ({
          tag: 'input',
          id: `size${value}`,
          type: 'radio',
          name: 'size',
          value,
          bind: state.size,
        })),
        { tag: 'select', id: 'fruit', bind: state.fruit, children: fruits },
        { tag: 'select', id: 'many', multiple: true, bind: state.many, children: numbers },
        { tag: 'select', id: 'id', bind: state.id, children: numbers },
      ],
      host,
    );
    expect([$('#tag2').checked, $('#size1').checked, $('#fruit').selectedIndex]).toEqual([true, true, 0]);
  });
  for (const id of ['flag', 'tag1', 'tag2', 'size2']) await tab.page.click(`#${id}`);
  await tab.page.select('#many', '1', '3');
  await tab.page.select('#id', '2');
  await tab.page.focus('#fruit');
  await press('ArrowDown', 'ArrowDown');
  await run(() => {
    expect(Object.values(state).map(({ value }) => value)).toEqual([true, [1], 2, pear, [1, 3], 2]);
    expect(state.fruit.value).toBe(pear);
    for (const [name, value] of Object.entries({ flag: false, tags: [2], size: 1, fruit: null, many: [2], id: 3 }))
      state[name].value = value;
    expect($$(':checked').map((el) => el.id || el.text)).toEqual(['tag2', 'size1', 'none', '2', '3']);
  });
});

test.each(['spec', 'template'])('a control that the user has changed still follows later state (%s)', async (kind) => {
  await run((how) => {
    globalThis.pick = signal('a');
    const options = ['a', 'b', 'c'];
    const view = template(
      `<input type="checkbox" id="box" checked="{isC}"><textarea>{pick}</textarea>
      <select value="{pick}"><tpl for="options"><option>{.}</option></tpl></select>
      <tpl for="options"><input type="radio" name="r" id="{.}" checked="{.:this.isPick}"></tpl>`,
      { isPick: (each) => each === pick.value },
    );
    const spec = () => [
      { tag: 'input', type: 'checkbox', id: 'box', checked: pick.value === 'c' },
      { tag: 'textarea', text: pick.value },
      { tag: 'select', value: pick.value, children: options.map((text) => ({ tag: 'option', text })) },
      options.map((id) => ({ tag: 'input', type: 'radio', name: 'r', id, checked: pick.value === id })),
    ];
    mount(how === 'spec' ? spec : view.render({ pick, options, isC: () => pick.value === 'c' }), host);
  }, kind);
  for (const selector of ['#box', '#box', '#b']) await tab.page.click(selector);
  await tab.page.type('textarea', 'typed');
  await tab.page.select('select', 'b');
  await run(() => {
    pick.value = 'c';
    expect([$('textarea').value, $('select').value, $$('input:checked').map(({ id }) => id)]).toEqual([
      'c',
      'c',
      ['box', 'c'],
    ]);
  });
});

tab.inPage('a select shows its value when its options arrive later, or change', () => {
  const rows = signal([]);
  const options = list(rows, template('<option value="{.}">{.}</option>'));
  mount(
    [
      { tag: 'select', bind: signal(2), children: options },
      { tag: 'select', value: 2, children: () => rows.value.map((value) => ({ tag: 'option', value })) },
      template('<select value="{value}">{options}</select>').render({ value: 2, options }),
    ],
    host,
  );
  for (const [next, expected] of [
    [[1, 2, 3], '2'],
    [[2, 3], '2'],
    [[3], ''],
    [[4, 3, 2], '2'],
  ]) {
    rows.value = next;
    expect($$('select').map(({ value }) => value)).toEqual([expected, expected, expected]);
  }
});

test('an update that does not concern a control leaves its text and its scroll position', async () => {
  await run(() => {
    globalThis.tick = signal(0);
    const view = template('<p title="{n}"><textarea rows="1">{start}</textarea></p>');
    mount(
      [
        () => ({ title: tick.value, children: { tag: 'textarea', rows: 1, value: '' } }),
        () => view.render({ n: tick.value, start: '' }),
      ],
      host,
    );
  });
  for (const selector of ['div > textarea', 'p > textarea']) await tab.page.type(selector, 'a\nb\nc\nd');
  await run(() => {
    for (const el of $$('textarea')) el.scrollTop = 20;
    tick.value++;
    expect($$('textarea').map((el) => [el.value, el.scrollTop])).toEqual(Array(2).fill(['a\nb\nc\nd', 20]));
  });
});

test.each(['spec', 'template'])('removing a focused input whose handlers write state is safe (%s)', async (kind) => {
  await run((how) => {
    globalThis.rows = signal(['a', 'b', 'c']);
    globalThis.saves = signal(0);
    const save = () => {
      saves.value++;
      rows.value = rows.value.filter((row) => row !== 'b');
    };
    const view = how === 'spec' ? (id) => ({ tag: 'input', id }) : template('<input id="{.}">');
    const on = {
      'blur input': save,
      'change input': save,
      keydown: { keys: ['Escape'], handler: () => (rows.value = rows.value.slice(1)) },
    };
    mount({ on, children: [list(rows, view), saves] }, host);
    $('input').focus();
  }, kind);
  await press('x', 'Escape');
  await run(() => {
    expect(rows.value).not.toContain('a');
    expect([$$('input').map(({ id }) => id), host.textContent]).toEqual([rows.value, `${saves.value}`]);
  });
});

tab.inPage('bind takes only a signal', () => {
  expect(() => mount({ tag: 'input', bind: 'text' }, host)).toThrow('a signal for bind');
});
