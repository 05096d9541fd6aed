import { BufferAttribute, BufferGeometry, type Texture } from 'three';

/** A running total of what the page has sent to the GPU, for `stats`. three.js keeps none. */
export const uploads = { bytes: 0 };

/** Marks a texture for upload, and has `bytes` counted whenever that happens. */
export function countedTexture<T extends Texture>(texture: T, bytes: number): T {
  texture.onUpdate = () => (uploads.bytes += bytes);
  texture.needsUpdate = true;
  return texture;
}

export function countedAttribute<T extends BufferAttribute>(attribute: T): T {
  return attribute.onUpload(() => (uploads.bytes += attribute.array.byteLength));
}

/** Fixed vertex data. Each attribute has its shader's name for it, and its numbers for each vertex. */
export function geometryOf(
  attributes: Record<string, readonly [data: Float32Array, size: number]>,
  indices?: Uint16Array | Uint32Array,
): BufferGeometry {
  const geometry = new BufferGeometry();
  for (const [name, [data, size]] of Object.entries(attributes)) {
    geometry.setAttribute(name, countedAttribute(new BufferAttribute(data, size)));
  }
  if (indices) geometry.setIndex(countedAttribute(new BufferAttribute(indices, 1)));
  return geometry;
}
