import Papa from 'papaparse';
import { SceneError } from '../../../core/scene-error.js';
import type { ReadContext } from '../read-context.js';
import { findLayout, isBlank, isComment, noPlaceError, type TableLayout, type Row } from './layout.js';
import { readTable, type RowChunk } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK_CHARS = 65_536;
/** The header must be among this many rows. */
const HEAD_ROWS = 200;
/** A smaller table is split once and kept; a larger one is split again, to hold little in memory. */
const MAX_KEPT_CHARS = 4_000_000;

interface Chunk {
  rows: string[][];
  /** The line on which each row begins. */
  lines: number[];
  fraction: number;
  /** The line of a quote that never closes. */
  openQuote?: number;
}

/** Splits text into trimmed cells, a piece at a time. */
function* split(text: string, delimiter: string): Generator<Chunk> {
  let line = 1;
  for (let at = 0, size = CHUNK_CHARS; at < text.length;) {
    const isLast = at + size >= text.length;
    const piece = text.slice(at, at + size);
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data: rows, errors, meta } = parser.parse(piece, 0, !isLast) as Papa.ParseResult<string[]>;
    if (!rows.length && !isLast) {
      size *= 4;
      continue;
    }
    const hasQuotes = piece.includes('"');
    const lines = rows.map((row) => {
      const first = line++;
      for (let index = 0; index < row.length; index++) {
        if (hasQuotes && row[index].includes('\n')) line += row[index].split('\n').length - 1;
        row[index] = row[index].trim();
      }
      return first;
    });
    at = isLast ? text.length : at + meta.cursor;
    size = CHUNK_CHARS;
    const isOpen = isLast && errors.some(({ code }) => code === 'MissingQuotes');
    yield { rows, lines, fraction: at / text.length, openQuote: isOpen ? lines.at(-1) : undefined };
  }
}

/** The text with one kind of line end, and none of what hides a quote or ends a DOS file. */
function tidied(text: string): string {
  const lines = text.includes('\r')
    ? text.replace(/\r+\n?/g, (end) => (end.endsWith('\n') ? '\n' : '\n'.repeat(end.length)))
    : text;
  const whole = lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
  return /[,;] +"/.test(whole.slice(0, CHUNK_CHARS))
    ? whole.replace(/(^|[,;\t])( *)("[^"]*(?:""[^"]*)*")/gm, '$1$3')
    : whole;
}

/** The width that most rows have, weighted by how many have it. */
function regularity(rows: Row[]): { score: number; width: number } {
  const counts = new Map<number, number>();
  for (const row of rows)
    if (!isBlank(row) && !isComment(row)) counts.set(row.length, (counts.get(row.length) ?? 0) + 1);
  const scores = [...counts].map(([width, count]) => ({ width, score: width > 1 ? count * (1 + width / 1000) : 0 }));
  return scores.sort((a, b) => b.score - a.score)[0] ?? { score: 0, width: 0 };
}

function findDialect(text: string, context: ReadContext): { delimiter: string; layout: TableLayout } {
  const hint = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  const candidates = (hint ? [hint] : DELIMITERS).map((delimiter) => {
    const rows: Row[] = [];
    for (const chunk of split(text.slice(0, 2 ** 24), delimiter)) {
      rows.push(...chunk.rows.slice(0, HEAD_ROWS - rows.length));
      if (rows.length >= HEAD_ROWS || (rows.length > 3 && chunk.fraction * text.length > 2 ** 20)) break;
    }
    return { delimiter, rows, ...regularity(rows) };
  });
  candidates.sort((a, b) => b.score - a.score);
  for (const { delimiter, rows, score } of candidates) {
    // Under a separator that the file does not use, a whole row could pass for a pair of coordinates.
    const layout = findLayout(rows, context.settings);
    if (layout && (score || !candidates[0].score || layout.header)) return { delimiter, layout };
  }
  const [{ rows, width }] = candidates;
  throw noPlaceError(
    rows.find((row) => row.length === width && !isBlank(row) && !isComment(row) && row[1] !== '') ?? rows[0] ?? [],
    context.settings,
  );
}

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
export async function readCsv(raw: string, context: ReadContext): Promise<void> {
  const text = tidied(raw);
  const { delimiter, layout } = findDialect(text, context);

  function* dataChunks(): Generator<RowChunk> {
    let above = layout.firstRow;
    for (const { rows, lines, fraction, openQuote } of split(text, delimiter)) {
      if (openQuote && rows[rows.length - 1].at(-1)?.includes('\n')) {
        throw new SceneError('invalid-data', `a quote in the row at line ${openQuote} is never closed`);
      }
      const skipped = Math.min(above, rows.length);
      above -= skipped;
      yield {
        rows: skipped ? rows.slice(skipped) : rows,
        where: (index) => `line ${lines[index + skipped]}`,
        fraction,
      };
    }
  }

  let kept: RowChunk[] | undefined;
  function* keeping(): Generator<RowChunk> {
    const chunks = [];
    for (const chunk of dataChunks()) {
      chunks.push(chunk);
      yield chunk;
    }
    kept = chunks;
  }
  const chunks = (): Iterable<RowChunk> => kept ?? (text.length > MAX_KEPT_CHARS ? dataChunks() : keeping());
  await readTable({ layout, typed: false, chunks }, context);
}
