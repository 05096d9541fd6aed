import { invalid } from './scene-error.js';

export interface DecodeOptions {
  /** A label such as `windows-1251`, or a code page number. A byte-order mark overrules it. */
  encoding?: string | null;
  /** Called when the bytes are not Unicode and name no encoding, so that Windows-1252 had to be assumed. */
  onGuess?: (encoding: string) => void;
}

const CODE_PAGES: Readonly<Record<string, string>> = {
  65001: 'utf-8',
  1200: 'utf-16le',
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
};

/** The standard name of an encoding, from any label or code page number. Throws at an unknown one. */
export function encodingName(label: string): string {
  const page = /^(?:cp|ansi|oem|windows)?[\s_-]*(\d+)$/i.exec(label.trim())?.[1];
  const name = page && (CODE_PAGES[page] ?? (/^8859/.test(page) ? `iso-8859-${page.slice(4)}` : `windows-${page}`));
  try {
    return new TextDecoder(name ?? label.replace(/^8859/, 'iso-8859').replace(/^latin-/i, 'latin')).encoding;
  } catch {
    throw invalid(label, 'a known text encoding, such as utf-8, windows-1251 or shift_jis');
  }
}

/** The UTF encoding that a byte-order mark, or the zero bytes of wide characters, give away. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || (a && !b))) return 'utf-32le';
  if (a === 0 && b === 0 && ((c === 0xfe && d === 0xff) || (d && !c))) return 'utf-32be';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const length = Math.min(bytes.length, 4096);
  const zeros = [0, 0];
  for (let i = 0; i < length; i++) if (!bytes[i]) zeros[i & 1]++;
  if (zeros[1] > length / 8 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > length / 8 && zeros[1] < zeros[0] / 8) return 'utf-16be';
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // Editors keep the declaration when they change the encoding, and bytes that read as ASCII are not UTF-16.
  return label && !/^(utf|ucs|unicode)/i.test(label) ? encodingName(label) : undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let i = 0; i + 4 <= bytes.length; i += 4) {
    const code = view.getUint32(i, littleEndian);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Some releases of Node read Windows-1252 as Latin-1, losing € and curly quotes, unless they are streaming.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeUnmarked(bytes: Uint8Array, onGuess: DecodeOptions['onGuess']): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = declaredEncoding(bytes);
    if (declared) return decodeAs(bytes, declared);
    // UTF-8 with a damaged byte or a cut end still holds more good sequences than bad ones; a code page does not.
    const lenient = decodeAs(bytes, 'utf-8');
    let balance = 0;
    for (let i = 0; i < lenient.length; i++) {
      const code = lenient.charCodeAt(i);
      if (code > 0x7f) balance += code === 0xfffd ? -2 : 1;
    }
    if (balance > 0) return lenient;
    onGuess?.('windows-1252');
    return decodeAs(bytes, 'windows-1252');
  }
}

/**
 * The text of a file, with no byte-order mark. The encoding is the first of: what a mark or wide characters show,
 * `encoding`, UTF-8 if the bytes are valid as that, what an XML declaration names, and Windows-1252.
 */
export function decodeText(input: Uint8Array | ArrayBuffer, { encoding, onGuess }: DecodeOptions = {}): string {
  const bytes = ArrayBuffer.isView(input) ? input : new Uint8Array(input);
  const known = markedEncoding(bytes) ?? (encoding ? encodingName(encoding) : undefined);
  const text = known ? decodeAs(bytes, known) : decodeUnmarked(bytes, onGuess);
  return text.replace(/^\uFEFF+/, '');
}
