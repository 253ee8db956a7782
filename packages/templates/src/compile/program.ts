import { type Child, current, entryOf, languageIn, limitDepth, raw, type Scanner, View } from '@quoin/dom/internal';
import type { Context } from '../parse/context.ts';
import { parseHtmlTemplate } from '../parse/html.ts';
import { PartReader } from '../parse/parts.ts';
import type { Read, Scope } from '../parse/tree.ts';
import { compileAsMarkup, compileNodes, type NodeSource } from './to-nodes.ts';
import { compileString } from './to-string.ts';

/** A template, parsed once, with both of its back ends. */
export interface Program {
  toString(data: unknown, scope?: Scope): string;
  /** The node back end for a place under `parent`. */
  nodesIn(parent: Node): NodeSource;
}

export function compileProgram(
  source: string,
  context: Context,
  takeField: (scanner: Scanner, takesMarkup: boolean) => Read | undefined,
): Program {
  const parts = parseHtmlTemplate(new PartReader(source, context, takeField), context);
  const write = compileString(parts);
  const byLanguage = new Map<string, NodeSource>();
  return {
    toString: limitDepth((data, scope) => write(current(data), scope)),
    nodesIn: (parent) =>
      entryOf(byLanguage, languageIn(parent), () =>
        context.needsParsing ? compileAsMarkup(parts) : compileNodes(parts, parent, !!context.marks),
      ),
  };
}

/** A template with its data: the result of `render` and of `html`. */
export class TemplateView extends View {
  readonly #program: Program;
  readonly #data: unknown;

  constructor(program: Program, data: unknown) {
    super();
    this.#program = program;
    this.#data = data;
  }

  content(parent?: Node): Child {
    return parent ? this.#program.nodesIn(parent).read(current(this.#data)) : raw(this.toString());
  }

  override toString(): string {
    return this.#program.toString(this.#data);
  }
}
