import type { Shader } from '../gl/shader.js';
import type { Hit } from '../layer.js';
import type { Pass } from '../pass.js';
import type { PatchTextures } from '../tiles/textured-pyramid.js';
import type { PatchTree } from './patch-tree.js';

const SHADER: Shader = {
  vertex: /* glsl */ `
    layout(location = 0) in vec3 aHigh;
    layout(location = 1) in vec3 aLow;
    layout(location = 2) in vec2 aUv;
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
      finish(texture(uImage, vUv) * uOpacity, 0, vDepth);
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
export function drawPatches(pass: Pass, tree: PatchTree, textures: PatchTextures, style: PatchStyle): void {
  const { gl } = pass;
  const { view } = pass;
  const leaves = tree.select(
    pass.frustum,
    textures,
    style.texelSize,
    view.awaited ? Infinity : performance.now() + BUILD_MS,
  );
  if (!tree.settled) view.requestRender();
  if (!leaves.length) return;
  pass.use(SHADER, { uOpacity: style.opacity }, '', () => style.hit);
  if (!view.world.flat) gl.enable(gl.CULL_FACE);
  gl.cullFace(gl.BACK);
  gl.frontFace(gl.CCW);
  let bound;
  for (const leaf of leaves) {
    const texture = textures.textureFor(leaf);
    if (!texture) continue;
    const { z, x, y } = leaf.patch;
    const [left, top, right, bottom] = texture.rectangle;
    const [width, height] = [(right - left) * 2 ** z, (bottom - top) * 2 ** z];
    texture.nearest = style.nearest;
    if (texture !== bound) pass.program.set('uImage', (bound = texture));
    pass.program.set('uWindow', [1 / width, 1 / height, (x - left * 2 ** z) / width, (y - top * 2 ** z) / height]);
    const mesh = leaf.patch.mesh(leaf.joins);
    pass.draw(gl.TRIANGLES, 0, mesh.count, mesh);
  }
  gl.disable(gl.CULL_FACE);
}
