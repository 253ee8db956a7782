// What the build plug-in's code calls, to hand over the trees that it has parsed.

import type { View } from '@quoin/dom/support';
import { compileProgram, type Program, TemplateView } from './compile/program.ts';
import type { Tree } from './parse/tree.ts';

export const builtTrees: Map<string, Tree> = new Map();

/** Takes the arguments that make up a template's source, and gives that source. */
export function builtSource(parts: (string | string[])[], tree: Tree): string {
  const source = parts.flat().join('');
  builtTrees.set(source, tree);
  return source;
}

/** Compiles the tree of an `html` literal. Its data is the array of values. */
export function taggedProgram(tree: Tree): Program {
  return compileProgram(tree, { source: '', host: {}, formats: {} });
}

/** `html`, for one tree. */
export function tagFor(tree: Tree): (literals: unknown, ...values: unknown[]) => View {
  const program = taggedProgram(tree);
  return (_, ...values) => new TemplateView(program, values);
}
