import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { inPage } = tab;

beforeEach(() =>
  tab.run(() => {
    globalThis.renders = [];
    const note = (id) => renders.push(id) && id;
    globalThis.views = {
      template: template('<p aria-selected="{picked}" class="<tpl if="open">open</tpl>">{id:this.note}</p>', { note }),
      html: ({ id }, _, { picked, open }) =>
        html`<p aria-selected="${picked}" class="${open ? 'open' : ''}">${note(id)}</p>`,
      spec: ({ id }, _, marks) => ({
        tag: 'p',
        'aria-selected': marks.picked,
        cls: marks.open ? 'open' : '',
        text: note(id),
      }),
    };
    globalThis.makeRows = (count) => range(count, (id) => Object.freeze({ id }));
    globalThis.picked = () => texts('[aria-selected=true]').map(Number);
  }),
);

describe.each(['template', 'html', 'spec'])('%s rows', (kind) => {
  inPage(
    'a mark is a key, an array, a Set or nothing, and a change renders only the rows that gain or lose it',
    (view) => {
      const mark = watchedSignal(1);
      const unmount = mount(
        list(makeRows(50), views[view], { key: 'id', marks: { picked: mark, open: () => 2 } }),
        host,
      );
      expect([picked(), texts('.open'), $$('[aria-selected=false]').length]).toEqual([[1], ['2'], 49]);
      const steps = [
        [0, [0], [0, 1]],
        [[0, 3, 99], [0, 3], [3]],
        [new Set([3, 4]), [3, 4], [0, 4]],
        [range(30), range(30), range(30).filter((id) => id !== 3 && id !== 4)],
        [null, [], range(30)],
      ];
      for (const [value, shown, rendered] of steps) {
        renders.length = 0;
        const writes = mutationsOf(() => (mark.value = value));
        expect([picked(), renders.sort((a, b) => a - b), writes.length]).toEqual([shown, rendered, rendered.length]);
      }
      unmount();
      expect([mark.isWatched, warnings]).toEqual([false, []]);
    },
    kind,
  );

  inPage(
    'after any changes of rows and marks, the page equals the string',
    (view) => {
      const ids = fc.uniqueArray(fc.nat(6));
      const steps = fc.array(fc.record({ rows: ids, picked: ids, open: fc.nat(6), how: fc.nat(3) }), { maxLength: 6 });
      fc.assert(
        fc.property(steps, (changes) => {
          const all = makeRows(7);
          const [rows, picked, open, again] = [signal([]), signal([]), signal(null), signal(0)];
          const page = () => list(rows, views[view], { key: 'id', empty: 'none', marks: { picked, open: open.value } });
          const unmount = mount(() => [again.value * 0, page()], host);
          for (const change of changes) {
            const writes = [
              () => (rows.value = change.rows.map((id) => all[id])),
              () => (picked.value = change.picked),
              () => (open.value = change.open),
              () => again.value++,
            ];
            const apply = () =>
              [...writes.slice(change.how), ...writes.slice(0, change.how - 1)].map((write) => write());
            if (change.open % 2) batch(apply);
            else apply();
            expect(shapeOf(host)).toEqual(shapeOf(parsed(renderToString([0, page()]))));
          }
          unmount();
        }),
      );
    },
    kind,
  );

  inPage(
    'a windowed list shows the marks of rows as they come into view',
    (view) => {
      const mark = signal(0);
      const rows = windowed(makeRows(1000), views[view], { key: 'id', marks: { picked: mark, open: null } });
      mount({ style: 'height: 200px; overflow: auto', children: rows }, host);
      expect(picked()).toEqual([0]);
      mark.value = 500;
      expect(picked()).toEqual([]);
      rows.scrollTo(500);
      expect(picked()).toEqual([500]);
    },
    kind,
  );
});

inPage('a fragment inside a row follows a mark without the row', () => {
  const picked = signal('a');
  let runs = 0;
  const view = (text, _, marks) => ++runs && { tag: 'p', cls: { on: () => marks.picked }, text };
  mount(list(['a', 'b'], view, { marks: { picked } }), host);
  picked.value = 'b';
  expect([texts('.on'), runs]).toEqual([['b'], 2]);
});

inPage('in a loop, a mark is a field of the parent, and it hides a field of the row', () => {
  const on = signal(1);
  const unit = signal('!');
  const row = template('<p>{on}:<tpl for="tags">{on}/{parent.on}</tpl>{id:this.mark}</p>', { mark: () => unit.value });
  const rows = [1, 2].map((id) => ({ id, on: 'own', tags: [{ on: 'tag' }] }));
  mount([list(rows, row, { key: 'id', marks: { on } }), list(rows.slice(1), row)], host);
  on.value = 2;
  unit.value = '?';
  expect(texts('p')).toEqual(['false:tag/false?', 'true:tag/true?', 'own:tag/own?']);
});

// A renderer has every slot read, so these templates have none.
inPage('markup that only a mark shows stays as it is when the rest of its row changes', () => {
  const sources = [
    '<li><span>{name}</span><tpl if="selected"><b>*</b></tpl></li>',
    '<li><tpl if="selected"><b>*</b><tpl else><i>-</i></tpl><span>{name}</span></li>',
    '<li title="{name}">a<tpl if="selected"><b>*</b>b<u>{selected}</u></tpl></li>',
  ];
  for (const source of sources) {
    const rows = signal(range(3, (id) => ({ id, name: 'old' })));
    const shown = list(rows, template(source), { key: 'id', marks: { selected: () => 1 } });
    mount(shown, host);
    const star = $('b');
    rows.value = range(3, (id) => ({ id, name: 'new' }));
    expect(host.innerHTML).toBe(renderToString(shown));
    expect($('b')).toBe(star);
  }
});

inPage('a row never sees its old mark beside new state, in either order of writes', () => {
  const [open, details] = [signal(null), signal(null)];
  const text = () => details.value.text;
  for (const view of [
    (id, _, marks) => (marks.open ? text() : id),
    (id, _, marks) => () => (marks.open ? text() : id),
    (id, _, marks) => (marks.open ? { children: text } : id),
    template('<tpl if="open">{.:this.text}<tpl else>{.}</tpl>', { text }),
  ]) {
    mount(list(range(3), view, { marks: { open } }), host);
    for (const order of [
      [open, details],
      [details, open],
    ]) {
      details.value = { text: 'more' };
      open.value = 1;
      expect(host.textContent).toBe('0more2');
      batch(() => {
        for (const each of order) each.value = null;
      });
      expect([host.textContent, takeErrors()]).toEqual(['012', []]);
    }
  }
});

inPage('a row that threw for its mark comes back when the mark moves, with a boundary or without', () => {
  const fail = () => JSON.parse('');
  for (const view of [
    (id, _, marks) => (marks.bad ? fail() : id),
    template('<tpl if="bad">{.:this.fail}</tpl>{.}', { fail }),
  ]) {
    const bad = signal(1);
    const rows = () => list(range(3), view, { marks: { bad } });
    const unmount = mount([boundary(rows(), () => 'failed', { recover: true }), '|', rows()], host);
    expect([host.textContent, takeErrors().length]).toEqual(['failed|02', 1]);
    bad.value = null;
    expect(host.textContent).toBe('012|012');
    unmount();
  }
});

inPage('a mark moves without reading the array, and an array is shown though a mark throws', () => {
  const [ids, current] = [signal([1, 2]), signal({ id: 1 })];
  let reads = 0;
  const rows = () => ++reads && ids.value;
  mount(list(rows, template('<tpl if="on">*</tpl>{.}'), { marks: { on: () => current.value.id } }), host);
  current.value = { id: 2 };
  expect([host.textContent, reads]).toEqual(['1*2', 1]);
  batch(() => ([ids.value, current.value] = [[2, 3], null]));
  expect([host.textContent, takeErrors().length]).toEqual(['*23', 1]);
});

inPage('a new array does not read the marks again', () => {
  const ids = signal([1]);
  let reads = 0;
  mount(list(ids, template('<tpl if="on">*</tpl>{.}'), { marks: { on: () => ++reads && 2 } }), host);
  ids.value = [1, 2];
  expect([host.textContent, reads]).toEqual(['1*2', 1]);
});

inPage('a computed that outlasts a run of its row follows the marks', () => {
  const picked = signal(0);
  const labels = [];
  const view = (id, _, marks) => (labels[id] ??= computed(() => (marks.picked ? '*' : '-'))).value;
  mount(list(range(3), view, { marks: { picked } }), host);
  picked.value = 2;
  expect(host.textContent).toBe('--*');
});
