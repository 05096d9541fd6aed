import type { StripSymbol, TubeSymbol } from '../../graphics/symbols.js';
import { FacePainter } from '../fills/face-painter.js';
import type { Mark } from '../graphics/mark.js';
import { densify } from '../lines/densify.js';
import { sweep } from './sweep.js';

const DEFAULT_METRES = 100;
const sizeOf = (symbol: StripSymbol | TubeSymbol): number =>
  (symbol.type === 'tube' ? symbol.diameter : symbol.breadth) ?? DEFAULT_METRES;

/** Lines with a size in metres. On a map, a tube is a strip. */
export default class TubePainter extends FacePainter<StripSymbol | TubeSymbol> {
  override reshapes(before: StripSymbol | TubeSymbol, after: StripSymbol | TubeSymbol): boolean {
    return before.type !== after.type || sizeOf(before) !== sizeOf(after);
  }

  protected facesOf(mark: Mark<StripSymbol | TubeSymbol>): Float64Array {
    const { geometry, graphic, symbol } = mark;
    const { world } = this.view;
    const faces: number[] = [];
    if (geometry.type !== 'polyline' && geometry.type !== 'polygon') return new Float64Array(0);
    geometry.partStarts.forEach((start, part) => {
      const { coords } = densify(
        { coords: geometry.coords.subarray(start * 3, geometry.partEnd(part) * 3) },
        graphic.curve,
        world.flat,
      );
      const placed = this.draped
        ? coords.map((value, i) => (i % 3 === 2 ? 0 : value))
        : this.layer.placement.top(mark, coords);
      for (const path of world.trace({ coords: placed }))
        sweep(path.coords, sizeOf(symbol), symbol.type === 'tube' && !world.flat, world, faces);
    });
    return Float64Array.from(faces);
  }
}
