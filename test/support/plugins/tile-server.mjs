// A tile server under /tiles/NAME/, with faults on request. NAME keeps one test's log apart from another's.
//   z/x/y.png, tms/z/x/y.png, quadkey/KEY.png, wms?BBOX=..., MapServer/export?bbox=... (GET or POST), and log.
// A tile is one colour: red 10 z, green 32 (x mod 8), blue 32 (y mod 8).
// Faults: only=0,1 (other zooms are 404), and for the zooms in at= (default all): status=500 (times=2), hold, cut, broken.
import { text } from 'node:stream/consumers';
import { deflateSync, gzipSync } from 'node:zlib';

const WORLD = 2 * Math.PI * 6_378_137;
const logs = new Map();

/** A gzip stream ends with its content's checksum and length. */
const crc32 = (bytes) => gzipSync(bytes).subarray(-8).readUInt32LE();

function png(size, color) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, size >> 8, size & 255, 0, 0, size >> 8, size & 255, 1, 3, 0, 0, 0]);
  const rows = deflateSync(Buffer.alloc((size / 8 + 1) * size));
  const parts = [
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(color)),
    chunk('IDAT', rows),
    chunk('IEND', Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...parts]);
}

function tileOf(route, query) {
  const box = (query.get('bbox') ?? query.get('BBOX'))?.split(',').map(Number);
  if (box) {
    const side = box[2] - box[0];
    return [Math.log2(WORLD / side), (box[0] + WORLD / 2) / side, (WORLD / 2 - box[3]) / side].map(Math.round);
  }
  const digits = route.match(/\d+/g);
  if (route.startsWith('quadkey')) {
    const axis = (bit) => parseInt([...digits[0]].map((digit) => (digit >> bit) & 1).join(''), 2);
    return [digits[0].length, axis(0), axis(1)];
  }
  const [z, x, y] = digits.map(Number);
  return [z, x, route.startsWith('tms') ? 2 ** z - 1 - y : y];
}

/** As the export operation is documented: an error is JSON with status 200, and a dynamic layer needs a source. */
function exportError(query) {
  const layers = JSON.parse(query.get('dynamicLayers') ?? '[]');
  const isValid = ({ id, source, drawingInfo }) =>
    Number.isInteger(id) &&
    source?.type === 'mapLayer' &&
    source.mapLayerId < 10 &&
    (drawingInfo?.labelingInfo ?? []).every((rule) => rule.labelExpression && rule.symbol?.type === 'esriTS');
  if (query.get('f') === 'image' && layers.every(isValid)) return null;
  return { error: { code: 400, message: "Invalid 'dynamicLayers' parameter." } };
}

async function serveTiles(context, next) {
  const [, name, route] = /^\/tiles\/([^/]+)\/(.+)/.exec(context.path) ?? [];
  if (!name) return next();
  if (!logs.has(name)) logs.set(name, []);
  const log = logs.get(name);
  context.set('Cache-Control', 'no-store');
  if (route === 'log') return void (context.body = log);

  const query = new URLSearchParams(context.method === 'POST' ? await text(context.req) : context.querystring);
  const [z, x, y] = tileOf(route, query);
  const attempt = log.filter((earlier) => earlier.z === z && earlier.x === x && earlier.y === y).length;
  const entry = {
    z,
    x,
    y,
    method: context.method,
    query: Object.fromEntries(query),
    token: context.get('authorization'),
  };
  log.push(entry);
  const lists = (key) => query.get(key)?.split(',').map(Number).includes(z) ?? true;
  const has = (fault) => query.has(fault) && lists('at') && attempt < (query.get('times') ?? Infinity);
  const bytes = png(Number(query.get('WIDTH') ?? 256), [z * 10, (x % 8) * 32, (y % 8) * 32]);
  const error = route.endsWith('export') && exportError(query);

  if (error) context.body = error;
  else if (!lists('only')) context.status = 404;
  else if (has('status')) context.status = Number(query.get('status'));
  else if (has('hold')) {
    context.respond = false;
    context.res.on('close', () => (entry.cancelled = true));
  } else if (has('cut')) {
    context.respond = false;
    context.res.writeHead(200, { 'Content-Length': bytes.length });
    context.res.write(bytes.subarray(0, 70), () => context.res.destroy());
  } else {
    context.type = 'png';
    context.body = has('broken') ? bytes.subarray(0, 70) : bytes;
  }
}

export default {
  name: 'tile-server',
  serverStart: ({ app }) => void app.middleware.unshift(serveTiles),
};
