/** The positive nodes of six-point Gauss-Legendre quadrature, with their weights. */
const GAUSS = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.932469514203152, 0.1713244923791704],
];

/** The mean of a smooth function of an angle between two values, which may be equal. */
export function meanOf(value: (radians: number) => number, from: number, to: number): number {
  const panels = Math.max(1, Math.ceil(Math.abs(to - from) * 2));
  const half = (to - from) / panels / 2;
  let sum = 0;
  for (let panel = 0; panel < panels; panel++) {
    const middle = from + (2 * panel + 1) * half;
    for (const [node, weight] of GAUSS) sum += weight * (value(middle - node * half) + value(middle + node * half));
  }
  return sum / panels / 2;
}

/** The angle up to which `rate`, which varies little, must be integrated from `from` to give `total`. */
export function solveIntegral(rate: (radians: number) => number, from: number, total: number): number {
  let to = from + total / rate(from);
  for (let i = 0; i < 20; i++) {
    const step = (total - meanOf(rate, from, to) * (to - from)) / rate(to);
    to += step;
    if (Math.abs(step) < 1e-9) break;
  }
  return to;
}
