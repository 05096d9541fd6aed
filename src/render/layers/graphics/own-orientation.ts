import { Change, type Graphic } from '../../../graphics/graphic.js';
import type { SymbolOrientation } from '../../../graphics/symbols/parse-symbol.js';

const orientations = new WeakMap<Graphic, SymbolOrientation>();

/**
 * Turns a graphic itself, as an overlay's expressions do, so that a camera can follow it. A symbol's own angles are
 * added to these, and serve to set a model straight.
 */
export function orient(graphic: Graphic, orientation: SymbolOrientation): void {
  orientations.set(graphic, orientation);
  graphic.owner?.changed(graphic, Change.geometry);
}

export function ownOrientation(graphic: Graphic): SymbolOrientation | undefined {
  return orientations.get(graphic);
}
