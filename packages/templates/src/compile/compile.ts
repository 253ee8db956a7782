import type { Part, Tree } from '../parse/tree.ts';
import type { Read } from '../runtime/context.ts';
import type { NodeSource } from '../runtime/model.ts';
import type { Compiler } from './builder.ts';
import { compileAsMarkup, compileNodes } from './to-nodes.ts';
import { compileString } from './to-string.ts';

/** Warnings for attributes that have the names of a spec's keys, which mean nothing in markup. */
function mistakesIn(parts: Part[], isTagged: boolean): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string' || part.kind === 'field') return [];
    const bodies =
      part.kind === 'choice' ? part.branches.map(({ body }) => body) : [part.kind === 'loop' ? part.body : part.value];
    const name = part.kind === 'attribute' ? part.name : '';
    const isDirective = /^bind(\.lazy)?$/.test(name) || (name === 'ref' && isTagged);
    const meant = isDirective ? `$${name}` : /^(cls|className)$/.test(name) && 'class';
    const own = meant ? [`In markup, "${name}" is a plain attribute. Write ${meant}=`] : [];
    return [...mistakesIn(bodies.flat(), isTagged), ...own];
  });
}

export function stringBackEnd({ parts }: Tree, compiler: Compiler): Read<string> {
  const write = compileString(parts, compiler);
  const checks = DEV && compiler.build.checks;
  return checks ? checks.withWarnings(write, mistakesIn(parts, compiler.isTagged)) : write;
}

export function nodeBackEnd({ parts, needsParsing }: Tree, compiler: Compiler, language: string): NodeSource {
  return needsParsing ? compileAsMarkup(parts, compiler) : compileNodes(parts, compiler, language);
}
