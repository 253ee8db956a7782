import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A bundler plug-in that ends a bundle with the licence of each package that is inside it. */
export const licences = {
  name: 'licences',
  generateBundle(_, files) {
    for (const chunk of Object.values(files)) {
      const folders = (chunk.moduleIds ?? []).flatMap(
        (id) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
      );
      for (const folder of chunk.fileName.endsWith('.js') ? new Set(folders) : []) {
        const { name, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
        const text = file ? readFileSync(join(folder, file), 'utf8') : `${license}, by ${author?.name ?? author}`;
        chunk.code += `\n/*! ${name}\n\n${text.trim().replaceAll('*/', '* /')}\n*/\n`;
      }
    }
  },
};
