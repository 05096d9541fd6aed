export { Camera } from './camera/camera.js';
export { Viewpoint } from './camera/viewpoint.js';
export { SceneError, type SceneErrorCode } from './core/scene-error.js';
export { defineElements, type GlobeElementTagNameMap } from './elements/define-elements.js';
export { ElevationLayer } from './elements/elevation-layer.js';
export { GraphicLine } from './elements/graphic-line.js';
export { GraphicPoint } from './elements/graphic-point.js';
export { GraphicPolygon } from './elements/graphic-polygon.js';
export { GraphicsOverlay } from './elements/graphics-overlay.js';
export { ImageFrame } from './elements/image-frame.js';
export { ImageOverlay } from './elements/image-overlay.js';
export { LabelDefinitionElement } from './elements/label-definition.js';
export { MapView } from './elements/map-view.js';
export { MeshLayer } from './elements/mesh-layer.js';
export { OrbitCamera } from './elements/orbit-camera.js';
export { OrbitPath } from './elements/orbit-path.js';
export { SatelliteLayer } from './elements/satellite-layer.js';
export { SatelliteLink } from './elements/satellite-link.js';
export { SatelliteSensor } from './elements/satellite-sensor.js';
export { SceneCallout } from './elements/scene-callout.js';
export { SceneView } from './elements/scene-view.js';
export { TileLayer } from './elements/tile-layer.js';
export { TimeSlider } from './elements/time-slider.js';
export { createPulsingColor } from './graphics/symbols/create-pulsing-color.js';
export { Graphic } from './graphics/graphic.js';
export { LabelDefinition } from './graphics/labels/label-definition.js';

export type { Fetcher } from './io/exchange.js';
export type { Position } from './core/ellipsoid.js';
export type { Extent, PositionInput, PositionsInput } from './core/positions.js';
export type { TimeInput } from './core/time/parse-time.js';
export type { Messages } from './elements/base/messages.js';
export type { IdentifyOptions, IdentifyResult } from './elements/interaction/identify.js';
export type { VisibleLabel } from './render/layers/labels/visible-labels.js';
export type { GraphicCollection } from './graphics/graphic-collection.js';
export type {
  AnimatedStyle,
  Curve,
  GraphicAnimation,
  GraphicInit,
  SurfacePlacement,
  TimeFilter,
} from './graphics/graphic.js';
export type { LabelDefinitionInit, LabelDefinitionJSON } from './graphics/labels/label-definition.js';
export type { Renderer } from './graphics/symbols/renderers.js';
export type * from './graphics/symbols/symbol-types.js';
export type { Satellite } from './orbits/satellite.js';
export type { Orientation, SceneContext, SceneObject } from './render/layers/user-objects/scene-object.js';
export type { ViewStats } from './render/view.js';
export type { CameraAngles, CameraInit, CameraJSON, LookAtOptions } from './camera/camera.js';
export type { ScreenPoint } from './camera/navigation.js';
export type { TransitionOptions } from './camera/rig.js';
export type { ViewpointInit, ViewpointJSON } from './camera/viewpoint.js';
export type { GoToOptions, GoToTarget } from './elements/navigation/goal.js';
export type { GlobeElementEventMap, GlobeElementPropertyMap } from './elements/element-maps.generated.js';
export type { LinkedPair } from './elements/satellite-link.js';
export type { ImageFrameInit } from './elements/imagery/image-codecs.js';
export type { ImageInput } from './render/layers/imagery/overlays/overlay-image.js';
