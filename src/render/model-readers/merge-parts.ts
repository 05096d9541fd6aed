import { Box3, BufferAttribute, BufferGeometry, Matrix4, Vector3 } from 'three';
import type { InstancedMesh, Material, Mesh, Object3D } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { SceneError } from '../../core/scene-error.js';
import { countedAttribute } from '../gpu/uploads.js';
import type { Body, BodyPart } from '../symbols/bodies/body.js';
import type { Clips } from './clips.js';

const MAX_VERTICES = 5_000_000;
const SHADED = /^(position|normal|tangent|color|uv\d?)$/;
const BONES = /^skin(Index|Weight)$/;

/** The triangles of one material that move with one node. */
interface Pieces {
  material: Material;
  node: Object3D | undefined;
  geometries: BufferGeometry[];
  bentBy?: Mesh;
}

/** A range of a mesh's triangles, in plain floats. Unless it is to be `bent`, bones and morph targets are applied now. */
function extract(mesh: Mesh, first: number, count: number, mirrored: boolean, bent: boolean): BufferGeometry {
  const { index, attributes, morphAttributes, morphTargetsRelative } = mesh.geometry;
  const renumbered = new Map<number, number>();
  const indices = Array.from({ length: count - (count % 3) }, (_, i) => {
    const at = first + (mirrored ? i + 2 - 2 * (i % 3) : i);
    const vertex = index?.getX(at) ?? at;
    if (!renumbered.has(vertex)) renumbered.set(vertex, renumbered.size);
    return renumbered.get(vertex)!;
  });
  const copy = (from: BufferGeometry['attributes'][string]): BufferAttribute => {
    const { itemSize } = from;
    const to = new BufferAttribute(new Float32Array(renumbered.size * itemSize), itemSize);
    for (const [vertex, row] of renumbered)
      for (let k = 0; k < itemSize; k++) to.setComponent(row, k, from.getComponent(vertex, k));
    return to;
  };
  const piece = new BufferGeometry().setIndex(indices);
  for (const [name, from] of Object.entries(attributes)) {
    if (SHADED.test(name) || (bent && BONES.test(name))) piece.setAttribute(name, copy(from));
  }
  if (bent) {
    const targets = Object.entries(morphAttributes).map(([name, list]) => [name, list.map(copy)] as const);
    return Object.assign(piece, { morphAttributes: Object.fromEntries(targets), morphTargetsRelative });
  }
  const point = new Vector3();
  for (const [vertex, row] of renumbered)
    mesh.getVertexPosition(vertex, point).toArray(piece.attributes.position.array, row * 3);
  return piece;
}

function rangesOf({ geometry, material }: Mesh): { start: number; count: number; material: Material }[] {
  const total = geometry.index?.count ?? geometry.attributes.position.count;
  const materials = [material].flat();
  if (materials.length < 2 || !geometry.groups.length) return [{ start: 0, count: total, material: materials[0] }];
  return geometry.groups.map(({ start, count, materialIndex = 0 }) => ({
    start,
    count: Math.min(count, total - start),
    material: materials[materialIndex] ?? materials[0],
  }));
}

/** Where each copy of a mesh lies in its own frame. */
function copiesOf(mesh: Mesh): Matrix4[] {
  const { instanceMatrix } = mesh as Mesh & Partial<InstancedMesh>;
  if (!instanceMatrix) return [new Matrix4()];
  return Array.from({ length: instanceMatrix.count }, (_, i) => new Matrix4().fromArray(instanceMatrix.array, i * 16));
}

/** From an object's frame to an ancestor's. It takes no inverse, since a clip may scale its node to nothing. */
function matrixWithin(ancestor: Object3D, object: Object3D): Matrix4 {
  return object === ancestor ? new Matrix4() : matrixWithin(ancestor, object.parent!).multiply(object.matrix);
}

function partOf({ material, node, geometries, bentBy }: Pieces): BodyPart {
  const geometry = geometries.length > 1 ? mergeGeometries(geometries) : geometries[0];
  for (const attribute of [geometry.index, ...Object.values(geometry.attributes)])
    countedAttribute(attribute as BufferAttribute);
  // It is the node's own matrix, so it follows the clip.
  return { geometry, material, matrix: node?.matrixWorld ?? new Matrix4(), bentBy };
}

/**
 * A scene, already in a symbol's frame, as one part for each material, so that its instances take as few draws as can
 * be. What `clips` move stays apart.
 */
export function mergeParts(root: Object3D, clips?: Clips): Body {
  const byKey = new Map<string, Pieces>();
  const bounds = new Box3();
  const point = new Vector3();
  let vertices = 0;
  root.updateMatrixWorld(true);
  root.traverseVisible((object) => {
    const mesh = object as Mesh;
    if (!mesh.isMesh || !mesh.geometry.attributes.position) return;
    const { position, normal } = mesh.geometry.attributes;
    const copies = copiesOf(mesh);
    vertices += position.count * copies.length;
    if (vertices > MAX_VERTICES) throw new SceneError('limit-exceeded', `it has more than ${MAX_VERTICES} vertices`);
    if (!normal) mesh.geometry.computeVertexNormals();
    const bentBy = clips && ('skeleton' in mesh || mesh.morphTargetInfluences?.length) ? mesh : undefined;
    const node = bentBy ?? clips?.moverOf(mesh);
    for (const copy of copies) {
      const matrix = mesh.matrixWorld.clone().multiply(copy);
      for (let i = 0; i < position.count; i++)
        bounds.expandByPoint(mesh.getVertexPosition(i, point).applyMatrix4(matrix));
      const mirrored = matrix.determinant() < 0;
      const toNode = node ? matrixWithin(node, mesh).multiply(copy) : matrix;
      for (const { start, count, material } of rangesOf(mesh)) {
        if (count < 3) continue;
        const piece = extract(mesh, start, count, mirrored, !!bentBy).applyMatrix4(toNode);
        const layout = Object.entries(piece.attributes).map(([name, { itemSize }]) => name + itemSize);
        const key = `${material.uuid} ${node?.id} ${!!bentBy} ${layout.sort().join()}`;
        if (!byKey.has(key)) byKey.set(key, { material, node, geometries: [], bentBy });
        byKey.get(key)!.geometries.push(piece);
      }
    }
  });
  if (!byKey.size) throw new SceneError('invalid-data', 'it has no triangles');
  return { parts: Array.from(byKey.values(), partOf), bounds, animate: clips?.seek };
}
