import { languageIn } from '@quoin/dom/nodes';
import type { Child } from '@quoin/dom/specs';
import { current, entryOf, limitDepth, raw, View } from '@quoin/dom/support';
import { checkAttributes } from '../mistakes.ts';
import { strings } from '../optional/strings.ts';
import type { Tree } from '../parse/tree.ts';
import type { Context, Scope } from './context.ts';
import { compileAsMarkup, compileNodes, type NodeSource } from './to-nodes.ts';

/** A template, parsed once, with both of its back ends. */
export interface Program {
  toString(data: unknown, scope?: Scope): string;
  /** The node back end for a place under `parent`. */
  nodesIn(parent: Node): NodeSource;
}

export function compileProgram({ parts, needsParsing }: Tree, context: Context): Program {
  if (DEV) checkAttributes(parts, context);
  const write = strings.compile(parts, context);
  const byLanguage = new Map<string, NodeSource>();
  return {
    toString: limitDepth((data, scope) => write(current(data), scope)),
    nodesIn: (parent) =>
      entryOf(byLanguage, languageIn(parent), () =>
        needsParsing
          ? compileAsMarkup(parts, context)
          : // A program outlives the page, and must not keep the parent.
            compileNodes(parts, context, {
              localName: (parent as Element).localName,
              namespaceURI: (parent as Element).namespaceURI,
            } as Element),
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
