import { RAD, wrap180 } from '../../../../core/angles.js';
import { checkVertexCount } from '../../checks.js';
import type { XY } from '../../figure.js';
import type { Globe } from '../globe.js';

/** A stretch of a curve, measured as two geodesics by way of its middle. */
export interface CoursePiece {
  from: XY;
  middle: XY;
  to: XY;
  /** The share of the curve at which it ends. */
  end: number;
  /** The lengths of the two geodesics. */
  first: number;
  second: number;
  /** The turn between them, in radians, positive to the left. */
  turn: number;
}

/** Halves a curve until each piece `isFine`, or is only centimetres long, and gives the pieces in order. */
export function traceCourse(
  globe: Globe,
  at: (share: number) => XY,
  isFine: (piece: CoursePiece) => boolean,
): CoursePiece[] {
  const pieces: CoursePiece[] = [];
  function trace(start: number, from: XY, end: number, to: XY): void {
    const half = (start + end) / 2;
    const middle = at(half);
    const [a, b] = [globe.inverse(from, middle), globe.inverse(middle, to)];
    const turn = wrap180(a.azimuth2 - b.azimuth1) * RAD;
    const piece = { from, middle, to, end, first: a.distance, second: b.distance, turn };
    if (a.distance + b.distance < 0.05 || end - start < 1e-12 || isFine(piece)) checkVertexCount(pieces.push(piece));
    else {
      trace(start, from, half, middle);
      trace(half, middle, end, to);
    }
  }
  trace(0, at(0), 1, at(1));
  return pieces;
}

/** Whether a piece is so like an arc of a circle that its length and area can be extrapolated. */
export function isArcLike({ first, second, turn }: CoursePiece): boolean {
  return first + second < 60_000 && Math.abs(turn) < 0.004;
}

/** How far a piece strays from the geodesic between its ends. The second term bounds an S bend. */
export function sagOf(globe: Globe, { first, second, turn }: CoursePiece): number {
  const length = first + second;
  return (length * Math.abs(turn)) / 4 + length ** 3 / (50 * globe.radius ** 2);
}

export function lengthOf({ first, second, turn }: CoursePiece): number {
  return (first + second) * (1 + (turn * turn) / 24);
}

/** The area between an arc-like piece and its chord, positive if it bulges to the right: 4/3 of its triangle. */
export function bulgeOf({ first, second, turn }: CoursePiece): number {
  return (2 / 3) * first * second * Math.sin(turn) * (1 + (turn * turn) / 20);
}
