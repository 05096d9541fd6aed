import { RAD, wrap180 } from '../../../core/angles.js';
import type { Position } from '../../../core/ellipsoid.js';
import type { Polygon, Polyline } from '../../../geometry/shapes/index.js';
import { curveBetween, type Curve } from '../../../graphics/curve-between.js';
import type { LeafGeometry } from '../../symbols/mark.js';

const vertexOf = (coords: Float64Array, i: number): Position => [coords[i * 3], coords[i * 3 + 1], coords[i * 3 + 2]];

/** Halfway along the longest part. */
function middleOf(line: Polyline, curve?: Curve): Position {
  const { coords } = line;
  const arc = (i: number): number => {
    const [a, b] = [vertexOf(coords, i), vertexOf(coords, i + 1)];
    const haversine = (degrees: number): number => Math.sin((degrees * RAD) / 2) ** 2;
    const cosines = Math.cos(a[1] * RAD) * Math.cos(b[1] * RAD);
    return Math.asin(Math.min(1, Math.sqrt(haversine(b[1] - a[1]) + cosines * haversine(b[0] - a[0]))));
  };
  let [start, end, left] = [0, 0, 0];
  line.partStarts.forEach((first, part) => {
    let length = 0;
    for (let i = first; i < line.partEnd(part) - 1; i++) length += arc(i);
    if (length / 2 > left) [start, end, left] = [first, line.partEnd(part) - 1, length / 2];
  });
  for (let i = start; i < end; i++) {
    const length = arc(i);
    if (left <= length) return curveBetween(vertexOf(coords, i), vertexOf(coords, i + 1), curve)(left / length);
    left -= length;
  }
  return vertexOf(coords, start);
}

/** The middle of the widest stretch of the largest area, along its middle parallel. */
function insideOf(polygon: Polygon): Position {
  const { coords, partStarts } = polygon;
  /** Longitudes that never jump, starting near `lon`. */
  const unwrapped = (part: number, lon: number): Position[] =>
    Array.from({ length: polygon.partEnd(part) - partStarts[part] }, (_, i) => {
      const vertex = vertexOf(coords, partStarts[part] + i);
      vertex[0] = lon += wrap180(vertex[0] - lon);
      return vertex;
    });
  let best = { area: -1, position: vertexOf(coords, 0) };
  for (const group of polygon.ringGroups()) {
    const outer = unwrapped(group[0], coords[partStarts[group[0]] * 3]);
    let [area, south, north, height] = [0, 90, -90, 0];
    outer.forEach(([lon, lat, z], i) => {
      if (i) area += (lon - outer[i - 1][0]) * Math.sin(((lat + outer[i - 1][1]) / 2) * RAD);
      [south, north, height] = [Math.min(south, lat), Math.max(north, lat), Math.max(height, z)];
    });
    const lat = (south + north) / 2;
    const roundPole = Math.abs(outer.at(-1)![0] - outer[0][0]) > 180;
    if (roundPole) area = 360 - Math.abs(area);
    if (Math.abs(area) <= best.area) continue;
    best = { area: Math.abs(area), position: roundPole ? [0, Math.sign(lat) * 90, height] : outer[0] };
    if (roundPole) continue;
    const crossings = [outer, ...group.slice(1).map((part) => unwrapped(part, outer[0][0]))]
      .flatMap((ring) =>
        ring.slice(1).flatMap((b, i) => {
          const a = ring[i];
          return a[1] > lat === b[1] > lat ? [] : [a[0] + ((b[0] - a[0]) * (lat - a[1])) / (b[1] - a[1])];
        }),
      )
      .sort((a, b) => a - b);
    for (let i = 0, widest = 0; i + 1 < crossings.length; i += 2) {
      if (crossings[i + 1] - crossings[i] <= widest) continue;
      widest = crossings[i + 1] - crossings[i];
      best.position = [wrap180(crossings[i] + widest / 2), lat, height];
    }
  }
  return best.position;
}

/** Where a symbol that needs one point stands on a shape, with the height that the data gives. */
export function anchorOf(geometry: LeafGeometry, vertex = 0, curve?: Curve): Position {
  if (geometry.type === 'point') return [geometry.x, geometry.y, geometry.z ?? 0];
  if (geometry.type === 'multipoint') return vertexOf(geometry.coords, vertex);
  return geometry.type === 'polyline' ? middleOf(geometry, curve) : insideOf(geometry);
}
