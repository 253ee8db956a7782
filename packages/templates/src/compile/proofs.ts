// What a tree shows for certain about a template, before any data is seen.

import type { Call, Part, Path, Tree } from '../parse/tree.ts';

/** Any object in a tree. */
type TreeNode = { kind?: string } & Partial<Omit<Path, 'kind'> & Call>;

function nodesIn(value: unknown): TreeNode[] {
  return typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(nodesIn)] : [];
}

/** Whether a template calls a `this.fn`. */
export function callsRenderer(tree: Tree): boolean {
  return nodesIn(tree).some(({ kind, isRenderer }) => isRenderer || kind === 'call');
}

/** The names of the fields that alone decide the value of some parts; `undefined` if a format or a renderer has a say too. */
export function decidingFields(parts: Part[]): unknown[] | undefined {
  const nodes = nodesIn(parts);
  // Only a call has a name, and only a path has keys.
  return nodes.some(({ name }) => name) ? undefined : nodes.flatMap(({ keys }) => (keys ? [keys[0]] : []));
}
