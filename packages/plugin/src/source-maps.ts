import { existsSync, readFileSync } from 'node:fs';
import { IN_DIST } from './own-copy.ts';

/** One of Quoin's modules with its source map, which neither Rollup nor Vite's build reads by itself. */
export function loadWithMap(id: string): { code: string; map: string } | undefined {
  const map = `${id}.map`;
  return IN_DIST.test(id) && existsSync(map)
    ? { code: readFileSync(id, 'utf8'), map: readFileSync(map, 'utf8') }
    : undefined;
}
