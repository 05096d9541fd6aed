// A made-up aircraft, and a made-up town as 3D Tiles. Each function gives file contents by name.
import * as three from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';

const GLASS = ['#8fc4f2', '#6ea8e0', '#b5dcf7'];
const MASONRY = ['#eef1f6', '#d9dfe9', '#f4e6d0', '#f0c49a', '#d99b7c'];

/** One GLB of geometries by colour. three.js's own exporter needs a DOM. */
function glb(partsByColor) {
  const gltf = { asset: { version: '2.0' }, scene: 0, scenes: [{ nodes: [0] }], nodes: [{ mesh: 0 }] };
  Object.assign(gltf, { accessors: [], bufferViews: [], materials: [] });
  let binary = Buffer.alloc(0);
  function accessor({ array, count, itemSize }, bounds) {
    const bytes = Buffer.from(array.buffer);
    const bufferView = gltf.bufferViews.push({ buffer: 0, byteOffset: binary.length, byteLength: bytes.length }) - 1;
    binary = Buffer.concat([binary, bytes]);
    return gltf.accessors.push({ bufferView, componentType: 5126, count, type: `VEC${itemSize}`, ...bounds }) - 1;
  }
  const primitives = Object.entries(partsByColor).map(([color, parts]) => {
    const { position, normal } = mergeGeometries(
      parts.map((part) => (part.index ? part.toNonIndexed() : part)),
    ).attributes;
    const { min, max } = new three.Box3().setFromBufferAttribute(position);
    const pbrMetallicRoughness = { baseColorFactor: [...new three.Color(color), 1], metallicFactor: 0 };
    return {
      attributes: { POSITION: accessor(position, { min: [...min], max: [...max] }), NORMAL: accessor(normal) },
      material: gltf.materials.push({ pbrMetallicRoughness }) - 1,
    };
  });
  const text = JSON.stringify({ ...gltf, meshes: [{ primitives }], buffers: [{ byteLength: binary.length }] });
  const json = Buffer.from(text.padEnd(4 * Math.ceil(text.length / 4)));
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const header = [Buffer.from('glTF'), words(2, 28 + json.length + binary.length, json.length), Buffer.from('JSON')];
  return Buffer.concat([...header, json, words(binary.length), Buffer.from('BIN\0'), binary]);
}

/** In metres, with the nose along +z and y up. */
export function airliner() {
  const points = (pairs) => pairs.map((pair) => new three.Vector2(...pair));
  const round = (profile) => new three.LatheGeometry(points(profile), 14).rotateX(Math.PI / 2);
  const plate = (outline, depth) =>
    new three.ExtrudeGeometry(new three.Shape(points(outline)), { depth, bevelEnabled: false }).rotateX(Math.PI / 2);
  const wings = (half, depth) => plate([...half, ...half.map(([x, z]) => [-x, z]).reverse()], depth);
  // prettier-ignore
  const outlines = {
    body: [[0, -19], [0.6, -18.5], [1.5, -13], [2, -8], [2, 12], [1.8, 14.8], [1.2, 17], [0.5, 18.3], [0, 18.6]],
    engine: [[0, -2.4], [0.7, -1.6], [1.1, 0], [1.1, 1.8], [0, 1.6]],
    wing: [[1, 5], [17.5, -4.5], [17.5, -6], [6, -2.8], [1, -2.8]],
    tail: [[0.4, -13.8], [6.5, -18], [6.5, -19.2], [0.4, -17.6]],
    fin: [[0.5, -11], [8, -17], [8, -19], [0.5, -17.4]],
  };
  const engines = [-5.8, 5.8].map((x) => round(outlines.engine).translate(x, -1.9, 3.4));
  return {
    'airliner.glb': glb({
      white: [round(outlines.body)],
      '#d5dde8': [wings(outlines.wing, 0.4).translate(0, -0.6, 0), wings(outlines.tail, 0.25).translate(0, 0.5, 0)],
      '#ff7a2f': [plate(outlines.fin, 0.4).rotateZ(Math.PI / 2), ...engines],
    }),
  };
}

/** Four quarters, each with a coarse tile of whole blocks that a tile of single buildings replaces. */
export function town() {
  const [BLOCK, BLOCKS, TALLEST] = [110, 5, 280];
  const HALF = (BLOCK * BLOCKS) / 2;
  const random = three.MathUtils.seededRandom;
  random(7);
  const box = (east, north, side, height) =>
    new three.BoxGeometry(side, height, side).translate(east, height / 2, -north);
  const volume = (east, north, half) => ({
    box: [east, north, TALLEST / 2, half, 0, 0, 0, half, 0, 0, 0, TALLEST / 2],
  });
  const files = {};

  const children = [0, 1, 2, 3].map((quarter) => {
    const middle = [quarter & 1 ? HALF : -HALF, quarter & 2 ? HALF : -HALF];
    const [coarse, fine] = [{}, {}];
    const add = (parts, color, part) => (parts[color] ??= []).push(part);
    for (let block = 0; block < BLOCKS ** 2; block++) {
      const [east, north] = [block % BLOCKS, Math.floor(block / BLOCKS)].map(
        (index, axis) => middle[axis] - HALF + (index + 0.5) * BLOCK,
      );
      const skyline = 30 + 240 * Math.exp(-((Math.hypot(east, north) / 270) ** 2));
      const isPark = random() < 0.12;
      add(fine, isPark ? '#5d9b6c' : '#56657c', box(east, north, 94, 2));
      if (isPark) continue;
      add(coarse, '#c9d4e3', box(east, north, 80, skyline * 0.6));
      for (let lot = 0; lot < 4; lot++) {
        const height = skyline * (0.25 + 0.75 * random());
        const palette = height > 110 ? GLASS : MASONRY;
        const color = palette[Math.floor(random() * palette.length)];
        add(fine, color, box(east + (lot & 1 ? 22 : -22), north + (lot & 2 ? 22 : -22), 26 + 12 * random(), height));
      }
    }
    files[`town/${quarter}-coarse.glb`] = glb(coarse);
    files[`town/${quarter}.glb`] = glb(fine);
    const boundingVolume = volume(...middle, HALF);
    const detail = { boundingVolume, geometricError: 0, content: { uri: `${quarter}.glb` } };
    return { boundingVolume, geometricError: 150, content: { uri: `${quarter}-coarse.glb` }, children: [detail] };
  });

  // East, north and up at 0° 0°, where no real town is.
  const transform = [0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 6_378_137, 0, 0, 1];
  const root = { transform, boundingVolume: volume(0, 0, 2 * HALF), geometricError: 2000, refine: 'REPLACE', children };
  return { ...files, 'town/tileset.json': JSON.stringify({ asset: { version: '1.1' }, geometricError: 4000, root }) };
}
