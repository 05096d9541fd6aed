import { RAD } from '../../core/angles.js';
import { geodeticOf, type Vec3 } from '../../core/ellipsoid.js';
import { along, angleBetween, cross, length, unit } from '../../core/vec3.js';
import { Camera } from '../camera.js';
import type { CameraController, GlobeRig } from '../globe/globe-rig.js';
import { MIN_CLEARANCE, furthestAbove } from '../ground.js';
import type { Navigation } from '../navigation.js';
import { type Angles, type Pose, direction, horizonAt, orient, turnPose } from '../pose.js';
import { focalLength } from '../viewport.js';
import { OrbitNavigation } from './orbit-navigation.js';
import type { OrbitState } from './orbit-state.js';

/** Where a target is, in Earth-fixed metres, and how it is turned. As for a symbol, pitch 0 is level. */
export interface OrbitTarget extends Partial<Angles> {
  origin: Vec3;
}

/** The axes of a symbol: x right, y forward, z up. */
function symbolFrame(horizon: Pose, { heading = 0, pitch = 0, roll = 0 }: Partial<Angles>): Pose {
  const pose = orient(horizon, { heading, pitch, roll: 0 });
  return turnPose(pose, pose.y, roll * RAD);
}

/** Keeps a globe's camera at its offsets from a target. */
export class OrbitController implements CameraController {
  readonly #rig: GlobeRig;
  readonly #state: OrbitState;
  readonly #targetAt: (time: number) => OrbitTarget | null;
  readonly #navigation: Navigation;
  #found = false;

  constructor(rig: GlobeRig, state: OrbitState, targetAt: (time: number) => OrbitTarget | null) {
    this.#rig = rig;
    this.#state = state;
    this.#targetAt = targetAt;
    this.#navigation = new OrbitNavigation(rig, state);
  }

  /** While there is nothing to follow, the user is not left with a frozen view. */
  get navigation(): Navigation | null {
    return this.#found ? this.#navigation : null;
  }

  cameraAt(time: number): Camera | null {
    const target = this.#targetAt(time);
    this.#found = !!target;
    if (!target) return null;
    const state = this.#state;
    const rig = this.#rig;
    const horizon = horizonAt(geodeticOf(target.origin));
    const origin = along(target.origin, direction(symbolFrame(horizon, target), state.targetOffset), 1);
    const followed = Object.fromEntries(state.follow.map((angle) => [angle, target[angle]]));
    const frame = { ...symbolFrame(horizon, followed), origin };
    const { distance, heading, pitch } = state.offsets;
    // Turning the camera puts the target on the chosen row exactly, and keeps the projection symmetric.
    const lift = Math.atan(((0.5 - state.verticalScreenFactor) * rig.height) / focalLength(rig));
    const pose = orient(frame, { heading, pitch, roll: 0 }, distance);
    // Where the ground is in the way, it swings up toward the target's zenith and still looks at it.
    const { axis, radians } = swingToZenith(pose, horizon);
    return furthestAbove(
      (share) => {
        const swung = turnPose(pose, axis, radians * (1 - share), origin);
        return Camera.fromPose(turnPose(swung, swung.x, lift));
      },
      rig.ground,
      MIN_CLEARANCE,
    );
  }
}

function swingToZenith(camera: Pose, horizon: Pose): { axis: ArrayLike<number>; radians: number } {
  const normal = cross(camera.z, horizon.z);
  return { axis: length(normal) > 1e-9 ? unit(normal) : camera.x, radians: angleBetween(camera.z, horizon.z) };
}
