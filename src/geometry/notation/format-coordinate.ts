import { wrap180 } from '../../core/angles.js';
import { type PositionInput, parsePosition } from '../../core/positions.js';
import { SceneError, invalid } from '../../core/scene-error.js';
import { SpatialReference } from '../crs/spatial-reference.js';
import { transformer } from '../crs/transformer.js';
import { Geometry } from '../shapes/geometry.js';
import { mgrsFields } from './mgrs.js';
import { toGrid } from './utm.js';

/** Decimal degrees; degrees and decimal minutes; degrees, minutes and seconds; UTM or UPS; MGRS; USNG. */
export type Notation = 'dd' | 'ddm' | 'dms' | 'utm' | 'mgrs' | 'usng';

export interface FormatCoordinateOptions {
  /** Decimals of the last field, or for MGRS and USNG the digits of each number (5 is a metre). From 0 to 10. */
  precision?: number;
}

const PRECISION: Readonly<Record<Notation, number>> = { dd: 7, ddm: 5, dms: 3, utm: 3, mgrs: 5, usng: 5 };

function formatAngle(degrees: number, hemispheres: string, width: number, fields: number, decimals: number): string {
  // Rounding comes first, so that 59.9999 seconds carry into the minutes.
  const [whole, fraction] = (Math.abs(degrees) * 60 ** (fields - 1)).toFixed(decimals).split('.');
  let text = '';
  for (let i = 0; i < fields; i++) {
    const value = Math.floor(Number(whole) / 60 ** (fields - 1 - i));
    text += String(i ? value % 60 : value).padStart(i ? 2 : fields > 1 ? width : 1, '0');
    text += (fraction && i === fields - 1 ? `.${fraction}` : '') + `°'"`[i];
  }
  return text + hemispheres[degrees < 0 && /[1-9]/.test(text) ? 1 : 0];
}

function lonLat(point: unknown): number[] {
  const isGeometry = !!point && typeof point === 'object' && ('type' in point || 'spatialReference' in point);
  if (!isGeometry) return parsePosition(point);
  const shape = Geometry.from(point);
  if (shape.type !== 'point' || shape.isEmpty) {
    throw new SceneError(
      'invalid-geometry',
      `a coordinate needs a point, not ${shape.isEmpty ? 'an empty' : 'this'} ${shape.type}`,
    );
  }
  if (!shape.spatialReference)
    throw new SceneError('spatial-reference', 'a point in a local plane has no place on the Earth');
  const { coords, spatialReference } = shape;
  if (!spatialReference.sameHorizontal(SpatialReference.wgs84))
    transformer(spatialReference, SpatialReference.wgs84)(coords);
  return parsePosition(coords);
}

/** Text for a position, or for a point in any loaded spatial reference, on WGS 84. The latitude comes first. */
export function formatCoordinate(
  point: PositionInput | { type: string; coordinates: readonly number[] },
  notation: Notation = 'dd',
  options: FormatCoordinateOptions = {},
): string {
  const name = String(notation).toLowerCase() as Notation;
  if (!Object.hasOwn(PRECISION, name)) throw invalid(notation, `a notation (${Object.keys(PRECISION).join(', ')})`);
  const { precision = PRECISION[name] } = options;
  if (!Number.isInteger(precision) || precision < 0 || precision > 10)
    throw invalid(precision, 'a precision from 0 to 10');
  const [lon, lat] = lonLat(point);
  if (name === 'mgrs' || name === 'usng')
    return mgrsFields(lon, lat, precision)
      .join(name === 'usng' ? ' ' : '')
      .trim();
  if (name === 'utm') {
    const { zone, north, easting, northing } = toGrid(lon, lat);
    // In lower case, the hemisphere cannot be taken for a latitude band.
    const label = (zone ? String(zone).padStart(2, '0') : '') + (north ? 'n' : 's');
    return `${label} ${easting.toFixed(precision)} ${northing.toFixed(precision)}`;
  }
  const fields = ['dd', 'ddm', 'dms'].indexOf(name) + 1;
  return `${formatAngle(lat, 'NS', 2, fields, precision)} ${formatAngle(wrap180(lon), 'EW', 3, fields, precision)}`;
}
