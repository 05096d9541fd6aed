import { SaxesParser } from 'saxes';
import { lazy } from '../../../core/lazy.js';
import { SceneError } from '../../../core/scene-error.js';
import { REASON_BYTES, serverReason } from '../../../io/server-reason.js';
import { MAX_DEPTH, pastLimit } from '../limits.js';
import type { ReadContext } from '../read-context.js';
import { XmlNode } from './xml-node.js';

const loadKml = /* @__PURE__ */ lazy('KML', () => import('./kml.js'));
const loadGpx = /* @__PURE__ */ lazy('GPX', () => import('./gpx.js'));

const STEP_CHARS = 65_536;
/** Faults that exporters often make, and that leave the structure whole. */
const HARMLESS = /entity|XML declaration|disallowed character\.|duplicate attribute|outside of root|malformed comment/;
const BARE_AMPERSAND = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#?\w{1,32};)/g;

/** The root element. Entities that a DTD defines are left as text, so none can expand or load anything. */
async function parseXml(raw: string, context: ReadContext): Promise<XmlNode | undefined> {
  const text = raw.replace(BARE_AMPERSAND, (found) => (found === '&' ? '&amp;' : found));
  const parser = new SaxesParser();
  const open = [new XmlNode('', {}, 0)];
  const addText = (content: string): void => void (open[open.length - 1].content += content);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) throw pastLimit(`the nesting at line ${parser.line}`, MAX_DEPTH, 'levels');
    const node = new XmlNode(name.slice(name.indexOf(':') + 1), attributes, parser.line);
    open[open.length - 1].children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => {
    const node = open.pop();
    if (node?.children.length && !node.content.trim()) node.content = '';
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    if (HARMLESS.test(message)) return;
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    const isCut = parser.position >= text.length && /unclosed|unexpected end/.test(cause);
    throw new SceneError(
      'invalid-data',
      `the XML is ${isCut ? 'cut short' : 'not well formed'} at line ${parser.line}: ${cause}`,
    );
  });
  for (let at = 0; at < text.length; at += STEP_CHARS) {
    parser.write(text.slice(at, at + STEP_CHARS));
    if (context.isDue) await context.pause((0.5 * at) / text.length);
  }
  parser.close();
  return open[0].children[0];
}

/** Reads KML or GPX. */
export async function readXml(text: string, context: ReadContext): Promise<void> {
  if (/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)\b/i.test(text.slice(0, 1000))) {
    throw new SceneError(
      'invalid-data',
      'the file is a web page, not data: is the URL right, or does it need a login?',
    );
  }
  const root = await parseXml(text, context);
  await context.begin(null);
  if (root?.name === 'gpx') return (await loadGpx()).readGpx(root, context);
  if (root && /^(kml|Document|Folder|Placemark)$/.test(root.name)) return (await loadKml()).readKml(root, context);
  if (root?.name.endsWith('ExceptionReport')) {
    const reason = serverReason(new TextEncoder().encode(text.slice(0, REASON_BYTES)), context.settings.baseUrl);
    throw new SceneError('unsupported', `the file is a server's error: ${reason}`);
  }
  throw new SceneError('unsupported', `the file is XML whose root is <${root?.name.slice(0, 40)}>, not KML or GPX`);
}
