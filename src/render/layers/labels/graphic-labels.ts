import type { AnyGeometry } from '../../../geometry/shapes/index.js';
import { Change, type Graphic, type Properties } from '../../../graphics/graphic.js';
import type { GraphicsLayer } from '../graphics/graphics-layer.js';
import { drawnOf, type LeafGeometry } from '../../symbols/mark.js';
import { DEFAULT_LINE_WIDTH } from '../graphics/overlay-style.js';
import type { Placeable } from '../graphics/height-resolver.js';
import { TimeSpans } from '../graphics/time-spans.js';
import type { Hit } from '../../layer.js';
import type { View } from '../../view.js';
import type { DrawnShape } from './anchors/measured-line.js';
import { GraphicAnchor } from './anchors/graphic-anchor.js';
import { LabelSource, type LabelledPart } from './label-source.js';
import { LineAnchor } from './anchors/line-anchor.js';
import { PolygonAnchor } from './anchors/polygon-anchor.js';

function shapeOf(layer: GraphicsLayer, mark: Placeable): DrawnShape {
  const { geometry, graphic } = mark;
  const { coords, partStarts } = geometry;
  const line = drawnOf(graphic)?.marks.find(({ symbol }) => symbol.type === 'line')?.symbol as
    { width?: number } | undefined;
  return {
    parts: partStarts.map((start, i) => coords.subarray(start * 3, (partStarts[i + 1] ?? coords.length) * 3)),
    groups: geometry.type === 'polygon' ? geometry.ringGroups().map((group) => [...group]) : [],
    curve: graphic.curve,
    lift: (triples) => layer.heights.top(mark, triples),
    onGround: layer.heights.isDraped(mark),
    radius: (line?.width ?? layer.style.width ?? DEFAULT_LINE_WIDTH) / 2,
  };
}

/** The member of a collection that is labelled: the first of the highest dimension. */
function leafOf(geometry: AnyGeometry | undefined, graphic: Graphic): LeafGeometry | undefined {
  if (!geometry || geometry.isEmpty) return undefined;
  if (geometry.type === 'envelope')
    return drawnOf(graphic)?.marks.find((mark) => mark.geometry.type === 'polygon')?.geometry;
  if (geometry.type !== 'collection') return geometry;
  return leafOf(
    geometry.geometries.find((member) => member.dimension === geometry.dimension && !member.isEmpty),
    graphic,
  );
}

/** The labels of a graphics overlay. */
export class GraphicLabels extends LabelSource<Graphic> {
  /** Graphics with an `isVisibleAt`, and whether it last hid them: the layer does not tell of that. */
  readonly #filtered = new Map<Graphic, boolean>();
  #tracks?: TimeSpans;

  constructor(readonly layer: GraphicsLayer) {
    super(layer);
  }

  readonly #watch = (graphic: Graphic, changes: number): void => {
    if (changes & Change.time) this.#tracks = undefined;
    if (changes < 0) this.#filtered.delete(graphic);
    const restyles =
      changes & Change.symbol ||
      (changes & Change.properties && !!(this.layer.style.extrusion ?? this.layer.style.renderer));
    this.changed(graphic, !!(restyles || changes & (Change.geometry | Change.time)));
  };

  override onAdd(view: View): void {
    this.layer.watchers.add(this.#watch);
    super.onAdd(view);
  }

  override onRemove(): void {
    this.layer.watchers.delete(this.#watch);
    this.#filtered.clear();
    super.onRemove();
  }

  override update(): boolean {
    let any = super.update();
    for (const [graphic, before] of this.#filtered) {
      const filtered = !!drawnOf(graphic)?.filtered;
      if (filtered !== before) this.#filtered.set(graphic, filtered);
      any ||= filtered !== before;
    }
    return any;
  }

  protected features(): Iterable<Graphic> {
    this.#tracks = undefined;
    return this.layer.graphics;
  }

  protected propertiesOf(graphic: Graphic): Readonly<Properties> {
    return graphic.rawProperties;
  }

  protected orderOf(graphic: Graphic): number {
    return graphic.order;
  }

  protected partsOf(graphic: Graphic): readonly LabelledPart[] {
    const { layer } = this;
    const drawn = drawnOf(graphic);
    const geometry = leafOf(graphic.geographic, graphic);
    if (drawn?.layer !== layer || drawn.excluded || !drawn.marks.length || !geometry) return [];
    if (graphic.isVisibleAt) this.#filtered.set(graphic, drawn.filtered);
    if (graphic.times && !this.labelled.has(graphic)) this.#tracks = undefined;
    const mark = (vertex: number): Placeable => ({
      graphic,
      geometry,
      vertex,
      extrusion: layer.heights.extrusionOf(graphic),
    });
    if (geometry.dimension === 0 || graphic.trackTimes) {
      return Array.from({ length: geometry.type === 'multipoint' ? geometry.pointCount : 1 }, (_, vertex) => ({
        kind: 'point',
        anchor: (old, moved) => (old && !moved ? old : new GraphicAnchor(layer, mark(vertex))),
      }));
    }
    const [kind, Anchor] =
      geometry.type === 'polygon' ? (['polygon', PolygonAnchor] as const) : (['line', LineAnchor] as const);
    return [{ kind, anchor: (old, moved) => (old && !moved ? old : new Anchor(shapeOf(layer, mark(0)))) }];
  }

  hitOf(graphic: Graphic): Hit {
    return { graphic };
  }

  shows(graphic: Graphic, time: number): boolean {
    return this.layer.shows(graphic, time);
  }

  changesBetween(drawnTime: number, time: number): boolean {
    this.#tracks ??= new TimeSpans([...this.labelled.keys()].filter((graphic) => graphic.trackTimes));
    return this.#tracks.anyOverlaps(drawnTime, time) || this.layer.changesBetween(drawnTime, time);
  }
}
