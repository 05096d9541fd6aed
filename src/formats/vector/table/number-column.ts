import { isMissing } from '../../../core/is-missing.js';

/** The mark between whole numbers and fractions. */
export type DecimalMark = '.' | ',';

const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
/** `1.234` may be a thousand and more, where the comma is the decimal mark. */
const GROUPED_OR_FRACTION = /^-?[1-9]\d{0,2}\.\d{3}$/;
const WITH_POINT = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i;
/** Ids that a number would spoil: `007`, `4e1234`, a telephone number, and more digits than a double holds. */
const ID_LIKE = /^(?:-?0\d|\d+e\d+$|\+\d{7}|-?\d{16,}$)/i;

/** Full-width digits, no-break spaces, and the minus signs of typesetters and accountants, in plain form. */
export function plainSigns(text: string): string {
  const plain = text.normalize('NFKC').trim().replace(/[−–]/, '-');
  return plain.replace(/^\((.+)\)$/, '-$1').replace(/^(.+)-$/, '-$1');
}

/** A cell's number, or NaN. `mark` settles only what can be read both ways. */
export function readNumber(cell: unknown, mark: DecimalMark): number {
  if (typeof cell !== 'string') return typeof cell === 'number' && Number.isFinite(cell) ? cell : NaN;
  if (mark === '.' && PLAIN.test(cell)) return +cell;
  if (cell.length > 64) return NaN;
  const text = plainSigns(cell);
  const withPoint = WITH_POINT.test(text);
  const withComma = (mark === ',' || !withPoint) && WITH_COMMA.test(text);
  if (!withPoint && !withComma) return NaN;
  const number = +(withComma ? text.replace(/[. '’]/g, '').replace(',', '.') : text.replace(/[, '’]/g, ''));
  return Number.isFinite(number) ? number : NaN;
}

/** Learns from all of a column's cells whether it holds numbers, truth values or text, and then converts them. */
export class NumberColumn {
  /** Whether some cell can be read only with a decimal point. */
  sawPoint = false;
  sawComma = false;
  /** A cell such as `1,234`, which can be read both ways. */
  doubtful = '';
  #numbers = false;
  #booleans = false;
  #text: boolean;

  constructor(isText: boolean) {
    this.#text = isText;
  }

  get isNumeric(): boolean {
    return this.#numbers && !this.#text && !this.#booleans && !(this.sawPoint && this.sawComma);
  }

  get mark(): DecimalMark | undefined {
    return this.sawPoint === this.sawComma ? undefined : this.sawPoint ? '.' : ',';
  }

  observe(cell: string): void {
    if (this.#text || !cell) return;
    if (PLAIN.test(cell)) {
      this.#numbers = true;
      this.sawPoint ||= cell.includes('.') && !GROUPED_OR_FRACTION.test(cell);
    } else if (/^(true|false)$/i.test(cell)) this.#booleans = true;
    else if (!isMissing(cell)) {
      const text = cell.length > 64 ? '' : plainSigns(cell);
      const [withPoint, withComma] = [WITH_POINT.test(text), WITH_COMMA.test(text)];
      this.#text = (!withPoint && !withComma) || ID_LIKE.test(text) || Number.isNaN(readNumber(text, '.'));
      this.#numbers = true;
      if (this.#text) return;
      this.sawPoint ||= !withComma;
      this.sawComma ||= !withPoint;
      if (withPoint && withComma && text.includes(',')) this.doubtful ||= cell;
    }
  }

  /** The function that gives a cell's value, once every cell has been observed. */
  converter(tableMark: DecimalMark | undefined): (cell: string) => unknown {
    const mark = this.mark ?? tableMark;
    if (this.isNumeric && (mark || !this.doubtful)) {
      return (cell) => {
        const number = readNumber(cell, mark ?? '.');
        return Number.isNaN(number) ? null : number;
      };
    }
    if (this.#booleans && !this.#numbers) return (cell) => (isMissing(cell) ? null : /^t/i.test(cell));
    return (cell) => (cell === '' || cell === '\\N' ? null : cell);
  }
}
