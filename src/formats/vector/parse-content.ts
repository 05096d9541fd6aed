import { markedEncoding } from '../../core/decode-text.js';
import { lazy } from '../../core/lazy.js';
import { SceneError, quote } from '../../core/scene-error.js';
import { ReadContext } from './read-context.js';
import type { Settings } from './read-options.js';
import type { RecordBatch, Summary } from './records/records.js';

const loadArchive = /* @__PURE__ */ lazy('archives', () => import('./archive.js'));
const loadCsv = /* @__PURE__ */ lazy('CSV', () => import('./table/csv.js'));
const loadJson = /* @__PURE__ */ lazy('JSON', () => import('./json/json.js'));
const loadXml = /* @__PURE__ */ lazy('XML', () => import('./xml/xml.js'));
const loadShapefile = /* @__PURE__ */ lazy('shapefiles', () => import('./shapefile/shapefile.js'));

const CONVERT = 'convert it to GeoJSON or CSV';

/** Files that people try, by their first bytes, with what to do instead. */
const OTHER_KINDS: [signature: string[], advice: string][] = [
  [
    ['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', 'II*\0', 'MM\0*', 'II+\0'],
    'an image: show it with <image-overlay>',
  ],
  [['PMTiles'], 'a tile archive: show it with <tile-layer>'],
  [['glTF'], 'a 3D model: use it in a model symbol'],
  [['\xd0\xcf\x11\xe0'], 'an Excel or other Office file: save it as CSV'],
  [['SQLite format'], `a GeoPackage or SQLite database: ${CONVERT}`],
  [['PAR1'], `a Parquet file: ${CONVERT}`],
  [['fgb\x03'], `a FlatGeobuf file: ${CONVERT}`],
  [['%PDF'], 'a PDF document'],
  [
    ['7z\xbc\xaf', 'Rar!', 'BZh9', '\xfd7zXZ', '\x28\xb5\x2f\xfd'],
    'an archive other than zip or gzip: unpack it first',
  ],
];

/** Text that was copied from a chat or a page of notes, with its code fence. */
function unfenced(text: string): string {
  const opening = /^\s*```\w*/.exec(text.slice(0, 100))?.[0];
  return opening ? text.slice(opening.length).trimEnd().replace(/```$/, '') : text;
}

function parseText(raw: string, context: ReadContext): Promise<void> {
  const text = unfenced(raw);
  const head = text.trimStart().slice(0, 2000);
  if (!head) throw new SceneError('invalid-data', 'the file is empty');
  if (/^<[?!a-z]/i.test(head)) return loadXml().then(({ readXml }) => readXml(text, context));
  // A table's first column may be named in brackets, and some JSON begins with comments or a record separator.
  const body = head.replace(/^(\/\/.*\s+|\/\*[^]*?\*\/\s*)+/, '');
  if (/^(\{|\[\s*([[{\]"\d/-]|$))/.test(body) || body.startsWith('\x1e')) {
    return loadJson().then(({ readJson }) => readJson(text, context));
  }
  if (/^1 [ \w]{5}[A-Z ] .{50,}[\r\n]+2 /m.test(head)) {
    throw new SceneError('unsupported', 'the file holds satellite element sets: show it with <satellite-layer>');
  }
  return loadCsv().then(({ readCsv }) => readCsv(text, context));
}

/** Tells the format from the content, and reads it. `depth` counts the archives around it. */
export async function parseContent(content: Uint8Array | string, context: ReadContext, depth = 0): Promise<void> {
  if (typeof content === 'string') return parseText(content.replace(/^\uFEFF+/, ''), context);
  const head = String.fromCharCode(...content.subarray(0, 512));
  if (head.startsWith('\x1f\x8b')) return (await loadArchive()).readGzip(content, context, depth + 1);
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) {
    return (await loadArchive()).readZip(content, context, depth + 1);
  }
  if (head.startsWith('\0\0\x27\x0a')) return (await loadShapefile()).readShapefile({ shp: content }, context);
  const other = OTHER_KINDS.find(([signatures]) => signatures.some((signature) => head.startsWith(signature)));
  if (other) throw new SceneError('unsupported', `the file is ${other[1]}`);
  const controls = content.subarray(0, 512).filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 2 + head.length / 50 && !markedEncoding(content)) {
    throw new SceneError(
      'unsupported',
      `the file is in a binary format that is not known: it begins ${quote(head, 24)}`,
    );
  }
  const text = context.text(content);
  try {
    await parseText(text, context);
  } catch (cause) {
    // In the wrong code page, half of a letter can pass for a backslash or a separator.
    if (!context.guessedEncoding || !(cause instanceof SceneError)) throw cause;
    throw new SceneError(cause.code, `${cause.message} (the text is not UTF-8: it may need encoding to be set)`, {
      cause,
    });
  }
}

export type FileContent = Blob | Uint8Array | string;

/** Reads a whole file on this thread. */
export async function parseFile(
  content: FileContent,
  settings: Settings,
  deliver: (batch: RecordBatch) => Promise<void>,
): Promise<Summary> {
  const context = new ReadContext(settings, deliver);
  await parseContent(content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content, context);
  return context.finish();
}
