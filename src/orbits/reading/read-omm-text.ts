import type { Steps } from '../../core/slices.js';
import { addOmm, ommKey } from './add-omm.js';
import type { TableBuilder } from './table-builder.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Gives the line of each of a rising series of offsets. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; line++) next = text.indexOf('\n', next + 1);
    return line;
  };
}

function unescapeXml(text: string): string {
  return text.replace(
    /<!\[CDATA\[([^]*?)\]\]>|&(?:#(x?[\da-f]+)|(amp|lt|gt|quot|apos));/gi,
    (all, literal?: string, code?: string, name = '') =>
      literal ?? (code && +`0${code}` <= 0x10ffff ? String.fromCodePoint(+`0${code}`) : (ENTITIES[name] ?? all)),
  );
}

/** Reads OMM in XML. Its values all sit in leaf elements with names of their own, so no tree is needed. */
export function* readOmmXml(text: string, builder: TableBuilder): Steps<void> {
  const token = /<!--[^]*?(?:-->|$)|<(\/?)(?:[\w.-]+:)?([\w.-]+)([^<>]*)>((?:[^<]+|<!\[CDATA\[[^]*?\]\]>)*)/g;
  const lineAt = lineCounter(text);
  let fields: [string, string][] | undefined;
  let where = '';
  for (let match; (match = token.exec(text));) {
    const [, closing, tag, attributes, content] = match;
    if (tag?.toLowerCase() === 'segment') {
      if (fields && closing) addOmm(builder, fields, where);
      else if (fields) builder.skip(where, 'its <segment> is not closed');
      fields = closing ? undefined : [];
      where = `line ${lineAt(match.index)}`;
      yield;
    } else if (fields && tag && !closing && content.trim() && tag !== 'COMMENT') {
      const name = tag === 'USER_DEFINED' ? /parameter\s*=\s*["']([^"']*)/.exec(attributes)?.[1] : tag;
      fields.push([name ?? tag, unescapeXml(content).trim()]);
    }
  }
  if (fields) builder.skip(where, 'the file ends inside it');
}

/** Reads OMM in the `KEY = value` notation. A message ends where one of its keys comes again. */
export function* readOmmKvn(text: string, builder: TableBuilder): Steps<void> {
  const pair = /^[ \t]*(?:USER_DEFINED_)?(\w+)[ \t]*=(.*)/gim;
  const lineAt = lineCounter(text);
  const fields = new Map<string, string>();
  let where = '';
  for (let match; (match = pair.exec(text));) {
    const key = ommKey(match[1]);
    if (key === 'COMMENT') continue;
    if (fields.size && (fields.has(key) || key === 'CCSDS_OMM_VERS')) {
      addOmm(builder, fields, where);
      fields.clear();
      yield;
    }
    if (!fields.size) where = `line ${lineAt(match.index)}`;
    const value = match[2].trim();
    // A number may be followed by its unit in brackets; a name may end in brackets of its own.
    fields.set(key, key === 'OBJECT_NAME' ? value : value.replace(/([\d.]) *\[[^\]]*\]$/, '$1'));
  }
  addOmm(builder, fields, where);
}

/** Reads OMM as a table, from the header row that holds the offset `inHeader`. */
export function* readOmmCsv(text: string, inHeader: number, builder: TableBuilder): Steps<void> {
  const start = text.lastIndexOf('\n', inHeader) + 1;
  const headerText = text.slice(start, text.indexOf('\n', start) + 1 || undefined);
  const [delimiter] = [',', ';', '\t', '|'].sort((a, b) => headerText.split(b).length - headerText.split(a).length);
  const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)"[ \\r]*|([^${delimiter}\\n]*))([${delimiter}\\n]|$)`, 'y');
  const lineAt = lineCounter(text);
  let header: string[] | undefined;
  for (cell.lastIndex = start; cell.lastIndex < text.length; yield) {
    const where = `line ${lineAt(cell.lastIndex)}`;
    const row: string[] = [];
    for (let match; (match = cell.exec(text));) {
      row.push((match[1]?.replaceAll('""', '"') ?? match[2]).trim());
      if (match[3] !== delimiter) break;
    }
    if (!row.some(Boolean) || row[0][0] === '#') continue;
    // Files joined end to end repeat their header.
    if (!header || row.some((name) => /^mean.?anomaly$/i.test(name))) header = row;
    else if (row.slice(header.length).some(Boolean) || header.slice(row.length).some((name) => /^bstar$/i.test(name)))
      builder.skip(where, `it has ${row.length} fields where the header has ${header.length}`);
    else
      addOmm(
        builder,
        header.map((name, i) => [name, row[i] ?? '']),
        where,
      );
  }
}
