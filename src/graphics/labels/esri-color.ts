import { SceneError, invalid, quote } from '../../core/scene-error.js';
import type { EsriColor } from './label-json.js';

/** The four numbers of a hexadecimal or `rgb()` colour, else null. */
export function readCommonForm(css: string): EsriColor | null {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(css)?.[1];
  if (hex) {
    const [r, g, b, a = 255] = hex.match(hex.length < 6 ? /./g : /../g)!.map((d) => parseInt(d.padEnd(2, d), 16));
    return [r, g, b, a];
  }
  const [, r, g, b, a = 1] = /^rgba?\((\d+)[ ,]+(\d+)[ ,]+(\d+)(?:[ ,/]+(\d?\.?\d+))?\)$/.exec(css) ?? [];
  return r ? [+r, +g, +b, Math.round(+a * 255)].map((channel) => Math.min(channel, 255)) : null;
}

let context: OffscreenCanvasRenderingContext2D | undefined;

/** A CSS colour as JSON's four numbers. Forms other than hexadecimal and `rgb()` are left to the browser. */
export function toEsriColor(value: unknown): EsriColor {
  const css = typeof value === 'string' ? value.trim() : '';
  const common = readCommonForm(css === 'none' ? '#0000' : css);
  if (common) return common;
  if (typeof CSS === 'undefined') {
    throw new SceneError('unsupported', `outside a browser, write the colour ${quote(value)} as #rrggbb or rgb()`);
  }
  if (!CSS.supports('color', css) || /var\(/i.test(css)) throw invalid(value, 'a CSS colour');
  context ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.globalCompositeOperation = 'copy';
  context.fillStyle = css;
  context.fillRect(0, 0, 1, 1);
  return readCommonForm(context.fillStyle) ?? [...context.getImageData(0, 0, 1, 1).data];
}

export function toCssColor([r, g, b, a = 255]: EsriColor): string {
  return `rgba(${r}, ${g}, ${b}, ${+(a / 255).toFixed(3)})`;
}
