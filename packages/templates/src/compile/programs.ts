import type { Program } from './program.ts';

// Kept off the instance, where the user's members live.
export const programs: WeakMap<object, (marks?: readonly string[]) => Program> = new WeakMap();

/** A template's program; given the names of a list's marks, the one for the rows of that list. */
export function programOf(from: object, marks?: readonly string[]): Program {
  return (programs.get(from) as (marks?: readonly string[]) => Program)(marks);
}

/** Unlike `instanceof`, this brings no template code into a bundle. */
export function isTemplate(value: unknown): boolean {
  return programs.has(value as object);
}
