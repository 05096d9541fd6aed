import { EQUATORIAL_RADIUS } from '../../core/ellipsoid.js';
import { SceneError } from '../../core/scene-error.js';
import { shortUrl } from '../../io/redact.js';

export interface TileTemplate {
  url(z: number, x: number, y: number): string;
  /** The pixels along a tile's side, if the URL itself asks for a number. */
  tileSize: number | null;
}

type Field = (z: number, x: number, y: number) => string | number;

const PLACEHOLDER = /\{([\w-]+)\}/g;
const HALF_WORLD = Math.PI * EQUATORIAL_RADIUS;

/** `new URL` escapes braces in a path. */
const unescapeBraces = (text: string): string => text.replace(/%7B([\w-]+)%7D/gi, '{$1}');

export const isTileTemplate = (url: string): boolean =>
  !url.startsWith('data:') && /\{[\w-]+\}/.test(unescapeBraces(url));

function quadkey(z: number, x: number, y: number): string {
  let key = '';
  for (let bit = z - 1; bit >= 0; bit--) key += ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  return key;
}

function bbox(z: number, x: number, y: number): string {
  const metres = (edge: number): number => +((edge / 2 ** z) * 2 * HALF_WORLD - HALF_WORLD).toFixed(6);
  return [metres(x), -metres(y + 1), metres(x + 1), -metres(y)].join();
}

/** The hosts of `{s}`, or of a range such as `{a-d}` or `{1-4}`. A tile always comes from the same one, to be cached. */
function subdomains(name: string): Field | undefined {
  const [, from, to] = /^([a-z\d])-([a-z\d])$/.exec(name === 's' ? 'a-c' : name) ?? [];
  if (!from || from > to) return undefined;
  return (_, x, y) => String.fromCharCode(from.charCodeAt(0) + ((x + y) % (to.charCodeAt(0) - from.charCodeAt(0) + 1)));
}

/** Reads a URL with `{z}`, `{x}` and `{y}` (or `{-y}`), with `{quadkey}`, or with `{bbox}` in Web Mercator metres. */
export function parseTileTemplate(given: string): TileTemplate {
  const template = unescapeBraces(given);
  const asked = Number(/[?&](?:width|size)=(\d+)/i.exec(template)?.[1]) || null;
  const size = (): number => asked ?? 256;
  const fields = new Map<string, Field>([
    ['z', (z) => z],
    ['x', (_, x) => x],
    ['y', (_, _x, y) => y],
    ['-y', (z, _, y) => 2 ** z - 1 - y],
    ['quadkey', quadkey],
    ['bbox', bbox],
    ['bbox-epsg-3857', bbox],
    ['width', size],
    ['height', size],
    ['r', () => ''],
  ]);
  const names = Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name.toLowerCase());
  const fail = (reason: string): SceneError => new SceneError('invalid-value', `${shortUrl(template)} ${reason}`);
  for (const name of names) {
    const field = fields.get(name) ?? subdomains(name);
    if (!field) throw fail(`has the unknown placeholder {${name}}: use {z}, {x}, {y}, {-y}, {s}, {quadkey} or {bbox}`);
    fields.set(name, field);
  }
  const has = (...wanted: string[]): boolean => wanted.some((name) => names.includes(name));
  const byBox = has('bbox', 'bbox-epsg-3857');
  if (!byBox && !has('quadkey') && !(has('z') && has('x') && has('y', '-y'))) {
    throw fail('needs all of {z}, {x} and {y}, or {quadkey}, or {bbox}');
  }
  const system = /[?&](?:srs|crs|bboxsr)=([^&]+)/i.exec(template)?.[1];
  if (byBox && system && !/(3857|3785|900913|102100|102113)/.test(system)) {
    throw fail(`asks for ${system}, but {bbox} is in Web Mercator: ask for EPSG:3857`);
  }
  return {
    url: (z, x, y) =>
      template.replace(PLACEHOLDER, (_, name: string) => String(fields.get(name.toLowerCase())!(z, x, y))),
    tileSize: byBox ? size() : null,
  };
}
