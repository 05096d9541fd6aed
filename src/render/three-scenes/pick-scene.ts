import { Frustum, Matrix4, MeshBasicMaterial, NoBlending, PointsMaterial } from 'three';
import type { Material, Object3D, Scene, ShaderMaterial, Sprite } from 'three';
import { aimCamera } from '../frame/three-camera.js';
import type { Hit } from '../layer.js';
import type { RenderPass } from '../frame/render-pass.js';
import { deriveMaterial, renameMain } from './derive-material.js';
import { drawScene, drawablesIn, withChanges, without, type Drawable } from './draw-scene.js';

/** Device pixels round the pointer within which a point's middle may lie and still reach it. */
const MARGIN = 32;

const vertex = (source: string): string => /* glsl */ `
${renameMain(source, 'placeVertex')}
out float vPickDepth;

void main() {
  placeVertex();
  vPickDepth = gl_Position.w;
}`;

const fragment = (source: string): string => source;

const main = /* glsl */ `
uniform int uPickId;
in float vPickDepth;

void main() {
  shade();
  #ifndef BLENDED
    shaded.a = 1.0;
  #endif
  finish(shaded, uPickId, vPickDepth);
}`;

const derived = new WeakMap<Object3D, WeakMap<Material, Map<string, Material>>>();

/** An object's material, made to write ids. Its cut-outs, its moved vertices and the size of its points all count. */
function pickMaterial(object: Drawable, material: Material, id: number, hides: boolean): Material {
  const defines = `PICK ${material.transparent ? 'BLENDED' : ''} ${hides ? 'HIDES_WHEN_PICKED' : ''}`;
  const byMaterial = derived.get(object) ?? new WeakMap<Material, Map<string, Material>>();
  const variants = byMaterial.get(material) ?? new Map<string, Material>();
  derived.set(object, byMaterial.set(material, variants));
  if (!variants.has(defines)) {
    // A shader that declares its own output cannot be given another, so its bare shape stands in.
    const { isRawShaderMaterial, glslVersion } = material as Partial<ShaderMaterial> & { isRawShaderMaterial?: true };
    const Plain = 'isPoints' in object ? PointsMaterial : MeshBasicMaterial;
    const source = isRawShaderMaterial || glslVersion ? new Plain({ side: material.side }) : material;
    const derivation = { name: 'pick', defines, vertex, fragment, main, uniforms: { uPickId: { value: id } } };
    const variant = deriveMaterial(source, derivation, { blending: NoBlending, depthWrite: true });
    material.addEventListener('dispose', () => variant.dispose());
    variants.set(defines, variant);
  }
  return variants.get(defines)!;
}

/** The part of the picture round the pointer. */
function frustumOfPick({ view, frustum, offset, picking }: RenderPass): Frustum {
  const { projectionMatrix, matrixWorldInverse } = aimCamera(view.threeCamera, frustum);
  const { bufferWidth, bufferHeight } = frustum;
  const side = picking!.size + 2 * MARGIN;
  const [x, y] = offset.map((corner) => 2 * corner + picking!.size);
  const zoom = new Matrix4()
    .makeScale(bufferWidth / side, bufferHeight / side, 1)
    .setPosition((bufferWidth - x) / side, (bufferHeight - y) / side, 0);
  return new Frustum().setFromProjectionMatrix(zoom.multiply(projectionMatrix).multiply(matrixWorldInverse));
}

export interface PickRules {
  /** What an object stands for. Without this, they all stand for their layer. */
  hitOf?(object: Object3D): Hit;
  /** Whether a material goes on hiding what is behind it once it has been found. */
  hides?(material: Material): boolean;
}

/** Draws the ids of a scene's objects round the pointer. */
export function pickScene(pass: RenderPass, scene: Scene, { hitOf, hides }: PickRules = {}): void {
  scene.updateMatrixWorld();
  const frustum = frustumOfPick(pass);
  const isNear = (object: Drawable): boolean =>
    !object.frustumCulled ||
    ('isSprite' in object ? frustum.intersectsSprite(object as unknown as Sprite) : frustum.intersectsObject(object));
  const all = drawablesIn(scene);
  const near = new Map(all.filter(isNear).map((object) => [object.id, object]));
  // Every round of a pick must number its groups alike, so this comes first.
  pass.uniforms.uPickGroup = pass.pickGroup((id) => (hitOf ? hitOf(near.get(id)!) : {}));
  if (!near.size) return;
  const swap = (object: Drawable): Partial<Drawable> => {
    const derive = (material: Material): Material =>
      pickMaterial(object, material, hitOf ? object.id : 0, !!hides?.(material));
    return { material: Array.isArray(object.material) ? object.material.map(derive) : derive(object.material) };
  };
  const far = all.filter(({ id }) => !near.has(id));
  without(far, () => withChanges(near.values(), swap, () => drawScene(pass, scene)));
}
