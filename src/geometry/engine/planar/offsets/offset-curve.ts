import { checkVertexCount } from '../../checks.js';
import { type Path, type Vertex, samePlace, vertex } from '../../figure.js';
import { distance, turnAt } from '../plane.js';

export type Join = 'mitered' | 'bevelled' | 'rounded' | 'squared';

export interface OffsetStyle {
  /** To the right; negative is to the left. */
  distance: number;
  join: Join;
  /** The longest mitre, in distances. */
  bevelRatio: number;
  /** The largest angle between two vertices of a round join, in radians. */
  arcStep: number;
  /** At a tight inner corner, the share of the distance to which the curve draws back towards the corner. */
  retreat: number;
}

/** A vertex of a raw offset curve. */
export interface OffsetVertex extends Vertex {
  /** The corner that it was made from. */
  source: Vertex;
  /** Whether it only links two sides at a tight inner corner. */
  link: boolean;
}

/** The angle between the vertices of an arc whose chords stray `deviation` from it. */
export function arcStep(radius: number, deviation: number): number {
  return 2 * Math.acos(1 - Math.min(0.25, deviation / radius));
}

/**
 * Each segment moved sideways, with joins between them. It crosses itself wherever the path is tighter than the
 * distance. The path must have no repeated vertex; a closed one gives a closed curve.
 */
export function offsetCurve(path: Path, style: OffsetStyle): { curve: OffsetVertex[]; turning: number } {
  const { join, distance: offset } = style;
  const [side, reach] = [Math.sign(offset), Math.abs(offset)];
  const last = path.length - 1;
  const closed = samePlace(path[0], path[last]);
  const curve: OffsetVertex[] = [];
  let turning = 0;

  for (let i = 0; i < (closed ? last : last + 1); i++) {
    const corner = path[i];
    const before = i ? path[i - 1] : closed ? path[last - 1] : undefined;
    const after = path[i + 1] as Vertex | undefined;
    const heading = (a: Vertex, b: Vertex): number[] => [(b.x - a.x) / distance(a, b), (b.y - a.y) / distance(a, b)];
    const [ax, ay] = before ? heading(before, corner) : heading(corner, after!);
    const [bx, by] = after ? heading(corner, after) : [ax, ay];
    // The point beside the corner for the direction (x, y), moved `ahead` along it.
    const add = (x: number, y: number, ahead = 0, link = false): void => {
      const across = link ? offset * style.retreat : offset;
      const { z, m } = corner;
      curve.push({
        x: corner.x + y * across + x * ahead,
        y: corner.y - x * across + y * ahead,
        z,
        m,
        source: corner,
        link,
      });
    };
    let turn = before && after ? side * turnAt(before, corner, after) : 0;
    if (turn < 1e-9 - Math.PI) turn = Math.PI;
    turning += turn;
    const mitre = (reach * Math.sin(turn)) / (1 + ax * bx + ay * by);

    if (Math.abs(turn) < 1e-9) add(ax, ay);
    else if (turn < 0) {
      const room = Math.min(distance(before!, corner), distance(corner, after!)) / 2;
      if (Math.max(-mitre, -reach * Math.sin(turn)) <= room && turn > -2) add(ax, ay, mitre);
      else {
        add(ax, ay);
        add(ax, ay, 0, true);
        add(bx, by, 0, true);
        add(bx, by);
      }
    } else if (
      (join === 'mitered' && turn < Math.PI - 1e-6 && Math.cos(turn / 2) * style.bevelRatio >= 1) ||
      (join === 'squared' && turn <= Math.PI / 2 + 1e-9)
    ) {
      add(ax, ay, mitre);
    } else {
      const ahead = join === 'squared' ? reach : 0;
      const steps = join === 'rounded' ? Math.ceil(turn / style.arcStep - 1e-9) : 1;
      checkVertexCount(curve.length + steps);
      add(ax, ay, ahead);
      for (let step = 1; step < steps; step++) {
        const [sin, cos] = [Math.sin((side * turn * step) / steps), Math.cos((turn * step) / steps)];
        add(ax * cos - ay * sin, ax * sin + ay * cos);
      }
      add(bx, by, -ahead);
    }
  }
  if (closed) curve.push(curve[0]);
  return { curve, turning };
}

/** A counter-clockwise ring with a vertex at each compass point. */
export function circle({ x, y, z, m }: Vertex, radius: number, step: number): Path {
  const count = 4 * Math.ceil(Math.PI / 2 / step - 1e-9);
  checkVertexCount(count);
  const ring = Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)].map((v) => ((4 * i) % count ? v : Math.round(v)));
    return vertex(x + radius * cos, y + radius * sin, z, m);
  });
  return [...ring, ring[0]];
}
