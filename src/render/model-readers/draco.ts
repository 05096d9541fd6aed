import createDecoder, { type Draco } from 'draco-decoder';
import { BufferAttribute, BufferGeometry } from 'three';
import { SceneError } from '../../core/scene-error.js';

const ARRAYS = { Int8Array, Uint8Array, Int16Array, Uint16Array, Uint32Array, Float32Array };

let loading: Promise<Draco> | undefined;

/**
 * Decodes a mesh or a point cloud. `ids` and `types` give each attribute's number and the name of its array.
 * three.js's own loader would fetch its decoder from a URL, and needs a worker.
 */
export async function decodeDraco(
  buffer: ArrayBuffer,
  ids: Record<string, number>,
  types: Record<string, string>,
): Promise<BufferGeometry> {
  const draco = await (loading ??= createDecoder());
  const bytes = new Int8Array(buffer);
  const decoder = new draco.Decoder();
  const isMesh = decoder.GetEncodedGeometryType(bytes) === draco.TRIANGULAR_MESH;
  const decoded = isMesh ? new draco.Mesh() : new draco.PointCloud();
  const copy = (size: number, write: (size: number, at: number) => void): ArrayBuffer => {
    const at = draco._malloc(size);
    write(size, at);
    const { buffer } = draco.HEAPU8.slice(at, at + size);
    draco._free(at);
    return buffer;
  };
  try {
    const status = isMesh
      ? decoder.DecodeArrayToMesh(bytes, bytes.length, decoded)
      : decoder.DecodeArrayToPointCloud(bytes, bytes.length, decoded);
    if (!status.ok()) throw new SceneError('invalid-data', `its Draco data are damaged: ${status.error_msg()}`);
    const geometry = new BufferGeometry();
    for (const [name, id] of Object.entries(ids)) {
      const type = (types[name] ?? 'Float32Array') as keyof typeof ARRAYS;
      const code = draco[`DT_${type.replace('Array', '').toUpperCase()}`];
      const attribute = decoder.GetAttributeByUniqueId(decoded, id);
      const width = attribute.num_components();
      const values = copy(decoded.num_points() * width * ARRAYS[type].BYTES_PER_ELEMENT, (size, at) =>
        decoder.GetAttributeDataArrayForAllPoints(decoded, attribute, code, size, at),
      );
      geometry.setAttribute(name, new BufferAttribute(new ARRAYS[type](values), width));
    }
    if (isMesh) {
      const indices = copy(decoded.num_faces() * 12, (size, at) => decoder.GetTrianglesUInt32Array(decoded, size, at));
      geometry.setIndex(new BufferAttribute(new Uint32Array(indices), 1));
    }
    return geometry;
  } finally {
    draco.destroy(decoded);
    draco.destroy(decoder);
  }
}
