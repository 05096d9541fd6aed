/** Radians in a degree. */
export const RAD = Math.PI / 180;
/** Radians in a whole turn. */
export const TURN = 2 * Math.PI;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** The same angle from -180 to 180. One that is already in that range is returned exactly. */
export function wrap180(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

/** The same angle from 0 up to, but not including, 360. */
export function wrap360(degrees: number): number {
  const wrapped = degrees - 360 * Math.floor(degrees / 360);
  return wrapped < 360 ? wrapped : 0;
}
