import { useBrowser } from '../support/browser.js';

/** The requests that have come, by name. Each waits until the test answers it. */
let requests;

const tab = useBrowser({
  route: (url, response) =>
    url.pathname === '/data'
      ? new Promise((answer) => {
          const request = { answer, isClosed: false };
          response.on('close', () => (request.isClosed = true));
          requests[url.searchParams.get('name')] = request;
        })
      : undefined,
});

const arrival = (name) => vi.waitUntil(() => requests[name], { timeout: 10_000 });
const shows = (text) => tab.run((wanted) => dom.waitFor(() => expect(host.textContent).toBe(wanted)), text);

function start(passesAbort) {
  requests = {};
  return tab.run((shouldPass) => {
    globalThis.who = signal('a');
    const App = component(() => {
      globalThis.user = resource((abort) =>
        fetch(`/data?name=${who.value}`, { signal: shouldPass ? abort : null }).then((answer) => answer.json()),
      );
      return () => `${user.loading.value} ${user.data.value} ${user.error.value?.name}`;
    });
    globalThis.unmount = mount(App(), host);
  }, passesAbort);
}

test('a late answer never replaces a newer one', async () => {
  await start(false);
  const first = await arrival('a');
  await tab.run(() => void (who.value = 'b'));
  (await arrival('b')).answer('"second"');
  await shows('false second undefined');
  first.answer('"first"');
  await tab.run(() => sleep(100));
  await shows('false second undefined');
});

test('a failure shows in error, and reload recovers', async () => {
  await start(true);
  (await arrival('a')).answer('not JSON');
  await shows('false undefined SyntaxError');
  requests = {};
  await tab.run(() => void user.reload());
  await shows('true undefined undefined');
  (await arrival('a')).answer('1');
  await shows('false 1 undefined');
});

test('unmounting aborts the request, and the abort is no error', async () => {
  await start(true);
  const request = await arrival('a');
  await tab.run(() => unmount());
  await vi.waitUntil(() => request.isClosed, { timeout: 10_000 });
  expect(await tab.run(() => user.error.value)).toBeUndefined();
});

tab.inPage('data can be written, with no load, and the next answer replaces it', async () => {
  let loads = 0;
  const rows = resource(async () => [{ qty: ++loads }]);
  mount(list(rows.data, template('<input type="number" $bind="{qty}">')), host);
  await sleep(0);
  dom.fireEvent.input($('input'), { target: { value: '7' } });
  expect([rows.data.value, loads]).toEqual([[{ qty: 7 }], 1]);
  await rows.reload();
  expect([$('input').value, rows.loading.value]).toEqual(['2', false]);
});

tab.inPage('reload resolves after a failure, after the load that took its place, and when its owner ends', async () => {
  let load = () => 0;
  let data;
  const unmount = mount(component(() => void (data = resource(() => load())))(), host);
  load = () => Promise.reject(new Error('down'));
  await data.reload();
  expect(data.error.value.message).toBe('down');
  load = () => new Promise(() => {});
  const overtaken = data.reload();
  load = () => sleep(5).then(() => 'later');
  data.reload();
  await overtaken;
  expect(data.data.value).toBe('later');
  load = () => new Promise(() => {});
  const cutOff = data.reload();
  unmount();
  expect(await Promise.all([cutOff, data.reload()])).toEqual([undefined, undefined]);
});

tab.inPage('with initial data, it first loads when a signal that it reads changes, or on reload', async () => {
  for (const start of [({ id }) => id.value++, ({ user }) => user.reload()]) {
    const id = signal(1);
    const sent = [];
    const load = async (abort) => {
      const wanted = id.value;
      if (!abort.aborted) sent.push(wanted);
      return 'loaded';
    };
    const user = resource(load, { initial: 'given' });
    await sleep(0);
    expect([user.data.value, user.loading.value, user.error.value, sent]).toEqual(['given', false, undefined, []]);
    start({ id, user });
    const meanwhile = id.value === 1 ? 'given' : undefined;
    expect([user.data.value, user.loading.value, sent]).toEqual([meanwhile, true, [id.value]]);
    await sleep(0);
    expect([user.data.value, user.loading.value]).toEqual(['loaded', false]);
  }
});

describe('the answer belongs to its question', () => {
  beforeEach(() =>
    tab.run(() => {
      /** A resource of `id`, whose latest load the test settles. */
      globalThis.asking = (options) => {
        const id = signal(1);
        let latest;
        const books = resource(() => id.value && (latest = Promise.withResolvers()).promise, options);
        const settle = (how) => (outcome) => Promise.resolve(latest[how](outcome)).then(() => sleep(0));
        const look = () => [books.data.value, books.loading.value, books.error.value];
        return { ...books, id, look, answer: settle('resolve'), fail: settle('reject') };
      };
    }),
  );

  tab.inPage('a new question has no data while it loads, or after it fails', async () => {
    const { id, data, look, answer, fail } = asking();
    mount({ tag: 'input', bind: field(data, 'title') }, host);
    await answer({ id: 1, title: 'One' });
    id.value = 2;
    expect([look(), $('input').value]).toEqual([[undefined, true, undefined], '']);
    await fail('down');
    expect([look(), $('input').value]).toEqual([[undefined, false, 'down'], '']);
  });

  tab.inPage('with keep, the last answer stays while the next loads, and goes if that fails', async () => {
    const { id, reload, look, answer, fail } = asking({ keep: true });
    await answer('one');
    id.value = 2;
    reload();
    expect(look()).toEqual(['one', true, undefined]);
    await fail('down');
    expect(look()).toEqual([undefined, false, 'down']);
  });

  tab.inPage('a reload keeps the data, even if it fails, but not beside a new question', async () => {
    const { id, reload, look, answer, fail } = asking();
    await answer('one');
    reload();
    expect(look()).toEqual(['one', true, undefined]);
    await fail('down');
    expect(look()).toEqual(['one', false, 'down']);
    batch(() => [reload(), id.value++]);
    expect(look()).toEqual([undefined, true, undefined]);
  });

  tab.inPage('no effect or batch sees a new question beside the old answer', async () => {
    const { id, data, loading, answer } = asking();
    const title = field(data, 'title');
    const seen = new Set();
    effect(() => void seen.add(`${id.value} ${title.value} ${loading.value}`));
    for (const next of [2, 3]) {
      await answer({ title: `book ${id.value}` });
      id.value = next;
    }
    expect([...seen]).toEqual([
      '1 undefined true',
      '1 book 1 false',
      '2 undefined true',
      '2 book 2 false',
      '3 undefined true',
    ]);
    await answer({ title: 'book 3' });
    batch(() => {
      id.value = 4;
      expect(data.value).toBeUndefined();
      data.value = 'a preview';
    });
    expect(data.value).toBe('a preview');
    await answer('four');
    expect(data.value).toBe('four');
  });

  tab.inPage('a removal or an edit during a reload wins over its answer, but not over a later one', async () => {
    const { data, reload, look, answer } = asking();
    const rows = () => [1, 2].map((id) => ({ id, name: 'old' }));
    mount(list(data, template('<input $bind="{name}">'), { key: 'id' }), host);
    await answer(rows());
    for (const [write, expected] of [
      [() => (data.value = data.value.slice(1)), 'old'],
      [() => dom.fireEvent.input($('input'), { target: { value: 'new' } }), 'new'],
    ]) {
      reload();
      write();
      await answer(rows());
      expect(look()).toEqual([[{ id: 2, name: expected }], false, undefined]);
    }
    reload();
    await answer(rows());
    expect(data.value).toEqual(rows());
  });
});
