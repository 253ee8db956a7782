// When a bound control writes, what it writes, and who hears of it.
import { isDevelopment, useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press, inPage } = tab;

const type = (text) => tab.page.keyboard.type(text);
const click = (selector) => tab.page.click(selector);
async function enter(selector, text) {
  await run((each) => [$(each).focus(), $(each).select?.()] && null, selector);
  await type(text);
}

beforeEach(() =>
  run(() => {
    globalThis.log = [];
    globalThis.put = (rows, row, changes) =>
      (rows.value = rows.value.map((each) => (each.id === row.id ? { ...each, ...changes } : each)));
  }),
);

describe.each(['bind', 'bind.lazy'])('after the app has shown another record, with %s', (key) => {
  test.each([
    ['none', null],
    ['one with a number', { name: 7 }],
    ['one that lacks the field', {}],
  ])('leaving the control writes nothing: %s', async (_, next) => {
    await run(
      (key, next) => {
        globalThis.draft = signal({ name: 'a' });
        const on = { keydown: { keys: ['Escape'], handler: () => (draft.value = next) } };
        mount([{ tag: 'input', [key]: field(draft, 'name'), on }, { tag: 'button' }], host);
      },
      key,
      next,
    );
    await enter('input', 'x');
    await press('Escape', 'Tab');
    expect(await run(() => [draft.value, $('input').value])).toEqual([next, `${next?.name ?? ''}`]);
  });
});

inPage('an event with no change writes nothing, whatever the control shows', () => {
  const state = signal({ text: 7, none: null, flag: 1, choice: 'gone', many: null, amount: '5' });
  const rows = signal([state.value]);
  const source = `<input $bind="{text}"><textarea $bind="{none}"></textarea><input type="checkbox" $bind="{flag}">
    <select $bind="{choice}"><option>a</select><select multiple $bind="{many}"><option>a</select>
    <input type="number" $bind="{amount}"><p contenteditable $bind="{text}"></p>`;
  const fields = Object.fromEntries(Object.keys(state.value).map((key) => [key, field(state, key)]));
  const first = state.value;
  mount([template(source).render(fields), list(rows, template(source))], host);
  for (const el of host.children) for (const name of ['input', 'change', 'focusOut']) dom.fireEvent[name](el);
  expect([state.value === first, rows.value[0] === first]).toEqual([true, true]);
});

inPage('a reset takes a field back to what was last loaded, and not to what was typed beside it', async () => {
  const { data, reload } = resource(async () => ({ name: 'Ada', address: { city: 'London' } }));
  const [name, city] = [field(data, 'name'), field(data, 'address', 'city')];
  mount(html`<form><input $bind=${name}><input $bind.lazy=${city}><p contenteditable $bind=${name}></p></form>`, host);
  await reload();
  const afterReset = () => {
    for (const input of $$('input')) dom.fireEvent.change(input, { target: { value: 'typed' } });
    dom.fireEvent.input($$('input')[1], { target: { value: 'not committed' } });
    $('form').reset();
    expect([...$$('input').map(({ value }) => value), $('p').textContent]).toEqual([
      name.value,
      city.value,
      name.value,
    ]);
    return data.value;
  };
  expect(afterReset()).toEqual({ name: 'Ada', address: { city: 'London' } });
  field(data, 'address').value = { city: 'Paris' };
  expect(afterReset()).toEqual({ name: 'Ada', address: { city: 'Paris' } });
  name.value = 'Grace';
  const edited = data.value;
  data.value = null;
  data.value = edited;
  expect(afterReset().name).toBe('Grace');
  name.value = 'Saved';
  data.value = { ...data.value };
  expect(afterReset().name).toBe('Saved');
});

describe.each(['click', 'input'])('a form that renders again at each %s keeps a tick', (event) => {
  test.each(['flag', 'new value', 'group', 'radio', 'row', 'group in a row'])('%s', async (kind) => {
    await run(
      (event, kind) => {
        globalThis.state = signal({ tags: [], rows: [{ id: 1, tags: [] }] });
        const rows = (source) => list(field(state, 'rows'), template(source), { key: 'id' });
        const control = {
          flag: () => html`<input type="checkbox" $bind=${field(state, 'on')}>`,
          'new value': () => html`<input type="checkbox" value=${{}} $bind=${field(state, 'on')}>`,
          group: () => html`<input type="checkbox" value="a" $bind=${field(state, 'tags')}>`,
          radio: () => html`<input type="radio" name="n" value="a" $bind=${field(state, 'choice')}>`,
          row: () => rows('<input type="checkbox" $bind="{on}">'),
          'group in a row': () => rows('<input type="checkbox" value="a" $bind="{tags}">'),
        }[kind];
        const again = () => (state.value = { on: false, choice: null, ...structuredClone(state.value) });
        const [onClick, onInput] = ['click', 'input'].map((each) => each === event && again);
        mount(
          () => html`<form @click=${onClick} @input=${onInput}>${JSON.stringify(state.value)} ${control()}</form>`,
          host,
        );
      },
      event,
      kind,
    );
    await click('input');
    expect(await run(() => [$('input').checked, JSON.stringify(state.value)])).toEqual([
      true,
      expect.stringMatching(/true|"a"/),
    ]);
  });
});

describe('a handler hears an edit once, after it is written and with its row', () => {
  const CONTROLS = {
    checkbox: ['<input type="checkbox" $bind="{gone}">', () => click('input'), true],
    text: ['<input $bind="{gone}">', () => enter('input', 'x'), 'x'],
    'lazy text': ['<input $bind.lazy="{gone}">', () => enter('input', 'x').then(() => press('Enter')), 'x'],
    select: [
      '<select $bind="{gone}"><option value="">no<option>x</select>',
      () => tab.page.focus('select').then(() => press('x')),
      'x',
    ],
  };
  describe.each(['row', 'animated row', 'control', 'list'])('if it removes its %s', (what) => {
    test.each(Object.keys(CONTROLS))('%s', async (kind) => {
      const [control, edit, gone] = CONTROLS[kind];
      await run(
        (control, what) => {
          const rows = signal([{ id: 1, gone: '' }]);
          const note = (name) => withRow((row) => log.push([name, row.gone, rows.value[0].gone]));
          const shown = () => rows.value.filter((row) => !row.gone || !what.endsWith('row'));
          const row = template(`<li><tpl if="!gone">${control}</tpl></li>`);
          const view = list(shown, row, { key: 'id', onEdit: (row, changes) => put(rows, row, changes) });
          const on = {
            'change li > *': { capture: true, handler: note('capture') },
            'change ul :is(input, select)': note('control'),
            'change li': { debounce: 1, handler: note('later') },
            'input li': note('input'),
          };
          const children = what === 'list' ? () => !rows.value[0].gone && view : view;
          mount({ on, children: { tag: 'ul', ref: what === 'animated row' && animated(), children } }, host);
        },
        control,
        what,
      );
      await edit();
      const typed = kind === 'lazy text' ? '' : gone;
      expect(await run(() => sleep(40).then(() => log))).toEqual([
        ['input', typed, typed],
        ...['capture', 'control', 'later'].map((name) => [name, gone, gone]),
      ]);
    });
  });

  test('on a control that is bound to a signal, and above it while capturing', async () => {
    await run(() => {
      const isDone = signal(false);
      const note = (name) => (e) => log.push([name, e.target.checked, isDone.value]);
      const box = html`<input type="checkbox" $bind=${isDone} @input=${note('input')} @change=${note('change')}>`;
      mount({ on: { input: { capture: true, handler: note('above') } }, children: () => !isDone.value && box }, host);
    });
    await click('input');
    expect(await run(() => log)).toEqual(['above', 'input', 'change'].map((name) => [name, true, true]));
  });
});

describe('a lazy binding', () => {
  beforeEach(() =>
    run(() => {
      globalThis.rows = signal([{ id: 1, qty: 2 }]);
      globalThis.editing = signal(1);
      const onEdit = (row, changes) => log.push(changes.qty) && changes.qty && put(rows, row, changes);
      const row = template('<p><tpl if="editing"><input type="number" $bind.lazy="{qty}"></tpl><button></button></p>');
      const on = { keydown: { keys: ['Escape'], handler: () => (editing.value = null) } };
      mount({ on, children: list(rows, row, { key: 'id', marks: { editing }, onEdit }) }, host);
      globalThis.look = () => [rows.value[0].qty, $('input')?.value ?? null, log];
      $('input').focus();
    }),
  );

  test('takes the edit when it is committed, and shows the data if that is refused', async () => {
    await press('End', 'Backspace', '5');
    expect(await run(() => look())).toEqual([2, '5', []]);
    await press('Enter', 'Backspace', 'Tab');
    expect(await run(() => look())).toEqual([5, '5', [5, null]]);
  });

  test("is the user's until then, and catches up if the user changes nothing", async () => {
    await press('End', '5');
    await run(() => void put(rows, { id: 1 }, { qty: 9 }));
    expect(await run(() => look())).toEqual([9, '25', []]);
    await press('Backspace', 'Tab');
    expect(await run(() => look())).toEqual([9, '9', []]);
  });

  test('is not committed by its removal', async () => {
    await press('5', 'Escape');
    expect(await run(() => look())).toEqual([2, null, []]);
  });

  test('of a field outlasts a write to the same record, and shows in a string', async () => {
    await run(() => {
      globalThis.draft = signal({ id: 1, name: 'a' });
      const views = [
        { tag: 'input', 'bind.lazy': field(draft, 'name') },
        html`<input $bind.lazy=${field(draft, 'name')}>`,
      ];
      expect(renderToString(views)).toBe('<input value="a"/><input value="a">');
      mount(views, host);
    });
    await enter('input', 'bc');
    await run(() => void (draft.value = { ...draft.value, savedAt: 1 }));
    expect(await run(() => $$('input').map(({ value }) => value))).toEqual(['bc', 'a']);
    await press('Tab');
    expect(await run(() => [draft.value.name, $$('input')[1].value])).toEqual(['bc', 'bc']);
  });
});

describe('an onEdit that gives a promise', () => {
  const show = (source, first, key = 'id') =>
    run(
      (source, first, key) => {
        globalThis.rows = signal([{ id: 1, ...first }]);
        globalThis.answers = [];
        globalThis.atOnce = () => {};
        function onEdit(row, changes) {
          atOnce(row, changes);
          return new Promise((resolve, reject) =>
            answers.push({ accept: (made = changes) => resolve(put(rows, row, made)), refuse: resolve, reject }),
          );
        }
        const view = list(rows, template(source), { key: key ?? undefined, onEdit });
        mount(
          boundary(view, (error) => error.message),
          host,
        );
        globalThis.answer = (how, ...values) => [answers.shift()[how](...values), sleep(0)][1];
      },
      source,
      first,
      key,
    );
  const shown = () => run(() => $$('input').map((el) => (el.type === 'text' ? el.value : el.checked)));

  test.each(['id', null])(
    'leaves what was typed until all have settled and the user commits (key: %s)',
    async (key) => {
      await show('<input $bind="{name}">', { name: '' }, key);
      await enter('input', 'he');
      for (const letter of 'llo') {
        await run(() => answer('accept'));
        await type(letter);
      }
      await run(() => answer('accept'));
      expect([await shown(), await run(() => rows.value[0].name)]).toEqual([['hello'], 'hell']);
      await run(() => answer('accept', { name: 'Hello' }));
      expect(await shown()).toEqual(['hello']);
      await press('Enter');
      expect([await shown(), await run(() => document.activeElement.selectionStart)]).toEqual([['Hello'], 5]);
      await type('!');
      await press('Enter');
      await run(() => answer('refuse'));
      expect(await shown()).toEqual(['Hello']);
    },
  );

  test('shows at once what it writes before it returns, and a rejection goes to the boundary', async () => {
    await show('<input $bind="{name}">', { name: '' });
    await run(() => void (atOnce = (row, { name }) => put(rows, row, { name: name.toUpperCase() })));
    await enter('input', 'ab');
    expect(await shown()).toEqual(['AB']);
    await run(() => answer('reject', new Error('Not saved')));
    expect(await run(() => host.textContent)).toBe('Not saved');
  });

  test('leaves what is typed in a lazy control while an earlier edit is on its way', async () => {
    await show('<input $bind.lazy="{name}">', { name: '' });
    await enter('input', 'a');
    await press('Enter', 'b');
    await run(() => answer('accept'));
    await press('Enter');
    await run(() => answer('accept'));
    expect([await shown(), await run(() => rows.value[0].name)]).toEqual([['ab'], 'ab']);
  });

  test('builds each edit on those that are still on their way', async () => {
    const boxes = ['a', 'b'].map((value) => `<input id="${value}" type="checkbox" value="${value}" $bind="{tags}">`);
    const radios = ['s', 'm'].map(
      (value) => `<input id="${value}" type="radio" name="n" value="${value}" $bind="{size}">`,
    );
    const texts = ['x', 'y'].map((name) => `<input id="${name}" $bind="{at.${name}}">`);
    await show([...boxes, ...radios, ...texts].join(''), { tags: [], size: 's', at: { x: '', y: '' } });
    for (const id of 'abms') await click(`#${id}`);
    await enter('#x', '1');
    await enter('#y', '2');
    for (let count = 0; count < 6; count++) {
      await run(() => answer('accept'));
      expect(await shown()).toEqual([true, true, true, false, '1', '2']);
    }
    expect(await run(() => rows.value)).toEqual([{ id: 1, tags: ['a', 'b'], size: 's', at: { x: '1', y: '2' } }]);
  });
});

inPage('checkboxes with different values on one binding are a group, even while it holds null', () => {
  const box = (value, name) => `<input type="checkbox" value="${value}" $bind="{${name}}">`;
  const source = `<p>${box('red', 'colors')}${box('blue', 'colors')}${box('yes', 'alone')}${box('y', 'twice').repeat(2)}</p>`;
  const ways = [
    (rows) => list(rows, template(source), { key: 'id' }),
    (rows) =>
      rows.value.map((_, at) =>
        template(source).render(
          Object.fromEntries(['colors', 'alone', 'twice'].map((key) => [key, field(rows, at, key)])),
        ),
      ),
  ];
  for (const way of ways) {
    const rows = signal([{ id: 1, colors: null, alone: null, twice: null }, { id: 2 }]);
    mount(way(rows), host);
    for (const index of [0, 2, 3, 6, 5]) $$('input')[index].click();
    expect(rows.value).toEqual([
      { id: 1, colors: ['red'], alone: true, twice: true },
      { id: 2, colors: ['blue', 'red'] },
    ]);
  }
});

describe('an editable element', () => {
  test.each(['row', 'lazy row', 'spec', 'html'])('binds its text (%s)', async (kind) => {
    await run((kind) => {
      globalThis.rows = signal([{ id: 1, name: '<b' }]);
      const name = field(rows, 0, 'name');
      const row = (directive) =>
        list(rows, template(`<div contenteditable ${directive}="{name}"></div>`), { key: 'id' });
      const view = {
        row: row('$bind'),
        'lazy row': row('$bind.lazy'),
        spec: { contenteditable: true, bind: name },
        html: html`<div contenteditable="true" $bind=${name}></div>`,
      }[kind];
      expect(renderToString(view)).toMatch(/^<div contenteditable(="true")?>&lt;b<\/div>$/);
      mount([view, { tag: 'button' }], host);
      host.firstChild.focus();
    }, kind);
    await press('End', 'ArrowLeft', 'x', 'Space', 'y', 'End', 'Space');
    expect(await run(() => rows.value[0].name)).toBe(kind === 'lazy row' ? '<b' : '<x yb ');
    await press('z', 'Enter', 'Enter', 'w', 'Tab');
    expect(await run(() => rows.value[0].name)).toBe('<x yb z\n\nw');
    await run(() => void put(rows, { id: 1 }, { name: 'set' }));
    expect(await run(() => host.firstChild.innerHTML)).toBe('set');
  });

  inPage(
    'that is not one has nothing to bind, and development says so',
    (isDevelopment) => {
      mount({ tag: 'td', bind: signal('') }, host);
      expect(warnings).toEqual(isDevelopment ? [expect.stringMatching(/<td>.*contenteditable/)] : []);
    },
    isDevelopment,
  );
});

describe('autofocus', () => {
  beforeEach(() =>
    run(() => {
      globalThis.editing = signal(null);
      const editor = (id) => ({ tag: 'input', id: `e${id}`, autofocus: true });
      const [inTemplate, inString] = [
        '<input autofocus id="e{.}">',
        '<b></tpl><tpl if="editing"><input autofocus id="e{.}"></b>',
      ].map((markup) => template(`<p><tpl if="editing">${markup}</tpl></p>`));
      globalThis.views = [
        list([1, 2], inTemplate, { marks: { editing } }),
        list([1, 2], inString, { marks: { editing } }),
        [1, 2].map((id) => () => editing.value === id && editor(id)),
        [1, 2].map((id) => () => editing.value === id && html`<input id="e${id}" autofocus=${true}>`),
        list(() => (editing.value ? [editing.value] : []), editor),
      ];
    }),
  );

  inPage('takes the focus each time that an update shows it', async () => {
    for (const view of views) {
      mount([{ tag: 'button' }, view], host);
      for (const id of [1, null, 1, 2, 1, null]) {
        editing.value = id;
        await null;
        if (id) expect(document.activeElement.id).toBe(`e${id}`);
        else $('button').focus();
      }
    }
  });

  inPage('leaves it with a user who is typing elsewhere', async () => {
    for (const view of views) {
      for (const other of [{ tag: 'input' }, { tag: 'textarea' }, { contenteditable: true }]) {
        mount([other, view], host);
        host.firstChild.focus();
        editing.value = 1;
        await null;
        expect(document.activeElement).toBe(host.firstChild);
        editing.value = null;
      }
    }
  });
});
