// What the user does before the script runs.
import { useBrowser } from '../support/browser.js';
import { hydrationKit } from '../support/hydration-kit.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() => tab.run(hydrationKit));

test('text, caret and ticks stay, and reach the data and the handlers', async () => {
  await tab.run(() => {
    globalThis.heard = [];
    globalThis.rows = signal(['Tea', 'Jam', 'Rye'].map((name, id) => ({ id, name, done: false })));
    globalThis.note = signal('ad');
    const row = template('<li>{name} <input type="checkbox" id="box{id}" $bind="{done}"></li>');
    globalThis.page = () => ({
      on: {
        'input input': (e, el) => heard.push(`${e.type} ${el.id}`),
        'change input': (e, el) => heard.push(`${e.type} ${el.id}`),
      },
      children: [{ tag: 'input', id: 'note', bind: note }, list(rows, row, { key: 'id' })],
    });
    serve(page());
  });
  await tab.page.click('#box0');
  await tab.page.click('#box2');
  await tab.run(() => $('#note').focus() ?? $('#note').setSelectionRange(1, 1));
  await tab.page.keyboard.type('b');
  await tab.run(() => {
    const untouched = rows.value[1];
    expect([mutationsOf(() => hydrate(page(), host)), warnings]).toEqual([[], []]);
    expect([note.value, rows.value.map(({ done }) => done)]).toEqual(['abd', [true, false, true]]);
    expect(rows.value[1]).toBe(untouched);
    expect(heard).toEqual(['input box0', 'change box0', 'input box2', 'change box2', 'input note']);
  });
  await tab.page.keyboard.type('c');
  await tab.press('Tab');
  expect(await tab.run(() => [note.value, $('#note').value, heard.at(-1)])).toEqual(['abcd', 'abcd', 'change note']);
});

test('a lazy edit that is still being typed is written when the user leaves it', async () => {
  await tab.run(() => {
    globalThis.word = signal('');
    globalThis.page = () => html`<input $bind.lazy=${word}><button></button>`;
    serve(page());
  });
  await tab.page.type('input', 'ab');
  expect(await tab.run(() => hydrate(page(), host) && [word.value, $('input').value])).toEqual(['', 'ab']);
  await tab.press('Tab');
  expect(await tab.run(() => word.value)).toBe('ab');
});

inPage('every kind of control keeps its edit, and one that was not touched writes nothing', () => {
  for (const isTouched of [true, false]) {
    const first = { text: 'a', one: 2, many: [1], radio: 'a', boxes: ['a'], level: null, count: 1.5, none: null };
    const data = signal(first);
    const bound = (tag, name, more) => ({ tag, name, bind: field(data, name), ...more });
    const children = [1, 2, 3].map((value) => ({ tag: 'option', value, text: value }));
    const page = () => [
      bound('textarea', 'text'),
      bound('select', 'one', { children }),
      bound('select', 'many', { children, multiple: true }),
      bound('select', 'none', { children }),
      ['a', 'b'].map((value) => bound('input', 'radio', { type: 'radio', value })),
      ['a', 'b', 'c'].map((value) => bound('input', 'boxes', { type: 'checkbox', value })),
      bound('input', 'level', { type: 'range' }),
      bound('input', 'count', { type: 'number' }),
      { tag: 'input', name: 'free', value: 'one way' },
      { tag: 'details', children: { tag: 'summary' } },
      { id: 'scroller', style: 'height: 9px; overflow: auto', children: { style: 'height: 99px' } },
    ];
    serve(page());
    if (isTouched) {
      $('textarea').value = 'b';
      $('[name=one]').value = '3';
      $('[name=many]').options[2].selected = true;
      for (const el of $$('[value=b], [value=c], [type=checkbox][value=a]')) el.click();
      $('[name=count]').value = '7';
      $('[name=free]').value = 'typed';
      $('details').open = true;
      $('#scroller').scrollTop = 20;
    }
    const unmount = hydrate(page(), host);
    if (isTouched) {
      expect(data.value).toEqual({
        ...first,
        text: 'b',
        one: 3,
        many: [1, 3],
        radio: 'b',
        boxes: ['b', 'c'],
        count: 7,
      });
      expect([$('[name=free]').value, $('details').open, $('#scroller').scrollTop]).toEqual(['typed', true, 20]);
      expect($$('input:checked').map(({ value }) => value)).toEqual(['b', 'b', 'c']);
    } else expect(data.value).toBe(first);
    expect(warnings).toEqual([]);
    unmount();
  }
});

inPage('whatever rows the server had, an edit lands in its own row or in none', () => {
  const views = {
    template: template('<p>{name} <input $bind="{note}"></p>'),
    numbered: (row, index) => html`<p><b>${index}</b> ${() => row.name} <input $bind=${row.note}></p>`,
    fragments: (row) => ({ tag: 'p', children: [() => row.name, { tag: 'input', bind: row.note }] }),
    onlyControls: (row) => html`<p><input $bind=${signal(row.name)} readonly><input $bind=${row.note}></p>`,
    twoRoots: (row) => html`<dt>${row.name}</dt><dd><input $bind=${row.note}></dd>`,
  };
  const names = fc.shuffledSubarray([...'abcde'], { minLength: 1 });
  let keptCount = 0;
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(views)), names, names, fc.nat(), (kind, served, shown, pick) => {
      const rowsOf = (all) => all.map((name) => ({ name, note: signal('') }));
      serve(list(rowsOf(served), views[kind], { key: 'name' }));
      const edited = served[pick % served.length];
      const input = $$('input:not([readonly])')[served.indexOf(edited)];
      input.focus();
      input.value = 'typed';
      const rows = rowsOf(shown);
      const unmount = hydrate(list(rows, views[kind], { key: 'name' }), host);
      const written = rows.filter(({ note }) => note.value).map(({ name }) => name);
      expect([[], [edited]]).toContainEqual(written);
      expect($$('input:not([readonly])').map(({ value }) => value)).toEqual(rows.map(({ note }) => note.value));
      expect([undefined, edited]).toContain(getRecord(document.activeElement)?.name);
      if (kind === 'template' && `${shown.filter((name) => served.includes(name))}` === `${served}`)
        expect(written).toEqual([edited]);
      keptCount += written.length;
      unmount();
    }),
    { numRuns: 500 },
  );
  expect(keptCount).toBeGreaterThan(30);
});

inPage('an edit stays though other parts differ, and in a row that differs if that has an id', () => {
  const page = (day, rows, row, search) => [
    { children: [day, { tag: 'input', bind: search }] },
    list(rows, row, { key: 'id' }),
  ];
  const sources = [
    [template('<p>{name} {day} <input $bind="{note}"></p>'), ['typed', '']],
    [template('<p data-id="{id}">{name} {day} <input $bind="{note}"></p>'), ['typed', 'typed']],
  ];
  for (const [row, notes] of sources) {
    const rowsOn = (day) => signal(['Tea', 'Jam'].map((name, id) => ({ id, name, day: id ? day : 'Sun', note: '' })));
    serve(page('Mon', rowsOn('Mon'), row, signal('')));
    for (const input of $$('input')) input.value = 'typed';
    const [rows, search] = [rowsOn('Tue'), signal('')];
    const unmount = hydrate(page('Tue', rows, row, search), host);
    expect([search.value, rows.value.map(({ note }) => note)]).toEqual(['typed', notes]);
    unmount();
  }
});

inPage('an edit does not land in another control, or choose another option', () => {
  const data = signal({});
  const input = (name, more) => ({ tag: 'input', bind: field(data, name), ...more });
  const labelled = (name) => ({ tag: 'label', children: [name, input(name)] });
  const select = (...texts) => ({
    tag: 'select',
    bind: field(data, 'pick'),
    children: texts.map((text) => ({ tag: 'option', text })),
  });
  const cases = [
    [labelled('email'), labelled('phone'), {}],
    [input('email', { name: 'email' }), input('phone', { name: 'phone' }), {}],
    [[labelled('email')], [labelled('phone'), labelled('email')], { email: 'b' }],
    [[input('email')], [input('phone'), input('email')], {}],
    [select('a', 'b'), select('a', 'c'), {}],
  ];
  for (const [served, shown, written] of cases) {
    data.value = {};
    serve(served);
    $('input, select').value = 'b';
    const unmount = hydrate(shown, host);
    expect(data.value).toEqual(written);
    unmount();
  }
});

inPage('a tick reaches its row, though a filter that was typed above hides that', () => {
  const rows = signal(['Tea', 'Jam'].map((name) => ({ name, done: false })));
  const search = signal('');
  const shown = () => rows.value.filter(({ name }) => name.includes(search.value));
  const onEdit = (row, changes) =>
    (rows.value = rows.value.map((each) => (each === row ? { ...row, ...changes } : each)));
  const row = template('<p>{name}<input type="checkbox" $bind="{done}"></p>');
  const page = () => [{ tag: 'input', bind: search }, list(shown, row, { key: 'name', onEdit })];
  serve(page());
  $('input').value = 'Jam';
  $('p input').click();
  hydrate(page(), host);
  expect([texts('p'), rows.value[0].done]).toEqual([['Jam'], true]);
});

inPage('a note reaches its row, though another edit filters that row out', () => {
  const row = template(
    '<p><input type="checkbox" $bind="{done}"><input $bind="{name}"><input $bind.lazy="{note}"></p>',
  );
  for (const kind of ['subset', 'no key', 'onEdit', 'fields']) {
    for (const where of [({ done }) => !done, ({ name }) => name !== 'Rye']) {
      const rows = signal(['Tea', 'Jam'].map((name, id) => ({ id, name, note: '', done: false })));
      const shown = subset(rows, { where });
      const onEdit = ({ id }, changes) => (rows.value = rows.value.with(id, { ...rows.value[id], ...changes }));
      function fields(_, index) {
        const [done, name, note] = ['done', 'name', 'note'].map((key) => field(shown, index(), key));
        return html`<p><input type="checkbox" $bind=${done}><input $bind=${name}><input $bind.lazy=${note}></p>`;
      }
      const page = () =>
        kind === 'onEdit'
          ? list(() => shown.value, row, { key: 'id', onEdit })
          : list(shown, kind === 'fields' ? fields : row, { key: kind === 'no key' ? undefined : 'id' });
      serve(page());
      const [box, name, note] = $$('input');
      box.click();
      name.value = 'Rye';
      note.value = 'typed';
      const unmount = hydrate(page(), host);
      expect(rows.value, kind).toEqual([
        { id: 0, name: 'Rye', note: 'typed', done: true },
        { id: 1, name: 'Jam', note: '', done: false },
      ]);
      unmount();
    }
  }
});

inPage("a row with an id keeps its edit, though its text is now that of the server's next row", () => {
  const views = [
    template('<p data-id="{id}">{hour}:00 <input $bind="{note}"></p>'),
    template('<p id="row-{id}"><b>{hour}:00</b><span><input $bind="{note}"></span></p>'),
    (row) => html`<p data-id=${row.id}>${row.hour}:00 <input $bind=${row.note}></p>`,
    (row) => ({ tag: 'p', 'data-id': row.id, children: [`${row.hour}:00`, { tag: 'input', bind: row.note }] }),
  ];
  for (const view of views) {
    const rowsFrom = (hour) => range(4, (id) => ({ id, hour: hour + id, note: signal('') }));
    serve(list(rowsFrom(9), view, { key: 'id' }));
    for (const [index, input] of $$('input').entries()) input.value = `note ${index}`;
    const rows = rowsFrom(10);
    const unmount = hydrate(list(rows, view, { key: 'id' }), host);
    expect(rows.map(({ note }) => note.value)).toEqual(range(4, (index) => `note ${index}`));
    unmount();
  }
});
