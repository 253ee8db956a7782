import type { Node } from 'estree';
import type { Import, Located, Module } from './module.ts';

/** One use of an import. */
export interface Use extends Import {
  node: Located;
}

const OF_INTEREST = /^(template|Template|createTemplate|html|list|windowed|Format)$/;

/** The uses of imports that have the names of Quoin's. Whether they are Quoin's is for the bundler to say. */
export function findUses(module: Module): Use[] {
  const uses = module.variables.flatMap(({ references }) =>
    references.flatMap(({ identifier }): Use[] => {
      // `quoin.list` is a use as a whole, if `quoin` is a namespace.
      const member = module.parentOf(identifier as Node);
      const isHolder = member?.type === 'MemberExpression' && member.object === identifier;
      const node = isHolder && module.importOf(member) ? member : (identifier as Node as Located);
      const imported = module.importOf(node);
      return imported ? [{ ...imported, node }] : [];
    }),
  );
  return uses.filter(({ name }) => OF_INTEREST.test(name)).sort((a, b) => a.node.start - b.node.start);
}
