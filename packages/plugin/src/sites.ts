// Reads the places where a module makes a template.

import type { Node } from 'estree';
import { knownText, type Stretch, stretchOf } from './known-text.ts';
import { type Located, type Module, memberName } from './module.ts';
import type { Use } from './uses.ts';

/** A template whose source is known. */
export interface Site {
  /** The call, or the tagged template. */
  node: Located;
  /** The source as the parser sees it. */
  stretches: Stretch[];
  /** The literals of `html`. */
  literals?: string[];
  /** The expressions that stay: the values of `html`, or the members of a template. */
  kept: Located[];
}

function taggedSite({ node }: Use, module: Module): Site | string {
  const tagged = module.parentOf(node);
  if (tagged?.type !== 'TaggedTemplateExpression' || tagged.tag !== node)
    return 'html is used as a value, and not as a tag';
  const literals = tagged.quasi.quasis.map((quasi) => stretchOf(quasi, module));
  // The parser sees three characters in the place of each value.
  const valueAfter = ({ start, written }: Stretch): Stretch => ({
    text: '...',
    written: '...',
    start: start + written.length,
  });
  return {
    node: tagged,
    stretches: literals.flatMap((literal) => [literal, valueAfter(literal)]).slice(0, -1),
    literals: literals.map(({ text }) => text),
    kept: tagged.quasi.expressions as Located[],
  };
}

function calledSite({ name, node }: Use, module: Module): Site | string {
  const call = module.parentOf(node);
  const type = name === 'template' ? 'CallExpression' : 'NewExpression';
  if (call?.type !== type || call.callee !== node) {
    return memberName(call) === 'from' ? 'Its source is in the page' : `${name} is used as a value`;
  }
  const given = call.arguments as Located[];
  const last = given[given.length - 1];
  if (name === 'template' && given.length > 2) return 'It has more arguments than a source and members';
  const kept = given.length > 1 && module.resolve(last).type === 'ObjectExpression' ? [last] : [];
  const pieces = given
    .slice(0, given.length - kept.length)
    .flatMap((each): (Node | null)[] => (each.type === 'ArrayExpression' ? each.elements : [each]))
    .map((each) => (each ? knownText(each, module) : undefined));
  if (pieces.length && !pieces.includes(undefined))
    return { node: call, stretches: (pieces as Stretch[][]).flat(), kept };
  return pieces.length > 1 && pieces.indexOf(undefined) === pieces.length - 1
    ? 'Its last argument is neither a known string nor an object that is written in this file'
    : 'Its source is not made of literals and constants of this file';
}

/** The template that a use makes, or why that is not known. */
export function siteOf(use: Use, module: Module): Site | string {
  if (use.name === 'createTemplate') return 'Its source is a spec';
  return use.name === 'html' ? taggedSite(use, module) : calledSite(use, module);
}

/** The `list` or `windowed` of Quoin's whose view an expression is. */
export function listAround(view: Node, module: Module, uses: Use[]): Use | undefined {
  const call = module.parentOf(view);
  if (call?.type !== 'CallExpression' || call.arguments[1] !== view || call.arguments[0].type === 'SpreadElement')
    return undefined;
  return uses.find(({ name, node }) => node === call.callee && /^(list|windowed)$/.test(name));
}

/** Whether a template is only ever the view of a list, so that nothing can reach its methods: not even through `this`. */
export function isOnlyForRows({ node, literals, kept: [members] }: Site, module: Module, uses: Use[]): boolean {
  const hasNoThis =
    !members ||
    (members.type === 'ObjectExpression' &&
      members.properties.every((each) => each.type === 'Property' && each.value.type === 'ArrowFunctionExpression'));
  return !literals && hasNoThis && module.usesOf(node).every((each) => listAround(each, module, uses));
}
