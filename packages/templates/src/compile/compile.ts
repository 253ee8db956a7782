import type { Tree } from '../parse/tree.ts';
import type { Read } from '../runtime/context.ts';
import type { NodeSource } from '../runtime/model.ts';
import type { Compiler } from './builder.ts';
import { mistakesIn } from './mistakes.ts';
import { compileAsMarkup, compileNodes } from './to-nodes.ts';
import { compileString } from './to-string.ts';

export function stringBackEnd({ parts }: Tree, compiler: Compiler): Read<string> {
  const write = compiler.build.noString ?? compileString(parts, compiler);
  const checks = DEV && compiler.build.checks;
  return checks ? checks.withWarnings(write, mistakesIn(parts, compiler.isTagged)) : write;
}

export function nodeBackEnd({ parts, needsParsing }: Tree, compiler: Compiler, language: string): NodeSource {
  return needsParsing ? compileAsMarkup(parts, compiler) : compileNodes(parts, compiler, language);
}
