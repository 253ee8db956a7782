// What a tree shows for certain about a template, before any data is seen.

import type { Expression, Part } from '../parse/tree.ts';

/** Whether a tree, or any part of one, calls a `this.fn`. */
export function callsRenderer(node: unknown): boolean {
  if (typeof node !== 'object' || !node) return false;
  return 'isRenderer' in node || (node as { kind?: string }).kind === 'call' || Object.values(node).some(callsRenderer);
}

/** Stands among the names for whatever else a value may depend on: a call, a loop, or the row as a whole. */
const OTHER = undefined;

function namesIn(node: Part | Expression): (string | number | undefined)[] {
  if (typeof node === 'string' || node.kind === 'literal') return [];
  if (node.kind === 'path') return [node.keys[0]];
  if (node.kind === 'field' && !node.calls) return namesIn(node.path);
  if (node.kind === 'operation') return node.operands.flatMap(namesIn);
  if (node.kind === 'choice') return node.branches.flatMap(({ test, body }) => [test ?? '', ...body].flatMap(namesIn));
  return [OTHER];
}

/** The names of the fields that alone decide the value of some parts; `undefined` if anything else has a say. */
export function decidingFields(parts: Part[]): string[] | undefined {
  const names = parts.flatMap(namesIn);
  return names.every((name) => typeof name === 'string') ? names : undefined;
}
