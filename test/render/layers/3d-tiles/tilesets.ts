// Made-up 3D Tiles: boxes of one colour, in the formats that tiles come in.

/** From -1 to 1 across, and from 0 to 1 up glTF's y. */
const CORNERS = new Float32Array(
  [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [i & 1 ? 1 : -1, i & 2 ? 1 : 0, i & 4 ? 1 : -1]),
);
const FACES = Uint16Array.from('021123456576014154263367042246135375', Number);
/** That box from Draco's encoder, and its corners from meshoptimizer's. */
const DRACO =
  'RFJBQ08CAgEBAAAACAwACwEAA68+CgEBEAH/AAABAAkDAAAAAACAPwAAgD8AAIA/AACAPwAAgD8AAIC/AACAvwAAgD8AAIA/AACAvwAAgD8AAIC/AACAPwAAAAAAAIC/AACAPwAAAAAAAIA/AACAvwAAAAAAAIA/AACAvwAAAAAAAIC/';
const MESHOPT = 'oAAAAAE//wAA/////////wAAAQzMAAD///8BDMwAAH59fgAAAAEAwAAA/wAAAAAAAAAAAAAAAAAAAAAAAAAAAACAvwAAAAAAAIC/';

export const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
const words = (...values) => new Uint8Array(Uint32Array.from(values).buffer);
const ascii = (text) => new TextEncoder().encode(text);
const join = (...parts) => Uint8Array.from(parts.flatMap((part) => [...new Uint8Array(part.buffer)]));
const padded = (bytes, filler = 0, lead = 0) => join(bytes, new Uint8Array(-(bytes.length + lead) & 7).fill(filler));
const paddedJson = (value, lead) => padded(ascii(JSON.stringify(value)), 32, lead);

/** A box `half` metres each way from a point so far east, and `height` tall. */
export function glb({ color = [1, 0, 0], half = 50, height = 100, east = 0, compression, image, change } = {}) {
  const packed = fromBase64({ draco: DRACO, meshopt: MESHOPT }[compression] ?? '');
  const json = {
    asset: { version: '2.0' },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, scale: [half, height, half], translation: [east, 0, 0] }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorFactor: [...color, 1] } }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 8, type: 'VEC3', min: [-1, 0, -1], max: [1, 1, 1] },
      { bufferView: 1, componentType: 5123, count: 36, type: 'SCALAR' },
      { bufferView: 0, componentType: 5126, count: 8, type: 'VEC2' },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 96 },
      { buffer: 0, byteOffset: 96, byteLength: 72 },
      { buffer: 0, byteOffset: 168, byteLength: packed.length },
    ],
    buffers: [{ byteLength: 168 + packed.length }],
  };
  const [primitive] = json.meshes[0].primitives;
  if (compression === 'draco') {
    json.extensionsUsed = json.extensionsRequired = ['KHR_draco_mesh_compression'];
    primitive.extensions = { KHR_draco_mesh_compression: { bufferView: 2, attributes: { POSITION: 0 } } };
  } else if (compression) {
    json.extensionsUsed = json.extensionsRequired = ['EXT_meshopt_compression'];
    json.bufferViews[0].extensions = {
      EXT_meshopt_compression: { ...json.bufferViews[2], byteStride: 12, count: 8, mode: 'ATTRIBUTES' },
    };
  }
  if (image) {
    Object.assign(json, { images: [{ uri: image }], textures: [{ source: 0 }] });
    json.materials[0].pbrMetallicRoughness.baseColorTexture = { index: 0 };
    primitive.attributes.TEXCOORD_0 = 2;
  }
  change?.(json);
  // A compressed box has only zeros for its plain corners.
  const [text, body] = [paddedJson(json), padded(join(compression ? new Float32Array(24) : CORNERS, FACES, packed))];
  const size = 28 + text.length + body.length;
  return join(
    ascii('glTF'),
    words(2, size, text.length),
    ascii('JSON'),
    text,
    words(body.length),
    ascii('BIN\0'),
    body,
  );
}

function legacy(magic, table, binary, body, ...more) {
  const lead = 28 + more.length * 4;
  const [text, data] = [paddedJson(table, lead), padded(new Uint8Array(binary.buffer))];
  const size = lead + text.length + data.length + body.length;
  return join(ascii(magic), words(1, size, text.length, data.length, 0, 0, ...more), text, data, body);
}

const POSITION = { byteOffset: 0 };
export const b3dm = (model) => legacy('b3dm', { BATCH_LENGTH: 0 }, new Uint8Array(), model);
/** `model` is a glb, or its URL. */
export const i3dm = (model, positions) =>
  legacy(
    'i3dm',
    { INSTANCES_LENGTH: positions.length / 3, POSITION },
    Float32Array.from(positions),
    typeof model === 'string' ? ascii(model) : model,
    typeof model === 'string' ? 0 : 1,
  );
export const pnts = (positions, table = { CONSTANT_RGBA: [255, 0, 0, 255] }, binary = new Uint8Array()) =>
  legacy(
    'pnts',
    { POINTS_LENGTH: positions.length / 3, POSITION, ...table },
    join(Float32Array.from(positions), binary),
    new Uint8Array(),
  );

export function cmpt(...parts) {
  const body = join(...parts);
  return join(ascii('cmpt'), words(1, 16 + body.length, parts.length), body);
}

/** One level of implicit tiles, all there, with no more beneath. */
export function subtree(more = {}, binary = new Uint8Array()) {
  const all = { constant: 1 };
  const text = paddedJson({
    tileAvailability: all,
    contentAvailability: [all],
    childSubtreeAvailability: { constant: 0 },
    ...more,
  });
  return join(ascii('subt'), words(1, text.length, 0, binary.length, 0), text, binary);
}

export const tile = (uri, more = {}) => ({
  boundingVolume: { box: [0, 0, 100, 300, 0, 0, 0, 300, 0, 0, 0, 100] },
  geometricError: 0,
  content: uri && { uri },
  ...more,
});

/** Stands at `0 0`, with x east, y north and z up. */
export function tileset(root, height = 0) {
  const transform = [0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 6_378_137 + height, 0, 0, 1];
  return JSON.stringify({ asset: { version: '1.1' }, geometricError: 1000, root: { transform, ...root } });
}

let serial = 0;

/** Gives a layer a folder of files, and a log of what it asks for. */
export async function serve(view, files, query = '') {
  const layer = view.querySelector('mesh-layer');
  const requests = [];
  async function fetch(url) {
    const file = files[new URL(url).pathname.split('/').at(-1)];
    requests.push(url.replace(/.*\//, ''));
    return (typeof file === 'function' ? file() : undefined) ?? new Response(file, { status: file ? 200 : 404 });
  }
  Object.assign(layer, { src: `/set-${++serial}/tileset.json${query}`, fetch });
  await view.whenSettled();
  return { layer, requests };
}

export const lone = (content, name = 'a.glb') => ({ 'tileset.json': tileset(tile(name)), [name]: content });

/** An image of one CSS colour above another. */
export function png(top, bottom = top) {
  const context = new OffscreenCanvas(16, 16).getContext('2d');
  for (const [i, color] of [top, bottom].entries()) {
    context.fillStyle = color;
    context.fillRect(0, i * 8, 16, 8);
  }
  return context.canvas.convertToBlob();
}

/** A `fetch` for files by their whole path, and its log. A file may be `{ movedTo }`, or a function. */
export function site(files) {
  const requests = [];
  async function fetch(url) {
    requests.push(url.replace(location.origin, ''));
    return answer(url);
  }
  function answer(url, redirected = false) {
    const file = files[new URL(url).pathname];
    if (file?.movedTo) return answer(new URL(file.movedTo, url).href, true);
    const response = typeof file === 'function' ? file() : new Response(file, { status: file ? 200 : 404 });
    return Object.defineProperties(response, { url: { value: url }, redirected: { value: redirected } });
  }
  return { fetch, requests };
}
