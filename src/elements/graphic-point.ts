import type { PropertyValues } from 'lit';
import { checkPosition } from '../core/positions.js';
import { parseLength, parseNumber } from '../core/units.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { Point } from '../geometry/shapes/index.js';
import type { GraphicInit } from '../graphics/graphic.js';
import type { MarkerShape, SolidShape } from '../graphics/symbols/parse-symbol.js';
import { orient } from '../render/layers/graphics/own-orientation.js';
import { anyChanged, attribute } from './base/attribute.js';
import { keyword, pixels, text, url, refine } from './base/codecs.js';
import { GraphicElement, readPositions } from './graphics/graphic-element.js';

const size = refine(
  (value) => (typeof value === 'string' && /px\s*$/i.test(value) ? pixels(value) : parseLength(value)),
  (value) => value >= 0,
  'a size of zero or more',
);

/**
 * One point: a marker, a picture, a solid or a model, with or without text.
 *
 * @tag graphic-point
 */
export class GraphicPoint extends GraphicElement {
  /** Where it is: `lon lat height`, the height optional. */
  @attribute((value) => readPositions([value])[0]) position!: number[] | null;
  /** The marker's shape: `circle`, `square`, `diamond`, `triangle`, `cross` or `x`. */
  @attribute(keyword('circle', 'square', 'diamond', 'triangle', 'cross', 'x')) shape!: MarkerShape | null;
  /** A diameter: in pixels, or for a `solid`, in metres. For a `model`, the fewest pixels that it may cover. */
  @attribute(size) size!: number | null;
  /** Text to show: alone, or above the marker, picture, solid or model if one is asked for. */
  @attribute(text) text!: string | null;
  /** The URL of a picture. */
  @attribute(url) icon!: string | null;
  /** A lit shape: `sphere`, `cube`, `cone`, `cylinder`, `diamond` or `tetrahedron`. */
  @attribute(keyword('sphere', 'cube', 'cone', 'cylinder', 'diamond', 'tetrahedron')) solid!: SolidShape | null;
  /** The URL of a 3D model. */
  @attribute(url) model!: string | null;
  /** Clockwise from north. */
  @attribute(parseNumber) heading!: number | null;
  /** Positive is nose up. */
  @attribute(parseNumber) pitch!: number | null;
  /** Positive is right wing down. */
  @attribute(parseNumber) roll!: number | null;

  protected readonly shapeProperties: readonly string[] = ['position'];
  protected readonly styleProperties: readonly string[] = ['shape', 'size', 'text', 'icon', 'solid', 'model'];

  protected buildShape(reference: SpatialReference | undefined): GraphicInit {
    const { position } = this;
    if (position && !reference) checkPosition(position[0], position[1], 0);
    return { geometry: position && new Point(position, reference) };
  }

  protected buildSymbol(): object {
    const { color, opacity, size, shape, text } = this;
    let body: object | undefined;
    if (this.model) body = { type: 'model', src: this.model, minPixelSize: size, color, opacity };
    else if (this.solid)
      body = { type: 'solid', shape: this.solid, width: size, height: size, depth: size, color, opacity };
    else if (this.icon) body = { type: 'picture', src: this.icon, width: size, opacity };
    else if (!text || shape || size) body = { type: 'marker', shape, size, color, opacity };
    if (!text) return body!;
    const words = { type: 'text', text, opacity };
    if (!body) return { ...words, color };
    const clearance = this.solid ? 12 : (size ?? (this.icon ? 24 : 8)) / 2 + 3;
    return {
      type: 'composite',
      symbols: [body, { ...words, color: 'white', baseline: 'bottom', offset: [0, clearance] }],
    };
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!anyChanged(changed, ['heading', 'pitch', 'roll'])) return;
    const { heading, pitch, roll } = this.values as Partial<Record<string, number>>;
    orient(this.graphic, { heading, pitch, roll });
  }
}
