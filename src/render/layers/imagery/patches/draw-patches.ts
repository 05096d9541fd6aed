import type { Batch } from '../../../frame/batch.js';
import type { Shader } from '../../../gpu/shader.js';
import type { Hit } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { PatchTextures } from '../textures/textured-pyramid.js';
import type { PatchTree } from './patch-tree.js';

export const IMAGE_SHADER: Shader = {
  name: 'images',
  vertex: /* glsl */ `
    in vec3 aHigh;
    in vec3 aLow;
    in vec2 aUv;
    // From the patch to its part of the texture: a scale, then an offset.
    uniform vec4 uWindow;
    out vec2 vUv;
    out float vDepth;

    void main() {
      gl_Position = toClip(fromEye(aHigh, aLow));
      vUv = aUv * uWindow.xy + uWindow.zw;
      vDepth = gl_Position.w;
    }`,
  fragment: /* glsl */ `
    uniform sampler2D uImage;
    uniform float uOpacity;
    in vec2 vUv;
    in float vDepth;

    void main() {
      #ifdef NEAREST
        vec2 size = vec2(textureSize(uImage, 0));
        vec4 color = texelFetch(uImage, ivec2(clamp(vUv * size, vec2(0.0), size - 0.5)), 0);
      #else
        vec4 color = texture(uImage, vUv);
      #endif
      finish(color * uOpacity, 0, vDepth);
    }`,
};

/** Meshes for an awkward projection take long to build, so that is spread over several pictures. */
const BUILD_MS = 6;

export interface PatchStyle {
  opacity: number;
  nearest: boolean;
  /** The most CSS pixels that one pixel of a texture may cover, where there is a finer one. */
  texelSize: number;
  /** What a pick reports. */
  hit?: Hit;
}

/** Draws a pyramid on the ground. Each pass chooses its own patches, since a terrain's drape has its own camera. */
export function drawPatches(
  pass: RenderPass,
  batch: Batch,
  tree: PatchTree,
  textures: PatchTextures,
  style: PatchStyle,
): void {
  const { view } = pass;
  // Choosing patches may free some that another copy of the map has queued.
  view.queue.flush();
  const deadline = view.awaited ? Infinity : performance.now() + BUILD_MS;
  const leaves = tree.select(pass.frustum, textures, style.texelSize, deadline);
  if (!tree.settled) view.requestRender();
  const shared = { variant: style.nearest ? 'NEAREST' : '', cull: !view.world.flat, resolve: () => style.hit };
  for (const leaf of leaves) {
    const texture = textures.textureFor(leaf);
    if (!texture) continue;
    const { z, x, y } = leaf.patch;
    const [left, top, right, bottom] = texture.rectangle;
    const [width, height] = [(right - left) * 2 ** z, (bottom - top) * 2 ** z];
    const uWindow = [1 / width, 1 / height, (x - left * 2 ** z) / width, (y - top * 2 ** z) / height];
    const uniforms = { uImage: texture, uWindow, uOpacity: style.opacity };
    pass.draw(batch, { ...shared, uniforms, geometry: leaf.patch.mesh(leaf.joins) });
  }
}
