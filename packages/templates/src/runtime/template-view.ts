import type { Piece, Renderer } from '@quoin/dom/pieces';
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

/** The result of `html`. */
export class TaggedView extends TemplateView {
  // Private, like the fields of the base class, so that a view among an app's data shows nothing to `JSON.stringify`.
  readonly #program: Program;
  readonly #values: unknown[];

  constructor(program: Program, values: unknown[]) {
    super(program, values);
    this.#program = program;
    this.#values = values;
  }

  override barePiece(parent: Node, renderer: Renderer): Piece | undefined {
    const data = this.#values;
    const source = this.#program.nodesIn(parent);
    for (const value of data) {
      const isFixed =
        typeof value === 'function'
          ? source.model?.slots.some((slot) => slot.directives && slot.read(data) === value)
          : typeof value !== 'object' || !value || value instanceof View;
      if (!isFixed) return undefined;
    }
    return renderer.pieceFor(source(data));
  }
}

/** The program of an `html` literal. Its data is the array of values. */
export function taggedProgram(compiled: Compiled): Program {
  const program = createProgram(compiled, { source: '', host: {} });
  // V8 drops the optimised code for a class when it has no instance, and no row keeps its view.
  return Object.assign(program, { sample: new TaggedView(program, []) });
}

const programs = new WeakMap<Compiled, Program>();

/** What the plug-in writes in the place of `html`. */
export function taggedView(compiled: Compiled, values: unknown[]): View {
  const program = entryOf(programs, compiled, () => taggedProgram(compiled));
  return new TaggedView(program, values);
}
