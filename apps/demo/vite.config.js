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

const development = join(root, '../../dist/development/quoin.js');
/** The playground shows what the development build has to say, on the built site too. */
const advice = {
  name: 'advice',
  enforce: 'pre',
  resolveId: (id, importer) => (id === 'quoin' && importer.endsWith('playground/result.ts') ? development : null),
};

export default {
  root,
  appType: 'mpa',
  plugins: [advice, quoin(), flags, listings, issueServer],
  resolve: { alias: { 'vega-datasets/data': vegaData } },
  build: {
    rolldownOptions: {
      input: ['.', 'live', 'issues', 'board', 'todomvc', 'playground'].map((page) => join(root, page, 'index.html')),
    },
  },
};
