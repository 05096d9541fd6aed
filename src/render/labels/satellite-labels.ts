import { ecefToGeodetic, type Position, type Vec3 } from '../../core/ellipsoid.js';
import type { Properties } from '../../graphics/fields.js';
import type { Catalogue } from '../../orbits/catalogue.js';
import { idOf } from '../../orbits/element-table.js';
import { satelliteProperties } from '../../orbits/satellite-properties.js';
import type { Hit } from '../layer.js';
import type { SatelliteLayer } from '../satellites/satellite-layer.js';
import type { SatelliteStyle } from '../satellites/satellite-style.js';
import { LabelSource, type LabelList, type Part } from './label-source.js';
import type { Lens } from './lens.js';
import { PointAnchor } from './point-anchor.js';

/** A satellite, without the cost of a `Satellite`. It outlasts a new catalogue, and so do its labels. */
interface Entry {
  /** In the present catalogue; -1 once it has left. */
  index: number;
}

const DOT_SIZE = 3;
/** A guess, for a picture that states no size. */
const PICTURE_SIZE = 16;
const placed = new Float64Array(3);

function sizeOf({ symbol, size }: SatelliteStyle): number {
  if (symbol?.type === 'picture') return symbol.width ?? symbol.height ?? size ?? PICTURE_SIZE;
  if (symbol?.type === 'model') return symbol.minPixelSize ?? DOT_SIZE;
  return (symbol?.type === 'marker' ? symbol.size : undefined) ?? size ?? DOT_SIZE;
}

class SatelliteAnchor extends PointAnchor {
  constructor(
    readonly source: SatelliteLabels,
    readonly entry: Entry,
  ) {
    super();
  }

  protected update(): boolean {
    const { layer } = this.source;
    const { index } = this.entry;
    if (!layer.worldPosition(index, placed)) return false;
    this.x = placed[0];
    this.y = placed[1];
    this.z = placed[2];
    this.radiusX = this.radiusY = this.source.radius;
    return true;
  }

  protected direction({ time, world }: Lens): Vec3 | null {
    const state = this.source.layer.catalogue!.at(this.entry.index).stateAt(time, 'earth');
    if (!state) return null;
    const [x, y, z] = state.position.map((value, i) => value + state.velocity[i] / 10);
    const ahead = world.place<Vec3>(...ecefToGeodetic<Position>(x, y, z, [0, 0, 0]), [0, 0, 0]);
    return [ahead[0] - this.x, ahead[1] - this.y, ahead[2] - this.z];
  }
}

/** The labels of a satellite layer. */
export class SatelliteLabels extends LabelSource<Entry> {
  /** Half the size of the layer's symbol, in pixels. */
  radius = 0;
  #catalogue?: Catalogue;
  /** By catalogue number. */
  #entries = new Map<number, Entry>();
  #version = -1;
  #wasSettled = false;

  constructor(readonly layer: SatelliteLayer) {
    super(layer);
  }

  override update(list: LabelList): boolean {
    const { catalogue, version, settled, count } = this.layer;
    if (catalogue !== this.#catalogue) {
      const before = this.#entries;
      for (const entry of before.values()) entry.index = -1;
      this.#catalogue = catalogue;
      this.#entries = new Map();
      for (let index = 0; index < count; index++) {
        const id = idOf(catalogue!.table, index);
        this.#entries.set(id, Object.assign(before.get(id) ?? {}, { index }));
      }
      this.changedAll();
    }
    // After a jump in time, positions arrive while the clock stands still.
    const radius = sizeOf(this.layer.style) / 2;
    const moved = radius !== this.radius || version !== this.#version || !settled || !this.#wasSettled;
    this.radius = radius;
    this.#version = version;
    this.#wasSettled = settled;
    return super.update(list) || moved;
  }

  protected features(): Iterable<Entry> {
    return this.#entries.values();
  }

  protected propertiesOf({ index }: Entry): Readonly<Properties> {
    return index < 0 ? {} : satelliteProperties(this.#catalogue!.table, index);
  }

  protected orderOf({ index }: Entry): number {
    return index;
  }

  protected partsOf(entry: Entry): readonly Part[] {
    return entry.index < 0 ? [] : [{ kind: 'point', anchor: (old) => old ?? new SatelliteAnchor(this, entry) }];
  }

  hitOf({ index }: Entry): Hit {
    return { satellite: index < 0 ? undefined : this.#catalogue!.at(index) };
  }

  shows({ index }: Entry): boolean {
    return index >= 0 && !this.layer.hidden && this.#catalogue === this.layer.catalogue;
  }

  changesBetween(): boolean {
    return this.labelled.size > 0;
  }
}
