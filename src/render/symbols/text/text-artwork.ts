import type { Font } from '../../../graphics/symbols/css-font.js';
import { scratchContext, type Artwork } from '../sprites/atlas.js';

/** How text is painted. Lengths are CSS pixels. */
export interface TextLook {
  font: Font;
  color: string;
  haloColor?: string;
  haloWidth: number;
  background?: string;
  borderColor?: string;
  borderWidth: number;
  /** Of lines to each other. */
  align: 'left' | 'center' | 'right';
  decoration?: string;
}

export interface TextArtwork extends Artwork {
  /** The CSS font that it is set in. */
  readonly font: string;
  /** That font's size in pixels. */
  readonly size: number;
  /** From the top to the last line's baseline. */
  readonly baseline: number;
}

export const DEFAULT_FONT_SIZE = 13;
export const LINE_HEIGHT = 1.2;
export const HALO_WIDTH = 1.5;
const MAX_CHARACTERS = 500;
const MAX_LINES = 20;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/u;

/** Dark around light text, and light around dark. The channels run from 0 to 1. */
export function defaultHalo([red, green, blue]: readonly number[]): string {
  return 0.3 * red + 0.59 * green + 0.11 * blue < 0.235 ? 'rgba(255, 255, 255, 0.85)' : 'rgba(0, 0, 0, 0.8)';
}

function splitLines(text: string): string[] {
  const kept =
    text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS).replace(/[\ud800-\udbff]$/, '')}…` : text;
  return kept.split(/\r\n?|\n/, MAX_LINES);
}

/**
 * Lays out text as the browser does, whole lines at a time, so that every script is shaped and emoji keep their colours.
 * `pageFamily` stands in for a font that has no family, or one that is not installed.
 */
export function textArtwork(text: string, look: TextLook, pageFamily: string, fontsVersion: number): TextArtwork {
  const { style = '', weight = '', size = DEFAULT_FONT_SIZE, family } = look.font;
  const font = `${style} ${weight} ${size}px ${family ? `${family}, ` : ''}${pageFamily}`.trim();
  const lines = splitLines(text);
  const context = scratchContext();
  context.font = font;
  context.textAlign = 'left';
  const metrics = lines.map((line) => context.measureText(line));

  // Ink can pass the advance and the line: italics, stacked accents.
  const pitch = Math.round(size * LINE_HEIGHT);
  const ascent = Math.ceil(Math.max(size * 0.9, metrics[0].actualBoundingBoxAscent));
  const descent = Math.ceil(Math.max(size * 0.24, metrics.at(-1)!.actualBoundingBoxDescent));
  const indents = metrics.map((line) => Math.max(0, line.actualBoundingBoxLeft));
  const widths = metrics.map((line, i) => indents[i] + Math.max(line.width, line.actualBoundingBoxRight));
  const halo = look.haloColor ? Math.min(look.haloWidth, size) : 0;
  const border = look.borderColor ? look.borderWidth : 0;
  const boxed = !!look.background || border > 0;
  const padX = Math.ceil(Math.max(halo, boxed ? size * 0.3 : 0) + border);
  const padY = Math.ceil(Math.max(halo, boxed ? size * 0.12 : 0) + border);
  const inner = Math.ceil(Math.max(...widths));
  const width = Math.max(1, inner + 2 * padX);
  const baseline = padY + ascent + pitch * (lines.length - 1);
  const height = Math.max(1, baseline + descent + padY);

  function paint(target: CanvasRenderingContext2D): void {
    if (look.background) {
      target.fillStyle = look.background;
      target.fillRect(0, 0, width, height);
    }
    if (border) {
      target.strokeStyle = look.borderColor!;
      target.lineWidth = border;
      target.strokeRect(border / 2, border / 2, width - border, height - border);
    }
    target.font = font;
    target.textAlign = 'left';
    target.direction = STARTS_RIGHT_TO_LEFT.test(lines[0]) ? 'rtl' : 'ltr';
    const share = look.align === 'left' ? 0 : look.align === 'right' ? 1 : 0.5;
    const x = (i: number): number => padX + Math.round((inner - widths[i]) * share + indents[i]);
    const y = (i: number): number => padY + ascent + pitch * i;
    if (halo) {
      target.strokeStyle = look.haloColor!;
      target.lineWidth = halo * 2;
      target.lineJoin = 'round';
      lines.forEach((line, i) => target.strokeText(line, x(i), y(i)));
    }
    target.fillStyle = look.color;
    lines.forEach((line, i) => {
      target.fillText(line, x(i), y(i));
      const drop = look.decoration === 'underline' ? 0.1 : look.decoration === 'line-through' ? -0.3 : 0;
      if (drop) target.fillRect(x(i), Math.round(y(i) + drop * size), metrics[i].width, Math.max(1, size / 14));
    });
  }

  const paints = [
    look.color,
    look.haloColor,
    halo,
    look.background,
    look.borderColor,
    border,
    look.align,
    look.decoration,
  ];
  return {
    key: `${fontsVersion}|${font}|${paints.join('|')}|${lines.join('\n')}`,
    width,
    height,
    baseline,
    size,
    font,
    paint,
  };
}
