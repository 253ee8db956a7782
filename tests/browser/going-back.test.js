// A browser fills a page's controls with what stood in their places at the last visit.
import { inject } from 'vitest';
import { useBrowser } from '../support/browser.js';

let ids;

/** The page has the rows of the moment. Its listener for `unload` asks the browser not to keep it whole. */
function pageFor(start) {
  const rows = [...ids].map((id) => ({ id, done: id === 'c' }));
  const items = rows.map(({ id, done }) => `<p data-id="${id}"><input type="checkbox"${done ? ' checked' : ''}></p>`);
  return `<!doctype html><div id="host">${start === 'hydrate' ? `<input value="">${items.join('')}` : ''}</div>
    <script type="module">
      import '/kit.js';
      addEventListener('unload', () => {});
      const [rows, search] = [signal(${JSON.stringify(rows)}), signal('')];
      const row = template('<p data-id="{id}"><input type="checkbox" $bind="{done}"></p>');
      ${start}([{ tag: 'input', bind: search }, list(rows, row, { key: 'id' })], host);
      globalThis.look = () => ({
        data: [search.value, ...rows.value.filter(({ done }) => done).map(({ id }) => id)],
        page: [$('input').value, ...$$('p:has(:checked)').map(({ dataset }) => dataset.id)],
        isFresh: rows.value.length === 4,
      });
    </script>`;
}

const ONE_WAY_ROWS = {
  template: `template('<p data-id="{id}"><input type="checkbox" checked="{done}"><input value="{id}"></p>')`,
  property: `template('<p data-id="{id}"><input type="checkbox" .checked="{done}"><input .value="{id}"></p>')`,
  // A row that is not done lacks the field.
  spec: `({ id, done }) => ({ tag: 'p', 'data-id': id, children: [{ tag: 'input', type: 'checkbox', checked: done || undefined }, { tag: 'input', value: id }] })`,
};

/** As `pageFor`, with controls that have no binding: in a list, or in an array of keyed specs. */
function oneWayPageFor(start, kind) {
  const rows = [...ids].map((id) => ({ id, done: id === 'c' }));
  const items = rows.map(
    ({ id, done }) => `<p data-id="${id}"><input type="checkbox"${done ? ' checked' : ''}><input value="${id}"></p>`,
  );
  const view = ONE_WAY_ROWS[kind]
    ? `list(rows, ${ONE_WAY_ROWS[kind]}, { key: 'id' })`
    : `rows.map((row) => (${ONE_WAY_ROWS.template}).render(row))`;
  return `<!doctype html><div id="host">${start === 'hydrate' ? items.join('') : ''}</div>
    <script type="module">
      import '/kit.js';
      addEventListener('unload', () => {});
      const rows = ${JSON.stringify(rows)};
      ${start}(${view}, host);
      globalThis.look = () => ({
        page: $$('p').map((p) => p.lastChild.value + (p.firstChild.checked ? '!' : '')).join(' '),
        isFresh: rows.length === 4,
      });
    </script>`;
}

const tab = useBrowser({
  route({ pathname }, response) {
    // The page must be fetched again, but Firefox restores no control of a page that may not be stored.
    response.setHeader('cache-control', 'no-cache');
    if (pathname === '/other') return '<!doctype html><p>Other';
    const [, start, kind] = /^\/(mount|hydrate)\/?(\w*)$/.exec(pathname) ?? [];
    if (start) return kind ? oneWayPageFor(start, kind) : pageFor(start);
  },
});

/** Ticks b and types, leaves while a row is added above, and comes back. */
async function leaveAndReturn(path, field, way) {
  ids = 'abc';
  await tab.page.goto(`${tab.origin}/${path}`);
  await tab.page.click('[data-id=b] input');
  await tab.page.focus(field);
  await tab.press('End', ...'old');
  ids = 'zabc';
  // Back shows the page from the browser's cache, so that must have the new row.
  await tab.run(() => fetch(location.href, { cache: 'reload' }).then((response) => response.text()));
  await tab.run(() => void addEventListener('pagehide', () => (globalThis.hasLeft = true)));
  if (way === 'Back') await tab.page.goto(`${tab.origin}/other`);
  // WebKit's driver never answers a script that starts while the page is being left, so there the driver leaves it.
  if (inject('browser') === 'webkit') await (way === 'Back' ? tab.page.goBack() : tab.page.reload());
  else await tab.run((isBack) => void setTimeout(() => (isBack ? history.back() : location.reload())), way === 'Back');
  const lookOnceShown = () =>
    tab.run(async () => {
      if (document.readyState !== 'complete' || !(look().isFresh || globalThis.hasLeft)) throw new Error('Not yet');
      await sleep(50);
      return look();
    });
  return vi.waitFor(lookOnceShown, { timeout: 10_000, interval: 200 });
}

describe.each(['mount', 'hydrate'])('after %s', (start) => {
  test.each(['Back', 'a reload'])('and %s, page and data agree, and no tick has moved to another row', async (way) => {
    const { data, page, isFresh } = await leaveAndReturn(start, 'input', way);
    // WebKit keeps the page whole all the same, and its data with it.
    const expected = isFresh ? ['', 'c'] : ['old', 'b', 'c'];
    expect({ data, page }).toEqual({ data: expected, page: expected });
  });

  test.each([
    ['Back', 'template'],
    ['Back', 'property'],
    ['Back', 'spec'],
    ['Back', 'array'],
    ['a reload', 'spec'],
  ])('and %s, the one-way controls of a %s show their own rows', async (way, kind) => {
    const { page, isFresh } = await leaveAndReturn(`${start}/${kind}`, '[data-id=b] input + input', way);
    expect(page).toBe(isFresh ? 'z a b c!' : 'a bold! c!');
  });
});
