import { addToGroup } from '../../../../core/add-to-group.js';
import { SceneError } from '../../../../core/scene-error.js';
import { checkVertexCount } from '../../checks.js';
import { type Path, type Vertex, type XY, between, samePlace } from '../../figure.js';
import { cross, distance, distanceToSegment, meetLines, shareAlong, toleranceOf } from '../plane.js';
import { SegmentIndex } from '../segment-index.js';

const MAX_PASSES = 12;

/** A vertex of a noded path. Those at one place have the same `id`, x and y, but each its own z and m. */
export interface Node extends Vertex {
  id: number;
  /** Whether it was put in where something met the segment. */
  added: boolean;
}

export interface Noding {
  paths: Node[][];
  /** Whether two segments cross in their interiors. */
  crosses: boolean;
  /** Whether anything meets, other than a segment and the next of its path. */
  meets: boolean;
  /** Whether any vertex was added or moved. */
  changed: boolean;
}

/** Nodes again and again until nothing changes: a new vertex is rounded, which may bring others into touch. */
export function nodeFully(paths: readonly Path[]): Node[][] {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const noding = nodePaths(paths);
    if (!noding.changed) return noding.paths;
    paths = noding.paths;
  }
  throw new SceneError('invalid-geometry', 'too many edges meet within rounding of one another');
}

/** A number for the edge from one node to another. */
export function edgeKey(from: Node, to: Node): number {
  return from.id * 2 ** 26 + to.id;
}

/** A number for the edge between two nodes, whichever way it runs. */
export function linkKey(a: Node, b: Node): number {
  return a.id < b.id ? edgeKey(a, b) : edgeKey(b, a);
}

/**
 * Gives paths a common vertex wherever they meet, keeping their order, direction, z and m, which jsts's noders lose.
 * With `divide`, only meetings between the paths before that index and those from it on are looked for.
 */
export function nodePaths(paths: readonly Path[], divide?: number): Noding {
  const tolerance = toleranceOf(paths);
  const index = new SegmentIndex(paths);
  const { starts, ends } = index;
  const places: XY[] = [];
  /** A union-find forest over `places`. */
  const parents: number[] = [];
  const startIds: number[] = [];
  const endIds: number[] = [];
  const splits = new Map<number, number[]>();
  const overlaps: [number, number][] = [];
  const addPlace = (place: XY): number => parents.push(places.push(place) - 1) - 1;
  let boundary = 0;
  let crosses = false;
  let meets = false;
  let changed = false;

  paths.forEach((path, number) => {
    const first = addPlace(path[0]);
    let id = first;
    for (let i = path.length > 1 ? 1 : 0; i < path.length; i++) {
      startIds.push(id);
      id = i === path.length - 1 && samePlace(path[i], path[0]) ? first : addPlace(path[i]);
      endIds.push(id);
    }
    if (divide !== undefined && number < divide) boundary = startIds.length;
  });

  function root(id: number): number {
    while (parents[id] !== id) id = parents[id] = parents[parents[id]];
    return id;
  }

  // The lower id wins, so that given vertices stay where they are.
  function merge(first: number, second: number): void {
    const a = root(first);
    const b = root(second);
    changed ||= !samePlace(places[a], places[b]);
    parents[Math.max(a, b)] = Math.min(a, b);
  }

  function split(segment: number, id: number): void {
    addToGroup(splits, segment, id);
  }

  function touch(id: number, segment: number): boolean {
    if (id === startIds[segment] || id === endIds[segment]) return true;
    const place = places[id];
    if (distanceToSegment(place, starts[segment], ends[segment]) > tolerance) return false;
    if (distance(place, starts[segment]) <= tolerance) merge(id, startIds[segment]);
    else if (distance(place, ends[segment]) <= tolerance) merge(id, endIds[segment]);
    else split(segment, id);
    return (meets = true);
  }

  function meet(i: number, j: number): void {
    // Most pairs are a segment and the next, which can meet elsewhere only if the path turns back or stands still.
    if (endIds[i] === startIds[j]) {
      const ahead = shareAlong(ends[j], starts[i], ends[i]) > 1;
      if (ahead && Math.min(distance(starts[i], ends[i]), distance(starts[j], ends[j])) > tolerance) return;
    }
    const [a, b, c, d] = [starts[i], ends[i], starts[j], ends[j]];
    const sideOfC = cross(a, b, c);
    const sideOfD = cross(a, b, d);
    // Most of the rest run side by side.
    const clearance = 2 * tolerance * distance(a, b);
    if (Math.min(sideOfC, sideOfD) > clearance || Math.max(sideOfC, sideOfD) < -clearance) return;
    const touches = +touch(startIds[i], j) + +touch(endIds[i], j) + +touch(startIds[j], i) + +touch(endIds[j], i);
    if (touches > 1 && divide !== undefined) overlaps.push([i, j]);
    if (touches) return;
    if (sideOfC > 0 === sideOfD > 0 || cross(c, d, a) > 0 === cross(c, d, b) > 0) return;
    const place = meetLines(a, b, c, d);
    // Rounding can make segments that lie apart on one line seem to cross.
    if (!(distanceToSegment(place, a, b) + distanceToSegment(place, c, d) <= tolerance)) return;
    const id = addPlace(place);
    checkVertexCount(id);
    split(i, id);
    split(j, id);
    crosses = meets = true;
  }

  index.forPairs(tolerance, meet, divide === undefined ? undefined : boundary);

  // Segments that run along one another must be split alike, though what split one was not compared with the other.
  for (const [from, to] of [...overlaps, ...overlaps.map(([i, j]) => [j, i]), ...overlaps]) {
    const known = new Set(splits.get(to));
    for (const id of splits.get(from) ?? []) if (!known.has(id)) touch(id, to);
  }

  for (const [segment, ids] of splits) {
    const share = (id: number): number => shareAlong(places[id], starts[segment], ends[segment]);
    ids.sort((a, b) => share(a) - share(b));
    for (let i = 1; i < ids.length; i++) {
      if (distance(places[ids[i - 1]], places[ids[i]]) <= tolerance) merge(ids[i - 1], ids[i]);
    }
  }

  function add(nodes: Node[], place: number, { z, m }: Vertex, added: boolean): void {
    const id = root(place);
    if (!nodes.length || nodes[nodes.length - 1].id !== id)
      nodes.push({ x: places[id].x, y: places[id].y, z, m, id, added });
  }

  let segment = 0;
  const noded = paths.map((path) => {
    const nodes: Node[] = [];
    add(nodes, startIds[segment], path[0], false);
    for (const end = segment + Math.max(1, path.length - 1); segment < end; segment++) {
      const a = starts[segment];
      const b = ends[segment];
      const ids = splits.get(segment);
      if (ids) for (const id of ids) add(nodes, id, between(a, b, shareAlong(places[id], a, b)), true);
      add(nodes, endIds[segment], b, false);
    }
    return nodes;
  });
  return { paths: noded, crosses, meets, changed: changed || splits.size > 0 };
}
