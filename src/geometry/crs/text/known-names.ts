import { constants, datumNames } from '../data/names.generated.js';
import type { Ellipsoid } from '../definition.js';
import { readDatum, readNumbers, readTable } from '../read-table.js';
import { makeEllipsoid } from '../system-spec.js';
import { plainName } from './plain-name.js';

const datums = readTable(datumNames);
const constantRows = readTable(constants);

/** The numbers that a proj string's word stands for: an `ellps`, `units` or `pm`. */
export function namedConstant(kind: string, name: string): number[] | undefined {
  const row = constantRows.find((each) => each[0] === kind && each[1].toLowerCase() === name.toLowerCase());
  return row && readNumbers(row[2]);
}

export function sameEllipsoid(a: Ellipsoid, b: Ellipsoid, metres: number): boolean {
  const polar = ({ semiMajorAxis, flattening }: Ellipsoid): number => semiMajorAxis * (1 - flattening);
  return Math.abs(a.semiMajorAxis - b.semiMajorAxis) < metres && Math.abs(polar(a) - polar(b)) < metres;
}

/** The known datum on this ellipsoid that has the code of a geographic system or a datum, or else one of the names. */
export function findDatum(ellipsoid: Ellipsoid, codes: number[], names: string[]): number | string | undefined {
  const keys = [...codes.filter(Boolean).map((code) => `#${code}`), ...names.map(plainName).filter(Boolean)];
  for (const key of keys) {
    for (const [datum, figure, aliases] of datums) {
      if (!aliases.includes(key) || !aliases.split(' ').includes(key)) continue;
      const [a, inverseFlattening] = readNumbers(figure);
      if (sameEllipsoid(ellipsoid, makeEllipsoid(a, inverseFlattening), 0.5)) return readDatum(datum);
    }
  }
  return undefined;
}
