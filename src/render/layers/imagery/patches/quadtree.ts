/** The steps in x and y from a square to its neighbours: left, top, right and bottom. */
export const OUTWARD = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];

/** Whether a square overlaps a rectangle that is given in units of the root. */
export function overlaps(bounds: readonly number[], z: number, x: number, y: number): boolean {
  const [left, top, right, bottom] = bounds.map((edge) => edge * 2 ** z);
  return x + 1 > left && x < right && y + 1 > top && y < bottom;
}
