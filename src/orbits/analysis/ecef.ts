import { ecefOf, ecefToGeodetic, type Position, type Vec3 } from '../../core/ellipsoid.js';
import { parsePosition, type PositionInput } from '../../core/positions.js';
import { invalid } from '../../core/scene-error.js';

/** Metres from the Earth's centre: x toward Greenwich, z north. */
export function toEcef(position: PositionInput): Vec3 {
  return ecefOf(parsePosition(position));
}

/** Longitude, latitude and height, from Earth-fixed metres. */
export function fromEcef(xyz: ArrayLike<number> | { x: number; y: number; z: number }): Position {
  const isList = typeof xyz === 'object' && xyz && 'length' in xyz;
  const [x, y, z] = isList ? Array.from(xyz) : [xyz?.x, xyz?.y, xyz?.z];
  if (![x, y, z].every(Number.isFinite)) throw invalid(xyz, 'three Earth-fixed coordinates in metres');
  return ecefToGeodetic<Position>(x, y, z, [0, 0, 0]);
}
