import { distanceForScale, frameExtent } from '../../camera/globe/framing.js';
import type { Destination, GlobeRig, PartialFocus } from '../../camera/globe/globe-rig.js';
import { parseDistance, readNumber } from '../../camera/read-fields.js';
import { Viewpoint } from '../../camera/viewpoint.js';
import type { Position } from '../../core/ellipsoid.js';
import type { Extent } from '../../core/positions.js';
import { within } from '../../core/scene-error.js';
import type { Goal, GoToOptions } from './goal.js';

/** A height of zero is the usual way to have none, so such a centre stands on the terrain. */
export function centerAt([lon, lat, height]: Readonly<Position>): PartialFocus['center'] {
  return height ? [lon, lat, height] : [lon, lat];
}

/** Where a globe's camera goes for a goal. A place keeps the present distance and angles; an area is seen from above. */
export function globeDestination(rig: GlobeRig, goal: Goal, options: GoToOptions = {}): Destination {
  const given: PartialFocus = {};
  if (options.distance != null) given.distance = within('distance', () => parseDistance(options.distance));
  for (const name of ['heading', 'pitch'] as const)
    if (options[name] != null) given[name] = readNumber(name, options[name]);

  const area = (extent: Readonly<Extent>, heights: [number, number], heading = 0): PartialFocus => {
    const focus = frameExtent(rig, extent, heights, { heading, ...given });
    return { ...focus, center: centerAt(focus.center), ...given };
  };
  const { distance, heading, pitch } = rig.focus;
  if (typeof goal === 'function') return () => ({ center: centerAt(goal()), distance, heading, pitch, ...given });
  if (!(goal instanceof Viewpoint)) return area(goal.extent, [goal.minHeight, goal.maxHeight]);

  const { camera, center, scale, extent, rotation } = goal;
  if (camera) return camera;
  const framed =
    extent && !(center && scale) ? area(extent, [0, 0], rotation) : { center: centerAt(center!), distance };
  return { ...framed, ...(scale && { distance: distanceForScale(rig, scale) }), heading: rotation, ...given };
}
