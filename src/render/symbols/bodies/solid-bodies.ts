import {
  Box3,
  BoxGeometry,
  CylinderGeometry,
  Matrix4,
  MeshLambertMaterial,
  OctahedronGeometry,
  SphereGeometry,
  type BufferGeometry,
} from 'three';
import type { SolidShape } from '../../../graphics/symbols/parse-symbol.js';
import type { Body } from './body.js';

/** three.js's shapes stand along y. */
function geometryOf(shape: SolidShape, topShare: number): BufferGeometry {
  if (shape === 'sphere') return new SphereGeometry(0.5, 28, 14);
  if (shape === 'cube') return new BoxGeometry();
  if (shape === 'cone' || shape === 'cylinder')
    return new CylinderGeometry(shape === 'cone' ? topShare / 2 : 0.5, 0.5, 1, 32);
  if (shape === 'diamond') return new OctahedronGeometry(0.5);
  // A pyramid on a triangle with a corner forward, stretched to fill the box.
  const pyramid = new CylinderGeometry(0, 1, 1, 3).toNonIndexed().rotateY(Math.PI).center();
  pyramid.scale(1 / Math.sqrt(3), 1, 1 / 1.5).computeVertexNormals();
  return pyramid;
}

/** A white solid that fills a box of one metre round the origin. `topShare` is a cone's top over its base. */
export function solidBody(shape: SolidShape, topShare: number): Body {
  const geometry = geometryOf(shape, topShare).rotateX(Math.PI / 2);
  const bounds = new Box3().setFromArray(geometry.attributes.position.array);
  return { parts: [{ geometry, material: new MeshLambertMaterial(), matrix: new Matrix4() }], bounds };
}
