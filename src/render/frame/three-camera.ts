import { OrthographicCamera, PerspectiveCamera } from 'three';
import { NEAR, type Frustum } from './frustum.js';
import { FAR } from '../gpu/prelude.js';

export type ThreeCamera = PerspectiveCamera | OrthographicCamera;

/** How far above and below a map three.js objects are drawn, in its units. */
const MAP_DEPTH = 1e9;

export function threeCameraFor(flat: boolean): ThreeCamera {
  return flat ? new OrthographicCamera() : new PerspectiveCamera();
}

/** Makes a three.js camera see what a frustum does. */
export function aimCamera<T extends ThreeCamera>(camera: T, frustum: Frustum, far = FAR): T {
  const { init, width, height, pixelSize } = frustum;
  camera.matrix.fromArray(init.matrix).decompose(camera.position, camera.quaternion, camera.scale);
  camera.updateMatrixWorld(true);
  if (camera instanceof OrthographicCamera) {
    const [right, top] = [(width * pixelSize) / 2, (height * pixelSize) / 2];
    Object.assign(camera, { left: -right, right, top, bottom: -top, near: -MAP_DEPTH, far: MAP_DEPTH });
    camera.updateProjectionMatrix();
    return camera;
  }
  Object.assign(camera, { fov: init.fov, aspect: width / height, near: NEAR, far });
  camera.updateProjectionMatrix();
  if (far < FAR) return camera;
  // Depth is logarithmic, so z only clips what is too near. A true z would round to the far plane.
  camera.projectionMatrix.elements[10] = -0.9;
  camera.projectionMatrix.elements[14] = -1.9 * NEAR;
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
  return camera;
}
