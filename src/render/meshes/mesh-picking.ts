import { Matrix4, type BufferGeometry, type InstancedMesh, type Mesh, type Object3D, type Points } from 'three';
import type { Shader } from '../gl/shader.js';
import { VertexArray } from '../gl/vertex-array.js';
import type { Pass } from '../pass.js';
import { POINT_PIXELS } from './tileset.js';

const SHADER: Shader = {
  vertex: /* glsl */ `
    layout(location = 0) in vec3 aPosition;
    uniform mat4 uToEye;
    out float vDepth;

    void main() {
      gl_Position = toClip((uToEye * vec4(aPosition, 1.0)).xyz);
      gl_PointSize = ${POINT_PIXELS}.0;
      vDepth = gl_Position.w;
    }`,
  fragment: /* glsl */ `
    in float vDepth;

    void main() {
      finish(vec4(1.0), 0, vDepth);
    }`,
};

const arrays = new WeakMap<BufferGeometry, VertexArray>();

/** Made on the first pick that comes near, and freed with its geometry. */
function verticesOf(geometry: BufferGeometry): VertexArray {
  if (arrays.has(geometry)) return arrays.get(geometry)!;
  const { index, attributes } = geometry;
  const data = new Float32Array(attributes.position.count * 3).map((_, at) =>
    attributes.position.getComponent(Math.floor(at / 3), at % 3),
  );
  const vertices = new VertexArray([{ data, size: 3 }], index ? Uint32Array.from(index.array) : undefined);
  geometry.addEventListener('dispose', () => vertices.dispose());
  arrays.set(geometry, vertices);
  return vertices;
}

/** Draws the ids of the meshes round the pointer. They stand for their layer, and hide what is behind them. */
export function pickMeshes(pass: Pass, root: Object3D): void {
  const { gl, frustum, offset, picking } = pass;
  const half = picking!.size / 2;
  const { pixelRatio, eye } = frustum;
  const { direction } = frustum.ray((offset[0] + half) / pixelRatio, frustum.height - (offset[1] + half) / pixelRatio);
  const length = Math.hypot(...direction);
  const spread = (half * 1.5 + POINT_PIXELS) * frustum.pixelSize;
  const matrix = new Matrix4();
  pass.use(SHADER, {}, '', () => ({}));
  root.traverseVisible((object) => {
    const { geometry, isMesh, isInstancedMesh, count } = object as Partial<InstancedMesh>;
    const { isPoints } = object as Partial<Points>;
    if (!geometry || !(isMesh || isPoints)) return;
    if (!geometry.boundingSphere) geometry.computeBoundingSphere();
    for (let instance = 0; instance < (isInstancedMesh ? count! : 1); instance++) {
      if (isInstancedMesh) (object as InstancedMesh).getMatrixAt(instance, matrix);
      else matrix.identity();
      const { elements } = matrix.premultiply((object as Mesh).matrixWorld);
      eye.forEach((value, axis) => (elements[12 + axis] -= value));
      const { center, radius } = geometry.boundingSphere!.clone().applyMatrix4(matrix);
      const along = (center.x * direction[0] + center.y * direction[1] + center.z * direction[2]) / length;
      if (Math.sqrt(Math.max(0, center.lengthSq() - along ** 2)) > radius + (along + radius) * spread) continue;
      const vertices = verticesOf(geometry);
      pass.program.set('uToEye', elements);
      pass.draw(isPoints ? gl.POINTS : gl.TRIANGLES, 0, vertices.count, vertices);
    }
  });
}
