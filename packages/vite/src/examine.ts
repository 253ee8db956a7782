import { Format } from '@quoin/templates';
import { nearestName } from '@quoin/templates/formats';
import type { Call } from '@quoin/templates/parse';
import MagicString from 'magic-string';
import { type Fault, faultAt } from './faults.ts';
import { join, offsetOf } from './known-text.ts';
import { type Module, nameOf } from './module.ts';
import { isAssigned, type Part, partsAt, partsForTree, partsForUse } from './parts.ts';
import { knownTemplate, objectsIn } from './templates.ts';
import { findUses, type Use } from './uses.ts';

const BUILT_IN = Object.keys(Format).filter((name) => typeof Format[name] === 'function');

/** What one module asks of Quoin. */
export interface Findings {
  /** Its code, with the trees of its templates. */
  code: MagicString;
  usesQuoin: boolean;
  parts: Set<Part>;
  /** The built-in formats that it names. */
  formats: Set<string>;
  /** The formats that it adds to `Format`; `*` if it may add any. */
  added: Set<string>;
  /** The other formats that its templates name, each with the error for when nothing adds it. */
  unknown: Map<string, Fault>;
  /** The first of its templates that cannot be parsed. */
  fault?: Fault;
}

function noteFormat({ site: { node, parent } }: Use, found: Findings): void {
  const name = parent?.node.type === 'MemberExpression' && parent.node.object === node && nameOf(parent.node);
  if (!name || !parent) {
    found.parts.add('formats');
    found.added.add('*');
    return;
  }
  if (isAssigned(parent)) found.added.add(name);
  if (BUILT_IN.includes(name)) found.formats.add(name);
}

function noteTemplate(use: Use, module: Module, file: string, found: Findings): void {
  const known = knownTemplate(use, module);
  if (!known) {
    const around = use.site.parent?.node;
    if (around?.type !== 'BinaryExpression' || around.operator !== 'instanceof') found.parts.add('parser');
    return;
  }
  const fault = (message: string, position = 0): Fault =>
    faultAt(file, module.code, offsetOf(known.stretches, position), message);
  try {
    const tree = known.parse();
    known.rewrite(found.code, tree, `__quoin${use.site.node.start}`);
    for (const part of partsForTree(tree, join(known.stretches))) found.parts.add(part);
    for (const { name, isRenderer, position } of objectsIn(tree).flatMap(({ calls }) => (calls ?? []) as Call[])) {
      if (isRenderer || name === 'raw' || found.unknown.has(name)) continue;
      if (BUILT_IN.includes(name)) found.formats.add(name);
      else
        found.unknown.set(
          name,
          fault(`Unknown format "${name}"; the nearest is "${nearestName(name, [...BUILT_IN, 'raw'])}"`, position),
        );
    }
  } catch (error) {
    const { message, position } = error as Error & { position?: number };
    found.fault ??= fault(message.replace(/, at line \d+, column \d+ of the template.*/s, ''), position);
  }
}

export function examine(module: Module, file: string): Findings {
  const uses = findUses(module);
  const found: Findings = {
    code: new MagicString(module.code),
    usesQuoin: uses.length > 0,
    parts: new Set([
      ...module.sites.flatMap((site) => partsAt(site, module)),
      ...uses.flatMap((use) => partsForUse(use, module, uses)),
    ]),
    formats: new Set(),
    added: new Set(),
    unknown: new Map(),
  };
  for (const use of uses) {
    if (use.name === '*') found.added.add('*');
    else if (use.name === 'Format') noteFormat(use, found);
    else if (/^(template|Template|html)$/.test(use.name)) noteTemplate(use, module, file, found);
  }
  return found;
}
