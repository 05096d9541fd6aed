import { AmbientLight, DirectionalLight, Scene, type Light } from 'three';
import { drawEarthDepth } from '../globe/globe-layer.js';
import type { Pass } from '../pass.js';
import { renderScene } from './three-renderer.js';

/** Draws users' scenes, lit from the camera unless they bring lights of their own. */
export class ObjectDrawing {
  readonly #root = new Scene();
  readonly #ambient = new AmbientLight(0xffffff, 1.2);
  readonly #headlight = new DirectionalLight(0xffffff, 2);

  constructor(readonly scenes: readonly Scene[]) {
    this.#root.add(this.#ambient, this.#headlight, ...scenes);
  }

  draw(pass: Pass): void {
    const { forward, up } = pass.frustum;
    let lit = false;
    for (const scene of this.scenes) scene.traverseVisible((object) => (lit ||= !!(object as Light).isLight));
    this.#ambient.visible = this.#headlight.visible = !lit;
    this.#headlight.position.fromArray(forward.map((value, i) => up[i] * 0.6 - value));
    this.#root.environment = this.scenes[0].environment;
    if (!pass.view.terrain && !pass.view.world.flat) drawEarthDepth(pass);
    renderScene(pass, this.#root);
  }
}
