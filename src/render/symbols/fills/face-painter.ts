import type { Vec3 } from '../../../core/ellipsoid.js';
import { sameItems } from '../../../core/same-items.js';
import { setMember } from '../../../core/set-member.js';
import { Batch } from '../../frame/batch.js';
import { RowTable } from '../../gpu/row-table.js';
import { SlotOrder, type Run } from '../../gpu/slot-order.js';
import { COMMON_TEXELS, StyleTable } from '../../gpu/style-table.js';
import { isAnticlockwise } from '../../worlds/is-anticlockwise.js';
import type { LeafSymbol, Mark } from '../mark.js';
import { Painter, orderOf } from '../painter.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { FACE, curveFaces, needsCurving, reachOf, vantageOf, type Reach, type Vantage } from './curve-faces.js';
import { FILL_SHADER } from './fill-shader.js';

interface Area<S extends LeafSymbol = LeafSymbol> extends Run {
  readonly mark: Mark<S>;
  /** Kept for an area with edges long enough to sag. */
  large?: { faces: Float64Array; reach: Reach; curved: boolean };
}

/** Edges that sag less than this many metres, as a building's do, are never looked at again. */
const NEGLIGIBLE_SAG = 0.01;

const ANTICLOCKWISE = [0, 3, 6];
const CLOCKWISE = [0, 6, 3];

/** Marks made of flat faces: one draw call, or two with translucency. */
export abstract class FacePainter<S extends LeafSymbol> extends Painter<S> {
  readonly #batch = new Batch(FILL_SHADER);
  readonly #styles = new StyleTable(1);
  readonly #faces = new RowTable(6);
  readonly #order = new SlotOrder([this.#faces]);
  /** By row. */
  readonly #areas: (Area<S> | undefined)[] = [];
  readonly #large = new Set<Area>();
  readonly #translucent = new Set<number>();
  #vantage?: Vantage;

  /** In the layout of `FACE`. */
  protected abstract facesOf(mark: Mark<S>): Float64Array;

  add(mark: Mark<S>): void {
    mark.row = this.#styles.allocate();
    this.#areas[mark.row] = { mark, first: 0, capacity: 0, zIndex: 0, order: 0, start: 0, end: 0 };
  }

  remove({ row }: Mark<S>): void {
    const area = this.#areas[row]!;
    this.#order.free(area);
    this.#large.delete(area);
    this.#translucent.delete(row);
    this.#styles.release(row);
    this.#areas[row] = undefined;
  }

  style(mark: Mark<S>): void {
    const { row, graphic } = mark;
    const common = this.commonStyle(mark);
    this.#styles.setCommon(row, common);
    setMember(this.#translucent, row, common.color[3] * common.opacity! < 0.999);
    this.#order.rank(this.#areas[row]!, graphic.zIndex, orderOf(mark), graphic.start, graphic.end);
  }

  shape(mark: Mark<S>): void {
    const area = this.#areas[mark.row]!;
    const { world } = this.view;
    const faces = this.facesOf(mark);
    const reach = reachOf(faces);
    area.large = !world.flat && reach.sag > NEGLIGIBLE_SAG ? { faces, reach, curved: false } : undefined;
    setMember(this.#large, area, !!area.large);
    if (faces.length) this.#styles.set(mark.row, COMMON_TEXELS, ...reach.center, area.level ?? 0);
    if (!this.#curve(area)) this.#write(area, faces);
  }

  override prepare(): void {
    if (!this.#large.size) return;
    const { frustum, world, terrain } = this.view;
    const [lon, lat, height] = world.locate(frustum.eye)!;
    // A drape is drawn at height 0, from as far above that as the eye is above the terrain.
    const clearance = height - ((this.draped && terrain?.heightAt(lon, lat)) || 0);
    const vantage = vantageOf(world.place<Vec3>(lon, lat, clearance, [0, 0, 0]), clearance);
    const old = this.#vantage;
    if (old?.height === vantage.height && sameItems(old.eye, vantage.eye)) return;
    this.#vantage = vantage;
    for (const area of this.#large) {
      const { faces, curved } = area.large!;
      if (!this.#curve(area) && curved) this.#write(area, faces);
    }
    this.#order.tidy();
  }

  /** Writes an area with finer faces, if it needs them from where the eye is. */
  #curve(area: Area): boolean {
    const { large } = area;
    const vantage = this.#vantage;
    if (!large || !vantage) return false;
    large.curved = needsCurving(large.reach, vantage);
    if (large.curved) this.#write(area, curveFaces(large.faces, large.reach, vantage));
    return large.curved;
  }

  #write(area: Area, faces: Float64Array): void {
    const count = faces.length / FACE;
    this.#order.allocate(area, count);
    if (!count) return;
    this.#faces.reserve(area.first + area.capacity);
    const { data } = this.#faces;
    let to = area.first * 24;
    for (let face = 0; face < faces.length; face += FACE) {
      for (const corner of isAnticlockwise(faces, face, face + 3, face + 6) ? ANTICLOCKWISE : CLOCKWISE) {
        const from = face + corner;
        for (let axis = 0; axis < 3; axis++) {
          data[to + axis] = faces[from + axis];
          data[to + 4 + axis] = faces[from + axis] - data[to + axis];
        }
        data[to + 3] = area.mark.row + 1;
        data[to + 7] = faces[face + 9];
        to += 8;
      }
    }
    this.#faces.touch(area.first, count);
    this.#order.blank(area.first + count, area.capacity - count);
  }

  draw(pass: RenderPass): void {
    const translucent = this.#translucent.size;
    const wanted = {
      ground: this.draped,
      opaque: !this.draped && translucent < this.size,
      translucent: !this.draped && translucent,
    };
    if (!wanted[pass.phase as keyof typeof wanted]) return;
    const [first, end] = this.#order.visibleRange(this.view.time);
    const uniforms = {
      uStyles: this.#styles,
      uFaces: this.#faces,
      uSlots: this.#order.levels((run) => this.#styles.setLast((run as Area).mark.row, COMMON_TEXELS, run.level!)),
      uSelectionColor: this.layer.selectionColor,
    };
    // At the horizon, a face can turn its back while it is still in sight, and would be blended over its neighbour.
    const cull = this.draped && pass.frustum.perspective && !pass.draping;
    const variant = pass.phase.toUpperCase();
    pass.draw(this.#batch, { variant, uniforms, cull, resolve: this.resolve, first, count: end - first, stride: 3 });
  }

  dispose(): void {
    this.#styles.dispose();
    this.#faces.dispose();
  }
}
