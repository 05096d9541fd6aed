import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves folders by URL prefix on loopback, with range requests. The first prefix that fits is used. */
export async function serveFolders(folders, port = 0) {
  const mounts = Object.entries(folders).map(([prefix, folder]) => [prefix, sirv(folder, { dev: true, etag: true })]);
  const server = createServer((request, response) => {
    const [prefix, serve] = mounts.find(([start]) => request.url.startsWith(start)) ?? [];
    if (!serve) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length - 1);
    serve(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
