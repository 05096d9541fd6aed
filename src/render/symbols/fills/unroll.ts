import { RAD, wrap180 } from '../../../core/angles.js';
import type { Position } from '../../../core/ellipsoid.js';
import type { Polygon } from '../../../geometry/shapes/index.js';
import type { Curve } from '../../../graphics/curve-between.js';
import { densify } from '../lines/densify.js';

/** A closed ring whose longitudes never jump. Round a pole, its last vertex is 360° from its first. */
export type Ring = Position[];

const atPole = (vertex: Position): boolean => Math.abs(vertex[1]) > 89.999999;
const turnOf = (ring: Ring): number => Math.round((ring[ring.length - 1][0] - ring[0][0]) / 360) * 360;
const shifted = (ring: Ring, by: number): Ring => ring.map(([lon, lat, z]) => [lon + by, lat, z]);

export function span(ring: Ring, axis: number): [number, number] {
  let [min, max] = [Infinity, -Infinity];
  for (const vertex of ring) [min, max] = [Math.min(min, vertex[axis]), Math.max(max, vertex[axis])];
  return [min, max];
}

/** Densifies a ring and makes its longitudes continuous. */
function unrollRing(given: Ring, curve: Curve | undefined): Ring {
  const [south, north] = span(given, 1);
  const ring: Ring = [];
  let pole = -1;
  for (let i = 0; i + 1 < given.length; i++) {
    let [a, b] = [given[i], given[i + 1]];
    // An edge to a pole is a meridian, whatever longitude the pole was given.
    if (curve !== 'linear' && atPole(a) !== atPole(b))
      [a, b] = atPole(a) ? [[b[0], a[1], a[2]], b] : [a, [a[0], b[1], b[2]]];
    // From -180 to 180 along the top or bottom of a box is the whole way round.
    const fullTurn =
      curve === 'linear' && Math.abs(b[0] - a[0]) === 360 && south < north && (a[1] === south || a[1] === north);
    const stops = fullTurn
      ? [0, 1, 2, 3].flatMap((n) => a.map((value, k) => value + ((b[k] - value) * n) / 3))
      : [...a, ...b];
    const coords =
      atPole(a) && atPole(b) && a[1] === b[1] && !fullTurn
        ? stops
        : densify({ coords: Float64Array.from(stops) }, curve, true).coords;
    for (let at = 0; at < coords.length; at += 3) {
      const last = ring.at(-1);
      const vertex: Position = [
        last ? last[0] + wrap180(coords[at] - last[0]) : coords[at],
        coords[at + 1],
        coords[at + 2],
      ];
      if (last?.[0] === vertex[0] && last[1] === vertex[1]) continue;
      if (ring.push(vertex) && atPole(vertex)) pole = ring.length - 1;
    }
  }
  // A ring that touches a pole does not go round it: the step along the pole takes up the turn.
  const turn = ring.length ? turnOf(ring) : 0;
  return turn && pole >= 0 ? [...ring.slice(0, pole + 1), ...shifted(ring.slice(pole), -turn)] : ring;
}

/** 1 if the smaller side of a ring that goes round a pole holds the north pole, else -1. */
function poleOf(ring: Ring): number {
  const sum = ring.reduce((total, [lon, lat], i) => total + (i && (lon - ring[i - 1][0]) * Math.sin(lat * RAD)), 0);
  return sum * turnOf(ring) < 0 ? -1 : 1;
}

/** A ring round a pole, running east from where it crosses a meridian: the crossing nearest to `pole`. */
function cutAt(given: Ring, lon: number, pole: number): Ring {
  const ring = turnOf(given) > 0 ? given : given.toReversed();
  let best: { index: number; vertex: Position; shift: number } | undefined;
  for (let index = 1; index < ring.length; index++) {
    const [a, b] = [ring[index - 1], ring[index]];
    const shift = 360 * Math.ceil((Math.min(a[0], b[0]) - lon) / 360);
    const t = (lon + shift - a[0]) / (b[0] - a[0]);
    if (!(t >= 0 && t <= 1)) continue;
    const vertex: Position = [lon, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t];
    if (!best || vertex[1] * pole > best.vertex[1] * pole) best = { index, vertex, shift };
  }
  const { index, vertex, shift } = best!;
  return [
    vertex,
    ...shifted(ring.slice(index), -shift),
    ...shifted(ring.slice(1, index), 360 - shift),
    ...shifted([vertex], 360),
  ];
}

function closedAtPole(ring: Ring, lon = ring[0][0]): Ring {
  if (!turnOf(ring)) return ring;
  const pole = poleOf(ring);
  const cut = cutAt(ring, lon, pole);
  return [...cut, [lon + 360, 90 * pole, cut[0][2]], [lon, 90 * pole, cut[0][2]], cut[0]];
}

/** The multiple of 360 that brings a place inside a plane ring, if any does. */
function shiftInto(ring: Ring, [lon, lat]: Position): number | undefined {
  const [west, east] = span(ring, 0);
  for (let shift = 360 * Math.ceil((west - lon) / 360); lon + shift <= east; shift += 360) {
    let inside = false;
    for (let i = 1; i < ring.length; i++) {
      const [a, b] = [ring[i - 1], ring[i]];
      if (a[1] > lat !== b[1] > lat && lon + shift < a[0] + ((b[0] - a[0]) * (lat - a[1])) / (b[1] - a[1]))
        inside = !inside;
    }
    if (inside) return shift;
  }
  return undefined;
}

/** Outer rings and their holes, found on the globe rather than in the plane of longitude and latitude. */
function nest(rings: Ring[]): Ring[][] {
  const areas = rings.map((ring) => closedAtPole(ring));
  const around = rings.map((ring, i) => {
    const probe: Position = [(ring[0][0] + ring[1][0]) / 2 + 1e-9, (ring[0][1] + ring[1][1]) / 2, 0];
    return areas.flatMap((area, k) => (k !== i && shiftInto(area, probe) !== undefined ? [k] : []));
  });
  return rings.flatMap((outer, i) =>
    around[i].length % 2
      ? []
      : [[outer, ...rings.filter((_, k) => around[k].length === around[i].length + 1 && around[k].includes(i))]],
  );
}

/** An outer ring and its holes as a plane polygon. A cap or a belt is cut open along a meridian that meets no hole. */
function flatten([given, ...inner]: Ring[]): Ring[] {
  const holes = inner.filter((ring) => !turnOf(ring));
  let outer = given;
  if (turnOf(given)) {
    const spans = holes.map((hole) => span(hole, 0));
    const clear = (lon: number): boolean =>
      spans.every(([west, east]) => lon + 360 * Math.ceil((west - lon) / 360) > east);
    const lon = Array.from({ length: 180 }, (_, i) => i * 2 - 180).find(clear) ?? -180;
    const belt = inner.find((ring) => turnOf(ring));
    const toward = belt ? Math.sign(span(belt, 1)[0] - span(given, 1)[0]) : 0;
    const edge = cutAt(given, lon, toward);
    outer = belt ? [...edge, ...cutAt(belt, lon, -toward).reverse(), edge[0]] : closedAtPole(given, lon);
  }
  const [west, east] = span(outer, 0);
  const nearest = (hole: Ring): number => 360 * Math.round(((west + east) / 2 - hole[0][0]) / 360);
  return [
    outer,
    ...holes.map((hole) => shifted(hole, east - west > 360 ? (shiftInto(outer, hole[0]) ?? 0) : nearest(hole))),
  ];
}

/**
 * A polygon on the globe as polygons in the plane of longitude and latitude, each an outer ring and its holes.
 * Edges are short enough to count as straight there. A ring encloses its smaller side, whichever way it winds.
 */
export function unroll(polygon: Polygon, curve: Curve | undefined): Ring[][] {
  const { coords, partStarts } = polygon;
  let wraps = false;
  const rings = partStarts.map((start, part) => {
    const given = Array.from({ length: polygon.partEnd(part) - start }, (_, i): Position => {
      const at = (start + i) * 3;
      wraps ||= i > 0 && Math.abs(coords[at] - coords[at - 3]) > 90;
      return [coords[at], coords[at + 1], coords[at + 2]];
    });
    return unrollRing(given, curve);
  });
  const usable = (ring: Ring): boolean => ring.length > 3;
  const regroup = wraps && rings.length > 1 && !polygon.statesGroups;
  const groups = regroup
    ? nest(rings.filter(usable))
    : polygon.ringGroups().map((parts) => parts.map((part) => rings[part]));
  return groups.filter(([outer]) => usable(outer)).map((group) => flatten(group.filter(usable)));
}
