import { fileURLToPath } from 'node:url';
import { buildApp } from '../support/app.js';
import { programOf } from './program.js';
import { writeView } from './write.js';

export const COMPILERS = ['run-time', 'plug-in'];

export const codeOf = (seed) => writeView(programOf(seed).view);

/** A module whose `run()` plays the programs of some seeds, and gives their failures. */
export function buildPrograms(seeds, compiler, options) {
  const main = `
    import { boundary, component, Format, html, list, mount, template, view, windowed } from 'quoin';
    import { playAll } from ${JSON.stringify(fileURLToPath(new URL('play.js', import.meta.url)))};
    export const run = () => playAll([${seeds.map((seed) => `[${seed}, ${codeOf(seed)}]`).join(',\n')}]);`;
  return buildApp({ 'main.js': main }, compiler === 'plug-in' && {}, options);
}
