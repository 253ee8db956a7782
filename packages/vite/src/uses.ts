import type { Node } from 'estree';
import { type Located, type Module, memberName } from './module.ts';

/** One use of an import. */
export interface Use {
  /** Where it is imported from, and under which name. */
  source: string;
  name: string;
  node: Located;
}

const OF_INTEREST = /^(template|Template|createTemplate|html|list|windowed|Format)$/;

/** The uses of imports that have the names of Quoin's. Whether they are Quoin's is for the bundler to say. */
export function findUses(module: Module): Use[] {
  const uses = module.variables.flatMap(({ defs: [definition], references }) => {
    if (definition?.type !== 'ImportBinding') return [];
    const source = String(definition.parent.source.value);
    const specifier = definition.node;
    return references.flatMap(({ identifier }): Use[] => {
      const node = identifier as Node as Located;
      if (specifier.type === 'ImportSpecifier') {
        const { imported } = specifier;
        return [{ source, name: imported.type === 'Identifier' ? imported.name : String(imported.value), node }];
      }
      const member = module.parentOf(node);
      const name = specifier.type === 'ImportNamespaceSpecifier' && memberName(member);
      return name && member?.type === 'MemberExpression' && member.object === node
        ? [{ source, name, node: member }]
        : [];
    });
  });
  return uses.filter(({ name }) => OF_INTEREST.test(name)).sort((a, b) => a.node.start - b.node.start);
}
