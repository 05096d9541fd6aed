import { invalid } from '../core/scene-error.js';

/** Red, green, blue and alpha from 0 to 1, in sRGB, not premultiplied. Shared: never change one. */
export type Rgba = [number, number, number, number];

const MAX_CACHED = 4096;
const cache = new Map<string, Rgba>();
let context: OffscreenCanvasRenderingContext2D | undefined;

function parsePlain(text: string): Rgba | undefined {
  const hex = /^#([\da-f]{6})([\da-f]{2})?$/i.exec(text);
  if (hex) {
    const rgb = parseInt(hex[1], 16);
    return [(rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255, parseInt(hex[2] ?? 'ff', 16) / 255];
  }
  const parts = /^rgba?\((\d+), ?(\d+), ?(\d+)(?:, ?(\d*\.?\d+))?\)$/.exec(text);
  if (!parts) return undefined;
  return [+parts[1] / 255, +parts[2] / 255, +parts[3] / 255, +(parts[4] ?? 1)].map((v) => Math.min(1, v)) as Rgba;
}

function parseByBrowser(text: string): Rgba {
  const canvas = (context ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);
  // A canvas ignores a bad colour, and so keeps whichever came before.
  const [first, second] = ['#000', '#fff'].map((before) => {
    canvas.fillStyle = before;
    canvas.fillStyle = text;
    return canvas.fillStyle;
  });
  if (first !== second) throw invalid(text, 'a CSS colour');
  const plain = parsePlain(first);
  if (plain) return plain;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillRect(0, 0, 1, 1);
  return Array.from(canvas.getImageData(0, 0, 1, 1).data, (value) => value / 255) as Rgba;
}

/** Any CSS colour. Throws for anything else. */
export function parseColor(text: string): Rgba {
  let color = cache.get(text);
  if (!color) {
    if (typeof text !== 'string') throw invalid(text, 'a CSS colour');
    if (cache.size >= MAX_CACHED) cache.clear(); // animations make new ones without end
    cache.set(text, (color = parsePlain(text) ?? parseByBrowser(text)));
  }
  return color;
}
