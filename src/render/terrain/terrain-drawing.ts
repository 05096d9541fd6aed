import { clamp } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import { Frustum } from '../frustum.js';
import type { Uniforms } from '../gl/program.js';
import { GlobeLayer } from '../globe/globe-layer.js';
import { Rank } from '../layer.js';
import type { Pass } from '../pass.js';
import { postsWithin, type Drape, type Window } from './drape-plan.js';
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
  readonly #map = new DrapeTarget();
  readonly #data = new DrapeTarget();
  readonly #ids = new DrapeTarget();

  draw(pass: Pass, drapes: readonly Drape[]): void {
    if (!drapes.length) return;
    const { gl } = pass;
    const framebuffer = gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
    const restore = (): void => {
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      gl.viewport(-pass.offset[0], -pass.offset[1], pass.frustum.bufferWidth, pass.frustum.bufferHeight);
    };
    try {
      if (pass.picking) this.#pick(pass, drapes, pass.picking.size, restore);
      else this.#paint(pass, drapes, restore);
    } finally {
      restore();
      pass.resetState();
    }
  }

  dispose(): void {
    for (const target of [this.#map, this.#data, this.#ids]) target.dispose();
  }

  #paint(pass: Pass, drapes: readonly Drape[], restore: () => void): void {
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
      const fill = (target: DrapeTarget, seen: Frustum, part: 'map' | 'data'): boolean =>
        target.fill(device, seen.bufferWidth, seen.bufferHeight, () => pass.drawGround(seen, part));
      const sizeOf = (target: DrapeTarget, seen: Frustum): number[] => [
        seen.bufferWidth,
        seen.bufferHeight,
        target.width,
        target.height,
      ];
      fill(this.#map, maps[i], 'map');
      const hasData = mayHaveData && fill(this.#data, datas[i], 'data');
      restore();
      const uniforms = {
        uMap: this.#map,
        uMapSize: sizeOf(this.#map, maps[i]),
        uData: hasData ? this.#data : undefined,
        uDataSize: sizeOf(this.#data, datas[i]),
        uGlobeColor: globe?.color,
        uDaylight: !!globe?.daylight,
        uEyeHeight: pass.eyeHeight,
      };
      const variant = `${hasData ? 'DATA' : ''} ${isDetailed ? 'DETAILED' : ''} ${globe?.atmosphere ? 'HAZE' : ''}`;
      drawPatches(pass, drape, drape.patches, uniforms, variant);
    });
  }

  /** Only the patches round the pointer are drawn, and only that part of their drape. */
  #pick(pass: Pass, drapes: readonly Drape[], size: number, restore: () => void): void {
    const { device, frustum, offset, gl } = pass;
    const texel = frustum.pixelSize / frustum.pixelRatio;
    const [left, bottom] = [offset[0] - frustum.bufferWidth / 2, offset[1] - frustum.bufferHeight / 2];
    const window = [left - 2, bottom - 2, left + size + 2, bottom + size + 2].map((edge) => edge * texel) as Window;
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
      const hasData = this.#ids.fill(device, this.#ids.width, this.#ids.height, () => {
        gl.viewport(-x, -y, bufferWidth, bufferHeight);
        pass.drawGround(seen, 'data', [x, y]);
      });
      restore();
      const uniforms = { uIds: this.#ids, uIdsWindow: [bufferWidth, bufferHeight, x, y] };
      drawPatches(pass, drape, patches, uniforms, hasData ? 'DATA' : '');
    }
  }
}

function drawPatches(pass: Pass, drape: Drape, patches: readonly Shown[], uniforms: Uniforms, variant: string): void {
  const { gl } = pass;
  pass.use(TERRAIN_SHADER, { ...uniforms, uDrapeProjection: drape.frustum.viewProjection }, variant);
  gl.enable(gl.CULL_FACE);
  gl.cullFace(gl.BACK);
  gl.frontFace(gl.CCW);
  for (const { patch, steps, skirts } of patches) {
    const { origin, vertices } = patch.mesh(steps);
    const from = (eye: Vec3): number[] => origin.map((value, axis) => value - eye[axis]);
    pass.program.setAll({
      uOrigin: from(pass.frustum.eye),
      uDrapeOrigin: from(drape.frustum.eye),
      uSkirts: skirts,
      uNormals: patch.relief,
      uReliefWindow: patch.relief.window(patch.cell),
    });
    pass.draw(gl.TRIANGLES, 0, vertices.count, vertices);
  }
  gl.disable(gl.CULL_FACE);
}
