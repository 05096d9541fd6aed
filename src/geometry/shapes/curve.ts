import { TURN } from '../../core/angles.js';

export type Vec2 = readonly [x: number, y: number];

/**
 * How a segment bends between its two vertices. The kinds are those of Esri JSON, which is thus written back as it
 * was read. `rotation` is in radians, counter-clockwise.
 */
export type SegmentCurve =
  | { readonly kind: 'bezier'; readonly control1: Vec2; readonly control2: Vec2 }
  | { readonly kind: 'through'; readonly interior: Vec2 }
  | {
      readonly kind: 'arc';
      readonly center: Vec2;
      readonly minor: boolean;
      readonly clockwise: boolean;
      readonly ellipse?: readonly [rotation: number, semiMajorAxis: number, ratio: number];
    };

/** An arc by its parametric angles, in radians. */
export interface Arc {
  center: Vec2;
  major: number;
  ratio: number;
  rotation: number;
  start: number;
  sweep: number;
}

/** The same curve, travelled the other way. */
export function reverseCurve(from: Vec2, to: Vec2, curve: SegmentCurve): SegmentCurve {
  // A whole circle through a point always runs counter-clockwise, so it needs the other form.
  const circle = curve.kind === 'through' && from[0] === to[0] && from[1] === to[1] && arcOf(from, to, curve);
  if (circle) return { kind: 'arc', center: circle.center, minor: false, clockwise: true };
  if (curve.kind === 'bezier') return { kind: 'bezier', control1: curve.control2, control2: curve.control1 };
  return curve.kind === 'arc' ? { ...curve, clockwise: !curve.clockwise } : curve;
}

function arcAround(from: Vec2, to: Vec2, center: Vec2, clockwise: boolean, ellipse?: readonly number[]): Arc {
  const [rotation, major, ratio] = ellipse ?? [0, Math.hypot(from[0] - center[0], from[1] - center[1]), 1];
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  const angleOf = ([x, y]: Vec2): number =>
    Math.atan2(((y - center[1]) * cos - (x - center[0]) * sin) / ratio, (x - center[0]) * cos + (y - center[1]) * sin);
  const start = angleOf(from);
  const sign = clockwise ? -1 : 1;
  const turned = sign * (angleOf(to) - start);
  return { center, major, ratio, rotation, start, sweep: sign * (turned > 0 ? turned : turned + TURN) };
}

/** The arc that a curve describes, or null if it is a Bézier curve or has collapsed to a straight line. */
export function arcOf(from: Vec2, to: Vec2, curve: SegmentCurve): Arc | null {
  if (curve.kind === 'bezier') return null;
  const closed = from[0] === to[0] && from[1] === to[1];
  if (curve.kind === 'arc') {
    const arc = arcAround(from, to, curve.center, curve.clockwise, curve.ellipse);
    // Ends that (all but) meet are either nothing or a whole turn: only the flag can tell.
    if (curve.minor && Math.abs(arc.sweep) > TURN - 1e-6) return null;
    if (!curve.minor && Math.abs(arc.sweep) < 1e-6) arc.sweep = Math.sign(arc.sweep) * TURN;
    return arc.major > 0 && arc.ratio > 0 ? arc : null;
  }
  const [ax, ay] = [curve.interior[0] - from[0], curve.interior[1] - from[1]];
  if (closed) return ax || ay ? arcAround(from, to, [from[0] + ax / 2, from[1] + ay / 2], false) : null;
  const [bx, by] = [to[0] - from[0], to[1] - from[1]];
  const [a, b, cross] = [ax * ax + ay * ay, bx * bx + by * by, 2 * (ax * by - ay * bx)];
  if (Math.abs(cross) <= 1e-9 * Math.sqrt(a * b)) return null;
  return arcAround(from, to, [from[0] + (by * a - ay * b) / cross, from[1] + (ax * b - bx * a) / cross], cross < 0);
}

export function arcPoint({ center, major, ratio, rotation }: Omit<Arc, 'start' | 'sweep'>, angle: number): Vec2 {
  const [u, v] = [major * Math.cos(angle), major * ratio * Math.sin(angle)];
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  return [center[0] + u * cos - v * sin, center[1] + u * sin + v * cos];
}

/** A curve as a function of a parameter from 0 to 1. */
export interface Trace {
  at(t: number): Vec2;
  /** A bound on the second derivative: a chord over a step h strays at most `bend × h² / 8`. */
  bend: number;
  /** The parameters at which x or y turns back. */
  extremes: number[];
}

export function traceCurve(from: Vec2, to: Vec2, curve?: SegmentCurve): Trace {
  const inside = (t: number): boolean => t > 0 && t < 1;
  if (curve?.kind === 'bezier') {
    const axes = [0, 1].map((i) => [from[i], curve.control1[i], curve.control2[i], to[i]]);
    const value = ([p, q, r, s]: number[], t: number): number =>
      (1 - t) ** 3 * p + 3 * (1 - t) * t * ((1 - t) * q + t * r) + t ** 3 * s;
    const second = (i: number): number => Math.hypot(...axes.map((p) => p[i] - 2 * p[i + 1] + p[i + 2]));
    const roots = axes.flatMap(([p, q, r, s]) => {
      const [a, b, c] = [s - p + 3 * (q - r), p - 2 * q + r, q - p];
      const k = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
      return [k / a, c / k];
    });
    return {
      at: (t) => [value(axes[0], t), value(axes[1], t)],
      bend: 6 * Math.max(second(0), second(1)),
      extremes: roots.filter(inside),
    };
  }
  const arc = curve && arcOf(from, to, curve);
  if (!arc) {
    return { at: (t) => [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])], bend: 0, extremes: [] };
  }
  const { major, ratio, rotation, start, sweep } = arc;
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  const angles = [Math.atan2(-ratio * sin, cos), Math.atan2(ratio * cos, sin)];
  return {
    at: (t) => arcPoint(arc, start + t * sweep),
    bend: major * Math.max(1, ratio) * sweep * sweep,
    extremes: angles
      .flatMap((a) => [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((k) => (a + k * Math.PI - start) / sweep))
      .filter(inside),
  };
}
