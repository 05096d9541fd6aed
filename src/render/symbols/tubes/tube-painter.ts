import type { StripSymbol, TubeSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { FacePainter } from '../fills/face-painter.js';
import type { Mark } from '../mark.js';
import { densify, type LinePath } from '../lines/densify.js';
import { sweep } from './sweep.js';

const DEFAULT_METRES = 100;
const sizeOf = (symbol: StripSymbol | TubeSymbol): number =>
  (symbol.type === 'tube' ? symbol.diameter : symbol.breadth) ?? DEFAULT_METRES;

/** The vertices of a track from one time to another, cut exactly there. */
function between({ coords, times }: LinePath, from: number, to: number): Float64Array {
  if (!times) return coords;
  const kept: number[] = [];
  for (let i = 0; i + 1 < times.length && times[i] <= to; i++) {
    if (times[i + 1] < from) continue;
    const span = times[i + 1] - times[i];
    for (const share of span ? [Math.max(0, (from - times[i]) / span), Math.min(1, (to - times[i]) / span)] : [0, 1])
      for (let at = i * 3; at < i * 3 + 3; at++) kept.push(coords[at] + (coords[at + 3] - coords[at]) * share);
  }
  return Float64Array.from(kept);
}

/** Lines with a size in metres. On a map, a tube is a strip. */
export default class TubePainter extends FacePainter<StripSymbol | TubeSymbol> {
  override reshapes(before: StripSymbol | TubeSymbol, after: StripSymbol | TubeSymbol): boolean {
    return before.type !== after.type || sizeOf(before) !== sizeOf(after);
  }

  protected facesOf(mark: Mark<StripSymbol | TubeSymbol>): Float64Array {
    const { geometry, graphic, symbol } = mark;
    const { world, time } = this.view;
    const trail = graphic.trail ?? this.layer.style.trail;
    const given = geometry.type === 'polyline' && trail !== undefined ? graphic.trackTimes : undefined;
    const faces: number[] = [];
    if (geometry.type !== 'polyline' && geometry.type !== 'polygon') return new Float64Array(0);
    geometry.partStarts.forEach((start, part) => {
      const end = geometry.partEnd(part);
      const { coords, times } = densify(
        { coords: geometry.coords.subarray(start * 3, end * 3), times: given?.subarray(start, end) },
        graphic.curve,
        world.flat,
      );
      const placed = this.layer.heights.along(mark, coords, this.draped);
      for (const path of world.trace({ coords: placed, times }))
        sweep(
          between(path, time - (trail ?? 0), time),
          sizeOf(symbol),
          symbol.type === 'tube' && !world.flat,
          world,
          faces,
        );
    });
    return Float64Array.from(faces);
  }
}
