import { clamp } from '../../../../core/angles.js';
import { EQUATORIAL_RADIUS, POLAR_RADIUS, geodeticOf } from '../../../../core/ellipsoid.js';
import { SceneError } from '../../../../core/scene-error.js';
import { nextTask } from '../../../../core/slices.js';
import { length } from '../../../../core/vec3.js';
import { parseOrbitDuration } from '../../../../orbits/orbit-duration.js';
import type { Satellite } from '../../../../orbits/satellite.js';
import { traceOutline } from '../../../../orbits/sensors/outline.js';
import { SensorView } from '../../../../orbits/sensors/sensor-view.js';
import { parseSensor, type FieldOfView, type Sensor } from '../../../../orbits/sensors/sensor.js';
import type { Rgba } from '../../../color.js';
import type { Hit } from '../../../layer.js';
import type { LinePath } from '../../../symbols/lines/densify.js';
import { LineBatch, type Line } from '../../../symbols/lines/line-batch.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { ChildLayer } from '../child-layer.js';
import { strokeOf, type ChildSource } from '../child-source.js';
import { SatelliteChoice } from '../satellite-choice.js';
import { addFootprint, addSides, frameOf, rimOf } from './sensor-shapes.js';
import { SurfaceBatch } from './surface-batch.js';
import { SwathSlabs } from './swath-slabs.js';

export interface SensorSource extends ChildSource {
  readonly satellite: string;
  readonly sensor: Sensor;
  readonly swath: number | string | null;
}

const DEFAULT_COLOR = '#ffc857';
const MAX_SENSORS = 500;
/** Shares of the element's opacity. */
const SIDE_OPACITY = 0.12;
const FOOTPRINT_OPACITY = 0.35;
const SWATH_OPACITY = 0.22;

/** Draws one `<satellite-sensor>`: frames, sides, footprints and swaths, each kind in one draw call. */
export class SensorLayer extends ChildLayer<SensorSource> {
  readonly #choice = new SatelliteChoice((error) => this.element.setFault('satellite', error));
  readonly #frames = new LineBatch(false);
  readonly #edges = new LineBatch(true);
  readonly #sides = new SurfaceBatch(false);
  readonly #footprints = new SurfaceBatch(true);
  readonly #hit = (id: number): Hit => ({ element: this.element, satellite: this.#satellites[id] });
  /** For each satellite, its frame and its footprint's edge. Their rows are its place here. */
  readonly #lines: [Line, Line][] = [];
  #satellites: Satellite[] = [];
  #field!: FieldOfView;
  #swaths?: SwathSlabs;
  #indexes?: Uint32Array;
  #settings = '';
  #isFilling = false;
  #color: Rgba = [0, 0, 0, 0];

  onAdd(): void {
    this.#indexes = undefined;
  }

  onRender(view: View): void {
    const { element } = this;
    this.#configure();
    const stroke = strokeOf(element, DEFAULT_COLOR);
    this.#color = [stroke.color[0], stroke.color[1], stroke.color[2], stroke.color[3] * element.opacity];
    this.#sides.count = this.#footprints.count = 0;
    while (this.#lines.length < this.#satellites.length) this.#lines.push([this.#frames.add(), this.#edges.add()]);
    this.#lines.forEach(([frame, edge], id) => {
      const shapes = id < this.#satellites.length ? this.#shape(view, id) : { frame: [], edge: [] };
      this.#frames.setStyle(frame, { ...stroke, straight: true, hidden: !shapes.frame.length });
      this.#frames.setPaths(frame, shapes.frame);
      this.#edges.setStyle(edge, { ...stroke, hidden: !shapes.edge.length });
      this.#edges.setPaths(edge, shapes.edge);
    });
    if (this.#swaths?.fill(view.time) === false && !this.#isFilling) void view.track(this.#fill(view));
    if (this.#frames.animated || this.#edges.animated) view.requestRender();
  }

  onDraw(pass: RenderPass): void {
    const [red, green, blue, alpha] = this.#color;
    this.#swaths?.draw(pass, [red, green, blue, alpha * SWATH_OPACITY], this.#hit);
    this.#footprints.draw(pass, [red, green, blue, alpha * FOOTPRINT_OPACITY], this.#hit);
    this.#edges.draw(pass, undefined, this.#hit);
    // The sides are too faint to be what a click means.
    if (!pass.picking) this.#sides.draw(pass, [red, green, blue, alpha * SIDE_OPACITY], this.#hit);
    this.#frames.draw(pass, undefined, this.#hit);
  }

  onRemove(): void {
    for (const batch of [this.#frames, this.#edges, this.#sides, this.#footprints, this.#swaths]) batch?.dispose();
    this.#swaths = undefined;
  }

  #configure(): void {
    const { element, satellites } = this;
    const indexes = this.#choice.indexesIn(satellites, element.satellite);
    const settings = JSON.stringify([element.sensor, element.swath]);
    if (indexes === this.#indexes && settings === this.#settings) return;
    this.#indexes = indexes;
    this.#settings = settings;
    this.#swaths?.dispose();
    this.#swaths = undefined;
    this.#satellites = [];
    try {
      if (indexes.length > MAX_SENSORS)
        throw new SceneError(
          'limit-exceeded',
          `one element draws at most ${MAX_SENSORS} sensors, not ${indexes.length}`,
        );
      this.#field = parseSensor(element.sensor);
      this.#satellites = Array.from(indexes, (index) => satellites.catalogue!.at(index));
      if (element.swath)
        this.#swaths = new SwathSlabs(this.#satellites, this.#field, parseOrbitDuration(element.swath));
      element.setFault('sensors', null);
    } catch (error) {
      element.setFault('sensors', SceneError.from(error, 'invalid-value'));
    }
  }

  /** Adds one satellite's surfaces, and gives its lines. */
  #shape({ time, world, frustum }: View, id: number): { frame: LinePath[]; edge: LinePath[] } {
    const state = this.#satellites[id].stateAt(time, 'inertial');
    if (!state) return { frame: [], edge: [] };
    const sensor = new SensorView(state, time, this.#field);
    const { eye, perspective, pixelSize } = frustum;
    const height = length([eye[0], eye[1], (eye[2] * EQUATORIAL_RADIUS) / POLAR_RADIUS]) - EQUATORIAL_RADIUS;
    // A third of a pixel on the ground below the eye, and chords that sag no more than that.
    const tolerance = clamp((pixelSize * (perspective ? height : 1)) / 3, 10 * this.#satellites.length, 10_000);
    const outline = traceOutline(sensor, tolerance, Math.sqrt(8 * EQUATORIAL_RADIUS * Math.max(100, tolerance)));
    let edge: LinePath[] = [];
    if (outline) {
      const corners: number[] = [];
      addFootprint(outline, corners);
      this.#footprints.append(corners, id);
      const ring = [...outline.points, outline.points[0]].flatMap((point) => geodeticOf(point).with(2, 0));
      edge = world.trace({ coords: Float64Array.from(ring) });
    }
    if (world.flat) return { frame: [], edge };
    const rim = rimOf(sensor, this.#field.isCone);
    const corners: number[] = [];
    addSides(sensor.position, rim, eye, corners);
    this.#sides.append(corners, id);
    return { frame: frameOf(sensor.position, rim).map((line) => ({ coords: Float64Array.from(line.flat()) })), edge };
  }

  /** Goes on with the swaths between pictures. */
  async #fill(view: View): Promise<void> {
    this.#isFilling = true;
    try {
      do await nextTask();
      while (this.#swaths?.fill(view.time) === false);
    } finally {
      this.#isFilling = false;
      view.requestRender();
    }
  }
}
