import type { Polygon, Polyline } from '../../../geometry/shapes/index.js';
import type { LineSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { curveOf, drawnOf, type Mark } from '../mark.js';
import { DEFAULT_LINE_WIDTH } from '../../layers/graphics/overlay-style.js';
import { Painter, orderOf } from '../painter.js';
import type { RenderPass } from '../../frame/render-pass.js';
import { densify, type LinePath } from './densify.js';
import { LineBatch, type Line, type LineStyle } from './line-batch.js';

const scratch = new Float64Array(3 * 1024);

/** The runs of vertices to draw. Files cut areas at 180° and at the poles, and with `skipCuts` those edges are left out. */
function stretches(geometry: Polyline | Polygon, skipCuts: boolean): [start: number, end: number][] {
  const { coords, partStarts } = geometry;
  const along = (i: number, axis: number, limit: number): boolean =>
    Math.abs(coords[i * 3 + axis]) > limit && Math.abs(coords[i * 3 + 3 + axis]) > limit;
  const runs: [number, number][] = [];
  partStarts.forEach((start, part) => {
    const end = geometry.partEnd(part);
    for (let i = start; skipCuts && geometry.type === 'polygon' && i < end - 1; i++) {
      if (!along(i, 0, 179.9999) && !along(i, 1, 89.9999)) continue;
      runs.push([start, i + 1]);
      start = i + 1;
    }
    runs.push([start, end]);
  });
  return runs.filter(([start, end]) => end - start > 1);
}

/** Lines, tracks, the outlines of polygons and the stalks of extruded points. */
export class LinePainter extends Painter<LineSymbol> {
  readonly #batch = new LineBatch(this.draped);
  /** By row. */
  readonly #lines: (Line | undefined)[] = [];

  add(mark: Mark<LineSymbol>): void {
    const line = this.#batch.add();
    mark.row = line.row;
    this.#lines[line.row] = line;
  }

  remove({ row }: Mark<LineSymbol>): void {
    this.#batch.remove(this.#lines[row]!);
    this.#lines[row] = undefined;
  }

  style(mark: Mark<LineSymbol>): void {
    const { graphic, symbol, geometry } = mark;
    const { animated } = drawnOf(graphic)!;
    const overlay = this.layer.style;
    const style = this.commonStyle(mark) as LineStyle;
    // An animation's colour is for the fill, not for its outline.
    if (animated?.color && mark.index && geometry.type === 'polygon') style.color = this.color(symbol.color);
    style.width = animated?.width ?? symbol.width ?? overlay.width ?? DEFAULT_LINE_WIDTH;
    style.dash = symbol.dash;
    style.dashOffset = animated?.dashOffset;
    style.dashSpeed = symbol.dashSpeed;
    style.pulse = symbol.pulse;
    style.trail = geometry.type === 'polyline' && graphic.trackTimes ? (graphic.trail ?? overlay.trail) : undefined;
    style.straight = graphic.curve === 'straight' && !this.draped;
    style.order = orderOf(mark);
    try {
      this.#batch.setStyle(this.#lines[mark.row]!, style);
    } catch (error) {
      // A pattern that is too long is reported, and the line is drawn solid.
      this.view.fail(this.layer, error);
      this.#batch.setStyle(this.#lines[mark.row]!, { ...style, dash: undefined });
    }
  }

  shape(mark: Mark<LineSymbol>): void {
    const { world } = this.view;
    const paths = this.#paths(mark);
    const traced = paths.length === 1 ? world.trace(paths[0], scratch) : paths.flatMap((path) => world.trace(path));
    this.#batch.setPaths(this.#lines[mark.row]!, traced);
  }

  #paths(mark: Mark<LineSymbol>): LinePath[] {
    const { graphic, geometry, vertex } = mark;
    const { heights: placement } = this.layer;
    if (geometry.type === 'point' || geometry.type === 'multipoint') {
      const point = geometry.coords.subarray(vertex * 3, vertex * 3 + 3);
      return [{ coords: Float64Array.of(...placement.base(mark, point), ...placement.top(mark, point)) }];
    }
    const { coords } = geometry;
    const times = graphic.trackTimes;
    const curve = curveOf(graphic);
    const paths: LinePath[] = [];
    for (const [start, end] of stretches(geometry, curve === 'linear' && graphic.geometry?.type !== 'envelope')) {
      const whole = (end - start) * 3 === coords.length;
      const given = whole
        ? { coords, times }
        : { coords: coords.subarray(start * 3, end * 3), times: times?.subarray(start, end) };
      const path = densify(given, curve, this.view.world.flat);
      paths.push({ coords: placement.along(mark, path.coords, this.draped), times: path.times });
    }
    return paths;
  }

  override prepare(): void {
    if (this.#batch.animated) this.view.requestRender();
  }

  draw(pass: RenderPass): void {
    this.#batch.draw(pass, this.layer.selectionColor, this.resolve);
  }

  dispose(): void {
    this.#batch.dispose();
  }
}
