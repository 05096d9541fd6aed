import { type Node, edgeKey } from './node-paths.js';
import { turnAt } from './plane.js';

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
    if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
  }
  return [...waiting.values()].flat();
}

/** Joins edges into loops that visit no node twice, each bounding the face on its left. Dead ends are left out. */
export function linkRings(edges: readonly Edge[]): Edge[][] {
  const leaving = new Map<number, Edge[]>();
  for (const edge of edges) if (!leaving.get(edge.from.id)?.push(edge)) leaving.set(edge.from.id, [edge]);

  function follow({ from, to }: Edge): Edge | undefined {
    const choices = leaving.get(to.id) ?? [];
    if (choices.length < 2) return choices[0];
    const leftward = (edge: Edge): number => (edge.to.id === from.id ? -4 : turnAt(from, to, edge.to));
    return choices.reduce((best, edge) => (leftward(edge) > leftward(best) ? edge : best));
  }

  const used = new Set<Edge>();
  const loops: Edge[][] = [];
  for (const first of edges) {
    if (used.has(first)) continue;
    const walk: Edge[] = [];
    const leftAt = new Map<number, number>();
    let edge: Edge | undefined = first;
    while (edge) {
      used.add(edge);
      leftAt.set(edge.from.id, walk.push(edge) - 1);
      const earlier = leftAt.get(edge.to.id);
      if (earlier !== undefined) {
        const loop = walk.splice(earlier);
        for (const { from } of loop) leftAt.delete(from.id);
        if (loop.length > 2) loops.push(loop);
      }
      const next = follow(edge);
      if (!next || !used.has(next)) edge = next;
      // Where rounding has upset the order round a node, any free edge still closes the walk.
      else edge = walk.length ? leaving.get(edge.to.id)?.find((other) => !used.has(other)) : undefined;
    }
  }
  return loops;
}
