import { existsSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { DIST } from './own-copy.ts';

/** Vite's dev server reads the source maps of a dependency, but its build does not. */
export const ownSourceMaps: Plugin = {
  name: 'quoin:source-maps',
  apply: 'build',
  load(id) {
    const map = `${id}.map`;
    if (!id.startsWith(DIST) || !this.environment.config.build.sourcemap || !existsSync(map)) return undefined;
    return { code: readFileSync(id, 'utf8'), map: readFileSync(map, 'utf8') };
  },
};
