// How the plug-in joins an app to Quoin's optional parts.
//
// Each `optional/name.js` has a twin, `name.without.js`, which Quoin's own modules get in its place. A module of the app
// that needs the part imports a virtual module, which copies the real thing over the twin.

import { readFileSync } from 'node:fs';
import { PARTS, type Part } from './parts.ts';

export const VIRTUAL = 'virtual:quoin/';

/** The code of a virtual module, given the folder of the build of Quoin that is in use. */
export function virtualModule(name: string, folder: string): string {
  const from = (path: string): string => `from ${JSON.stringify(`${folder}/${path}.js`)};\n`;
  if (name === 'built') return `export { builtSource, tagFor } ${from('templates/src/built')}`;
  const [, format] = name.split('/');
  if (format) {
    return `import { ${format} } ${from('templates/src/formats/built-in')}import { addBuiltIns } ${from('templates/src/formats/registry')}addBuiltIns({ ${format} });`;
  }
  const include = (room: string): string =>
    `import { ${name} as ${room}Whole } ${from(`${room}/src/optional/${name}`)}` +
    `import { ${name} as ${room}Twin } ${from(`${room}/src/optional/${name}.without`)}` +
    `Object.assign(${room}Twin, ${room}Whole);\n`;
  return PARTS[name as Part].map(include).join('');
}

const dependants = new Map<string, boolean>();

/** Whether a file is the app's own, or may be part of a dependency that uses Quoin. */
export function mayUseQuoin(file: string, code: string): boolean {
  const folder = /.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
  if (!folder || /["']quoin["'/]/.test(code)) return true;
  if (!dependants.has(folder)) {
    try {
      const { dependencies, peerDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      dependants.set(folder, 'quoin' in { ...dependencies, ...peerDependencies });
    } catch {
      // Vite's own folder of bundled dependencies has no package.json.
      dependants.set(folder, false);
    }
  }
  return !!dependants.get(folder);
}
