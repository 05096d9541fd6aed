// Made-up terrain, served by a layer's `fetch`: tiles of a height function, with a log of the requests.
import { scene } from './scene.js';

export const METRES_PER_DEGREE = 111_319.49;

/** A ridge along the equator, 1,000 m above a plain at 200 m, and about 2 km wide. */
export const ridge = (lon, lat) => 200 + 1000 * Math.exp(-((lat / 0.01) ** 2));
/** Hills every 4 km, from 500 to 1,500 m. */
export const hills = (lon, lat) => 1000 + 500 * Math.sin(lon * 170) * Math.cos(lat * 170);

const ENCODINGS = {
  terrarium: (height) => (height + 32_768) * 256,
  'terrain-rgb': (height) => (height + 10_000) * 10,
};

/** A PNG of `height(lon, lat)` at the centres of a tile's pixels. NaN is transparent. */
export function heightTile(height, z, x, y, { encoding = 'terrarium', size = 128 } = {}) {
  const image = new ImageData(size, size);
  const pixels = new DataView(image.data.buffer);
  for (let row = 0; row < size; row++) {
    const lat = (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + (row + 0.5) / size)) / 2 ** z))) * 180) / Math.PI;
    for (let column = 0; column < size; column++) {
      const value = height(((x + (column + 0.5) / size) / 2 ** z) * 360 - 180, lat);
      if (!Number.isNaN(value))
        pixels.setUint32((row * size + column) * 4, Math.round(ENCODINGS[encoding](value)) * 256 + 255);
    }
  }
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = size;
  canvas.getContext('2d', { willReadFrequently: true }).putImageData(image, 0, 0);
  return Uint8Array.from(atob(canvas.toDataURL().split(',')[1]), (letter) => letter.charCodeAt(0));
}

/** `answer(z, x, y)` may give a Response, or a promise of one or of nothing, in place of the tile. */
export function heightServer(height, { maxZoom = 14, answer, ...format } = {}) {
  const requests = [];
  async function fetch(url) {
    const [z, x, y] = url.split('/').slice(-3).map(Number);
    requests.push([z, x, y]);
    const special = await answer?.(z, x, y);
    if (special) return special;
    return z > maxZoom ? new Response('', { status: 404 }) : new Response(heightTile(height, z, x, y, format));
  }
  return { fetch, requests };
}

export function elevationLayer(height, { attributes = {}, ...options } = {}) {
  const layer = document.createElement('elevation-layer');
  const { fetch, requests } = heightServer(height, options);
  Object.assign(layer, { src: '/heights/{z}/{x}/{y}', fetch, requests, ...attributes });
  return layer;
}

/** A small, settled, grey view with terrain, looking at `0 0` from 8 km. */
export async function terrainScene(height, children = '', attributes = {}, options = {}) {
  const look = { 'globe-color': '#808080', distance: '8km', style: 'width: 200px; height: 150px' };
  const view = await scene(children, { ...look, ...attributes });
  const layer = elevationLayer(height, options);
  view.prepend(layer);
  await view.whenSettled();
  return { view, layer };
}
