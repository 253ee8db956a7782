import { entryOf } from '@quoin/dom/support';
import { type Compiled, createProgram, type Program } from './program.ts';

// Kept off the instance, where the user's members live.
const programs = new WeakMap<object, (marks?: readonly string[]) => Program>();
const shared = new WeakMap<Compiled, Map<string | undefined, Program>>();

/** Makes a template of an object. Only an error of a format or renderer needs the `source`. */
export function define<Host extends object>(host: Host, compiled: Compiled, source = '', members: object = {}): Host {
  // A template that a fragment makes anew at each run keeps its nodes, if it has no renderers to tell it from the last.
  const hasRenderers = source.includes('this.');
  const known = hasRenderers ? new Map() : entryOf(shared, compiled, () => new Map());
  programs.set(host, (marks) =>
    entryOf(known, marks?.join(), () => createProgram(compiled, { source, host: hasRenderers ? host : {}, marks })),
  );
  return Object.defineProperties(host, Object.getOwnPropertyDescriptors(members));
}

/** A template's program; given the names of a list's marks, the one for the rows of that list. */
export function programOf(from: object, marks?: readonly string[]): Program {
  return (programs.get(from) as (marks?: readonly string[]) => Program)(marks);
}

/** Unlike `instanceof`, this brings no template code into a bundle. */
export function isTemplate(value: unknown): boolean {
  return programs.has(value as object);
}
