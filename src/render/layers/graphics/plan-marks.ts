import { Polygon, type AnyGeometry, type Envelope } from '../../../geometry/shapes/index.js';
import type { Graphic } from '../../../graphics/graphic.js';
import { forEachLeaf, type LeafSymbol, type Mark } from '../../symbols/mark.js';
import type { OverlayStyle } from './overlay-style.js';
import type { PainterKind } from './painter-kinds.js';

/** A mark to be. */
type Plan = Pick<Mark, 'symbol' | 'geometry' | 'vertex' | 'near' | 'far'> & { kind: PainterKind };

const MARKER: LeafSymbol = { type: 'marker' };
const LINE: LeafSymbol = { type: 'line' };
const FILL: LeafSymbol = { type: 'fill' };
/** A selected area needs an edge to highlight. */
const NO_LINE: LeafSymbol = { type: 'line', width: 0 };
/** Neighbouring areas of one colour need an edge. */
const EDGE_COLOR = 'rgba(0, 0, 0, 0.45)';

const boxes = new WeakMap<Envelope, Polygon>();

/** Each long side is cut in three, since an edge takes the short way round. */
function boxOf(envelope: Envelope): Polygon {
  const { xmin, ymin, ymax, width, hasZ, zmin = 0 } = envelope;
  const side = (y: number, thirds: number[]): number[] => thirds.flatMap((n) => [xmin + (width * n) / 3, y, zmin]);
  const ring = Float64Array.from([...side(ymin, [0, 1, 2, 3]), ...side(ymax, [3, 2, 1, 0])]);
  if (!boxes.has(envelope)) boxes.set(envelope, Polygon.fromCoords(ring, { hasZ }));
  return boxes.get(envelope)!;
}

/** Turns a graphic and its symbol into the leaves that painters draw. A symbol that does not suit a shape lends its colour. */
export function planMarks(
  graphic: Graphic,
  given: AnyGeometry,
  style: OverlayStyle,
  extruded: boolean,
  symbol = graphic.symbol ?? style.renderer?.(graphic.rawProperties),
): Plan[] {
  if (given.isEmpty || (style.renderer && !symbol)) return [];
  if (given.type === 'collection')
    return given.geometries.flatMap((member) => planMarks(graphic, member, style, extruded, symbol));
  const geometry = given.type === 'envelope' ? boxOf(given) : given;
  const plans: Plan[] = [];
  const isPoint = geometry.dimension === 0;
  const isTrack = geometry.type === 'polyline' && !!graphic.trackTimes;

  const add = (kind: PainterKind, leaf: LeafSymbol, near = 0, far = Infinity): void => {
    const count = geometry.type === 'multipoint' ? geometry.pointCount : 1;
    for (let vertex = 0; vertex < count; vertex++) plans.push({ kind, symbol: leaf, geometry, vertex, near, far });
  };
  const addLeaf = (next: LeafSymbol, near = 0, far = Infinity): void => {
    switch (next.type) {
      case 'line':
      case 'strip':
      case 'tube':
        if (isPoint) return;
        // An extruded line is a wall, with the line along its top.
        if (extruded && next.type === 'line') add('fill', next, near, far);
        return add(next.type === 'line' ? 'line' : 'tube', next, near, far);
      case 'fill':
        if (geometry.type !== 'polygon') return;
        add('fill', next, near, far);
        if (next.outline) add('line', { width: 1, color: EDGE_COLOR, ...next.outline, type: 'line' }, near, far);
        else if (graphic.selected) add('line', NO_LINE, near, far);
        return;
      default:
        add(next.type === 'model' ? 'solid' : next.type, next, near, far);
    }
  };

  if (symbol) forEachLeaf(symbol, addLeaf);
  const { color, opacity } = (symbol ?? {}) as { color?: string; opacity?: number };
  if (!plans.length) {
    const plain = isPoint ? MARKER : geometry.type === 'polygon' ? FILL : LINE;
    addLeaf(symbol ? ({ ...plain, color, opacity } as LeafSymbol) : plain);
    if (plain === FILL && !extruded) add('line', { type: 'line', color: EDGE_COLOR, width: style.width ?? 1 });
    if (isTrack && style.size) add('marker', MARKER);
  } else if (
    isTrack &&
    (graphic.trail ?? style.trail) &&
    !plans.some(({ kind }) => kind === 'line' || kind === 'tube')
  ) {
    add('line', { type: 'line', color });
  }
  // An extruded point stands on a stalk.
  if (isPoint && extruded) add('line', { type: 'line', color, opacity });
  return plans;
}
