import { wrap180 } from '../../core/angles.js';
import { lazy } from '../../core/lazy.js';
import type { Frame, StepRecord } from './datums/step-record.js';
import { WGS84_ELLIPSOID, type Definition, type Reversible } from './definition.js';
import { identityOf, type SystemSpec } from './system-spec.js';

const loadProjections = lazy('map projections', () => import('./projections/make-projection.js'));

/** For longitudes that are not in degrees or not from Greenwich. */
function angularProjection({ meridian, unit: { factor }, parameters }: SystemSpec): Reversible | null {
  const middle = parameters.lon_wrap ?? 0;
  if (!meridian && !middle && factor === 1) return null;
  return {
    forward(coords, at) {
      coords[at] = (wrap180(coords[at] - meridian - middle) + middle) / factor;
      coords[at + 1] /= factor;
    },
    inverse(coords, at) {
      coords[at] = wrap180(coords[at] * factor + meridian);
      coords[at + 1] = Math.abs(coords[at + 1] * factor) <= 90 ? coords[at + 1] * factor : NaN;
    },
  };
}

export function frameOf({ datum, ellipsoid }: SystemSpec): Frame {
  return { wkid: typeof datum === 'number' ? datum : 0, datum, ellipsoid };
}

/** The step to WGS 84 that a system's own text states. */
export function statedShift(spec: SystemSpec): StepRecord | undefined {
  const { toWgs84, name } = spec;
  if (!toWgs84) return undefined;
  return {
    wkid: 0,
    name: `${name} to WGS 84`,
    method: 'values' in toWgs84 ? 'position-vector' : 'grid',
    values: 'values' in toWgs84 ? toWgs84.values : [],
    files: 'files' in toWgs84 ? toWgs84.files : [],
    source: frameOf(spec),
    target: { wkid: 4326, datum: 4326, ellipsoid: WGS84_ELLIPSOID },
    accuracy: null,
    area: null,
    flags: '',
  };
}

/** Makes a described system computable. Only a projected one loads the projections. */
export async function makeDefinition(spec: SystemSpec, wkid = 0): Promise<Definition> {
  const { name, ellipsoid, unit, area, datum, verticalWkid } = spec;
  const projection =
    spec.method === 'longlat' ? angularProjection(spec) : (await loadProjections()).makeProjection(spec);
  const identity = wkid ? String(wkid) : identityOf(spec);
  return { wkid, identity, name, ellipsoid, unit, area, datum, verticalWkid, projection, toWgs84: statedShift(spec) };
}
