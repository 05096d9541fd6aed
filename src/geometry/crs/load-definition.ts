import { lazy } from '../../core/lazy.js';
import { SceneError } from '../../core/scene-error.js';
import type { Definition } from './definition.js';
import { makeDefinition } from './make-definition.js';
import { definitions, verticalDefinitions } from './registry.js';
import type { SpatialReference } from './spatial-reference.js';
import { findSystem } from './system-table.js';

const loadTextReader = lazy('WKT and proj strings', () => import('./text/resolve-text.js'));
const loadVerticals = lazy('vertical systems', () => import('./vertical-table.js'));
const loadDefaults = lazy('datum transformations', () => import('./datums/prepare-defaults.js'));

async function fromCode(code: number, olderCode: number | undefined): Promise<Definition> {
  const found = (await findSystem(code)) ?? (olderCode ? await findSystem(olderCode) : null);
  if (found) {
    const { wkid, spec } = found;
    const known = definitions.get(wkid);
    if (known) return spec.verticalWkid ? { ...known, name: spec.name, verticalWkid: spec.verticalWkid } : known;
    return makeDefinition(spec, wkid);
  }
  const vertical = (await loadVerticals()).findVertical(code);
  const cause = vertical
    ? `(${vertical.name}) is a vertical system: pass it as the option "vertical"`
    : 'is not a known EPSG or Esri code';
  throw new SceneError('spatial-reference', `spatial reference ${code} ${cause}`);
}

/** Registers a reference's systems, once all that its default transformations need is there. */
export async function load(reference: SpatialReference): Promise<void> {
  const { key } = reference;
  const { wkid, vcsWkid, latestVcsWkid } = reference.toJSON();
  const definition =
    definitions.get(key) ??
    (typeof key === 'number' ? await fromCode(key, wkid) : await (await loadTextReader()).resolveText(key));

  const verticalWkid = latestVcsWkid ?? vcsWkid ?? definition.verticalWkid;
  const vertical = verticalWkid ? (await loadVerticals()).findVertical(verticalWkid) : undefined;
  if (verticalWkid && !vertical) {
    throw new SceneError('spatial-reference', `${verticalWkid} is not the code of a known vertical system`);
  }
  if (definition.datum !== 4326 || vertical) await (await loadDefaults()).prepareDefaults(definition, vertical);

  if (vertical) verticalDefinitions.set(vertical.wkid, vertical);
  if (!definitions.has(key)) definitions.set(key, definition);
}
