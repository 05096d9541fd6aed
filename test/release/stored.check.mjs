// Today's build, given the JSON that a release wrote, must do with it what that release did.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { releases } from '../../scripts/release/records.mjs';
import { inBuild } from './in-build.mjs';

/** Where `now` departs from `was`. An object may have more members. Pixels may be one out, and numbers 1 in 10⁹. */
function departures(was, now, place = '') {
  const departure = [`${place} was ${JSON.stringify(was)}, and is ${JSON.stringify(now)}`];
  if (typeof was === 'number' && typeof now === 'number') {
    const tolerance = place.includes('.pixels.') ? 1 : 1e-9 * Math.max(1, Math.abs(was));
    return Math.abs(now - was) <= tolerance ? [] : departure;
  }
  if (!was || !now || typeof was !== 'object') return was === now ? [] : departure;
  if (Array.isArray(was) && was.length !== now.length) return departure;
  return Object.entries(was).flatMap(([key, value]) => departures(value, now[key], `${place}.${key}`));
}

const build = await inBuild('demo/dist/lib');
after(build.close);

for (const { version, read } of releases()) {
  const [stored, opened] = [read('stored'), read('opened')];
  for (const [kind, items] of Object.entries(stored)) {
    test(`opens the ${kind} of ${version}`, async () => {
      assert.deepEqual(departures(opened[kind], await build.call('open', kind, items), kind), []);
    });
  }

  test(`the build has the exports, attributes, defaults, slots and parts of ${version}`, async () => {
    const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    assert.deepEqual(departures(read('surface'), await build.call('surface', manifest)), []);
  });

  test(`a marker of ${version} that came out larger would be noticed`, async () => {
    const [marker] = structuredClone(stored.symbols);
    marker.symbol.size += 6;
    const [{ pixels }] = await build.call('open', 'symbols', [marker]);
    assert.match(String(departures({ pixels: opened.symbols[0].pixels }, { pixels })), /pixels.red.side was/);
  });
}
