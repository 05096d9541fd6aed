// The least that a tile, an elevation and a mesh layer can show, as URLs.
import { mock } from '../support/mock.js';
import { IMAGE } from './samples.js';

const serve = async (body) => (await mock({ body })).url;
const tiles = async (dataUrl) =>
  `${await serve([...new Uint8Array(await (await fetch(dataUrl)).arrayBuffer())])}/{z}/{x}/{y}.png`;

export const imageTiles = await tiles(IMAGE);

const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
// 8,192 m everywhere, in the Terrarium encoding.
Object.assign(canvas.getContext('2d'), { fillStyle: 'rgb(160, 0, 0)' }).fillRect(0, 0, 256, 256);
export const elevationTiles = await tiles(canvas.toDataURL());

// glTF is y-up, so this triangle stands 7,000 km along the Earth's x axis.
const corners = Float32Array.of(7e6, 0, 0, 7e6, 0, -2e6, 7e6, 2e6, 0);
const gltf = {
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [7e6, 0, -2e6], max: [7e6, 2e6, 0] }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [
    {
      byteLength: 36,
      uri: `data:application/octet-stream;base64,${btoa(String.fromCharCode(...new Uint8Array(corners.buffer)))}`,
    },
  ],
};
const root = {
  boundingVolume: { sphere: [7e6, 0, 0, 3e6] },
  geometricError: 0,
  content: { uri: `${await serve(JSON.stringify(gltf))}/a.gltf` },
};
export const tileset = await serve(JSON.stringify({ asset: { version: '1.1' }, geometricError: 1e7, root }));
