import { ClipType, Clipper64, FillRule, type Paths64, type Point64 } from 'clipper2-ts';
import { SceneError } from '../../../core/scene-error.js';
import { type Path, type Vertex, between, vertex } from '../figure.js';
import { cancelOpposites, edgesOf, linkRings, ringOf } from './link-rings.js';
import { nodePaths } from './node-paths.js';
import { boxOf, gridStep, meetLines, shareAlong } from './plane.js';

export type RingOperation = 'Union' | 'Intersection' | 'Difference' | 'Xor';

/** More regions than this are united in halves, so that edges deep inside the union go before they are crossed. */
const REGIONS_A_PASS = 12;

/** Runs Clipper on a grid. Its z carries an index, by which each vertex gets back its exact place, z and m. */
function runClipper(operation: RingOperation, subject: Path[], clip: Path[], rule: FillRule): Path[] {
  const step = gridStep([...subject, ...clip]);
  const exact: Vertex[] = [vertex(NaN, NaN)];
  const toGrid = (rings: Path[]): Paths64 =>
    rings.map((ring) =>
      ring.map((v) => ({ x: Math.round(v.x / step), y: Math.round(v.y / step), z: exact.push(v) - 1 })),
    );
  const clipper = new Clipper64();
  clipper.preserveCollinear = true;
  clipper.addSubject(toGrid(subject));
  clipper.addClip(toGrid(clip));
  const lookUp = (point: Point64): Vertex => exact[point.z ?? 0];
  clipper.zCallback = (bottom1, top1, bottom2, top2, point) => {
    if (point.z) return;
    const [a, b] = [lookUp(bottom1), lookUp(top1)];
    const place = meetLines(a, b, lookUp(bottom2), lookUp(top2));
    point.z = exact.push(between(a, b, shareAlong(place, a, b), place)) - 1;
  };
  const solution: Paths64 = [];
  if (!clipper.execute(ClipType[operation], rule, solution)) {
    throw new SceneError('invalid-geometry', 'the rings could not be combined');
  }
  return solution.map((path) => {
    const ring = path.map((point) => {
      const [known, x, y] = [lookUp(point), point.x * step, point.y * step];
      return Math.abs(known.x - x) <= 2 * step && Math.abs(known.y - y) <= 2 * step ? known : vertex(x, y);
    });
    ring.push(ring[0]);
    return ring;
  });
}

/** Clipper may leave rings that share an edge or touch themselves, and slivers one grid step wide. */
function tidy(rings: Path[]): Path[] {
  for (let pass = 0; pass < 4; pass++) {
    const { paths, meets } = nodePaths(rings);
    if (!meets) break;
    const before = rings.reduce((sum, ring) => sum + ring.length, 0);
    rings = linkRings(cancelOpposites(edgesOf(paths))).map(ringOf);
    const moved = paths.some((path) => path.some((node) => node.added));
    if (!moved && before === rings.reduce((sum, ring) => sum + ring.length, 0)) break;
  }
  return rings;
}

/** Combines two regions, each being where its rings wind counter-clockwise more often than clockwise. */
export function clipRings(operation: RingOperation, subject: Path[], clip: Path[] = []): Path[] {
  return tidy(runClipper(operation, subject, clip, FillRule.Positive));
}

/** All that a ring winds round, in either direction. */
export function fillRing(ring: Path): Path[] {
  return tidy(runClipper('Union', [ring], [], FillRule.NonZero));
}

/** The union of regions whose rings have the inside on their left. */
export function uniteRegions(regions: Path[][]): Path[] {
  const filled = regions.filter((rings) => rings.length);
  if (filled.length < 2) return filled[0] ?? [];

  function unite(items: { rings: Path[]; x: number; y: number }[]): Path[] {
    if (items.length <= REGIONS_A_PASS) {
      const rings = items.flatMap((item) => item.rings);
      return runClipper('Union', rings, [], FillRule.Positive);
    }
    const [xmin, ymin, xmax, ymax] = boxOf([items]);
    const axis = xmax - xmin > ymax - ymin ? 'x' : 'y';
    items.sort((a, b) => a[axis] - b[axis]);
    const half = items.length >> 1;
    return runClipper('Union', unite(items.slice(0, half)).concat(unite(items.slice(half))), [], FillRule.Positive);
  }

  return tidy(unite(filled.map((rings) => ({ rings, x: rings[0][0].x, y: rings[0][0].y }))));
}
