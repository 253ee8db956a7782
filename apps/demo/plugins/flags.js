import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const folder = join(dirname(createRequire(import.meta.url).resolve('world-countries/package.json')), 'data');
const names = readdirSync(folder).filter((name) => name.endsWith('.svg'));

/** Puts the flags of world-countries at /flags/. As imports, they would cost the dev server a request for each at once. */
export const flags = {
  name: 'flags',
  configureServer({ middlewares }) {
    middlewares.use('/flags', ({ url }, response, next) => {
      if (!names.includes(url.slice(1))) return next();
      response.setHeader('content-type', 'image/svg+xml').end(readFileSync(join(folder, url)));
    });
  },
  generateBundle() {
    for (const name of names)
      this.emitFile({ type: 'asset', fileName: `flags/${name}`, source: readFileSync(join(folder, name)) });
  },
};
