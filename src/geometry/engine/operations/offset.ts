import { Geometry, type GeometryInput, type Polygon, type Polyline } from '../../shapes/index.js';
import { checkFinite, checkNotNegative, checkOptions, checkPositive, choose } from '../checks.js';
import { carryValues } from '../planar/carry-values.js';
import { growRegion } from '../planar/offsets/grow-region.js';
import { type Join, type OffsetStyle, arcStep } from '../planar/offsets/offset-curve.js';
import { offsetLine } from '../planar/offsets/offset-line.js';
import { readFigure } from '../read-paths.js';
import { expectType } from '../read-shapes.js';
import { writePolygon, writePolyline } from '../write-shapes.js';

export interface OffsetOptions {
  /** How outer corners are joined. By default `mitered`. */
  offsetType?: 'mitered' | 'mitred' | 'bevelled' | 'beveled' | 'rounded' | 'squared' | 'square';
  /** A mitre that reaches further than this many distances is bevelled. By default 10. */
  bevelRatio?: number;
  /** How far a round join may stray from its arc, in coordinate units. By default, or if 0, it has a vertex every 2°. */
  flattenError?: number;
}

const JOINS: Record<string, Join> = {
  mitered: 'mitered',
  mitred: 'mitered',
  bevelled: 'bevelled',
  beveled: 'bevelled',
  rounded: 'rounded',
  squared: 'squared',
  square: 'squared',
};

/** A line moved `distance` to its right, or an area's outline moved inwards. Negative is left, or outwards. */
export function offset(geometry: GeometryInput, distance: number, options?: OffsetOptions): Polyline | Polygon {
  const { offsetType = 'mitered', bevelRatio = 10, flattenError = 0 } = checkOptions(options);
  const shape = expectType(Geometry.from(geometry), 'the geometry to offset', 'polyline', 'polygon', 'envelope');
  const reach = Math.abs(checkFinite(distance, 'distance'));
  const step = checkNotNegative(flattenError, 'flattenError') ? arcStep(reach, flattenError) : Math.PI / 90;
  const style: OffsetStyle = {
    distance,
    join: choose(offsetType, JOINS, 'an offset type (mitered, bevelled, rounded or squared)'),
    bevelRatio: checkPositive(bevelRatio, 'bevelRatio'),
    // No join has more than about 180 vertices.
    arcStep: Math.max(step, Math.PI / 180),
    retreat: 0,
  };
  if (!distance && shape.type !== 'envelope') return shape;
  const figure = readFigure(shape);
  if (shape.type === 'polyline') {
    const paths = figure.paths.flatMap((path) => offsetLine(path, { ...style, retreat: 0.5 }));
    return writePolyline(paths, figure);
  }
  const dentDepth = (reach * (1 - Math.cos(style.arcStep / 2))) / 2;
  const rings = distance ? growRegion(figure.paths, { ...style, distance: -distance }, dentDepth) : figure.paths;
  return writePolygon(carryValues(rings, [figure]), figure);
}
