import { SceneError, quote } from '../../../core/scene-error.js';
import { identityShards } from '../data/shards.generated.js';
import type { Definition } from '../definition.js';
import { makeDefinition } from '../make-definition.js';
import { definitions } from '../registry.js';
import { identityOf, type SystemSpec } from '../system-spec.js';
import { findSystem } from '../system-table.js';
import { sameEllipsoid } from './known-names.js';
import { plainName, shortHash } from './plain-name.js';
import { readProjString } from './read-proj-string.js';
import { readWkt } from './read-wkt.js';

const METRES_PER_DEGREE = 111_320;
/** Texts round their parameters, which moves a point by a few millimetres. */
const TOLERANCE_METRES = 0.005;

/** Whether two systems share a datum and give the same numbers across the second one's area of use. */
function sameCoordinates(own: Definition, coded: Definition): boolean {
  if (own.datum !== coded.datum || own.unit.type !== coded.unit.type) return false;
  if (!sameEllipsoid(own.ellipsoid, coded.ellipsoid, 0.5)) return false;
  const [west, south, east, north] = coded.area ?? [-180, -90, 180, 90];
  const width = east > west ? east - west : east - west + 360;
  const metres = coded.unit.factor * (coded.unit.type === 'angular' ? METRES_PER_DEGREE : 1);
  let compared = 0;
  for (const [across, up] of [
    [0.1, 0.15],
    [0.45, 0.55],
    [0.9, 0.2],
    [0.8, 0.9],
  ]) {
    const lon = west + width * across;
    const [a, b] = [own, coded].map(({ projection }) => {
      const point = Float64Array.of(lon > 180 ? lon - 360 : lon, south + (north - south) * up, 0);
      projection?.forward(point, 0);
      return point;
    });
    if (Number.isNaN(a[0] + a[1]) && Number.isNaN(b[0] + b[1])) continue;
    if (!(Math.hypot(a[0] - b[0], a[1] - b[1]) * metres < TOLERANCE_METRES)) return false;
    compared++;
  }
  return compared > 0;
}

/** The codes of the systems that seem to have this definition: those of the same name first. */
async function likelyCodes(spec: SystemSpec): Promise<number[]> {
  const identity = identityOf(spec);
  const hash = shortHash(identity);
  const { default: index } = await identityShards[parseInt(hash, 36) % identityShards.length]();
  return [shortHash(identity + plainName(spec.name)), hash].flatMap((key) =>
    [...index.matchAll(RegExp(` ${key}(\\w+)`, 'g'))].map(([, code]) => parseInt(code, 36)),
  );
}

async function fromCode(code: number): Promise<Definition | null> {
  const found = await findSystem(code);
  if (!found) return null;
  const definition = definitions.get(found.wkid) ?? (await makeDefinition(found.spec, found.wkid));
  return { ...definition, verticalWkid: found.spec.verticalWkid };
}

function isRefusal(error: unknown): boolean {
  return error instanceof SceneError && error.code === 'unsupported';
}

/** The coded system that a text describes, or else its own. A code counts only if the numbers agree with it. */
async function resolve(spec: SystemSpec, claimedCode: number): Promise<Definition> {
  const own = await makeDefinition(spec);
  const match = async (codes: number[]): Promise<Definition | undefined> => {
    for (const code of codes) {
      const coded = await fromCode(code).catch((error: unknown) => (isRefusal(error) ? null : Promise.reject(error)));
      if (coded && sameCoordinates(own, coded)) {
        return { ...coded, toWgs84: own.toWgs84, verticalWkid: own.verticalWkid ?? coded.verticalWkid };
      }
    }
    return undefined;
  };
  return (await match(claimedCode ? [claimedCode] : [])) ?? (await match(await likelyCodes(spec))) ?? own;
}

async function readText(text: string): Promise<Definition> {
  if (!/^\w+\s*[[(]/.test(text)) {
    const spec = readProjString(text);
    const definition = typeof spec === 'number' ? await fromCode(spec) : await resolve(spec, 0);
    if (!definition) throw new SceneError('spatial-reference', `${spec} is not a known EPSG or Esri code`);
    return definition;
  }
  const { code, horizontal, verticalWkid } = readWkt(text);
  let definition: Definition | null;
  try {
    definition = await resolve(horizontal(), code);
  } catch (error) {
    definition = code && isRefusal(error) ? await fromCode(code) : null;
    if (!definition) throw error;
  }
  return verticalWkid ? { ...definition, verticalWkid } : definition;
}

/** The system that WKT or a proj string describes. */
export async function resolveText(text: string): Promise<Definition> {
  try {
    // Some writers end a .prj file with a NUL or a DOS end-of-file mark.
    return await readText(text.replace(/[\p{Cc}\uFEFF]/gu, ' ').trim());
  } catch (cause) {
    throw SceneError.from(cause, 'spatial-reference', `spatial reference ${quote(text)}`);
  }
}
