import { Camera, type CameraInit } from '../camera/camera.js';
import { viewpointOf } from '../camera/globe/framing.js';
import { GlobeRig, type CameraController, type PartialFocus } from '../camera/globe/globe-rig.js';
import type { Viewpoint } from '../camera/viewpoint.js';
import type { Position } from '../core/ellipsoid.js';
import { lazy } from '../core/lazy.js';
import { parsePosition, type PositionInput } from '../core/positions.js';
import { sameItems } from '../core/same-items.js';
import { parseNumber } from '../core/units.js';
import { Frustum } from '../render/frame/frustum.js';
import { GlobeLayer } from '../render/worlds/globe/globe-layer.js';
import { globeWorld } from '../render/worlds/globe/globe-world.js';
import { NightLayer } from '../render/worlds/globe/night-layer.js';
import { attribute, live, type Store } from './base/attribute.js';
import { keyword, positiveLength, refine } from './base/codecs.js';
import type { CameraOrbit } from './controllers/navigation-controller.js';
import { SkyController } from './controllers/sky-controller.js';
import { centerAt, globeDestination } from './navigation/globe-destination.js';
import type { Goal, GoToOptions } from './navigation/goal.js';
import { terrainGround } from './navigation/terrain-ground.js';
import { ViewElement } from './views/view-element.js';

const loadOrbit = lazy('<orbit-camera>', () => import('../camera/orbit/orbit-controller.js'));

/** Changes part of the placement, and keeps the rest as it now is. */
const place = (rig: GlobeRig, changes: PartialFocus): void => rig.lookAt({ ...rig.placement, ...changes });

const onFocus: Store = {
  get: ({ rig }: SceneView, name: keyof PartialFocus) => rig.focus[name],
  set: ({ rig }: SceneView, name, value) => place(rig, { [name]: value ?? undefined }),
};

/**
 * A 3D globe with a clock. Layers, graphics and an `<orbit-camera>` go inside it.
 *
 * @tag scene-view
 * @slot - Layers, graphics, callouts and a time slider.
 * @slot top-left - The page's own controls.
 * @slot top-right - The page's own controls.
 * @slot bottom-left - The page's own controls.
 * @slot bottom-right - The page's own controls.
 * @csspart attribution - The layers' credits.
 * @csspart notice - Text shown over the picture.
 * @fires {CustomEvent<{ camera: Camera }>} camera-change - After each frame in which the camera moved. `detail.camera` is the new one.
 * @fires {CustomEvent<{ camera: Camera }>} navigation-end - When the camera comes to rest after a gesture or a flight.
 * @fires {CustomEvent<{ time: number }>} time-change - After each frame in which the time changed.
 * @fires {CustomEvent<IdentifyResult>} scene-pick - On a click or a tap.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - When the pointer comes to a thing, or leaves it.
 * @fires {CustomEvent<SceneError>} scene-error - When a value, a file or drawing fails. `detail` is a `SceneError`.
 */
export class SceneView extends ViewElement<GlobeRig> {
  /** `stars` shows the stars and the atmosphere; `none` leaves the element's background. */
  @attribute(keyword('stars', 'none'), 'stars') sky!: 'stars' | 'none';

  /** Kept until the camera, the size or the angle of view changes. */
  #seen?: { camera: Camera; lens: number[]; frustum: Frustum };

  constructor() {
    const globe = new GlobeLayer();
    super(new GlobeRig(), globeWorld, globe, new NightLayer());
    new SkyController(this, globe);
    this.rig.ground = terrainGround(this.view);
    this.rig.clock = () => this.time;
  }

  /** The position in the middle of the view. With no height, it is on the ground. */
  @attribute(live(parsePosition))
  get center(): Position {
    return this.rig.focus.center;
  }
  set center(center: PositionInput | null) {
    place(this.rig, { center: center ? centerAt(center as Position) : undefined });
  }

  /** Metres from the camera to the centre. By default, the whole Earth fits. */
  @attribute(live(positiveLength), undefined, onFocus) distance!: number;
  /** The compass direction that the camera faces, measured at the centre. */
  @attribute(live(parseNumber), undefined, onFocus) heading!: number;
  /** From 0, looking straight down on the centre, through 90, level with it, to 180. */
  @attribute(live(parseNumber), undefined, onFocus) pitch!: number;
  /** Degrees about the line of sight, with the right side going down. */
  @attribute(live(parseNumber), undefined, onFocus) roll!: number;

  /** Where the view looks from, as `lon lat height heading pitch roll`: the other way to say the five above. */
  @attribute(live((value) => Camera.fromJSON(value as string)))
  get camera(): Camera {
    return this.rig.camera;
  }
  set camera(camera: CameraInit | string | null) {
    this.rig.lookAt((camera as Camera | null) ?? {});
  }

  /** The vertical angle of view, in degrees. */
  @attribute(refine(parseNumber, (value) => value > 0 && value < 180, 'an angle between 0 and 180'), 45)
  get fov(): number {
    return this.rig.fov;
  }
  set fov(fov: number) {
    this.rig.fov = fov;
    this.navigation.resized();
    this.view.requestRender();
  }

  /** In the `inertial` frame the camera stands still among the stars, and the Earth turns beneath it. */
  @attribute(keyword('earth', 'inertial'), 'earth')
  get frame(): 'earth' | 'inertial' {
    return this.rig.frame;
  }
  set frame(frame: 'earth' | 'inertial') {
    this.rig.frame = frame;
  }

  protected currentViewpoint(): Viewpoint {
    return viewpointOf(this.rig.camera, this.rig, this.rig.ground);
  }

  /** @internal */
  jumpTo(goal: Goal): void {
    const destination = globeDestination(this.rig, goal);
    this.rig.lookAt(typeof destination === 'function' ? destination() : destination);
  }

  /** @internal */
  flyTo(goal: Goal, options: GoToOptions): Promise<boolean> {
    return this.rig.flyTo(globeDestination(this.rig, goal, options), options);
  }

  /** @internal */
  follow(orbit: CameraOrbit | undefined): void {
    let loaded: CameraController | undefined;
    // It has the camera from now, though its code has yet to come.
    const controller = {
      cameraAt: (time: number) => loaded?.cameraAt(time) ?? null,
      get navigation() {
        return loaded?.navigation ?? null;
      },
    };
    this.rig.controller = orbit ? controller : null;
    if (!orbit) return;
    const loading = loadOrbit().then(({ OrbitController }) => {
      loaded = new OrbitController(this.rig, orbit.state, orbit.targetAt);
    });
    this.attempt(loading, '', 'orbit');
  }

  protected frustum(): Frustum {
    const { camera, fov } = this.rig;
    const { width, height, pixelRatio } = this.view;
    const lens = [fov, width, height, pixelRatio];
    if (this.#seen?.camera !== camera || !sameItems(lens, this.#seen.lens)) {
      this.#seen = { camera, lens, frustum: new Frustum({ matrix: camera.matrix, fov, width, height, pixelRatio }) };
    }
    return this.#seen.frustum;
  }
}
