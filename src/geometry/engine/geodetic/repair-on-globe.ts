import { RAD } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { add, along, combine, cross, dot, unit } from '../../../core/vec3.js';
import { type Path, type Vertex, vertex, withoutRepeats } from '../figure.js';
import { inspectRings } from '../planar/clipping/inspect-rings.js';
import { orientRings, rebuildRings } from '../planar/clipping/repair-rings.js';
import { geodesicCourse } from './curves/course.js';
import { type Globe, normalAt } from './globe.js';

/** Geodesics up to this angle long, in radians, are straight to about a metre on a gnomonic map. */
const LONGEST_EDGE = 0.01;

function shortEdges(globe: Globe, ring: Path): Path {
  const dense = [ring[0]];
  for (let i = 1; i < ring.length; i++) {
    const [a, b] = [ring[i - 1], ring[i]];
    if ((Math.abs(a.x - b.x) + Math.abs(a.y - b.y)) * RAD > LONGEST_EDGE) {
      const course = geodesicCourse(globe, a, b);
      const steps = Math.ceil(course.distance / globe.radius / LONGEST_EDGE);
      for (let step = 1; step < steps; step++) {
        const { x, y } = course.at(step / steps);
        dense.push(vertex(x, y));
      }
    }
    dense.push(b);
  }
  return dense;
}

/** A gnomonic map on which all the places show, if one is found. */
function chartFor(places: Path): { project(place: Vertex): Vertex; unproject(point: Vertex): Vertex } | null {
  const normals = places.map(normalAt);
  let centre = normals.reduce<Vec3>((sum, normal) => along(sum, normal, 1 / normals.length), [0, 0, 0]);
  // Vertices crowd where the outline is detailed, so step towards the farthest until all are in view.
  for (let step = 2; ; step++) {
    const up = unit(centre);
    const farthest = normals.reduce((worst, normal) => (dot(normal, up) < dot(worst, up) ? normal : worst));
    if (dot(farthest, up) > 0.02) break;
    if (step > 24) return null;
    centre = combine(centre, 1 - 1 / step, farthest, 1 / step);
  }
  const up = unit(centre);
  const east = unit(cross(Math.abs(up[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], up));
  const north = cross(up, east);
  // Coordinates near 1 make the plane's tolerance cover the rounding of the unit vectors.
  const project = (place: Vertex): Vertex => {
    const normal = normalAt(place);
    return vertex(1 + dot(normal, east) / dot(normal, up), 1 + dot(normal, north) / dot(normal, up));
  };
  const unproject = (point: Vertex): Vertex => {
    const [x, y, z] = add(up, combine(east, point.x - 1, north, point.y - 1));
    return vertex(Math.atan2(y, x) / RAD, Math.atan2(z, Math.hypot(x, y)) / RAD);
  };
  return { project, unproject };
}

/**
 * Repaired rings, with the inside on their left, for `[outer, ...holes][]` of geodesics. Undefined if they need no
 * repair, and null if they do not fit in a hemisphere.
 */
function repairOnGlobe(globe: Globe, groups: Path[][]): Path[] | null | undefined {
  const dense = groups.map((group) => group.map((ring) => shortEdges(globe, ring)));
  const chart = chartFor(dense.flat(2));
  if (!chart) return null;
  const flat = dense.map((group) => group.map((ring) => withoutRepeats(ring.map(chart.project))));
  if (inspectRings(orientRings(flat)) !== 'faulty') return undefined;
  return rebuildRings(flat).map((ring) => ring.map(chart.unproject));
}

/** Sorts groups into those that are sound as they are, and the repaired rings of the others. */
export function repairGroups(globe: Globe, groups: Path[][]): { sound: number[]; repaired: Path[] } {
  const whole = groups.length ? repairOnGlobe(globe, groups) : undefined;
  if (whole) return { sound: [], repaired: whole };
  const each = groups.map((group) => (whole === null && groups.length > 1 ? repairOnGlobe(globe, [group]) : undefined));
  return { sound: each.flatMap((rings, i) => (rings ? [] : [i])), repaired: each.flatMap((rings) => rings ?? []) };
}
