import { AmbientLight, DirectionalLight, MathUtils, PerspectiveCamera, Scene } from 'three';
import { EQUATORIAL_RADIUS, localAxes } from '../../../core/ellipsoid.js';
import { sunDirection } from '../../../core/frames.js';
import { along, combine, dot } from '../../../core/vec3.js';
import { aimCamera } from '../../frame/three-camera.js';
import { Rank, type LoadEvents } from '../../layer.js';
import { drawScene } from '../../three-scenes/draw-scene.js';
import { pickScene } from '../../three-scenes/pick-scene.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { Support } from '../terrain/heights/scene-heights.js';
import type { View } from '../../view.js';
import { meshTop } from './mesh-top.js';
import type { Tileset } from './tileset.js';

/** Toward the light, as east, north and up: the walls that a view to the north sees are lit, each differently. */
const LIGHT = [-0.5, -0.33, 0.8];
/** The ambient share of the light. Together they give a level roof its own colour. */
const AMBIENT = 0.4;
/** The share of the light that is left at night, with `daylight`. */
const NIGHT = 0.12;
/** The highest ground can be seen from this far beyond the horizon. */
const BEYOND_HORIZON = 400_000;

/** Draws 3D Tiles. A new tileset takes over only when it can fill the picture. */
export class TilesetLayer implements Support {
  readonly rank = Rank.graphics;
  hidden = false;
  topVersion = 0;
  readonly onError = this.events.onError;
  readonly #scene = new Scene();
  readonly #light = new DirectionalLight();
  readonly #ambient = new AmbientLight();
  /** For choosing tiles, which needs a real far plane. */
  readonly #camera = new PerspectiveCamera();
  #shown?: Tileset;
  /** One that has yet to complete a picture. If it is the first, it is also the one shown. */
  #arriving?: Tileset;
  #isCurrent = true;
  #view?: View;

  constructor(
    readonly element: Element,
    readonly events: LoadEvents,
  ) {
    this.#scene.name = '3D Tiles';
    this.#scene.add(this.#light, this.#ambient);
  }

  get settled(): boolean {
    return !this.#view || this.#view.world.flat || (this.#isCurrent && !this.#arriving);
  }

  setSource(tileset: Tileset | null): void {
    if (this.#arriving !== this.#shown) this.#arriving?.close();
    if (!tileset || !this.#shown?.hasContent) this.#show(tileset ?? undefined);
    this.#arriving = tileset ?? undefined;
    tileset?.tiles.setCamera(this.#camera);
    tileset?.tiles.addEventListener('needs-update', this.#outdate);
    tileset?.tiles.addEventListener('load-error', this.#outdate);
    tileset?.tiles.addEventListener('tile-visibility-change', () => {
      this.topVersion++;
      this.#view?.requestStep();
    });
    this.#view?.requestRender();
  }

  topAt(lon: number, lat: number): number {
    return this.#shown ? meshTop(this.#shown.tiles.group, lon, lat) : NaN;
  }

  onAdd(view: View): void {
    this.#view = view;
  }

  onRender({ frustum, world, daylight, time }: View): void {
    this.#isCurrent = true;
    if (world.flat) return;
    const [lon, lat, height] = world.locate(frustum.eye)!;
    const { east, north, up } = localAxes(lon, lat);
    this.#light.position.fromArray(along(combine(east, LIGHT[0], north, LIGHT[1]), up, LIGHT[2]));
    const day = daylight ? MathUtils.smoothstep(dot(up, sunDirection(time, [0, 0, 0])), -0.156, 0.02) : 1;
    const brightness = Math.PI * MathUtils.lerp(NIGHT, 1, day);
    this.#light.intensity = (brightness * (1 - AMBIENT)) / LIGHT[2];
    this.#ambient.intensity = brightness * AMBIENT;
    const far = Math.sqrt(Math.max(0, height) * (2 * EQUATORIAL_RADIUS + height)) + BEYOND_HORIZON;
    const camera = aimCamera(this.#camera, frustum, far);

    for (const tileset of new Set([this.#shown, this.#arriving])) {
      if (!tileset) continue;
      tileset.tiles.setResolution(camera, frustum.width, frustum.height);
      tileset.tiles.update();
      const [loaded, total] = tileset.progress;
      this.#isCurrent &&= loaded === total;
      // Listeners may change the element, which must not happen inside a frame.
      if (tileset === this.#arriving) queueMicrotask(() => this.#review(tileset, loaded, total));
    }
  }

  onDraw(pass: RenderPass): void {
    const group = this.#shown?.tiles.group;
    if (pass.phase !== 'opaque' || pass.view.world.flat || !group?.children.length) return;
    if (pass.picking) pickScene(pass, this.#scene);
    else drawScene(pass, this.#scene);
  }

  onRemove(): void {
    this.setSource(null);
    this.#view = undefined;
  }

  readonly #outdate = (): void => {
    this.#isCurrent = false;
    this.#view?.requestRender();
  };

  #show(tileset: Tileset | undefined): void {
    this.#shown?.close();
    this.#shown = tileset;
    if (tileset) this.#scene.add(tileset.tiles.group);
    this.topVersion++;
    this.#view?.requestRender();
  }

  #review(tileset: Tileset, loaded: number, total: number): void {
    if (total && tileset === this.#arriving) this.events.onProgress(loaded, total);
    if (loaded < total || tileset !== this.#arriving) return;
    this.#arriving = undefined;
    this.#view?.requestStep();
    if (tileset.hasFailures && !tileset.hasContent) {
      // One that gives nothing leaves the last good one in place.
      if (tileset !== this.#shown) tileset.close();
      return;
    }
    if (tileset !== this.#shown) this.#show(tileset);
    this.events.onLoad();
  }
}
