import { wrap180 } from '../../../core/angles.js';
import { type Path, type Vertex, between } from '../figure.js';
import { clipRings } from '../planar/clipping/clip-rings.js';
import { signedArea } from '../planar/plane.js';
import type { Globe } from './globe.js';
import { edgeMeridian } from './world-edge.js';

/** The east edge of the map of longitude and latitude on which results for this globe are put together. */
export function mapEdge(globe: Globe): number {
  const area = globe.definition?.area;
  const centre = area ? area[0] + ((area[2] - area[0] + 360) % 360 || 360) / 2 : 0;
  return edgeMeridian(globe) ?? wrap180(centre - 180) + 360;
}

/** A place on that map in the globe's coordinates. It keeps to its own side of the edge. */
export function drawPlace(globe: Globe, place: Vertex): Vertex {
  if (!globe.definition?.projection) return place;
  const edge = edgeMeridian(globe);
  const x = wrap180(
    edge === null || edge === 180 ? place.x : Math.min(edge - 2e-8, Math.max(edge - 360 + 2e-8, place.x)),
  );
  // Mercator has no poles: stop just short.
  const y = Math.max(-89.999, Math.min(89.999, place.y));
  return globe.tryFromLonLat({ ...place, x }) ?? globe.fromLonLat({ ...place, x, y });
}

/** Rings on that map in the globe's coordinates, with the inside still on their left. */
export function drawRings(globe: Globe, rings: Path[]): Path[] {
  if (!globe.definition?.projection) return rings;
  const edge = mapEdge(globe);
  const drawn = rings.map((ring) =>
    ring.flatMap((b, i) => {
      const a = ring[i && i - 1];
      // The sides of the map may be curved in the projection.
      const steps = a.x === b.x && (a.x === edge || a.x === edge - 360) ? Math.ceil(Math.abs(b.y - a.y)) || 1 : 1;
      return Array.from({ length: steps }, (_, step) => drawPlace(globe, between(a, b, (step + 1) / steps)));
    }),
  );
  if (drawn.reduce((sum, ring) => sum + signedArea(ring), 0) < 0) for (const ring of drawn) ring.reverse();
  // Where the projection does not tear, this joins the two sides of the cut again.
  return clipRings('Union', drawn);
}
