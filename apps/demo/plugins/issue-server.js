// The back end of the Issues page: json-server under /api, with the few rules that a real server would have.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import jsonServer from 'json-server';
import { makeIssueData } from './issue-data.js';

const DEFAULT_FILE = fileURLToPath(new URL('../data/issues.json', import.meta.url));

function refusalOf({ title, points }) {
  if (title !== undefined && !`${title ?? ''}`.trim()) return { field: 'title', message: 'An issue needs a title.' };
  if (points !== undefined && !(Number.isInteger(points) && points >= 0 && points <= 13))
    return { field: 'points', message: 'Points are a whole number from 0 to 13.' };
  return undefined;
}

function createApi(file) {
  if (!existsSync(file)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(makeIssueData()));
  }
  const router = jsonServer.router(file);
  if (router.db.get('format.version').value() !== 1)
    throw new Error('It is of another format, or from a newer version');
  return jsonServer
    .create()
    .use(jsonServer.bodyParser)
    .use('/issues', (request, response, next) => {
      const refusal = refusalOf(request.body);
      return refusal ? response.status(422).json(refusal) : next();
    })
    .delete('/issues/:id', (request, _, next) => {
      // json-server gives the highest id again, and the next issue must not get these comments.
      router.db
        .get('comments')
        .remove({ issue: Number(request.params.id) })
        .value();
      next();
    })
    .use(router);
}

/** The file is made or read at the first request. One that cannot be read is left as it is. */
function serveApi({ middlewares }) {
  const file = process.env.QUOIN_ISSUES ?? DEFAULT_FILE;
  let api;
  middlewares.use('/api', (request, response, next) => {
    try {
      api ??= createApi(file);
      api(request, response, next);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ message: `The server cannot read ${file}. ${error.message}` }));
    }
  });
}

export const issueServer = { name: 'issue-server', configureServer: serveApi, configurePreviewServer: serveApi };
