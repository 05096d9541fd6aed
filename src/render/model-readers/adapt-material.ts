import { DoubleSide, Texture, type Material, type MeshPhysicalMaterial } from 'three';

/** How much of what is behind clear glass shows through it. */
const GLASS = 0.8;

/** Makes a loaded material fit to be instanced. */
export function adaptMaterial(material: Material, keepsSides: boolean): void {
  // Only glTF says which side of a face shows, and other files often wind their faces either way.
  if (!keepsSides) material.side = DoubleSide;
  for (const [name, value] of Object.entries(material)) {
    // A texture whose image never came would be black.
    if (value instanceof Texture && !value.image) Object.assign(material, { [name]: null });
  }
  // True transmission would draw the scene once more for each body, so glass is blended.
  const { transmission } = material as Partial<MeshPhysicalMaterial>;
  if (!transmission) return;
  material.transparent = true;
  material.opacity *= 1 - GLASS * transmission;
}
