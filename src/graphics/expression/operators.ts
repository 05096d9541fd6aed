import { numberOf, type Properties } from '../fields.js';
import { likeMatcher, MAX_PATTERN_LENGTH } from './like.js';
import { compare, cut, equal, equalityKey, orNull, toNumber, toText, truth, type Value } from './values.js';

/** A compiled piece of an expression. `constant` marks a literal. */
export interface Term {
  (properties: Readonly<Properties>): Value;
  constant?: Value;
}

export const literal = (value: Value): Term => Object.assign(() => value, { constant: value });

export function not(term: Term): Term {
  return (properties) => {
    const value = truth(term(properties));
    return value === null ? null : !value;
  };
}

/** OR if `decisive` is true, AND if it is false. Unknown, as in SQL, where a null could change the answer. */
export function logical(terms: Term[], decisive: boolean): Term {
  return (properties) => {
    let result: boolean | null = !decisive;
    for (const term of terms) {
      const value = truth(term(properties));
      if (value === decisive) return decisive;
      if (value === null) result = null;
    }
    return result;
  };
}

const ORDERS: Record<string, (order: number) => boolean | null> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => (Number.isNaN(order) ? null : order < 0),
  '<=': (order) => (Number.isNaN(order) ? null : order <= 0),
  '>': (order) => (Number.isNaN(order) ? null : order > 0),
  '>=': (order) => (Number.isNaN(order) ? null : order >= 0),
};

export function comparison(operator: string, left: Term, right: Term): Term {
  if (operator === '==' || operator === '!=') {
    return (properties) => equal(left(properties), right(properties)) === (operator === '==');
  }
  const test = ORDERS[operator];
  return (properties) => {
    const a = left(properties);
    const b = right(properties);
    return a === null || b === null ? null : test(compare(a, b));
  };
}

export function among(term: Term, items: Term[]): Term {
  const each = logical(
    items.map((item) => comparison('=', term, item)),
    true,
  );
  if (!items.every(({ constant }) => typeof constant === 'string' || typeof constant === 'number')) return each;
  // Lists of thousands of ids are usual.
  const keys = new Set(items.map(({ constant }) => equalityKey(constant!)));
  return (properties) => {
    const value = term(properties);
    return typeof value === 'string' || typeof value === 'number' ? keys.has(equalityKey(value)) : each(properties);
  };
}

export function like(term: Term, pattern: Term, escape: string, anyCase: boolean): Term {
  const fold = (value: Value): string => (anyCase ? toText(value).toLowerCase() : toText(value));
  let [known, matches] = ['', likeMatcher('')];
  return (properties) => {
    const [value, wanted] = [term(properties), pattern(properties)];
    const written = fold(wanted);
    if (value === null || wanted === null || written.length > MAX_PATTERN_LENGTH) return null;
    if (written !== known) [known, matches] = [written, likeMatcher(written, escape)];
    return matches(cut(fold(value)));
  };
}

const isWords = (value: Value): boolean =>
  Array.isArray(value) || (typeof value === 'string' && (Number.isNaN(numberOf(value)) || value !== value.trim()));

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/** Applies operators of one precedence from left to right. It is a loop, so a long chain needs no stack. */
export function arithmetic(terms: Term[], operators: string[]): Term {
  return (properties) => {
    let result = terms[0](properties);
    // Once text is being joined it stays text: 1 + "." + 5 is "1.5".
    let joining = false;
    for (let i = 0; i < operators.length; i++) {
      const operator = operators[i];
      const value = terms[i + 1](properties);
      joining = operator === 'concat' || (operator === '+' && (joining || isWords(result) || isWords(value)));
      if (joining) {
        result = cut(toText(result) + toText(value));
        continue;
      }
      result = orNull(ARITHMETIC[operator](toNumber(result), toNumber(value)));
    }
    return result;
  };
}
