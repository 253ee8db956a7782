import { createServer } from 'node:http';

const TYPES = { js: 'text/javascript', css: 'text/css', json: 'application/json', svg: 'image/svg+xml' };

/** Serves on the loopback address. `route(url, response)` gives the body, or nothing for a 404. */
export async function serve(route) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    response.setHeader('content-type', `${TYPES[url.pathname.split('.').pop()] ?? 'text/html'}; charset=utf-8`);
    const body = await route(url, response);
    if (body === undefined) response.statusCode = 404;
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
