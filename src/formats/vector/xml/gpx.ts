import { quote } from '../../../core/scene-error.js';
import { parseIsoTime } from '../../../core/time/parse-time.js';
import { fillHeights } from '../../../geometry/shapes/vertices.js';
import { timeLine } from '../../../graphics/data/timed-line.js';
import type { Properties } from '../../../graphics/fields.js';
import type { ReadContext } from '../read-context.js';
import { badGeometry, flatPoint, packed, type FlatShape } from '../records/flat-geometry.js';
import type { GraphicRecord } from '../records/records.js';
import { typedValue, type XmlNode } from './xml-node.js';

const KINDS: Readonly<Record<string, string>> = { wpt: 'waypoint', rte: 'route', trk: 'track' };
const TEXT_FIELDS = /^(name|cmt|desc|src|sym|type)$/;

function position(point: XmlNode): [number, number, number] {
  const { lon, lat } = point.attributes;
  const [x, y] = [lon, lat].map((text) => Number(text?.trim().replace(',', '.') || NaN));
  if (!Number.isFinite(x + y)) throw badGeometry(`lon=${quote(lon)} lat=${quote(lat)} is not a position`);
  return [x, y, point.number('ele') ?? NaN];
}

/** The text of each simple child, and of those inside extensions. */
function addProperties(node: XmlNode, properties: Properties): Properties {
  for (const child of node.children) {
    if (/^(trkseg|rtept)$/.test(child.name)) continue;
    const text = child.name === 'link' ? child.attributes.href : child.text();
    if (text) properties[child.name] ??= TEXT_FIELDS.test(child.name) ? text : typedValue(text);
    else addProperties(child, properties);
  }
  return properties;
}

function addLine(node: XmlNode, properties: Properties, context: ReadContext): void {
  const segments =
    node.name === 'rte' ? [node.all('rtept')] : node.all('trkseg').map((segment) => segment.all('trkpt'));
  const coords: number[] = [];
  const times: number[] = [];
  const partStarts: number[] = [];
  for (const points of segments) {
    const start = times.length;
    for (const point of points) {
      try {
        coords.push(...position(point));
        times.push(parseIsoTime(point.text('time') ?? ''));
      } catch (cause) {
        context.skip(`the point at line ${point.line}`, cause);
      }
    }
    if (times.length > start) partStarts.push(start);
  }
  const name = `the ${KINDS[node.name]} at line ${node.line}`;
  if (!times.length) return context.warn(`${name} has no points`, 'lines have no points');
  const hasZ = fillHeights(coords);
  // A track is a list of segments, even when it has only one.
  const geometry: FlatShape =
    node.name === 'rte'
      ? { type: 'LineString', coords: packed(coords), hasZ }
      : { type: 'MultiLineString', coords: packed(coords), hasZ, partStarts };
  const record: GraphicRecord = { geometry, properties };
  // The times of a route's points are when they were saved.
  const isTimed = node.name === 'trk' && context.settings.timeField !== 'none';
  const hasTimes = isTimed && segments.some((points) => points.some((point) => point.find('time')));
  const ordered = hasTimes && timeLine(geometry, times, name, context);
  if (ordered) record.times = ordered;
  context.add(record);
}

/** Reads the waypoints, routes and tracks of GPX 1.0 or 1.1. */
export async function readGpx(root: XmlNode, context: ReadContext): Promise<void> {
  const nodes = root.children.filter(({ name }) => Object.hasOwn(KINDS, name));
  await context.each(
    nodes,
    ({ name, line }) => `the ${KINDS[name]} at line ${line}`,
    (node) => {
      const properties = addProperties(node, { kind: KINDS[node.name] });
      if (node.name === 'wpt') context.add({ geometry: flatPoint(...position(node)), properties });
      else addLine(node, properties, context);
    },
  );
}
