import { Color, Matrix3, Matrix4, Vector2, Vector3 } from 'three';
import type { InstancedMesh, Material, Mesh, MeshStandardMaterial, Object3D, SkinnedMesh, Texture } from 'three';
import { SceneError } from '../../core/scene-error.js';
import { ImageTexture, type ImageSource } from '../gl/image-texture.js';
import { Body, type Surface } from '../solids/body.js';

const MAX_VERTICES = 5_000_000;

function imageOf(map: Texture | null | undefined): ImageSource | undefined {
  const image = map?.image as (ImageSource & { naturalWidth?: number }) | undefined;
  return image && !('data' in image) && (image.naturalWidth ?? image.width) ? image : undefined;
}

/** Adds the triangles of one material's range of a mesh, in their resting pose. */
function append(surface: Surface, mesh: Mesh, matrix: Matrix4, material: Material, first: number, count: number): void {
  const { geometry } = mesh;
  const {
    color: tint = new Color(1, 1, 1),
    map,
    opacity,
    transparent,
    vertexColors,
  } = material as Partial<MeshStandardMaterial> & Material;
  const { normal, color: colors } = geometry.attributes;
  const uvs = geometry.attributes[map?.channel ? `uv${map.channel}` : 'uv'];
  const normalMatrix = new Matrix3().getNormalMatrix(matrix);
  const [point, uv, color] = [new Vector3(), new Vector2(), new Color()];
  const added = new Map<number, number>();
  map?.updateMatrix();
  for (let i = first; i < first + count; i++) {
    const vertex = geometry.index?.getX(i) ?? i;
    if (!added.has(vertex)) {
      added.set(vertex, surface.positions.length / 3);
      surface.positions.push(...mesh.getVertexPosition(vertex, point).applyMatrix4(matrix));
      surface.normals.push(...point.fromBufferAttribute(normal, vertex).applyNormalMatrix(normalMatrix));
      uv.set(uvs?.getX(vertex) ?? 0, uvs?.getY(vertex) ?? 0);
      if (map) uv.applyMatrix3(map.matrix);
      surface.uvs.push(uv.x, map?.flipY ? 1 - uv.y : uv.y);
      const painted = vertexColors && colors;
      (painted ? color.fromBufferAttribute(colors, vertex) : color.setScalar(1)).multiply(tint).convertLinearToSRGB();
      surface.colors.push(color.r, color.g, color.b, transparent ? opacity : 1);
    }
    surface.indices.push(added.get(vertex)!);
  }
}

/** A three.js scene as one surface for each texture, so that its instances take as few draws as can be. */
export function flatten(root: Object3D, toSymbol: Matrix4): Body {
  const surfaces: (Surface & { image?: ImageSource })[] = [];
  const textures = new Map<ImageSource, ImageTexture>();
  let vertices = 0;
  root.updateMatrixWorld(true);
  root.traverseVisible((object) => {
    const mesh = object as Mesh & Partial<Pick<InstancedMesh, 'instanceMatrix'> & Pick<SkinnedMesh, 'skeleton'>>;
    const { geometry, instanceMatrix } = mesh;
    if (!mesh.isMesh || !geometry.attributes.position) return;
    if (!geometry.attributes.normal) geometry.computeVertexNormals();
    const total = geometry.index?.count ?? geometry.attributes.position.count;
    const materials = [mesh.material].flat();
    const groups =
      materials.length > 1 && geometry.groups.length ? geometry.groups : [{ start: 0, count: total, materialIndex: 0 }];
    const copies = instanceMatrix?.count ?? 1;
    vertices += geometry.attributes.position.count * copies;
    if (vertices > MAX_VERTICES) throw new SceneError('limit-exceeded', `it has more than ${MAX_VERTICES} vertices`);

    for (const { start, count, materialIndex = 0 } of groups) {
      const material = materials[materialIndex] ?? materials[0];
      const image = imageOf((material as MeshStandardMaterial).map);
      const alpha =
        material.transparent && material.opacity < 1
          ? 'blend'
          : material.transparent || material.alphaTest
            ? 'mask'
            : 'opaque';
      let surface = surfaces.find((other) => other.image === image && other.alpha === alpha);
      if (!surface) {
        if (image && !textures.has(image))
          textures.set(image, new ImageTexture(image, { mipmaps: true, wrapX: true, wrapY: true }));
        const texture = image && textures.get(image);
        surfaces.push(
          (surface = { positions: [], normals: [], uvs: [], colors: [], indices: [], image, texture, alpha }),
        );
      }
      for (let copy = 0; copy < copies; copy++) {
        const matrix = toSymbol.clone().multiply(mesh.matrixWorld);
        if (instanceMatrix) matrix.multiply(new Matrix4().fromArray(instanceMatrix.array, copy * 16));
        append(surface, mesh, matrix, material, start, Math.min(count, total - start));
      }
    }
  });
  if (!surfaces.length) throw new SceneError('invalid-data', 'it has no triangles');
  return new Body(surfaces);
}
