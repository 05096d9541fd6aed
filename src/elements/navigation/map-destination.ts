import { focusOf } from '../../camera/globe/focus.js';
import { FILL, distanceForScale } from '../../camera/globe/framing.js';
import { ELLIPSOID_GROUND } from '../../camera/ground.js';
import type { Viewport } from '../../camera/viewport.js';
import { frameOnPlane } from '../../camera/map/map-framing.js';
import type { MapDestination, MapRig } from '../../camera/map/map-rig.js';
import { parsePositive, readNumber } from '../../camera/read-fields.js';
import { Viewpoint } from '../../camera/viewpoint.js';
import type { Position } from '../../core/ellipsoid.js';
import type { Extent } from '../../core/positions.js';
import { SceneError, within } from '../../core/scene-error.js';
import type { Goal, GoToOptions } from './goal.js';

/** The scale at which a thing with no size is shown. */
const POINT_SCALE = 50_000;

/** The lens of a default globe of the same size, by which a scale and a camera stand for each other. */
export const lensOf = ({ width, height }: MapRig): Viewport => ({ width, height, fov: 45 });

/** Throws unless the map shows the place. */
export function checkShown({ plane }: MapRig, [lon, lat]: Readonly<Position>): void {
  if (!Number.isNaN(plane.place(lon, lat, 0, [0, 0, 0])[0])) return;
  throw new SceneError('out-of-range', `this projection does not show "${lon} ${lat}"`);
}

/** Where a map goes for a goal. A place keeps the present scale and rotation. */
export function mapDestination(rig: MapRig, goal: Goal, options: GoToOptions = {}): () => MapDestination {
  const given: MapDestination = {};
  if (options.scale != null) given.scale = within('scale', () => parsePositive(options.scale));
  if (options.heading != null) given.rotation = readNumber('heading', options.heading);
  const { scale, frame } = rig;

  const area = (extent: Readonly<Extent>, rotation: number): MapDestination => {
    const framed = frameOnPlane(rig.plane, rig, extent, given.rotation ?? rotation);
    if (!framed) throw new SceneError('out-of-range', `this projection does not show "${extent.join(' ')}"`);
    const placement = rig.placementOf(framed);
    return { ...placement, scale: placement.scale! / FILL || POINT_SCALE };
  };
  const viewed = ({ center, scale: own, extent, camera, rotation }: Viewpoint): MapDestination => {
    if (extent && !(center && own)) return { ...area(extent, rotation), ...(own && { scale: own }) };
    const focus = camera && focusOf(camera, ELLIPSOID_GROUND);
    const middle = center ?? focus!.center;
    checkShown(rig, middle);
    return {
      center: middle,
      scale: own ?? (focus ? focus.distance / distanceForScale(lensOf(rig), 1) : scale),
      rotation,
    };
  };

  if (typeof goal === 'function') {
    checkShown(rig, goal());
    return () => ({ center: goal(), scale, rotation: frame.rotation, ...given });
  }
  const placement = { ...(goal instanceof Viewpoint ? viewed(goal) : area(goal.extent, 0)), ...given };
  return () => placement;
}
