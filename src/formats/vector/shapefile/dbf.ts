import { decodeText } from '../../../core/decode-text.js';
import { SceneError } from '../../../core/scene-error.js';
import type { Properties } from '../../../graphics/fields.js';
import type { ReadContext } from '../read-context.js';

/** The encodings of dBASE's language driver ids. 0x57, "ANSI", is written by tools that mean any code page. */
const DRIVERS: Readonly<Record<number, string>> = {
  ...{ 0x03: 'windows-1252', 0x13: 'shift_jis', 0x26: 'ibm866', 0x4d: 'gbk', 0x4e: 'euc-kr', 0x4f: 'big5' },
  ...{ 0x50: 'windows-874', 0x65: 'ibm866', 0x78: 'big5', 0x79: 'euc-kr', 0x7a: 'gbk', 0x7b: 'shift_jis' },
  ...{ 0x7d: 'windows-1255', 0x7e: 'windows-1256', 0xc8: 'windows-1250', 0xc9: 'windows-1251' },
  ...{ 0xca: 'windows-1254', 0xcb: 'windows-1253', 0xcc: 'windows-1257' },
};
const DELETED = 0x2a;

export interface AttributeTable {
  count: number;
  /** Null for a record that is marked as deleted. */
  row(index: number): Properties | null;
}

function valueOf(text: string, type: string): unknown {
  if (!text) return null;
  if (type === 'N' || type === 'F') {
    const number = Number(text.replace(',', '.'));
    return /^\d{16,}$/.test(text) ? text : Number.isFinite(number) ? number : null;
  }
  if (type === 'L') return /^[ty]/i.test(text) ? true : /^[fn]/i.test(text) ? false : null;
  if (type === 'D') return /^[1-9]\d{7}$/.test(text) ? text.replace(/(....)(..)(..)/, '$1-$2-$3') : null;
  return text;
}

/** Opens the dBASE table beside a shapefile. `encoding` comes from the user or the .cpg file. */
export function openDbf(bytes: Uint8Array, encoding: string | undefined, context: ReadContext): AttributeTable {
  if (bytes.length < 32) throw new SceneError('invalid-data', 'the .dbf file is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [headerBytes, rowBytes] = [view.getUint16(8, true), view.getUint16(10, true)];
  const stated = encoding ?? DRIVERS[bytes[29]];

  const text = (start: number, length: number): string => {
    let end = start + length;
    while (end > start && bytes[end - 1] <= 0x20) end--;
    while (start < end && bytes[start] <= 0x20) start++;
    let ascii = '';
    for (let at = start; at < end; at++) {
      if (bytes[at] < 0x80) ascii += String.fromCharCode(bytes[at]);
      else
        return stated
          ? decodeText(bytes.subarray(start, end), { encoding: stated })
          : context.text(bytes.subarray(start, end));
    }
    return ascii;
  };

  const fields: { name: string; type: string; offset: number; length: number }[] = [];
  let offset = 1;
  for (let at = 32; at + 32 <= Math.min(headerBytes, bytes.length) && bytes[at] !== 0x0d; at += 32) {
    const name = text(at, [...bytes.subarray(at, at + 11), 0].indexOf(0));
    fields.push({ name, type: String.fromCharCode(bytes[at + 11]), offset, length: bytes[at + 16] });
    offset += bytes[at + 16];
  }
  if (offset > rowBytes) throw new SceneError('invalid-data', 'the fields of the .dbf file do not fit its records');
  return {
    count: Math.max(0, Math.min(view.getUint32(4, true), Math.floor((bytes.length - headerBytes) / rowBytes))),
    row(index) {
      const at = headerBytes + index * rowBytes;
      if (bytes[at] === DELETED) return null;
      const properties: Properties = {};
      for (const { name, type, offset, length } of fields) properties[name] = valueOf(text(at + offset, length), type);
      return properties;
    },
  };
}
