import { SceneError, quote } from '../../../core/scene-error.js';
import { MAX_DEPTH, pastLimit } from '../limits.js';
import type { ReadContext } from '../read-context.js';

const SCAN_STEP = 1 << 20;
/** Strings are matched first, so that nothing inside one is touched. */
const NEAR_JSON = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[\]}])|-?Infinity|NaN/g;

const lineAt = (text: string, offset: number): number => {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
};

/** Where each top-level object or array starts and ends. The last has no end if the text stops inside it. */
async function findValues(text: string, context: ReadContext): Promise<[start: number, end?: number][]> {
  const values: [number, number?][] = [];
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length;) {
    for (const stop = Math.min(text.length, at + SCAN_STEP); at < stop; at++) {
      const code = text.charCodeAt(at);
      if (inString) {
        if (code === 0x5c) at++;
        else if (code === 0x22 || code === 0x0a) inString = false;
      } else if (code === 0x22) inString = true;
      else if (code === 0x5b || code === 0x7b) {
        if (!depth++) values.push([at]);
        if (depth > MAX_DEPTH) throw pastLimit(`the nesting at line ${lineAt(text, at)}`, MAX_DEPTH, 'levels');
      } else if ((code === 0x5d || code === 0x7d) && depth && !--depth) values[values.length - 1][1] = at + 1;
    }
    if (context.isDue) await context.pause((0.1 * at) / text.length);
  }
  return values;
}

/** Takes the comments, last commas and NaN that editors and Python leave, keeping every offset for messages. */
function repaired(text: string): string {
  return text.replace(NEAR_JSON, (found) =>
    found[0] === '"' ? found : /^[-IN]/.test(found) ? 'null' : found.replace(/./g, ' '),
  );
}

function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(repaired(text));
  }
}

/** Where parsing fails. Engines word their errors differently, and some give no position. */
function describeFault(text: string, cause: unknown): string {
  const message = cause instanceof Error ? cause.message : '';
  const position = /position (\d+)/.exec(message)?.[1];
  const near = /, (?:\.\.\.)?"([^]*)"(?:\.\.\.)? is not valid/.exec(message)?.[1];
  const offset = position ? +position : near ? text.indexOf(near) + Math.min(10, near.length) : -1;
  if (offset < 0) return message;
  return `at line ${lineAt(text, offset)}, near ${quote(text.slice(Math.max(0, offset - 20), offset + 20))}`;
}

/** The values in JSON text: one, or several in a row, as with one feature a line. */
export async function parseJsonValues(raw: string, context: ReadContext): Promise<unknown[]> {
  const text = /^\s*\//.test(raw) ? repaired(raw) : raw;
  const spans = await findValues(text, context);
  const isLines = spans.length > 1 && !text.slice(...spans[0]).includes('\n');
  const isSequence =
    spans.length > 1 &&
    spans.every(
      ([start], index) =>
        !index ||
        !text
          .slice(spans[index - 1][1], start)
          .replace('\x1e', '')
          .trim(),
    );
  if (isLines || isSequence) {
    const values: unknown[] = [];
    // By lines where possible, so that one damaged line does not take the rest with it.
    const lines = text.split('\n');
    const byLine = isLines && !(isSequence && spans.at(-1)?.[1]);
    const pieces = byLine ? lines : spans.map((span) => text.slice(...span));
    const parse = (piece: string): void => {
      const json = piece.replace('\x1e', '').trim().replace(/,$/, '');
      if (json) values.push(parseLoosely(json));
    };
    await context.each(pieces, (_, index) => `${byLine ? 'line' : 'value'} ${index + 1}`, parse, [0.1, 0.3]);
    return values;
  }
  if (spans.length === 1 && !spans[0][1]) {
    throw new SceneError(
      'invalid-data',
      `the JSON is cut short: a bracket is still open at line ${lineAt(text, text.length)}`,
    );
  }
  try {
    return [parseLoosely(text.replace('\x1e', ' ').trimEnd())];
  } catch (cause) {
    throw new SceneError('invalid-data', `the JSON is not valid: ${describeFault(repaired(text), cause)}`, { cause });
  }
}
