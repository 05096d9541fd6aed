import { invalid } from '../core/scene-error.js';
import { ElevationLayer } from './elevation-layer.js';
import { GraphicLine } from './graphic-line.js';
import { GraphicPoint } from './graphic-point.js';
import { GraphicPolygon } from './graphic-polygon.js';
import { GraphicsOverlay } from './graphics-overlay.js';
import { ImageFrame } from './image-frame.js';
import { ImageOverlay } from './image-overlay.js';
import { LabelDefinitionElement } from './label-definition.js';
import { MapView } from './map-view.js';
import { MeshLayer } from './mesh-layer.js';
import { OrbitCamera } from './orbit-camera.js';
import { OrbitPath } from './orbit-path.js';
import { SatelliteLayer } from './satellite-layer.js';
import { SatelliteLink } from './satellite-link.js';
import { SatelliteSensor } from './satellite-sensor.js';
import { SceneCallout } from './scene-callout.js';
import { SceneView } from './scene-view.js';
import { TileLayer } from './tile-layer.js';
import { TimeSlider } from './time-slider.js';

/** Hosts come before their children, so that markup already in the page finds them upgraded. */
const ELEMENTS = {
  'scene-view': SceneView,
  'map-view': MapView,
  'graphics-overlay': GraphicsOverlay,
  'satellite-layer': SatelliteLayer,
  'image-overlay': ImageOverlay,
  'tile-layer': TileLayer,
  'elevation-layer': ElevationLayer,
  'mesh-layer': MeshLayer,
  'graphic-point': GraphicPoint,
  'graphic-line': GraphicLine,
  'graphic-polygon': GraphicPolygon,
  'label-definition': LabelDefinitionElement,
  'image-frame': ImageFrame,
  'orbit-path': OrbitPath,
  'satellite-link': SatelliteLink,
  'satellite-sensor': SatelliteSensor,
  'orbit-camera': OrbitCamera,
  'scene-callout': SceneCallout,
  'time-slider': TimeSlider,
};

/** The class of each tag. */
export type GlobeElementTagNameMap = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

const registered = new WeakSet<CustomElementConstructor>();

/**
 * Registers every tag. With a `prefix` of `geo` or `geo-`, `<scene-view>` is `<geo-scene-view>`.
 * Calling it again is harmless, and so is calling it where there is no DOM.
 */
export function defineElements({ prefix = '' }: { prefix?: string } = {}): void {
  if (!/^([a-z][a-z\d._-]*)?$/.test(prefix))
    throw invalid(prefix, 'a prefix of lower-case letters, digits and hyphens');
  if (typeof customElements === 'undefined' || typeof document === 'undefined') return;
  const taken: string[] = [];
  for (const [name, element] of Object.entries<CustomElementConstructor>(ELEMENTS)) {
    const tag = prefix.replace(/([^-])$/, '$1-') + name;
    const existing = customElements.get(tag);
    // A class can have only one tag, so a second prefix gets a subclass.
    if (!existing) customElements.define(tag, registered.has(element) ? class extends element {} : element);
    else if (existing !== element && !(existing.prototype instanceof element)) taken.push(tag);
    if (!existing) registered.add(element);
  }
  if (!taken.length) return;
  console.warn(
    `globe-elements: these tags are already defined, probably by another copy of this package: ${taken.join(', ')}. ` +
      'To use both, call defineElements({ prefix }) from globe-elements/pure.',
  );
}
