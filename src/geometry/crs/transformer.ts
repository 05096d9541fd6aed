import { SceneError } from '../../core/scene-error.js';
import type { Operation } from './definition.js';
import type { SpatialReference } from './spatial-reference.js';

/** Changes flat x, y, z triples in place, and returns them. */
export type Transformer = (coords: Float64Array) => Float64Array;

export interface TransformerOptions {
  /** Write NaN to the x and y of a point that has no answer, instead of throwing. */
  lenient?: boolean;
}

function run(operations: (Operation | undefined)[], lenient?: boolean): Transformer {
  return (coords) => {
    for (let at = 0; at < coords.length; at += 3) {
      for (const operation of operations) operation?.(coords, at);
      if (Number.isFinite(coords[at] + coords[at + 1])) continue;
      if (!lenient) throw new SceneError('out-of-range', 'a point is outside the projection');
      coords[at] = coords[at + 1] = NaN;
    }
    return coords;
  };
}

export function transformer(
  from: SpatialReference,
  to: SpatialReference,
  options: TransformerOptions = {},
): Transformer {
  return run([from.definition.projection?.inverse, to.definition.projection?.forward], options.lenient);
}

export function lonLatTransformers(reference: SpatialReference): { toLonLat: Transformer; fromLonLat: Transformer } {
  const { projection } = reference.definition;
  return { toLonLat: run([projection?.inverse]), fromLonLat: run([projection?.forward]) };
}
