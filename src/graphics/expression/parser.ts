import { quote } from '../../core/scene-error.js';
import { fieldReader } from '../fields.js';
import { findBuiltin, takesList } from './functions.js';
import { MAX_PATTERN_LENGTH } from './like.js';
import { among, arithmetic, comparison, like, literal, logical, not, type Term } from './operators.js';
import type { Scanner } from './scanner.js';
import { isList, join, orNull, toDate, toNumber, toScalar, toText, toValue, truth, type Value } from './values.js';

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const FIELD = /\[[^\]\n]*\]/y;
const LIST_START = /\[\s*(?:\$feature|["'`[\]])/iy;
const LIST_WITH_COMMA = /\[[^\]]*,/y;
const RESERVED = /^(and|or|not|in|i?like|between|is|concat|return|if|else|var)$/;
const LACKING = /^(for|while|function|break|continue|import|export|case|select)$/;
const CONSTANTS: Record<string, Value> = { true: true, false: false, null: null, newline: '\n' };
const FORMATTING: Record<string, string> = {
  newline: '\n',
  tab: '\t',
  singlequote: "'",
  doublequote: '"',
  forwardslash: '/',
  backwardslash: '\\',
};

/** Compiles expressions to closures by recursive descent. Methods run from the loosest operator to the tightest. */
export class Parser {
  /** By lower-case name. */
  readonly variables = new Map<string, { value: Value }>();
  /** Every field that has been named. */
  readonly fields = new Set<string>();
  readonly #scanner: Scanner;
  /** A `where` clause: bare names are fields, and backslashes are plain. */
  readonly #sql: boolean;
  #rightOfComparison = false;
  /** Where `[a, b]` would be a list. */
  #listAt = -1;

  constructor(scanner: Scanner, sql: boolean) {
    this.#scanner = scanner;
    this.#sql = sql;
  }

  expression(mayBeList = false): Term {
    if (mayBeList) this.#listAt = this.#scanner.at;
    const all = (): Term =>
      this.#chain(
        ['and', '&&'],
        () => this.#negation(),
        (terms) => logical(terms, false),
      );
    return this.#scanner.nested(() => this.#chain(['or', '||'], all, (terms) => logical(terms, true)));
  }

  #chain(
    tokens: string[],
    operand: () => Term,
    combine: (terms: Term[], operators: string[]) => Term = arithmetic,
  ): Term {
    const terms = [operand()];
    const operators: string[] = [];
    for (let token; (token = this.#scanner.accept(...tokens)); terms.push(operand())) operators.push(token);
    return operators.length ? combine(terms, operators) : terms[0];
  }

  #negation(): Term {
    if (this.#scanner.accept('not')) return not(this.#scanner.nested(() => this.#negation()));
    const left = this.#joined();
    const outer = this.#rightOfComparison;
    this.#rightOfComparison = true;
    const test = this.#test(left);
    this.#rightOfComparison = outer;
    return test;
  }

  #test(left: Term): Term {
    const scanner = this.#scanner;
    const operator = scanner.accept('=', '==', '<>', '!=', '<', '<=', '>', '>=');
    if (operator) {
      const right = this.#joined();
      return comparison(this.#sql && operator === '!=' && right.constant !== null ? '<>' : operator, left, right);
    }
    if (scanner.accept('is')) {
      const negated = scanner.accept('not');
      scanner.expect('null');
      return comparison(negated ? '!=' : '==', left, literal(null));
    }
    const negated = scanner.accept('not');
    const keyword = scanner.accept('in', 'between', 'like', 'ilike');
    if (!keyword) return negated ? scanner.unexpected('IN, BETWEEN or LIKE') : left;
    const test =
      keyword === 'in' ? this.#in(left) : keyword === 'between' ? this.#between(left) : this.#like(left, keyword);
    return negated ? not(test) : test;
  }

  #in(left: Term): Term {
    this.#scanner.expect('(');
    return among(left, this.#items(')'));
  }

  #between(left: Term): Term {
    const low = this.#joined();
    this.#scanner.expect('and');
    return logical([comparison('>=', left, low), comparison('<=', left, this.#joined())], false);
  }

  #like(left: Term, keyword: string): Term {
    const scanner = this.#scanner;
    const { at } = scanner;
    const pattern = this.#joined();
    if (toText(pattern.constant).length > MAX_PATTERN_LENGTH) {
      scanner.fail(`a pattern may have ${MAX_PATTERN_LENGTH} characters at most`, at, 'limit-exceeded');
    }
    const escape = scanner.accept('escape') ? toText(this.#primary().constant) : undefined;
    if (escape !== undefined && escape.length !== 1) scanner.fail('ESCAPE takes one character in quotes', at);
    return like(left, pattern, escape ?? '', keyword === 'ilike');
  }

  #joined(): Term {
    const product = (): Term => this.#chain(['*', '/', '%'], () => this.#unary());
    return this.#chain(['concat'], () => this.#chain(['+', '-'], product));
  }

  #unary(): Term {
    const scanner = this.#scanner;
    const operator = scanner.accept('-', '+', '!');
    if (!operator) return this.#indexed();
    const term = scanner.nested(() => this.#unary());
    if (operator === '!') return (properties) => !truth(term(properties));
    const signed = (value: Value): Value => orNull(operator === '-' ? 0 - toNumber(value) : toNumber(value));
    return term.constant === undefined ? (properties) => signed(term(properties)) : literal(signed(term.constant));
  }

  #indexed(): Term {
    const scanner = this.#scanner;
    const term = this.#primary();
    // With a space before it, a bracket is a field that lacks its operator.
    if (scanner.peek() !== '[' || !/[\p{L}\p{N}_)]/u.test(scanner.source[scanner.at - 1])) return term;
    scanner.expect('[');
    const index = this.expression();
    scanner.expect(']');
    return (properties) => {
      const [list, at] = [term(properties), toNumber(index(properties))];
      return isList(list) && !Number.isNaN(at) ? (list.at(at) ?? null) : null;
    };
  }

  #items(closer: string, firstMayBeList = false): Term[] {
    const items: Term[] = [];
    if (this.#scanner.accept(closer)) return items;
    do items.push(this.expression(firstMayBeList && !items.length));
    while (this.#scanner.accept(','));
    this.#scanner.expect(closer);
    return items;
  }

  #primary(): Term {
    const scanner = this.#scanner;
    const { at } = scanner;
    const number = scanner.take(NUMBER);
    if (number) return literal(Number(number));
    const first = scanner.source[at];
    if (first === '`') return this.#template();
    if (first === '"' || first === "'") {
      // SQL quotes a field this way, and script writers quote text so: `"name" = "Oslo"` serves both.
      const text = this.#string();
      return first === '"' && this.#sql && !this.#rightOfComparison ? this.#field(text) : literal(text);
    }
    if (first === '[') {
      if (scanner.look(LIST_START) || (at === this.#listAt && scanner.look(LIST_WITH_COMMA))) {
        scanner.expect('[');
        const items = this.#items(']');
        return (properties) => items.map((item) => toScalar(item(properties)));
      }
      return this.#field((scanner.take(FIELD) || scanner.fail('this field has no closing "]"')).slice(1, -1));
    }
    if (scanner.accept('(')) {
      const inner = this.expression();
      scanner.expect(')');
      return inner;
    }
    if (first === '{') scanner.fail('dictionaries ("{") are not supported; a field is written [name]');
    if (RESERVED.test(scanner.peek()) && !scanner.look(/concat\s*\(/iy)) scanner.unexpected('a value');
    return this.#named(scanner.name() || scanner.unexpected('a value'), at);
  }

  #string(): string {
    const scanner = this.#scanner;
    const opened = scanner.at++;
    const text = scanner.until(scanner.source[opened], !this.#sql, opened);
    scanner.moveTo(scanner.at + 1);
    return text;
  }

  #template(): Term {
    const scanner = this.#scanner;
    const opened = scanner.at;
    const parts: Term[] = [];
    for (;;) {
      scanner.at++;
      parts.push(literal(scanner.until('`', true, opened, '${')));
      if (scanner.source[scanner.at] === '`') break;
      scanner.moveTo(scanner.at + 2);
      parts.push(this.expression());
      if (scanner.peek() !== '}') scanner.unexpected('"}"');
    }
    scanner.moveTo(scanner.at + 1);
    return (properties) =>
      join(
        parts.map((part) => part(properties)),
        '',
      );
  }

  #named(name: string, at: number): Term {
    const scanner = this.#scanner;
    const lower = name.toLowerCase();
    const isClause = !this.#sql || /^(when|\*)$/.test(scanner.peek());
    if (LACKING.test(lower) && isClause) scanner.fail(`${quote(name)} is not supported`, at);
    if (scanner.accept('(')) return this.#call(name, at);
    if (lower === '$feature') return this.#featureField();
    if (Object.hasOwn(CONSTANTS, lower)) return literal(CONSTANTS[lower]);
    if (/^(date|timestamp)$/.test(lower) && scanner.peek() === "'") {
      return literal(toDate(this.#string()) ?? scanner.fail('this is not an ISO 8601 date', at));
    }
    if (lower === 'textformatting' && scanner.accept('.')) {
      return literal(
        FORMATTING[scanner.accept(...Object.keys(FORMATTING)) || scanner.unexpected('a name such as NewLine')],
      );
    }
    const variable = this.variables.get(lower);
    if (variable) return () => variable.value;
    if (name[0] === '$') scanner.fail(`${quote(name)} is not supported: only $feature is`, at);
    if (this.#sql) return this.#field(name);
    if (lower === 'pi') return literal(Math.PI);
    return scanner.fail(
      `${quote(name)} is not known (a field is written [${name.slice(0, 60)}], and text in quotes)`,
      at,
    );
  }

  #field(name: string): Term {
    const read = fieldReader(name);
    this.fields.add(name);
    return (properties) => toValue(read(properties));
  }

  #featureField(): Term {
    const scanner = this.#scanner;
    if (scanner.accept('.')) return this.#field(scanner.name() || scanner.unexpected("a field's name"));
    if (!scanner.accept('[')) scanner.unexpected('a field of $feature');
    if (!/['"]/.test(scanner.peek())) scanner.unexpected("a field's name in quotes");
    const name = this.#string();
    scanner.expect(']');
    return this.#field(name);
  }

  #call(name: string, at: number): Term {
    const scanner = this.#scanner;
    // Arcade's Length measures a geometry; SQL's counts characters.
    const builtin = findBuiltin(this.#sql && /^length$/i.test(name) ? 'count' : name);
    const [min, max, run] = builtin ?? scanner.fail(`the function ${quote(name)} is not supported`, at);
    const args = this.#items(')', takesList(name));
    if (args.length < min || args.length > max) {
      scanner.fail(
        `${name} takes ${min === max ? min : `${min} to ${max}`} argument${max > 1 ? 's' : ''}, not ${args.length}`,
        at,
      );
    }
    return (properties) => run(args.map((arg) => arg(properties)));
  }
}
