import {
  Texture,
  type Box3,
  type BufferGeometry,
  type Material,
  type Matrix4,
  type Mesh,
  type SkinnedMesh,
} from 'three';

/** Triangles that can be drawn together. */
export interface BodyPart {
  geometry: BufferGeometry;
  material: Material;
  /** From the geometry to the symbol's frame. A clip changes it. */
  matrix: Matrix4;
  /** The mesh whose bones or morph targets bend it, if any. */
  bentBy?: Mesh | SkinnedMesh;
}

/** A solid or a model, in a symbol's frame: x right, y forward, z up. */
export interface Body {
  parts: readonly BodyPart[];
  /** At rest. */
  bounds: Box3;
  /** Moves the parts to a time of the view's clock, if a clip plays. */
  animate?(time: number): void;
}

export function disposeBody({ parts }: Body): void {
  for (const { geometry, material, bentBy } of parts) {
    geometry.dispose();
    for (const value of Object.values(material)) if (value instanceof Texture) value.dispose();
    if (bentBy && 'skeleton' in bentBy) bentBy.skeleton.dispose();
  }
}
