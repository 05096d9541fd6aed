import type { Kernel, Pair } from './kernel.js';

/** Van der Grinten divides by zero at the poles and on the central meridian, where the formulas are simple. */
function withAxis(kernel: Kernel, radius: number): Kernel {
  const top = Math.PI * radius;
  return {
    forward: (point) =>
      Math.abs(point.y) >= Math.PI / 2 ? { x: 0, y: Math.sign(point.y) * top } : kernel.forward(point),
    inverse: (point) =>
      Math.abs(point.x) < 1e-6
        ? { x: 0, y: (Math.PI / 2) * Math.sin(2 * Math.atan(point.y / top)) }
        : kernel.inverse(point),
  };
}

/** Rounding can put a multiple of 5° in the row of Robinson's table below its own, two metres away. */
function onOwnRow(kernel: Kernel): Kernel {
  return {
    forward: ({ x, y }) => kernel.forward({ x, y: y * (1 + 1e-14) }),
    inverse: (point) => kernel.inverse(point),
  };
}

/** Some kernels throw at a point off the map. */
function withoutThrowing(kernel: Kernel): Kernel {
  const attempt = (way: keyof Kernel) => (point: Pair) => {
    try {
      return kernel[way](point);
    } catch {
      return null;
    }
  };
  return { forward: attempt('forward'), inverse: attempt('inverse') };
}

/** One of proj4's kernels, with its known faults worked round. */
export function mended(method: string, kernel: Kernel, radius: number): Kernel {
  if (method === 'vandg') return withAxis(kernel, radius);
  if (method === 'robin') return onOwnRow(kernel);
  return method === 'bonne' || method === 'omerc' ? withoutThrowing(kernel) : kernel;
}
