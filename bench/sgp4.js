// Main-thread SGP4 for the peers, as fast as satellite.js allows. Positions are inertial (TEME) kilometres:
// each peer turns them to the Earth with one model matrix, so nothing is converted per satellite.
import {
  BulkPropagator,
  EciBaseCalculator,
  createSingleThreadRuntime,
  gstime,
  sgp4,
  twoline2satrec,
} from 'satellite.js';

export const siderealAngle = (timeMs) => gstime(new Date(timeMs));

/** Resolves to update(timeMs) -> Float32Array (reused) of every position, by satellite.js's WASM bulk propagator. */
export async function bulkPositions(tles) {
  const runtime = await createSingleThreadRuntime();
  const bulk = new BulkPropagator({
    runtime,
    calculators: [new EciBaseCalculator()],
    satRecsCount: tles.length,
    datesCount: 1,
  });
  bulk.setSatRecs(tles.map((tle) => twoline2satrec(...tle)));
  const positions = new Float32Array(tles.length * 3);
  return (timeMs) => {
    bulk.setDates([new Date(timeMs)]);
    bulk.run();
    positions.set(bulk.getRawOutput().eci.position);
    return positions;
  };
}

/**
 * Returns update(timeMs) -> { heads, paths } (reused Float32Arrays). Both ends of a path are exact in every frame;
 * the vertices between lie on a fixed time grid, so each is propagated only once.
 */
export function slidingPaths(tles, vertices) {
  const satrecs = tles.map((tle) => twoline2satrec(...tle));
  const heads = new Float32Array(tles.length * 3);
  const paths = new Float32Array(tles.length * vertices * 3);
  const cells = new Float64Array(tles.length).fill(-Infinity);
  const inner = vertices - 2;

  function put(satrec, minutes, at) {
    const { x, y, z } = sgp4(satrec, minutes).position;
    paths[at] = x;
    paths[at + 1] = y;
    paths[at + 2] = z;
  }

  return (timeMs) => {
    satrecs.forEach((satrec, i) => {
      const base = i * vertices * 3;
      const now = (timeMs / 86_400_000 + 2440587.5 - satrec.jdsatepoch) * 1440;
      const period = (2 * Math.PI) / satrec.no;
      const cell = Math.floor((now / period) * inner);
      const shift = cell < cells[i] ? inner : Math.min(inner, cell - cells[i]);
      cells[i] = cell;
      if (shift) paths.copyWithin(base + 3, base + 3 + shift * 3, base + 3 + inner * 3);
      for (let v = inner - shift + 1; v <= inner; v++) put(satrec, ((cell + v) * period) / inner, base + v * 3);
      put(satrec, now, base);
      put(satrec, now + period, base + (vertices - 1) * 3);
      for (let k = 0; k < 3; k++) heads[i * 3 + k] = paths[base + k];
    });
    return { heads, paths };
  };
}
