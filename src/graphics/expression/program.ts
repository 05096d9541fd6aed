import type { Properties } from '../fields.js';
import { arithmetic, literal, type Term } from './operators.js';
import { Parser } from './parser.js';
import { Scanner } from './scanner.js';
import { truth, type Value } from './values.js';

/** Runs a statement, and says whether it returned. */
type Statement = (properties: Readonly<Properties>) => boolean;

/** Compiles statements: `var`, assignment, `if`, `return` and expressions. With no loops, every program ends. */
export function compileProgram(source: string, sql: boolean): { run: Term; fields: string[] } {
  const scanner = new Scanner(source);
  const parser = new Parser(scanner, sql);
  /** Of the `return`, or else of the last expression. */
  let result: Value = null;

  function sequence(): Statement {
    const statements: Statement[] = [];
    while (!scanner.done && scanner.peek() !== '}') if (!scanner.accept(';')) statements.push(statement());
    return (properties) => statements.some((run) => run(properties));
  }

  function body(): Statement {
    if (!scanner.accept('{')) return scanner.nested(statement);
    const block = scanner.nested(sequence);
    scanner.expect('}');
    return block;
  }

  function conditional(): Statement {
    const branches: [Term, Statement][] = [];
    for (let more = true; more;) {
      scanner.expect('(');
      const test = parser.expression();
      scanner.expect(')');
      branches.push([test, body()]);
      if (!scanner.accept('else')) break;
      more = !!scanner.accept('if');
      if (!more) branches.push([literal(true), body()]);
    }
    return (properties) => branches.find(([test]) => truth(test(properties)))?.[1](properties) ?? false;
  }

  function assignment(declares: boolean): Statement {
    const name = (scanner.name() || scanner.unexpected("a variable's name")).toLowerCase();
    const variable = parser.variables.get(name) ?? { value: null };
    const operator = declares ? scanner.accept('=') : scanner.accept('=', '+=');
    const given = operator ? parser.expression(true) : literal(null);
    const term = operator === '+=' ? arithmetic([() => variable.value, given], ['+']) : given;
    parser.variables.set(name, variable);
    return (properties) => {
      variable.value = term(properties);
      return false;
    };
  }

  function simple(): Statement {
    if (scanner.accept('var')) return assignment(true);
    if (parser.variables.has(scanner.peek()) && scanner.look(/[^\s=+<>!;]+\s*\+?=(?!=)/y)) return assignment(false);
    const returns = !!scanner.accept('return');
    const term = returns && ['', ';', '}'].includes(scanner.peek()) ? literal(null) : parser.expression();
    return (properties) => {
      result = term(properties);
      return returns;
    };
  }

  function statement(): Statement {
    if (scanner.accept('if')) return conditional();
    const run = simple();
    let before = scanner.at - 1;
    while (/[^\S\n]/.test(source[before] ?? '')) before--;
    const ended = scanner.accept(';') || source[before] === '\n' || ['', '}', 'else'].includes(scanner.peek());
    if (!ended) scanner.unexpected('an operator');
    return run;
  }

  if (sql) {
    scanner.accept('return');
    const term = scanner.done ? literal(true) : parser.expression();
    scanner.accept(';');
    return scanner.done ? { run: term, fields: [...parser.fields] } : scanner.unexpected('an operator');
  }
  const statements = sequence();
  if (!scanner.done) scanner.unexpected('an operator');
  const variables = [...parser.variables.values()];
  const run: Term = (properties) => {
    result = null;
    for (const variable of variables) variable.value = null;
    statements(properties);
    return result;
  };
  return { run, fields: [...parser.fields] };
}
