import { within, invalid, quote } from '../../core/scene-error.js';
import { Point } from '../shapes/point-and-envelope.js';
import { parseMGRS } from './mgrs.js';
import { MAX_LENGTH } from './parse-angle.js';
import { parseDegrees } from './parse-degrees.js';
import { type UTMLetter, parseUTM } from './parse-utm.js';

export interface ParseCoordinateOptions {
  /** The order of two angles that name no hemisphere. The default is `lat-lon`. */
  order?: 'lat-lon' | 'lon-lat';
  /** What the N or S after a UTM zone stands for. By default it is the hemisphere, unless "S" could be either. */
  utmLetter?: UTMLetter;
}

const EXPECTED = 'a coordinate in decimal degrees, DMS, UTM, UPS, MGRS or USNG';

/** A WGS 84 point from text in any of the notations. An MGRS or USNG reference gives the centre of its square. */
export function parseCoordinate(text: string, { order = 'lat-lon', utmLetter }: ParseCoordinateOptions = {}): Point {
  if (order !== 'lat-lon' && order !== 'lon-lat') throw invalid(order, 'an order (lat-lon or lon-lat)');
  if (utmLetter && utmLetter !== 'hemisphere' && utmLetter !== 'band') throw invalid(utmLetter, 'hemisphere or band');
  if (typeof text !== 'string') throw invalid(text, EXPECTED);
  if (text.length > MAX_LENGTH) throw invalid(text, `a coordinate: it has over ${MAX_LENGTH} characters`);
  const spaced = text.trim().replace(/\s+/g, ' ');
  const position = within(
    `cannot read the coordinate ${quote(text)}`,
    () => parseMGRS(spaced) ?? parseUTM(spaced, utmLetter) ?? parseDegrees(spaced, order === 'lon-lat'),
  );
  if (!position) throw invalid(text, EXPECTED);
  return new Point(position);
}
