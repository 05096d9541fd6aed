import { SceneError, invalid } from '../../core/scene-error.js';
import { label, chooseRoute } from './datums/choose-route.js';
import { DatumTransformation, nameOf } from './datums/datum-transformation.js';
import { namesOf } from './datums/grid-store.js';
import { revision } from './datums/revision.js';
import { stepOperation } from './datums/step-operation.js';
import type { Definition, Operation } from './definition.js';
import type { SpatialReference } from './spatial-reference.js';

/** Changes flat x, y, z triples in place, and returns them. */
export type Transformer = (coords: Float64Array) => Float64Array;

export interface TransformerOptions {
  /** Write NaN to the x and y of a point that has no answer, instead of throwing. */
  lenient?: boolean;
  /** Instead of the default. `none` ignores any difference of datums. */
  transformation?: DatumTransformation | 'none' | null;
  /** False if z means nothing, so that vertical systems are left out. */
  heights?: boolean;
}

/** An operation, and the end of the message for a point that it has no answer for. */
type Stage = [operation: Operation | null | undefined, failure: string];

function checkLatitude(coords: Float64Array, at: number): void {
  if (!(Math.abs(coords[at + 1]) <= 90)) coords[at] = NaN;
}

function unproject(from: SpatialReference): Stage {
  const { projection } = from.definition;
  if (projection) return [projection.inverse, `is outside the domain of ${label(from)}`];
  return [checkLatitude, `is not a place in ${label(from)}: longitude comes first, and latitudes end at ±90°`];
}

const reproject = (to: SpatialReference): Stage => [
  to.definition.projection?.forward,
  `is outside the domain of ${label(to)}`,
];

function scaleHeight(factor: number): Stage {
  return [factor === 1 ? null : (coords, at) => void (coords[at + 2] *= factor), ''];
}

function run(stages: Stage[], lenient = false): Transformer {
  const active = stages.filter(([operation]) => operation);
  const operations = active.flatMap(([operation]) => operation ?? []);
  return (coords) => {
    for (let at = 0; at < coords.length; at += 3) {
      const x = coords[at];
      const y = coords[at + 1];
      for (let i = 0; i < operations.length; i++) {
        operations[i](coords, at);
        if (Number.isFinite(coords[at] + coords[at + 1])) continue;
        if (!lenient) throw new SceneError('out-of-range', `the point ${x} ${y} ${active[i][1]}`);
        coords[at] = coords[at + 1] = NaN;
        break;
      }
    }
    return coords;
  };
}

function build(from: SpatialReference, to: SpatialReference, options: TransformerOptions): Transformer {
  const { lenient, transformation = null, heights = true } = options;
  const { legs, movesHeight } =
    transformation === 'none' ? { legs: [], movesHeight: [] } : chooseRoute(from, to, transformation, heights);
  const shifts = legs.map((leg, i): Stage => {
    const files = leg.record.files.map((file) => namesOf(file)[0]).join(', ');
    return [stepOperation(leg, !!movesHeight[i]), `is outside the grid ${files} of ${nameOf(leg)}`];
  });
  const [metresIn, metresOut] = [from.vertical, to.vertical].map((vertical) =>
    heights && vertical && from.vertical && to.vertical ? vertical.unit.factor * vertical.direction : 1,
  );
  if (!legs.length && from.sameHorizontal(to)) return run([scaleHeight(metresIn / metresOut)], lenient);
  return run([unproject(from), scaleHeight(metresIn), ...shifts, scaleHeight(1 / metresOut), reproject(to)], lenient);
}

/** Choosing a route takes far longer than projecting a point, so each is remembered: by its ends and its steps. */
type Memory = WeakMap<Definition, WeakMap<Definition, WeakMap<object, Map<string, Transformer>>>>;
let memory: Memory | undefined;
let rememberedRevision = 0;

function entry<K extends object, V>(map: WeakMap<K, V>, key: K, make: () => NoInfer<V>): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as V;
}

/** A fast function from one loaded reference's coordinates to another's. */
export function transformer(
  from: SpatialReference,
  to: SpatialReference,
  options: TransformerOptions = {},
): Transformer {
  const { lenient = false, transformation, heights = true } = options;
  const isGiven = transformation instanceof DatumTransformation;
  if (transformation != null && transformation !== 'none' && !isGiven) {
    throw invalid(transformation, 'a transformation: await GeographicTransformation.load() to get one');
  }
  if (!memory || rememberedRevision !== revision.count) [memory, rememberedRevision] = [new WeakMap(), revision.count];
  const byTarget = entry(memory, from.definition, () => new WeakMap());
  const bySteps = entry(byTarget, to.definition, () => new WeakMap());
  const variants = entry(bySteps, isGiven ? transformation : revision, () => new Map());
  const key = `${from.verticalWkid} ${to.verticalWkid} ${+lenient}${+heights}${+(transformation === 'none')}`;
  const made = variants.get(key) ?? build(from, to, options);
  variants.set(key, made);
  return made;
}

/** To and from degrees east of Greenwich and north, on a reference's own datum and ellipsoid. */
export function lonLatTransformers(reference: SpatialReference): { toLonLat: Transformer; fromLonLat: Transformer } {
  return { toLonLat: run([unproject(reference)]), fromLonLat: run([reproject(reference)]) };
}
