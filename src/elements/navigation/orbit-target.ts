import type { OrbitTarget } from '../../camera/orbit/orbit-controller.js';
import { horizonAt } from '../../camera/pose.js';
import { RAD } from '../../core/angles.js';
import { ecefOf, geodeticOf } from '../../core/ellipsoid.js';
import { EARTH_ROTATION_RATE } from '../../core/frames.js';
import { dot } from '../../core/vec3.js';
import { Graphic } from '../../graphics/graphic.js';
import type { GlobeElement } from '../base/globe-element.js';
import { poseOf, resolveReference, type Subject } from '../base/references.js';

/** The graphic or satellite that a reference means now, or the first satellite with a number or name. */
export function findSubject(from: GlobeElement, name: string): Subject | undefined {
  if (name.startsWith('#')) {
    const found = resolveReference(from, name);
    return found instanceof Element ? undefined : found;
  }
  for (const layer of from.viewElement?.members ?? []) {
    const found = layer.lookup?.(name);
    if (found && !(found instanceof Graphic)) return found;
  }
  return undefined;
}

/** Where a graphic or satellite is, and which way it faces. Null while it has no position. */
export function orbitTargetOf(subject: Subject, time: number): OrbitTarget | null {
  if (subject instanceof Graphic) {
    const pose = poseOf(subject, time);
    return pose && { ...pose, origin: ecefOf(pose.position) };
  }
  const state = subject.stateAt(time);
  if (!state) return null;
  // It faces along its orbit. Its motion over the ground can stop and reverse, which would flip the camera.
  const { position: origin, velocity } = state;
  const forward = [
    velocity[0] - EARTH_ROTATION_RATE * origin[1],
    velocity[1] + EARTH_ROTATION_RATE * origin[0],
    velocity[2],
  ];
  const { x: east, y: north } = horizonAt(geodeticOf(origin));
  return { origin, heading: Math.atan2(dot(forward, east), dot(forward, north)) / RAD };
}
