// What an editor suggests in a spec, by TypeScript's language service.
import { fileURLToPath } from 'node:url';
import { askEditor } from '../support/editor.js';

const PLACES = {
  'the argument of mount': (spec) => `mount(${spec}, 'app');`,
  'the result of a setup': (spec) => `component(() => (${spec}));`,
  'a Child': (spec) => `{ const child: Child = ${spec}; }`,
  'a row of a list': (spec) => `list([1], () => (${spec}));`,
  'three levels down': (spec) => `mount({ children: [{ tag: 'p', children: { children: ['a', ${spec}] } }] }, 'app');`,
  'a fragment in a spec': (spec) => `mount({ tag: 'p', children: () => Date.now() > 0 && ${spec} }, 'app');`,
};

/** A spec, some of what must be suggested at its mark, and some of what must not. */
const CASES = [
  ["{ tag: '‸' }", ['input', 'table', 'circle'], ['checkbox']],
  ['{ ‸ }', ['tag', 'cls', 'children', 'on', 'id', 'aria-label'], []],
  ["{ tag: 'input', ‸ }", ['type', 'placeholder', 'required', 'bind', 'tabindex'], ['href', 'colspan', 'appendChild']],
  ["{ tag: 'td', ‸ }", ['colspan'], ['placeholder']],
  ["{ tag: 'svg', ‸ }", ['viewBox'], ['colspan']],
  ["{ tag: 'input', type: '‸' }", ['checkbox', 'date'], ['module']],
  ["{ tag: 'button', type: '‸' }", ['submit', 'reset'], ['checkbox']],
  ["{ tag: 'a', target: () => '‸' }", ['_blank'], []],
  ["{ role: '‸' }", ['status', 'tablist'], []],
  ["{ tag: 'my-list', 'aria-live': '‸' }", ['polite'], []],
  ["{ tag: 'form', on: { ‸ } }", ['submit', 'click', 'pointerdown'], ['tag']],
  ['{ on: { ‸ } }', ['click', 'keydown'], []],
  ["{ tag: 'input', ref: (el) => el.‸ }", ['value', 'select', 'focus'], ['href']],
  ["{ tag: 'a', on: { click: (e, el) => el.‸ } }", ['href'], ['value']],
  ["{ tag: 'a', on: { keydown: (e) => e.‸ } }", ['key', 'getTarget'], ['clientX']],
];

const questions = Object.entries(PLACES).flatMap(([place, wrap]) =>
  CASES.map(([spec, wanted, unwanted]) => ({ place, spec, wanted, unwanted, code: wrap(spec) })),
);
let answers;

beforeAll(async () => {
  const lines = ["import { type Child, component, list, mount } from 'quoin';", ...questions.map(({ code }) => code)];
  answers = await askEditor('completionInfo', fileURLToPath(new URL('asked.ts', import.meta.url)), lines.join('\n'));
});

test.each(questions)('in $place: $spec', (question) => {
  const names = answers[questions.indexOf(question)]?.entries.map(({ name }) => name.replaceAll('"', '')) ?? [];
  expect(question.wanted.filter((name) => !names.includes(name))).toEqual([]);
  expect(question.unwanted.filter((name) => names.includes(name))).toEqual([]);
});
