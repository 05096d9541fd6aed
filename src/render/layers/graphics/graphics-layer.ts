import { SceneError } from '../../../core/scene-error.js';
import type { AnyGeometry } from '../../../geometry/shapes/index.js';
import type { GraphicCollection } from '../../../graphics/graphic-collection.js';
import { Change, type Graphic } from '../../../graphics/graphic.js';
import type { Rgba } from '../../color.js';
import { Rank, type Layer } from '../../layer.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import { nameOf } from './callbacks.js';
import { ChangeQueue } from './change-queue.js';
import { Faults, type Reporter } from './faults.js';
import { MarkKeeper, NO_MARKS } from './mark-keeper.js';
import { drawnOf, type Drawn, type LeafGeometry, type Mark } from '../../symbols/mark.js';
import type { OverlayStyle } from './overlay-style.js';
import { HeightResolver, type PlacedPose } from './height-resolver.js';

const EVERYTHING = 127;

/** Keeps an overlay's painters in step with its graphics, touching only those that changed. */
export class GraphicsLayer implements Layer {
  readonly rank = Rank.graphics;
  hidden = false;
  style: OverlayStyle = {};
  selectionColor: Rgba = [0, 1, 1, 1];
  /** Told of each graphic whose changes were applied, or that was removed (with flags of -1). */
  readonly watchers = new Set<(graphic: Graphic, changes: number) => void>();
  /** Set while the layer is in a view. */
  view?: View;
  heights!: HeightResolver;
  readonly faults: Faults;
  /** The element that owns a graphic, if one does. */
  elementOf?: (graphic: Graphic) => Element | undefined;

  #keeper?: MarkKeeper;
  #queue?: ChangeQueue;
  /** The graphic being worked on, which is to blame for a failure. */
  #current?: Graphic;
  #riddenTime = NaN;
  #terrainVersion: number | undefined;

  constructor(
    readonly graphics: GraphicCollection,
    public element: Element,
    readonly onError: Reporter,
  ) {
    this.faults = new Faults(onError);
  }

  claim(error: SceneError): boolean {
    const graphic = this.#current;
    if (graphic) this.faults.add(graphic, SceneError.from(error, error.code, nameOf(graphic)), graphic, error.message);
    return !!graphic;
  }

  get settled(): boolean {
    return this.#queue?.settled ?? true;
  }

  onAdd(view: View): void {
    this.view = view;
    this.heights = new HeightResolver(view, this);
    this.#terrainVersion = view.terrain?.version;
    this.#keeper = new MarkKeeper(this, view);
    this.#queue = new ChangeQueue(view, (drawn, changes) => this.#apply(drawn, changes));
    for (const graphic of this.graphics) this.added(graphic);
  }

  onRemove(): void {
    this.#keeper?.painters.dispose();
    this.#queue?.close();
    for (const graphic of this.graphics) graphic.drawn = undefined;
    this.view = this.#keeper = this.#queue = undefined;
    this.faults.clear();
  }

  added(graphic: Graphic): void {
    if (!this.view) return;
    const drawn: Drawn = {
      graphic,
      layer: this,
      marks: NO_MARKS,
      changes: 0,
      excluded: false,
      filtered: false,
      animated: undefined,
    };
    graphic.drawn = drawn;
    this.changed(graphic, EVERYTHING);
  }

  changed(graphic: Graphic, changes: number): void {
    const drawn = drawnOf(graphic);
    if (drawn?.layer === this) this.#queue!.add(drawn, changes);
  }

  removed(graphic: Graphic): void {
    const drawn = drawnOf(graphic);
    if (!drawn) return;
    this.faults.delete(graphic);
    this.#keeper?.forget(drawn);
    this.#queue?.delete(drawn);
    graphic.drawn = undefined;
    for (const watcher of this.watchers) watcher(graphic, -1);
    this.view?.requestRender();
  }

  /** Takes a new style. `changes` is `Change.geometry` too if it moves anything. */
  restyle(style: OverlayStyle, changes: number = Change.symbol): void {
    this.style = style;
    if (this.view) for (const graphic of this.graphics) this.changed(graphic, changes);
  }

  /** Where a graphic is drawn at `time`: its point, its place on its track, or its middle. Null if nowhere. */
  poseOf(graphic: Graphic, time: number): PlacedPose | null {
    let geometry: AnyGeometry | undefined = graphic.geographic;
    while (geometry?.type === 'collection') geometry = geometry.geometries.find((member) => !member.isEmpty);
    if (!this.view || !geometry || geometry.isEmpty) return null;
    const leaf: LeafGeometry = geometry.type === 'envelope' ? geometry.center : geometry;
    return this.heights.poseOf(
      { graphic, geometry: leaf, vertex: 0, extrusion: this.heights.extrusionOf(graphic) },
      time,
    );
  }

  /** Whether a graphic passes its own visibility, the filters and its span of time. */
  shows(graphic: Graphic, time: number): boolean {
    const drawn = drawnOf(graphic);
    if (!drawn || this.hidden || !graphic.visible || drawn.excluded || drawn.filtered) return false;
    return time >= graphic.start && time <= graphic.end;
  }

  /** Applies what is queued in short tasks, instead of in the next frame. */
  applyBetweenFrames(): void {
    this.#queue?.applyBetweenFrames();
  }

  onUpdate(view: View): void {
    if (view.terrain?.version !== this.#terrainVersion) {
      this.#terrainVersion = view.terrain?.version;
      for (const graphic of this.graphics) {
        if (drawnOf(graphic)?.marks.some((mark) => this.#standsOnTerrain(mark))) this.changed(graphic, Change.geometry);
      }
    }
    const keeper = this.#keeper!;
    this.#queue!.applyInFrame();
    view.animating = true;
    keeper.callbacks.run(view.time, view.now, (drawn) => {
      this.#current = drawn.graphic;
      for (const mark of drawn.marks) mark.painter.style(mark);
      this.#current = undefined;
      view.requestRender();
    });
    if (keeper.callbacks.animating) view.requestStep();
    keeper.review();
    this.faults.review();
  }

  onRender({ time }: View): void {
    if (time !== this.#riddenTime) {
      for (const mark of this.#keeper!.riders)
        if (time >= mark.graphic.start && time <= mark.graphic.end) mark.painter.shape(mark);
    }
    this.#riddenTime = time;
    this.#keeper?.painters.prepare();
    this.faults.review();
  }

  onDraw(pass: RenderPass): void {
    this.#keeper?.painters.draw(pass);
  }

  changesBetween(drawnTime: number, time: number): boolean {
    return !this.#queue?.slicing && !!this.#keeper?.changesBetween(drawnTime, time);
  }

  #apply(drawn: Drawn, changes: number): void {
    const graphic = (this.#current = drawn.graphic);
    try {
      this.#keeper!.apply(drawn, changes);
      for (const watcher of this.watchers) watcher(graphic, changes);
    } catch (cause) {
      this.claim(SceneError.from(cause, 'invalid-data'));
    }
    this.#current = undefined;
  }

  #standsOnTerrain(mark: Mark): boolean {
    if (mark.painter.draped && ['line', 'fill'].includes(mark.symbol.type)) return false;
    return mark.graphic.extruded || this.heights.modeOf(mark) !== 'absolute';
  }
}
