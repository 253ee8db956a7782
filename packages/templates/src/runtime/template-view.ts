import { current, entryOf, raw, View } from '@quoin/dom/support';
import type { Content } from './content.ts';
import { printChild } from './printers.ts';
import { type Compiled, createProgram, type Program } from './program.ts';

/** A template with its data: the result of `render` and of `html`. */
export class TemplateView extends View {
  readonly #program: Program;
  readonly #data: unknown;

  constructor(program: Program, data: unknown) {
    super();
    this.#program = program;
    this.#data = data;
  }

  content(parent?: Node): Content {
    return parent ? this.#program.nodesIn(parent)(current(this.#data)) : raw(this.toString());
  }

  override toString(): string {
    return this.#program.write(this.#data, { print: printChild });
  }
}

/** The program of an `html` literal. Its data is the array of values. */
export function taggedProgram(compiled: Compiled): Program {
  return createProgram(compiled, { source: '', host: {} });
}

const programs = new WeakMap<Compiled, Program>();

/** What the plug-in writes in the place of `html`. */
export function taggedView(compiled: Compiled, values: unknown[]): View {
  const program = entryOf(programs, compiled, () => taggedProgram(compiled));
  return new TemplateView(program, values);
}
