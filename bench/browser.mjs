// A loopback static server and a headless Chromium with software WebGL2.
import { createReadStream, existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const MIME = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.tle': 'text/plain; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.geojson': 'application/geo+json',
  '.xml': 'application/xml',
  '.wasm': 'application/wasm',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.svg': 'image/svg+xml',
  '.ktx2': 'image/ktx2',
  '.gltf': 'model/gltf+json',
  '.glb': 'model/gltf-binary',
  '.woff2': 'font/woff2',
};

/**
 * Serves folders on 127.0.0.1 at a random port. The longest matching prefix wins.
 * @param {Record<string, string | URL>} mounts URL prefix -> folder, e.g. { '/': site, '/lib/': dist }
 * @returns {Promise<{ url: string, close(): Promise<void> }>} `url` has no trailing slash
 */
export async function serve(mounts) {
  const table = Object.entries(mounts)
    .map(([prefix, dir]) => [
      path.posix.join('/', prefix, '/'),
      path.resolve(dir instanceof URL ? fileURLToPath(dir) : dir),
    ])
    .sort(([a], [b]) => b.length - a.length);

  async function find(url) {
    const name = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
    const [prefix, dir] = table.find(([prefix]) => name.startsWith(prefix));
    const file = path.join(dir, name.slice(prefix.length));
    if (!file.startsWith(dir + path.sep)) return null;
    const info = await stat(file);
    return info.isFile() ? { file, size: info.size } : null;
  }

  const server = createServer(async (req, res) => {
    res.setHeader('Access-Control-Allow-Origin', '*');
    res.setHeader('Access-Control-Allow-Headers', '*');
    res.setHeader('Access-Control-Expose-Headers', '*');
    if (req.method === 'OPTIONS') return res.writeHead(204).end();
    const found = await find(req.url).catch(() => null);
    if (!found) return res.writeHead(404).end('Not found');

    const { file, size } = found;
    let [start, end] = [0, size - 1];
    const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(req.headers.range ?? '') ?? [];
    if (from || to) {
      start = from ? Number(from) : Math.max(0, size - Number(to));
      if (from && to) end = Math.min(end, Number(to));
      if (start > end) return res.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
      res.statusCode = 206;
      res.setHeader('Content-Range', `bytes ${start}-${end}/${size}`);
    }
    res.setHeader('Accept-Ranges', 'bytes');
    res.setHeader('Content-Type', MIME[path.extname(file).toLowerCase()] ?? 'application/octet-stream');
    res.setHeader('Content-Length', end - start + 1);
    if (req.method === 'HEAD' || size === 0) return res.end();
    await pipeline(createReadStream(file, { start, end }), res).catch(() => res.destroy());
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Starts the Chromium found on PATH with a fresh profile. It can reach 127.0.0.1 and nothing else. */
export async function launch() {
  const executablePath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => ['chromium', 'chromium-browser'].map((name) => path.join(dir, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('No chromium on PATH (apt-get install chromium)');
  return chromium.launch({
    executablePath,
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
