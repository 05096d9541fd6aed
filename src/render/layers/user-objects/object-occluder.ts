import { Matrix4, Ray, Raycaster, Vector3 } from 'three';
import type { BufferAttribute, BufferGeometry, InstancedMesh, Material, MeshPhysicalMaterial, Object3D } from 'three';
import type { MeshBVH } from 'three-mesh-bvh';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { lazy } from '../../../core/lazy.js';
import type { Occluder } from '../../layer.js';
import { drawablesIn, materialsOf, type Drawable } from '../../three-scenes/draw-scene.js';

const loadBvh = lazy('the index of large meshes', () => import('./mesh-bvh.js'));

/** A mesh with more vertices than this gets an index, so that a ray need not meet every triangle. */
const MANY_VERTICES = 5000;

export function isOpaque(material: Material): boolean {
  const { visible, transparent, depthWrite, wireframe, transmission } = material as MeshPhysicalMaterial;
  return visible && depthWrite && !transparent && !wireframe && !transmission;
}

const versionOf = ({ attributes }: BufferGeometry): number => (attributes.position as BufferAttribute).version ?? 0;

/** An index holds only for vertices that have never moved. */
function isWorthIndexing(mesh: Drawable): boolean {
  const { geometry } = mesh;
  const isRigid = !('isInstancedMesh' in mesh || 'isSkinnedMesh' in mesh || geometry.morphAttributes.position);
  return isRigid && !versionOf(geometry) && geometry.attributes.position.count > MANY_VERTICES;
}

const raycaster = new Raycaster();
const [localRay, inverse, target] = [new Ray(), new Matrix4(), new Vector3()];

/** Tells labels whether one of a user's opaque meshes stands before them. */
export class ObjectOccluder implements Occluder {
  version = 0;
  #meshes: Drawable[] = [];
  #state = '';
  readonly #indexes = new WeakMap<BufferGeometry, MeshBVH>();
  #index?: (geometry: BufferGeometry) => MeshBVH;
  #loading?: Promise<unknown>;

  constructor(
    readonly root: Object3D,
    readonly track: (work: Promise<unknown>) => void,
  ) {}

  /** Call before each picture, once the objects have moved. */
  update(): void {
    this.root.updateMatrixWorld();
    this.#meshes = drawablesIn(this.root).filter(
      (object) => 'isMesh' in object && !!object.geometry.attributes.position && materialsOf(object).every(isOpaque),
    );
    // A weighted sum of everything that places them, which any move changes.
    let sum = 0;
    for (const { id, matrixWorld, geometry, instanceMatrix } of this.#meshes as InstancedMesh[]) {
      matrixWorld.elements.forEach((value, i) => (sum += value * Math.sin(id + i * 17)));
      sum += geometry.id + versionOf(geometry) + (instanceMatrix?.version ?? 0);
    }
    const state = `${this.#meshes.length} ${sum}`;
    if (state !== this.#state) this.version++;
    this.#state = state;
  }

  hides(eye: Vec3, point: ArrayLike<number>, slack: number): boolean {
    const { ray } = raycaster;
    ray.origin.fromArray(eye);
    raycaster.far = ray.direction.fromArray(point).sub(ray.origin).length() - slack;
    ray.direction.normalize();
    return this.#meshes.some((mesh) => this.#meets(mesh));
  }

  #meets(mesh: Drawable): boolean {
    const index = isWorthIndexing(mesh) ? this.#indexOf(mesh.geometry) : undefined;
    if (!index) return raycaster.intersectObject(mesh, false).length > 0;
    localRay.copy(raycaster.ray).applyMatrix4(inverse.copy(mesh.matrixWorld).invert());
    const reach = raycaster.ray.at(raycaster.far, target).applyMatrix4(inverse).distanceTo(localRay.origin);
    return !!index.raycastFirst(localRay, materialsOf(mesh)[0].side, 0, reach);
  }

  #indexOf(geometry: BufferGeometry): MeshBVH | undefined {
    if (!this.#loading) this.track((this.#loading = loadBvh().then(({ indexMesh }) => (this.#index = indexMesh))));
    if (this.#index && !this.#indexes.has(geometry)) this.#indexes.set(geometry, this.#index(geometry));
    return this.#indexes.get(geometry);
  }
}
