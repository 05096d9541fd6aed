// Mock files and live feeds, which a test steers with the `mock` command. Each has a name of its own. Its settings:
//   status, headers, and body or base64. With an `etag`, it honours ranges.
//   silent (no answer), breaks (half the body), hold (half until `release`), redirect (to another mock's URL).
//   first: settings that apply instead to the first `times` requests for each URL.
//   greeting: a WebSocket sends this and closes.
import { createServer } from 'node:http';
import { WebSocketServer } from 'ws';

const mocks = new Map();
const mockAt = (url) => {
  const name = url.split(/[/?]/)[1];
  if (!mocks.has(name)) mocks.set(name, { requests: [], clients: new Set(), held: [], status: 200, body: '', sent: 0 });
  return mocks.get(name);
};

function join(mock, client, connection) {
  mock.clients.add(client);
  connection.on('close', () => mock.clients.delete(client));
}

const log = (mock, { url, headers }) => mock.requests.push({ url, headers, at: Date.now() });

function answer(request, response) {
  const own = mockAt(request.url);
  const earlier = own.requests.filter(({ url }) => url === request.url).length;
  const mock = earlier < own.first?.times ? { ...own, ...own.first } : own;
  response.setHeader('Access-Control-Allow-Origin', '*');
  if (!mock.noHeaders) response.setHeader('Access-Control-Allow-Headers', '*');
  response.setHeader('Access-Control-Max-Age', '0');
  response.setHeader('Cache-Control', 'no-store');
  if (request.method === 'OPTIONS') return response.end();
  log(mock, request);
  if (mock.silent) return join(mock, { cut: () => response.destroy() }, response);
  if (mock.redirect)
    return response.writeHead(302, { Location: request.url.replace(/^\/[^/?]+/, mock.redirect) }).end();
  response.statusCode = mock.status;
  for (const [name, value] of Object.entries(mock.headers ?? {})) response.setHeader(name, value);
  if (mock.status === 200 && request.headers.accept === 'text/event-stream') {
    response.setHeader('Content-Type', 'text/event-stream');
    if (mock.breaks) return response.write('data: {', () => response.destroy());
    response.write('retry: 100\n\n');
    const send = (text) => response.write(`id: ${++mock.sent}\nevent: any\ndata: ${text}\n\n`);
    return join(mock, { send, cut: () => response.destroy() }, response);
  }
  let body = mock.base64 ? Buffer.from(mock.base64, 'base64') : Buffer.from(mock.body);
  const [, from, to] = (mock.etag && /(\d+)-(\d+)/.exec(request.headers.range)) || [];
  if (from) {
    body = body.subarray(+from, +to + 1);
    response.statusCode = body.length ? 206 : 416;
    response.setHeader('ETag', mock.etag).setHeader('Access-Control-Expose-Headers', 'ETag');
  }
  response.setHeader('Content-Length', mock.length ?? body.length);
  if (mock.breaks) return response.write(body.subarray(0, body.length >> 1), () => response.destroy());
  if (!mock.hold) return response.end(body);
  // Half now, and the rest on `release`.
  response.write(body.subarray(0, body.length >> 1));
  mock.held.push(() => response.end(body.subarray(body.length >> 1)));
  join(mock, { cut: () => response.destroy() }, response);
}

const server = createServer(answer);
const verifyClient = ({ req }) => log(mockAt(req.url), req) && mockAt(req.url).status === 200;
new WebSocketServer({ server, verifyClient }).on('connection', (socket, request) => {
  const { greeting } = mockAt(request.url);
  if (greeting) return socket.send(greeting, () => socket.close());
  join(mockAt(request.url), { send: (text) => socket.send(text), cut: () => socket.terminate() }, socket);
});

export default {
  name: 'feeds',
  serverStart: () => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref()),
  serverStop: () => server.closeAllConnections(),
  executeCommand({ command, payload }) {
    if (command !== 'mock') return;
    const { name, send = [], cut, release, ...settings } = payload;
    const mock = Object.assign(mockAt(`/${name}`), settings);
    for (const client of mock.clients) {
      for (const message of send) client.send(typeof message === 'string' ? message : JSON.stringify(message));
      if (cut) client.cut();
    }
    if (release) for (const finish of mock.held.splice(0)) finish();
    return {
      url: `http://127.0.0.1:${server.address().port}/${name}`,
      requests: mock.requests,
      clients: mock.clients.size,
    };
  },
};
