import { quote } from '../../../core/scene-error.js';
import { parseIsoTime } from '../../../core/time/parse-time.js';
import type { ReadContext } from '../read-context.js';
import { badGeometry, shapesOf, type FlatGeometry, type FlatShape } from '../records/flat-geometry.js';
import { flatten } from '../records/shape-bridge.js';
import type { XmlNode } from './xml-node.js';

/** A placemark's geometry, with what KML says about its heights. */
export interface KmlGeometry {
  geometry: FlatGeometry;
  times?: number[];
  isRelative: boolean;
  extruded: boolean;
  model?: XmlNode;
}

interface Piece {
  type: 'Point' | 'LineString' | 'Polygon';
  coordinates: unknown;
  node: XmlNode;
  mode: string;
  times?: number[];
}

/** Epoch milliseconds or NaN. KML may give only a year or a month: with `atEnd`, that means its last moment. */
export function kmlTime(text = '', atEnd = false): number {
  const [, year, month, day] = /^(-?\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(text) ?? [];
  if (!year) return parseIsoTime(text);
  const next = atEnd ? 1 : 0;
  const date = new Date(0);
  return (
    date.setUTCFullYear(+year + (month ? 0 : next), month ? +month - 1 + (day ? 0 : next) : 0, day ? +day + next : 1) -
    next
  );
}

function tuple(numbers: string[]): number[] {
  const position = numbers.map((number) => Number(number || NaN));
  if (position.length < 2 || position.length > 3 || !position.every(Number.isFinite)) {
    throw badGeometry(`${quote(numbers.join(','))} is not longitude,latitude,height`);
  }
  return position;
}

/** The positions in a `<coordinates>` element, which people also write with spaces after the commas. */
export function kmlPositions(node: XmlNode | undefined): number[][] {
  const text = node?.text('coordinates')?.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  return text ? text.split(' ').map((position) => tuple(position.replace(/,$/, '').split(','))) : [];
}

function trackPiece(node: XmlNode, mode: string, context: ReadContext): Piece {
  const [whens, coords] = [node.all('when'), node.all('coord')];
  // An empty gx:coord stands for a time at which the position is not known.
  const known = [...coords.keys()].filter((index) => coords[index].text());
  const coordinates = known.map((index) => tuple(coords[index].content.trim().split(/[\s,]+/)));
  const times = (whens.length === coords.length ? known : [...whens.keys()]).map((index) =>
    kmlTime(whens[index].text()),
  );
  if (node.find('ExtendedData')) context.warn('the values for each point of a gx:Track (ExtendedData) are not kept');
  if (node.find('angles')) context.warn('gx:angles are not used: a track faces the way it moves');
  return { type: 'LineString', coordinates, node, mode, times };
}

function piecesOf(parent: XmlNode, inherited: string, context: ReadContext): Piece[] {
  return parent.children.flatMap((node): Piece | Piece[] => {
    const mode = node.text('altitudeMode') ?? inherited;
    switch (node.name) {
      case 'MultiGeometry':
      case 'MultiTrack':
        return piecesOf(node, mode, context);
      case 'Track':
        return trackPiece(node, mode, context);
      case 'Point':
        return { type: 'Point', coordinates: kmlPositions(node)[0] ?? [], node, mode };
      case 'Model': {
        const [x, y, z] = ['longitude', 'latitude', 'altitude'].map((name) => node.number('Location', name));
        return { type: 'Point', coordinates: [x, y, z ?? 0], node, mode };
      }
      case 'LineString':
      case 'LinearRing':
        return { type: 'LineString', coordinates: kmlPositions(node), node, mode };
      case 'Polygon': {
        const rings = [...node.all('outerBoundaryIs'), ...node.all('innerBoundaryIs')].flatMap((side) =>
          side.all('LinearRing'),
        );
        return { type: 'Polygon', coordinates: rings.map(kmlPositions), node, mode };
      }
      default:
        return [];
    }
  });
}

/** The geometry of a placemark, or null. Heights are dropped where it is clamped to the ground, as by default. */
export function kmlGeometry(placemark: XmlNode, context: ReadContext): KmlGeometry | null {
  const pieces = piecesOf(placemark, 'clampToGround', context).filter(
    ({ coordinates }) => (coordinates as unknown[]).length,
  );
  if (!pieces.length) return null;
  const isClamped = ({ mode }: Piece): boolean => !/^(absolute|relative)/i.test(mode);
  const grounded = (value: unknown[]): unknown[] =>
    Array.isArray(value[0]) ? (value as unknown[][]).map(grounded) : value.slice(0, 2);
  const raised = pieces.filter((piece) => !isClamped(piece));
  const geometries = pieces.map((piece) => ({
    type: piece.type,
    coordinates: isClamped(piece) ? grounded(piece.coordinates as unknown[]) : piece.coordinates,
  }));
  const [{ type }] = pieces;
  const isAlike = pieces.every((piece) => piece.type === type && isClamped(piece) === isClamped(pieces[0]));
  const isMulti = pieces.length > 1 || !!placemark.find('MultiGeometry');
  const multi = { type: `Multi${type}`, coordinates: geometries.map(({ coordinates }) => coordinates) };
  const geometry = flatten(!isAlike ? { type: 'GeometryCollection', geometries } : isMulti ? multi : geometries[0]);
  if (!geometry) return null;
  const isTrack = isAlike && pieces.every(({ times }) => times);
  if (!isTrack && pieces.some(({ times }) => times))
    context.warn('a gx:Track that shares a placemark with other shapes is drawn with no times');
  return {
    geometry,
    times: isTrack ? pieces.flatMap(({ times }) => times ?? []) : undefined,
    isRelative: raised.some(({ mode }) => /^relative/i.test(mode)),
    extruded: raised.some(({ node }) => node.flag('extrude')),
    model: pieces.map(({ node }) => (node.name === 'Model' ? node : node.find('Model'))).find(Boolean),
  };
}

/** The kinds of shape in a geometry: `Point`, `LineString` or `Polygon`. */
export const kindsIn = (geometry: FlatGeometry): string[] => [
  ...new Set(shapesOf(geometry).map(({ type }: FlatShape) => type.replace('Multi', ''))),
];
