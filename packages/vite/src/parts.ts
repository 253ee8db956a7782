// Which optional parts of Quoin a module may need. A false alarm costs only bytes, so each test errs that way.

import { BEYOND_CSS } from '@quoin/dom/selectors';
import type { Tree } from '@quoin/templates/parse';
import type { Node } from 'estree';
import { join, knownText, resolve } from './known-text.ts';
import { type Module, nameOf, type Site } from './module.ts';
import { objectsIn } from './templates.ts';
import type { Use } from './uses.ts';

/** The packages that have a file for each part in their `optional` folder. */
export const PARTS = {
  selectors: ['dom'],
  controls: ['dom', 'core'],
  styles: ['dom'],
  properties: ['dom'],
  functions: ['core'],
  stamps: ['core'],
  edits: ['core'],
  parser: ['templates'],
  formats: ['templates'],
  calls: ['templates'],
  directives: ['templates'],
  strings: ['templates'],
  insertion: ['templates'],
} as const;

export type Part = keyof typeof PARTS;

/** A template that is made at run time may hold anything. */
export const WITH_PARSER: Part[] = [
  'formats',
  'calls',
  'directives',
  'edits',
  'stamps',
  'strings',
  'controls',
  'styles',
  'properties',
];

const INSERTS = 'append|insertFirst|insertBefore|insertAfter|overwrite';

const BY_EXPORT: [Part, RegExp][] = [
  ['selectors', /^(query|DomQuery|DragZone|DropZone|DropTarget|sortable)$/],
  ['stamps', /^(template|Template|html)$/],
  ['parser', /^createTemplate$/],
  // What `html` and `render` give may be turned into a string anywhere.
  ['strings', /^(html|markup|renderToString|DomHelper)$/],
  ['insertion', new RegExp(`^(${INSERTS}|insertHtml|createDom|DomHelper)$`)],
];

const BY_MEMBER: [Part, RegExp][] = [
  ['strings', /^(apply|render|compile)$/],
  ['insertion', new RegExp(`^(${INSERTS})$`)],
];

const BY_KEY: [Part, RegExp][] = [
  ['controls', /^(bind(\.lazy)?|contenteditable|autofocus)$/i],
  ['styles', /^style$/i],
  ['properties', /^props$/],
];

const BY_TEXT: [Part, RegExp][] = [
  [
    'controls',
    /(^|<)(input|select|textarea|option|dialog|video|audio)(?![\w-])|<\w+-|contenteditable|autofocus|^bind(\.lazy)?$|\$bind/i,
  ],
  ['edits', /\$bind/],
  ['styles', /^style$|\sstyle\s*=/i],
  ['properties', /^props$/],
];

/** Syntax of the dialect, outside quotes, that is too like other text to count anywhere but in a selector. */
const DIALECT_SYNTAX =
  /[/{@&!%]|\|(?!=)|(^|,)\s*[>+~]|[.#]-?\d|\(\s*"|=\s*(?!"|-?[a-z_][\w-]*\s*[is]?\])\S|\[[^\]="]*[:.]/i;

function needsDialect(selector: string): boolean {
  return DIALECT_SYNTAX.test(
    selector.replace(/\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs, (text) => (text[0] === '\\' ? 'x' : '"')),
  );
}

const matching = (tests: [Part, RegExp][], text: string | undefined): Part[] =>
  tests.filter(([, test]) => text && test.test(text)).map(([part]) => part);

/** Whether the call around a function gives it a selector that needs the dialect. */
function passesDialect({ node, parent, scope }: Site, place: number, module: Module): boolean {
  const call = parent?.node;
  const argument = call?.type === 'CallExpression' && call.callee === node && call.arguments[place];
  return !!argument && needsDialect(join(knownText(argument, scope, module) ?? []));
}

function textIn(node: Node): string | undefined {
  if (node.type === 'TemplateElement') return node.value.cooked ?? node.value.raw;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The parts that one node of a module mentions. */
export function partsAt(site: Site, module: Module): Part[] {
  const { node, parent, scope } = site;
  const name = nameOf(node);
  const text = textIn(node);
  if (text) {
    const parts = [...matching(BY_TEXT, text), ...matching(BY_MEMBER, text)];
    return BEYOND_CSS.test(text.replaceAll('&', '')) ? [...parts, 'selectors'] : parts;
  }
  if (node.type === 'MemberExpression') {
    const parts = [...matching(BY_MEMBER, name), ...(isAssigned(site) ? matching(BY_KEY, name) : [])];
    const takesSelector = /^(getTarget|within|insertHtml|applyStyles)$/.test(name ?? '') || parts.includes('insertion');
    return takesSelector && passesDialect(site, +(name === 'insertHtml'), module) ? [...parts, 'selectors'] : parts;
  }
  if (node.type !== 'Property') return [];
  if (parent?.node.type === 'ObjectPattern') return matching(BY_MEMBER, name);
  const parts = matching(BY_KEY, name);
  // A custom element may be a control.
  if (name === 'tag' && join(knownText(node.value, scope, module) ?? []).includes('-')) parts.push('controls');
  const selector = /^\s*[a-z][\w:.-]*\s+(.+)/s.exec(name ?? join(knownText(node.key, scope, module) ?? []))?.[1];
  return selector && needsDialect(selector) ? [...parts, 'selectors'] : parts;
}

export function isAssigned({ node, parent }: Site): boolean {
  return parent?.node.type === 'AssignmentExpression' && parent.node.left === node;
}

/** Whether a use of `list` or `windowed` is a call whose view is made by `template` or `new Template`. */
function hasTemplateView({ site: { node, parent, scope } }: Use, module: Module, uses: Use[]): boolean {
  const call = parent?.node;
  const view = call?.type === 'CallExpression' && call.callee === node && call.arguments[1];
  const maker = view && (resolve(view, scope, module).node as { callee?: Node }).callee;
  return uses.some(({ name, site }) => site.node === maker && /^(t|T|createT)emplate$/.test(name));
}

export function partsForUse(use: Use, module: Module, uses: Use[]): Part[] {
  const { name, site } = use;
  if (name === 'list' || name === 'windowed') return hasTemplateView(use, module, uses) ? [] : ['functions'];
  if (/^(\*|Ext|yass|_)$/.test(name)) return Object.keys(PARTS) as Part[];
  const place = /^(mount|insertHtml|getTarget)$/.test(name) ? 1 : 0;
  const takesSelector = place || new RegExp(`^(${INSERTS}|delegate|applyStyles)$`).test(name);
  return [
    ...matching(BY_EXPORT, name),
    ...(takesSelector && passesDialect(site, place, module) ? ['selectors' as const] : []),
  ];
}

/** The browser drops or hides the markers of fields in these, and such a template is shown by way of a string. */
const HIDES_MARKERS = /<(template|no(script|embed|frames)|iframe|select|html|head|body|frameset)(?![\w-])/i;

export function partsForTree(tree: Tree, source: string): Part[] {
  const parts = matching(BY_TEXT, source);
  const objects = objectsIn(tree);
  if (objects.some(({ calls, kind }) => calls || /^(literal|operation|call)$/.test(`${kind}`))) parts.push('calls');
  if (objects.some(({ kind }) => kind === 'directive')) parts.push('directives', 'properties');
  // A field in a comment is escaped as it is in a string.
  if (objects.some(({ kind, tag }) => kind === 'text' && !tag)) parts.push('strings');
  return tree.needsParsing || HIDES_MARKERS.test(source) ? [...parts, 'strings'] : parts;
}
