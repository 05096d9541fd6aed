import { type Path, type XY, vertex } from '../figure.js';

export type Box = [xmin: number, ymin: number, xmax: number, ymax: number];

/** Twice the area of the triangle, positive if `c` lies left of the line from `a` to `b`. */
export function cross(a: XY, b: XY, c: XY): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export function distance(a: XY, b: XY): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function midpoint(a: XY, b: XY): XY {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** The angle from the direction a→b to the direction b→c, in radians, positive to the left. */
export function turnAt(a: XY, b: XY, c: XY): number {
  return Math.atan2(cross(a, b, c), (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y));
}

/** The share of the way from `a` to `b` at which their line passes `point`. It may lie outside 0 to 1. */
export function shareAlong(point: XY, a: XY, b: XY): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy) || 0;
}

export function distanceToSegment(point: XY, a: XY, b: XY): number {
  const t = shareAlong(point, a, b);
  return t <= 0 ? distance(point, a) : t >= 1 ? distance(point, b) : Math.abs(cross(a, b, point)) / distance(a, b);
}

/** Where the line a→b meets the line c→d. Not finite if they are parallel. */
export function meetLines(a: XY, b: XY, c: XY, d: XY): XY {
  const along = (c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x);
  const whole = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  // Dividing last, and copying the ordinate of an upright or level line, keeps round numbers round.
  return {
    x: c.x === d.x ? c.x : a.x + (along * (b.x - a.x)) / whole,
    y: c.y === d.y ? c.y : a.y + (along * (b.y - a.y)) / whole,
  };
}

/** The area of a closed ring, positive if it winds counter-clockwise. */
export function signedArea(ring: readonly XY[]): number {
  let sum = 0;
  for (let i = 2; i < ring.length; i++) sum += cross(ring[0], ring[i - 1], ring[i]);
  return sum / 2;
}

export function pathLength(path: readonly XY[]): number {
  let sum = 0;
  for (let i = 1; i < path.length; i++) sum += distance(path[i - 1], path[i]);
  return sum;
}

/** What the edge a→b adds to the number of counter-clockwise turns that a ring makes round `point`. */
export function windingStep(point: XY, a: XY, b: XY): number {
  if (a.y > point.y === b.y > point.y) return 0;
  const side = cross(a, b, point);
  return b.y > a.y ? Number(side > 0) : -Number(side < 0);
}

export function boxOf(paths: readonly (readonly XY[])[]): Box {
  let [xmin, ymin, xmax, ymax] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (const { x, y } of path) {
      if (x < xmin) xmin = x;
      if (x > xmax) xmax = x;
      if (y < ymin) ymin = y;
      if (y > ymax) ymax = y;
    }
  }
  return [xmin, ymin, xmax, ymax];
}

export function boxRing([xmin, ymin, xmax, ymax]: Box): Path {
  return [vertex(xmin, ymin), vertex(xmax, ymin), vertex(xmax, ymax), vertex(xmin, ymax), vertex(xmin, ymin)];
}

/** How close two things must be to count as touching: about 1e-13 of the largest coordinate. */
export function toleranceOf(paths: readonly (readonly XY[])[]): number {
  const largest = Math.max(...boxOf(paths).map(Math.abs));
  return largest < Infinity ? 2 ** (Math.ceil(Math.log2(largest)) - 44) : 0;
}
