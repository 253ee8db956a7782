// Written code may only be joined to the very copy of Quoin that this plug-in came with.

import { createRequire } from 'node:module';
import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import type { Rollup } from 'vite';
import { INTERNAL } from './imported-views.ts';

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The folder that holds this file, and every build of Quoin. */
export const DIST: string = `${dirname(withSlashes(fileURLToPath(import.meta.url)))}/`;

/** The file that an import leads to. In a build for a server, it may be left for Node to load. */
async function fileOf(context: Rollup.PluginContext, source: string, importer: string): Promise<string | undefined> {
  const { consumer, build } = context.environment.config;
  try {
    const found = await context.resolve(source, importer);
    if (!found?.external) return found?.id.split('?')[0];
    return consumer === 'server' && !build.lib ? withSlashes(createRequire(importer).resolve(found.id)) : undefined;
  } catch {
    // The bundler reports an import that leads nowhere, if the module has it.
    return undefined;
  }
}

/** The build whose exports an import gives, such as `production`, if it is Quoin's and `quoin/internal` is of it too. */
export async function ownBuildOf(
  context: Rollup.PluginContext,
  source: string,
  file: string,
): Promise<string | undefined> {
  // From a page, a bare name is first looked for beside it.
  const importer = file.endsWith('.html') ? `${file}.js` : file;
  const entry = await fileOf(context, source, importer);
  const build = entry?.startsWith(DIST) && /^(\w+)\/(quoin|templates)\.js$/.exec(entry.slice(DIST.length))?.[1];
  return build && (await fileOf(context, INTERNAL, importer)) === `${DIST}${build}/internal.js` ? build : undefined;
}
