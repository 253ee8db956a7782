import * as quoin from 'quoin';
import * as internal from 'quoin/internal';
import plugIn from 'quoin/vite';
import { buildApp } from './app.js';
import { isDevelopment, useBrowser } from './browser.js';

/** Runs in the page. From now on, the sources that `template` and `html` are given are kept. */
function recordSources() {
  const { html, template } = globalThis;
  globalThis.sources = new Set();
  globalThis.template = (source, members) => sources.add(JSON.stringify(source)) && template(source, members);
  globalThis.html = (literals, ...values) => sources.add(JSON.stringify(literals.raw)) && html(literals, ...values);
}

/** A faulty source would fail the build, so it stays with the run-time compiler. */
function isSound(source) {
  const { html, template } = quoin;
  try {
    if (typeof source === 'string') template(source).compile();
    else String(html(Object.assign([...source], { raw: source }), ...source.slice(1).map(() => null)));
    return true;
  } catch (error) {
    return !(error instanceof SyntaxError);
  }
}

function makerOf(source) {
  if (typeof source === 'string') return `(members) => template(${JSON.stringify(source)}, { ...members })`;
  return `(values) => html\`${source.reduce((code, text, index) => `${code}\${values[${index - 1}]}${text}`)}\``;
}

/** An app that has each of those templates written out, and takes the place of the page's `template` and `html`. */
const appOf = (sources) => `
  import { html, template } from 'quoin';
  const makers = new Map([${sources.map((key) => `[${JSON.stringify(key)}, ${makerOf(JSON.parse(key))}]`)}]);
  const makerOf = (source) => makers.get(JSON.stringify(source));
  Object.assign(globalThis, {
    template: (source, members) => makerOf(source)?.(members) ?? template(source, members),
    html: (literals, ...values) => makerOf(literals.raw)?.(values) ?? html(literals, ...values),
  });`;

/** Has an app use the Quoin that the page has loaded, so that a build need not bundle the library again. */
const pagesQuoin = {
  name: 'pages-quoin',
  enforce: 'pre',
  load(id) {
    const name = /dist\/\w+\/(quoin|internal)\.js$/.exec(id)?.[1];
    return name && `export const { ${Object.keys({ quoin, internal }[name])} } = quoinEntries.${name};`;
  },
};

/**
 * As `useBrowser`, but `inPage` runs its test twice: with the run-time compiler, and then with the code that the plug-in
 * writes for the templates that the first run made. `setUp` runs in the page before each.
 */
export function useBothCompilers({ setUp = () => {}, route, ...options } = {}) {
  let app;
  const tab = useBrowser({ ...options, route: (url) => (url.pathname === '/written.js' ? app : route?.(url)) });
  beforeEach(() => tab.run(setUp));
  tab.inPage = (name, body, ...values) =>
    test(name, { timeout: 120_000 }, async () => {
      await tab.run(recordSources);
      await tab.run(body, ...values);
      const sources = (await tab.run(() => [...sources])).filter((key) => isSound(JSON.parse(key)));
      if (!sources.length) return;
      expect(await tab.run(() => takeErrors())).toEqual([]);
      app = await buildApp({ 'main.js': appOf(sources) }, false, {
        development: isDevelopment,
        plugins: [plugIn(), pagesQuoin],
      });
      expect(app).toMatch(/function _quoin_\d/);
      await tab.page.goto(tab.origin);
      await tab.page.evaluate(`import('/written.js').then(() => {})`);
      await tab.run(setUp);
      await tab.run(body, ...values);
    });
  return tab;
}
