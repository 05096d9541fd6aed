import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { type Vec2, arcOf } from '../shapes/curve.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import { Multipoint } from '../shapes/multipoint.js';
import { Point } from '../shapes/point-and-envelope.js';
import { Polygon } from '../shapes/polygon.js';
import { Polyline } from '../shapes/polyline.js';
import { readSpatialReference } from '../shapes/read-spatial-reference.js';
import { CurveTo, packVertices } from '../shapes/vertices.js';
import { checkDepth, type Collect } from './collections.js';
import { WKTScanner } from './wkt-scanner.js';

const LINES = 'LINESTRING|LINEARRING|CIRCULARSTRING|COMPOUNDCURVE';
const AREAS = 'POLYGON|CURVEPOLYGON|TRIANGLE';
const OTHERS =
  'POINT|MULTIPOINT|MULTILINESTRING|MULTICURVE|MULTIPOLYGON|MULTISURFACE|POLYHEDRALSURFACE|TIN|GEOMETRYCOLLECTION';
const keyword = (names: string): RegExp => new RegExp(`^(${names})(Z?M?)$`);
const LINE = /* @__PURE__ */ keyword(LINES);
const AREA = /* @__PURE__ */ keyword(AREAS);
const ANY = /* @__PURE__ */ keyword(`${LINES}|${AREAS}|${OTHERS}`);

/** The steps of a CIRCULARSTRING. A middle point stays a vertex where it carries a z or an m. */
function circularSteps(positions: number[][]): unknown[] {
  if (positions.length && (positions.length < 3 || positions.length % 2 === 0)) {
    const message = `a CIRCULARSTRING needs an odd number of points, from 3 up; this has ${positions.length}`;
    throw new SceneError('invalid-geometry', message);
  }
  const steps: unknown[] = positions.slice(0, 1);
  for (let i = 1; i < positions.length; i += 2) {
    const [from, interior, to] = [i - 1, i, i + 1].map((at): Vec2 => [positions[at][0], positions[at][1]]);
    const curve = { kind: 'through', interior } as const;
    const whole = arcOf(from, to, curve);
    if (!whole) steps.push(positions[i], positions[i + 1]);
    else if (positions[i].length === 2) steps.push(new CurveTo(positions[i + 1], curve));
    else {
      [from, interior].forEach((start, half) => {
        const arc = { kind: 'arc', center: whole.center, minor: false, clockwise: whole.sweep < 0 } as const;
        const minor = Math.abs(arcOf(start, half ? to : interior, arc)?.sweep ?? 0) <= Math.PI;
        steps.push(new CurveTo(positions[i + half], { ...arc, minor }));
      });
    }
  }
  return steps;
}

function readTagged(
  scanner: WKTScanner,
  collect: Collect,
  spatialReference: SpatialReference | null,
  tag: string,
  depth: number,
): AnyGeometry {
  checkDepth(depth);
  /** Reads a type's name, if one is ahead, and the Z or M that goes with it. */
  const typeName = (pattern: RegExp): string | undefined => {
    const [, name, suffix] = pattern.exec(scanner.token) ?? [];
    if (!name) return undefined;
    scanner.next();
    tag = suffix || (/^(Z|M|ZM)$/.test(scanner.token) ? scanner.next() : tag);
    return name;
  };
  const position = (): number[] => scanner.numbers(2 + tag.length, tag ? 2 + tag.length : 4);
  const line = (name = typeName(LINE), nested = false): unknown[] => {
    if (name !== 'COMPOUNDCURVE')
      return name === 'CIRCULARSTRING' ? circularSteps(scanner.list(position)) : scanner.list(position);
    if (nested) scanner.fail('a simple curve in a COMPOUNDCURVE');
    let last = '';
    return scanner
      .list(() => line(undefined, true))
      .flatMap((steps) => {
        const joined = String(steps[0]) === last;
        const end = steps.at(-1);
        last = String(end instanceof CurveTo ? end.end : end);
        return joined ? steps.slice(1) : steps;
      });
  };
  const area = (): unknown[][] => scanner.list(line).filter((ring) => ring.length);
  const pack = (parts: unknown[][], options = {}): ReturnType<typeof packVertices> =>
    packVertices(parts, { spatialReference, ...options }, { hasZ: tag.includes('Z'), hasM: tag.includes('M') });

  const name = typeName(ANY) ?? scanner.fail('a geometry type such as POINT');
  if (name === 'GEOMETRYCOLLECTION') {
    return collect(
      scanner.list(() => readTagged(scanner, collect, spatialReference, tag, depth + 1)),
      spatialReference,
    );
  }
  const point = (): number[][] => {
    let count = 0;
    return scanner.list(() => (count++ ? scanner.fail('one position in a point') : position()));
  };
  if (name === 'POINT') {
    const [values] = point();
    return new Point(values && tag === 'M' ? { x: values[0], y: values[1], m: values[2] } : values, spatialReference);
  }
  if (name === 'MULTIPOINT') {
    return new Multipoint(pack([scanner.list(() => (/^[(E]/.test(scanner.token) ? point() : [position()])).flat()]));
  }
  if (LINE.test(name)) return new Polyline(pack([line(name)]));
  if (name === 'MULTILINESTRING' || name === 'MULTICURVE')
    return new Polyline(pack(scanner.list(line), { multi: true }));
  const multi = !AREA.test(name);
  const member = (): unknown[][] => {
    typeName(AREA);
    return area();
  };
  const areas = (multi ? scanner.list(member) : [area()]).filter((rings) => rings.length);
  let part = 0;
  return new Polygon(pack(areas.flat(), { multi, ringGroups: areas.map((rings) => rings.map(() => part++)) }));
}

/** A shape from well-known text, which may begin with `SRID=n;`. */
export function readWKT(text: string, collect: Collect, label?: SpatialReference | null): AnyGeometry {
  const [prefix = '', srid] = /^\s*SRID\s*=\s*(-?\d+)\s*;/i.exec(text) ?? [];
  const stated = srid === undefined ? undefined : Number(srid) > 0 ? Number(srid) : null;
  const scanner = new WKTScanner(text, prefix.length);
  const shape = readTagged(scanner, collect, readSpatialReference(label === undefined ? stated : label), '', 0);
  return scanner.token ? scanner.fail('the end') : shape;
}
