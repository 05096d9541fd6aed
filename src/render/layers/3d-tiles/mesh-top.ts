import { Ray, Sphere, Vector3, type InstancedMesh, type Mesh, type Object3D } from 'three';
import { ecefToGeodetic, geodeticToEcef, localAxes, type Vec3 } from '../../../core/ellipsoid.js';
import { wrap180 } from '../../../core/angles.js';
import { TriangleIndex } from '../terrain/heights/triangle-index.js';

const indexes = new WeakMap<Mesh, TriangleIndex>();

function indexOf(mesh: Mesh, middle: number): TriangleIndex {
  if (indexes.has(mesh)) return indexes.get(mesh)!;
  const { index, attributes } = mesh.geometry;
  const places = new Float64Array(attributes.position.count * 3);
  const point = new Vector3();
  for (let at = 0; at < places.length; at += 3) {
    const { x, y, z } = point.fromBufferAttribute(attributes.position, at / 3).applyMatrix4(mesh.matrixWorld);
    ecefToGeodetic(x, y, z, places, at);
    places[at] = middle + wrap180(places[at] - middle);
  }
  return indexes.set(mesh, new TriangleIndex(places, index?.array)).get(mesh)!;
}

/** The height of the highest mesh at a place, or NaN. Instances, such as trees, carry nothing. */
export function meshTop(root: Object3D, lon: number, lat: number): number {
  const foot = new Vector3(...geodeticToEcef<Vec3>(lon, lat, -20_000, [0, 0, 0]));
  const plumb = new Ray(foot, new Vector3(...localAxes(lon, lat).up));
  const sphere = new Sphere();
  let top = NaN;
  root.traverseVisible((object) => {
    const mesh = object as Mesh;
    if (!mesh.isMesh || (object as InstancedMesh).isInstancedMesh) return;
    if (!mesh.geometry.boundingSphere) mesh.geometry.computeBoundingSphere();
    if (!plumb.intersectsSphere(sphere.copy(mesh.geometry.boundingSphere!).applyMatrix4(mesh.matrixWorld))) return;
    const height = indexOf(mesh, lon).topAt(lon, lat);
    if (!(height <= top) && !Number.isNaN(height)) top = height;
  });
  return top;
}
