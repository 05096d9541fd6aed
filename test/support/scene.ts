// Views for browser tests, and their pixels.
import { executeServerCommand } from '@web/test-runner-commands';
import '../../src/index.js';
import { takeUnexpected } from './errors.js';

export { errors } from './errors.js';

const mounted = [];

afterEach(() => {
  for (const node of mounted.splice(0)) node.remove();
});

/** Puts markup at the top left of the page until the test ends, and gives its first element. */
export function mount(markup) {
  const box = document.createElement('div');
  document.body.append(box);
  mounted.push(box);
  box.innerHTML = markup;
  return box.firstElementChild;
}

/** A black Earth on nothing, a stopped clock and hard edges. Null takes a default away. */
const PLAIN = {
  basemap: 'none',
  sky: 'none',
  'globe-color': '#000',
  'no-antialias': '',
  paused: '',
  time: '2026-01-01T00:00Z',
  center: '0 0',
  style: 'width: 320px; height: 240px',
};

/** A settled view. A `scene-error` on the way fails the test at once, unless `allowErrors` declares it. */
export async function scene(children = '', { tag = 'scene-view', allowErrors = false, ...attributes } = {}) {
  const written = Object.entries({ ...PLAIN, ...attributes }).filter(([, value]) => value !== null);
  const view = mount(`<${tag} ${written.map(([name, value]) => `${name}='${value}'`).join(' ')}>${children}</${tag}>`);
  await view.whenSettled();
  const [unexpected] = takeUnexpected();
  if (unexpected && !allowErrors) throw unexpected;
  return view;
}

/** Whether a pixel is within `tolerance` of `[r, g, b]` in every channel, and is not transparent. */
export const isColor = (pixel, color, tolerance = 12) =>
  pixel[3] > 0 && color.every((value, i) => Math.abs(pixel[i] - value) <= tolerance);

export const [RED, GREEN, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** The view's pixels once it has settled, or as they are now if `settle` is false. Coordinates are device pixels. */
export async function picture(view, settle = true) {
  if (settle) await view.whenSettled();
  return pixelsOf(await view.toBlob(), view);
}

async function pixelsOf(blob, view) {
  const bitmap = await createImageBitmap(blob);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  const at = (x, y) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 4)];

  /** The number, centre and box of the pixels of a colour, or of those that pass a test. */
  function find(color, tolerance) {
    const test = typeof color === 'function' ? color : (pixel) => isColor(pixel, color, tolerance);
    const found = { count: 0, x: 0, y: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let i = 0; i < width * height; i++) {
      if (!test(data.subarray(i * 4, i * 4 + 4))) continue;
      const [x, y] = [i % width, Math.floor(i / width)];
      found.count++;
      found.x += x + 0.5;
      found.y += y + 0.5;
      [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x + 1)];
      [found.top, found.bottom] = [Math.min(found.top, y), Math.max(found.bottom, y + 1)];
    }
    const size = { width: found.right - found.left, height: found.bottom - found.top };
    return { ...found, ...size, x: found.x / found.count, y: found.y / found.count };
  }

  return {
    data,
    width,
    height,
    at,
    find,
    count: (color, tolerance) => find(color, tolerance).count,
    /** The pixel where a position is. */
    atPosition(position) {
      const { x, y } = view.toScreen(position);
      return at(x * devicePixelRatio, y * devicePixelRatio);
    },
    /** How many pixels differ from another picture's by more than `tolerance`. */
    differences(other, tolerance = 0) {
      let count = 0;
      for (let i = 0; i < data.length; i += 4) {
        if ([0, 1, 2, 3].some((k) => Math.abs(data[i + k] - other.data[i + k]) > tolerance)) count++;
      }
      return count;
    },
  };
}

export async function frames(count = 1) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** Saves the page (800 by 600) as .tmp/screenshots/NAME.png, and gives its pixels. */
export async function screenshot(name) {
  await executeServerCommand('screenshot', { name });
  return pixelsOf(await (await fetch(`/.tmp/screenshots/${name}.png`, { cache: 'no-store' })).blob());
}
