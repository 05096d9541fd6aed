import { quote } from '../../../core/scene-error.js';
import { timeLine } from '../../../graphics/data/timed-line.js';
import type { Properties } from '../../../graphics/fields.js';
import type { GraphicSymbol } from '../../../graphics/symbols/symbol-types.js';
import { defined } from '../defined.js';
import type { ReadContext } from '../read-context.js';
import type { FlatShape } from '../records/flat-geometry.js';
import type { GraphicRecord } from '../records/records.js';
import { resolveLink } from '../resolve-link.js';
import { kindsIn, kmlGeometry, kmlTime } from './kml-geometry.js';
import { overlayPlace } from './kml-overlay.js';
import { KmlStyles, kmlColor } from './kml-styles.js';
import { typedValue, type XmlNode } from './xml-node.js';

/** A feature, with what it takes from the folders around it. */
interface Feature {
  node: XmlNode;
  folder?: string;
  visible: boolean;
  start?: number;
  end?: number;
}

const NOT_DRAWN: Readonly<Record<string, string>> = {
  NetworkLink: 'is not followed',
  ScreenOverlay: 'is not drawn',
  PhotoOverlay: 'is not drawn',
  Tour: 'is not played',
};

function describe(node: XmlNode): string {
  const name = node.text('name');
  return `the ${node.name}${name ? ` ${quote(name)}` : ''} at line ${node.line}`;
}

function spanOf(node: XmlNode, context: ReadContext): Pick<Feature, 'start' | 'end'> | undefined {
  const read = (text: string | undefined, atEnd: boolean): number | undefined => {
    if (!text) return;
    if (!Number.isNaN(kmlTime(text))) return kmlTime(text, atEnd);
    context.warn(
      `${describe(node)} has the time ${quote(text)}, which is not ISO 8601 and is ignored`,
      'times are ignored',
    );
  };
  if (context.settings.timeField === 'none' || !(node.find('TimeStamp') ?? node.find('TimeSpan'))) return;
  return {
    start: read(node.text('TimeStamp', 'when') ?? node.text('TimeSpan', 'begin'), false),
    end: read(node.text('TimeSpan', 'end'), true),
  };
}

function collect(node: XmlNode, parent: Omit<Feature, 'node'>, features: Feature[], context: ReadContext): void {
  const isContainer = /^(kml|Document|Folder)$/.test(node.name);
  if (Object.hasOwn(NOT_DRAWN, node.name))
    context.warn(`${describe(node)} ${NOT_DRAWN[node.name]}`, 'features are left out');
  if (!isContainer && node.name !== 'Placemark' && node.name !== 'GroundOverlay') return;
  const feature = {
    ...parent,
    ...spanOf(node, context),
    node,
    visible: parent.visible && node.flag('visibility') !== false,
  };
  if (node.find('Region')) context.warn('Regions are ignored: their features show at every distance');
  if (!isContainer) {
    features.push(feature);
    return;
  }
  if (node.name === 'Folder') feature.folder = node.text('name') ?? feature.folder;
  for (const child of node.children) collect(child, feature, features, context);
}

function propertiesOf({ node, folder }: Feature): Properties {
  const properties: Properties = {};
  for (const name of ['name', 'description', 'address']) {
    const text = node.find(name)?.allText.trim();
    if (text) properties[name] = text;
  }
  if (folder) properties.folder = folder;
  for (const entry of node.find('ExtendedData')?.children ?? []) {
    for (const data of entry.name === 'SchemaData' ? entry.all('SimpleData') : [entry]) {
      const text = data.name === 'Data' ? data.text('value') : data.text();
      properties[data.attributes.name ?? data.name] = text === undefined ? null : typedValue(text);
    }
  }
  return properties;
}

function modelSymbol(model: XmlNode, context: ReadContext): GraphicSymbol | undefined {
  const href = model.text('Link', 'href');
  const src = href && resolveLink(href, context);
  if (!src) return;
  const angle = (name: string): number => model.number('Orientation', name) ?? 0;
  // KML's tilt and roll turn the other way.
  return {
    type: 'model',
    src,
    scale: Math.abs(model.number('Scale', 'x') ?? 1),
    heading: angle('heading'),
    pitch: 0 - angle('tilt'),
    roll: 0 - angle('roll'),
  };
}

function addPlacemark(feature: Feature, styles: KmlStyles, context: ReadContext): void {
  const { node, visible, start, end } = feature;
  const found = kmlGeometry(node, context);
  if (!found) return context.warn(`${describe(node)} has no geometry`, 'placemarks have no geometry');
  const { geometry, times, model } = found;
  const rider = (model && modelSymbol(model, context)) ?? (times && styles.symbolOf(node, ['Point']));
  let symbol = styles.symbolOf(node, kindsIn(geometry));
  if (rider) symbol = times ? { type: 'composite', symbols: [symbol ?? { type: 'line' }, rider] } : rider;
  const isTimed = times && context.settings.timeField !== 'none';
  const record: GraphicRecord = defined({
    id: node.attributes.id,
    geometry,
    properties: propertiesOf(feature),
    symbol,
    start,
    end,
    visible: visible && undefined,
    surfacePlacement: found.isRelative ? 'relative' : undefined,
    extruded: found.extruded || undefined,
    times: isTimed ? timeLine(geometry as FlatShape, times, describe(node), context) : undefined,
  });
  context.add(record);
}

function addImage({ node, visible, start, end }: Feature, context: ReadContext): void {
  const place = overlayPlace(node);
  const href = node.text('Icon', 'href');
  if (!href) return context.warn(`${describe(node)} has no image`, 'overlays have no image');
  const src = resolveLink(href, context);
  if (node.text('altitudeMode') === 'absolute')
    context.warn('ground overlays lie on the ground, whatever their altitude');
  const opacity = parseInt(kmlColor(node.text('color'))?.slice(7) || 'ff', 16) / 255;
  if (src) context.images.push(defined({ name: node.text('name'), src, ...place, opacity, visible, start, end }));
}

/** Reads the placemarks and ground overlays of a KML document. */
export async function readKml(root: XmlNode, context: ReadContext): Promise<void> {
  const styles = new KmlStyles(root, context);
  const features: Feature[] = [];
  collect(root, { visible: true }, features, context);
  const drawOrder = ({ node }: Feature): number => node.number('drawOrder') ?? 0;
  const isImage = ({ node }: Feature): boolean => node.name === 'GroundOverlay';
  const ordered = [
    ...features.filter((feature) => !isImage(feature)),
    ...features.filter(isImage).sort((a, b) => drawOrder(a) - drawOrder(b)),
  ];
  await context.each(
    ordered,
    ({ node }) => describe(node),
    (feature) => (isImage(feature) ? addImage(feature, context) : addPlacemark(feature, styles, context)),
  );
  const hidden = features.filter(({ visible }) => !visible).length;
  if (hidden)
    context.warn(`the file hides ${hidden} of its ${features.length} features: set a graphic's visible to show it`);
}
