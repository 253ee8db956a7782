// A list needs no code for function rows if its view is a template, which may be the export of another module.
// That module is read from its file, as a transform that waited for another's could wait for ever in a cycle of imports.

import { readFile } from 'node:fs/promises';
import type { Context } from './bundler.ts';
import type { Import } from './module.ts';
import type { Resolve } from './own-copy.ts';
import { type Reading, readUses } from './reading.ts';
import { listAround, siteOf } from './sites.ts';
import type { Use } from './uses.ts';

function exportsTemplate({ module, uses, builds }: Reading, name: string): boolean {
  const [, value] = module.exports().find(([exported]) => exported === name) ?? [];
  return uses.some((use, index) => {
    const site = builds[index] && /^template$/i.test(use.name) && siteOf(use, module);
    return typeof site === 'object' && site.node === value;
  });
}

/** The uses of `list` and `windowed` whose view is imported straight from the module that makes it as a template. */
export async function listsOfImportedTemplates(
  { module, uses }: Reading,
  importer: string,
  resolve: Resolve,
  context: Context,
): Promise<Use[]> {
  async function isTemplate({ source, name }: Import): Promise<boolean> {
    const file = await resolve(source, importer);
    if (!file) return false;
    const reading = await readUses(await readFile(file, 'utf8'), file, resolve);
    context.addWatchFile(file);
    return !!reading && exportsTemplate(reading, name);
  }

  const lists: Use[] = [];
  for (const use of uses) {
    const call = module.parentOf(use.node);
    const view = call?.type === 'CallExpression' && call.arguments[1];
    const imported = view && listAround(view, module, [use]) && module.importOf(view);
    // A module that is no file, or no script, proves nothing.
    if (imported && (await isTemplate(imported).catch(() => false))) lists.push(use);
  }
  return lists;
}
