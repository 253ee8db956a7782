// A module of the app, and what can be proved of its names.

import { analyze, type Variable } from 'eslint-scope';
import type { Identifier, Literal, Node, Program } from 'estree';
import { walk } from 'estree-walker';

export type Located<Kind = Node> = Kind & { start: number; end: number };

export interface Import {
  source: string;
  name: string;
}

export class Module {
  readonly code: string;
  /** The variables of its top level. */
  readonly variables: Variable[];
  readonly #program: Program;
  readonly #parents = new Map<Node, Node>();
  readonly #variables = new Map<Node, Variable>();

  constructor(code: string, program: Program) {
    this.code = code;
    this.#program = program;
    walk(program, {
      enter: (node, parent) => {
        // The scope analyser reads positions from here.
        node.range = [(node as Located).start, (node as Located).end];
        if (parent) this.#parents.set(node, parent);
      },
    });
    const { scopes } = analyze(program, { ecmaVersion: 2025, sourceType: 'module', fallback: 'iteration' });
    for (const variable of scopes.flatMap((scope) => scope.variables)) {
      for (const { identifier } of variable.references) this.#variables.set(identifier as Node, variable);
    }
    this.variables = scopes.find(({ type }) => type === 'module')?.variables ?? [];
  }

  parentOf(node: Node | undefined): Located | undefined {
    return this.#parents.get(node as Node) as Located | undefined;
  }

  /** What an expression stands for, past the names of constants. */
  resolve(node: Node, seen: Node[] = []): Located {
    const [definition] = this.#variables.get(node)?.defs ?? [];
    const isConstant = definition?.type === 'Variable' && definition.parent.kind === 'const';
    const value = isConstant && definition.node.id.type === 'Identifier' && definition.node.init;
    return value && !seen.includes(node) ? this.resolve(value, [...seen, node]) : (node as Located);
  }

  /** The import that an expression names, as `row` or `views.row` does. */
  importOf(node: Node): Import | undefined {
    const isMember = node.type === 'MemberExpression';
    const [definition] = this.#variables.get(isMember ? node.object : node)?.defs ?? [];
    if (definition?.type !== 'ImportBinding') return undefined;
    const specifier = definition.node;
    if (isMember !== (specifier.type === 'ImportNamespaceSpecifier')) return undefined;
    const name =
      specifier.type === 'ImportSpecifier'
        ? specifiedName(specifier.imported)
        : isMember
          ? memberName(node)
          : 'default';
    return name ? { source: String(definition.parent.source.value), name } : undefined;
  }

  /** The module's own exports, each with the expression that it stands for. */
  exports(): [name: string, value: Node][] {
    return this.#program.body.flatMap((statement): [string, Node][] => {
      if (statement.type === 'ExportDefaultDeclaration')
        return [['default', this.resolve(statement.declaration as Node)]];
      if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
      const { declaration, specifiers } = statement;
      if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const')
        return specifiers.map(({ exported, local }) => [specifiedName(exported), this.resolve(local)]);
      return declaration.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' && init ? [[id.name, this.resolve(init)]] : [],
      );
    });
  }

  /** Every place where the value of an expression is used: itself, or each read of the private constant that holds it. */
  usesOf(node: Node): Node[] {
    const declarator = this.parentOf(node);
    const declaration = this.parentOf(declarator);
    const isPrivateConstant =
      declaration?.type === 'VariableDeclaration' &&
      declaration.kind === 'const' &&
      this.parentOf(declaration)?.type !== 'ExportNamedDeclaration';
    const variable =
      isPrivateConstant && declarator?.type === 'VariableDeclarator' && this.#variables.get(declarator.id);
    return variable
      ? variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier as Node)
      : [node];
  }
}

/** The name in the specifier of an import or an export. */
export function specifiedName(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** The name of the member that an expression reads, if that is written out. */
export function memberName(node: Node | undefined): string | undefined {
  if (node?.type !== 'MemberExpression') return undefined;
  const { property, computed } = node;
  if (property.type === 'Literal') return String(property.value);
  return property.type === 'Identifier' && !computed ? property.name : undefined;
}
