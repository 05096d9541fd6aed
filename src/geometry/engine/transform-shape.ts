import { type SegmentCurve, type Vec2, arcOf } from '../shapes/curve.js';
import { type AnyGeometry, Envelope, GeometryCollection } from '../shapes/index.js';
import { checkFinite } from './checks.js';
import { mapPaths } from './map-paths.js';

/** Takes (x, y), relative to `origin`, to (a x + b y, c x + d y), relative to `target`. */
export interface Affine {
  matrix: [a: number, b: number, c: number, d: number];
  origin: Vec2;
  target: Vec2;
}

function apply({ matrix: [a, b, c, d], origin, target }: Affine, [x, y]: Vec2): Vec2 {
  const [dx, dy] = [x - origin[0], y - origin[1]];
  const moved: Vec2 = [target[0] + (a * dx + b * dy), target[1] + (c * dx + d * dy)];
  checkFinite(moved[0] + moved[1], 'a coordinate of the result');
  return moved;
}

function transformCurve(affine: Affine, from: Vec2, to: Vec2, curve: SegmentCurve): SegmentCurve | null {
  if (curve.kind === 'bezier') {
    return { kind: 'bezier', control1: apply(affine, curve.control1), control2: apply(affine, curve.control2) };
  }
  const [a, b, c, d] = affine.matrix;
  const mirrors = a * d < b * c;
  const keepsCircles = mirrors ? a === -d && b === c : a === d && b === -c;
  const closed = from[0] === to[0] && from[1] === to[1];
  if (curve.kind === 'through' && keepsCircles && !(closed && mirrors)) {
    return { kind: 'through', interior: apply(affine, curve.interior) };
  }
  const arc = arcOf(from, to, curve);
  if (!arc) return null;
  const [center, minor] = [apply(affine, arc.center), Math.abs(arc.sweep) <= Math.PI];
  const turned = { kind: 'arc', center, minor, clockwise: arc.sweep < 0 !== mirrors } as const;
  if (keepsCircles && !(curve.kind === 'arc' && curve.ellipse)) return turned;
  // The images of the two semi-axes are conjugate radii of the new ellipse, from which its own axes follow.
  const [sin, cos] = [Math.sin(arc.rotation) * arc.major, Math.cos(arc.rotation) * arc.major];
  const [ux, uy] = [a * cos + b * sin, c * cos + d * sin];
  const [vx, vy] = [(b * cos - a * sin) * arc.ratio, (d * cos - c * sin) * arc.ratio];
  const [xx, yy, xy] = [ux * ux + vx * vx, uy * uy + vy * vy, ux * uy + vx * vy];
  const majorSquared = (xx + yy + Math.hypot(xx - yy, 2 * xy)) / 2;
  const ratio = Math.min(1, Math.abs(ux * vy - uy * vx) / majorSquared);
  return { ...turned, ellipse: [Math.atan2(2 * xy, xx - yy) / 2, Math.sqrt(majorSquared), ratio] };
}

/** The shape moved by an affine map, with its curves, z and m. An envelope that is turned becomes a polygon. */
export function transformShape(given: AnyGeometry, affine: Affine, turns = false): AnyGeometry {
  if (given.type === 'collection') {
    const moved = given.geometries.map((member) => transformShape(member, affine, turns));
    return new GeometryCollection(moved, given.spatialReference);
  }
  if (given.type === 'envelope') {
    if (turns) {
      const outline = mapPaths(given, (ring) => ring.reverse());
      return transformShape(outline, affine);
    }
    if (given.isEmpty) return given;
    const [x1, ymin] = apply(affine, [given.xmin, given.ymin]);
    const [x2, ymax] = apply(affine, [given.xmin > given.xmax ? given.xmax + 360 : given.xmax, given.ymax]);
    return new Envelope({ ...given, xmin: Math.min(x1, x2), xmax: Math.max(x1, x2), ymin, ymax });
  }
  const [a, b, c, d] = affine.matrix;
  // An arc that is flattened to a line is no longer an arc.
  const shape = a * d === b * c ? given.linearized() : given;
  const source = shape.coords;
  const at = (vertex: number): Vec2 => [source[vertex * 3], source[vertex * 3 + 1]];
  const coords = source.slice();
  for (let i = 0; i * 3 < coords.length; i++) [coords[i * 3], coords[i * 3 + 1]] = apply(affine, at(i));
  if (!('curves' in shape) || !shape.curves) return shape.withCoords(coords);

  const curves = new Map<number, SegmentCurve>();
  for (const [end, curve] of shape.curves) {
    const moved = transformCurve(affine, at(end - 1), at(end), curve);
    if (moved) curves.set(end, moved);
  }
  return shape.withCoords(coords, { curves });
}

export function shiftShape(shape: AnyGeometry, x: number, y: number): AnyGeometry {
  return transformShape(shape, { matrix: [1, 0, 0, 1], origin: [0, 0], target: [x, y] });
}
