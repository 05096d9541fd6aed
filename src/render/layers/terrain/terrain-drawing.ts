import { clamp } from '../../../core/angles.js';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { subtract } from '../../../core/vec3.js';
import { Batch } from '../../frame/batch.js';
import { Frustum } from '../../frame/frustum.js';
import type { Uniforms } from '../../gpu/shader.js';
import { GlobeLayer } from '../../worlds/globe/globe-layer.js';
import { Rank } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { postsWithin, type Drape, type ViewWindow } from './drape-plan.js';
import { DrapeTarget } from './drape-target.js';
import type { Shown } from './surface.js';
import { TERRAIN_SHADER } from './terrain-shader.js';

/** Drapes are resampled, so they need more pixels than the screen to stay sharp. */
const OVERSAMPLING = 1.5;
/** That is given up, by degrees, where the drapes of a low view would fill more than this many pictures. */
const MAX_PICTURES = 8;
const MAX_TEXELS = 12e6;
/** The built-in basemap has a pixel every 20 km. From nearer than this many metres a pixel, a coarse drape shows it all. */
const BLURRED_BASEMAP = 1000;

/** A drape's frustum with as nearly as many texels to a pixel as the device allows. */
function atRatio({ frustum }: Drape, wanted: number, maxTextureSize: number): Frustum {
  const { width, height } = frustum;
  const most = Math.min(maxTextureSize / Math.max(width, height), Math.sqrt(MAX_TEXELS / (width * height)));
  return new Frustum({ ...frustum.init, pixelRatio: Math.max(1, Math.floor(Math.min(wanted, most) * 8)) / 8 });
}

function reserve(target: DrapeTarget, frustums: Frustum[], kind: 'colors' | 'multisampled'): void {
  const most = (side: 'bufferWidth' | 'bufferHeight'): number => Math.max(...frustums.map((frustum) => frustum[side]));
  target.reserve(most('bufferWidth'), most('bufferHeight'), kind);
}

/** Draws the ground into each drape, and then the patches that wear it. */
export class TerrainDrawing {
  readonly #batch = new Batch(TERRAIN_SHADER);
  readonly #map = new DrapeTarget();
  readonly #data = new DrapeTarget();
  readonly #ids = new DrapeTarget();

  draw(pass: RenderPass, drapes: readonly Drape[]): void {
    if (!drapes.length) return;
    if (pass.picking) this.#pick(pass, drapes, pass.picking.size);
    else this.#paint(pass, drapes);
  }

  dispose(): void {
    for (const target of [this.#map, this.#data, this.#ids]) target.dispose();
  }

  #paint(pass: RenderPass, drapes: readonly Drape[]): void {
    const { view, device, frustum } = pass;
    const layers = view.layers.filter((layer) => !layer.hidden && layer.onDraw);
    const globe = layers.find((layer) => layer instanceof GlobeLayer);
    const isDetailed = layers.some(
      (layer) => layer !== globe && (layer.rank === Rank.basemap || layer.rank === Rank.tiles),
    );
    const mayHaveData = layers.some(({ rank }) => rank > Rank.night);
    const area = drapes.reduce((sum, drape) => sum + drape.frustum.width * drape.frustum.height, 0);
    const affordable = Math.sqrt((MAX_PICTURES * Math.max(frustum.width * frustum.height, 512 * 512)) / area);
    const sharp = Math.max(Math.min(OVERSAMPLING, affordable), frustum.pixelRatio);
    const maps = drapes.map((drape) => {
      const isBlurred = drape.patches.at(-1)!.distance * frustum.pixelSize < BLURRED_BASEMAP;
      return atRatio(drape, isDetailed ? sharp : isBlurred ? 0.25 : 1, device.maxTextureSize);
    });
    const datas = drapes.map((drape) => atRatio(drape, sharp, device.maxTextureSize));
    reserve(this.#map, maps, 'colors');
    if (mayHaveData) reserve(this.#data, datas, view.screen?.antialias ? 'multisampled' : 'colors');
    else this.#data.dispose();

    drapes.forEach((drape, i) => {
      this.#map.fill(pass, maps[i], 'map');
      const hasData = mayHaveData && this.#data.fill(pass, datas[i], 'data');
      const uniforms = {
        uMap: this.#map.texture,
        uMapSize: [maps[i].bufferWidth, maps[i].bufferHeight, this.#map.width, this.#map.height],
        uData: this.#data.texture,
        uDataSize: [datas[i].bufferWidth, datas[i].bufferHeight, this.#data.width, this.#data.height],
        uGlobeColor: globe?.color,
        uDaylight: !!globe?.daylight,
        uEyeHeight: pass.eyeHeight,
      };
      const variant = `${hasData ? 'DATA' : ''} ${isDetailed ? 'DETAILED' : ''} ${globe?.atmosphere ? 'HAZE' : ''}`;
      this.#drawPatches(pass, drape, drape.patches, uniforms, variant);
    });
  }

  /** Only the patches round the pointer are drawn, and only that part of their drape. */
  #pick(pass: RenderPass, drapes: readonly Drape[], size: number): void {
    const { device, frustum, offset } = pass;
    const texel = frustum.pixelSize / frustum.pixelRatio;
    const [left, bottom] = [offset[0] - frustum.bufferWidth / 2, offset[1] - frustum.bufferHeight / 2];
    const window = [left - 2, bottom - 2, left + size + 2, bottom + size + 2].map((edge) => edge * texel) as ViewWindow;
    const place: Vec3 = [0, 0, 0];
    for (const drape of drapes) {
      const seen = atRatio(drape, Math.max(1, frustum.pixelRatio), device.maxTextureSize);
      const { bufferWidth, bufferHeight, pixelRatio } = seen;
      const bounds = [Infinity, Infinity, -Infinity, -Infinity];
      const patches = drape.patches.filter(({ patch, distance }) => {
        const posts = postsWithin(patch, frustum, window);
        const margin = 2 + (patch.sag(2) / distance / seen.pixelSize) * pixelRatio;
        for (const post of posts) {
          seen.project(patch.feet[post * 3], patch.feet[post * 3 + 1], patch.feet[post * 3 + 2], place);
          [place[0] * pixelRatio, bufferHeight - place[1] * pixelRatio].forEach((along, axis) => {
            bounds[axis] = Math.min(bounds[axis], along - margin);
            bounds[axis + 2] = Math.max(bounds[axis + 2], along + margin);
          });
        }
        return posts.length;
      });
      if (!patches.length) continue;
      const [x, y, right, top] = bounds.map((edge, i) =>
        Math.round(clamp(edge, 0, i % 2 ? bufferHeight : bufferWidth)),
      );
      this.#ids.reserve(Math.max(1, right - x), Math.max(1, top - y), 'ids');
      const hasData = this.#ids.fill(pass, seen, 'data', [x, y]);
      const uniforms = { uIds: this.#ids.texture, uIdsWindow: [bufferWidth, bufferHeight, x, y] };
      this.#drawPatches(pass, drape, patches, uniforms, hasData ? 'DATA' : '');
    }
  }

  #drawPatches(pass: RenderPass, drape: Drape, patches: readonly Shown[], shared: Uniforms, variant: string): void {
    for (const { patch, steps, skirts } of patches) {
      const { origin, geometry } = patch.mesh(steps);
      const uniforms = {
        ...shared,
        uDrapeProjection: drape.frustum.viewProjection,
        uOrigin: subtract(origin, pass.frustum.eye),
        uDrapeOrigin: subtract(origin, drape.frustum.eye),
        uSkirts: skirts,
        uNormals: patch.relief,
        uReliefWindow: patch.relief.window(patch.cell),
      };
      pass.draw(this.#batch, { variant, uniforms, geometry, cull: true });
    }
  }
}
