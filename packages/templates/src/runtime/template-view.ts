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

const programs = new WeakMap<Compiled, Program>();

/** What `html` gives. */
export function taggedView(compiled: Compiled, values: unknown[]): View {
  return new TemplateView(
    entryOf(programs, compiled, () => createProgram(compiled, { source: '', host: {} })),
    values,
  );
}
