import { clamp, wrap180, wrap360 } from '../../core/angles.js';
import type { Position } from '../../core/ellipsoid.js';
import type { FlightOptions } from '../globe/globe-rig.js';
import type { OrbitState } from '../orbit/orbit-state.js';
import { Rig } from '../rig.js';
import { METRES_PER_CSS_PIXEL } from '../viewpoint.js';
import { zoomPath } from '../zoom-path.js';
import { type MapFrame, type MapPlane, frameOnPlane, nearestCopy, pointOn } from './map-framing.js';
import { MapNavigation } from './map-navigation.js';

/** A view of a map in terms that outlast its projection. Gaps are filled with what shows the whole map. */
export interface MapDestination {
  center?: Readonly<Position>;
  scale?: number;
  rotation?: number;
}

/** Holds a map on a thing that may move. */
export interface MapOrbit {
  readonly state: OrbitState;
  positionAt(time: number): Position | null;
}

/** The whole camera state of one flat view. It draws nothing. */
export class MapRig extends Rig {
  readonly navigation: MapNavigation = new MapNavigation(this);
  /** The view that the Insert key goes back to. */
  home: MapDestination = {};
  #plane: MapPlane;
  #orbit: MapOrbit | null = null;
  #wanted: MapDestination = {};
  #frame!: MapFrame;
  #whole!: MapFrame;
  #held = false;

  constructor(plane: MapPlane) {
    super();
    this.#plane = plane;
    this.#measure();
  }

  /** Changing it keeps the centre, if the new map shows that, and the scale. */
  get plane(): MapPlane {
    return this.#plane;
  }

  set plane(plane: MapPlane) {
    this.#plane = plane;
    this.#measure();
    this.changed();
    this.onWake?.();
  }

  get frame(): MapFrame {
    return this.#frame;
  }

  /** The placement as it was asked for. */
  get wanted(): MapDestination {
    return this.#wanted;
  }

  get center(): Position {
    const [lon, lat] = this.#plane.locate([this.#frame.x, this.#frame.y]) ?? [0, 0];
    const asked = this.#wanted.center;
    // What was set reads back as it was, without the rounding of the way there and back.
    return asked && Math.hypot(lon - asked[0], lat - asked[1]) < 1e-7 ? [asked[0], asked[1], 0] : [lon, lat, 0];
  }

  get scale(): number {
    return this.#wanted.scale ?? this.#frame.unitsPerPixel / METRES_PER_CSS_PIXEL;
  }

  get orbit(): MapOrbit | null {
    return this.#orbit;
  }

  set orbit(orbit: MapOrbit | null) {
    this.interrupt(true);
    this.#orbit = orbit;
    this.#held = false;
    this.onWake?.();
  }

  /** Whether an orbit has found its target, and so decides the centre. */
  get held(): boolean {
    return this.#held;
  }

  override resize(width: number, height: number): void {
    super.resize(width, height);
    this.#measure();
  }

  /** Jumps there. Under an orbit, the centre stays. */
  lookAt(wanted: MapDestination): void {
    this.interrupt(true);
    this.#show(this.#orbit ? { ...wanted, center: this.#wanted.center } : wanted);
    this.onWake?.();
  }

  /** Moves as part of a gesture, as far as keeps the middle of the view on the map. */
  navigate(frame: MapFrame): void {
    this.#show(this.placementOf(frame));
    this.navigated();
  }

  /** A frame whose middle is off the map is brought back toward the present one. */
  placementOf({ x, y, unitsPerPixel, rotation }: MapFrame): MapDestination {
    const from = this.#frame;
    const fromX = this.#plane.period ? x : from.x;
    const at = (share: number) => this.#plane.locate([fromX + (x - fromX) * share, from.y + (y - from.y) * share]);
    let center = at(1);
    for (let step = 0.5, share = 0, off = !center; off && step > 1e-9; step /= 2) {
      const found = at(share + step);
      if (found) [center, share] = [found, share + step];
    }
    return { center: center ?? at(0) ?? this.center, scale: unitsPerPixel / METRES_PER_CSS_PIXEL, rotation };
  }

  /** Resolves to false if interrupted. A function is asked in every frame, so that it can lead to a thing that moves. */
  flyTo(destination: () => MapDestination, options: FlightOptions = {}): Promise<boolean> {
    if (options.signal?.aborted) return Promise.resolve(false);
    const from = this.#frame;
    const side = Math.max(this.width, this.height);
    const plan = () => {
      const to = this.#resolve(destination());
      const [dx, dy] = [nearestCopy(this.#plane, to.x, from.x) - from.x, to.y - from.y];
      const zoom = zoomPath(from.unitsPerPixel, to.unitsPerPixel, Math.hypot(dx, dy) / side, options.liftOff ?? true);
      return { dx, dy, zoom, turn: wrap180(to.rotation - from.rotation) };
    };
    const apply = (fraction: number) => {
      if (fraction >= 1) return this.#show(destination());
      const { dx, dy, zoom, turn } = plan();
      const { share, size } = zoom.at(fraction);
      const rotation = from.rotation + turn * fraction;
      this.#show(this.placementOf({ x: from.x + dx * share, y: from.y + dy * share, unitsPerPixel: size, rotation }));
    };
    const duration = options.duration ?? clamp(400 + 350 * plan().zoom.length, 400, 4000);
    this.interrupt(true);
    return this.transition('flight', apply, { ...options, duration });
  }

  /** The range of `unitsPerPixel` for the user: from 1:10 to half the size of the whole map, or of a large region. */
  get zoomRange(): [number, number] {
    return [
      10 * METRES_PER_CSS_PIXEL,
      2 * Math.max(this.#whole.unitsPerPixel, 1.5e7 / Math.min(this.width, this.height)),
    ];
  }

  protected update(time: number): void {
    const position = this.#orbit?.positionAt(time);
    const [x, y] = position ? this.#plane.place(position[0], position[1], 0, [0, 0, 0]) : [NaN, NaN];
    this.#held = !Number.isNaN(x);
    if (!this.#held) return;
    const below = (0.5 - this.#orbit!.state.verticalScreenFactor) * this.height;
    const center = below ? this.#plane.locate(pointOn({ ...this.#frame, x, y }, 0, below)) : null;
    this.#show({ ...this.#wanted, center: center ?? position! });
  }

  #measure(): void {
    const plane = this.#plane;
    const whole = frameOnPlane(plane, this, plane.area, 0) ?? { x: 0, y: 0, unitsPerPixel: 1e5, rotation: 0 };
    // A world map that repeats shows each longitude once.
    const global = plane.period && plane.area[2] - plane.area[0] === 360;
    this.#whole = global ? { ...whole, unitsPerPixel: plane.period / this.width } : whole;
    this.#show(this.#wanted);
  }

  #resolve({ center, scale, rotation = 0 }: MapDestination): MapFrame {
    const placed = center ? this.#plane.place(center[0], center[1], 0, [0, 0, 0]) : [NaN];
    const [x, y] = Number.isNaN(placed[0]) ? [this.#whole.x, this.#whole.y] : placed;
    return {
      x,
      y,
      unitsPerPixel: scale ? scale * METRES_PER_CSS_PIXEL : this.#whole.unitsPerPixel,
      rotation: wrap360(rotation),
    };
  }

  #show(wanted: MapDestination): void {
    const [old, frame] = [this.#frame, this.#resolve(wanted)];
    this.#wanted = wanted;
    if (JSON.stringify(old) === JSON.stringify(frame)) return;
    this.#frame = frame;
    this.changed();
  }
}
