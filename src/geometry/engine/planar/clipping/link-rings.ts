import { addToGroup } from '../../../../core/add-to-group.js';
import { SceneError } from '../../../../core/scene-error.js';
import { turnAt } from '../plane.js';
import { type Node, edgeKey } from './node-paths.js';

export interface Edge {
  from: Node;
  to: Node;
}

export function edgesOf(paths: readonly Node[][]): Edge[] {
  const edges: Edge[] = [];
  for (const path of paths) for (let i = 1; i < path.length; i++) edges.push({ from: path[i - 1], to: path[i] });
  return edges;
}

export function opposite({ from, to }: Edge): Edge {
  return { from: to, to: from };
}

export function ringOf(loop: readonly Edge[]): Node[] {
  return [...loop.map((edge) => edge.from), loop[0].from];
}

/** The edges that remain when each is cancelled by one that runs the other way. */
export function cancelOpposites(edges: readonly Edge[]): Edge[] {
  const waiting = new Map<number, Edge[]>();
  for (const edge of edges) {
    if (waiting.get(edgeKey(edge.to, edge.from))?.pop()) continue;
    const key = edgeKey(edge.from, edge.to);
    addToGroup(waiting, key, edge);
  }
  return [...waiting.values()].flat();
}

/** Joins edges into loops that visit no node twice, each bounding the face on its left. Dead ends are left out. */
export function linkRings(edges: readonly Edge[]): Edge[][] {
  const nodeCount = edges.reduce((most, { from, to }) => Math.max(most, from.id, to.id), 0) + 1;
  // The edges that leave a node are a linked list.
  const firstOut = new Int32Array(nodeCount).fill(-1);
  const nextOut = new Int32Array(edges.length);
  edges.forEach(({ from }, i) => {
    nextOut[i] = firstOut[from.id];
    firstOut[from.id] = i;
  });

  /** The edge that turns furthest to the left. */
  function follow({ from, to }: Edge): number {
    let best = firstOut[to.id];
    if (best < 0 || nextOut[best] < 0) return best;
    for (let i = best, most = -Infinity; i >= 0; i = nextOut[i]) {
      const turn = edges[i].to.id === from.id ? -4 : turnAt(from, to, edges[i].to);
      if (turn > most) [best, most] = [i, turn];
    }
    return best;
  }

  const used = new Uint8Array(edges.length);
  /** How long the walk was once it had left each node, or 0. */
  const leftAt = new Int32Array(nodeCount);
  const loops: Edge[][] = [];
  for (let first = 0; first < edges.length; first++) {
    if (used[first]) continue;
    const walk: Edge[] = [];
    for (let i = first; i >= 0 && !used[i]; i = follow(edges[i])) {
      const edge = edges[i];
      used[i] = 1;
      leftAt[edge.from.id] = walk.push(edge);
      if (!leftAt[edge.to.id]) continue;
      const loop = walk.splice(leftAt[edge.to.id] - 1);
      for (const { from } of loop) leftAt[from.id] = 0;
      if (loop.length > 2) loops.push(loop);
    }
    if (walk.length)
      throw new SceneError('invalid-geometry', `the rings are too entangled near ${walk[0].from.x} ${walk[0].from.y}`);
  }
  return loops;
}
