import { RAD, clamp, wrap360 } from '../../core/angles.js';
import type { Position } from '../../core/ellipsoid.js';
import { siderealAngle } from '../../core/frames.js';
import { Camera } from '../camera.js';
import { ELLIPSOID_GROUND, type Ground, aboveGround } from '../ground.js';
import type { Navigation } from '../navigation.js';
import { Rig, type TransitionOptions } from '../rig.js';
import { type FlightEnd, flightPath } from './flight-path.js';
import { type Focus, focusOf } from './focus.js';
import { wholeEarthDistance } from './framing.js';
import { GlobeNavigation } from './globe-navigation.js';

/** A focus whose gaps are filled as the view finds them: the terrain's height, and the distance for the whole Earth. */
export interface PartialFocus extends Partial<Omit<Focus, 'center'>> {
  center?: readonly [lon: number, lat: number, height?: number];
}

/** Where to go. A function is asked in every frame of a flight, so that it can lead to a thing that moves. */
export type Destination = Camera | PartialFocus | (() => PartialFocus);

export interface FlightOptions extends TransitionOptions {
  /** Whether to back away on a long hop, to show the way. Default true. */
  liftOff?: boolean;
}

/** Takes over a rig's camera. */
export interface CameraController {
  /** The camera at the view's time, or null to leave it as it is. */
  cameraAt(time: number): Camera | null;
  /** What the user's input does, or null for free movement. */
  readonly navigation: Navigation | null;
}

/** The whole camera state of one globe view. It draws nothing. */
export class GlobeRig extends Rig {
  /** Vertical, in degrees. */
  fov = 45;
  ground: Ground = ELLIPSOID_GROUND;
  /** The view's time between frames, so that a camera set in the inertial frame is the one for that moment. */
  clock?: () => number;
  /** The view that the Insert key goes back to. */
  home: Camera | PartialFocus = {};

  readonly #free = new GlobeNavigation(this);
  #frame: 'earth' | 'inertial' = 'earth';
  #controller: CameraController | null = null;
  /** Kept as it was asked for, so that the result does not depend on which terrain had loaded by then. */
  #wanted: Camera | PartialFocus = {};
  #camera = this.#resolve(this.#wanted).camera;
  #time?: number;
  #wasBare = false;

  /** Never underground. Setting it ends any flight, and is ignored under a controller. */
  get camera(): Camera {
    return this.#camera;
  }

  set camera(camera: Camera) {
    this.lookAt(camera);
  }

  /** The point looked at, with the distance and angles from there. */
  get focus(): Focus {
    return this.#wanted instanceof Camera ? focusOf(this.#camera, this.ground) : this.#fill(this.#wanted);
  }

  /** The camera or placement as it was asked for. */
  get wanted(): Camera | PartialFocus {
    return this.#wanted;
  }

  /** The focus, with the gaps that it was given with. */
  get placement(): PartialFocus {
    return this.#wanted instanceof Camera ? this.focus : this.#wanted;
  }

  /** In the inertial frame the camera stands still among the stars, and the Earth turns beneath it. */
  get frame(): 'earth' | 'inertial' {
    return this.#frame;
  }

  set frame(frame: 'earth' | 'inertial') {
    if (frame !== this.#frame) this.#syncTime();
    this.#frame = frame;
    this.onWake?.();
  }

  /** Clearing it leaves the camera where it is. */
  get controller(): CameraController | null {
    return this.#controller;
  }

  set controller(controller: CameraController | null) {
    if (controller === this.#controller) return;
    this.interrupt(true);
    this.#controller = controller;
    this.onWake?.();
  }

  get navigation(): Navigation {
    return this.#controller?.navigation ?? this.#free;
  }

  override resize(width: number, height: number): void {
    super.resize(width, height);
    this.#show(this.#wanted);
  }

  /** Jumps there. Ignored under a controller. */
  lookAt(wanted: Camera | PartialFocus): void {
    if (this.#controller) return;
    this.interrupt(true);
    this.#syncTime();
    this.#show(wanted);
    this.onWake?.();
  }

  /** Moves the camera as part of a gesture. */
  navigate(camera: Camera): void {
    this.#show(camera);
    this.navigated();
  }

  /** Resolves to false if interrupted, or if ignored under a controller. */
  flyTo(destination: Destination, options: FlightOptions = {}): Promise<boolean> {
    if (this.#controller || options.signal?.aborted) return Promise.resolve(false);
    const from = { camera: this.#camera, distance: this.focus.distance };
    const wanted = () => (typeof destination === 'function' ? destination() : destination);
    const path = () => flightPath(from, this.#resolve(wanted()), this.ground, options.liftOff ?? true);
    const duration = options.duration ?? path().duration;
    const apply = (fraction: number) => {
      this.#syncTime();
      this.#show(fraction < 1 ? path().at(fraction) : wanted());
    };
    this.interrupt(true);
    return this.transition('flight', apply, { ...options, duration });
  }

  protected update(time: number): void {
    const before = this.#time ?? time;
    this.#time = time;
    const controlled = this.#controller?.cameraAt(time);
    if (controlled) return this.#show(controlled);
    if (this.#frame === 'earth' || time === before) {
      // Only terrain can move a camera that was left alone.
      if (!this.#wasBare || !this.ground.bare) this.#show(this.#wanted);
      return;
    }
    const turned = (siderealAngle(time) - siderealAngle(before)) / RAD;
    const [lon, lat, height] = this.#camera.position;
    this.#show(this.#camera.moveTo([lon - turned, lat, height]));
  }

  #syncTime(): void {
    // Until the first frame, the clock's attributes may still be arriving.
    if (this.#time !== undefined) this.#time = this.clock?.() ?? this.#time;
  }

  #fill({ center: given, distance = wholeEarthDistance(this), heading = 0, pitch = 0, roll = 0 }: PartialFocus): Focus {
    const [lon, lat, height] = given ?? [0, 20, undefined];
    const center: Position = [lon, lat, height ?? this.ground.heightAt(lon, lat, distance)];
    const angles = { heading: wrap360(heading), pitch: clamp(pitch, 0, 180), roll: wrap360(roll) };
    return { center, distance, ...angles };
  }

  #resolve(wanted: Camera | PartialFocus): FlightEnd {
    if (wanted instanceof Camera) return { camera: wanted };
    const focus = this.#fill(wanted);
    return { camera: Camera.lookAt(focus.center, focus), distance: focus.distance };
  }

  #show(wanted: Camera | PartialFocus): void {
    const camera = aboveGround(this.#resolve(wanted).camera, this.ground);
    this.#wanted = wanted;
    this.#wasBare = !!this.ground.bare;
    const old = this.#camera;
    const same = camera.heading === old.heading && camera.pitch === old.pitch && camera.roll === old.roll;
    if (same && camera.position.every((value, i) => value === old.position[i])) return;
    this.#camera = camera;
    this.changed();
  }
}
