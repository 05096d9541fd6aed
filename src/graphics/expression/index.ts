import { SceneError, invalid } from '../../core/scene-error.js';
import type { Properties } from '../fields.js';
import { compileProgram } from './program.js';
import { toNumber, toText, truth, type Value } from './values.js';

export type { Value };
/** A compiled expression. It never throws, and reads nothing but the properties it is given. */
export type Expression<T = Value> = (properties: Readonly<Properties>) => T;

const MAX_SOURCE_LENGTH = 100_000;

function compile(source: string | number, sql: boolean): Expression {
  if (typeof source !== 'string' && typeof source !== 'number') throw invalid(source, 'an expression');
  const text = String(source);
  if (text.length > MAX_SOURCE_LENGTH) {
    throw new SceneError('limit-exceeded', `an expression may have ${MAX_SOURCE_LENGTH} characters at most`);
  }
  return compileProgram(text, sql);
}

/** Compiles an expression, in Arcade or REST form. A mistake throws a `SceneError` that names its column. */
export function compileExpression(source: string | number): Expression {
  return compile(source, false);
}

/** Compiles a filter, in which a bare name is a field. An empty one passes everything. */
export function compileWhere(source: string): Expression<boolean> {
  const run = compile(source, true);
  return (properties) => truth(run(properties)) === true;
}

/** Compiles an expression whose result is wanted as text. Null is ''. */
export function compileText(source: string | number): Expression<string> {
  const run = compile(source, false);
  return (properties) => toText(run(properties));
}

/** Compiles an expression whose result is wanted as a number. Anything else is NaN. */
export function compileNumber(source: string | number): Expression<number> {
  const run = compile(source, false);
  return (properties) => toNumber(run(properties));
}
