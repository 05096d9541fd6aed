// A START for `camera`, who owns it now.
import type { PropertyValues } from 'lit';
import type { Camera } from '../camera/camera.js';
import { GlobeRig } from '../camera/globe-rig.js';
import { ViewInput } from '../camera/input/view-input.js';
import { parsePosition } from '../core/positions.js';
import { parseNumber } from '../core/units.js';
import { Frustum } from '../render/frustum.js';
import { GlobeLayer } from '../render/globe/globe-layer.js';
import { globeWorld } from '../render/globe/globe-world.js';
import { NightLayer } from '../render/globe/night-layer.js';
import { attribute } from './base/attribute.js';
import { keyword, positiveLength } from './base/codecs.js';
import { ViewElement } from './base/view-element.js';
import { GlobeSky } from './globe-sky.js';

export class SceneView extends ViewElement {
  /** `stars` shows the stars and the atmosphere; `none` leaves the element's background. */
  @attribute(keyword('stars', 'none'), 'stars') sky!: 'stars' | 'none';
  @attribute(parsePosition) center!: [number, number, number] | null;
  @attribute(positiveLength) distance!: number | null;
  @attribute(parseNumber, 0) heading!: number;
  @attribute(parseNumber, 0) pitch!: number;
  @attribute(parseNumber, 45) fov!: number;

  readonly #rig = new GlobeRig();
  readonly #sky: GlobeSky;

  constructor() {
    const globe = new GlobeLayer();
    super(globeWorld, globe, new NightLayer());
    this.#sky = new GlobeSky(this, globe);
    this.#rig.onWake = this.view.requestRender;
    const input = new ViewInput(this, this.surface, this.#rig);
    input.onClick = (at, event) => this.pointing.click(at, event);
    input.onHover = (at) => this.pointing.hover(at);
  }

  get camera(): Camera {
    return this.#rig.camera;
  }

  fitTo(): void {}

  protected moveCamera(now: number, time: number): void {
    if (this.#rig.step(now, time)) this.view.requestRender();
    if (this.#rig.moving) this.view.requestStep();
  }

  protected frustum(): Frustum {
    const { width, height, pixelRatio } = this.view;
    return new Frustum({ matrix: this.#rig.camera.matrix, fov: this.fov, width, height, pixelRatio });
  }

  protected resized(): void {
    this.#rig.resize(this.view.width, this.view.height);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#sky.show(this.isConnected && this.sky === 'stars', this.daylight);
    if (['center', 'distance', 'heading', 'pitch', 'fov'].some((name) => changed.has(name))) {
      this.#rig.fov = this.fov;
      const { heading, pitch } = this;
      this.#rig.lookAt({ center: this.center ?? undefined, distance: this.distance ?? undefined, heading, pitch });
    }
  }
}
