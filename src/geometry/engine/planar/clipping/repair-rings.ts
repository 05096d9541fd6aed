import { type Path, reversed, withoutRepeats } from '../../figure.js';
import { signedArea } from '../plane.js';
import { clipRings, fillRing, uniteRegions } from './clip-rings.js';
import { inspectRings } from './inspect-rings.js';

/** The rings of `[outer, ...holes][]`, turned so that the inside is on their left. */
export function orientRings(groups: Path[][]): Path[] {
  return groups.flatMap((group) => group.map((ring, i) => (signedArea(ring) > 0 === !i ? ring : reversed(ring))));
}

/** A ring keeps all that it winds round. Holes are taken out, and any part of one outside its ring becomes area. */
export function rebuildRings(groups: Path[][]): Path[] {
  return uniteRegions(
    groups.map(([outer, ...holes]) =>
      holes.length ? clipRings('Xor', fillRing(outer), holes.flatMap(fillRing)) : fillRing(outer),
    ),
  );
}

/** Valid rings, with the inside on their left, for `[outer, ...holes][]` that may cross, overlap or wind any way. */
export function repairRings(groups: Path[][]): Path[] {
  const rings = orientRings(groups).map(withoutRepeats);
  const state = inspectRings(rings);
  return state === 'clean' ? rings : state === 'touching' ? clipRings('Union', rings) : rebuildRings(groups);
}
