// Written code may only be joined to the very copy of Quoin that this plug-in came with.

import { createRequire } from 'node:module';
import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import type { Rollup } from 'vite';
import { INTERNAL } from './imported-views.ts';

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The folder that holds this file, and every build of Quoin. */
export const DIST: string = `${dirname(withSlashes(fileURLToPath(import.meta.url)))}/`;

export const IN_DIST: RegExp = new RegExp(`^${DIST.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`);

/** The file that an import leads to. In a build for a server, it may be left for Node to load. */
async function fileOf(context: Rollup.PluginContext, source: string, importer: string): Promise<string | undefined> {
  const { consumer, build } = context.environment.config;
  try {
    const found = await context.resolve(source, importer);
    if (!found?.external) return found?.id.split('?')[0];
    return consumer === 'server' && !build.lib ? withSlashes(createRequire(importer).resolve(found.id)) : undefined;
  } catch {
    // An import that leads nowhere is for the bundler to report.
    return undefined;
  }
}

/** The name of the build, such as `production`, that an import leads to; `undefined` unless `quoin/internal` leads to the same build. */
export async function ownBuildOf(
  context: Rollup.PluginContext,
  source: string,
  file: string,
): Promise<string | undefined> {
  // For an HTML file as the importer, Vite would first look for a bare name beside that file.
  const importer = file.endsWith('.html') ? `${file}.js` : file;
  const entry = await fileOf(context, source, importer);
  const build = entry?.startsWith(DIST) && /^(\w+)\/(quoin|templates)\.js$/.exec(entry.slice(DIST.length))?.[1];
  return build && (await fileOf(context, INTERNAL, importer)) === `${DIST}${build}/internal.js` ? build : undefined;
}
