import { SceneError, within } from '../../../core/scene-error.js';
import { compileNumber, compileText, compileWhere, type Expression } from '../../../graphics/expression/index.js';
import { toCssColor } from '../../../graphics/labels/esri-color.js';
import type { EsriColor, EsriTextSymbol, LabelDefinition } from '../../../graphics/labels/label-definition.js';
import { DEFAULT_FONT_SIZE, defaultHalo, HALO_WIDTH, type TextLook } from '../../symbols/text/text-artwork.js';
import { PIXELS_PER_POINT, resolvePlacement, type FeatureKind, type LabelLayout } from './label-layout.js';

const DEFAULT_ROW_LENGTH = 9;
const MAX_FONT_POINTS = 384;

/** A family as CSS needs it. Names in JSON come unquoted, and may hold digits. */
function cssFamily(family: string | undefined): string | undefined {
  const generic = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/i;
  const names = family?.split(',').map((name) => name.replace(/["'\\\n]/g, '').trim());
  return names
    ?.filter(Boolean)
    .map((name) => (generic.test(name) ? name : `"${name}"`))
    .join(', ');
}

function lookOf(symbol: EsriTextSymbol | undefined): TextLook {
  const { font = {}, color, haloSize, horizontalAlignment: align } = symbol ?? {};
  const css = (value: EsriColor | null | undefined): string | undefined => (value ? toCssColor(value) : undefined);
  if (font.size! > MAX_FONT_POINTS)
    throw new SceneError('limit-exceeded', `a font has ${MAX_FONT_POINTS} points at most`);
  return {
    font: {
      size: font.size ? +(font.size * PIXELS_PER_POINT).toFixed(2) : DEFAULT_FONT_SIZE,
      family: cssFamily(font.family),
      style: /^(italic|oblique)$/i.exec(font.style ?? '')?.[0],
      weight: /^(bold|bolder|lighter|[1-9]00)$/i.exec(font.weight ?? '')?.[0],
    },
    decoration: font.decoration,
    color: css(color) ?? '#ffffff',
    haloColor: symbol ? css(symbol.haloColor) : defaultHalo([1, 1, 1]),
    haloWidth: haloSize == null ? HALO_WIDTH : haloSize * PIXELS_PER_POINT,
    background: css(symbol?.backgroundColor),
    borderColor: css(symbol?.borderLineColor),
    borderWidth: (symbol?.borderLineSize ?? 0.75) * PIXELS_PER_POINT,
    align: align === 'left' || align === 'right' ? align : 'center',
  };
}

/** Breaks each line after the word that fills a row. */
function stack(text: string, rowLength: number): string {
  let length = 0;
  return text.replace(/\n|[^\s]+| +/g, (piece) => {
    const breaks = piece === '\n' || (piece[0] === ' ' && length >= rowLength);
    length = breaks ? 0 : length + piece.length;
    return breaks ? '\n' : piece;
  });
}

const rules = new WeakMap<LabelDefinition, LabelRule>();

/** A label definition, compiled. */
export class LabelRule {
  readonly passes: Expression<boolean>;
  readonly textOf: Expression<string>;
  readonly priorityOf: Expression<number> | undefined;
  readonly look: TextLook;
  readonly placements: Record<FeatureKind, LabelLayout>;

  /** Throws if an expression is bad. */
  static of(definition: LabelDefinition): LabelRule {
    if (!rules.has(definition)) rules.set(definition, new LabelRule(definition));
    return rules.get(definition)!;
  }

  private constructor(readonly definition: LabelDefinition) {
    const { priority } = definition;
    this.passes = within('where', () => compileWhere(definition.where));
    this.textOf = within('expression', () => compileText(definition.expression));
    this.priorityOf = typeof priority === 'string' ? within('priority', () => compileNumber(priority)) : undefined;
    this.look = lookOf(definition.checked.symbol);
    this.placements = {
      point: resolvePlacement(definition, 'point'),
      line: resolvePlacement(definition, 'line'),
      polygon: resolvePlacement(definition, 'polygon'),
    };
  }

  /** The text with any line breaks that stacking adds. */
  layOut(text: string): string {
    const { stackLabel, stackRowLength = -1 } = this.definition.checked;
    return stackLabel ? stack(text, stackRowLength < 0 ? DEFAULT_ROW_LENGTH : stackRowLength) : text;
  }
}
