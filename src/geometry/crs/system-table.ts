import { SceneError } from '../../core/scene-error.js';
import { systemShards } from './data/shards.generated.js';
import { readArea, readDatum, readNumbers, readTable } from './read-table.js';
import { makeEllipsoid, type SystemSpec } from './system-spec.js';

const parsed = new Map<string, Map<number, string[]>>();

/** A row of the table of systems. The projection is its method, its axes and its parameters. */
export function readSystem([, name, projection, datum, figure, unit, area, vertical]: string[]): SystemSpec {
  const [method, axes, ...parameters] = projection.split(' ');
  const [a, inverseFlattening, meridian = 0] = readNumbers(figure);
  const [unitName, factor] = unit.split('=');
  return {
    name,
    method,
    axes,
    parameters: Object.fromEntries(parameters.map((pair) => pair.split('=')).map(([key, value]) => [key, +value])),
    ellipsoid: makeEllipsoid(a, inverseFlattening),
    meridian,
    unit: Object.freeze({ name: unitName, type: method === 'longlat' ? 'angular' : 'linear', factor: +factor }),
    datum: readDatum(datum),
    area: readArea(area),
    verticalWkid: +vertical || undefined,
  };
}

/** The system with a code, under its current code. Null if there is none; it throws for one that is refused. */
export async function findSystem(code: number): Promise<{ wkid: number; spec: SystemSpec } | null> {
  const [, load] = systemShards.findLast(([first]) => first <= code) ?? systemShards[0];
  const { default: text } = await load();
  if (!parsed.has(text)) parsed.set(text, new Map(readTable(text).map((row) => [+row[0], row])));
  const row = parsed.get(text)?.get(code);
  if (!row) return null;
  const [, name, projection] = row;
  if (projection[0] === '!') {
    throw new SceneError('unsupported', `spatial reference ${code} (${name}) is not supported: ${projection.slice(1)}`);
  }
  if (projection[0] !== '=') return { wkid: code, spec: readSystem(row) };
  // An older code, or a compound system: another code, and perhaps a vertical one.
  const [horizontal, verticalWkid] = readNumbers(projection.slice(1));
  const found = await findSystem(horizontal);
  return found && verticalWkid ? { wkid: found.wkid, spec: { ...found.spec, name, verticalWkid } } : found;
}
