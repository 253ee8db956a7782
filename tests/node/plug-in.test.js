import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import quoin from 'quoin/vite';
import { createLogger } from 'vite';
import { buildApp, partsIn } from '../support/app.js';

const LIST = `import { list, mount } from 'quoin'; export const show = (row) => mount(list([], row), 'app');`;
const withList = (code, more) => ({
  'main.ts': `import { show } from './list.ts';\n${code}`,
  'list.ts': LIST,
  ...more,
});
const LEAN = { exclude: ['selectors', 'controls'] };
const parts = async (code, more) => partsIn(await buildApp(withList(code, more), LEAN));

/** What a build prints, without its colours. */
async function warningsOf(files, options) {
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(stripVTControlCharacters(text)) };
  await buildApp(files, options, { customLogger, logLevel: 'warn' });
  return warnings;
}

test.each([
  ['a literal', `import { template } from 'quoin'; show(template('<b>{a}</b>'));`],
  ['a renamed import', `import { template as t } from 'quoin/templates'; show(t(\`<b>{a}</b>\`, { f() {} }));`],
  ['a namespace', `import * as Q from 'quoin'; show(Q.template('<b>{a}</b>')); show(new Q['Template']('{a}'));`],
  [
    'sums and constants',
    `import { template } from 'quoin'; const A = '{a}' as const, B = ('<b>' + A); show(template((B + \`\${A}</b>\`)));`,
  ],
  [
    'parts and members',
    `import { Template } from 'quoin'; const m = {}; const t: Template = new Template('<b>', ['{a}', '</b>'], m,); show(t instanceof Template && t);`,
  ],
  [
    'a shadowing function',
    `import { template } from 'quoin'; show(template('a')); ((template) => template(location.hash))(alert);`,
  ],
  ['a function of the same name', `const template = (text) => text + '!'; show(template(location.hash + '<tpl>'));`],
])('%s needs no compiler', async (_, code) => expect(await parts(code)).toEqual([]));

test.each([
  ['a variable', `let source = 'a'; source += location.hash; show(template(source));`, 'not made of literals'],
  ['a hidden constant', `const a = 'a'; export const make = (a) => show(template(a));`, 'not made of literals'],
  ['a function that is passed on', `['a'].map(template).map(show);`, 'used as a value'],
  ['an element', `show(Template.from('row'));`, 'in the page'],
  ['a part that may be members', `export const make = (last) => show(new Template('a', last));`, 'last argument'],
  [
    'markup that browsers read differently',
    `show(template('<noscript><b>a</b></noscript>'));`,
    'depends on the browser',
  ],
])('%s is left to the run-time compiler, and `report` says where and why', async (_, code, reason) => {
  const files = withList(`import { template, Template } from 'quoin';\n${code}`);
  expect(partsIn(await buildApp(files, LEAN))).toEqual(['parser', 'dates', 'numbers']);
  expect(await warningsOf(files, {})).toEqual([]);
  expect(await warningsOf(files, { report: true })).toEqual([
    expect.stringMatching(new RegExp(`main\\.ts:3:\\d+ is compiled at run time.*${reason}`)),
  ]);
});

test.each([
  [`show(template('{a:usMoney}'))`, ['numbers']],
  [`show(template('{a:date}'))`, ['dates']],
  [`alert(Object.keys(Format))`, ['dates', 'numbers']],
  [`show(() => html\`<b>\${1}</b>\`)`, []],
])('%s brings %j', async (code, wanted) => {
  expect(await parts(`import { Format, html, template } from 'quoin'; ${code}`)).toEqual(wanted);
});

test('the words in an app do not change what it gets of Quoin', async () => {
  const build = (label) => buildApp(withList(`show(() => ({ text: '${label}' }))`), {}, { minify: true });
  const label = 'Select a row: input li:first style';
  expect((await build(label)).replace(label, 'A label')).toBe(await build('A label'));
});

test('a page that does not import Quoin is left as it is', async () => {
  const files = {
    'main.js': `import { html } from './own.js'; alert(html\`{a}\`);`,
    'own.js': 'export const html = String.raw;',
  };
  const build = (plugIn) => buildApp(files, plugIn, { minify: true });
  expect(await build({})).toBe(await build(false));
});

test('a file named quoin.js is an app file like any other', async () => {
  const files = { 'quoin.js': `import { template } from 'quoin'; export default template('<b>{a}</b>');` };
  expect(partsIn(await buildApp(files, LEAN))).toEqual([]);
});

test('a dependency that imports quoin is compiled too, and no safety rule is left out', async () => {
  const files = withList(`import { row } from 'rows'; show(row);`, {
    'node_modules/rows/package.json': '{ "name": "rows", "type": "module", "peerDependencies": { "quoin": "*" } }',
    'node_modules/rows/index.js': `import { template } from 'quoin'; export const row = template('{a:round}');`,
  });
  const code = await buildApp(files, LEAN);
  expect(partsIn(code)).toEqual(['numbers']);
  for (const rule of ['about:invalid', 'can load or run code', 'inline handler']) expect(code).toContain(rule);
});

test('the dialect and the controls stay in unless they are excluded, and a misspelt part is named', async () => {
  const partsWith = async (options) => partsIn(await buildApp(withList('show()'), options));
  expect(await partsWith({})).toEqual(['selectors', 'controls']);
  expect(await partsWith({ exclude: ['controls'] })).toEqual(['selectors']);
  expect(await partsWith({ exclude: ['selectors'] })).toEqual(['controls']);
  expect(() => quoin({ exclude: ['selector'] })).toThrow('selectors, controls');
});

describe('a list has the code for function rows only if its view may be a function', () => {
  const ROW = "template('<b>{a}</b>')";
  const hasFunctionRows = async (main, views) => {
    const files = {
      'main.js': `import { list, windowed } from 'quoin';\n${main}`,
      'views.js': `import { template } from 'quoin';\n${views}`,
    };
    return (await buildApp(files)).includes('positionSignal');
  };
  const NAMED = "import { row } from './views.js'; export const view = list([], row);";

  test.each([
    ['a named export', NAMED, `export const row = ${ROW};`],
    ['a renamed export', NAMED, `const own = ${ROW}; export { own as row };`],
    ['a default export', "import row from './views.js'; export default windowed([], row);", `export default ${ROW};`],
    [
      'a namespace',
      "import * as views from './views.js'; export default list([], views.row);",
      `export const row = ${ROW};`,
    ],
    ['a cycle of imports', NAMED, `import { view } from './main.js'; export const row = ${ROW}, get = () => view;`],
    ['a template of the same file', `import { template } from 'quoin'; export default windowed([], ${ROW});`, ''],
  ])('%s is a template', async (_, main, views) => expect(await hasFunctionRows(main, views)).toBe(false));

  test.each([
    ['a function', NAMED, `export const other = ${ROW}, row = () => 'a';`],
    ['a variable', NAMED, `export let row = ${ROW}; if (location.hash) row = String;`],
    ['a member of a template', NAMED.replace('[], row', '[], row.cell'), `export const row = ${ROW};`],
    ['a parameter that hides the import', NAMED.replace('view =', 'view = (row) =>'), `export const row = ${ROW};`],
  ])('%s may be a function', async (_, main, views) => expect(await hasFunctionRows(main, views)).toBe(true));
});

test('an exported template that the app does not use is dropped', async () => {
  const code = await buildApp({
    'main.js': "export { used } from './views.js';",
    'views.js':
      "import { template } from 'quoin'; export const used = template('in use'), other = template('left over');",
  });
  expect(['in use', 'left over'].map((text) => code.includes(text))).toEqual([true, false]);
});

test('an app that excludes strings has none of their code', async () => {
  const files = withList("import { template } from 'quoin'; show(template('<a href=\"{a}\">{b}</a>'));");
  const signsWith = async (exclude) => {
    const code = await buildApp(files, { exclude });
    return ['cannot be escaped in', 'has no parent', '&quot;'].filter((sign) => code.includes(sign));
  };
  expect([(await signsWith([])).length, await signsWith(['strings'])]).toEqual([3, []]);
});

const placeOf = (text, culprit) => {
  const lines = text.slice(0, text.indexOf(culprit)).split('\n');
  return `main.ts:${lines.length}:${lines.at(-1).length + 1}`;
};
const moduleOf = (code) =>
  `import { Format, html, template, Template } from 'quoin';\ninterface Gone { a: 1 }\n${code}`;

test.each([
  [`new Template('<p>', '<tpl if="a">')`, '<tpl', 'This <tpl> has no </tpl>'],
  [`html\`\${1 + 1}\n<a onclick="\${2}">\``, 'onclick', 'inline handler'],
])('a fault in %s fails the build at its place', async (code, culprit, message) => {
  const text = moduleOf(code);
  const error = await buildApp({ 'main.ts': text }, {}, { logLevel: 'silent' }).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.message).toContain(placeOf(text, culprit));
});

test.each([
  [`template('<b>{price:usMony}</b>')`, 'usMony', 'Unknown format "usMony"; the nearest is "usMoney"'],
  [`template('\\u00e9\\n\\'\\u{1f600}' +\n  '{a:trim:oops}')`, 'oops', 'Unknown format "oops"'],
  [`const ROW: string = \`\n<b>\n  {a:nope}\`; template(ROW)`, 'nope', 'Unknown format "nope"'],
])('the unknown format in %s gets a warning with its place', async (code, culprit, message) => {
  const text = moduleOf(code);
  const [warning, ...others] = await warningsOf({ 'main.ts': text }, {});
  expect([warning.includes(message), warning.includes(placeOf(text, culprit)), others], warning).toEqual([
    true,
    true,
    [],
  ]);
});

test('a format that the file itself adds gets no warning', async () => {
  expect(await warningsOf({ 'main.ts': moduleOf(`Format.stars = String; template('{a:stars}')`) }, {})).toEqual([]);
});

test('a source map leads from written code to its template, and from the rest to its own place', async () => {
  const text = moduleOf(
    `export const row = template('<b>written</b>');\nexport const view = html\`<i>\${alert('kept')}</i>\`;`,
  );
  const { code, map } = await buildApp({ 'main.ts': text }, {}, { sourcemap: true });
  const originOf = (part) => {
    const lines = code.slice(0, code.indexOf(part)).split('\n');
    const entry = new SourceMap(JSON.parse(map)).findEntry(lines.length - 1, lines.at(-1).length);
    return `${basename(entry.originalSource)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  };
  expect([originOf('<b>written'), originOf('alert(')]).toEqual([placeOf(text, "template('"), placeOf(text, 'alert(')]);
});
