import { ecefToGeodetic, geodeticToEcef } from '../../core/ellipsoid.js';
import { siderealAngle, turnAboutZ } from '../../core/frames.js';
import { SceneError } from '../../core/scene-error.js';
import type { Steps } from '../../core/slices.js';
import { DAY_MS } from '../../core/units.js';
import { ECCENTRICITY, MEAN_MOTION, setAt } from '../element-table.js';
import { PathRing } from '../ephemeris/path-ring.js';
import type { PositionSource } from '../position-source.js';
import { BLOCK_LENGTH, type PathGroup, type PathWindow } from './messages.js';

/** Paths are as fine as this many vertices in all allow, from 64 to 1,024 an orbit. */
const VERTEX_BUDGET = 65_536;
const MAX_VERTICES = 4_000_000;

interface PathSpec {
  index: number;
  group: number;
  period: number;
  lead: number;
  trail: number;
  /** How many times more vertices an orbit needs than a low, round one. */
  detail: number;
  orbits: number;
}

/** A path's vertices are numbered as its ring's samples are, `split` to each. */
interface Run {
  ring: PathRing;
  split: number;
  first: number;
  last: number;
}

function describePaths({ table }: PositionSource, groups: PathGroup[], time: number): PathSpec[] {
  return groups.flatMap(({ indexes, lead, trail, space }, group) =>
    Array.from(indexes, (index) => {
      const set = setAt(table, index, time);
      const period = DAY_MS / table.numbers[set + MEAN_MOTION];
      const bend = 1 / Math.sqrt(1 - table.numbers[set + ECCENTRICITY] ** 2);
      const detail = Math.min(16, Math.round(bend * (space === 'inertial' ? 1 : 1 + period / DAY_MS)));
      const [ahead, behind] = [lead.ms + lead.orbits * period, trail.ms + trail.orbits * period];
      return { index, group, period, lead: ahead, trail: behind, detail, orbits: (ahead + behind) / period };
    }),
  );
}

const blocksOf = ({ first, last }: Run): number => Math.ceil((last - first + 3) / BLOCK_LENGTH);

function writeRun({ ring, split, first, last }: Run, space: string, from: number, out: Float32Array, at: number): void {
  const point = [0, 0, 0];
  ring.slide(Math.floor(first / split), Math.ceil(last / split));
  for (let vertex = first; vertex <= last; vertex++, at += 4) {
    const time = ring.interpolate(vertex / split, point);
    if (Number.isNaN(point[0])) continue;
    if (space !== 'inertial') turnAboutZ(point, -siderealAngle(time), point);
    if (space === 'ground') {
      ecefToGeodetic(point[0], point[1], point[2], point);
      geodeticToEcef(point[0], point[1], 0, point);
    }
    out[at] = point[0];
    out[at + 1] = point[1];
    out[at + 2] = point[2];
    out[at + 3] = (time - from) / 1000;
  }
}

/** Slides each path's ring to a window of time, and lays all their vertices out for one draw. Updates `rings`. */
export function* pathWindow(
  propagator: PositionSource,
  rings: Map<number, PathRing>,
  { groups, from, to }: { groups: PathGroup[]; from: number; to: number },
): Steps<PathWindow> {
  const paths = describePaths(propagator, groups, (from + to) / 2);
  const orbits = paths.reduce((sum, path) => sum + path.orbits, 0);
  const perOrbit = 2 ** Math.max(6, Math.min(10, Math.floor(Math.log2(VERTEX_BUDGET / orbits))));
  const split = perOrbit > 256 ? perOrbit / 64 : perOrbit / 32;
  const previous = new Map(rings);
  rings.clear();

  const runs: Run[] = [];
  let blockCount = 0;
  for (const { index, group, lead, trail, detail } of paths) {
    const key = index * groups.length + group;
    const samples = (perOrbit / split) * detail;
    const kept = previous.get(key);
    const ring = kept?.index === index && kept.perOrbit === samples ? kept : new PathRing(propagator, index, samples);
    rings.set(key, ring);
    ring.align((from + to) / 2);
    const first = Math.floor(ring.sampleAt(from - trail) * split) - 1;
    const run = { ring, split, first, last: Math.ceil(ring.sampleAt(to + lead) * split) + 1 };
    blockCount += blocksOf(run);
    if (!(blockCount * BLOCK_LENGTH <= MAX_VERTICES)) {
      const asked = `${paths.length} paths of ${Math.round(orbits)} orbits in all`;
      throw new SceneError('limit-exceeded', `${asked} need over 4 million vertices: shorten them, or draw fewer`);
    }
    if (runs.push(run) % 256 === 0) yield;
  }

  const vertices = new Float32Array(blockCount * BLOCK_LENGTH * 4);
  const blocks = new Float32Array(blockCount * 4);
  for (let i = 0, block = 0; i < runs.length; i++, yield) {
    const { index, group, period } = paths[i];
    writeRun(runs[i], groups[group].space, from, vertices, (block * BLOCK_LENGTH + 1) * 4);
    // Steps are longest at the apogee, and less than twice the mean there.
    const record = [index, group, period / 1000, period / 500 / (runs[i].ring.perOrbit * runs[i].split)];
    for (const end = block + blocksOf(runs[i]); block < end; block++) blocks.set(record, block * 4);
  }
  return { from, to, vertices, blocks };
}
