import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import quoin from 'quoin/vite';
import { flags } from './plugins/flags.js';
import { issueServer } from './plugins/issue-server.js';
import { listings } from './plugins/listings.js';

const root = fileURLToPath(new URL('.', import.meta.url));
// The package's exports leave its data files out.
const vegaData = join(dirname(createRequire(import.meta.url).resolve('vega-datasets')), '../data');

export default {
  root,
  appType: 'mpa',
  plugins: [quoin(), flags, listings, issueServer],
  resolve: { alias: { 'vega-datasets/data': vegaData } },
  build: {
    rolldownOptions: {
      input: ['.', 'live', 'issues', 'board', 'todomvc', 'playground'].map((page) => join(root, page, 'index.html')),
    },
  },
};
