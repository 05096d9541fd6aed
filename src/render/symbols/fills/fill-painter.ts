import type { FillSymbol, LineSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { Mark } from '../mark.js';
import { FacePainter } from './face-painter.js';
import { facesOf } from './faces.js';

/** Areas, their extrusions, and the walls of extruded lines. */
export default class FillPainter extends FacePainter<FillSymbol | LineSymbol> {
  protected facesOf(mark: Mark): Float64Array {
    return facesOf(mark, this.layer.heights, this.view.world, this.draped);
  }
}
