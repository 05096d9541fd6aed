import type { PropertyValues } from 'lit';
import { parseNumber } from '../core/units.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import { parseCurve, type Curve } from '../graphics/curve-between.js';
import { lineThrough, parseTrail, type GraphicInit } from '../graphics/graphic-init.js';
import { parseTimes } from '../graphics/track.js';
import { attribute } from './base/attribute.js';
import { dash, pixels, positiveDuration } from './base/codecs.js';
import { GraphicElement, readPositions } from './graphics/graphic-element.js';

/**
 * One line, or with `times`, one track.
 *
 * @tag graphic-line
 */
export class GraphicLine extends GraphicElement {
  /** Its vertices: `lon lat height, lon lat height`, heights optional. */
  @attribute(readPositions) points!: number[][] | null;
  /** One time for each vertex, which makes it a track. */
  @attribute(parseTimes) times!: Float64Array | null;
  /** How much of a track is drawn behind the present: a duration, or `all`. */
  @attribute(parseTrail) trail!: number | null;
  /** The path between vertices: `geodesic`, `rhumb`, `straight` or `linear`. */
  @attribute(parseCurve, 'geodesic') curve!: Curve;
  /** In pixels. Without it, the overlay's, or 2. */
  @attribute(pixels) width!: number | null;
  /** Lengths in pixels, on and off. */
  @attribute(dash) dash!: readonly number[] | null;
  /** How fast the dashes move toward the end, in pixels a second. */
  @attribute(parseNumber) dashSpeed!: number | null;
  /** The period of a pulse in opacity. */
  @attribute(positiveDuration) pulse!: number | null;

  protected readonly shapeProperties: readonly string[] = ['points', 'times', 'curve'];
  protected readonly styleProperties: readonly string[] = ['width', 'dash', 'dashSpeed', 'pulse'];

  protected buildShape(reference: SpatialReference | undefined): GraphicInit {
    const geometry = this.points && lineThrough(this.points, reference);
    return {
      geometry,
      times: geometry || this.geometry ? this.times : null,
      curve: this.values.curve as Curve | undefined,
    };
  }

  protected buildSymbol(): object {
    const { color, opacity, width, dash, dashSpeed, pulse } = this;
    return { type: 'line', color, opacity, width, dash, dashSpeed, pulse };
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('trail')) this.graphic.trail = this.trail;
  }
}
