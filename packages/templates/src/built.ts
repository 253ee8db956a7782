// What the build plug-in's code calls, to hand over the trees that it has parsed.

import type { View } from '@quoin/dom/support';
import { compileProgram, TemplateView } from './compile/program.ts';
import type { Tree } from './parse/tree.ts';

export const builtTrees: Map<string, Tree> = new Map();

/** Takes the arguments that make up a template's source, and gives that source. */
export function builtSource(parts: (string | string[])[], tree: Tree): string {
  const source = parts.flat().join('');
  builtTrees.set(source, tree);
  return source;
}

export type Tag = (literals: unknown, ...values: unknown[]) => View;

/** `html`, for one tree. */
export function tagFor(tree: Tree): Tag {
  const program = compileProgram(tree, { source: '', host: {}, formats: {} });
  return (_, ...values) => new TemplateView(program, values);
}
