import type { Rgba } from '../../../color.js';
import { Batch } from '../../../frame/batch.js';
import { RowTable } from '../../../gpu/row-table.js';
import type { Shader } from '../../../gpu/shader.js';
import type { Hit } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';

/** With GROUND, corners are Earth-fixed. Without, they are relative to the eye. */
const SURFACE_SHADER: Shader = {
  name: 'sensors',
  vertex: /* glsl */ `
uniform sampler2D uCorners;
uniform sampler2D uTriangles;
uniform float uNow;
// The depth, the share of the span that this time lies at, and the id.
out vec3 vPlace;

void main() {
  vec4 corner = texel(uCorners, gl_VertexID);
  vec2 triangle = texel(uTriangles, gl_VertexID / 3).xy;
  vec3 p = corner.xyz;
  #if defined(PLANE)
    int first = gl_VertexID / 3 * 3;
    gl_Position = NOWHERE;
    if (!placeCorner(p, texel(uCorners, first).xyz, texel(uCorners, first + 1).xyz, texel(uCorners, first + 2).xyz)) return;
  #elif defined(GROUND)
    p = earthToEye(p);
  #endif
  gl_Position = toClip(p);
  vPlace = vec3(gl_Position.w, (corner.w - uNow) / triangle.y, triangle.x);
}`,
  fragment: /* glsl */ `
uniform vec4 uColor;
in vec3 vPlace;

void main() {
  if (vPlace.y < 0.0 || vPlace.y > 1.0) discard;
  finish(premultiply(uColor), int(vPlace.z + 0.5), vPlace.x);
}`,
};

/** Triangles of one colour. Each corner has a time, and only what lies within a span of the present is drawn. */
export class SurfaceBatch {
  /** How many corners it has. Set it to 0 to begin again. */
  count = 0;
  readonly #batch = new Batch(SURFACE_SHADER);
  readonly #corners = new RowTable(1);
  readonly #triangles = new RowTable(1);

  /** Triangles on the ground must be anticlockwise from above. */
  constructor(readonly onGround: boolean) {}

  /** Adds triangles, as x, y, z and seconds for each corner. A pick reports `id`. */
  append(corners: readonly number[], id: number, spanSeconds = 1): void {
    const first = this.count;
    this.count += corners.length / 4;
    this.#corners.reserve(this.count);
    this.#corners.data.set(corners, first * 4);
    this.#corners.touch(first, this.count - first);
    this.#triangles.reserve(this.count / 3);
    for (let row = first / 3; row < this.count / 3; row++) this.#triangles.set(row, 0, id, spanSeconds, 0, 0);
  }

  draw(pass: RenderPass, color: Rgba, resolve: (id: number) => Hit, nowSeconds = -0.5): void {
    if (!this.count || pass.phase !== (this.onGround ? 'ground' : 'translucent')) return;
    const uniforms = { uCorners: this.#corners, uTriangles: this.#triangles, uColor: color, uNow: nowSeconds };
    // What faces away is on the far side. Unlike a test of the horizon, this holds however low the eye is.
    const cull = this.onGround && !pass.view.world.flat;
    pass.draw(this.#batch, { variant: this.onGround ? 'GROUND' : '', uniforms, cull, resolve, count: this.count });
  }

  dispose(): void {
    this.#corners.dispose();
    this.#triangles.dispose();
  }
}
