import { addToGroup } from '../../core/add-to-group.js';
import { RAD } from '../../core/angles.js';
import { ecefToGeodetic, localAxes, type Position, type Vec3 } from '../../core/ellipsoid.js';
import { SceneError } from '../../core/scene-error.js';
import { isClear } from './line-of-sight.js';

/** The things at one end of some links. */
export interface LinkSide {
  /** Earth-fixed triples. The x is NaN for a thing that has no position now. */
  places: Float64Array;
  /** A thing that is at both ends has the same key at each. */
  keys: readonly number[];
  /** The first this many are stations; the rest are satellites. */
  stationCount: number;
  /** Which of them are also at the other end. */
  shared: Uint8Array;
}

export interface LinkLimits {
  /** The height that a link between satellites must keep. */
  clearance: number;
  /** Degrees above a station's horizontal. */
  minElevation: number;
  maxRange: number;
}

const MAX_TESTS = 2_000_000;
const MAX_LINKS = 50_000;
/** With more pairs than this, `maxRange` is used to sort things into cells first. */
const FEW_PAIRS = 20_000;
const CELLS_ACROSS = 2 ** 16;

function horizonsOf({ places, stationCount }: LinkSide): { up: Vec3; height: number }[] {
  return Array.from({ length: stationCount }, (_, i) => {
    const [lon, lat, height] = ecefToGeodetic<Position>(places[i * 3], places[i * 3 + 1], places[i * 3 + 2], [0, 0, 0]);
    return { up: localAxes(lon, lat).up, height };
  });
}

/** Calls `visit` for every pair that may be within `size` of each other. */
function eachNearPair(a: Float64Array, b: Float64Array, size: number, visit: (i: number, j: number) => void): void {
  const cellOf = (places: Float64Array, at: number): number =>
    (Math.floor(places[at] / size) * CELLS_ACROSS + Math.floor(places[at + 1] / size)) * CELLS_ACROSS +
    Math.floor(places[at + 2] / size);
  const cells = new Map<number, number[]>();
  for (let j = 0; j < b.length / 3; j++) {
    const cell = cellOf(b, j * 3);
    if (!Number.isNaN(cell)) addToGroup(cells, cell, j);
  }
  for (let i = 0; i < a.length / 3; i++) {
    const corner = cellOf(a, i * 3) - (CELLS_ACROSS + 1) * CELLS_ACROSS - 1;
    for (let k = 0; k < 27; k++) {
      const members = cells.get(
        corner + (Math.floor(k / 9) * CELLS_ACROSS + (Math.floor(k / 3) % 3)) * CELLS_ACROSS + (k % 3),
      );
      if (members) for (const j of members) visit(i, j);
    }
  }
}

/** The pairs in sight, each once, as `i * to.keys.length + j` in rising order. */
export function findLinks(
  from: LinkSide,
  to: LinkSide,
  { clearance, minElevation, maxRange }: LinkLimits,
): Float64Array {
  const [a, b] = [from.places, to.places];
  const [fromHorizons, toHorizons] = [horizonsOf(from), horizonsOf(to)];
  const minSine = Math.sin(minElevation * RAD);
  const width = to.keys.length;
  const found: number[] = [];
  let tests = 0;
  const refuse = (what: string): never => {
    throw new SceneError('limit-exceeded', `there are over ${what}: name fewer ends, or set a shorter max-range`);
  };
  const test = (i: number, j: number): void => {
    if (++tests > MAX_TESTS) refuse('2 million pairs to test');
    if (from.shared[i] && to.shared[j] && from.keys[i] >= to.keys[j]) return;
    const dx = b[j * 3] - a[i * 3];
    const dy = b[j * 3 + 1] - a[i * 3 + 1];
    const dz = b[j * 3 + 2] - a[i * 3 + 2];
    const range = Math.sqrt(dx * dx + dy * dy + dz * dz);
    if (!(range <= maxRange)) return;
    const start = i < from.stationCount ? fromHorizons[i] : undefined;
    const end = j < to.stationCount ? toHorizons[j] : undefined;
    if (start && start.up[0] * dx + start.up[1] * dy + start.up[2] * dz < minSine * range) return;
    if (end && -end.up[0] * dx - end.up[1] * dy - end.up[2] * dz < minSine * range) return;
    // A station lies beneath any clearance, so for it the limit is the ground.
    const lowest = start || end ? Math.min(0, start?.height ?? 0, end?.height ?? 0) : clearance;
    if (isClear(a, i * 3, b, j * 3, lowest) && found.push(i * width + j) > MAX_LINKS) refuse('50,000 links in sight');
  };

  const pairs = from.keys.length * width;
  const isLopsided = Math.min(from.keys.length, width) < 16;
  if (maxRange < Infinity && pairs > FEW_PAIRS && !isLopsided) eachNearPair(a, b, Math.max(maxRange, 50_000), test);
  else if (pairs > MAX_TESTS) refuse('2 million pairs to test');
  else for (let i = 0; i < from.keys.length; i++) for (let j = 0; j < width; j++) test(i, j);
  return Float64Array.from(found).sort();
}
