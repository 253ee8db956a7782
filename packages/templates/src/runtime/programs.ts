import { entryOf } from '@quoin/dom/support';
import type { Binders } from './context.ts';
import { type Compiled, createProgram, type Program } from './program.ts';

type ProgramMaker = (marks?: readonly string[], binders?: Binders) => Program;

// The programs are kept off the template object, whose members are the user's.
const programs = new WeakMap<object, ProgramMaker>();
/** The programs of a compiled source or of one template, by the names of the marks that each is for. */
const caches = new WeakMap<object, Map<string | undefined, Program>>();

/** Makes a template of an object. Only an error of a format or renderer needs the `source`. */
export function define<Host extends object>(host: Host, compiled: Compiled, source = '', members: object = {}): Host {
  programs.set(host, (marks, binders) => {
    const programFor = (cacheKey: object, host: object): Program =>
      entryOf(
        entryOf(caches, cacheKey, () => new Map()),
        marks?.join(),
        () => createProgram(compiled, { source, host, marks, binders }),
      );
    // Templates of one source share a program, so a template that a fragment makes anew keeps its nodes.
    const shared = programFor(compiled, {});
    // Renderers belong to one template, so a program that calls any cannot be shared.
    return shared.hasRenderers ? programFor(host, host) : shared;
  });
  return Object.defineProperties(host, Object.getOwnPropertyDescriptors(members));
}

/** A template's program. Given the names of some marks, it is the program in which `$bind` may name a plain field. */
export function programOf(from: object, marks?: readonly string[], binders?: Binders): Program {
  return (programs.get(from) as ProgramMaker)(marks, binders);
}

/** Unlike `instanceof`, this brings no template code into a bundle. */
export function isTemplate(value: unknown): boolean {
  return programs.has(value as object);
}
