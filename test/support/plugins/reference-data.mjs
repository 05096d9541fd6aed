// Serves the reference data under /reference/, with range requests.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { referenceFolder } from '../../../scripts/test-files.mjs';

async function serveReference(context, next) {
  if (!context.path.startsWith('/reference/')) return next();
  const file = path.join(referenceFolder, decodeURIComponent(context.path.slice('/reference/'.length)));
  const bytes = file.startsWith(referenceFolder) && (await readFile(file).catch(() => null));
  if (!bytes) return void (context.status = 404);
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(context.get('range')) ?? [];
  context.type = path.extname(file);
  context.body = bytes;
  if (!from) return;
  const last = Math.min(to ? Number(to) : Infinity, bytes.length - 1);
  context.status = 206;
  context.set('Content-Range', `bytes ${from}-${last}/${bytes.length}`);
  context.body = bytes.subarray(Number(from), last + 1);
}

export default {
  name: 'reference-data',
  // First, so that the runner's own middleware never rewrites the bytes.
  serverStart: ({ app }) => void app.middleware.unshift(serveReference),
};
