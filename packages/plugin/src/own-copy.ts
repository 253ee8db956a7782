// Written code may only be joined to the very copy of Quoin that this plug-in came with.

import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';

export const INTERNAL = 'quoin/internal';

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** The folder that holds this file, and every build of Quoin. */
const DIST = `${dirname(withSlashes(fileURLToPath(import.meta.url)))}/`;

export const IN_DIST: RegExp = new RegExp(`^${DIST.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`);

/** Gives the file that an import leads to, if it is bundled. */
export type Resolve = (source: string, importer: string) => Promise<string | undefined>;

/** The name of the build, such as `production`, that an import leads to; `undefined` unless `quoin/internal` leads to the same build. */
export async function ownBuildOf(resolve: Resolve, source: string, importer: string): Promise<string | undefined> {
  const entry = await resolve(source, importer);
  const build = entry?.startsWith(DIST) && /^(\w+)\/(quoin|templates)\.js$/.exec(entry.slice(DIST.length))?.[1];
  return build && (await resolve(INTERNAL, importer)) === `${DIST}${build}/internal.js` ? build : undefined;
}
