import { entryOf } from '@quoin/dom/support';
import { type Compiled, createProgram, type Program } from './program.ts';

// The programs are kept off the template object, whose members are the user's.
const programs = new WeakMap<object, (marks?: readonly string[]) => Program>();
/** The programs of a compiled source or of one template, by the names of the marks that each is for. */
const caches = new WeakMap<object, Map<string | undefined, Program>>();

/** Makes a template of an object. Only an error of a format or renderer needs the `source`. */
export function define<Host extends object>(host: Host, compiled: Compiled, source = '', members: object = {}): Host {
  programs.set(host, (marks) => {
    const programFor = (cacheKey: object, host: object): Program =>
      entryOf(
        entryOf(caches, cacheKey, () => new Map()),
        marks?.join(),
        () => createProgram(compiled, { source, host, marks }),
      );
    // Templates of one source share a program, so a template that a fragment makes anew keeps its nodes.
    const shared = programFor(compiled, {});
    // Renderers belong to one template, so a program that calls any cannot be shared.
    return shared.hasRenderers ? programFor(host, host) : shared;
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
