import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(fileURLToPath(import.meta.url), '../../../');

export const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].map((name) => ({
  name,
  text: readFileSync(join(root, name), 'utf8').replaceAll('\r', ''),
}));

/** The manual's code blocks in a language. */
export function examplesIn(language) {
  return pages.flatMap(({ name, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code], index) => ({
      name: `${basename(name, '.md')}-${index + 1}`,
      code,
    })),
  );
}

/** The examples that can run as they are. Each `// →` is a claim, which pushes both its sides to a global, `results`. */
export const runnableExamples = examplesIn('ts')
  .filter(({ name, code }) => !name.startsWith('recipes') && !/^declare /m.test(code))
  .map(({ name, code }) => ({
    name,
    code: code.replace(/^(.*); \/\/ → (.*)$/gm, 'results.push([$1, $2]);'),
    claims: code.match(/\/\/ → /g)?.length ?? 0,
  }));

/** The code under a heading of the recipes. */
export function recipe(title) {
  const { text } = pages.find(({ name }) => name === 'docs/recipes.md');
  return new RegExp(`^## ${title}$.*?^\`\`\`[jt]s\n(.*?)^\`\`\``, 'ms').exec(text)[1];
}

/** Writes an example where `quoin` can be resolved, and gives its path. */
export function writeExample(folder, name, code) {
  const path = join(root, 'tests/node_modules/.examples', folder);
  mkdirSync(path, { recursive: true });
  // The recipe for a lazy page imports this.
  writeFileSync(join(path, 'reports.ts'), "export const Reports = () => 'The reports';");
  writeFileSync(join(path, `${name}.mts`), code);
  return join(path, `${name}.mts`);
}
