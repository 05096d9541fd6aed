import { parseJson } from '../core/json-value.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { Polygon } from '../geometry/shapes/index.js';
import { parseCurve, type Curve } from '../graphics/curve-between.js';
import type { GraphicInit } from '../graphics/graphic.js';
import { invalid } from '../core/scene-error.js';
import { attribute } from './base/attribute.js';
import { color, pixels } from './base/codecs.js';
import { GraphicElement, readPositions } from './graphics/graphic-element.js';

/** One ring or several, as text, JSON or arrays. */
function readRings(value: unknown): number[][][] {
  const given = typeof value === 'string' && /^\s*\[/.test(value) ? parseJson(value) : value;
  let rings: unknown[] = [given];
  if (typeof given === 'string') rings = given.split(';').filter((ring) => ring.trim());
  else if (Array.isArray(given) && (given[0] instanceof Float64Array || typeof given[0]?.[0] === 'object'))
    rings = given;
  return rings.map((ring) => {
    const positions = readPositions(ring);
    if (positions.length < 3) throw invalid(ring, 'a ring: it needs three positions or more');
    return positions;
  });
}

/**
 * One area, with any holes.
 *
 * @tag graphic-polygon
 */
export class GraphicPolygon extends GraphicElement {
  /** Its rings, separated by `;`. A ring inside another is a hole. */
  @attribute(readRings) points!: number[][][] | null;
  /** The path between vertices: `geodesic`, `rhumb` or `linear`. */
  @attribute(parseCurve, 'geodesic') curve!: Curve;
  /** The colour of its edge. */
  @attribute(color) outlineColor!: string | null;
  /** The width of its edge, in pixels. */
  @attribute(pixels) outlineWidth!: number | null;

  protected readonly shapeProperties: readonly string[] = ['points', 'curve'];
  protected readonly styleProperties: readonly string[] = ['outlineColor', 'outlineWidth'];

  protected buildShape(reference: SpatialReference | undefined): GraphicInit {
    return {
      geometry: this.points && new Polygon(this.points, reference),
      curve: this.values.curve as Curve | undefined,
    };
  }

  protected buildSymbol(): object {
    const { color, opacity, outlineColor, outlineWidth } = this;
    const outline = outlineColor || outlineWidth ? { color: outlineColor, width: outlineWidth } : null;
    return { type: 'fill', color, opacity, outline };
  }
}
