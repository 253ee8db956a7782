import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import quoin from 'quoin/vite';

const root = fileURLToPath(new URL('.', import.meta.url));
// The package's exports leave its data files out.
const vegaData = join(dirname(createRequire(import.meta.url).resolve('vega-datasets')), '../data');

export default {
  root,
  appType: 'mpa',
  plugins: [quoin()],
  resolve: { alias: { 'vega-datasets/data': vegaData } },
  build: {
    rolldownOptions: { input: ['.', 'board', 'todomvc', 'playground'].map((page) => join(root, page, 'index.html')) },
  },
};
