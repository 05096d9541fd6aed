import { GlobeElementTagNameMap, GlobeElementEventMap } from './pure.js';
export { type AnimatedStyle, Camera, type CameraAngles, type CameraInit, type CameraJSON, type Curve, ElevationLayer, type Fetcher, type GlobeElementPropertyMap, type GoToOptions, type GoToTarget, Graphic, type GraphicAnimation, type GraphicCollection, type GraphicInit, GraphicLine, GraphicPoint, GraphicPolygon, GraphicsOverlay, type IdentifyOptions, type IdentifyResult, ImageFrame, type ImageFrameInit, type ImageInput, ImageOverlay, LabelDefinition, LabelDefinitionElement, type LabelDefinitionInit, type LabelDefinitionJSON, type LinkedPair, type LookAtOptions, MapView, MeshLayer, type Messages, OrbitCamera, OrbitPath, type Orientation, type Renderer, SatelliteLayer, SatelliteLink, SatelliteSensor, SceneCallout, type SceneContext, type SceneObject, SceneView, type ScreenPoint, type SurfacePlacement, TileLayer, type TimeFilter, TimeSlider, type TransitionOptions, type ViewStats, Viewpoint, type ViewpointInit, type ViewpointJSON, type VisibleLabel, createPulsingColor, defineElements } from './pure.js';
export { SceneError, type SceneErrorCode } from './shared/scene-error.js';
export { type Position, type Satellite, type TimeInput } from './shared/sensor.js';
export { type Extent, type PositionInput, type PositionsInput } from './shared/positions.js';
export { type CompositeSymbol, type DistanceCompositeSymbol, type FillSymbol, type GraphicSymbol, type LineSymbol, type MarkerShape, type MarkerSymbol, type ModelSymbol, type PictureSymbol, type PixelOffset, type SolidShape, type SolidSymbol, type StripSymbol, type SymbolAnchor, type SymbolOrientation, type TextSymbol, type TubeSymbol } from './shared/symbol-types.js';
type BubblingEvents = Pick<GlobeElementEventMap['scene-view'], 'scene-error' | 'scene-hover' | 'scene-pick'>;
declare global {
    interface HTMLElementTagNameMap extends GlobeElementTagNameMap {
    }
    interface GlobalEventHandlersEventMap extends BubblingEvents {
    }
}
export { type GlobeElementEventMap, type GlobeElementTagNameMap };
