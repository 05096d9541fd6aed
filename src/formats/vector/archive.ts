import { Gunzip, unzipSync } from 'fflate';
import { joinBytes } from '../../core/join-bytes.js';
import { lazy } from '../../core/lazy.js';
import { blameFile, SceneError, quote } from '../../core/scene-error.js';
import { MAX_ARCHIVE_DEPTH, MAX_ARCHIVE_ENTRIES, checkSize, pastLimit } from './limits.js';
import { parseContent } from './parse-content.js';
import type { ReadContext } from './read-context.js';

const loadShapefile = /* @__PURE__ */ lazy('shapefiles', () => import('./shapefile/shapefile.js'));

/** Deflate expands at most about a thousand times, so one step stays small. */
const STEP_BYTES = 16_384;
const MAX_DEFLATE_RATIO = 1032;
const DATA_FILE = /\.(shp|kml|kmz|gpx|czml|(geo|topo|nd)?json[ls]?|csv|tsv|zip|gz)$/i;
/** What macOS and editors leave in an archive. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$)|\/$/;

function checkDepth(depth: number): void {
  if (depth > MAX_ARCHIVE_DEPTH) throw pastLimit('the nesting of archives', MAX_ARCHIVE_DEPTH, 'levels');
}

export async function readGzip(bytes: Uint8Array, context: ReadContext, depth: number): Promise<void> {
  checkDepth(depth);
  const stated = bytes.length < 18 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  // The end of a file that was cut short holds any number, so only a nearly uniform file is refused on its word.
  const ratio = stated / bytes.length;
  if (ratio > 100 && ratio <= MAX_DEFLATE_RATIO) checkSize(stated, 'the unpacked file');
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkSize((size += chunk.length), 'the unpacked file');
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    try {
      stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    } catch (cause) {
      return blameFile('the gzip file is damaged or cut short')(cause);
    }
    if (context.isDue) await context.pause();
  }
  return parseContent(await joinBytes(chunks.splice(0)), context, depth);
}

/** A path as it is looked up: Windows writes backslashes, and ignores case. */
function normalPath(path: string): string {
  const steps: string[] = [];
  for (const step of path.toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const unpackedSoFar = /* @__PURE__ */ new WeakMap<ReadContext, number>();

function unzip(bytes: Uint8Array, context: ReadContext): Record<string, Uint8Array> {
  let size = unpackedSoFar.get(context) ?? 0;
  let count = 0;
  try {
    // The directory is read alone first, so that a refusal unpacks nothing.
    unzipSync(bytes, {
      filter(entry) {
        checkSize((size += Math.max(entry.originalSize, entry.size)), 'the unpacked archive');
        if (++count > MAX_ARCHIVE_ENTRIES) throw pastLimit('the archive', MAX_ARCHIVE_ENTRIES, 'entries');
        return false;
      },
    });
    unpackedSoFar.set(context, size);
    if (bytes[6] & 1) throw new SceneError('unsupported', 'the zip file needs a password: unpack it first');
    return unzipSync(bytes, { filter: ({ name }) => !CLUTTER.test(name.replaceAll('\\', '/')) });
  } catch (cause) {
    return blameFile('the zip file is damaged or cut short')(cause);
  }
}

/** The entries to read. A KMZ has one root document, which reaches the others only by network links. */
function dataEntries(names: string[], context: ReadContext): string[] {
  if (names.some((name) => /^(xl\/workbook\.|content\.xml$)/.test(name))) {
    throw new SceneError('unsupported', 'the file is a spreadsheet workbook: save it as CSV');
  }
  let entries = names.filter((name) => DATA_FILE.test(name));
  if (!entries.length && names.length === 1) entries = names;
  if (!entries.length) {
    const held = names.length ? `it holds ${quote(names.join(', '), 200)}` : 'it is empty';
    throw new SceneError('unsupported', `the zip file has no .shp, KML, GPX, JSON or CSV file: ${held}`);
  }
  const root = entries.find((name) => name.toLowerCase() === 'doc.kml');
  if (!root) return entries;
  for (const name of entries)
    if (name !== root && /\.km[lz]$/i.test(name))
      context.warn(`${name} is not read: only doc.kml is`, 'linked files are not read');
  return [root];
}

/** Reads every data file in a zip or KMZ. One that fails is skipped, unless it is the only one. */
export async function readZip(bytes: Uint8Array, context: ReadContext, depth: number): Promise<void> {
  checkDepth(depth);
  const unpacked = unzip(bytes, context);
  const files = new Map(Object.entries(unpacked).map(([name, file]) => [normalPath(name), file]));
  const entries = dataEntries(Object.keys(unpacked), context);
  const outer = { entry: context.entry, packedFile: context.packedFile };
  for (const name of entries) {
    const find = (path: string): Uint8Array | undefined =>
      files.get(normalPath(`${name}/../${path}`)) ?? files.get(normalPath(path));
    context.entry = entries.length > 1 ? name : outer.entry;
    context.packedFile = (path) => find(path) ?? find(path.replace(/(%[\da-f]{2})+/gi, unescapePath));
    const beside = (extension: string): Uint8Array | undefined =>
      files.get(normalPath(name).replace(/shp$/, extension));
    try {
      if (/\.shp$/i.test(name)) {
        const parts = { shp: unpacked[name], dbf: beside('dbf'), prj: beside('prj'), cpg: beside('cpg') };
        await (
          await loadShapefile()
        ).readShapefile(parts, context, entries.length > 1 ? name.replace(/^.*[\\/]|\.shp$/gi, '') : undefined);
      } else await parseContent(unpacked[name], context, depth);
      context.places.conclude();
    } catch (cause) {
      if (!(cause instanceof SceneError)) throw cause;
      // An ambiguity may be found after some of the entry's records have been handed on.
      if (entries.length === 1 || /ambiguous|spatial/.test(cause.code))
        throw SceneError.from(cause, 'invalid-data', name);
      context.entry = outer.entry;
      context.skip(name, cause);
    }
  }
  Object.assign(context, outer);
}

function unescapePath(escaped: string): string {
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}
