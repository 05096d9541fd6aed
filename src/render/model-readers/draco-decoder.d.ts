/** Made by scripts/decoders.mjs. */
declare module 'draco-decoder' {
  interface DracoGeometry {
    num_points(): number;
    num_faces(): number;
  }

  interface DracoAttribute {
    num_components(): number;
  }

  type Decode = (bytes: Int8Array, length: number, out: DracoGeometry) => { ok(): boolean; error_msg(): string };

  /** The part of Draco's interface that is used here. */
  export interface Draco extends Record<`DT_${string}`, number> {
    HEAPU8: Uint8Array<ArrayBuffer>;
    TRIANGULAR_MESH: number;
    Mesh: new () => DracoGeometry;
    PointCloud: new () => DracoGeometry;
    Decoder: new () => {
      GetEncodedGeometryType(bytes: Int8Array): number;
      DecodeArrayToMesh: Decode;
      DecodeArrayToPointCloud: Decode;
      GetAttributeByUniqueId(geometry: DracoGeometry, id: number): DracoAttribute;
      GetAttributeDataArrayForAllPoints(
        of: DracoGeometry,
        attribute: DracoAttribute,
        type: number,
        size: number,
        at: number,
      ): void;
      GetTrianglesUInt32Array(geometry: DracoGeometry, size: number, at: number): void;
    };
    _malloc(size: number): number;
    _free(at: number): void;
    destroy(object: object): void;
  }

  export default function createDecoder(): Promise<Draco>;
}
