import { type Child, entryOf, languageIn, limitDepth, raw, type Scanner, View } from '@quoin/dom/internal';
import type { Context } from '../parse/context.ts';
import { parseHtmlTemplate } from '../parse/html.ts';
import { PartReader } from '../parse/parts.ts';
import { unwrap } from '../parse/paths.ts';
import type { Read } from '../parse/tree.ts';
import type { Fill } from './model.ts';
import { compileAsMarkup, compileNodes } from './to-nodes.ts';
import { compileString } from './to-string.ts';

/** A template, parsed once, with both of its back ends. */
export interface Program {
  /** Whether it uses only built-in formats, which read no signals. */
  isPlain: boolean;
  toString(data: unknown): string;
  /** The node back end for a place under `parent`. */
  nodesIn(parent: Node): Fill;
}

export function compileProgram(
  source: string,
  context: Context,
  takeField: (scanner: Scanner, takesMarkup: boolean) => Read | undefined,
): Program {
  const parts = parseHtmlTemplate(new PartReader(source, context, takeField), context);
  const write = compileString(parts);
  const byLanguage = new Map<string, Fill>();
  return {
    isPlain: !context.callsUserCode,
    toString: limitDepth((data) => write(unwrap(data))),
    nodesIn: (parent) =>
      entryOf(byLanguage, languageIn(parent), () =>
        context.needsParsing ? compileAsMarkup(parts) : compileNodes(parts, parent),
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
    return parent ? this.#program.nodesIn(parent)(unwrap(this.#data)) : raw(this.toString());
  }

  override toString(): string {
    return this.#program.toString(this.#data);
  }
}
