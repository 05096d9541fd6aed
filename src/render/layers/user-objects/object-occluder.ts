import { Raycaster } from 'three';
import type { BufferGeometry, Intersection, InstancedMesh, Material, MeshPhysicalMaterial, Object3D } from 'three';
import type { MeshBVH } from 'three-mesh-bvh';
import type { Vec3 } from '../../../core/ellipsoid.js';
import { lazy } from '../../../core/lazy.js';
import { sameItems } from '../../../core/same-items.js';
import type { Occluder } from '../../layer.js';
import { drawablesIn, materialsOf, type Drawable } from '../../three-scenes/draw-scene.js';

const loadBvh = lazy('the index of large meshes', () => import('./mesh-bvh.js'));

/** A mesh with more vertices than this gets an index, so that a ray need not meet every triangle. */
const MANY_VERTICES = 5000;

export function isOpaque(material: Material): boolean {
  const { visible, transparent, depthWrite, wireframe, transmission } = material as MeshPhysicalMaterial;
  return visible && depthWrite && !transparent && !wireframe && !transmission;
}

/** How often a geometry's vertices have been moved. */
function versionOf({ attributes: { position } }: BufferGeometry): number {
  return ('data' in position ? position.data : position).version;
}

/** An index holds only for vertices that have never moved. */
function isWorthIndexing(mesh: Drawable): boolean {
  const { geometry } = mesh;
  const isRigid = !('isInstancedMesh' in mesh || 'isSkinnedMesh' in mesh || geometry.morphAttributes.position);
  return isRigid && !versionOf(geometry) && geometry.attributes.position.count > MANY_VERTICES;
}

const raycaster = Object.assign(new Raycaster(), { firstHitOnly: true });

/** Tells labels whether one of a user's opaque meshes stands before them. */
export class ObjectOccluder implements Occluder {
  version = 0;
  #meshes: Drawable[] = [];
  /** All that placed them in the last picture. */
  #state: unknown[] = [];
  /** Each with the vertices that it was made for. */
  readonly #indexes = new WeakMap<BufferGeometry, { position: object; index: MeshBVH }>();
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
    const state: unknown[] = [];
    for (const { matrixWorld, geometry, instanceMatrix, count } of this.#meshes as InstancedMesh[]) {
      state.push(geometry.attributes.position, versionOf(geometry), instanceMatrix?.version, count);
      state.push(...matrixWorld.elements);
    }
    if (!sameItems(state, this.#state)) this.version++;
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
    const hits: Intersection[] = [];
    if (index) index.raycastObject3D(mesh, raycaster, hits);
    else raycaster.intersectObject(mesh, false, hits);
    return hits.length > 0;
  }

  #indexOf(geometry: BufferGeometry): MeshBVH | undefined {
    const { position } = geometry.attributes;
    if (!this.#loading) this.track((this.#loading = loadBvh()));
    if (!loadBvh.loaded) return undefined;
    const made = this.#indexes.get(geometry) ?? { position, index: loadBvh.loaded.indexMesh(geometry) };
    this.#indexes.set(geometry, made);
    return made.position === position ? made.index : undefined;
  }
}
