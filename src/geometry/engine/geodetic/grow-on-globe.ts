import { angleBetween } from '../../../core/vec3.js';
import { type Path, type XY, reversed } from '../figure.js';
import { uniteRegions } from '../planar/clipping/clip-rings.js';
import { stretchesOf } from '../planar/stretches-of.js';
import type { SingleGeometry } from '../read-shapes.js';
import { closeSeams } from './close-seams.js';
import type { CurveKind } from './curves/course.js';
import { sagOf, type CoursePiece } from './curves/trace-course.js';
import { mapEdge } from './draw-places.js';
import { type Loop, fillLoops } from './fill-loops.js';
import { type Globe, normalAt } from './globe.js';
import { Outliner } from './outliner.js';
import { readOutline } from './read-outline.js';
import { repairGroups } from './repair-on-globe.js';
import { enclosedArea, roughRingArea } from './ring-area.js';
import { chordsOf } from './straighten.js';

/** Beyond a quarter turn, the geodesics that leave a line cross each other, so longer distances are taken in stages. */
const LONGEST_STAGE = 1.1;
/** The longest stretch of a line that is outlined at once, in radians: one that circles the globe is drawn often. */
const LONGEST_STRETCH = 3;
/** An area of more parts than this is grown part by part, so that their raw outlines do not all cross. */
const PARTS_AT_ONCE = 12;
/** A buffer of 0 only redraws an area, and takes this share of its perimeter as its deviation if that is larger. */
const REDRAWING_DEVIATION = 1e-7;

const arcBetween = (a: XY, b: XY): number => angleBetween(normalAt(a), normalAt(b));

/** The length of the paths, in radians. */
function roughLength(paths: Path[]): number {
  let sum = 0;
  for (const path of paths) for (let i = 1; i < path.length; i++) sum += arcBetween(path[i - 1], path[i]);
  return sum;
}

function roughArea(globe: Globe, ring: Path): number {
  return enclosedArea(globe, ring, roughRingArea(globe, ring));
}

/** The rings of an area, repaired, and with the inside on their left. */
function orientedRings(globe: Globe, groups: Path[][]): Path[] {
  const { sound, repaired } = repairGroups(globe, groups);
  const turned = sound.flatMap((group) =>
    groups[group].map((ring, i) => (roughArea(globe, ring) > 0 === !i ? ring : reversed(ring))),
  );
  return repaired.concat(turned);
}

/** Grows or shrinks the area whose rings have the inside on their left. */
function growArea(globe: Globe, rings: Path[], distance: number, deviation: number): Path[] {
  const edge = mapEdge(globe);
  const steradians = (4 * Math.PI) / globe.area;
  const outliner = new Outliner(globe, Math.abs(distance), deviation);
  // Shrinking an area is growing the rest of the globe.
  const face = <T>(ring: T[]): T[] => (distance < 0 ? reversed(ring) : ring);
  const sign = distance < 0 ? -1 : 1;
  let missing = rings.reduce((sum, ring) => sum + roughArea(globe, ring) * steradians, 0);
  const loops = [...new Set([180, edge])]
    .reduce(closeSeams, rings)
    .flatMap((ring) => {
      const area = roughRingArea(globe, ring) * steradians;
      missing -= area;
      return outliner.around(face(ring), sign * area);
    })
    .map(({ places, area }): Loop => ({ places: face(places), area: sign * area }));
  return fillLoops(loops, Math.round(missing / (4 * Math.PI)), edge);
}

/** Regions, on the map that ends at `mapEdge`, whose union is all that lies within `distance` metres of the shape. */
export function growOnGlobe(
  globe: Globe,
  kind: CurveKind,
  shape: SingleGeometry,
  distance: number,
  allowed: number,
): Path[][] {
  if (shape.isEmpty || (distance <= 0 && shape.dimension < 2)) return [];
  const edge = mapEdge(globe);
  const outline = readOutline(shape);
  const places = outline.flat().map((path) => path.map((point) => globe.toLonLat(point)));
  const length = roughLength(places) * globe.radius;
  const halfRound = globe.inverse({ x: 0, y: -90 }, { x: 0, y: 90 }).distance;
  const reach = Math.min(Math.abs(distance), halfRound);
  if (distance >= halfRound) return [fillLoops([], 1, edge)];
  const stages = shape.dimension ? Math.ceil(reach / globe.radius / LONGEST_STAGE) || 1 : 1;
  const step = reach / stages;
  const deviation = step ? Math.min(allowed / stages, step / 10) : Math.max(allowed, length * REDRAWING_DEVIATION);
  const outliner = new Outliner(globe, step, deviation);
  outliner.checkSize(shape.dimension === 1 ? 2 * length : length, places.length);
  const isFine = (piece: CoursePiece): boolean => sagOf(globe, piece) <= 0.15 * deviation;
  const groups = outline.map((group) => group.map((path) => chordsOf(globe, kind, path, isFine).places));

  const grow = (rings: Path[]): Path[] => growArea(globe, rings, Math.sign(distance) * step, deviation);
  let regions: Path[][];
  if (shape.dimension === 2) {
    const parts = distance > 0 && groups.length > PARTS_AT_ONCE ? groups.map((group) => [group]) : [groups];
    regions = parts.map((part) => grow(orientedRings(globe, part)));
  } else {
    regions = groups
      .flatMap(([path]) => stretchesOf(path, (a, b) => arcBetween(a, b) / LONGEST_STRETCH))
      .map((line) => {
        // Close to the far side of the ellipsoid, even a circle crosses itself.
        if (line.length === 1) return fillLoops([outliner.circle(line[0])], 0, edge, reach < 0.99 * halfRound);
        return fillLoops(outliner.around(line.concat(reversed(line).slice(1)), 0), 0, edge);
      });
  }
  for (let stage = 1; stage < stages; stage++) regions = [grow(uniteRegions(regions))];
  return regions;
}
