import { entryOf } from '@quoin/dom/support';
import { type Compiled, createProgram, type Program } from './program.ts';

/** A template's programs, by the names of the marks that each is for. */
type Programs = Map<string | undefined, Program>;

// Kept off the instance, where the user's members live.
const programs = new WeakMap<object, (marks?: readonly string[]) => Program>();
const shared = new WeakMap<Compiled, Programs>();

/** Makes a template of an object. Only an error of a format or renderer needs the `source`. */
export function define<Host extends object>(host: Host, compiled: Compiled, source = '', members: object = {}): Host {
  const own: Programs = new Map();
  const programIn = (known: Programs, host: object, marks?: readonly string[]): Program =>
    entryOf(known, marks?.join(), () => createProgram(compiled, { source, host, marks }));
  programs.set(host, (marks) => {
    // Templates of one source share a program, so a template that a fragment makes anew keeps its nodes.
    const program = programIn(
      entryOf(shared, compiled, () => new Map()),
      {},
      marks,
    );
    // Renderers belong to one template, so a program that calls any cannot be shared.
    return program.hasRenderers ? programIn(own, host, marks) : program;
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
