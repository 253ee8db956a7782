// The compiler as a browser or a server runs it: the helpers are called at once, and give closures.

import { parseIn } from '@quoin/dom/nodes';
import { toText } from '@quoin/dom/support';
import type { Tree } from '../parse/tree.ts';
import type { Binders, Print, Read } from '../runtime/context.ts';
import type { Walk } from '../runtime/model.ts';
import { property } from '../runtime/paths.ts';
import { noString } from '../runtime/printers.ts';
import type { Compiled } from '../runtime/program.ts';
import type { Builder, Compiler, Segment, WalkStep } from './builder.ts';
import { nodeBackEnd, stringBackEnd } from './compile.ts';
import { checks, helpers } from './helpers.ts';
import { callsRenderer } from './proofs.ts';

function concat(segments: Segment[]): Read<string> {
  const start = { after: '' };
  /** Each step has the literal that follows its value. A bare field is read by its name, with no call. */
  const steps: { name: Read['field']; read: Read; print: Print; after: string }[] = [];
  for (const segment of segments) {
    if (typeof segment === 'string') (steps.at(-1) ?? start).after += segment;
    else steps.push({ name: segment[0].field, read: segment[0], print: segment[1] ?? toText, after: '' });
  }
  return (data, scope) => {
    let text = start.after;
    for (let index = 0; index < steps.length; index++) {
      const { name, read, print, after } = steps[index];
      text = text + print(name === undefined ? read(data, scope) : property(data, name), scope) + after;
    }
    return text;
  };
}

function walk(steps: WalkStep[], kept: number[]): Walk {
  return (root, parts, start) => {
    const reached: Node[] = new Array(steps.length + 1);
    reached[0] = root;
    for (let index = 0; index < steps.length; index++) {
      const from = reached[steps[index][0]];
      reached[index + 1] = (steps[index][1] === 'firstChild' ? from.firstChild : from.nextSibling) as Node;
    }
    for (let index = 0; index < kept.length; index++) parts[start + index] = reached[kept[index]];
  };
}

/** `parse` is called at the first use. `html` has no `formats`, and so does not bring them into a bundle. */
export function compileAtRunTime(parse: () => Tree, formats?: Record<string, unknown>): Compiled {
  let tree: Tree | undefined;
  return (context) => {
    const parsed = (tree ??= parse());
    const build: Builder = {
      ...helpers,
      ...(context.binders as Binders),
      context,
      ...(DEV && { checks }),
      ...(WITHOUT_STRINGS && { noString }),
      builtIn: (name) => (formats && Object.hasOwn(formats, name) ? formats[name] : undefined),
      concat,
      parse: parseIn,
      root: (_, node) => node,
      walk,
    };
    const compiler: Compiler = { build, isTagged: !formats, hasBinders: !!context.marks };
    return [
      stringBackEnd(parsed, compiler),
      (language) => nodeBackEnd(parsed, compiler, language),
      callsRenderer(parsed),
    ];
  };
}
