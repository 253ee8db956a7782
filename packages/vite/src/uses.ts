import type { Identifier, Literal, Node } from 'estree';
import isReference from 'is-reference';
import { type Module, nameOf, type Site } from './module.ts';

/** One use of something that Quoin exports. The name `*` stands for a use that could be of anything. */
export interface Use {
  name: string;
  site: Site;
}

const isQuoin = (source: Node | null | undefined): boolean =>
  source?.type === 'Literal' && /^quoin(\/|$)/.test(String(source.value));

const textOf = (name: Identifier | Literal): string => (name.type === 'Identifier' ? name.name : String(name.value));

const isOfTypes = (node: object): boolean =>
  (node as { importKind?: string }).importKind === 'type' || (node as { exportKind?: string }).exportKind === 'type';

/** For each local name that is imported from Quoin, the name of the export. */
function importsOf({ program }: Module): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !isQuoin(node.source)) continue;
    for (const each of node.specifiers)
      names.set(each.local.name, each.type === 'ImportSpecifier' ? textOf(each.imported) : '*');
  }
  return names;
}

export function findUses(module: Module): Use[] {
  const imports = importsOf(module);
  return module.sites.flatMap((site): Use | Use[] => {
    const { node, parent, scope } = site;
    if (node.type === 'ExportNamedDeclaration' && isQuoin(node.source) && !isOfTypes(node)) {
      return node.specifiers.filter((each) => !isOfTypes(each)).map(({ local }) => ({ name: textOf(local), site }));
    }
    if (node.type === 'ExportAllDeclaration' || node.type === 'ImportExpression') {
      return isQuoin(node.source) && !isOfTypes(node) ? { name: '*', site } : [];
    }
    if (node.type !== 'Identifier' || !parent || /^Import\w*Specifier$/.test(parent.node.type)) return [];
    const name = imports.get(node.name);
    if (!name || scope.contains(node.name) || !isReference(node, parent.node)) return [];
    const member = name === '*' && parent.node.type === 'MemberExpression' && nameOf(parent.node);
    return member ? { name: member, site: parent } : { name, site };
  });
}
