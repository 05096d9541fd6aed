import { PerspectiveCamera, WebGLRenderer, type Scene } from 'three';
import { NEAR } from '../frustum.js';
import type { Device } from '../gl/device.js';
import { FAR } from '../gl/prelude.js';
import type { Pass } from '../pass.js';

const renderers = new WeakMap<Device, WebGLRenderer>();

/** A three.js camera that sees what a pass does. */
export function followPass(camera: PerspectiveCamera, { frustum }: Pick<Pass, 'frustum'>): PerspectiveCamera {
  camera.near = NEAR;
  camera.far = FAR;
  camera.matrixAutoUpdate = false;
  camera.matrix.fromArray(frustum.init.matrix);
  camera.matrix.decompose(camera.position, camera.quaternion, camera.scale);
  camera.updateMatrixWorld(true);
  camera.projectionMatrix.fromArray(frustum.projection);
  // A parallel projection that ignores depth has no inverse.
  if (!frustum.perspective) camera.projectionMatrix.elements[10] = -1e-9;
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert();
  return camera;
}

let camera: PerspectiveCamera | undefined;

/** Draws a three.js scene into the present picture, sharing its context and its logarithmic depth. */
export function renderScene(pass: Pass, scene: Scene): void {
  const { device, frustum, gl } = pass;
  let renderer = renderers.get(device);
  if (!renderer) {
    renderer = new WebGLRenderer({ canvas: device.canvas, context: gl, logarithmicDepthBuffer: true });
    renderer.autoClear = false;
    renderers.set(device, renderer);
  }
  renderer.resetState();
  renderer.setViewport(0, 0, frustum.bufferWidth, frustum.bufferHeight);
  try {
    renderer.render(scene, followPass((camera ??= new PerspectiveCamera()), pass));
    device.drawCalls += renderer.info.render.calls;
  } finally {
    renderer.resetState();
    gl.viewport(0, 0, frustum.bufferWidth, frustum.bufferHeight);
    pass.resetState();
  }
}
