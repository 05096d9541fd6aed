import { wrap180 } from '../../../core/angles.js';
import { type Path, type XY, vertex } from '../figure.js';
import { clipRings } from '../planar/clipping/clip-rings.js';
import { periodsOut } from '../planar/fold-paths.js';
import { boxOf, boxRing } from '../planar/plane.js';
import { drawnArea } from './ring-area.js';

/** A closed curve on the globe, with edges short enough to be straight on a map. */
export interface Loop {
  places: XY[];
  /**
   * Roughly the integral of its winding number, in steradians. A curve on a sphere fixes that number only up to a
   * constant, and this settles it.
   */
  area: number;
}

/** The places with continuous longitudes, as whole turns to add to each. One at a pole takes its neighbours'. */
function unroll(places: readonly XY[]): (XY & { turns: number })[] {
  const unrolled: (XY & { turns: number })[] = [];
  const add = (x: number, y: number): void => {
    const last = unrolled.at(-1);
    unrolled.push({ x, y, turns: last ? last.turns + Math.round((last.x - x) / 360) : 0 });
  };
  const closed = places[0] === places.at(-1);
  places.forEach(({ x, y }, i) => {
    if (Math.abs(y) < 90) return add(wrap180(x), y);
    const before = i ? places[i - 1] : undefined;
    const after = places[i + 1] ?? (closed ? places[1] : undefined);
    for (const neighbour of [before, after]) if (neighbour) add(wrap180(neighbour.x), y);
  });
  return unrolled;
}

/** The places as a path that runs on past ±180° instead of jumping. */
export function unrolledPath(places: readonly XY[]): Path {
  return unroll(places).map(({ x, y, turns }) => vertex(x + 360 * turns, y));
}

/**
 * The region where the loops' winding numbers, added to `base`, are positive: as rings on the map that ends at
 * longitude `edge`. With `simple`, there is one loop and it does not cross itself. A loop with no `area` is
 * taken not to wind round the South Pole.
 */
export function fillLoops(
  loops: { places: XY[]; area?: number }[],
  base: number,
  edge: number,
  simple = false,
): Path[] {
  const world = boxRing([edge - 360, -90, edge, 90]);
  const rings: Path[] = [];
  let fits = true;
  for (const { places, area } of loops) {
    const unrolled = unroll(places);
    const [first, last] = [unrolled[0], unrolled.at(-1)!];
    // A loop round the axis is closed by way of the south pole.
    if (last.turns) unrolled.push({ ...last, y: -90 }, { ...first, y: -90 }, first);
    const copy = (shift: number): Path => unrolled.map(({ x, y, turns }) => vertex(x + 360 * (turns - shift), y));
    const ring = copy(0);
    base += area === undefined ? last.turns : Math.round((area - drawnArea(ring)) / (4 * Math.PI));
    const [xmin, , xmax] = boxOf([ring]);
    const [west, east] = [xmin, xmax].map((x) => periodsOut(x, edge - 360, 360));
    fits &&= west === east && !last.turns;
    for (let shift = west; shift <= east; shift++) rings.push(shift ? copy(shift) : ring);
  }
  if (fits && !base) return simple ? rings : clipRings('Union', rings);
  for (let i = 0; i < Math.abs(base); i++) rings.push(base > 0 ? world : world.slice().reverse());
  return clipRings('Intersection', rings, [world]);
}
