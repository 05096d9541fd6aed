import { addToGroup } from '../../../core/add-to-group.js';
import { wrap180 } from '../../../core/angles.js';
import { type Path, vertex } from '../figure.js';
import { type Edge, cancelOpposites, ringOf } from '../planar/clipping/link-rings.js';
import type { Node } from '../planar/clipping/node-paths.js';

/** Degrees within which a vertex counts as lying on the edge of the map, or at another's latitude there. */
const SNAP = 1e-7;

const atPole = (place: Path[number]): boolean => Math.abs(place.y) > 90 - SNAP;

/**
 * The true outline of rings that are cut to fit a map: the two sides of each cut along the meridian `seam` cancel, as
 * do edges along a pole. The inside must be on the rings' left.
 */
export function closeSeams(rings: Path[], seam: number): Path[] {
  const onSeam = (place: Path[number]): boolean => atPole(place) || Math.abs(wrap180(place.x - seam)) < SNAP;
  const cut = rings.filter((ring) => ring.some(onSeam));
  if (!cut.length) return rings;
  const latitudes = cut
    .flat()
    .filter(onSeam)
    .map((place) => (atPole(place) ? 90 * Math.sign(place.y) : place.y))
    .sort((a, b) => a - b);
  const stations: Node[] = [];
  const stationAt = new Map<number, Node>();
  for (const y of latitudes) {
    if (!(y - (stations.at(-1)?.y ?? NaN) < SNAP))
      stations.push({ ...vertex(seam, y), id: stations.length, added: false });
    stationAt.set(y, stations.at(-1)!);
  }

  let ids = stations.length;
  const edges: Edge[] = [];
  for (const ring of cut) {
    const nodes = ring
      .slice(1)
      .map((place) =>
        onSeam(place)
          ? stationAt.get(atPole(place) ? 90 * Math.sign(place.y) : place.y)!
          : { ...place, id: ids++, added: false },
      );
    nodes.forEach((to, i) => {
      const from = nodes.at(i - 1)!;
      const [a, b] = [ring[i], ring[i + 1]];
      if (from.id >= stations.length || to.id >= stations.length) edges.push({ from, to });
      else if (atPole(a) && atPole(b) && from !== to && Math.abs(wrap180(a.x - seam)) >= SNAP) {
        // An edge from pole to pole follows the meridian of its own vertices.
        const middle = { ...vertex(a.x, 0), id: ids++, added: true };
        edges.push({ from, to: middle }, { from: middle, to });
      } else {
        const step = Math.sign(to.id - from.id);
        for (let id = from.id; id !== to.id; id += step) edges.push({ from: stations[id], to: stations[id + step] });
      }
    });
  }

  const leaving = new Map<Node, Edge[]>();
  const left = cancelOpposites(edges);
  for (const edge of left) addToGroup(leaving, edge.from, edge);
  const whole = new Set(rings);
  for (const ring of cut) whole.delete(ring);
  for (const { from } of left) {
    const loop: Edge[] = [];
    for (let edge = leaving.get(from)!.pop(); edge; edge = edge.to === from ? undefined : leaving.get(edge.to)!.pop()) {
      loop.push(edge);
    }
    if (loop.length) whole.add(ringOf(loop));
  }
  return [...whole];
}
