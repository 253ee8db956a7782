import { holdsText, languageIn } from '@quoin/dom/nodes';
import { current, entryOf, limitDepth, raw } from '@quoin/dom/support';
import type { Context, Read, Scope } from './context.ts';
import type { NodeSource } from './model.ts';

/** What a template is compiled to. The function returns the back end for strings, and a maker of the back end for nodes. */
export type Compiled = (
  context: Context,
) => [write: Read<string>, nodesIn: (language: string) => NodeSource, hasRenderers?: boolean];

/** A compiled template, in one context. */
export interface Program {
  context: Context;
  hasRenderers?: boolean;
  write(data: unknown, scope?: Scope): string;
  /** The node back end for a place under `parent`. */
  nodesIn(parent: Node): NodeSource;
}

export function createProgram(compiled: Compiled, context: Context): Program {
  const [write, compileNodes, hasRenderers] = compiled(context);
  const byLanguage = new Map<string, NodeSource>();
  const asText: NodeSource = (data, scope) => raw(write(data, scope));
  return {
    context,
    hasRenderers,
    write: limitDepth((data, scope) => write(current(data), scope)),
    nodesIn(parent) {
      const language = languageIn(parent);
      return !language && holdsText(parent) ? asText : entryOf(byLanguage, language, () => compileNodes(language));
    },
  };
}
