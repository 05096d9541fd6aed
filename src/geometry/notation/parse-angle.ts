import { SceneError, quote } from '../../core/scene-error.js';

export type Axis = 'lat' | 'lon';

/** One latitude or longitude, as it was written. */
export interface Angle {
  degrees: number;
  /** Known if a hemisphere or a label gave it away. */
  axis?: Axis;
  /** How many of degrees, minutes and seconds were written. */
  fields: number;
  /** What is wrong with its values, though its form is right. */
  fault?: string;
}

/** No spelling of a coordinate is longer. */
export const MAX_LENGTH = 200;
const NAMES = { lat: 'latitude', lon: 'longitude' };
const NUMBER = String.raw`(\d+(?:[.,]\d+|\.)?|\.\d+)`;
const FIELDS = /* @__PURE__ */ new RegExp(
  `^${NUMBER}(?:(?: ?° ?-?|[ :_-]| : )${NUMBER}(?:(?: ?' ?-?|[ :_-]| : )${NUMBER}(?: ?")?| ?')?| ?°)?$`,
);

/** Text in upper case, with one sign each for degrees, minutes, seconds and minus, and one letter for a hemisphere. */
export function tidyAngles(text: string): string {
  return (
    text
      // A degree sign survives a wrong encoding as "Â°" or as the replacement character.
      .replace(/Â?[°º˚∘⁰*\uFFFD]/g, '°')
      .replace(/[′’‘´`ʹʼ]/g, "'")
      .replace(/[″”“ʺ˝]|''|""/g, '"')
      .replace(/[−–—‐‑]/g, '-')
      .normalize('NFKC')
      .replace(/[\u200B-\u200F\u202A-\u202E]/g, '')
      .replace(/\s+/g, ' ')
      .replace(/(\d) ?(?:degrees?|degs?\.?|d|o(?= ?\d+ ?'))(?![a-z]{2})/gi, '$1°')
      .replace(/(\d) ?(?:seconds?|secs?\.?)/gi, '$1"')
      // An "s" means seconds, not south, only after an "m" in the same case.
      .replace(/(\d ?m ?[\d.,]+) ?s(?![a-z]{2})|(\d ?M ?[\d.,]+) ?S(?![A-Z]{2})/g, '$1$2"')
      .replace(/(\d) ?(?:minutes?|mins?\.?|m)/gi, "$1'")
      .toUpperCase()
      .replace(/NORTH|SOUTH|EAST|WEST/g, (word) => word[0])
      // Astronomers and surveyors put the unit before the decimals.
      .replace(/(\d)([°'"])(\.\d+)/g, '$1$3$2')
      .trim()
  );
}

/** An angle from tidied text, or null if it does not have the form of one. */
export function readAngle(text: string): Angle | null {
  const [, label, rest] = /^(?:(LAT|LON|LNG)[A-Z]*\.? ?[:=]? ?)?(.*)$/.exec(text)!;
  const spelled = rest.replace(/^(\d+)([NSEW])(\d.*)$/, '$1 $3$2');
  const [, before, sign, digits, after] = /^([NSEW])? ?([+-])? ?([\d.].*?)(?:,? ?([NSEW])\.?)?$/.exec(spelled) ?? [];
  if (!digits || (before && after)) return null;
  const hemisphere = before ?? after;
  // Aviation and NMEA run the fields together: 485124N, 00221.05E.
  const packed =
    hemisphere && (/^(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)$/.exec(digits) ?? /^(\d{2,3})(\d\d(?:\.\d+)?)$/.exec(digits));
  const match = packed || /^(\d+)\.(\d\d?)\.(\d\d?(?:\.\d+)?)$/.exec(digits) || FIELDS.exec(digits);
  const fields = match?.slice(1).filter(Boolean) ?? [];
  if (!match || fields.slice(0, -1).some((field) => /[.,]/.test(field))) return null;
  const [degrees, minutes = 0, seconds = 0] = fields.map((field) => Number(field.replace(',', '.')));
  const labelled = label ? (label === 'LAT' ? 'lat' : 'lon') : undefined;
  const axis = hemisphere ? ('NS'.includes(hemisphere) ? 'lat' : 'lon') : labelled;
  const size = degrees + minutes / 60 + seconds / 3600;
  const negative = sign === '-' || hemisphere === 'S' || hemisphere === 'W';
  let fault: string | undefined;
  if (minutes >= 60) fault = `${minutes} minutes is not below 60`;
  // Exactly 60 seconds is what careless rounding leaves, and its meaning is clear.
  else if (seconds > 60) fault = `${seconds} seconds is not below 60`;
  else if (sign === '-' && hemisphere) fault = 'it has both a minus sign and a hemisphere';
  else if (labelled && labelled !== axis) fault = `${hemisphere} does not go with a ${NAMES[labelled]}`;
  else if (hemisphere && axis === 'lon' && size > 180) fault = `longitude ${size} is beyond 180°`;
  return { degrees: negative ? 0 - size : size, axis, fields: fields.length, fault };
}

/**
 * Degrees from one latitude or longitude, in decimal degrees or in degrees, minutes and seconds. A longitude with no
 * hemisphere may run to 360.
 */
export function parseAngle(text: string, axis: Axis): number {
  const source = String(text);
  let angle: Angle | null = null;
  if (source.length <= MAX_LENGTH) {
    const isPlain = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]\d+)?\s*$/i.test(source);
    angle = isPlain ? { degrees: Number(source), fields: 1 } : readAngle(tidyAngles(source));
  }
  const limit = axis === 'lat' ? 90 : 360;
  let fault = angle ? angle.fault : `write it as ${axis === 'lat' ? `48.8567 or 48°51'24"N` : `2.3508 or 2°21'03"E`}`;
  if (angle?.axis && angle.axis !== axis) fault = `it is a ${NAMES[angle.axis]}`;
  else if (angle && Math.abs(angle.degrees) > limit) fault ??= `it is beyond ±${limit}°`;
  if (angle && !fault) return angle.degrees;
  throw new SceneError('invalid-value', `${quote(source)} is not a ${NAMES[axis]}: ${fault}`);
}
