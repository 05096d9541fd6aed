import { Polygon, type AnyGeometry, type Envelope } from '../../../geometry/shapes/index.js';
import type { Graphic } from '../../../graphics/graphic.js';
import type { GraphicSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { LeafGeometry, LeafSymbol } from '../../symbols/mark.js';
import type { OverlayStyle } from './overlay-style.js';
import type { PainterKind } from './painter-kinds.js';

/** A mark to be. */
export interface Plan {
  kind: PainterKind;
  symbol: LeafSymbol;
  geometry: LeafGeometry;
  vertex: number;
  near: number;
  far: number;
}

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
export function planMarks(graphic: Graphic, whole: AnyGeometry, style: OverlayStyle, extruded: boolean): Plan[] {
  const plans: Plan[] = [];
  const chosen = graphic.symbol ?? style.renderer?.(graphic.rawProperties);
  if (chosen || !style.renderer) addGeometry(plans, graphic, whole, chosen, style, extruded);
  return plans;
}

function addGeometry(
  plans: Plan[],
  graphic: Graphic,
  given: AnyGeometry,
  symbol: GraphicSymbol | undefined,
  style: OverlayStyle,
  extruded: boolean,
): void {
  if (given.isEmpty) return;
  if (given.type === 'collection') {
    for (const member of given.geometries) addGeometry(plans, graphic, member, symbol, style, extruded);
    return;
  }
  const geometry = given.type === 'envelope' ? boxOf(given) : given;
  const first = plans.length;
  const isPoint = geometry.dimension === 0;
  const isTrack = geometry.type === 'polyline' && !!graphic.trackTimes;

  const add = (kind: PainterKind, leaf: LeafSymbol, near = 0, far = Infinity): void => {
    const count = geometry.type === 'multipoint' ? geometry.pointCount : 1;
    for (let vertex = 0; vertex < count; vertex++) plans.push({ kind, symbol: leaf, geometry, vertex, near, far });
  };
  const addSymbol = (next: GraphicSymbol, near: number, far: number): void => {
    switch (next.type) {
      case 'composite':
        return next.symbols.forEach((member) => addSymbol(member, near, far));
      case 'distance-composite':
        return next.ranges.forEach((range) =>
          addSymbol(range.symbol, Math.max(near, range.min ?? 0), Math.min(far, range.max || Infinity)),
        );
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

  if (symbol) addSymbol(symbol, 0, Infinity);
  const { color, opacity } = (symbol ?? {}) as { color?: string; opacity?: number };
  if (plans.length === first) {
    const plain = isPoint ? MARKER : geometry.type === 'polygon' ? FILL : LINE;
    addSymbol(symbol ? ({ ...plain, color, opacity } as LeafSymbol) : plain, 0, Infinity);
    if (plain === FILL && !extruded) add('line', { type: 'line', color: EDGE_COLOR, width: style.width ?? 1 });
    if (isTrack && style.size) add('marker', MARKER);
  } else if (
    isTrack &&
    (graphic.trail ?? style.trail) &&
    !plans.slice(first).some(({ kind }) => kind === 'line' || kind === 'tube')
  ) {
    add('line', { type: 'line', color });
  }
  // An extruded point stands on a stalk.
  if (isPoint && extruded) add('line', { type: 'line', color, opacity });
}
