import { SceneError, invalid } from '../../core/scene-error.js';
import type { Properties } from '../fields.js';
import { compileProgram } from './program.js';
import { toNumber, toText, truth, type Value } from './values.js';

export type { Value };
/** A compiled expression. It never throws, and reads nothing but the properties it is given. */
export interface Expression<T = Value> {
  (properties: Readonly<Properties>): T;
  /** The fields that it names. */
  readonly fields: readonly string[];
}

const MAX_SOURCE_LENGTH = 100_000;

function compile<T>(source: string | number, sql: boolean, convert: (value: Value) => T): Expression<T> {
  if (typeof source !== 'string' && typeof source !== 'number') throw invalid(source, 'an expression');
  const text = String(source);
  if (text.length > MAX_SOURCE_LENGTH) {
    throw new SceneError('limit-exceeded', `an expression may have ${MAX_SOURCE_LENGTH} characters at most`);
  }
  const { run, fields } = compileProgram(text, sql);
  return Object.assign((properties: Readonly<Properties>) => convert(run(properties)), { fields });
}

/** Compiles an expression, in Arcade or REST form. A mistake throws a `SceneError` that names its column. */
export function compileExpression(source: string | number): Expression {
  return compile(source, false, (value) => value);
}

/** Compiles a filter, in which a bare name is a field. An empty one passes everything. */
export function compileWhere(source: string): Expression<boolean> {
  return compile(source, true, (value) => truth(value) === true);
}

/** Compiles an expression whose result is wanted as text. Null is ''. */
export function compileText(source: string | number): Expression<string> {
  return compile(source, false, toText);
}

/** Compiles an expression whose result is wanted as a number. Anything else is NaN. */
export function compileNumber(source: string | number): Expression<number> {
  return compile(source, false, toNumber);
}
