import { SceneError, quote } from '../../../core/scene-error.js';
import { identityShards } from '../data/shards.generated.js';
import type { Definition } from '../definition.js';
import { makeDefinition } from '../make-definition.js';
import { definitions } from '../registry.js';
import { identityOf, type SystemSpec } from '../system-spec.js';
import { findSystem } from '../system-table.js';
import { plainName, shortHash } from './plain-name.js';
import { readProjString } from './read-proj-string.js';
import { readWkt } from './read-wkt.js';
import { sameCoordinates } from './same-coordinates.js';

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
