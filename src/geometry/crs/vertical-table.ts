import text from './data/verticals.generated.js';
import type { VerticalDefinition } from './definition.js';
import { readTable } from './read-table.js';

const rows = readTable(text);

function readVertical([code, name, datum, unit, direction]: string[]): VerticalDefinition {
  const [unitName, factor] = unit.split('=');
  return {
    wkid: +code,
    name,
    datum,
    unit: Object.freeze({ name: unitName, type: 'linear', factor: +factor }),
    direction: direction === 'down' ? -1 : 1,
    ellipsoidOf: datum[0] === 'e' ? +datum.slice(1) : 0,
  };
}

export function findVertical(code: number): VerticalDefinition | undefined {
  const row = rows.find(([first]) => +first === code);
  return row && readVertical(row);
}

/** The vertical system that measures from a datum of the given plain name, in that unit and direction. */
export function matchVertical(datumName: string, metres: number, direction: number): VerticalDefinition | undefined {
  const datum = rows.find((row) => row[5] && row[5].split(' ').includes(datumName))?.[2];
  return rows
    .filter((row) => row[2] === datum)
    .map(readVertical)
    .find((each) => Math.abs(each.unit.factor - metres) < 1e-9 && each.direction === direction);
}
