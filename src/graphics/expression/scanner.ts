import { SceneError, quote, type SceneErrorCode } from '../../core/scene-error.js';

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)?/y;
const NAME = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy;
const OPERATOR = /==|!=|<>|<=|>=|&&|\|\||\+=|[^]/uy;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };
const MAX_DEPTH = 64;

/** A cursor over an expression's text. It always rests on the next token, past spaces and comments. */
export class Scanner {
  readonly source: string;
  at = 0;
  #depth = 0;

  constructor(source: string) {
    this.source = source;
    this.moveTo(0);
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  moveTo(index: number): void {
    this.at = index;
    for (let skipped; (skipped = this.look(SPACE));) this.at += skipped.length;
  }

  /** What a sticky pattern matches here, or ''. */
  look(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0] ?? '';
  }

  take(pattern: RegExp): string {
    const text = this.look(pattern);
    if (text) this.moveTo(this.at + text.length);
    return text;
  }

  /** The next word or operator, in lower case. */
  peek(): string {
    return (this.look(NAME) || this.look(OPERATOR)).toLowerCase();
  }

  name(): string {
    return this.take(NAME);
  }

  /** Moves past the next token if it is one of these, and gives it. */
  accept(...tokens: string[]): string {
    const token = this.peek();
    if (!tokens.includes(token)) return '';
    this.moveTo(this.at + token.length);
    return token;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.unexpected(quote(token.toUpperCase()));
  }

  /** Reads up to `closer`, or to `stop` if that comes first, and rests on it. Nothing is skipped. */
  until(closer: string, backslashes: boolean, opened: number, stop = closer): string {
    const { source } = this;
    for (let text = ''; this.at < source.length; this.at++) {
      const character = source[this.at];
      if (character === closer && source[this.at + 1] === closer) text += source[++this.at];
      else if (character === closer || source.startsWith(stop, this.at)) return text;
      else if (character === '\\' && backslashes && /[ntr\\'"`$]/.test(source[this.at + 1] ?? '')) {
        text += ESCAPES[source[++this.at]] ?? source[this.at];
      } else text += character;
    }
    return this.fail('this text has no closing quote', opened);
  }

  /** Runs a rule that can contain itself. */
  nested<T>(rule: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.fail(`it is nested more than ${MAX_DEPTH} deep`, this.at, 'limit-exceeded');
    const result = rule();
    this.#depth--;
    return result;
  }

  unexpected(wanted: string): never {
    const found = this.done ? 'the end' : quote(this.look(NAME) || this.look(OPERATOR));
    return this.fail(`expected ${wanted} but found ${found}`);
  }

  fail(problem: string, at = this.at, code: SceneErrorCode = 'invalid-expression'): never {
    const lines = this.source.slice(0, at).split('\n');
    const place = `${lines.length > 1 ? `line ${lines.length}, ` : ''}column ${lines.at(-1)!.length + 1}`;
    throw new SceneError(code, `${problem}, at ${place} of ${quote(this.source)}`);
  }
}
