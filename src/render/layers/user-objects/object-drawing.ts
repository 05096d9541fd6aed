import {
  AmbientLight,
  DepthTexture,
  DirectionalLight,
  RedFormat,
  Scene,
  WebGLRenderTarget,
  type Material,
} from 'three';
import { combine } from '../../../core/vec3.js';
import { Batch } from '../../frame/batch.js';
import { GLOBE_SHADER, earthBounds } from '../../worlds/globe/globe-layer.js';
import { drawScene, drawablesIn, materialsOf, withChanges } from '../../three-scenes/draw-scene.js';
import { pickScene } from '../../three-scenes/pick-scene.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { ObjectOccluder, isOpaque } from './object-occluder.js';

const hidden = (): Partial<Material> => ({ visible: false });
const depthOnly = (): Partial<Material> => ({ depthWrite: true, colorWrite: false });

/** Draws users' scenes, lit from the camera unless they bring lights of their own. */
export class ObjectDrawing {
  readonly occluder: ObjectOccluder;
  readonly #root = new Scene();
  readonly #ambient = new AmbientLight(0xffffff, 1.2);
  readonly #headlight = new DirectionalLight(0xffffff, 2);
  readonly #earth = new Batch(GLOBE_SHADER);
  /** The depth of the nearest translucent surfaces. */
  readonly #veil = new WebGLRenderTarget(1, 1, { format: RedFormat, depthTexture: new DepthTexture(1, 1) });

  constructor(
    readonly scenes: readonly Scene[],
    track: (work: Promise<unknown>) => void,
  ) {
    this.#root.name = 'objects';
    this.#root.add(this.#ambient, this.#headlight, ...scenes);
    this.occluder = new ObjectOccluder(this.#root, track);
  }

  draw(pass: RenderPass): void {
    const root = this.#root;
    const { view, frustum } = pass;
    this.#light(pass);
    // three.js objects know nothing of the horizon, so they need the Earth's true depth.
    if (!view.terrain && !view.world.flat) {
      const uniforms = { uBounds: earthBounds(frustum), uColor: [1, 1, 1, 1] };
      pass.draw(this.#earth, { variant: 'EXACT_DEPTH', uniforms, count: 6, depthWrite: true, colorWrite: false });
    }
    if (pass.picking) return pickScene(pass, root, { hitOf: (object) => ({ object }), hides: isOpaque });

    const materials = drawablesIn(root).flatMap(materialsOf);
    const blended = materials.filter(({ transparent, visible }) => transparent && visible);
    const others = materials.filter(({ transparent }) => !transparent);
    const draw = (): void => drawScene(pass, root);
    if (!blended.length || view.world.flat) {
      this.dispose();
      return draw();
    }
    if (others.length) withChanges(blended, hidden, draw);
    const drawBlended = (): void => withChanges(others, hidden, draw);
    this.#veil.setSize(frustum.bufferWidth, frustum.bufferHeight);
    pass.into(this.#veil, () => withChanges(blended, depthOnly, drawBlended));
    pass.veil = { depth: this.#veil.depthTexture!, draw: () => view.guard(undefined, drawBlended) };
  }

  dispose(): void {
    this.#veil.dispose();
  }

  #light({ frustum }: RenderPass): void {
    let lit = false;
    for (const scene of this.scenes) scene.traverseVisible((object) => (lit ||= 'isLight' in object));
    this.#ambient.visible = this.#headlight.visible = !lit;
    this.#headlight.position.fromArray(combine(frustum.up, 0.6, frustum.forward, -1));
    this.#root.environment = this.scenes[0].environment;
  }
}
