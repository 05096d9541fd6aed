import { SceneError } from '../../core/scene-error.js';
import { BANDS, type GridPosition, bandLimits, fromGrid } from './utm.js';

/** What the letter after a UTM zone stands for. */
export type UTMLetter = 'hemisphere' | 'band';

const METRES = String.raw`(\d+(?:[.,]\d+)?) ?m? ?`;
const UTM = /* @__PURE__ */ new RegExp(
  String.raw`^(?:(?:UTM|UPS):? ?)?(?:zone ?)?(\d\d?)? ?(north|south|[a-z])[ ,:;]*(?:E[ :]*)?(?=\d{5})${METRES}E?[ ,;/]+(?:N[ :]*)?${METRES}N?$`,
  'i',
);
/** How far a position may lie outside its band, in degrees, as rounded ones at the edge do. */
const BAND_SLACK = 0.1;

function unproject(grid: GridPosition): [lon: number, lat: number] {
  // Each grid is defined to 100 km beyond its zones.
  const polar = grid.north ? [1_200_000, 2_800_000] : [700_000, 3_300_000];
  const limits = grid.zone
    ? { easting: [0, 1_000_000], northing: grid.north ? [0, 9_600_000] : [900_000, 10_000_000] }
    : { easting: polar, northing: polar };
  for (const name of ['easting', 'northing'] as const) {
    const [min, max] = limits[name];
    if (grid[name] < min || grid[name] > max)
      throw new SceneError('invalid-value', `${name} ${grid[name]} is not from ${min} to ${max}`);
  }
  return fromGrid(grid);
}

/** Longitude and latitude from UTM or UPS, or null if the text has neither form. */
export function parseUTM(text: string, meaning?: UTMLetter): [lon: number, lat: number] | null {
  const [, digits, word, ...metres] = UTM.exec(text) ?? [];
  if (!word) return null;
  const letter = word[0].toUpperCase();
  const [easting, northing] = metres.map((value) => Number(value.replace(',', '.')));
  const zone = Number(digits ?? 0);
  if (digits === undefined)
    return 'NSABYZ'.includes(letter) ? unproject({ zone, north: 'NYZ'.includes(letter), easting, northing }) : null;
  if (zone < 1 || zone > 60) throw new SceneError('invalid-value', `zone ${zone} is not from 1 to 60`);
  if (!BANDS.includes(letter)) throw new SceneError('invalid-value', `${letter} is no hemisphere or latitude band`);

  const [south, north] = bandLimits(letter);
  const inBand = (lat: number): boolean => lat >= south - BAND_SLACK && lat <= north + BAND_SLACK;
  if ('NS'.includes(letter) && (word.length > 1 || meaning !== 'band')) {
    if (word === 'S' && !meaning && inBand(fromGrid({ zone, north: true, easting, northing })[1])) {
      const message = `"${zone}S" may be the southern hemisphere or band S (32° to 40° N): write "${zone} south" or "${zone} north", or set utmLetter`;
      throw new SceneError('ambiguous-data', message);
    }
    return unproject({ zone, north: letter === 'N', easting, northing });
  }
  const position = unproject({ zone, north: south >= 0, easting, northing });
  if (inBand(position[1])) return position;
  throw new SceneError('invalid-value', `northing ${northing} is outside band ${letter} (${south}° to ${north}°)`);
}
