import { EQUATORIAL_RADIUS } from '../core/ellipsoid.js';
import { DAY_MS } from '../core/units.js';
import {
  ECCENTRICITY,
  EPOCH,
  MEAN_MOTION,
  NUMBER_FIELDS,
  SET_LENGTH,
  nameOf,
  semiMajorAxis,
  type ElementTable,
} from './element-table.js';

/** A satellite's newest element set under its OMM field names, with any other fields of its record. */
export interface SatelliteProperties {
  OBJECT_NAME: string;
  /** The international designator, such as `1998-067A`, or empty. */
  OBJECT_ID: string;
  NORAD_CAT_ID: number;
  CLASSIFICATION_TYPE: string;
  /** ISO 8601, in UTC. */
  EPOCH: string;
  /** Revolutions a day. */
  MEAN_MOTION: number;
  ECCENTRICITY: number;
  INCLINATION: number;
  RA_OF_ASC_NODE: number;
  ARG_OF_PERICENTER: number;
  MEAN_ANOMALY: number;
  BSTAR: number;
  MEAN_MOTION_DOT: number;
  MEAN_MOTION_DDOT: number;
  EPHEMERIS_TYPE: number;
  ELEMENT_SET_NO: number;
  REV_AT_EPOCH: number;
  /** Milliseconds for one orbit. */
  period: number;
  /** Metres above the equatorial radius. */
  apogee: number;
  /** Metres above the equatorial radius. */
  perigee: number;
  [field: string]: unknown;
}

/** A TLE writes 1998-067A as 98067A. */
function fullDesignator(text: string): string {
  const [, year, rest] = /^(\d\d)(\d{3}[A-Z]*)$/.exec(text) ?? [];
  return year ? `${+year < 57 ? 20 : 19}${year}-${rest}` : text;
}

function isoMicroseconds(time: number): string {
  const microseconds = Math.round(time * 1000);
  const milliseconds = Math.floor(microseconds / 1000);
  return new Date(milliseconds)
    .toISOString()
    .replace('Z', `${String(microseconds - milliseconds * 1000).padStart(3, '0')}Z`);
}

/** @internal */
export function satelliteProperties(table: ElementTable, index: number): SatelliteProperties {
  const { numbers, text, textStarts } = table;
  const set = (table.firstSets[index + 1] - 1) * SET_LENGTH;
  const [, designator, classification, further] = text.slice(textStarts[index], textStarts[index + 1]).split('\t');
  const properties = {
    OBJECT_NAME: nameOf(table, index),
    OBJECT_ID: fullDesignator(designator.trim()),
    CLASSIFICATION_TYPE: classification.trim() || 'U',
    ...(further ? (JSON.parse(further) as object) : undefined),
  } as SatelliteProperties;
  for (let i = 0; i < SET_LENGTH; i++) properties[NUMBER_FIELDS[i] as string] = numbers[set + i];
  const axis = semiMajorAxis(numbers[set + MEAN_MOTION]);
  properties.EPOCH = isoMicroseconds(numbers[set + EPOCH]);
  properties.period = DAY_MS / numbers[set + MEAN_MOTION];
  properties.apogee = axis * (1 + numbers[set + ECCENTRICITY]) - EQUATORIAL_RADIUS;
  properties.perigee = axis * (1 - numbers[set + ECCENTRICITY]) - EQUATORIAL_RADIUS;
  return properties;
}
