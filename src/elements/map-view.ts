import type { PropertyValues } from 'lit';
import { Camera } from '../camera/camera.js';
import { distanceForScale } from '../camera/globe/framing.js';
import { extentOnPlane, turned } from '../camera/map/map-framing.js';
import { MapRig, type MapDestination } from '../camera/map/map-rig.js';
import { parsePositive } from '../camera/read-fields.js';
import { Viewpoint } from '../camera/viewpoint.js';
import { geodeticOf, type Position } from '../core/ellipsoid.js';
import { lazy } from '../core/lazy.js';
import { parsePosition, type PositionInput } from '../core/positions.js';
import { parseNumber } from '../core/units.js';
import { SpatialReference, type SpatialReferenceInput } from '../geometry/crs/spatial-reference.js';
import { Frustum } from '../render/frame/frustum.js';
import { MapLayer } from '../render/worlds/map/map-layer.js';
import { plainCylinder, type MapProjection } from '../render/worlds/map/map-projection.js';
import { PlaneWorld } from '../render/worlds/map/plane-world.js';
import { attribute, live } from './base/attribute.js';
import { spatialReference } from './base/codecs.js';
import type { CameraOrbit } from './controllers/navigation-controller.js';
import type { Goal, GoToOptions } from './navigation/goal.js';
import { checkShown, lensOf, mapDestination } from './navigation/map-destination.js';
import { ViewElement } from './views/view-element.js';

const loadProjections = lazy('map projections', () => import('../render/worlds/map/load-projection.js'));

/** Scales are written either way: 25000, or 1:25,000. */
const parseScale = (value: unknown) =>
  parsePositive(typeof value === 'string' ? value.replace(/^\s*1\s*:/, '').replace(/[,\s](?=\d{3}\b)/g, '') : value);

/**
 * A flat map. It takes the same children as `<scene-view>`, and has the same clock, methods and events.
 *
 * @tag map-view
 * @slot - Layers, graphics, callouts and a time slider.
 * @slot top-left - The page's own controls.
 * @slot top-right - The page's own controls.
 * @slot bottom-left - The page's own controls.
 * @slot bottom-right - The page's own controls.
 * @csspart attribution - The layers' credits.
 * @csspart notice - Text shown over the picture.
 * @fires {CustomEvent<{ camera: Camera }>} camera-change - After each frame in which the map moved.
 * @fires {CustomEvent<{ camera: Camera }>} navigation-end - When the map comes to rest after a gesture or a flight.
 * @fires {CustomEvent<{ time: number }>} time-change - After each frame in which the time changed.
 * @fires {CustomEvent<IdentifyResult>} scene-pick - On a click or a tap.
 * @fires {CustomEvent<IdentifyResult>} scene-hover - When the pointer comes to a thing, or leaves it.
 * @fires {CustomEvent<SceneError>} scene-error - When a value, a file or drawing fails.
 */
export class MapView extends ViewElement<MapRig> {
  /** The spatial reference to draw in: a code such as `3413` or `EPSG:27700`, WKT or a proj string. By default 3857. */
  @attribute(spatialReference, SpatialReference.webMercator)
  projection!: SpatialReference | SpatialReferenceInput;

  #drawnIn = SpatialReference.webMercator;
  #loading?: Promise<void>;
  /** Where it was sent while a projection loaded, which the one before could not have framed rightly. */
  #deferred?: Goal;

  constructor() {
    const world = new PlaneWorld(plainCylinder(true));
    const ground = new MapLayer();
    super(new MapRig(world), world, ground, ground.night);
  }

  /** The longitude and latitude in the middle of the view, whatever the projection. */
  @attribute(live(parsePosition))
  get center(): Position {
    return this.rig.center;
  }
  set center(center: PositionInput | null) {
    this.#place('center', center);
  }

  /** The denominator of the scale, at 96 dpi and in the projection's own metres. By default, the whole map fits. */
  @attribute(live(parseScale))
  get scale(): number {
    return this.rig.scale;
  }
  set scale(scale: number | string | null) {
    this.#place('scale', scale);
  }

  /** The direction that is up on the screen, in degrees clockwise from the projection's north. */
  @attribute(live(parseNumber))
  get rotation(): number {
    return this.rig.frame.rotation;
  }
  set rotation(rotation: number | string | null) {
    this.#place('rotation', rotation);
  }

  /** The camera with which a globe would show the same centre, scale and rotation. */
  get camera(): Camera {
    return Camera.lookAt(this.center, {
      distance: distanceForScale(lensOf(this.rig), this.scale),
      heading: this.rotation,
    });
  }

  protected currentViewpoint(): Viewpoint {
    const { rig, center, scale, rotation } = this;
    return new Viewpoint({ center, scale, rotation, extent: extentOnPlane(rig.plane, rig, rig.frame) });
  }

  /** @internal */
  jumpTo(goal: Goal): void {
    if (this.rig.orbit) return;
    const pending = !this.#drawnIn.equals(this.projection as SpatialReference);
    this.#deferred = pending ? goal : undefined;
    if (!pending) this.rig.lookAt(mapDestination(this.rig, goal)());
  }

  /** @internal */
  async flyTo(goal: Goal, options: GoToOptions): Promise<boolean> {
    this.#deferred = undefined;
    while (this.#loading) await this.#loading;
    return !this.rig.orbit && this.rig.flyTo(mapDestination(this.rig, goal, options), options);
  }

  /** @internal */
  follow(orbit: CameraOrbit | undefined): void {
    const positionAt = (time: number): Position | null => {
      const target = orbit!.targetAt(time);
      return target && geodeticOf(target.origin);
    };
    this.rig.orbit = orbit ? { state: orbit.state, positionAt } : null;
  }

  protected frustum(): Frustum {
    const { width, height, pixelRatio } = this.view;
    const { x, y, unitsPerPixel, rotation } = this.rig.frame;
    const matrix = [...turned(1, 0, -rotation), 0, 0, ...turned(0, 1, -rotation), 0, 0, 0, 0, 1, 0, x, y, 0, 1];
    return new Frustum({ matrix, unitsPerPixel, width, height, pixelRatio });
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has('projection')) this.#reproject(this.projection as SpatialReference);
    else if (changed.has('center') && !this.#loading) this.#checkCenter();
    super.update(changed);
  }

  #place(name: keyof MapDestination, value: unknown): void {
    this.#deferred = undefined;
    this.rig.lookAt({ ...this.rig.wanted, [name]: value ?? undefined });
  }

  #reproject(reference: SpatialReference): void {
    if (reference.equals(this.#drawnIn)) return this.#drawIn(reference);
    if ([3857, 4326].includes(reference.wkid)) return this.#drawIn(reference, plainCylinder(reference.wkid === 3857));
    // A new map does not flash in another projection first.
    if (!this.view.stats.frames) this.surface.style.opacity = '0';
    const loading: Promise<void> = loadProjections()
      .then(({ loadProjection }) => loadProjection(reference))
      .then(
        (projection) => {
          if (this.#loading === loading) this.#drawIn(reference, projection);
        },
        (error: unknown) => {
          if (this.#loading !== loading) return;
          this.values.projection = this.#drawnIn;
          this.#drawIn(this.#drawnIn);
          this.report(error, 'projection');
        },
      );
    this.#loading = this.track(loading);
  }

  #drawIn(reference: SpatialReference, projection?: MapProjection): void {
    this.#loading = undefined;
    this.#drawnIn = reference;
    this.surface.style.opacity = '';
    if (projection) this.view.world = this.rig.plane = new PlaneWorld(projection);
    this.#checkCenter();
    if (this.#deferred) this.navigation.startAt(this.#deferred, 'viewpoint');
  }

  /** The rig shows the middle of the map in place of a centre that is not on it. */
  #checkCenter(): void {
    const { center } = this.rig.wanted;
    try {
      this.clearError('off the map');
      if (center) checkShown(this.rig, center);
    } catch (error) {
      this.report(error, 'center', 'off the map');
    }
  }
}
