// A browser fills a page's controls with what stood in their places at the last visit.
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

const tab = useBrowser({
  route({ pathname }, response) {
    // The page must be fetched again, but Firefox restores no control of a page that may not be stored.
    response.setHeader('cache-control', 'no-cache');
    if (pathname === '/other') return '<!doctype html><p>Other';
    if (/^\/(mount|hydrate)$/.test(pathname)) return pageFor(pathname.slice(1));
  },
});

describe.each(['mount', 'hydrate'])('after %s', (start) => {
  test.each(['Back', 'a reload'])('and %s, page and data agree, and no tick has moved to another row', async (way) => {
    ids = 'abc';
    await tab.page.goto(`${tab.origin}/${start}`);
    await tab.page.click('[data-id=b] input');
    await tab.page.type('input', 'old');
    ids = 'zabc';
    // Back shows the page from the browser's cache, so that must have the new row.
    await tab.run(() => fetch(location.href, { cache: 'reload' }).then((response) => response.text()));
    await tab.run(() => void addEventListener('pagehide', () => (globalThis.hasLeft = true)));
    if (way === 'Back') await tab.page.goto(`${tab.origin}/other`);
    await tab.run((isBack) => void setTimeout(() => (isBack ? history.back() : location.reload())), way === 'Back');
    const lookOnceShown = () =>
      tab.run(async () => {
        if (document.readyState !== 'complete' || !(look().isFresh || globalThis.hasLeft)) throw new Error('Not yet');
        await sleep(50);
        return look();
      });
    const { data, page, isFresh } = await vi.waitFor(lookOnceShown, { timeout: 10_000, interval: 200 });
    // WebKit keeps the page whole all the same, and its data with it.
    const expected = isFresh ? ['', 'c'] : ['old', 'b', 'c'];
    expect({ data, page }).toEqual({ data: expected, page: expected });
  });
});
