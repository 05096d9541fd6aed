import { AmbientLight, DirectionalLight, Group, HemisphereLight } from 'three';
import { along, combine } from '../../../core/vec3.js';
import type { RenderPass } from '../../frame/render-pass.js';

/** Shares of full light, which shows a surface in its own colour. */
const STUDIO = { ambient: 0.16, key: 0.86, fill: 0 };
/** The fill keeps a shape legible in the Earth's shadow. */
const DAYLIGHT = { ambient: 0.06, key: 0.9, fill: 0.14 };

/** Light from over the viewer's left shoulder, so that no side is ever lost in shadow; or, with `daylight`, the Sun. */
export class BodyLights extends Group {
  readonly #ambient = new AmbientLight();
  readonly #key = new DirectionalLight();
  readonly #fill = new HemisphereLight(0xffffff, 0);

  constructor() {
    super();
    this.add(this.#ambient, this.#key, this.#fill);
  }

  /** True if the key light is the Sun. */
  aim({ view, frustum, uniforms }: RenderPass): boolean {
    const bySun = view.daylight && !view.world.flat;
    const shares = bySun ? DAYLIGHT : STUDIO;
    const shoulder = along(combine(frustum.up, 0.6, frustum.right, -0.35), frustum.forward, -0.75);
    this.#key.position.fromArray(bySun ? (uniforms.uSun as number[]) : shoulder);
    this.#fill.position.fromArray(shoulder);
    this.#ambient.intensity = Math.PI * shares.ambient;
    this.#key.intensity = Math.PI * shares.key;
    this.#fill.intensity = Math.PI * shares.fill;
    return bySun;
  }
}
