import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import { nextTask } from '../../core/start-worker.js';
import type { AnyGeometry } from '../../geometry/shapes/index.js';
import type { GraphicCollection } from '../../graphics/graphic-collection.js';
import { Change, type Graphic } from '../../graphics/graphic.js';
import { timesMismatch } from '../../graphics/track.js';
import type { Rgba } from '../color.js';
import { noteTables, type RowTable } from '../gl/row-table.js';
import { Rank, type Layer } from '../layer.js';
import type { Pass } from '../pass.js';
import type { View } from '../view.js';
import { Callbacks, nameOf } from './callbacks.js';
import { Faults, type Reporter } from './faults.js';
import { drawnOf, type Drawn, type LeafGeometry, type Mark } from './mark.js';
import type { OverlayStyle } from './overlay-style.js';
import { ANCHORED } from './painter-kinds.js';
import { Painters } from './painters.js';
import { Placement, type PlacedPose } from './placement.js';
import { planMarks } from './plan-marks.js';
import { TimeSpans } from './time-spans.js';

const EVERYTHING = 127;
const REPLANNING = Change.geometry | Change.symbol | Change.properties | Change.time;
const NO_MARKS: readonly Mark[] = [];
/** More changes than this are applied between frames, a slice at a time. */
const CHANGES_IN_A_FRAME = 25_000;
const SLICE_MS = 25;
/** A layer that is not being drawn sweeps its queue after this many removals, or more if the queue is long. */
const MAX_DROPPED = 256;

const loadProjection = lazy('spatial references', () => import('./project-graphics.js'));
let projection: Awaited<ReturnType<typeof loadProjection>> | undefined;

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
  placement!: Placement;
  readonly faults: Faults;
  /** The element that owns a graphic, if one does. */
  elementOf?: (graphic: Graphic) => Element | undefined;

  #painters?: Painters;
  #callbacks!: Callbacks;
  #queue: Drawn[] = [];
  #next = 0;
  /** How many in the queue have since been removed. */
  #dropped = 0;
  /** The graphic being worked on, which is to blame for a failure. */
  #current?: Graphic;
  #slicing = false;
  /** Whether the queue holds more than an animation's next step. */
  #owed = false;
  /** Graphics that lack a painter whose code has not loaded. */
  readonly #waiting = new Set<Drawn>();
  readonly #riders = new Set<Mark>();
  #riddenTime = NaN;
  #terrainVersion: number | undefined;
  #spans?: { all: TimeSpans; moving: TimeSpans };
  #needsReview = false;
  #hasZIndexes = false;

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
    return !this.#owed || !this.#queue.length;
  }

  onAdd(view: View): void {
    this.view = view;
    this.placement = new Placement(view, this);
    this.#callbacks = new Callbacks(this.faults);
    this.#terrainVersion = view.terrain?.version;
    this.#painters = new Painters(this, view, () => {
      for (const { graphic } of this.#waiting) this.changed(graphic, Change.symbol);
      this.#waiting.clear();
    });
    for (const graphic of this.graphics) this.added(graphic);
  }

  onRemove(): void {
    this.#painters?.dispose();
    for (const graphic of this.graphics) graphic.drawn = undefined;
    this.view = this.#painters = this.#spans = undefined;
    this.#queue = [];
    this.#next = 0;
    this.#waiting.clear();
    this.#riders.clear();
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
    if (!drawn || drawn.layer !== this) return;
    this.#owed ||= !this.view!.animating;
    if (!drawn.changes && this.#queue.push(drawn) === 1) {
      this.view!.requestRender();
      // In a frame, this layer's turn may have passed.
      this.view!.requestStep();
    }
    drawn.changes |= changes;
  }

  removed(graphic: Graphic): void {
    const drawn = drawnOf(graphic);
    if (!drawn) return;
    for (const mark of drawn.marks) this.#drop(mark);
    this.#callbacks.delete(drawn);
    this.#waiting.delete(drawn);
    this.faults.delete(graphic);
    if (drawn.changes) this.#dequeue(drawn);
    graphic.drawn = this.#spans = undefined;
    for (const watcher of this.watchers) watcher(graphic, -1);
    this.view?.requestRender();
  }

  /** Takes a new style. `changes` is `Change.geometry` too if it moves anything. */
  restyle(style: OverlayStyle, changes: number = Change.symbol): void {
    this.style = style;
    this.#spans = undefined;
    if (this.view) for (const graphic of this.graphics) this.changed(graphic, changes);
  }

  /** Where a graphic is drawn at `time`: its point, its place on its track, or its middle. Null if nowhere. */
  poseOf(graphic: Graphic, time: number): PlacedPose | null {
    let geometry: AnyGeometry | undefined = graphic.geographic;
    while (geometry?.type === 'collection') geometry = geometry.geometries.find((member) => !member.isEmpty);
    if (!this.view || !geometry || geometry.isEmpty) return null;
    const leaf: LeafGeometry = geometry.type === 'envelope' ? geometry.center : geometry;
    return this.placement.poseOf(
      { graphic, geometry: leaf, vertex: 0, extrusion: this.placement.extrusionOf(graphic) },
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
    if (!this.#slicing) void this.view?.track(this.#applyInSlices());
  }

  onUpdate(view: View): void {
    if (view.terrain?.version !== this.#terrainVersion) {
      this.#terrainVersion = view.terrain?.version;
      for (const graphic of this.graphics) {
        if (drawnOf(graphic)?.marks.some((mark) => this.#standsOnTerrain(mark))) this.changed(graphic, Change.geometry);
      }
    }
    if (this.#queue.length - this.#next > CHANGES_IN_A_FRAME) this.applyBetweenFrames();
    else if (this.#queue.length && !this.#slicing) {
      this.#applyQueue(Infinity);
      view.requestRender();
    }
    view.animating = true;
    this.#callbacks.run(view.time, view.now, (drawn) => {
      this.#current = drawn.graphic;
      for (const mark of drawn.marks) mark.painter.style(mark);
      this.#current = undefined;
      view.requestRender();
    });
    if (this.#callbacks.animating) view.requestStep();
    if (this.#needsReview) this.#painters?.review(this.#hasZIndexes ? this.#marks() : undefined);
    this.#needsReview = false;
    this.faults.review();
  }

  onRender({ time }: View): void {
    if (time !== this.#riddenTime) {
      for (const mark of this.#riders)
        if (time >= mark.graphic.start && time <= mark.graphic.end) mark.painter.shape(mark);
    }
    this.#riddenTime = time;
    this.#painters?.prepare();
    this.faults.review();
  }

  onDraw(pass: Pass): void {
    this.#painters?.draw(pass);
  }

  changesBetween(drawnTime: number, time: number): boolean {
    if (this.#slicing) return false;
    if (!this.#spans) {
      const all = [...this.graphics].filter(({ start, end }) => start > -Infinity || end < Infinity);
      const moving = new Set(Array.from(this.#riders, (mark) => mark.graphic));
      for (const graphic of this.graphics) {
        if (graphic.times && (graphic.trail ?? this.style.trail) !== undefined) moving.add(graphic);
      }
      this.#spans = { all: new TimeSpans(all), moving: new TimeSpans([...moving]) };
    }
    return this.#spans.all.anyBeginsOrEnds(drawnTime, time) || this.#spans.moving.anyOverlaps(drawnTime, time);
  }

  *#marks(): Iterable<Mark> {
    for (const graphic of this.graphics) yield* drawnOf(graphic)?.marks ?? NO_MARKS;
  }

  #standsOnTerrain(mark: Mark): boolean {
    if (mark.painter.draped && ['line', 'fill'].includes(mark.symbol.type)) return false;
    return mark.graphic.extruded || this.placement.modeOf(mark) !== 'absolute';
  }

  /** While hidden or off screen nothing is applied, and data that is replaced must not pile up. */
  #dequeue(drawn: Drawn): void {
    drawn.changes = 0;
    if (++this.#dropped < MAX_DROPPED + this.#queue.length / 2 || this.#current) return;
    this.#queue = this.#queue.slice(this.#next).filter(({ changes }) => changes);
    this.#next = this.#dropped = 0;
  }

  async #applyInSlices(): Promise<void> {
    const tables = new Set<RowTable>();
    this.#slicing = true;
    while (this.view && this.#queue.length) {
      await nextTask();
      noteTables(tables, () => this.#applyQueue(performance.now() + SLICE_MS));
    }
    await this.#uploadInSlices(tables);
    this.#slicing = false;
    this.view?.requestRender();
  }

  async #uploadInSlices(tables: Set<RowTable>): Promise<void> {
    const painters = this.#painters;
    try {
      for (const table of tables) {
        do await nextTask();
        while (painters === this.#painters && this.view?.screen && table.uploadStep(this.view.screen.device));
      }
    } catch {
      // The next frame meets the same fault, and reports it.
    }
  }

  #applyQueue(deadline: number): void {
    const queue = this.#queue;
    while (this.#next < queue.length) {
      const drawn = queue[this.#next++];
      const { changes, graphic } = drawn;
      drawn.changes = 0;
      this.#current = graphic;
      try {
        if (changes) this.#apply(drawn, changes);
      } catch (cause) {
        this.claim(SceneError.from(cause, 'invalid-data'));
      }
      this.#current = undefined;
      if (!(this.#next & 7) && performance.now() > deadline) return;
    }
    queue.length = this.#next = this.#dropped = 0;
    this.#owed = false;
  }

  #apply(drawn: Drawn, changes: number): void {
    const { graphic } = drawn;
    // A failure may have left it half built.
    if (changes & REPLANNING && this.faults.delete(graphic)) changes |= Change.geometry;
    if (changes & Change.callbacks) this.#callbacks.update(drawn);
    if (changes & Change.time) this.#spans = undefined;
    if (changes & Change.order) {
      this.#hasZIndexes ||= graphic.zIndex !== 0;
      this.#needsReview ||= this.#hasZIndexes;
    }
    const outlined = changes & Change.state && graphic.geometry?.dimension === 2;
    if (outlined || changes & REPLANNING) this.#replan(drawn, changes);
    else for (const mark of drawn.marks) mark.painter.style(mark);
    for (const watcher of this.watchers) watcher(graphic, changes);
  }

  /** Matches a graphic's marks to its symbol, keeping those that stay with the same painter. */
  #replan(drawn: Drawn, changes: number): void {
    const { graphic, marks: old } = drawn;
    const { placement, style } = this;
    if (graphic.geometry && !graphic.geographic && !this.#project(graphic, graphic.geometry)) return;
    if (graphic.times?.length && graphic.geometry && !graphic.trackTimes)
      this.claim(new SceneError('invalid-value', `times: ${timesMismatch(graphic.times, graphic.geometry)}`));
    const extrusion = placement.extrusionOf(graphic);
    const whole = graphic.geographic;
    const plans = whole ? planMarks(graphic, whole, style, placement.isExtruded({ graphic, extrusion })) : [];
    const turns = !!(changes & Change.properties && (style.heading || style.pitch || style.roll));
    const marks: Mark[] = [];
    const reshaped: Mark[] = [];
    drawn.excluded = !!style.where && !style.where(graphic.rawProperties);

    for (const { kind, symbol, geometry, vertex, near, far } of plans) {
      const hasBulk = kind === 'solid' || (symbol.type === 'tube' && !this.view!.world.flat);
      const painter = this.#painters!.get(
        kind,
        !hasBulk && placement.isDraped({ graphic, geometry, vertex, extrusion }),
      );
      if (!painter) {
        this.#waiting.add(drawn);
        continue;
      }
      const anchored = ANCHORED.includes(kind);
      // A strip or a tube is cut to its trail anew as time moves.
      const rides =
        (anchored || (kind === 'tube' && (graphic.trail ?? style.trail) !== undefined)) &&
        geometry.type === 'polyline' &&
        !!graphic.trackTimes;
      let mark = old[marks.length];
      if (mark?.painter === painter) {
        const moved = changes & Change.geometry || mark.geometry !== geometry || mark.vertex !== vertex;
        const resized =
          !Object.is(mark.extrusion, extrusion) || (mark.symbol !== symbol && painter.reshapes?.(mark.symbol, symbol));
        const trailed = kind === 'tube' && (rides || this.#riders.has(mark));
        if (moved || resized || trailed || (anchored && (turns || changes & Change.time))) reshaped.push(mark);
        mark.symbol = symbol;
        mark.geometry = geometry;
        mark.vertex = vertex;
        mark.near = near;
        mark.far = far;
        mark.extrusion = extrusion;
      } else {
        mark = { graphic, symbol, geometry, vertex, index: marks.length, near, far, extrusion, painter, row: -1 };
        painter.add(mark);
        painter.size++;
        reshaped.push(mark);
        this.#needsReview = true;
      }
      const riders = this.#riders.size;
      if (rides) this.#riders.add(mark);
      else if (riders) this.#riders.delete(mark);
      if (riders !== this.#riders.size) this.#spans = undefined;
      marks.push(mark);
    }
    for (let i = 0; i < old.length; i++) if (old[i] !== marks[i]) this.#drop(old[i]);
    // An array that grew by pushing holds room for sixteen more.
    drawn.marks = marks.length === 1 ? [marks[0]] : marks;
    if (changes & Change.symbol) this.#spans = undefined;
    for (const mark of marks) mark.painter.style(mark);
    for (const mark of reshaped) mark.painter.shape(mark);
  }

  #drop(mark: Mark): void {
    mark.painter.remove(mark);
    mark.painter.size--;
    this.#riders.delete(mark);
    this.#needsReview = true;
  }

  /** Sets `graphic.geographic` now and returns true, or else later, while the old marks stay. */
  #project(graphic: Graphic, geometry: AnyGeometry): boolean {
    const result =
      projection?.toGeographic(geometry) ??
      loadProjection().then((loaded) => (projection = loaded).toGeographic(geometry));
    if (!(result instanceof Promise)) return !!(graphic.geographic = result);
    const adopt = (projected: AnyGeometry): void => {
      if (graphic.geometry !== geometry) return;
      graphic.geographic = projected;
      this.changed(graphic, Change.geometry);
    };
    const failed = (cause: unknown): void => {
      if (graphic.geometry !== geometry || drawnOf(graphic)?.layer !== this) return;
      this.faults.add(graphic, SceneError.from(cause, 'spatial-reference'), graphic);
    };
    void this.view?.track(result.then(adopt, failed));
    return false;
  }
}
