import { InstancedMesh, MeshBasicMaterial, NoBlending, Sphere, Vector2, type Material, type Texture } from 'three';
import { PREMULTIPLIED } from '../../gpu/shader.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { bodyMaterial } from './body-material.js';
import type { BodyPart } from './body.js';
import type { InstanceList } from './instance-list.js';

/** The material's own alphas that are drawn: from the first, up to but not including the second. */
export type AlphaRange = readonly [number, number];

/** One part of a body, as an InstancedMesh of all the instances in one list. */
export class PartMesh {
  readonly mesh: InstancedMesh;
  readonly #source: Material;
  /** By their defines. */
  readonly #materials = new Map<string, Material>();
  readonly #uniforms;

  constructor(
    readonly part: BodyPart,
    readonly list: InstanceList,
    readonly isHalo: boolean,
  ) {
    const { geometry, material, matrix, bentBy } = part;
    this.#source = isHalo ? new MeshBasicMaterial({ side: material.side }) : material;
    this.#uniforms = {
      uInstances: { value: null as Texture | null },
      uPart: { value: matrix },
      uAlphas: { value: new Vector2() },
      uBySun: { value: false },
    };
    // Instances are culled one by one before they get here.
    this.mesh = Object.assign(new InstancedMesh(geometry, material, 0), {
      frustumCulled: false,
      boundingSphere: new Sphere(),
    });
    this.mesh.morphTargetInfluences = bentBy?.morphTargetInfluences;
    if (!bentBy || !('skeleton' in bentBy)) return;
    // three.js has no class that is both instanced and skinned, though its shaders can be.
    const { isSkinnedMesh, skeleton, bindMatrix, bindMatrixInverse } = bentBy;
    Object.assign(this.mesh, { isSkinnedMesh, skeleton, bindMatrix, bindMatrixInverse });
  }

  /** Readies it for a pass, or hides it if there are no `alphas` to draw. */
  prepare(pass: RenderPass, origin: readonly number[], alphas: AlphaRange | undefined, bySun: boolean): void {
    const { mesh, list } = this;
    mesh.visible = list.count > 0 && !!alphas;
    if (!mesh.visible) return;
    const matrices = list.matricesFrom(origin);
    if (matrices !== mesh.instanceMatrix) mesh.dispose();
    mesh.instanceMatrix = matrices;
    mesh.count = list.count;
    mesh.position.fromArray(origin);

    const uniforms = this.#uniforms;
    uniforms.uInstances.value = list.styles.upload(pass.device);
    uniforms.uAlphas.value.fromArray(alphas!);
    uniforms.uBySun.value = bySun;
    const defines = pass.defines + (this.isHalo ? 'HALO' : '');
    const material = this.#materials.get(defines) ?? bodyMaterial(this.#source, pass.view.world, defines, uniforms);
    this.#materials.set(defines, material);
    material.blending = pass.picking ? NoBlending : PREMULTIPLIED.blending;
    material.depthWrite = pass.phase !== 'translucent';
    mesh.material = material;
  }

  dispose(): void {
    this.mesh.dispose();
    for (const material of this.#materials.values()) material.dispose();
  }
}
