import { RAD } from '../../../core/angles.js';
import { decodeBase64 } from '../../../core/base64.js';
import type { GraphicSymbol, LineSymbol, PixelOffset, TextSymbol } from '../../../graphics/symbols/symbol-types.js';
import { defined } from '../defined.js';
import { resolveLink } from '../resolve-link.js';
import type { CzmlPart } from './czml-values.js';

const WHITE = '#ffffff';

function offsetOf(part: CzmlPart): PixelOffset {
  const { value } = part.get('pixelOffset');
  const [x, y] = Array.isArray(value) ? value.map(Number) : [];
  // CZML's y runs down the screen.
  return [x || 0, -y || 0];
}

/** The size of a PNG in a data URL, which a billboard's `scale` multiplies. */
function embeddedSize(src: string): [number, number] | undefined {
  const encoded = /^data:image\/png;base64,(iVBOR[\w+/]{27})/.exec(src)?.[1].replaceAll('_', '/');
  if (!encoded) return;
  const view = new DataView(decodeBase64(encoded).buffer);
  return [view.getUint32(16), view.getUint32(20)];
}

function billboard(part: CzmlPart): GraphicSymbol {
  const href = part.text('image');
  const src = href && resolveLink(href, part.values.context);
  const color = part.color('color');
  if (!src) return defined({ type: 'marker', color });
  const scale = part.size('scale') ?? 1;
  const [width, height] = ['width', 'height'].map(
    (key, axis) => (part.size(key) ?? embeddedSize(src)?.[axis] ?? NaN) * scale || undefined,
  );
  if (scale !== 1 && !width && !height)
    part.values.context.warn('billboard.scale is ignored for a linked image with no width or height');
  if (color && color.slice(0, 7) !== WHITE) part.values.context.warn('billboard.color does not tint its image');
  const [x, y] = offsetOf(part);
  const side = (key: string, low: RegExp, high: string): number =>
    low.test(part.text(key) ?? '') ? 0.5 : part.text(key) === high ? -0.5 : 0;
  const offset = [
    x + side('horizontalOrigin', /LEFT/, 'RIGHT') * (width ?? 0),
    y + side('verticalOrigin', /BOTTOM|BASELINE/, 'TOP') * (height ?? 0),
  ] as const;
  const opacity = color?.length === 9 ? parseInt(color.slice(7), 16) / 255 : undefined;
  return defined({
    type: 'picture',
    src,
    width,
    height,
    offset,
    opacity,
    angle: -(part.number('rotation') ?? 0) / RAD || undefined,
  });
}

function label(part: CzmlPart): TextSymbol {
  const scale = part.size('scale') ?? 1;
  const outlined = part.text('style')?.includes('OUTLINE');
  const pick = <const T extends string>(key: string, choices: Record<string, T>): T =>
    new Map(Object.entries(choices)).get(part.text(key) ?? '') ?? Object.values(choices)[0];
  return defined({
    type: 'text',
    text: String(part.get('text').value ?? ''),
    font: (part.text('font') ?? '30px sans-serif').replace(/[\d.]{1,9}(?=p[xt])/, (size) => String(+size * scale)),
    color: part.color('fillColor') ?? WHITE,
    haloColor: outlined ? (part.color('outlineColor') ?? '#000000') : undefined,
    haloWidth: outlined ? (part.size('outlineWidth') ?? 1) : 0,
    background: part.get('showBackground').value ? (part.color('backgroundColor') ?? '#2a2a2acc') : undefined,
    align: pick<'left' | 'center' | 'right'>('horizontalOrigin', { LEFT: 'left', CENTER: 'center', RIGHT: 'right' }),
    baseline: pick<'alphabetic' | 'middle' | 'top' | 'bottom'>('verticalOrigin', {
      BASELINE: 'alphabetic',
      CENTER: 'middle',
      TOP: 'top',
      BOTTOM: 'bottom',
    }),
    offset: offsetOf(part),
  });
}

function point(part: CzmlPart): GraphicSymbol {
  return {
    type: 'marker',
    size: part.size('pixelSize') ?? 1,
    color: part.color('color') ?? WHITE,
    outlineColor: part.color('outlineColor') ?? '#000000',
    outlineWidth: part.size('outlineWidth') ?? 0,
  };
}

function model(part: CzmlPart): GraphicSymbol {
  const href = part.text('gltf');
  const src = href && resolveLink(href, part.values.context);
  return src
    ? defined({ type: 'model', src, scale: part.size('scale'), minPixelSize: part.size('minimumPixelSize') })
    : { type: 'marker' };
}

/** The material's colour. Patterns are drawn plain, with a warning. */
function material(part: CzmlPart): { color: string; dash?: number[] } {
  const holder = part.part('material');
  const [kind = 'solidColor'] = Object.keys(holder?.members ?? {}).filter((key) => key !== 'interval');
  const paint = holder?.part(kind);
  const color = paint?.color('color') ?? paint?.color('evenColor') ?? WHITE;
  if (kind === 'polylineDash') return { color, dash: [1, 1].map(() => (paint?.size('dashLength') ?? 16) / 2) };
  if (kind !== 'solidColor') part.values.context.warn(`the material ${kind.slice(0, 40)} is drawn as a plain colour`);
  return { color };
}

export const lineSymbol = (part: CzmlPart): LineSymbol => ({
  type: 'line',
  width: part.size('width') ?? 1,
  ...material(part),
});

export function fillSymbol(part: CzmlPart): GraphicSymbol {
  const outline = part.get('outline').value
    ? { color: part.color('outlineColor') ?? '#000000', width: part.size('outlineWidth') ?? 1 }
    : { width: 0 };
  return { type: 'fill', color: part.get('fill').value === false ? '#00000000' : material(part).color, outline };
}

/** What is drawn at a packet's position, lowest first. */
export const RIDERS: Readonly<Record<string, (part: CzmlPart) => GraphicSymbol>> = {
  path: lineSymbol,
  model,
  point,
  billboard,
  label,
};
