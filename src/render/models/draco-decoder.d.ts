/** See scripts/draco-decoder.mjs. Only what is used is declared. */
declare module 'draco-decoder' {
  interface Mesh {
    num_points(): number;
    num_faces(): number;
  }
  interface Attribute {
    num_components(): number;
  }
  interface Decoder {
    DecodeArrayToMesh(bytes: Int8Array, length: number, mesh: Mesh): { ok(): boolean; error_msg(): string };
    GetAttributeByUniqueId(mesh: Mesh, id: number): Attribute;
    GetAttributeDataArrayForAllPoints(
      mesh: Mesh,
      attribute: Attribute,
      type: number,
      bytes: number,
      pointer: number,
    ): void;
    GetTrianglesUInt32Array(mesh: Mesh, bytes: number, pointer: number): void;
  }
  export interface Draco {
    Decoder: new () => Decoder;
    Mesh: new () => Mesh;
    HEAPF32: Float32Array<ArrayBuffer>;
    DT_FLOAT32: number;
    _malloc(bytes: number): number;
    _free(pointer: number): void;
    destroy(object: Decoder | Mesh): void;
  }
  export default function createDecoder(): Promise<Draco>;
}
