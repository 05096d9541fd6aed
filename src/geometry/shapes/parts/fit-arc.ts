import { type SegmentCurve, type Vec2, arcOf } from '../curve.js';

export type CenteredArc = Extract<SegmentCurve, { kind: 'arc' }>;

/** The arc of an ellipse that joins two different points. An ellipse too small to reach grows until it does. */
export function fitArc(
  from: Vec2,
  to: Vec2,
  minor: boolean,
  clockwise: boolean,
  [rotation, axis, ratio]: readonly number[],
): CenteredArc {
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  // Half the chord, in the frame where the ellipse is a circle.
  const [u, v] = [dx * cos + dy * sin, (dy * cos - dx * sin) / ratio];
  const half = Math.hypot(u, v);
  const radius = Math.max(axis, half);
  const leftward = ((minor === clockwise ? -1 : 1) * Math.sqrt((radius - half) * (radius + half))) / half;
  const [cu, cv] = [-v * leftward, u * leftward * ratio];
  const center: Vec2 = [from[0] + dx + cu * cos - cv * sin, from[1] + dy + cu * sin + cv * cos];
  return { kind: 'arc', center, minor, clockwise, ellipse: [rotation, radius, ratio] };
}

/** A curve of the same kind after one of its ends has moved. Control points and interior points stay. */
export function refitCurve(
  curve: SegmentCurve,
  before: [from: Vec2, to: Vec2],
  [from, to]: [from: Vec2, to: Vec2],
): SegmentCurve {
  if (curve.kind !== 'arc' || String(before) === String([from, to])) return curve;
  const ellipse = curve.ellipse ?? [0, arcOf(...before, { ...curve, minor: false })?.major ?? 0, 1];
  // The end that stayed is still on the old ellipse, so a closed arc keeps it.
  if (String(from) === String(to) || !ellipse[2]) return { ...curve, ellipse };
  return fitArc(from, to, curve.minor, curve.clockwise, ellipse);
}
