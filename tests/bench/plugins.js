// The compilers of the peers.
import { transformAsync } from '@babel/core';
import solidPreset from 'babel-preset-solid';
import { compile } from 'svelte/compiler';

export { ivi } from '@ivi/vite-plugin';

const compiling = (extension, transform) => ({
  name: extension,
  enforce: 'pre',
  transform: (code, id) => (id.endsWith(extension) ? transform(code, id) : null),
});

export const solid = (options = {}) =>
  compiling('.jsx', async (code) => (await transformAsync(code, { presets: [[solidPreset, options]] })).code);

export const svelte = () => compiling('.svelte', (code, filename) => compile(code, { filename, runes: true }).js.code);
