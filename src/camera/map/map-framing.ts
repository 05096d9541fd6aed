import { RAD, wrap180 } from '../../core/angles.js';
import type { Numbers, Position } from '../../core/ellipsoid.js';
import { type Extent, narrowestExtent } from '../../core/positions.js';
import type { Viewport } from '../viewport.js';

/** What a map's camera needs of its projection. */
export interface MapPlane {
  /** The width after which it repeats, or 0. */
  readonly period: number;
  /** What it is meant to show. */
  readonly area: Extent;
  /** NaN for a place that it does not show. */
  place<T extends Numbers>(lon: number, lat: number, height: number, out: T): T;
  locate(point: ArrayLike<number>): Position | null;
}

/** A view of a plane: its middle, the plane's units in a CSS pixel, and the grid direction that is up. */
export interface MapFrame {
  x: number;
  y: number;
  unitsPerPixel: number;
  rotation: number;
}

type Size = Omit<Viewport, 'fov'>;

const SAMPLES = 24;

/** Turns a vector anticlockwise: by a map's rotation from the plane to the screen, and by minus that, back. */
export function turned(x: number, y: number, degrees: number): [number, number] {
  const [sin, cos] = [Math.sin(degrees * RAD), Math.cos(degrees * RAD)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** The point of the plane that lies so many pixels right of the middle of the view, and above it. */
export function pointOn({ x, y, unitsPerPixel, rotation }: MapFrame, right: number, up: number): [number, number] {
  const [dx, dy] = turned(right, up, -rotation);
  return [x + dx * unitsPerPixel, y + dy * unitsPerPixel];
}

/** The copy of `x` that is nearest `near`, on a map that repeats. */
export const nearestCopy = ({ period }: MapPlane, x: number, near: number): number =>
  x - (period && period * Math.round((x - near) / period));

function* samples([west, south, east, north]: Readonly<Extent>): Generator<[lon: number, lat: number, share: number]> {
  const width = Math.min(360, east < west ? east - west + 360 : east - west);
  for (let i = 0; i <= SAMPLES; i++) {
    const along = (width * i) / SAMPLES;
    for (let j = 0; j <= SAMPLES; j++)
      yield [wrap180(west + along), south + ((north - south) * j) / SAMPLES, along / 360];
  }
}

/** The frame that an extent just fills. Null if the map shows none of it. */
export function frameOnPlane(plane: MapPlane, size: Size, extent: Readonly<Extent>, rotation: number): MapFrame | null {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  const [start] = plane.place(extent[0], 0, 0, [0, 0, 0]);
  for (const [lon, lat, share] of samples(extent)) {
    const [x, y] = plane.place(lon, lat, 0, [0, 0, 0]);
    if (Number.isNaN(x)) continue;
    turned(plane.period ? start + plane.period * share : x, y, rotation).forEach((value, axis) => {
      [low[axis], high[axis]] = [Math.min(low[axis], value), Math.max(high[axis], value)];
    });
  }
  if (low[0] > high[0]) return null;
  const [x, y] = turned((low[0] + high[0]) / 2, (low[1] + high[1]) / 2, -rotation);
  return { x, y, rotation, unitsPerPixel: Math.max((high[0] - low[0]) / size.width, (high[1] - low[1]) / size.height) };
}

/** The extent of the Earth that a frame shows. */
export function extentOnPlane(plane: MapPlane, { width, height }: Size, frame: MapFrame): Extent | null {
  const seen: number[] = [];
  for (let i = 0; i <= SAMPLES; i++) {
    for (let j = 0; j <= SAMPLES; j++) {
      seen.push(...(plane.locate(pointOn(frame, width * (i / SAMPLES - 0.5), height * (j / SAMPLES - 0.5))) ?? []));
    }
  }
  // The view's own points miss the edges of the map, and a pole within it.
  const meridians = new Set<number>();
  for (const [lon, lat] of samples([-180, -90, 180, 90])) {
    const [x, y] = plane.place(lon, lat, 0, [0, 0, 0]);
    const [right, up] = turned(nearestCopy(plane, x, frame.x) - frame.x, y - frame.y, frame.rotation);
    if (!(Math.max(Math.abs(right) / width, Math.abs(up) / height) <= frame.unitsPerPixel / 2)) continue;
    seen.push(lon, lat, 0);
    meridians.add(lon);
  }
  const extent = narrowestExtent([seen]);
  return extent && meridians.size > SAMPLES ? [-180, extent[1], 180, extent[3]] : extent;
}
