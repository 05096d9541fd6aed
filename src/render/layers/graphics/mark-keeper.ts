import { lazy } from '../../../core/lazy.js';
import { SceneError } from '../../../core/scene-error.js';
import type { AnyGeometry } from '../../../geometry/shapes/index.js';
import { Change, type Graphic } from '../../../graphics/graphic.js';
import { timesMismatch } from '../../../graphics/track.js';
import type { View } from '../../view.js';
import { Callbacks } from './callbacks.js';
import type { GraphicsLayer } from './graphics-layer.js';
import { drawnOf, type Drawn, type LeafGeometry, type Mark } from '../../symbols/mark.js';
import { ownOrientation } from './own-orientation.js';
import { ANCHORED } from './painter-kinds.js';
import { Painters } from './painters.js';
import { planMarks } from './plan-marks.js';
import { TimeSpans } from './time-spans.js';

export const NO_MARKS: readonly Mark[] = [];
const REPLANNING = Change.geometry | Change.symbol | Change.properties | Change.time;

const loadProjection = lazy('spatial references', () => import('./project-graphics.js'));

/** Turns changes to a layer's graphics into the fewest calls to its painters, for as long as it is in one view. */
export class MarkKeeper {
  readonly painters: Painters;
  readonly callbacks: Callbacks;
  /** Marks that move along a track. */
  readonly riders = new Set<Mark>();
  /** Graphics that lack a painter whose code has not loaded. */
  readonly #waiting = new Set<Drawn>();
  #spans?: { all: TimeSpans; moving: TimeSpans };
  #needsReview = false;
  #hasZIndexes = false;

  constructor(
    readonly layer: GraphicsLayer,
    readonly view: View,
  ) {
    this.callbacks = new Callbacks(layer.faults);
    this.painters = new Painters(layer, view, () => {
      for (const { graphic } of this.#waiting) layer.changed(graphic, Change.symbol);
      this.#waiting.clear();
    });
  }

  forget(drawn: Drawn): void {
    for (const mark of drawn.marks) this.#drop(mark);
    this.callbacks.delete(drawn);
    this.#waiting.delete(drawn);
    this.#spans = undefined;
  }

  /** Call once a frame's changes are applied. */
  review(): void {
    if (this.#needsReview) this.painters.review(this.#hasZIndexes ? this.#marks() : undefined);
    this.#needsReview = false;
  }

  *#marks(): Iterable<Mark> {
    for (const graphic of this.layer.graphics) yield* drawnOf(graphic)?.marks ?? NO_MARKS;
  }

  changesBetween(drawnTime: number, time: number): boolean {
    if (this.painters.followClock) return true;
    if (!this.#spans) {
      const { graphics, style } = this.layer;
      const all = [...graphics].filter(({ start, end }) => start > -Infinity || end < Infinity);
      const moving = new Set(Array.from(this.riders, (mark) => mark.graphic));
      for (const graphic of graphics) {
        if (graphic.times && (graphic.trail ?? style.trail) !== undefined) moving.add(graphic);
      }
      this.#spans = { all: new TimeSpans(all), moving: new TimeSpans([...moving]) };
    }
    return this.#spans.all.anyBeginsOrEnds(drawnTime, time) || this.#spans.moving.anyOverlaps(drawnTime, time);
  }

  apply(drawn: Drawn, changes: number): void {
    const { graphic } = drawn;
    // A failure may have left it half built.
    const failed = !!(changes & REPLANNING) && this.layer.faults.delete(graphic);
    const onlyMoved = changes === Change.geometry && !failed;
    if (failed) changes |= Change.geometry;
    if (changes & Change.callbacks) this.callbacks.update(drawn);
    if (changes & Change.time) this.#spans = undefined;
    if (changes & Change.order) {
      this.#hasZIndexes ||= graphic.zIndex !== 0;
      this.#needsReview ||= this.#hasZIndexes;
    }
    const outlined = changes & Change.state && graphic.geometry?.dimension === 2;
    if (onlyMoved && this.#isSamePoint(drawn)) this.#move(drawn);
    else if (outlined || changes & REPLANNING) this.#replan(drawn, changes);
    else for (const mark of drawn.marks) mark.painter.style(mark);
  }

  /** Whether a graphic was one marker on a point and still is, as when a feed moves it. */
  #isSamePoint({ graphic, marks }: Drawn): boolean {
    const geometry = graphic.geographic;
    const mark = marks[0];
    if (marks.length !== 1 || mark.symbol.type !== 'marker' || mark.geometry.type !== 'point') return false;
    if (geometry?.type !== 'point' || geometry === mark.geometry || geometry.isEmpty) return false;
    const plain = !graphic.surfacePlacement && !graphic.extruded && !graphic.times && !ownOrientation(graphic);
    return plain && !geometry.z === !mark.geometry.z && mark.painter.draped === this.layer.heights.isDraped(mark);
  }

  #move({ graphic, marks: [mark] }: Drawn): void {
    mark.geometry = graphic.geographic as LeafGeometry;
    mark.painter.shape(mark);
  }

  /** Matches a graphic's marks to its symbol, keeping those that stay with the same painter. */
  #replan(drawn: Drawn, changes: number): void {
    const { graphic, marks: old } = drawn;
    const { heights: placement, style } = this.layer;
    if (graphic.geometry && !graphic.geographic && !this.#project(graphic, graphic.geometry)) return;
    if (graphic.times?.length && graphic.geometry && !graphic.trackTimes)
      this.layer.claim(new SceneError('invalid-value', `times: ${timesMismatch(graphic.times, graphic.geometry)}`));
    const extrusion = placement.extrusionOf(graphic);
    const whole = graphic.geographic;
    const plans = whole ? planMarks(graphic, whole, style, placement.isExtruded({ graphic, extrusion })) : [];
    const turns = !!(changes & Change.properties && (style.heading || style.pitch || style.roll));
    const marks: Mark[] = [];
    const reshaped: Mark[] = [];
    drawn.excluded = !!style.where && !style.where(graphic.rawProperties);

    for (const { kind, symbol, geometry, vertex, near, far } of plans) {
      const hasBulk = kind === 'solid' || (symbol.type === 'tube' && !this.view.world.flat);
      const painter = this.painters.get(kind, !hasBulk && placement.isDraped({ graphic, geometry, vertex, extrusion }));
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
        const trailed = kind === 'tube' && (rides || this.riders.has(mark));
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
        painter.marks[mark.row] = mark;
        painter.size++;
        reshaped.push(mark);
        this.#needsReview = true;
      }
      const riders = this.riders.size;
      if (rides) this.riders.add(mark);
      else if (riders) this.riders.delete(mark);
      if (riders !== this.riders.size) this.#spans = undefined;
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
    mark.painter.marks[mark.row] = undefined;
    mark.painter.size--;
    this.riders.delete(mark);
    this.#needsReview = true;
  }

  /** Sets `graphic.geographic` now and returns true, or else later, while the old marks stay. */
  #project(graphic: Graphic, geometry: AnyGeometry): boolean {
    const result =
      loadProjection.loaded?.toGeographic(geometry) ?? loadProjection().then((code) => code.toGeographic(geometry));
    if (!(result instanceof Promise)) return !!(graphic.geographic = result);
    const adopt = (projected: AnyGeometry): void => {
      if (graphic.geometry !== geometry) return;
      graphic.geographic = projected;
      this.layer.changed(graphic, Change.geometry);
    };
    const failed = (cause: unknown): void => {
      if (graphic.geometry !== geometry || drawnOf(graphic)?.layer !== this.layer) return;
      this.layer.faults.add(graphic, SceneError.from(cause, 'spatial-reference'), graphic);
    };
    void this.view.track(result.then(adopt, failed));
    return false;
  }
}
