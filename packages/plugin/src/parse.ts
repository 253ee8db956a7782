import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import type { Node, Program } from 'estree';
import { walk } from 'estree-walker';

const TYPESCRIPT = Parser.extend(tsPlugin());
const WITH_JSX = Parser.extend(tsPlugin({ jsx: true }));

/** Those of TypeScript's nodes that hold code. */
const HOLDS_CODE = /^TS(Module|Enum)/;

/** Leaves the tree of the JavaScript that is in the text, with its positions. */
function dropTypes(program: Program): void {
  walk(program, {
    leave(node) {
      const typed = node as { type: string; expression?: Node; parameter?: Node };
      if (!typed.type.startsWith('TS')) return;
      const inner = typed.expression || typed.parameter;
      if (typed.type === 'TSModuleBlock') typed.type = 'BlockStatement';
      else if (inner) this.replace(inner);
      else if (!HOLDS_CODE.test(typed.type)) this.remove();
    },
  });
}

/** esbuild gives a plug-in each file as it was written, so this reads TypeScript and JSX too. */
export function parse(code: string, file: string): Program {
  const parser = /\.[jt]sx$/.test(file) ? WITH_JSX : /\.[cm]?ts$/.test(file) ? TYPESCRIPT : Parser;
  const isPlain = parser === Parser;
  const program = parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: !isPlain }) as Program;
  if (!isPlain) dropTypes(program);
  return program;
}
