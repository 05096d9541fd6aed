import type { AnyGeometry, GeometryInput } from '../../shapes/index.js';
import type { Figure, Path } from '../figure.js';
import { groupRings } from '../planar/clipping/group-rings.js';
import { type Edge, edgesOf, linkRings, opposite, ringOf } from '../planar/clipping/link-rings.js';
import { type Node, edgeKey, linkKey, nodeFully, nodePaths } from '../planar/clipping/node-paths.js';
import { resultOf } from '../planar/overlay.js';
import { turnAt } from '../planar/plane.js';
import { edgeLocator, stretches } from '../planar/select-lines.js';
import { readFigure } from '../read-paths.js';
import { expectType, readShapes } from '../read-shapes.js';
import { writeFigure } from '../write-shapes.js';

/** Bits for the sides of the cutter that a piece lies on. */
const LEFT = 1;
const RIGHT = 2;

interface Piece {
  paths: Path[];
  sides: number;
}

function cutArea(rings: Path[], cutter: Path[]): Piece[] {
  const paths = nodeFully([...rings, ...cutter]);
  const outline = paths.slice(0, rings.length);
  const locate = edgeLocator(outline, true);
  const cuts = edgesOf(paths.slice(rings.length)).filter(({ from, to }) => locate(from, to) === 'inside');
  const forward = new Set(cuts.map(({ from, to }) => edgeKey(from, to)));
  const once = [...new Map(cuts.map((edge) => [linkKey(edge.from, edge.to), edge])).values()];
  const loops = linkRings([...edgesOf(outline), ...once, ...once.map(opposite)]);
  const sideOf = ({ from, to }: Edge): number =>
    (forward.has(edgeKey(from, to)) ? LEFT : 0) | (forward.has(edgeKey(to, from)) ? RIGHT : 0);
  // The cutter's own z and m are not the area's: new vertices get theirs from the outline.
  const onOutline = new Map(outline.flat().map((node) => [node.id, node]));
  const faces = loops.map((loop) => ringOf(loop).map((node) => onOutline.get(node.id) ?? { ...node, z: NaN, m: NaN }));
  const pieces = groupRings(faces, true).map((group) => ({
    paths: group.map((loop) => faces[loop]),
    sides: group.flatMap((loop) => loops[loop]).reduce((sides, edge) => sides | sideOf(edge), 0),
  }));
  return pieces.some((piece) => piece.sides) ? pieces : [];
}

/** The side to which a line leaves the cutter's node `i` on its way to `next`. */
function leavingSide(cutter: Node[], i: number, next: Node): number {
  const at = cutter[i];
  const closed = cutter[0].id === cutter.at(-1)!.id;
  const mirror = ({ x, y }: Node): { x: number; y: number } => ({ x: 2 * at.x - x, y: 2 * at.y - y });
  const before = cutter[i - 1] ?? (closed ? cutter.at(-2) : mirror(cutter[1]));
  const after = cutter[i + 1] ?? (closed ? cutter[1] : mirror(before));
  return turnAt(before, at, next) > turnAt(before, at, after) ? LEFT : RIGHT;
}

function cutLines(lines: Path[], cutter: Path[]): Piece[] {
  const { paths } = nodePaths([...lines, ...cutter], lines.length);
  const blades = paths.slice(lines.length).filter((path) => path.length > 1);
  const locate = edgeLocator(blades, false);
  const onCutter = new Map(blades.flatMap((blade) => blade.map((node, i) => [node.id, { blade, i }] as const)));
  const sideOf = (node: Node, next: Node): number => {
    const hit = onCutter.get(node.id);
    return !hit ? 0 : locate(node, next) === 'along' ? RIGHT : leavingSide(hit.blade, hit.i, next);
  };
  const pieces: Piece[] = [];
  let wasCut = false;
  for (const path of paths.slice(0, lines.length)) {
    for (let start = 0, end = 1; end < path.length; end++) {
      if (end < path.length - 1) {
        const along = (i: number): boolean => locate(path[i], path[i + 1]) === 'along';
        if (!onCutter.has(path[end].id) || (along(end - 1) && along(end))) continue;
        wasCut = true;
      }
      const sides = sideOf(path[start], path[start + 1]) | sideOf(path[end], path[end - 1]);
      pieces.push({ paths: stretches(path.slice(start, end + 1), () => true), sides });
      start = end;
    }
  }
  return wasCut ? pieces : [];
}

/**
 * Splits a line or an area where `cutter` meets it. The first result holds all that lies to the cutter's left, and the
 * second all to its right or along it; either may be empty. Each piece that is uncut, or on both sides, follows by
 * itself. The list is empty if nothing was cut.
 */
export function cut(geometry: GeometryInput, cutter: GeometryInput): AnyGeometry[] {
  const [shape, blade] = readShapes([geometry, cutter]);
  const { paths } = readFigure(expectType(blade, 'the cutter', 'polyline'));
  const figure: Figure = readFigure(shape);
  const pieces = figure.dimension ? (figure.dimension === 2 ? cutArea : cutLines)(figure.paths, paths) : [];
  if (!pieces.length) return [];
  const on = (side: number): Path[] => pieces.flatMap((piece) => (piece.sides === side ? piece.paths : []));
  const rest = pieces.filter(({ sides }) => sides !== LEFT && sides !== RIGHT).map((piece) => piece.paths);
  return [on(LEFT), on(RIGHT), ...rest].map((piece) => writeFigure(resultOf(figure.dimension, piece, [figure])));
}
