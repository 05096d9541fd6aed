import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/**
 * Serves a folder under `base`, on a loopback origin of its own, until the test `t` ends. `files` adds text by name.
 * A request whose path `refuse` accepts is answered with 503.
 */
export async function serve(t, folder, { base = '/', files = {}, headers = {}, refuse = () => false } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    requests.push(pathname);
    const name = pathname.startsWith(base) ? pathname.slice(base.length) || 'index.html' : null;
    const body = name && (files[name] ?? (await readFile(path.join(folder, name)).catch(() => null)));
    const status = !body ? 404 : refuse(pathname) ? 503 : 200;
    response.writeHead(status, {
      'Content-Type': TYPES[path.extname(name ?? '')] ?? 'application/octet-stream',
      'Access-Control-Allow-Origin': '*',
      ...headers,
    });
    response.end(status === 200 ? body : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}${base}`, requests };
}
