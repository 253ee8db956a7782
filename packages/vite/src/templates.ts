// Parses the templates whose source is known, and writes their trees into the module.

import { parseTagged, parseTemplate, type Tree } from '@quoin/templates/parse';
import type { Node } from 'estree';
import type MagicString from 'magic-string';
import { join, knownText, resolve, type Stretch, stretchOf } from './known-text.ts';
import type { Located, Module } from './module.ts';
import type { Use } from './uses.ts';

/** A template whose source is known. */
export interface Known {
  stretches: Stretch[];
  parse(): Tree;
  /** Changes the code to use the tree. `id` is free for names. */
  rewrite(code: MagicString, tree: Tree, id: string): void;
}

/** Unlike JSON, it keeps `undefined`, -0 and Infinity, which a format's arguments may be. */
function toCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toCode)}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  return `{${Object.entries(value).map(([key, entry]) => `${key}:${toCode(entry)}`)}}`;
}

function knownTag({ site }: Use, module: Module): Known | undefined {
  const tagged = site.parent?.node;
  if (tagged?.type !== 'TaggedTemplateExpression' || tagged.tag !== site.node) return undefined;
  const literals = tagged.quasi.quasis.map((quasi) => stretchOf(quasi, module));
  // The parser sees three characters in the place of each value.
  const valueAfter = ({ start, written }: Stretch): Stretch => ({
    text: '...',
    written: '...',
    start: start + written.length,
  });
  return {
    stretches: literals.flatMap((literal) => [literal, valueAfter(literal)]).slice(0, -1),
    parse: () => parseTagged(literals.map(({ text }) => text)),
    rewrite(code, tree, id) {
      code.update(site.node.start, site.node.end, `${id}()`);
      // Both are hoisted, so they work even if a cycle of imports calls into the module early.
      code.append(`\nvar ${id}Tag;\nfunction ${id}() { return ${id}Tag ??= __quoinTagFor(${toCode(tree)}); }`);
    },
  };
}

function knownCall({ name, site }: Use, module: Module): Known | undefined {
  const call = site.parent?.node;
  if ((call?.type !== 'CallExpression' && call?.type !== 'NewExpression') || call.callee !== site.node)
    return undefined;
  const given = call.arguments as Located[];
  const hasMembers =
    given.length > 1 && resolve(given[given.length - 1], site.scope, module).node.type === 'ObjectExpression';
  const sources = name === 'template' ? given.slice(0, 1) : hasMembers ? given.slice(0, -1) : given;
  const pieces = sources
    .flatMap((node): (Node | null)[] => (node.type === 'ArrayExpression' ? node.elements : [node]))
    .map((node) => (node ? knownText(node, site.scope, module) : undefined));
  if (!sources.length || pieces.includes(undefined)) return undefined;
  const stretches = (pieces as Stretch[][]).flat();
  return {
    stretches,
    parse: () => parseTemplate(join(stretches)),
    rewrite(code, tree) {
      code.prependRight(sources[0].start, '__quoinSource([');
      code.appendLeft(sources[sources.length - 1].end, `], ${toCode(tree)})`);
    },
  };
}

export function knownTemplate(use: Use, module: Module): Known | undefined {
  return use.name === 'html' ? knownTag(use, module) : knownCall(use, module);
}

/** Every object in a tree, at any depth. */
export function objectsIn(value: unknown): Record<string, unknown>[] {
  if (typeof value !== 'object' || !value) return [];
  return [value as Record<string, unknown>, ...Object.values(value).flatMap(objectsIn)];
}
