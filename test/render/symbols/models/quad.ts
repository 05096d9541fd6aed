// Small glTF models, made in the test.
const dataUrl = (bytes) => `data:application/octet-stream;base64,${btoa(String.fromCharCode(...bytes))}`;

/** A PNG of one pixel. */
export function pixelImage(color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const context = canvas.getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return { uri: canvas.toDataURL() };
}

/**
 * The address of a level square, 20 m across, that faces up. `edit(gltf, add)` may change it, and `add(type, numbers)`
 * gives the index of a new accessor.
 */
export function quad(edit = () => {}) {
  const gltf = { asset: { version: '2.0' }, scenes: [{ nodes: [0] }], accessors: [], bufferViews: [], buffers: [] };
  function add(type, numbers, Numbers = Float32Array) {
    const bytes = new Uint8Array(Numbers.from(numbers).buffer);
    const buffer = gltf.buffers.push({ uri: dataUrl(bytes), byteLength: bytes.length }) - 1;
    const size = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 }[type];
    const ends = (most) => Array.from({ length: size }, (_, k) => most(...numbers.filter((_, i) => i % size === k)));
    const accessor = {
      bufferView: gltf.bufferViews.push({ buffer, byteLength: bytes.length }) - 1,
      componentType: Numbers === Float32Array ? 5126 : 5123,
      count: numbers.length / size,
      type,
      min: ends(Math.min),
      max: ends(Math.max),
    };
    return gltf.accessors.push(accessor) - 1;
  }
  const attributes = {
    POSITION: add('VEC3', [-10, 0, -10, -10, 0, 10, 10, 0, 10, 10, 0, -10]),
    NORMAL: add('VEC3', times(4, 0, 1, 0)),
    TEXCOORD_0: add('VEC2', [0, 0, 0, 1, 1, 1, 1, 0]),
  };
  gltf.meshes = [
    { primitives: [{ attributes, indices: add('SCALAR', [0, 1, 2, 0, 2, 3], Uint16Array), material: 0 }] },
  ];
  gltf.materials = [{ pbrMetallicRoughness: { baseColorFactor: [1, 0, 0, 1], metallicFactor: 0 } }];
  gltf.nodes = [{ mesh: 0 }];
  edit(gltf, add);
  return dataUrl(new TextEncoder().encode(JSON.stringify(gltf)));
}

export const times = (count, ...numbers) => Array.from({ length: count }, () => numbers).flat();
