// Expected places on screen, computed apart from the product.
const [A, E2] = [6_378_137, 0.00669437999014];
const rad = (degrees) => (degrees * Math.PI) / 180;

export function ecef([lon, lat, height = 0]) {
  const n = A / Math.sqrt(1 - E2 * Math.sin(rad(lat)) ** 2);
  const r = (n + height) * Math.cos(rad(lat));
  return [r * Math.cos(rad(lon)), r * Math.sin(rad(lon)), (n * (1 - E2) + height) * Math.sin(rad(lat))];
}

/** Where a position is in a picture taken from `distance` above longitude 0, latitude 0, with north up. */
export function fromAbove(position, distance, { width = 320, height = 240, fov = 45 } = {}) {
  const [x, y, z] = ecef(position);
  const scale = height / 2 / Math.tan(rad(fov / 2)) / (A + distance - x);
  return { x: width / 2 + y * scale, y: height / 2 - z * scale };
}

export function seeded(state) {
  return (min = 0, max = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return min + (state / 2 ** 32) * (max - min);
  };
}

/** Counts calls to some WebGL methods while `run` runs. */
export async function countCalls(names, run) {
  const prototype = WebGL2RenderingContext.prototype;
  const originals = names.map((name) => prototype[name]);
  let count = 0;
  names.forEach((name, i) => {
    prototype[name] = function (...args) {
      count++;
      return originals[i].apply(this, args);
    };
  });
  try {
    await run();
  } finally {
    names.forEach((name, i) => (prototype[name] = originals[i]));
  }
  return count;
}
