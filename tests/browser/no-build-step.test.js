import { brotliCompressSync } from 'node:zlib';
import * as quoin from 'quoin';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { plainPages } from '../support/plain-page.js';

const pages = plainPages();
const served = [];
const tab = useBrowser({
  route(url) {
    const body = pages.route(url);
    if (url.pathname.startsWith('/dist/')) served.push(body);
    return body;
  },
});

const folder = `/dist/browser${isDevelopment ? '/development' : ''}`;
const open = (script) => pages.open(tab, `<div id="app"></div><script type="module">${script}</script>`);

test('a page that imports only quoin.js loads at most 54 kB, in at most three requests', async () => {
  served.length = 0;
  await open("import { mount } from '/dist/browser/quoin.js'; mount('shown', 'app');");
  expect(await tab.run(() => document.getElementById('app').textContent)).toBe('shown');
  expect(served.length).toBeOneOf([1, 2, 3]);
  expect(served.reduce((sum, body) => sum + brotliCompressSync(body).length, 0)).toBeLessThanOrEqual(54_000);
});

test('each name is in one of the four files', async () => {
  await open('');
  const namesIn = (file) => tab.run(`import('${folder}/${file}.js').then(Object.keys)`);
  const [base, data, drag, server] = await Promise.all(['quoin', 'data', 'drag', 'server'].map(namesIn));
  expect([data, drag, server]).toEqual([
    ['collection', 'paged', 'selection', 'windowed'],
    ['DragZone', 'DropTarget', 'DropZone', 'Registry', 'animated', 'sortable'],
    ['hydrate', 'renderToString'],
  ]);
  expect([base, data, drag, server].flat().sort()).toEqual(Object.keys(quoin).sort());
});

test('the four files work together, and only those for development warn', async () => {
  await open(`
    import { list, subset, template } from '${folder}/quoin.js';
    import { collection, selection } from '${folder}/data.js';
    import { sortable } from '${folder}/drag.js';
    import { hydrate, renderToString } from '${folder}/server.js';
    window.warnings = [];
    console.warn = (message) => warnings.push(message);
    const teas = collection([{ id: 1, name: 'Assam' }, { id: 2, name: 'Sencha' }], { key: 'id' });
    const shown = subset(teas, { where: ({ name }) => name });
    const picked = selection(shown);
    const row = template('<li aria-selected="{selected}">{name}{nmae}</li>');
    const view = () => ({ tag: 'ul', ref: [picked.ref, sortable(shown)], children: list(shown, row, { marks: { selected: picked.keys } }) });
    document.getElementById('app').innerHTML = renderToString(view());
    hydrate(view(), 'app');
    teas.update(2, { name: 'Oolong' });`);
  await tab.page.click('li:last-child');
  const found = await tab.run(() => [document.querySelector('[aria-selected=true]').textContent, errors, warnings]);
  expect(found).toEqual(['Oolong', [], isDevelopment ? [expect.stringContaining('"nmae"')] : []]);
});
