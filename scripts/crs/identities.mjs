// The index by which a text without a code finds one. Making it also reads every system's WKT in each dialect.
import { makeDefinition } from '../../src/geometry/crs/make-definition.ts';
import { identityOf } from '../../src/geometry/crs/system-spec.ts';
import { plainName, shortHash } from '../../src/geometry/crs/text/plain-name.ts';
import { readWkt } from '../../src/geometry/crs/text/read-wkt.ts';
import { sameCoordinates } from '../../src/geometry/crs/text/same-coordinates.ts';
import { esriSystems, systems } from './sources.mjs';
import { entries } from './systems.mjs';

const SHARDS = 4;

/** For each shard, a space before each hash and its code in base 36. */
export async function buildIdentities() {
  const shards = Array.from({ length: SHARDS }, () => []);
  const owners = new Map();
  const outcomes = new Map();
  const add = (spec, code) => {
    const identity = identityOf(spec);
    const key = [identity, identity + plainName(spec.name)].find((each) => (owners.get(each) ?? code) === code);
    if (!key || owners.has(key)) return;
    owners.set(key, code);
    shards[parseInt(shortHash(identity), 36) % SHARDS].push(` ${shortHash(key)}${code.toString(36)}`);
  };
  // Of several codes for one definition, the first here is the one that a nameless text gets.
  const order = (code) => {
    const { deprecated, authority, directions } = systems.get(code);
    return (deprecated ? 4e6 : 0) + (directions.length > 2 ? 2e6 : 0) + (authority === 'ESRI' ? 1e6 : 0) + code;
  };
  const computed = [...entries].filter(([, { spec }]) => spec).sort((a, b) => order(a[0]) - order(b[0]));
  for (const [code, { spec, definition }] of computed) {
    if (spec.verticalWkid) continue;
    add(spec, code);
    for (const [dialect, text] of Object.entries({ ...systems.get(code).texts, ESRI: esriSystems.get(code)?.wkt })) {
      if (!text) continue;
      let outcome;
      try {
        const read = readWkt(text).horizontal();
        const own = await makeDefinition(read);
        if (sameCoordinates(own, definition)) add(read, code);
        if (!sameCoordinates({ ...own, datum: definition.datum }, definition)) outcome = `differs (${spec.method})`;
        else
          outcome =
            own.datum === definition.datum ? 'agrees' : `agrees, on the datum ${own.datum} and not ${definition.datum}`;
      } catch (error) {
        outcome = `is refused: ${error.message}`;
      }
      const label = `${dialect} ${outcome}`;
      if (!outcomes.has(label)) outcomes.set(label, []);
      outcomes.get(label).push(code);
    }
  }
  for (const [label, codes] of [...outcomes].sort())
    console.log(`  ${codes.length} ${label}: ${codes.slice(0, 8).join(', ')}`);
  return shards.map((shard) => shard.sort().join(''));
}
