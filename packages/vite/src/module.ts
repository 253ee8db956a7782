// Reads a module of the app into a flat list of its nodes.

import { type ParserPlugin, parse } from '@babel/parser';
import { type AttachedScope, attachScopes } from '@rollup/pluginutils';
import type { Expression, Node, Program } from 'estree';
import { walk } from 'estree-walker';

export type Located<Kind = Node> = Kind & { start: number; end: number };

/** A node, and where it stands. */
export interface Site<Kind = Node> {
  node: Located<Kind>;
  parent: Site | undefined;
  scope: AttachedScope;
}

export interface Module {
  code: string;
  program: Program;
  /** Every node that is not part of a type. */
  sites: Site[];
  /** The value of each `const`, by its scope and name. */
  constants: Map<AttachedScope, Map<string, Site<Expression>>>;
}

const TYPE_KEY = /^(type(Annotation|Parameters|Arguments)|returnType|superType\w+|implements)$/;
const TYPE_NODE = /^TS(Interface|TypeAlias|Declare)/;

export function readModule(code: string, file: string): Module {
  const plugins: ParserPlugin[] = ['estree', 'decorators-legacy'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const program = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    createParenthesizedExpressions: true,
    createImportExpressions: true,
    plugins,
  }).program as unknown as Program;
  const module: Module = { code, program, sites: [], constants: new Map() };
  const topScope = attachScopes(program, 'scope');
  let parent: Site | undefined;
  walk(program, {
    enter(node, _, key) {
      if (TYPE_KEY.test(String(key)) || TYPE_NODE.test(node.type)) return this.skip();
      const scope = (node as { scope?: AttachedScope }).scope ?? parent?.scope ?? topScope;
      const isConstant = parent?.node.type === 'VariableDeclaration' && parent.node.kind === 'const';
      parent = { node: node as Located, parent, scope };
      module.sites.push(parent);
      if (isConstant && node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
        const value = { node: node.init as Located<Expression>, parent, scope };
        module.constants.set(scope, (module.constants.get(scope) ?? new Map()).set(node.id.name, value));
      }
    },
    leave() {
      parent = parent?.parent;
    },
  });
  return module;
}

/** The name of a property, if it is written out. */
export function nameOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.type === 'Property' ? node.key : undefined;
  if (key?.type === 'Literal') return String(key.value);
  if (key?.type === 'TemplateLiteral' && !key.expressions.length) return key.quasis[0].value.cooked ?? undefined;
  return key?.type === 'Identifier' && !(node as { computed: boolean }).computed ? key.name : undefined;
}
