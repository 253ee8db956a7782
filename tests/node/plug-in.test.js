import quoin from 'quoin/vite';
import { buildApp, partsIn } from '../support/app.js';

const LIST = `import { list, mount } from 'quoin'; export const show = (row) => mount(list([], row), 'app');`;
const withList = (code, more) => ({
  'main.ts': `import { show } from './list.ts';\n${code}`,
  'list.ts': LIST,
  ...more,
});
const parts = async (code, more) => partsIn(await buildApp(withList(code, more)));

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
])('%s needs no optional part', async (_, code) => expect(await parts(code)).toEqual([]));

test.each([
  ['a variable', `let source = 'a'; source += location.hash; show(template(source));`],
  ['a parameter that hides a constant', `const source = 'a'; export const make = (source) => show(template(source));`],
  ['a function that is passed on', `['a'].map((each) => each).map(template).map(show);`],
  ['an element', `show(Template.from('row'));`],
  ['a part that may be members', `export const make = (last) => show(new Template('a', last));`],
  ['a new export', `export { template };`],
])('%s as a source brings the parser, and all that it may meet', async (_, code) => {
  expect(await parts(`import { template, Template } from 'quoin'; ${code}`)).toEqual([
    'parser',
    'controls',
    'strings',
    'dates',
    'numbers',
  ]);
});

test.each([
  [`show(template('{a:usMoney}'))`, ['numbers']],
  [`show(template('{a:date}{a:own}')); Format.own = String; Format.locale = 'de'`, ['dates']],
  [`alert(Format.number(1, '0'))`, ['numbers']],
  [`alert(Object.keys(Format))`, ['dates', 'numbers']],
  [`show(() => html\`<b>\${1}</b>\`)`, ['strings']],
  [`show(template('<input value="{a}">'))`, ['controls']],
  [`show(() => ({ on: { 'click li:first': alert } }))`, ['selectors']],
  [`show(() => ({ on: { 'click > li': alert, 'a b': 1 } }))`, ['selectors']],
  [`addEventListener('click', (e) => getTarget(e, 'ul/li'))`, ['selectors']],
  [`show(() => ({ on: { 'click ul > li:first-child a[href="/a"], [x=y i]': alert } }))`, []],
  [`alert(query('a'))`, ['selectors']],
])('%s brings %j', async (code, wanted) => {
  expect(await parts(`import { Format, getTarget, html, query, template } from 'quoin'; ${code}`)).toEqual(wanted);
});

test('a dependency that imports quoin is compiled too, and no safety rule is left out', async () => {
  const code = await buildApp(
    withList(`import { row, field } from 'rows'; show(row); show(field);`, {
      'node_modules/rows/package.json': '{ "name": "rows", "type": "module", "peerDependencies": { "quoin": "*" } }',
      'node_modules/rows/index.js': `import { template } from 'quoin'; export * from './field.js'; export const row = template('{a:round}');`,
      'node_modules/rows/field.js': `export const field = () => ({ tag: 'input' });`,
    }),
  );
  expect(partsIn(code)).toEqual(['controls', 'numbers']);
  for (const rule of ['about:invalid', 'can load or run code', 'inline handler']) expect(code).toContain(rule);
});

test('include keeps a part, and names the parts if it is misspelt', async () => {
  expect(partsIn(await buildApp(withList('show()'), { include: ['selectors'] }))).toEqual(['selectors']);
  expect(() => quoin({ include: ['selector'] })).toThrow('selectors, controls');
});

test.each([
  [`template('<b>{price:usMony}</b>')`, 'usMony', 'Unknown format "usMony"; the nearest is "usMoney"'],
  [`template('\\u00e9\\n\\'\\u{1f600}' +\n  '{a:trim:oops}')`, 'oops', 'Unknown format "oops"'],
  [`const ROW: string = \`\n<b>\n  {a:nope}\`; template(ROW)`, 'nope', 'Unknown format "nope"'],
  [`new Template('<p>', '<tpl if="a">')`, '<tpl', 'This <tpl> has no </tpl>'],
  [`html\`\${1 + 1}\n<a onclick="\${2}">\``, 'onclick', 'inline handler'],
])('a fault in %s fails the build at its place', async (code, culprit, message) => {
  const text = `import { html, template, Template } from 'quoin';\ninterface Gone { a: 1 }\n${code}`;
  const lines = text.slice(0, text.indexOf(culprit)).split('\n');
  const error = await buildApp({ 'main.ts': text }, {}, { logLevel: 'silent' }).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.message).toContain(`main.ts:${lines.length}:${lines.at(-1).length + 1}`);
});

test.each(['Format.stars = String', 'Object.assign(Format, window.more)', 'Format[location.hash] = String'])(
  'after %s in any module, a format is not unknown',
  async (code) => {
    const main = `import { template } from 'quoin'; show(template('{a:stars}')); import('./late.js');`;
    expect(await buildApp(withList(main, { 'late.js': `import { Format } from 'quoin'; ${code};` }))).toContain(
      'stars',
    );
  },
);
