// Strings that are known at build time, and where each of their characters was written.

import type { Node, TemplateElement } from 'estree';
import type { Located, Module } from './module.ts';

/** A stretch of a string: its value, its source text, and where that source starts. */
export interface Stretch {
  text: string;
  written: string;
  start: number;
}

export const join = (stretches: Stretch[]): string => stretches.map(({ text }) => text).join('');

export function stretchOf(quasi: TemplateElement, { code }: Module): Stretch {
  const { cooked, raw } = quasi.value;
  const { start, end } = quasi as Located<TemplateElement>;
  return { text: cooked ?? raw, written: code.slice(start, Math.min(end, start + raw.length)), start };
}

/** The stretches of a string that is made of literals, or nothing. */
export function knownText(given: Node, module: Module, around: Node[] = []): Stretch[] | undefined {
  const node = module.resolve(given);
  // A `const` may be defined by way of itself.
  if (around.includes(node)) return undefined;
  const inner = (each: Node): Stretch[] | undefined => knownText(each, module, [...around, node]);
  let pieces: (Stretch[] | undefined)[] = [undefined];
  if (node.type === 'Literal' && typeof node.value === 'string') {
    return [{ text: node.value, written: module.code.slice(node.start + 1, node.end - 1), start: node.start + 1 }];
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') pieces = [inner(node.left), inner(node.right)];
  else if (node.type === 'TemplateLiteral') {
    pieces = node.quasis.flatMap((quasi, index) => [
      [stretchOf(quasi, module)],
      quasi.tail ? [] : inner(node.expressions[index]),
    ]);
  }
  return pieces.includes(undefined) ? undefined : (pieces as Stretch[][]).flat();
}

const WRITTEN_CHARACTER = /\\(?:\r\n|u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|.)|\r\n|./gis;

/** Where in the module the character at `position` of a string was written. */
export function offsetOf(stretches: Stretch[], position: number): number {
  let left = position;
  for (const { text, written, start } of stretches) {
    if (left < text.length && text === written) return start + left;
    if (left >= text.length) left -= text.length;
    else {
      for (const { 0: token, index } of written.matchAll(WRITTEN_CHARACTER)) {
        left -= /^\\[\r\n]/.test(token) ? 0 : /^\\u\{0*[1-9a-f][\da-f]{4}/i.test(token) ? 2 : 1;
        if (left < 0) return start + index;
      }
    }
  }
  const last = stretches.at(-1);
  return last ? last.start + last.written.length : 0;
}
