import { entryOf } from '@quoin/dom/support';
import { type Compiled, createProgram, type Program } from './program.ts';

// Kept off the instance, where the user's members live.
const programs = new WeakMap<object, (marks?: readonly string[]) => Program>();
const shared = new WeakMap<Compiled, Map<string | undefined, Program>>();

/** Makes a template of an object. Only an error of a format or renderer needs the `source`. */
export function define<Host extends object>(host: Host, compiled: Compiled, source = '', members: object = {}): Host {
  let known = entryOf(shared, compiled, () => new Map());
  programs.set(host, (marks) => {
    const name = marks?.join();
    let program = known.get(name);
    if (program) return program;
    program = createProgram(compiled, { source, host, marks });
    // Templates of one source share their programs, so a template that a fragment makes anew keeps its nodes.
    // Renderers belong to one template, so a program that calls any cannot be shared.
    if (!program.hasRenderers) program.context.host = {};
    else if (known === shared.get(compiled)) known = new Map();
    known.set(name, program);
    return program;
  });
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
