import { RAD, clamp } from '../../core/angles.js';
import { EQUATORIAL_RADIUS, geodeticOf, type Vec3 } from '../../core/ellipsoid.js';
import { along, angleBetween, cross, length, scale, subtract, turn, unit } from '../../core/vec3.js';
import { Camera } from '../camera.js';
import { aboveGround, clearance, furthestAbove } from '../ground.js';
import { RESET_MS, type Drag, type Navigation, type ScreenPoint } from '../navigation.js';
import { horizonAt, orient } from '../pose.js';
import { focalLength, groundAlong, rayThrough } from '../viewport.js';
import { groundFocus } from './focus.js';
import type { GlobeRig } from './globe-rig.js';
import { pin, placeBelow, slide } from './slide.js';

/** The user's range of heights above the ground: from a metre to well beyond the Moon. */
const LOWEST = 1;
const HIGHEST = 2e9;
/** Below this height the horizon is a line, and one can look up from it. */
const LOW_ALTITUDE = 100_000;
const HORIZON_BAND = 5 * RAD;
/** The share of the angle from straight down to the horizon within which a place can be pinned to the pointer. */
const PINNED_SHARE = 0.95;
/** Past this pitch the point in the centre is too far off to circle. */
const MAX_ORBIT_PITCH = 85;

/** The angle from straight down to the horizon. */
const horizonAngle = (height: number) => Math.asin(EQUATORIAL_RADIUS / (EQUATORIAL_RADIUS + Math.max(0, height)));

/** The angle from straight down to a ray. */
const nadirAngle = (camera: Camera, ray: Vec3) => Math.PI - angleBetween(ray, horizonAt(camera.position).z);

/** Free movement over the globe. */
export class GlobeNavigation implements Navigation {
  readonly #rig: GlobeRig;

  constructor(rig: GlobeRig) {
    this.#rig = rig;
  }

  pan(from: ScreenPoint, to: ScreenPoint): void {
    const rig = this.#rig;
    const { camera } = rig;
    const grabbed = this.#canPin(camera, from) && this.#canPin(camera, to) && this.#placeAt(from);
    this.#go((grabbed && pin(camera, rig, grabbed, to)) || this.#shifted(to.x - from.x, to.y - from.y));
  }

  grab(at: ScreenPoint): Drag | undefined {
    const rig = this.#rig;
    const ray = rayThrough(rig.camera, rig, at);
    const offHorizon = Math.abs(nadirAngle(rig.camera, ray) - horizonAngle(this.#height));
    if (this.#height > LOW_ALTITUDE || offHorizon > HORIZON_BAND) return undefined;
    const distance = rig.ground.intersect(rig.camera.pose.origin, ray) ?? undefined;
    return (from, to) => {
      this.#go(this.#shifted(to.x - from.x, 0, distance));
      this.elevate(Math.exp((4 * (to.y - from.y)) / rig.height));
    };
  }

  zoom(factor: number, at: ScreenPoint): void {
    const rig = this.#rig;
    const { camera, ground } = rig;
    const hit = (point?: ScreenPoint) => groundAlong(camera, rayThrough(camera, rig, point), ground);
    const toward = (point: Vec3) => {
      const offset = subtract(camera.pose.origin, point);
      const share = Math.min(1 / factor, Math.max(1, HIGHEST / length(offset)));
      const path = (t: number) => camera.moveTo(geodeticOf(along(point, offset, share ** t)));
      return this.#keepHorizon(furthestAbove(path, ground, this.#lowest));
    };
    const pointed = hit(at);
    if (pointed) {
      const moved = toward(pointed);
      // Backing away from a place near the limb would spin the globe to keep it under the pointer.
      const pinned = (factor > 1 || this.#canPin(moved, at)) && pin(moved, rig, geodeticOf(pointed), at);
      if (pinned) return this.#go(pinned);
      if (factor > 1) return this.#go(Camera.fromPose({ ...camera.pose, origin: moved.pose.origin }));
    }
    const centre = hit();
    if (centre) {
      const moved = toward(centre);
      this.#go(pin(moved, rig, geodeticOf(centre), rig.middle) ?? moved);
    } else this.#go(this.#keepHorizon(this.#elevated(1 / factor)));
  }

  rotate(degrees: number, at?: ScreenPoint): void {
    const { camera, middle } = this.#rig;
    const pivot = this.#canPin(camera, at ?? middle) && this.#placeAt(at ?? middle);
    const turned = camera.rotate(degrees);
    if (!pivot) this.#go(turned);
    // Swinging about a place off the centre would tip the horizon, so there it turns and then pins that place.
    else this.#go(at ? (pin(turned, this.#rig, pivot, at) ?? turned) : camera.rotateAround(pivot, degrees));
  }

  turn(degrees: number): void {
    this.#go(this.#rig.camera.rotate(degrees));
  }

  tilt(degrees: number): void {
    const { ground } = this.#rig;
    // Circling the centre gives way to turning on the spot near the horizon or the ground, so go in small steps.
    const steps = Math.ceil(Math.min(180, Math.abs(degrees)));
    const step = clamp(degrees, -180, 180) / steps;
    for (let i = 0; i < steps; i++) {
      const { camera } = this.#rig;
      const focus = groundFocus(camera, ground);
      const canCircle = focus && focus.pitch + Math.max(0, step) <= MAX_ORBIT_PITCH;
      const circled = canCircle && Camera.lookAt(focus.center, { ...focus, pitch: focus.pitch + step });
      if (circled && clearance(circled, ground) >= this.#lowest) this.#go(circled);
      else if (step < 0 || this.#height < LOW_ALTITUDE) this.#go(camera.rotate(0, step));
    }
  }

  elevate(factor: number): void {
    this.#go(this.#elevated(factor));
  }

  reset(what: 'heading' | 'pitch' | 'view'): void {
    const rig = this.#rig;
    if (what === 'view') {
      rig.flyTo(rig.home);
      return;
    }
    const focus = groundFocus(rig.camera, rig.ground);
    const level = { [what]: 0, roll: 0 };
    const circle = focus && focus.pitch <= MAX_ORBIT_PITCH;
    const end = circle ? Camera.lookAt(focus.center, { ...focus, ...level }) : rig.camera;
    void rig.flyTo(end.rotateTo(level), { duration: RESET_MS, liftOff: false });
  }

  get #height(): number {
    return clearance(this.#rig.camera, this.#rig.ground);
  }

  /** A camera that a script put lower than the user can go is not pushed up. */
  get #lowest(): number {
    return Math.min(LOWEST, this.#height);
  }

  #go(camera: Camera): void {
    this.#rig.navigate(aboveGround(camera, this.#rig.ground, this.#lowest));
  }

  #placeAt(at: ScreenPoint) {
    const rig = this.#rig;
    const point = groundAlong(rig.camera, rayThrough(rig.camera, rig, at), rig.ground);
    return point && geodeticOf(point);
  }

  /** Close to the horizon a pixel covers so much ground that a pinned place would fling the camera. */
  #canPin(camera: Camera, at: ScreenPoint): boolean {
    const limit = PINNED_SHARE * horizonAngle(clearance(camera, this.#rig.ground));
    return nadirAngle(camera, rayThrough(camera, this.#rig, at)) < limit;
  }

  #elevated(factor: number): Camera {
    const height = this.#height;
    return this.#rig.camera.elevate(clamp(height * factor, this.#lowest, Math.max(HIGHEST, height)) - height);
  }

  /** Panned at a steady rate: that of ground at `distance`, or else at the edge of what can be pinned. */
  #shifted(right: number, down: number, distance?: number): Camera {
    const { camera } = this.#rig;
    const radius = EQUATORIAL_RADIUS + this.#height;
    const edge = PINNED_SHARE * horizonAngle(this.#height);
    const toEdge = radius * Math.cos(edge) - Math.sqrt(EQUATORIAL_RADIUS ** 2 - (radius * Math.sin(edge)) ** 2);
    const level = orient(horizonAt(camera.position), { heading: camera.heading, pitch: 0, roll: camera.roll });
    const way = along(scale(level.x, -right), level.y, down);
    const radians = (length(way) * (distance ?? toEdge)) / focalLength(this.#rig) / EQUATORIAL_RADIUS;
    const up = turn(level.z, unit(cross(level.z, way)), Math.min(radians, 1));
    return slide(camera, camera.position, placeBelow(up, 0));
  }

  /** Gives a camera at a new height the pitch that keeps the Earth in view as it was. */
  #keepHorizon(moved: Camera): Camera {
    const { position, pitch } = this.#rig.camera;
    const [before, after] = [horizonAngle(position[2]), horizonAngle(moved.position[2])];
    const radians =
      pitch * RAD < before
        ? Math.asin((Math.sin(pitch * RAD) * Math.sin(after)) / Math.sin(before))
        : pitch * RAD + after - before;
    return moved.rotateTo({ pitch: radians / RAD });
  }
}
