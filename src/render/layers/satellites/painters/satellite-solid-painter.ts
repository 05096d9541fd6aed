import { Matrix4 } from 'three';
import { RAD } from '../../../../core/angles.js';
import { localAxes, type Vec3 } from '../../../../core/ellipsoid.js';
import { dot } from '../../../../core/vec3.js';
import { parseColor } from '../../../color.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import { orient } from '../../../worlds/orientation.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import type { SatelliteMark, SatellitePainter } from './satellite-painter.js';
import type { View } from '../../../view.js';
import { bodyKey, loadBody, type BodySymbol } from '../../../symbols/bodies/bodies.js';
import { bodySize } from '../../../symbols/bodies/body-look.js';
import { Instances, isWorthDrawing } from '../../../symbols/bodies/instances.js';

/** One body, on the satellites of any looks. */
interface Group {
  /** Absent until a model has loaded. */
  instances?: Instances;
  marks: SatelliteMark<BodySymbol>[];
}

const facing = new Matrix4();
const place: Vec3 = [0, 0, 0];

/** Solids and models on satellites: level with the horizon, and facing the way that they fly. */
export default class SatelliteSolidPainter implements SatellitePainter {
  readonly #groups = new Map<string, Group>();

  constructor(
    readonly layer: CatalogueLayer,
    readonly view: View,
  ) {}

  setMarks(marks: readonly SatelliteMark[]): void {
    for (const group of this.#groups.values()) group.marks = [];
    for (const mark of marks as SatelliteMark<BodySymbol>[]) this.#groupFor(mark.symbol).marks.push(mark);
    for (const [key, group] of this.#groups) {
      if (group.marks.length) continue;
      group.instances?.dispose();
      this.#groups.delete(key);
    }
  }

  prepare(): void {
    for (const { instances, marks } of this.#groups.values()) {
      if (!instances) continue;
      instances.clear();
      for (const mark of marks) this.#addInstances(instances, mark);
    }
  }

  draw(pass: RenderPass): void {
    for (const { instances } of this.#groups.values()) instances?.draw(pass, this.layer.resolve);
  }

  dispose(): void {
    this.setMarks([]);
  }

  #groupFor(symbol: BodySymbol): Group {
    const key = bodyKey(symbol);
    const known = this.#groups.get(key);
    if (known) return known;
    const group: Group = { marks: [] };
    this.#groups.set(key, group);
    loadBody(symbol, this.view, this.layer, (body) => (group.instances = new Instances(this.view, body)));
    return group;
  }

  #addInstances(instances: Instances, mark: SatelliteMark<BodySymbol>): void {
    const { layer } = this;
    const { world, frustum } = this.view;
    const size = bodySize(mark.symbol, instances.body);
    const color = parseColor(mark.color ?? '#ffffff');
    const tint = color.with(3, color[3] * mark.opacity) as typeof color;
    for (const id of layer.indexesOf(mark.look)) {
      if (!layer.worldPosition(id, place) || !isWorthDrawing(frustum, place, size, mark)) continue;
      const [lon, lat] = world.locate(place) ?? [0, 0];
      const { east, north } = localAxes(lon, lat);
      const velocity = layer.positions!.velocityOf(id);
      const heading = Math.atan2(dot(velocity, east), dot(velocity, north)) / RAD;
      orient(facing, world.axes(lon, lat), { heading }, mark.symbol);
      const highlight = layer.selected.has(id) ? layer.style.selectionColor : undefined;
      instances.add(place, facing, size, { id, color: tint, zIndex: 0, sinks: false }, highlight);
    }
  }
}
