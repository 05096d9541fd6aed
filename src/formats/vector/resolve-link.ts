import { quote, type SceneError } from '../../core/scene-error.js';
import { parseSymbol, type GraphicSymbol } from '../../graphics/symbols/parse-symbol.js';
import { checkHost } from '../../io/allowed-hosts.js';
import { shortUrl } from '../../io/redact.js';
import type { ReadContext } from './read-context.js';

/** Stands for a base that is not known, to tell relative links from those that only look it, such as `//host`. */
const NO_BASE = 'https://base.invalid/';
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
};

/** What is needed to resolve the links of a file or a feed. */
export type LinkScope = Pick<ReadContext, 'settings' | 'packedFile' | 'warn'>;

const resolved = /* @__PURE__ */ new WeakMap<object, Map<string, string | null>>();

function dataUrl(bytes: Uint8Array, path: string): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const extension = /\.(png|jpe?g|gif|webp|svg)$/i.exec(path)?.[1].toLowerCase();
  return `data:${extension ? MEDIA_TYPES[extension] : 'application/octet-stream'};base64,${btoa(binary)}`;
}

function parseUrl(href: string, base?: string): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}

function resolve(href: string, context: LinkScope): string | null {
  if (/^data:/i.test(href)) return href;
  const bytes = context.packedFile?.(href);
  if (bytes) return dataUrl(bytes, href);
  const { baseUrl = NO_BASE, assetHosts = [] } = context.settings;
  // A feed's own host serves its icons over HTTP.
  const base = parseUrl(baseUrl.replace(/^ws/, 'http'));
  // Alone first: `https:host` is relative under one scheme and absolute under another.
  const url = parseUrl(href) ?? parseUrl(href, base?.href);
  if (!url || !/^https?:$/.test(url.protocol)) {
    context.warn(`${quote(shortUrl(href), 120)} is not in the file or on the web, and is not loaded`);
    return null;
  }
  try {
    checkHost(url, base ? [base.href] : [], assetHosts);
  } catch (error) {
    context.warn((error as SceneError).message);
    return null;
  }
  return baseUrl === NO_BASE && url.host === base?.host ? href : url.href;
}

/**
 * The URL for an icon, image or model that a file links to: packed with it, on its own host, or on one that the
 * user has named. Anything else gives null and a warning, so that a file cannot make the page contact a stranger.
 */
export function resolveLink(href: string, context: LinkScope): string | null {
  const scope = context.packedFile ?? context;
  const known = resolved.get(scope) ?? new Map<string, string | null>();
  resolved.set(scope, known);
  if (!known.has(href)) known.set(href, resolve(href.trim(), context));
  return known.get(href) ?? null;
}

function vet(symbol: GraphicSymbol, scope: LinkScope): GraphicSymbol {
  if (symbol.type === 'composite') return { ...symbol, symbols: symbol.symbols.map((member) => vet(member, scope)) };
  if (symbol.type === 'distance-composite') {
    return { ...symbol, ranges: symbol.ranges.map((range) => ({ ...range, symbol: vet(range.symbol, scope) })) };
  }
  if (symbol.type !== 'picture' && symbol.type !== 'model') return symbol;
  const src = resolveLink(symbol.src, scope);
  return src ? { ...symbol, src } : { type: 'marker' };
}

/** Checks a symbol from a file or a feed. A picture or model that may not be loaded becomes a marker. */
export const vetSymbol = (value: unknown, scope: LinkScope): GraphicSymbol => vet(parseSymbol(value), scope);
