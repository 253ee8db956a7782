// Typing stays with its record, and is not rewritten by the answer to its own save.
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press } = tab;

describe('uncommitted typing, when the app assigns the source of its field', () => {
  const cases = [
    ['another id', { id: 1, note: '' }, { id: 2, note: '' }, ['note'], false],
    ['the same id', { id: 1, note: '', n: 1 }, { id: 1, note: '', n: 2 }, ['note'], true],
    ['the same id, and another note', { id: 1, note: '' }, { id: 1, note: 'theirs' }, ['note'], true],
    ['no id, and other content', { name: 'a', note: '' }, { name: 'b', note: '' }, ['note'], false],
    ['no id, and equal content', { tags: [{ a: 1 }], note: '' }, { note: '', tags: [{ a: 1 }] }, ['note'], true],
    ['the same id, around a part', { id: 1, to: { zip: 1 } }, { id: 1, to: { zip: 2 } }, ['to', 'note'], true],
    ['the same id, around another record', { id: 1, by: { id: 5 } }, { id: 1, by: { id: 6 } }, ['by', 'note'], false],
    ['another item at a position', { id: 1, all: [{ n: 1 }] }, { id: 1, all: [{ n: 2 }] }, ['all', 0, 'note'], false],
    ['the same item at a position', [{ id: 1 }], [{ id: 1 }, { id: 2 }], [0, 'note'], true],
    ['nothing', { id: 1, note: '' }, null, ['note'], false],
  ];
  test.each(cases)('with %s', async (_, first, second, keys, isKept) => {
    await run(
      (first, keys) => {
        globalThis.draft = signal(first);
        globalThis.note = field(draft, ...keys);
        mount(html`<input $bind.lazy=${note}>`, host);
      },
      first,
      keys,
    );
    await tab.page.type('input', 'call');
    await run((next) => void (draft.value = next), second);
    await press('Enter');
    const expected = isKept ? 'call' : '';
    expect(await run(() => [note.value ?? '', $('input').value])).toEqual([expected, expected]);
  });

  test('content is compared as other fields have left it, with its dates and cycles', async () => {
    await run(() => {
      globalThis.make = (n) => {
        const owner = {};
        owner.self = owner;
        return { n, owner, at: new Date(5), note: '' };
      };
      globalThis.draft = signal(make(1));
      mount(html`<input $bind.lazy=${field(draft, 'note')}>`, host);
    });
    await tab.page.type('input', 'call');
    await run(() => {
      field(draft, 'n').value = 2;
      draft.value = make(2);
    });
    expect(await run(() => $('input').value)).toBe('call');
    await run(() => void (draft.value = { ...make(2), at: new Date(6) }));
    expect(await run(() => $('input').value)).toBe('');
  });

  test("a collection's row is the same record, whatever its fields and key become", async () => {
    await run(() => {
      const save = ({ type, row }) =>
        type === 'add' && new Promise((answer) => (globalThis.answer = () => answer({ ...row, id: 9 })));
      globalThis.rows = collection([], { key: 'id', save });
      rows.add({ id: 't', note: '' });
      mount(html`<input $bind.lazy=${field(rows.row('t'), 'note')}>`, host);
    });
    await tab.page.type('input', 'call');
    await run(() => void answer());
    await run(() => rows.receive({ rows: [{ id: 9, note: 'theirs' }] }));
    await press('Enter');
    expect(await run(() => rows.value)).toEqual([{ id: 9, note: 'call' }]);
  });
});

describe.each(['a field of a row', 'a template', 'onEdit'])('with %s and a server that trims', (kind) => {
  beforeEach(() =>
    run((kind) => {
      const first = [{ id: 1, title: '' }];
      async function save({ row }) {
        if (row.title === 'no') throw new Error('Refused');
        return { id: 1, title: (globalThis.stored = row.title.trim()) };
      }
      const rows = kind === 'onEdit' ? signal(first) : collection(first, { key: 'id', save, onError() {} });
      const onEdit = (row, changes) =>
        save({ row: { ...row, ...changes } }).then(
          (saved) => (rows.value = [saved]),
          () => {},
        );
      const editor =
        kind === 'a field of a row'
          ? { tag: 'input', bind: field(rows.row(1), 'title') }
          : list(rows, template('<input $bind="{title}">'), { key: 'id', ...(kind === 'onEdit' && { onEdit }) });
      mount([editor, { tag: 'button' }], host);
      globalThis.feed = (title) => void (rows.load ? rows.load([{ id: 1, title }]) : (rows.value = [{ id: 1, title }]));
      $('input').focus();
    }, kind),
  );
  const look = () => run(() => [$('input').value, stored]);

  test('no key is lost, and the answer shows when the user leaves', async () => {
    await press(...'fix the login ');
    expect(await look()).toEqual(['fix the login ', 'fix the login']);
    await press('Tab');
    expect(await look()).toEqual(['fix the login', 'fix the login']);
  });

  test('a refusal on the way takes no key back', async () => {
    await press(...'note');
    expect(await look()).toEqual(['note', 'note']);
    await press('Backspace', 'Backspace', 'Tab');
    expect(await look()).toEqual(['not', 'not']);
  });

  test("an echo of the answer does not show, but another's change does", async () => {
    await press(...'fix ');
    await run(() => batch(() => feed('fix')));
    expect(await look()).toEqual(['fix ', 'fix']);
    await run(() => batch(() => feed('theirs')));
    expect(await look()).toEqual(['theirs', 'fix']);
  });
});

test('where a save resolves to nothing, the feed brings its answer, which also waits until the user leaves', async () => {
  await run(() => {
    const save = ({ row }) =>
      void setTimeout(() => rows.receive({ changed: [{ id: 1, code: row.code.toUpperCase() }] }));
    globalThis.rows = collection([{ id: 1, code: '' }], { key: 'id', save });
    mount([list(rows, template('<input $bind="{code}">')), { tag: 'button' }], host);
  });
  await tab.page.type('input', 'abc');
  const look = () => run(() => sleep(20).then(() => [$('input').value, rows.get(1).code]));
  expect(await look()).toEqual(['abc', 'ABC']);
  await press('Tab');
  expect(await look()).toEqual(['ABC', 'ABC']);
});
