import { SceneError } from '../../../core/scene-error.js';
import type { GeometryInput, Polygon, Polyline } from '../../shapes/index.js';
import { type Path, reversed } from '../figure.js';
import { carryValues } from '../planar/carry-values.js';
import { clipRings, uniteRegions } from '../planar/clipping/clip-rings.js';
import { groupRings } from '../planar/clipping/group-rings.js';
import { type Node, nodePaths } from '../planar/clipping/node-paths.js';
import { repairRings } from '../planar/clipping/repair-rings.js';
import { signedArea } from '../planar/plane.js';
import { readFigure } from '../read-paths.js';
import { expectType, readShapes } from '../read-shapes.js';
import { writePolygon, writePolyline } from '../write-shapes.js';

/** A place where the reshaper meets the geometry: node `index` of its path `part`, and node `along` of the reshaper. */
interface Contact {
  part: number;
  index: number;
  along: number;
}

const given = (nodes: Node[]): Path => nodes.filter((node) => !node.added);

/** The reshaper's way from one contact to another, both included as the geometry has them. */
function bridge(paths: Node[][], reshaper: Node[], from: Contact, to: Contact): Path {
  const inner = given(reshaper.slice(Math.min(from.along, to.along) + 1, Math.max(from.along, to.along)));
  return [paths[from.part][from.index], ...(from.along < to.along ? inner : reversed(inner)), paths[to.part][to.index]];
}

function inOrder(a: Contact, b: Contact): [Contact, Contact] {
  return (a.part - b.part || a.index - b.index) < 0 ? [a, b] : [b, a];
}

function splice(paths: Node[][], reshaper: Node[], from: Contact, to: Contact): Path {
  const [head, tail] = [paths[from.part].slice(0, from.index), paths[to.part].slice(to.index + 1)];
  return [...given(head), ...bridge(paths, reshaper, from, to), ...given(tail)];
}

/** The larger of the two rings that the reshaper closes with one side of a ring. */
function reshapeRing(paths: Node[][], reshaper: Node[], from: Contact, to: Contact): Path {
  const outer = splice(paths, reshaper, from, to);
  const back = bridge(paths, reshaper, to, from);
  const inner = [...back, ...given(paths[from.part].slice(from.index + 1, to.index)), back[0]];
  return Math.abs(signedArea(outer)) >= Math.abs(signedArea(inner)) ? outer : inner;
}

/**
 * Replaces the stretch of a line or ring between the first and the last place where `reshaper` meets it. Of a ring's
 * two sides, the one that leaves the larger area stays. Null if they do not meet twice.
 */
export function reshape(geometry: GeometryInput, reshaper: GeometryInput): Polyline | Polygon | null {
  const [shape, tool] = readShapes([geometry, reshaper]);
  const figure = readFigure(expectType(shape, 'the geometry to reshape', 'polyline', 'polygon'));
  const stroke = readFigure(expectType(tool, 'the reshaper', 'polyline')).paths;
  if (stroke.length > 1) throw new SceneError('invalid-geometry', `the reshaper has ${stroke.length} paths, not one`);
  if (!stroke.length) return null;

  const { paths } = nodePaths([...figure.paths, ...stroke], figure.paths.length);
  const line = paths.pop()!;
  const places = new Map(paths.flatMap((path, part) => path.map((node, index) => [node.id, { part, index }] as const)));
  const contacts = line.flatMap((node, along): Contact[] => {
    const place = places.get(node.id);
    return place ? [{ ...place, along }] : [];
  });
  const partnerOf = (first: Contact): Contact | undefined =>
    contacts.findLast(({ part, index }) => (part === first.part ? index !== first.index : figure.dimension === 1));
  const first = contacts.find(partnerOf);
  if (!first) return null;
  const [from, to] = inOrder(first, partnerOf(first)!);

  const result = [...figure.paths];
  if (figure.dimension === 1) {
    result.splice(from.part, to.part - from.part + 1, splice(paths, line, from, to));
    return writePolyline(carryValues(result, [figure]), figure);
  }
  result[from.part] = reshapeRing(paths, line, from, to);
  // A hole that the new outline leaves outside goes with the part that was cut off.
  const groups = groupRings(figure.paths).map((group) => group.map((ring) => result[ring]));
  const regions = groups.map(([outer, ...holes]) =>
    clipRings('Difference', repairRings([[outer]]), repairRings(holes.map((hole) => [hole]))),
  );
  return writePolygon(carryValues(uniteRegions(regions), [figure]), figure);
}
