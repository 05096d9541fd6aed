import createDecoder, { type Draco } from 'draco-decoder';
import { BufferAttribute, BufferGeometry } from 'three';
import type { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';

let starting: Promise<Draco> | undefined;

function decode(draco: Draco, buffer: ArrayBuffer, ids: Record<string, number>): BufferGeometry {
  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
  const copyOut = (count: number, fill: (bytes: number, pointer: number) => void): ArrayBuffer => {
    const pointer = draco._malloc(count * 4);
    fill(count * 4, pointer);
    const copy = draco.HEAPF32.buffer.slice(pointer, pointer + count * 4);
    draco._free(pointer);
    return copy;
  };
  try {
    const status = decoder.DecodeArrayToMesh(new Int8Array(buffer), buffer.byteLength, mesh);
    if (!status.ok()) throw new Error(`its Draco data is broken (${status.error_msg()})`);
    const geometry = new BufferGeometry();
    for (const [name, id] of Object.entries(ids)) {
      const attribute = decoder.GetAttributeByUniqueId(mesh, id);
      const size = attribute.num_components();
      const values = copyOut(mesh.num_points() * size, (bytes, pointer) =>
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, draco.DT_FLOAT32, bytes, pointer),
      );
      geometry.setAttribute(name, new BufferAttribute(new Float32Array(values), size));
    }
    const indices = copyOut(mesh.num_faces() * 3, (bytes, pointer) =>
      decoder.GetTrianglesUInt32Array(mesh, bytes, pointer),
    );
    return geometry.setIndex(new BufferAttribute(new Uint32Array(indices), 1));
  } finally {
    draco.destroy(mesh);
    draco.destroy(decoder);
  }
}

/** Stands in for three.js's DRACOLoader, which would fetch its decoder and start workers. */
export async function dracoLoader(): Promise<DRACOLoader> {
  const draco = await (starting ??= createDecoder());
  const loader = {
    preload: () => loader,
    decodeDracoFile(
      buffer: ArrayBuffer,
      done: (geometry: BufferGeometry) => void,
      ids: Record<string, number>,
      types: Record<string, string>,
    ): void {
      const geometry = decode(draco, buffer, ids);
      // Quantised attributes go back to their own type, which says what "normalized" means.
      const arrays: Record<string, new (from: ArrayLike<number>) => Int8Array | Uint8Array | Int16Array | Uint16Array> =
        { Int8Array, Uint8Array, Int16Array, Uint16Array };
      for (const [name, { array, itemSize }] of Object.entries(geometry.attributes)) {
        if (arrays[types[name]])
          geometry.setAttribute(name, new BufferAttribute(new arrays[types[name]](array), itemSize));
      }
      done(geometry);
    },
  };
  return loader as unknown as DRACOLoader;
}
