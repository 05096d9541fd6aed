import type { BufferGeometry } from 'three';
import { MeshBVH } from 'three-mesh-bvh';

/** A bounding volume hierarchy that leaves the user's geometry as it is. */
export function indexMesh(geometry: BufferGeometry): MeshBVH {
  return new MeshBVH(geometry, { indirect: true, setBoundingBox: false });
}
