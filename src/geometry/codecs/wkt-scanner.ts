import { SceneError, quote } from '../../core/scene-error.js';

const TOKEN = /\s*(?:[^\s(),]+|[(),]|$)/y;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Steps through the words, numbers and punctuation of well-known text. */
export class WKTScanner {
  /** The token ahead, in upper case if it is a word; empty at the end. */
  token = '';
  readonly #text: string;
  #end: number;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#end = start;
    this.next();
  }

  /** Returns the token ahead and moves past it. */
  next(): string {
    const passed = this.token;
    TOKEN.lastIndex = this.#end;
    TOKEN.test(this.#text);
    const token = this.#text.slice(this.#end, TOKEN.lastIndex).trimStart();
    // Nearly all tokens are numbers or punctuation, which sort before letters.
    this.token = token.charCodeAt(0) < 65 ? token : token.toUpperCase();
    this.#end = TOKEN.lastIndex;
    return passed;
  }

  skip(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  fail(expected: string): never {
    const at = this.#end - this.token.length;
    const found = this.token ? quote(this.#text.slice(at, this.#end), 24) : 'the end';
    const message = `WKT ${quote(this.#text, 40)}: expected ${expected} at character ${at + 1}, found ${found}`;
    throw new SceneError('invalid-geometry', message);
  }

  /** `EMPTY`, or items in brackets with commas between them. */
  list<T>(item: () => T): T[] {
    if (this.skip('EMPTY')) return [];
    if (!this.skip('(')) this.fail('"(" or EMPTY');
    const items = [item()];
    while (this.skip(',')) items.push(item());
    if (!this.skip(')')) this.fail('"," or ")"');
    return items;
  }

  /** From `least` to `most` numbers. After x and y, NaN and NULL stand for an unknown value. */
  numbers(least: number, most: number): number[] {
    const values: number[] = [];
    while (values.length < most) {
      if (NUMBER.test(this.token)) values.push(Number(this.next()));
      else if (values.length > 1 && (this.skip('NAN') || this.skip('NULL'))) values.push(NaN);
      else break;
    }
    return values.length < least ? this.fail('a number') : values;
  }
}
