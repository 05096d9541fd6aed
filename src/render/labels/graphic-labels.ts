import { RAD } from '../../core/angles.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import type { AnyGeometry } from '../../geometry/shapes/index.js';
import { Change, type Graphic, type Properties } from '../../graphics/graphic.js';
import type { PictureSymbol } from '../../graphics/symbols.js';
import type { GraphicsLayer } from '../graphics/graphics-layer.js';
import { drawnOf, type LeafGeometry, type Mark } from '../graphics/mark.js';
import { DEFAULT_LINE_WIDTH, DEFAULT_MARKER_SIZE } from '../graphics/overlay-style.js';
import type { Placeable } from '../graphics/placement.js';
import { TimeSpans } from '../graphics/time-spans.js';
import type { Hit } from '../layer.js';
import type { SpritePainter } from '../text/sprite-painter.js';
import type { View } from '../view.js';
import type { Shape } from './course.js';
import { LabelSource, type LabelList, type Part } from './label-source.js';
import type { Lens } from './lens.js';
import { LineAnchor } from './line-anchor.js';
import { PointAnchor } from './point-anchor.js';
import { PolygonAnchor } from './polygon-anchor.js';

const placed: Vec3 = [0, 0, 0];

/** Half the size on screen of what a mark draws at its point. */
function reachOf(mark: Mark, layer: GraphicsLayer): [number, number] {
  const { symbol } = mark;
  if (symbol.type === 'picture' || symbol.type === 'text') {
    return (mark.painter as SpritePainter<PictureSymbol>).reachOf(mark as Mark<PictureSymbol>);
  }
  let size =
    symbol.type === 'model'
      ? (symbol.minPixelSize ?? DEFAULT_MARKER_SIZE)
      : symbol.type === 'solid'
        ? DEFAULT_MARKER_SIZE
        : 0;
  if (symbol.type === 'marker')
    size = (symbol.size ?? layer.style.size ?? DEFAULT_MARKER_SIZE) + 2 * (symbol.outlineWidth ?? 0);
  return [size / 2, size / 2];
}

/** A point, one point of a multipoint, or the present place on a track. */
class GraphicAnchor extends PointAnchor {
  /** The time of its place; NaN before it has one. */
  #time = NaN;
  #rides = false;
  #awaitsSprite = false;
  #heading = 0;
  #position: Vec3 | undefined;

  constructor(
    readonly layer: GraphicsLayer,
    readonly mark: Placeable,
  ) {
    super();
  }

  protected update({ time, world }: Lens): boolean {
    const isNew = Number.isNaN(this.#time);
    if (isNew || this.#awaitsSprite) this.#measureSymbol();
    if (isNew || (this.#rides && time !== this.#time)) {
      const pose = this.layer.placement.poseOf(this.mark, time);
      if (pose) world.place(pose.position[0], pose.position[1], pose.position[2], placed);
      this.x = pose ? placed[0] : NaN;
      this.y = placed[1];
      this.z = placed[2];
      this.#time = time;
      this.#rides = this.mark.geometry.type === 'polyline';
      this.#heading = pose?.heading ?? 0;
      this.#position = this.#rides || this.layer.style.heading ? pose?.position : undefined;
    }
    return !Number.isNaN(this.x);
  }

  writeFixed(out: Float64Array, at: number): boolean {
    if (this.#rides || this.#awaitsSprite || Number.isNaN(this.#time)) return false;
    out.set([this.x, this.y, this.z, this.radiusX, this.radiusY], at);
    return true;
  }

  #measureSymbol(): void {
    this.radiusX = this.radiusY = 0;
    this.#awaitsSprite = false;
    const marks = drawnOf(this.mark.graphic)?.marks ?? [];
    // The points of a large multipoint all look alike.
    for (const mark of marks.length > 16 ? [marks[0], marks.at(-1)!] : marks) {
      const [x, y] = reachOf(mark, this.layer);
      this.radiusX = Math.max(this.radiusX, x);
      this.radiusY = Math.max(this.radiusY, y);
      this.#awaitsSprite ||= mark.symbol.type === 'picture' || mark.symbol.type === 'text';
    }
  }

  protected direction({ world }: Lens): Vec3 | null {
    if (!this.#position) return null;
    const { east, north } = world.axes(this.#position[0], this.#position[1]);
    return north.map(
      (value, i) => value * Math.cos(this.#heading * RAD) + east[i] * Math.sin(this.#heading * RAD),
    ) as Vec3;
  }
}

function shapeOf(layer: GraphicsLayer, mark: Placeable): Shape {
  const { geometry, graphic } = mark;
  const { coords, partStarts } = geometry;
  const line = drawnOf(graphic)?.marks.find(({ symbol }) => symbol.type === 'line')?.symbol as
    { width?: number } | undefined;
  return {
    parts: partStarts.map((start, i) => coords.subarray(start * 3, (partStarts[i + 1] ?? coords.length) * 3)),
    groups: geometry.type === 'polygon' ? geometry.ringGroups().map((group) => [...group]) : [],
    curve: graphic.curve,
    lift: (triples) => layer.placement.top(mark, triples),
    onGround: layer.placement.isDraped(mark),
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

  override update(list: LabelList): boolean {
    let any = super.update(list);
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

  protected partsOf(graphic: Graphic): readonly Part[] {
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
      extrusion: layer.placement.extrusionOf(graphic),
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
