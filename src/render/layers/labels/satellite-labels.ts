import { geodeticOf, type Vec3 } from '../../../core/ellipsoid.js';
import { along, subtract } from '../../../core/vec3.js';
import type { Properties } from '../../../graphics/fields.js';
import type { Catalogue } from '../../../orbits/catalogue.js';
import { idOf } from '../../../orbits/element-table.js';
import type { Hit } from '../../layer.js';
import type { CatalogueLayer } from '../satellites/catalogue-layer.js';
import { LabelSource, type LabelledPart } from './label-source.js';
import type { LabelViewport } from './label-viewport.js';
import { PointAnchor } from './anchors/point-anchor.js';

/** A satellite, without the cost of a `Satellite`. It outlasts a new catalogue, and so do its labels. */
interface Entry {
  /** In the present catalogue; -1 once it has left. */
  index: number;
}

const placed = new Float64Array(3);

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
    this.radiusX = this.radiusY = layer.sizeOf(index) / 2;
    return true;
  }

  protected direction({ time, world }: LabelViewport): Vec3 | null {
    const state = this.source.layer.catalogue!.at(this.entry.index).stateAt(time, 'earth');
    if (!state) return null;
    const ahead = geodeticOf(along(state.position, state.velocity, 0.1));
    return subtract(world.place(...ahead, placed), [this.x, this.y, this.z]);
  }
}

/** The labels of a satellite layer. */
export class SatelliteLabels extends LabelSource<Entry> {
  #style?: object;
  #catalogue?: Catalogue;
  /** By catalogue number. */
  #entries = new Map<number, Entry>();
  #version = -1;
  #wasSettled = false;

  constructor(readonly layer: CatalogueLayer) {
    super(layer);
  }

  override update(): boolean {
    const { catalogue, version, settled, count, style } = this.layer;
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
    const moved = style !== this.#style || version !== this.#version || !settled || !this.#wasSettled;
    this.#style = style;
    this.#version = version;
    this.#wasSettled = settled;
    return super.update() || moved;
  }

  protected features(): Iterable<Entry> {
    return this.#entries.values();
  }

  protected propertiesOf({ index }: Entry): Readonly<Properties> {
    return index < 0 ? {} : this.#catalogue!.propertiesOf(index);
  }

  protected orderOf({ index }: Entry): number {
    return index;
  }

  protected partsOf(entry: Entry): readonly LabelledPart[] {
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
