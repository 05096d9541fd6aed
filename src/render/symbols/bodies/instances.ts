import { Matrix4, Scene } from 'three';
import { distance, dot, subtract } from '../../../core/vec3.js';
import type { Rgba } from '../../color.js';
import { coarseEye } from '../../frame/frame-uniforms.js';
import type { Frustum } from '../../frame/frustum.js';
import { drawScene } from '../../three-scenes/draw-scene.js';
import type { RenderPass, Resolve } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { BodyLights } from './body-lights.js';
import type { BodySize } from './body-look.js';
import { HALO_COPIES } from './body-material.js';
import { disposeBody, type Body } from './body.js';
import { InstanceList, type InstanceStyle } from './instance-list.js';
import { PartMesh, type AlphaRange } from './part-mesh.js';

const IGNORED: AlphaRange = [0, 0];
const ANY: AlphaRange = [0, 2];
const SOLID: AlphaRange = [0.99, 2];
const SEE_THROUGH: AlphaRange = [0, 0.99];

const matrix = new Matrix4();

/** Whether an instance is worth its vertices: in its range of distances, in the picture, and not too small to see. */
export function isWorthDrawing(
  frustum: Frustum,
  place: ArrayLike<number>,
  { reach, minPixels }: BodySize,
  { near, far }: { near: number; far: number },
): boolean {
  const { eye, perspective, pixelSize } = frustum;
  const away = perspective ? distance(place, eye) : pixelSize * 724;
  const pixel = perspective ? pixelSize * away : pixelSize;
  const radius = Math.max(reach, 2 * minPixels * pixel);
  // A map repeats, so it cannot be culled by one frustum.
  return (
    away >= near &&
    away < far &&
    radius > 0.2 * pixel &&
    (!perspective || frustum.sees(place[0], place[1], place[2], radius))
  );
}

/** The instances of one body that are in the present picture. They take one draw for each of its parts. */
export class Instances {
  readonly #scene = new Scene();
  readonly #lights = new BodyLights();
  readonly #halos = new InstanceList();
  readonly #opaque = new InstanceList();
  readonly #translucent = new InstanceList();
  readonly #meshes: PartMesh[];

  constructor(
    readonly view: View,
    readonly body: Body,
  ) {
    this.#meshes = this.#lists.flatMap((list) =>
      body.parts.map((part) => new PartMesh(part, list, list === this.#halos)),
    );
    for (const { mesh, part, list } of this.#meshes)
      mesh.renderOrder = this.#lists.indexOf(list) * 2 + +part.material.transparent;
    this.#scene.name = 'bodies';
    this.#scene.add(this.#lights, ...this.#meshes.map(({ mesh }) => mesh));
  }

  get #lists(): InstanceList[] {
    return [this.#halos, this.#opaque, this.#translucent];
  }

  /** Whether a clip is playing in the picture. */
  get animated(): boolean {
    return !!this.body.animate && this.#opaque.count + this.#translucent.count > 0;
  }

  /** Begins a picture. */
  clear(): void {
    for (const list of this.#lists) list.count = 0;
    this.body.animate?.(this.view.time);
  }

  /** `facing` turns the symbol's frame to the world's. With a `highlight`, it has an outline of that colour. */
  add(place: ArrayLike<number>, facing: Matrix4, size: BodySize, style: InstanceStyle, highlight?: Rgba): void {
    const { eye, forward, perspective, pixelSize } = this.view.frustum;
    const pixel = pixelSize * (perspective ? dot(subtract(place, eye), forward) : 1);
    const grown = Math.max(1, (size.minPixels * pixel) / Math.max(size.longest, 1e-9));
    matrix.makeScale(grown, grown, grown).premultiply(facing).setPosition(place[0], place[1], place[2]);
    matrix.multiply(size.matrix);
    // What is only drawn large to be seen stays whole.
    if (grown > 1) style = { ...style, sinks: false };
    const longest = size.longest * grown;
    (style.color[3] < 0.999 ? this.#translucent : this.#opaque).push(matrix, longest, style);
    if (!highlight?.[3]) return;
    for (let copy = 0; copy < HALO_COPIES; copy++) this.#halos.push(matrix, longest, { ...style, color: highlight });
  }

  draw(pass: RenderPass, resolve: Resolve): void {
    const { phase } = pass;
    // On a map, bodies lie over lines and fills.
    if (this.view.world.flat ? phase !== 'markers' : phase !== 'opaque' && phase !== 'translucent') return;
    const origin = coarseEye(pass.frustum);
    const bySun = this.#lights.aim(pass);
    for (const mesh of this.#meshes) mesh.prepare(pass, origin, this.#alphasOf(mesh, pass), bySun);
    if (!this.#meshes.some(({ mesh }) => mesh.visible)) return;
    if (pass.picking) pass.uniforms.uPickGroup = pass.pickGroup(resolve);
    drawScene(pass, this.#scene);
  }

  dispose(): void {
    disposeBody(this.body);
    for (const mesh of this.#meshes) mesh.dispose();
    for (const { styles } of this.#lists) styles.dispose();
  }

  /** What of a part is drawn in this phase. */
  #alphasOf({ part, list, isHalo }: PartMesh, { phase, picking }: RenderPass): AlphaRange | undefined {
    const { transparent, opacity } = part.material;
    const whole = transparent ? ANY : IGNORED;
    if (isHalo) return phase === 'translucent' || picking ? undefined : IGNORED;
    if (phase === 'markers') return whole;
    if (list === this.#translucent || (transparent && opacity < 1)) return phase === 'translucent' ? whole : undefined;
    // Exporters mark a whole hull as blended for the sake of a window. Its solid texels must still hide its far side.
    if (transparent) return phase === 'opaque' ? SOLID : SEE_THROUGH;
    return phase === 'opaque' ? IGNORED : undefined;
  }
}
