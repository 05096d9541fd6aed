import Flatbush from 'flatbush';
import { sameItems } from '../../../../core/same-items.js';
import { setMember } from '../../../../core/set-member.js';
import type { Graphic } from '../../../../graphics/graphic.js';
import { triangulate } from '../../../symbols/fills/triangulate.js';
import type { GraphicsLayer } from '../../graphics/graphics-layer.js';
import { curveOf, drawnOf } from '../../../symbols/mark.js';
import { TriangleIndex } from './triangle-index.js';

interface Roof {
  readonly triangles: TriangleIndex;
  /** Whether it is itself placed on the scene. */
  readonly isStacked: boolean;
  isShown: boolean;
}

/** The tops of one overlay's extruded polygons, as they are drawn. */
export class Roofs {
  readonly #roofs = new Map<Graphic, Roof>();
  /** Those that the clock can show and hide. */
  readonly #timed = new Set<Graphic>();
  readonly #changed: Set<Graphic>;
  #index?: { tree: Flatbush; roofs: Roof[] };

  constructor(readonly layer: GraphicsLayer) {
    this.#changed = new Set(layer.graphics);
    layer.watchers.add(this.#watch);
  }

  get isCurrent(): boolean {
    return !this.#changed.size;
  }

  /** Takes up changes, and says whether any roof has come, gone or moved. */
  update(time: number): boolean {
    let differs = false;
    for (const graphic of this.#changed) {
      const [old, roof] = [this.#roofs.get(graphic), this.#roofOf(graphic, time)];
      setMember(
        this.#timed,
        graphic,
        !!(roof && (graphic.start > -Infinity || graphic.end < Infinity || graphic.isVisibleAt)),
      );
      if (
        old && roof
          ? old.isStacked === roof.isStacked && sameItems(old.triangles.places, roof.triangles.places)
          : old === roof
      )
        continue;
      if (roof) this.#roofs.set(graphic, roof);
      else this.#roofs.delete(graphic);
      [differs, this.#index] = [true, undefined];
    }
    for (const graphic of [...this.#changed, ...this.#timed]) {
      const roof = this.#roofs.get(graphic);
      if (!roof || roof.isShown === this.layer.shows(graphic, time)) continue;
      [differs, roof.isShown] = [true, !roof.isShown];
    }
    this.#changed.clear();
    return differs;
  }

  /** The highest roof over a place, or -Infinity. */
  topAt(lon: number, lat: number, withStacked: boolean): number {
    let top = -Infinity;
    if (!this.#roofs.size) return top;
    const { tree, roofs } = (this.#index ??= this.#buildIndex());
    for (const x of [lon, lon - 360, lon + 360]) {
      for (const found of tree.search(x, lat, x, lat)) {
        const { triangles, isShown, isStacked } = roofs[found];
        const height = isShown && (withStacked || !isStacked) ? triangles.topAt(x, lat) : NaN;
        if (height > top) top = height;
      }
    }
    return top;
  }

  dispose(): void {
    this.layer.watchers.delete(this.#watch);
  }

  readonly #watch = (graphic: Graphic): void => void this.#changed.add(graphic);

  #roofOf(graphic: Graphic, time: number): Roof | undefined {
    const { heights: placement } = this.layer;
    const drawn = drawnOf(graphic);
    const marks = drawn?.layer === this.layer ? drawn.marks : [];
    const tops = marks.flatMap((mark) =>
      mark.geometry.type === 'polygon' && mark.symbol.type === 'fill' && placement.isExtruded(mark)
        ? [...placement.top(mark, triangulate(mark.geometry, curveOf(graphic)))]
        : [],
    );
    if (!tops.length) return undefined;
    return {
      triangles: new TriangleIndex(Float64Array.from(tops)),
      isStacked: placement.modeOf(marks[0]) === 'relative-to-scene',
      isShown: this.layer.shows(graphic, time),
    };
  }

  #buildIndex(): { tree: Flatbush; roofs: Roof[] } {
    const roofs = [...this.#roofs.values()];
    const tree = new Flatbush(roofs.length);
    for (const { triangles } of roofs) tree.add(...triangles.bounds);
    tree.finish();
    return { tree, roofs };
  }
}
