import { RAD } from '../../core/angles.js';
import { invalid } from '../../core/scene-error.js';

/** A unit's name, such as `km`, `nautical-miles` or `acres`, or its EPSG or Esri code. */
export type UnitInput = string | number;

/** The size of a unit, and its names and codes. Names are matched with no regard to case, separators or plurals. */
type Table = readonly (readonly [size: number, names: string])[];

const US_FOOT = 1200 / 3937;

const LENGTHS: Table = [
  [1, 'm metre 9001'],
  [1000, 'km kilometre 9036'],
  [0.1, 'dm decimetre 109005'],
  [0.01, 'cm centimetre 1033 109006'],
  [0.001, 'mm millimetre 1025 109007'],
  [0.0254, 'in inch inche 109008'],
  [0.3048, 'ft foot 9002'],
  [0.9144, 'yd yard 9096'],
  [1609.344, 'mi mile statutemile 9093'],
  [1852, 'nmi nauticalmile 9030'],
  [1.8288, 'fathom 9014'],
  [20.1168, 'chain 9097'],
  [0.201168, 'link 9098'],
  [1200 / 3937, 'usft ftus usfoot footus ussurveyfoot 9003'],
  [6336000 / 3937, 'usmi usmile ussurveymile 9035'],
];

const AREAS: Table = [
  [1, '109404'],
  [1e6, '109414'],
  [1e4, 'ha hectare 109401'],
  [100, 'are'],
  [1e-2, '109450'],
  [1e-4, '109451'],
  [1e-6, '109452'],
  [0.09290304, '109405'],
  [0.83612736, '109442'],
  [2589988.110336, '109439'],
  [4046.8564224, 'ac acre 109402'],
  [43560 * US_FOOT * US_FOOT, 'usacre ussurveyacre 109403'],
];

const ANGLES: Table = [
  [1, 'deg degree 9102 9122'],
  [1 / RAD, 'rad radian 9101'],
  [1 / 60, 'arcmin arcminute minute 9103'],
  [1 / 3600, 'arcsec arcsecond second 9104'],
  [0.9, 'grad gradian gon 9105 9106'],
];

function normalize(unit: unknown): string {
  return String(unit)
    .toLowerCase()
    .replace(/^(epsg|esri):|[\s_-]/g, '')
    .replace('meter', 'metre')
    .replace('feet', 'foot')
    .replace(/(?<=[a-z]{2}[^u])s$/, '');
}

function find(table: Table, name: string): number | undefined {
  return table.find(([, names]) => names.split(' ').includes(name))?.[0];
}

function refuse(unit: unknown, expected: string): never {
  throw invalid(unit, expected);
}

/** Metres in a linear unit. */
export function metresPer(unit?: UnitInput | null): number {
  if (unit == null) return 1;
  return find(LENGTHS, normalize(unit)) ?? refuse(unit, 'a unit of length (such as m, km, ft, mi, nmi or a code)');
}

/** Square metres in a unit of area. A linear unit stands for its square. */
export function squareMetresPer(unit?: UnitInput | null): number {
  if (unit == null) return 1;
  const name = normalize(unit);
  const side = find(LENGTHS, name.replace(/^(square|sq\.?)|(?<=[a-z])(\^?2|²)$/, ''));
  return (
    find(AREAS, name) ?? (side && side * side) ?? refuse(unit, 'a unit of area (such as m2, km2, ha, acre or a code)')
  );
}

/** Degrees in an angular unit. */
export function degreesPer(unit?: UnitInput | null): number {
  if (unit == null) return 1;
  return find(ANGLES, normalize(unit)) ?? refuse(unit, 'a unit of angle (such as degrees, radians, grads or a code)');
}
