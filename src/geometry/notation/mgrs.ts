import { SceneError } from '../../core/scene-error.js';
import { BANDS, POLE, SOUTHERN_ORIGIN, bandLimits, bandOf, fromGrid, toGrid } from './utm.js';

const SQUARE = 100_000;
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
/** For each half of a polar cap: its column letters, and the numbers of its first column and row. */
const CAPS: Readonly<Record<string, [columns: string, firstColumn: number, firstRow: number]>> = {
  A: ['JKLPQRSTUXYZ', 8, 8],
  B: ['ABCFGHJKLPQR', 20, 8],
  Y: ['RSTUXYZ', 13, 13],
  Z: ['ABCFGHJ', 20, 13],
};
const MGRS = /^(?:(?:MGRS|USNG):? ?)?(\d\d?)? ?([A-Z]) ?([A-Z]) ?([A-Z]) ?(\d*)(?: (\d+))?$/;

const columnLetters = (zone: number): string => LETTERS.slice(((zone - 1) % 3) * 8).slice(0, 8);
/** Row letters repeat every 20 squares, and start five later in even zones. */
const rowShift = (zone: number): number => (zone % 2 ? 0 : 5);

/** The grid zone, the 100 km square, and the easting and northing in it, cut to `digits` each. */
export function mgrsFields(lon: number, lat: number, digits: number): string[] {
  const grid = toGrid(lon, lat);
  // Whole micrometres, so that rounding noise cannot move a point on a grid line into the square before it.
  const x = Math.round(grid.easting * 1e6);
  const y = Math.min(Math.round(grid.northing * 1e6), SOUTHERN_ORIGIN * 1e6 - 1);
  const [column, row] = [x, y].map((value) => Math.floor(value / (SQUARE * 1e6)));
  const numbers = [x, y].map((value) =>
    String(value % (SQUARE * 1e6))
      .padStart(11, '0')
      .slice(0, digits),
  );
  if (grid.zone) {
    const square = columnLetters(grid.zone)[column - 1] + LETTERS[(row + rowShift(grid.zone)) % 20];
    return [String(grid.zone).padStart(2, '0') + bandOf(lat), square, ...numbers];
  }
  const cap = (grid.north ? 'YZ' : 'AB')[column < POLE / SQUARE ? 0 : 1];
  const [columns, firstColumn, firstRow] = CAPS[cap];
  return [cap, columns[column - firstColumn] + LETTERS[row - firstRow], ...numbers];
}

/** The centre of the square that MGRS or USNG text names, or null if the text does not have that form. */
export function parseMGRS(text: string): [lon: number, lat: number] | null {
  const [, zoneDigits, band, columnLetter, rowLetter, first, second] = MGRS.exec(text.toUpperCase()) ?? [];
  if (!band || (zoneDigits === undefined && !CAPS[band])) return null;
  const fail = (message: string): never => {
    throw new SceneError('invalid-value', message);
  };
  const digits = first + (second ?? '');
  const half = digits.length / 2;
  if (half % 1 || (second && second.length !== half)) fail('its easting and northing need the same number of digits');
  const [x, y] = [digits.slice(0, half), digits.slice(half)].map(
    (part) => ((Number(part) + 0.5) * SQUARE) / 10 ** half,
  );
  const noSquare = (): never => fail(`grid zone ${zoneDigits ?? ''}${band} has no square ${columnLetter}${rowLetter}`);
  const rowIndex = LETTERS.indexOf(rowLetter);

  if (zoneDigits === undefined) {
    const [columns, firstColumn, firstRow] = CAPS[band];
    const column = columns.indexOf(columnLetter);
    if (column < 0 || rowIndex < 0 || rowIndex >= columns.length * 2) noSquare();
    const [easting, northing] = [(firstColumn + column) * SQUARE + x, (firstRow + rowIndex) * SQUARE + y];
    return fromGrid({ zone: 0, north: band > 'B', easting, northing });
  }
  const zone = Number(zoneDigits);
  if (zone < 1 || zone > 60) fail(`zone ${zone} is not from 1 to 60`);
  if (!BANDS.includes(band)) fail(`${band} is no latitude band`);
  const column = columnLetters(zone).indexOf(columnLetter) + 1;
  if (!column || rowIndex < 0 || rowIndex >= 20) noSquare();
  const [south, north] = bandLimits(band);
  // Of the rows with this letter, the one meant is the one that reaches into the band.
  for (let row = (rowIndex + 20 - rowShift(zone)) % 20; row < (south < 0 ? 100 : 96); row += 20) {
    const at = (dx: number, dy: number): [number, number] =>
      fromGrid({ zone, north: south >= 0, easting: column * SQUARE + dx, northing: row * SQUARE + dy });
    const corners = [at(0, 0), at(SQUARE, 0), at(0, SQUARE), at(SQUARE, SQUARE)].map(([, lat]) => lat);
    if (Math.max(...corners) > south && Math.min(...corners) < north) return at(x, y);
  }
  return noSquare();
}
