import { decodeText } from '../../core/decode-text.js';
import { SceneError, invalid, quote } from '../../core/scene-error.js';
import type { Steps } from '../../core/slices.js';
import type { ElementTable } from '../element-table.js';
import { addOmm, ommKey } from './add-omm.js';
import { readOmmCsv, readOmmKvn, readOmmXml } from './read-omm-text.js';
import { readTle } from './read-tle.js';
import { TableBuilder } from './table-builder.js';

export interface ParsedElements {
  table: ElementTable;
  warnings: string[];
}

/** A format is told from this many characters at the start of a file. */
const HEAD_LENGTH = 20_000;

function* readRecord(record: unknown, where: string, builder: TableBuilder): Steps<void> {
  if (!record || typeof record !== 'object') return builder.skip(where, `${quote(record)} is not an element set`);
  const entries = Object.entries(record);
  const find = (pattern: RegExp): unknown => entries.find(([key]) => pattern.test(ommKey(key)))?.[1];
  let lines = Array.isArray(record) ? record : undefined;
  if (!lines && find(/^MEAN_MOTION$/) == null && find(/^(TLE_?)?(LINE_?)?1$/))
    lines = [/^(OBJECT_)?NAME$|^TLE_LINE0$/, /^(TLE_?)?(LINE_?)?1$/, /^(TLE_?)?(LINE_?)?2$/].map(find);
  if (lines) yield* readTle(lines.join('\n'), builder, `${where}, `);
  else addOmm(builder, entries, where);
}

function* readRecords(value: object, builder: TableBuilder): Steps<void> {
  // Services wrap their list in an object, under one name or another.
  const isRecords = (field: unknown): field is unknown[] => Array.isArray(field) && typeof field[0] === 'object';
  const records = Array.isArray(value) ? value : (Object.values(value).find(isRecords) ?? [value]);
  if (records.every((record) => typeof record === 'string')) return yield* readTle(records.join('\n'), builder);
  for (let i = 0; i < records.length; i++) {
    yield* readRecord(records[i], `record ${i + 1}`, builder);
    yield;
  }
}

function* readJson(text: string, builder: TableBuilder): Steps<void> {
  let value: object;
  try {
    value = JSON.parse(text) as object;
  } catch {
    // One record a line, or a download cut short: OMM records are flat, so each can be read alone.
    let line = 1;
    let counted = 0;
    for (const match of text.matchAll(/\{(?:[^{}"]|"(?:[^"\\\n]|\\.)*(?:"|$))*\}?/g)) {
      for (; counted < match.index; counted++) if (text[counted] === '\n') line++;
      try {
        yield* readRecord(JSON.parse(match[0]), `line ${line}`, builder);
      } catch {
        builder.skip(`line ${line}`, `${quote(match[0], 30)} is not whole JSON`);
      }
      yield;
    }
    return;
  }
  yield* readRecords(value, builder);
}

function* readText(source: string, builder: TableBuilder): Steps<void> {
  let text = source.replace(/^\uFEFF/, '');
  if (!text.includes('\n')) text = text.replaceAll('\r', '\n');
  const head = text.slice(0, HEAD_LENGTH);
  const header = /mean.?anomaly"? *[,;\t|]|[,;\t|] *"?mean.?anomaly/i.exec(head);
  if (text.includes('\uFFFD')) builder.warn('some bytes are not valid text, and show as \uFFFD');
  if (/^\s*(\{|\[\s*[[{"\]])|"mean.?anomaly"\s*:/i.test(head)) yield* readJson(text, builder);
  else if (/<(\w+:)?(omm|segment)[\s>]/i.test(head)) yield* readOmmXml(text, builder);
  else if (/^[ \t]*(MEAN_MOTION|EPOCH)[ \t]*=/im.test(head)) yield* readOmmKvn(text, builder);
  else if (header) yield* readOmmCsv(text, header.index, builder);
  else yield* readTle(text.replace(/[\u00a0\u202f]/g, ' '), builder);
}

/** Reads element sets in any format, told from the content. Throws if there is not one usable set. */
export function* readElementTable(input: unknown): Steps<ParsedElements> {
  const builder = new TableBuilder();
  let source = input;
  if (source instanceof ArrayBuffer) source = new Uint8Array(source);
  if (ArrayBuffer.isView(source)) {
    source = decodeText(new Uint8Array(source.buffer, source.byteOffset, source.byteLength), {
      onGuess: (encoding) => builder.warn(`the file is not Unicode, so names were read as ${encoding}`),
    });
  }
  if (typeof source === 'string') yield* readText(source, builder);
  else if (source && typeof source === 'object') yield* readRecords(source, builder);
  else throw invalid(source, 'element sets (text, bytes, or OMM records)');

  const table = yield* builder.finish();
  const isEmptyList = Array.isArray(source) && !source.length;
  if (table.count || isEmptyList) return { table, warnings: builder.warnings.list() };
  const start = typeof source === 'string' ? source.trim() : source;
  const cause = builder.firstFault && !builder.firstFault.includes('no element set') ? ` (${builder.firstFault})` : '';
  const shown = typeof start === 'string' ? `“${start.slice(0, 120).replace(/[\s\p{C}]+/gu, ' ')}”` : quote(start, 120);
  const found = start ? `the data begins ${shown}` : 'the data is empty';
  throw new SceneError('invalid-data', `no usable element set (TLE or OMM)${cause}: ${found}`);
}
