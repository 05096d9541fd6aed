// Made by `npm run generate` from custom-elements.json.
import type * as api from '../pure.js';

/** The events that each tag fires. */
export interface GlobeElementEventMap {
  'elevation-layer': {
    /** The tiles of its first picture have come. */
    load: Event;
    /** Another tile has loaded. */
    progress: ProgressEvent;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'graphic-line': {
    /** A click or a tap hit it. It bubbles. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** The pointer came to it. It bubbles. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'graphic-point': {
    /** A click or a tap hit it. It bubbles. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** The pointer came to it. It bubbles. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'graphic-polygon': {
    /** A click or a tap hit it. It bubbles. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** The pointer came to it. It bubbles. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'graphics-overlay': {
    /** Its content has been read. */
    load: Event;
    /** More of its content has arrived, or has been read. */
    progress: ProgressEvent;
    /** The user changed the selection. */
    'selection-change': CustomEvent<{ selection: api.Graphic[] }>;
    /** `streamState` changed. */
    'stream-change': CustomEvent<{ state: string }>;
    /** A click or a tap hit it. It bubbles. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** The pointer came to it. It bubbles. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'image-frame': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'image-overlay': {
    /** Its picture is ready, or all the frames that it keeps ready are. */
    load: Event;
    /** Another frame is ready. */
    progress: ProgressEvent;
    /** `frameIndex` changed. */
    'frame-change': CustomEvent<{ index: number; time: number | null }>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'label-definition': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'map-view': {
    /** After each frame in which the map moved. */
    'camera-change': CustomEvent<{ camera: api.Camera }>;
    /** When the map comes to rest after a gesture or a flight. */
    'navigation-end': CustomEvent<{ camera: api.Camera }>;
    /** After each frame in which the time changed. */
    'time-change': CustomEvent<{ time: number }>;
    /** On a click or a tap. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** When the pointer comes to a thing, or leaves it. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** When a value, a file or drawing fails. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'mesh-layer': {
    /** The tiles of its first picture have come. */
    load: Event;
    /** Another tile has loaded. */
    progress: ProgressEvent;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'orbit-camera': {
    /** After a frame in which the offsets changed. `detail.changed` names them. */
    'orbit-change': CustomEvent<{ changed: string[] }>;
    /** For a bad value, or a target that is not there once everything has loaded. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'orbit-path': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'satellite-layer': {
    /** Its content has been read. */
    load: Event;
    /** More of `src` has arrived. */
    progress: ProgressEvent;
    /** The user changed the selection. */
    'selection-change': CustomEvent<{ selection: api.Satellite[] }>;
    /** A click or a tap hit it. It bubbles. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** The pointer came to it. It bubbles. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'satellite-link': {
    /** The pairs in sight changed. */
    'link-change': CustomEvent<{ linked: api.LinkedPair[]; added: api.LinkedPair[]; removed: api.LinkedPair[] }>;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'satellite-sensor': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'scene-callout': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'scene-view': {
    /** After each frame in which the camera moved. `detail.camera` is the new one. */
    'camera-change': CustomEvent<{ camera: api.Camera }>;
    /** When the camera comes to rest after a gesture or a flight. */
    'navigation-end': CustomEvent<{ camera: api.Camera }>;
    /** After each frame in which the time changed. */
    'time-change': CustomEvent<{ time: number }>;
    /** On a click or a tap. */
    'scene-pick': CustomEvent<api.IdentifyResult>;
    /** When the pointer comes to a thing, or leaves it. */
    'scene-hover': CustomEvent<api.IdentifyResult>;
    /** When a value, a file or drawing fails. `detail` is a `SceneError`. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'tile-layer': {
    /** The tiles of its first picture have come. */
    load: Event;
    /** Another tile has loaded. */
    progress: ProgressEvent;
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
  'time-slider': {
    /** A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console. */
    'scene-error': CustomEvent<api.SceneError>;
  };
}

/** What a template may give each tag, by the name of the property or of the attribute. */
export interface GlobeElementPropertyMap {
  'elevation-layer': {
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.ElevationLayer['attribution'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.ElevationLayer['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.ElevationLayer['crossOrigin'] | null | undefined;
    /** A file's content, in place of `src`. */
    data: api.ElevationLayer['data'] | BufferSource | undefined;
    /** How tiles hold heights: `terrarium` or `terrain-rgb`. Without it, that is told from their colours. */
    encoding: api.ElevationLayer['encoding'] | undefined;
    /** Multiplies the heights. */
    exaggeration: api.ElevationLayer['exaggeration'] | string | null | undefined;
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.ElevationLayer['fetch'] | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.ElevationLayer['fit'] | string | null | undefined;
    /** The finest level that is asked for. */
    maxZoom: api.ElevationLayer['maxZoom'] | string | undefined;
    /** The finest level that is asked for. */
    'max-zoom': string | number | null | undefined;
    /** The coarsest level that is asked for. From further away, the ground is smooth. */
    minZoom: api.ElevationLayer['minZoom'] | string | undefined;
    /** The coarsest level that is asked for. From further away, the ground is smooth. */
    'min-zoom': string | number | null | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.ElevationLayer['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.ElevationLayer['refresh'] | string | undefined;
    /** The URL of its content. */
    src: api.ElevationLayer['src'] | URL | undefined;
    /** `egm96` says that the heights are above sea level, and converts them to the ellipsoid. */
    verticalDatum: api.ElevationLayer['verticalDatum'] | null | undefined;
    /** `egm96` says that the heights are above sea level, and converts them to the ellipsoid. */
    'vertical-datum': api.ElevationLayer['verticalDatum'] | null | undefined;
  };
  'graphic-line': {
    /** Gives changes of style for each frame. */
    animation: api.GraphicLine['animation'] | undefined;
    /** Any CSS colour. Without it, the overlay's. */
    color: api.GraphicLine['color'] | undefined;
    /** The path between vertices: `geodesic`, `rhumb`, `straight` or `linear`. */
    curve: api.GraphicLine['curve'] | string | null | undefined;
    /** Lengths in pixels, on and off. */
    dash: api.GraphicLine['dash'] | string | undefined;
    /** How fast the dashes move toward the end, in pixels a second. */
    dashSpeed: api.GraphicLine['dashSpeed'] | string | undefined;
    /** How fast the dashes move toward the end, in pixels a second. */
    'dash-speed': string | number | null | undefined;
    /** The last moment at which it shows. */
    end: api.GraphicLine['end'] | api.TimeInput | string | undefined;
    /** Its shape as a `Geometry`, GeoJSON, Esri JSON or WKT, in place of its positions. */
    geometry: api.GraphicLine['geometry'] | undefined;
    /** Hides it at any time for which this gives false. */
    isVisibleAt: api.GraphicLine['isVisibleAt'] | undefined;
    /** From 0 to 1. */
    opacity: api.GraphicLine['opacity'] | string | undefined;
    /** Its vertices: `lon lat height, lon lat height`, heights optional. */
    points: api.GraphicLine['points'] | api.PositionsInput | string | undefined;
    /** The period of a pulse in opacity. */
    pulse: api.GraphicLine['pulse'] | string | undefined;
    /** Whether it is highlighted. This follows the user's clicks. */
    selected: api.GraphicLine['selected'] | string | null | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    spatialReference: api.GraphicLine['spatialReference'] | number | string | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    'spatial-reference': string | null | undefined;
    /** The first moment at which it shows. */
    start: api.GraphicLine['start'] | api.TimeInput | string | undefined;
    /** Its whole look, in place of the other style attributes. */
    symbol: api.GraphicLine['symbol'] | string | undefined;
    /** One time for each vertex, which makes it a track. */
    times: api.GraphicLine['times'] | ArrayLike<api.TimeInput> | string | undefined;
    /** How much of a track is drawn behind the present: a duration, or `all`. */
    trail: api.GraphicLine['trail'] | string | undefined;
    /** In pixels. Without it, the overlay's, or 2. */
    width: api.GraphicLine['width'] | string | undefined;
    /** Within an overlay, higher is drawn on top. */
    zIndex: api.GraphicLine['zIndex'] | string | null | undefined;
    /** Within an overlay, higher is drawn on top. */
    'z-index': string | number | null | undefined;
  };
  'graphic-point': {
    /** Gives changes of style for each frame. */
    animation: api.GraphicPoint['animation'] | undefined;
    /** Any CSS colour. Without it, the overlay's. */
    color: api.GraphicPoint['color'] | undefined;
    /** The last moment at which it shows. */
    end: api.GraphicPoint['end'] | api.TimeInput | string | undefined;
    /** Its shape as a `Geometry`, GeoJSON, Esri JSON or WKT, in place of its positions. */
    geometry: api.GraphicPoint['geometry'] | undefined;
    /** Clockwise from north. */
    heading: api.GraphicPoint['heading'] | string | undefined;
    /** The URL of a picture. */
    icon: api.GraphicPoint['icon'] | URL | undefined;
    /** Hides it at any time for which this gives false. */
    isVisibleAt: api.GraphicPoint['isVisibleAt'] | undefined;
    /** The URL of a 3D model. */
    model: api.GraphicPoint['model'] | URL | undefined;
    /** From 0 to 1. */
    opacity: api.GraphicPoint['opacity'] | string | undefined;
    /** Positive is nose up. */
    pitch: api.GraphicPoint['pitch'] | string | undefined;
    /** Where it is: `lon lat height`, the height optional. */
    position: api.GraphicPoint['position'] | api.PositionInput | string | undefined;
    /** Positive is right wing down. */
    roll: api.GraphicPoint['roll'] | string | undefined;
    /** Whether it is highlighted. This follows the user's clicks. */
    selected: api.GraphicPoint['selected'] | string | null | undefined;
    /** The marker's shape: `circle`, `square`, `diamond`, `triangle`, `cross` or `x`. */
    shape: api.GraphicPoint['shape'] | undefined;
    /** A diameter: in pixels, or for a `solid`, in metres. For a `model`, the fewest pixels that it may cover. */
    size: api.GraphicPoint['size'] | string | undefined;
    /** A lit shape: `sphere`, `cube`, `cone`, `cylinder`, `diamond` or `tetrahedron`. */
    solid: api.GraphicPoint['solid'] | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    spatialReference: api.GraphicPoint['spatialReference'] | number | string | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    'spatial-reference': string | null | undefined;
    /** The first moment at which it shows. */
    start: api.GraphicPoint['start'] | api.TimeInput | string | undefined;
    /** Its whole look, in place of the other style attributes. */
    symbol: api.GraphicPoint['symbol'] | string | undefined;
    /** Text to show: alone, or above the marker, picture, solid or model if one is asked for. */
    text: api.GraphicPoint['text'] | undefined;
    /** Within an overlay, higher is drawn on top. */
    zIndex: api.GraphicPoint['zIndex'] | string | null | undefined;
    /** Within an overlay, higher is drawn on top. */
    'z-index': string | number | null | undefined;
  };
  'graphic-polygon': {
    /** Gives changes of style for each frame. */
    animation: api.GraphicPolygon['animation'] | undefined;
    /** Any CSS colour. Without it, the overlay's. */
    color: api.GraphicPolygon['color'] | undefined;
    /** The path between vertices: `geodesic`, `rhumb` or `linear`. */
    curve: api.GraphicPolygon['curve'] | string | null | undefined;
    /** The last moment at which it shows. */
    end: api.GraphicPolygon['end'] | api.TimeInput | string | undefined;
    /** Its shape as a `Geometry`, GeoJSON, Esri JSON or WKT, in place of its positions. */
    geometry: api.GraphicPolygon['geometry'] | undefined;
    /** Hides it at any time for which this gives false. */
    isVisibleAt: api.GraphicPolygon['isVisibleAt'] | undefined;
    /** From 0 to 1. */
    opacity: api.GraphicPolygon['opacity'] | string | undefined;
    /** The colour of its edge. */
    outlineColor: api.GraphicPolygon['outlineColor'] | undefined;
    /** The colour of its edge. */
    'outline-color': api.GraphicPolygon['outlineColor'] | null | undefined;
    /** The width of its edge, in pixels. */
    outlineWidth: api.GraphicPolygon['outlineWidth'] | string | undefined;
    /** The width of its edge, in pixels. */
    'outline-width': string | number | null | undefined;
    /** Its rings, separated by `;`. A ring inside another is a hole. */
    points: api.GraphicPolygon['points'] | readonly api.PositionsInput[] | string | undefined;
    /** Whether it is highlighted. This follows the user's clicks. */
    selected: api.GraphicPolygon['selected'] | string | null | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    spatialReference: api.GraphicPolygon['spatialReference'] | number | string | undefined;
    /** What its coordinates are in: a code such as `EPSG:27700`, or WKT. By default, its overlay's, or WGS 84. */
    'spatial-reference': string | null | undefined;
    /** The first moment at which it shows. */
    start: api.GraphicPolygon['start'] | api.TimeInput | string | undefined;
    /** Its whole look, in place of the other style attributes. */
    symbol: api.GraphicPolygon['symbol'] | string | undefined;
    /** Within an overlay, higher is drawn on top. */
    zIndex: api.GraphicPolygon['zIndex'] | string | null | undefined;
    /** Within an overlay, higher is drawn on top. */
    'z-index': string | number | null | undefined;
  };
  'graphics-overlay': {
    /** Other hosts from which the icons, images and models of a file or a feed may be loaded, or `*`. */
    assetHosts: api.GraphicsOverlay['assetHosts'] | undefined;
    /** Other hosts from which the icons, images and models of a file or a feed may be loaded, or `*`. */
    'asset-hosts': api.GraphicsOverlay['assetHosts'] | null | undefined;
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.GraphicsOverlay['attribution'] | undefined;
    /** The colour of whatever has none of its own. */
    color: api.GraphicsOverlay['color'] | undefined;
    /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
    colorBy: api.GraphicsOverlay['colorBy'] | undefined;
    /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
    'color-by': api.GraphicsOverlay['colorBy'] | null | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.GraphicsOverlay['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.GraphicsOverlay['crossOrigin'] | null | undefined;
    /** Its content, in place of `src`. Assigning it again, even the same object, reads it again. */
    data: api.GraphicsOverlay['data'];
    /** The order in dates such as 01/02/2024: `dmy`, `mdy` or `ymd`. */
    dateOrder: api.GraphicsOverlay['dateOrder'] | string | undefined;
    /** The order in dates such as 01/02/2024: `dmy`, `mdy` or `ymd`. */
    'date-order': string | null | undefined;
    /** The code page of a file that is not Unicode, such as `windows-1251`. */
    encoding: api.GraphicsOverlay['encoding'] | undefined;
    /** An expression for the height, in metres, to which graphics are extruded. */
    extrusion: api.GraphicsOverlay['extrusion'] | undefined;
    /** What `extrusion` is measured from: `base-height`, `minimum`, `maximum`, `absolute-height` or `none`. */
    extrusionMode: api.GraphicsOverlay['extrusionMode'] | null | undefined;
    /** What `extrusion` is measured from: `base-height`, `minimum`, `maximum`, `absolute-height` or `none`. */
    'extrusion-mode': api.GraphicsOverlay['extrusionMode'] | null | undefined;
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.GraphicsOverlay['fetch'] | undefined;
    /** The earliest year that a two-digit year can mean. */
    firstYear: api.GraphicsOverlay['firstYear'] | string | undefined;
    /** The earliest year that a two-digit year can mean. */
    'first-year': string | number | null | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.GraphicsOverlay['fit'] | string | null | undefined;
    /** An expression for the heading of symbols, clockwise from north. */
    heading: api.GraphicsOverlay['heading'] | undefined;
    /** Definitions besides its children's: `LabelDefinition` objects, or their JSON. Assign a new list to change them. */
    labelDefinitions:
      | api.GraphicsOverlay['labelDefinitions']
      | readonly (api.LabelDefinition | api.LabelDefinitionJSON | api.LabelDefinitionInit)[]
      | string
      | null
      | undefined;
    /** Hides its labels and keeps their definitions. */
    noLabels: api.GraphicsOverlay['noLabels'] | string | null | undefined;
    /** Hides its labels and keeps their definitions. */
    'no-labels': boolean | '' | null | undefined;
    /** From 0 to 1, for the whole layer. */
    opacity: api.GraphicsOverlay['opacity'] | string | null | undefined;
    /** An expression for their pitch. Positive is nose up. */
    pitch: api.GraphicsOverlay['pitch'] | undefined;
    /** The fields, separated by commas, that a click shows. Bare, it shows all. */
    popup: api.GraphicsOverlay['popup'] | boolean | readonly string[] | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.GraphicsOverlay['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.GraphicsOverlay['refresh'] | string | undefined;
    /** Chooses symbols from properties: a `simple`, `unique-value` or `class-breaks` renderer. */
    renderer: api.GraphicsOverlay['renderer'] | string | undefined;
    /** An expression for their roll. Positive is right wing down. */
    roll: api.GraphicsOverlay['roll'] | undefined;
    /** Lets a click select. With Shift, Ctrl or ⌘ it adds to the selection. */
    selectable: api.GraphicsOverlay['selectable'] | string | null | undefined;
    /** The colour of the highlight round what is selected, or `none`. */
    selectionColor: api.GraphicsOverlay['selectionColor'] | null | undefined;
    /** The colour of the highlight round what is selected, or `none`. */
    'selection-color': api.GraphicsOverlay['selectionColor'] | null | undefined;
    /** The diameter of markers, in pixels. */
    size: api.GraphicsOverlay['size'] | string | undefined;
    /** What the coordinates are in: a code, WKT or a proj string. It overrules what a file says. */
    spatialReference: api.GraphicsOverlay['spatialReference'] | number | string | undefined;
    /** What the coordinates are in: a code, WKT or a proj string. It overrules what a file says. */
    'spatial-reference': string | null | undefined;
    /** The URL of its content. */
    src: api.GraphicsOverlay['src'] | URL | undefined;
    /** The URL of a live feed: `ws:` or `wss:` for a WebSocket, else server-sent events. */
    stream: api.GraphicsOverlay['stream'] | URL | undefined;
    /** Removes a feed's graphic when it has had no update for this long. */
    streamExpiry: api.GraphicsOverlay['streamExpiry'] | string | undefined;
    /** Removes a feed's graphic when it has had no update for this long. */
    'stream-expiry': string | number | null | undefined;
    /** How much of each track a feed keeps. */
    streamHistory: api.GraphicsOverlay['streamHistory'] | string | null | undefined;
    /** How much of each track a feed keeps. */
    'stream-history': string | number | null | undefined;
    /** The most graphics that a feed keeps. Past it, those that have been silent longest are removed. */
    streamMaxGraphics: api.GraphicsOverlay['streamMaxGraphics'] | string | null | undefined;
    /** The most graphics that a feed keeps. Past it, those that have been silent longest are removed. */
    'stream-max-graphics': string | number | null | undefined;
    /** The most positions of each track that a feed keeps. */
    streamMaxPoints: api.GraphicsOverlay['streamMaxPoints'] | string | null | undefined;
    /** The most positions of each track that a feed keeps. */
    'stream-max-points': string | number | null | undefined;
    /** Reconnects when the feed has sent nothing for this long. */
    streamTimeout: api.GraphicsOverlay['streamTimeout'] | string | undefined;
    /** Reconnects when the feed has sent nothing for this long. */
    'stream-timeout': string | number | null | undefined;
    /** How heights are read: `auto`, `draped-billboarded`, `draped-flat`, `absolute`, `relative` or `relative-to-scene`. */
    surfacePlacement: api.GraphicsOverlay['surfacePlacement'] | string | null | undefined;
    /** How heights are read: `auto`, `draped-billboarded`, `draped-flat`, `absolute`, `relative` or `relative-to-scene`. */
    'surface-placement': string | null | undefined;
    /** Says that a file's shapes have latitude or northing first. */
    swapXy: api.GraphicsOverlay['swapXy'] | string | null | undefined;
    /** Says that a file's shapes have latitude or northing first. */
    'swap-xy': boolean | '' | null | undefined;
    /** The symbol of every graphic that has none of its own, and none from `renderer`. */
    symbol: api.GraphicsOverlay['symbol'] | string | undefined;
    /** The column of times, several separated by commas, or `none`. */
    timeField: api.GraphicsOverlay['timeField'] | undefined;
    /** The column of times, several separated by commas, or `none`. */
    'time-field': api.GraphicsOverlay['timeField'] | null | undefined;
    /** What times that are plain numbers count: `s`, `ms`, `spreadsheet` or `year`. */
    timeUnit: api.GraphicsOverlay['timeUnit'] | string | undefined;
    /** What times that are plain numbers count: `s`, `ms`, `spreadsheet` or `year`. */
    'time-unit': string | null | undefined;
    /** An expression whose text is shown by the pointer. */
    tooltip: api.GraphicsOverlay['tooltip'] | undefined;
    /** The column whose value tells one track from another, or several separated by commas. */
    trackField: api.GraphicsOverlay['trackField'] | undefined;
    /** The column whose value tells one track from another, or several separated by commas. */
    'track-field': api.GraphicsOverlay['trackField'] | null | undefined;
    /** A pause longer than this starts a new track. */
    trackGap: api.GraphicsOverlay['trackGap'] | string | undefined;
    /** A pause longer than this starts a new track. */
    'track-gap': string | number | null | undefined;
    /** How much of each track is drawn behind the present: a duration, or `all`. Without it, the whole track is. */
    trail: api.GraphicsOverlay['trail'] | string | undefined;
    /** `egm96` says that heights are above sea level, and converts them to the ellipsoid. */
    verticalDatum: api.GraphicsOverlay['verticalDatum'] | null | undefined;
    /** `egm96` says that heights are above sea level, and converts them to the ellipsoid. */
    'vertical-datum': api.GraphicsOverlay['verticalDatum'] | null | undefined;
    /** An expression. Only what passes it is shown. */
    where: api.GraphicsOverlay['where'] | undefined;
    /** The width of lines, in pixels. */
    width: api.GraphicsOverlay['width'] | string | undefined;
    /** The column of longitudes or eastings, by name or by number from 1. Alone, a column of positions or shapes. */
    xField: api.GraphicsOverlay['xField'] | undefined;
    /** The column of longitudes or eastings, by name or by number from 1. Alone, a column of positions or shapes. */
    'x-field': api.GraphicsOverlay['xField'] | null | undefined;
    /** The column of latitudes or northings. */
    yField: api.GraphicsOverlay['yField'] | undefined;
    /** The column of latitudes or northings. */
    'y-field': api.GraphicsOverlay['yField'] | null | undefined;
    /** The column of heights, or `none`. */
    zField: api.GraphicsOverlay['zField'] | undefined;
    /** The column of heights, or `none`. */
    'z-field': api.GraphicsOverlay['zField'] | null | undefined;
    /** The unit of the heights in a file or a feed: `m`, `km`, `ft`, `mi` or `nmi`. */
    zUnit: api.GraphicsOverlay['zUnit'] | undefined;
    /** The unit of the heights in a file or a feed: `m`, `km`, `ft`, `mi` or `nmi`. */
    'z-unit': api.GraphicsOverlay['zUnit'] | null | undefined;
  };
  'image-frame': {
    /** Where its lower left, upper left, upper right and lower right corner lie. */
    corners: api.ImageFrame['corners'] | string | undefined;
    /** Its edges: `west south east north`. */
    extent: api.ImageFrame['extent'] | readonly number[] | string | undefined;
    /** A canvas, bitmap or image, in place of `src`. */
    image: api.ImageFrame['image'] | undefined;
    /** The system that its place is given in. */
    spatialReference: api.ImageFrame['spatialReference'] | number | string | undefined;
    /** The system that its place is given in. */
    'spatial-reference': string | null | undefined;
    /** The URL of its picture. */
    src: api.ImageFrame['src'] | URL | undefined;
    /** It shows from this time on the view's clock, until the next frame's. */
    time: api.ImageFrame['time'] | api.TimeInput | string | undefined;
    /** The URL of its world file. Bare, the usual name beside the picture. */
    worldFile: api.ImageFrame['worldFile'] | boolean | undefined;
    /** The URL of its world file. Bare, the usual name beside the picture. */
    'world-file': api.ImageFrame['worldFile'] | null | undefined;
  };
  'image-overlay': {
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.ImageOverlay['attribution'] | undefined;
    /** For one-band data: colours spread evenly over `range`, or each followed by its value. */
    colors: api.ImageOverlay['colors'] | undefined;
    /** Where the picture's lower left, upper left, upper right and lower right corner lie. It wins over `extent`. */
    corners: api.ImageOverlay['corners'] | string | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.ImageOverlay['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.ImageOverlay['crossOrigin'] | null | undefined;
    /** A file's content, in place of `src`. */
    data: api.ImageOverlay['data'] | BufferSource | undefined;
    /** Its edges: `west south east north`. */
    extent: api.ImageOverlay['extent'] | readonly number[] | string | undefined;
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.ImageOverlay['fetch'] | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.ImageOverlay['fit'] | string | null | undefined;
    /** Frames a second, for frames with no `time`. */
    fps: api.ImageOverlay['fps'] | string | null | undefined;
    /** The frame shown, or -1 for none. Set it to go to a frame of an animation that has no times. */
    frameIndex: api.ImageOverlay['frameIndex'] | null | undefined;
    /** The frames as an array, in place of `<image-frame>` children: URLs, images, or objects with their attributes. */
    frames: api.ImageOverlay['frames'] | undefined;
    /** A canvas, bitmap, image or video, in place of `src`. After drawing on a canvas, assign it again. */
    image: api.ImageOverlay['image'] | undefined;
    /** From 0 to 1. */
    opacity: api.ImageOverlay['opacity'] | string | null | undefined;
    /** Stops frames that have no `time`. */
    paused: api.ImageOverlay['paused'] | string | null | undefined;
    /** The values of the first and last colour. Without it, those of the data. */
    range: api.ImageOverlay['range'] | readonly number[] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.ImageOverlay['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.ImageOverlay['refresh'] | string | undefined;
    /** `linear` blends pixels; `nearest` keeps them square, and their colours exact. */
    resampling: api.ImageOverlay['resampling'] | string | null | undefined;
    /** The system that its place is given in, and that its pixels are evenly spaced in. */
    spatialReference: api.ImageOverlay['spatialReference'] | number | string | undefined;
    /** The system that its place is given in, and that its pixels are evenly spaced in. */
    'spatial-reference': string | null | undefined;
    /** The URL of its content. */
    src: api.ImageOverlay['src'] | URL | undefined;
    /** The URL of a world file. Bare, the usual name beside the picture, with its `.prj`. */
    worldFile: api.ImageOverlay['worldFile'] | boolean | undefined;
    /** The URL of a world file. Bare, the usual name beside the picture, with its `.prj`. */
    'world-file': api.ImageOverlay['worldFile'] | null | undefined;
  };
  'label-definition': {
    /** The colour of the text. */
    color: api.LabelDefinitionElement['color'] | null | undefined;
    /** What a label does when its place is taken: `static` hides, `dynamic` tries other sides, `dynamicNeverRemove` takes the best of them, and `none` stays. */
    deconfliction: api.LabelDefinitionElement['deconfliction'] | string | null | undefined;
    /** What each label says, such as `[name]`. */
    expression: api.LabelDefinitionElement['expression'] | undefined;
    /** A CSS `font`, any part of which may be left out. Default: 13px in the page's family. */
    font: api.LabelDefinitionElement['font'] | undefined;
    /** The colour round the letters, or `none`. Default: dark for light text, and light for dark. */
    haloColor: api.LabelDefinitionElement['haloColor'] | undefined;
    /** The colour round the letters, or `none`. Default: dark for light text, and light for dark. */
    'halo-color': api.LabelDefinitionElement['haloColor'] | null | undefined;
    /** In pixels. */
    haloWidth: api.LabelDefinitionElement['haloWidth'] | string | null | undefined;
    /** In pixels. */
    'halo-width': string | number | null | undefined;
    /** The scale denominator beyond which, zoomed in, the labels hide. */
    maxScale: api.LabelDefinitionElement['maxScale'] | string | null | undefined;
    /** The scale denominator beyond which, zoomed in, the labels hide. */
    'max-scale': string | number | null | undefined;
    /** The scale denominator beyond which, zoomed out, the labels hide. */
    minScale: api.LabelDefinitionElement['minScale'] | string | null | undefined;
    /** The scale denominator beyond which, zoomed out, the labels hide. */
    'min-scale': string | number | null | undefined;
    /** Whether other labels may cover these: `exclude`, `avoid` or `allow`. Bare, it is `allow`. */
    overlap: api.LabelDefinitionElement['overlap'] | string | null | undefined;
    /** Such as `above-right` (the default for points), `above-along` (lines) or `always-horizontal` (polygons). */
    placement: api.LabelDefinitionElement['placement'] | undefined;
    /** A number or an expression. Where labels collide, the lower wins. Default: 12 for points, 15 for lines, 18 for polygons. */
    priority: api.LabelDefinitionElement['priority'] | undefined;
    /** An expression. Only what passes it is labelled. */
    where: api.LabelDefinitionElement['where'] | undefined;
  };
  'map-view': {
    /** What the view shows, for those who cannot see it. */
    alt: api.MapView['alt'] | undefined;
    /** The built-in picture of the Earth: `satellite`, `outline` or `none`. None needs the network. */
    basemap: api.MapView['basemap'] | null | undefined;
    /** The longitude and latitude in the middle of the view, whatever the projection. */
    center: api.MapView['center'] | api.PositionInput | null | string | undefined;
    /** A reference, such as `#globe`, to a view whose clock this one shares. */
    clock: api.MapView['clock'] | undefined;
    /** Leaves the plain wheel and one finger to the page, so that it scrolls. */
    cooperative: api.MapView['cooperative'] | string | null | undefined;
    /** Shades the night side, from the Sun's true place. */
    daylight: api.MapView['daylight'] | string | null | undefined;
    /** The latest time that the clock can show. */
    end: api.MapView['end'] | api.TimeInput | string | null | undefined;
    /** The colour of the Earth under the basemap. */
    globeColor: api.MapView['globeColor'] | null | undefined;
    /** The colour of the Earth under the basemap. */
    'globe-color': api.MapView['globeColor'] | null | undefined;
    /** How far a flick coasts, as a multiple of the usual. 0 is off. */
    inertia: api.MapView['inertia'] | string | null | undefined;
    /** Which of `mouse wheel touch pen keyboard` move the camera. By default all do; `none` makes a still picture. */
    inputs: api.MapView['inputs'] | null | undefined;
    /** Makes the wheel zoom the other way. */
    invertWheel: api.MapView['invertWheel'] | string | null | undefined;
    /** Makes the wheel zoom the other way. */
    'invert-wheel': boolean | '' | null | undefined;
    /** Starts again from `start` on reaching `end`. */
    loop: api.MapView['loop'] | string | null | undefined;
    /** The most device pixels that are drawn across one CSS pixel. Less is faster on a dense display, and less sharp. */
    maxPixelRatio: api.MapView['maxPixelRatio'] | string | undefined;
    /** The most device pixels that are drawn across one CSS pixel. Less is faster on a dense display, and less sharp. */
    'max-pixel-ratio': string | number | null | undefined;
    /** Replaces any of the built-in text. */
    messages: api.MapView['messages'] | null | undefined;
    /** Turns multisampling off, which is faster without a GPU. */
    noAntialias: api.MapView['noAntialias'] | string | null | undefined;
    /** Turns multisampling off, which is faster without a GPU. */
    'no-antialias': boolean | '' | null | undefined;
    /** Stops the clock. */
    paused: api.MapView['paused'] | string | null | undefined;
    /** The spatial reference to draw in: a code such as `3413` or `EPSG:27700`, WKT or a proj string. By default 3857. */
    projection: api.MapView['projection'] | number | string | null | undefined;
    /** How many times faster than real time the clock runs. Negative runs backward. */
    rate: api.MapView['rate'] | string | null | undefined;
    /** The direction that is up on the screen, in degrees clockwise from the projection's north. */
    rotation: api.MapView['rotation'] | string | null | undefined;
    /** The denominator of the scale, at 96 dpi and in the projection's own metres. By default, the whole map fits. */
    scale: api.MapView['scale'] | string | null | undefined;
    /** The earliest time that the clock can show. */
    start: api.MapView['start'] | api.TimeInput | string | null | undefined;
    /** The instant shown, in epoch milliseconds. By default, now. */
    time: api.MapView['time'] | api.TimeInput | string | null | undefined;
    /** What the view shows, in a form that the other kind of view also takes. Assigning one jumps there. */
    viewpoint: api.MapView['viewpoint'] | api.ViewpointInit | string | null | undefined;
    /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
    zoomFactor: api.MapView['zoomFactor'] | string | null | undefined;
    /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
    'zoom-factor': string | number | null | undefined;
  };
  'mesh-layer': {
    /** Other hosts from which the tileset's files may be loaded, or `*`. */
    assetHosts: api.MeshLayer['assetHosts'] | undefined;
    /** Other hosts from which the tileset's files may be loaded, or `*`. */
    'asset-hosts': api.MeshLayer['assetHosts'] | null | undefined;
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.MeshLayer['attribution'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.MeshLayer['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.MeshLayer['crossOrigin'] | null | undefined;
    /** A file's content, in place of `src`. */
    data: api.MeshLayer['data'] | BufferSource | undefined;
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.MeshLayer['fetch'] | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.MeshLayer['fit'] | string | null | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.MeshLayer['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.MeshLayer['refresh'] | string | undefined;
    /** The URL of its content. */
    src: api.MeshLayer['src'] | URL | undefined;
  };
  'orbit-camera': {
    /** With `location`, where the camera starts, in place of `distance`, `heading` and `pitch`. */
    cameraLocation: api.OrbitCamera['cameraLocation'] | api.PositionInput | string | undefined;
    /** With `location`, where the camera starts, in place of `distance`, `heading` and `pitch`. */
    'camera-location': string | null | undefined;
    /** Gives the camera back to the user, where it is. */
    disabled: api.OrbitCamera['disabled'] | string | null | undefined;
    /** Metres from the camera to the target. By default 10 km. */
    distance: api.OrbitCamera['distance'] | string | null | undefined;
    /** Which of the target's `heading pitch roll` the camera turns with. By default all; or `none`. */
    follow: api.OrbitCamera['follow'] | null | undefined;
    /** Degrees clockwise round the target, from directly behind it. */
    heading: api.OrbitCamera['heading'] | string | null | undefined;
    /** A place to circle. With no height, it is on the ground. */
    location: api.OrbitCamera['location'] | api.PositionInput | string | undefined;
    /** Which of `distance heading pitch` the user cannot change. Bare, all. */
    lock: api.OrbitCamera['lock'] | null | undefined;
    /** The greatest distance. */
    maxDistance: api.OrbitCamera['maxDistance'] | string | null | undefined;
    /** The greatest distance. */
    'max-distance': string | number | null | undefined;
    /** The greatest heading. */
    maxHeading: api.OrbitCamera['maxHeading'] | string | null | undefined;
    /** The greatest heading. */
    'max-heading': string | number | null | undefined;
    /** The greatest pitch: by default 90 for a location, and otherwise 180. */
    maxPitch: api.OrbitCamera['maxPitch'] | null | string | undefined;
    /** The greatest pitch: by default 90 for a location, and otherwise 180. */
    'max-pitch': string | number | null | undefined;
    /** The least distance, for the user and for scripts. */
    minDistance: api.OrbitCamera['minDistance'] | string | null | undefined;
    /** The least distance, for the user and for scripts. */
    'min-distance': string | number | null | undefined;
    /** The least heading. */
    minHeading: api.OrbitCamera['minHeading'] | string | null | undefined;
    /** The least heading. */
    'min-heading': string | number | null | undefined;
    /** The least pitch. */
    minPitch: api.OrbitCamera['minPitch'] | string | null | undefined;
    /** The least pitch. */
    'min-pitch': string | number | null | undefined;
    /** Degrees down from directly above the target. By default 45. */
    pitch: api.OrbitCamera['pitch'] | string | null | undefined;
    /** The catalogue number or name of a satellite to follow. */
    satellite: api.OrbitCamera['satellite'] | undefined;
    /** What to follow: a reference such as `#plane`, a `Graphic` or a `Satellite`. */
    target: api.OrbitCamera['target'] | undefined;
    /** From the target to the point looked at: metres to its right, ahead of it and above it. */
    targetOffset: api.OrbitCamera['targetOffset'] | ArrayLike<number> | string | null | undefined;
    /** From the target to the point looked at: metres to its right, ahead of it and above it. */
    'target-offset': string | null | undefined;
    /** How high the target is on the screen: 0 at the bottom, 1 at the top. */
    verticalScreenFactor: api.OrbitCamera['verticalScreenFactor'] | string | null | undefined;
    /** How high the target is on the screen: 0 at the bottom, 1 at the top. */
    'vertical-screen-factor': string | number | null | undefined;
  };
  'orbit-path': {
    color: api.OrbitPath['color'] | undefined;
    /** Lengths in pixels, on and off. */
    dash: api.OrbitPath['dash'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    dashSpeed: api.OrbitPath['dashSpeed'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    'dash-speed': string | number | null | undefined;
    /** `inertial` draws the orbit as the stars see it, and `earth` the way that the satellite goes over the ground. */
    frame: api.OrbitPath['frame'] | null | undefined;
    /** Draws the ground track, in place of the path in space. */
    ground: api.OrbitPath['ground'] | string | null | undefined;
    /** How far ahead it reaches: a duration, or orbits as in `0.5orbit`. */
    lead: api.OrbitPath['lead'] | null | undefined;
    /** From 0 to 1. */
    opacity: api.OrbitPath['opacity'] | string | null | undefined;
    /** The period of a pulse in opacity. */
    pulse: api.OrbitPath['pulse'] | string | undefined;
    /** Ids or names separated by commas, `selected` or `all`. */
    satellite: api.OrbitPath['satellite'] | null | undefined;
    /** How far behind it reaches. */
    trail: api.OrbitPath['trail'] | null | undefined;
    /** Of its lines, in pixels. */
    width: api.OrbitPath['width'] | string | null | undefined;
  };
  'satellite-layer': {
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.SatelliteLayer['attribution'] | undefined;
    /** The colour of whatever has none of its own. */
    color: api.SatelliteLayer['color'] | undefined;
    /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
    colorBy: api.SatelliteLayer['colorBy'] | undefined;
    /** A field to colour by: with a ramp if it holds numbers, else a colour for each value. */
    'color-by': api.SatelliteLayer['colorBy'] | null | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.SatelliteLayer['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.SatelliteLayer['crossOrigin'] | null | undefined;
    /** Its content, in place of `src`. Assigning it again, even the same object, reads it again. */
    data: api.SatelliteLayer['data'];
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.SatelliteLayer['fetch'] | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.SatelliteLayer['fit'] | string | null | undefined;
    /** Definitions besides its children's: `LabelDefinition` objects, or their JSON. Assign a new list to change them. */
    labelDefinitions:
      | api.SatelliteLayer['labelDefinitions']
      | readonly (api.LabelDefinition | api.LabelDefinitionJSON | api.LabelDefinitionInit)[]
      | string
      | null
      | undefined;
    /** Hides its labels and keeps their definitions. */
    noLabels: api.SatelliteLayer['noLabels'] | string | null | undefined;
    /** Hides its labels and keeps their definitions. */
    'no-labels': boolean | '' | null | undefined;
    /** From 0 to 1, for the whole layer. */
    opacity: api.SatelliteLayer['opacity'] | string | null | undefined;
    /** The fields, separated by commas, that a click shows. Bare, it shows all. */
    popup: api.SatelliteLayer['popup'] | boolean | readonly string[] | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.SatelliteLayer['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.SatelliteLayer['refresh'] | string | undefined;
    /** Chooses symbols from properties: a `simple`, `unique-value` or `class-breaks` renderer. */
    renderer: api.SatelliteLayer['renderer'] | string | undefined;
    /** Lets a click select. With Shift, Ctrl or ⌘ it adds to the selection. */
    selectable: api.SatelliteLayer['selectable'] | string | null | undefined;
    /** The colour of the highlight round what is selected, or `none`. */
    selectionColor: api.SatelliteLayer['selectionColor'] | null | undefined;
    /** The colour of the highlight round what is selected, or `none`. */
    'selection-color': api.SatelliteLayer['selectionColor'] | null | undefined;
    /** The diameter of markers, in pixels. */
    size: api.SatelliteLayer['size'] | string | undefined;
    /** The URL of its content. */
    src: api.SatelliteLayer['src'] | URL | undefined;
    /** The symbol of every satellite that neither `renderer` nor its own `symbol` gives one. Without it, a dot. */
    symbol: api.SatelliteLayer['symbol'] | string | undefined;
    /** An expression whose text is shown by the pointer. */
    tooltip: api.SatelliteLayer['tooltip'] | undefined;
    /** An expression. Only what passes it is shown. */
    where: api.SatelliteLayer['where'] | undefined;
  };
  'satellite-link': {
    /** The height that a line between two satellites must keep above the ellipsoid. */
    clearance: api.SatelliteLink['clearance'] | string | null | undefined;
    color: api.SatelliteLink['color'] | undefined;
    /** Lengths in pixels, on and off. */
    dash: api.SatelliteLink['dash'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    dashSpeed: api.SatelliteLink['dashSpeed'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    'dash-speed': string | number | null | undefined;
    /** One end, as a list with commas: ids, names, `selected`, `all`, or references to graphics, satellites or layers. */
    from: api.SatelliteLink['from'] | string | null | undefined;
    /** The longest that a link may be. */
    maxRange: api.SatelliteLink['maxRange'] | string | undefined;
    /** The longest that a link may be. */
    'max-range': string | number | null | undefined;
    /** How many degrees above a graphic's horizontal the other end must be. */
    minElevation: api.SatelliteLink['minElevation'] | string | undefined;
    /** How many degrees above a graphic's horizontal the other end must be. */
    'min-elevation': string | number | null | undefined;
    /** From 0 to 1. */
    opacity: api.SatelliteLink['opacity'] | string | null | undefined;
    /** The period of a pulse in opacity. */
    pulse: api.SatelliteLink['pulse'] | string | undefined;
    /** The other end. */
    to: api.SatelliteLink['to'] | string | null | undefined;
    /** Of its lines, in pixels. */
    width: api.SatelliteLink['width'] | string | null | undefined;
  };
  'satellite-sensor': {
    /** Degrees from a rectangle's axis to its front and back. */
    alongTrackHalfAngle: api.SatelliteSensor['alongTrackHalfAngle'] | string | undefined;
    /** Degrees from a rectangle's axis to its front and back. */
    'along-track-half-angle': string | number | null | undefined;
    color: api.SatelliteSensor['color'] | undefined;
    /** Degrees from a rectangle's axis to its left and right sides. */
    crossTrackHalfAngle: api.SatelliteSensor['crossTrackHalfAngle'] | string | undefined;
    /** Degrees from a rectangle's axis to its left and right sides. */
    'cross-track-half-angle': string | number | null | undefined;
    /** Lengths in pixels, on and off. */
    dash: api.SatelliteSensor['dash'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    dashSpeed: api.SatelliteSensor['dashSpeed'] | string | undefined;
    /** How fast the dashes move, in pixels a second. */
    'dash-speed': string | number | null | undefined;
    /** Degrees from a cone's axis to its side. A rectangle uses it for a half-angle that it is not given. */
    halfAngle: api.SatelliteSensor['halfAngle'] | string | null | undefined;
    /** Degrees from a cone's axis to its side. A rectangle uses it for a half-angle that it is not given. */
    'half-angle': string | number | null | undefined;
    /** From 0 to 1. */
    opacity: api.SatelliteSensor['opacity'] | string | null | undefined;
    /** Degrees forward, after the roll. */
    pitch: api.SatelliteSensor['pitch'] | string | null | undefined;
    /** The period of a pulse in opacity. */
    pulse: api.SatelliteSensor['pulse'] | string | undefined;
    /** Degrees to the right of travel. */
    roll: api.SatelliteSensor['roll'] | string | null | undefined;
    /** Ids or names separated by commas, `selected` or `all`. */
    satellite: api.SatelliteSensor['satellite'] | null | undefined;
    /** `cone` or `rectangle`. Without it, a rectangle if either of its half-angles is given. */
    shape: api.SatelliteSensor['shape'] | undefined;
    /** Draws the ground that it will sweep in this time: a duration, or orbits as in `0.5orbit`. Negative, the past. */
    swath: api.SatelliteSensor['swath'] | undefined;
    /** Of its lines, in pixels. */
    width: api.SatelliteSensor['width'] | string | null | undefined;
    /** Degrees clockwise about its own axis, after the pitch. */
    yaw: api.SatelliteSensor['yaw'] | string | null | undefined;
  };
  'scene-callout': {
    /** The place to point at. */
    position: api.SceneCallout['position'] | api.PositionInput | string | undefined;
    /** What to follow, in place of `position`: a reference such as `#plane`, a `Graphic` or a `Satellite`. */
    target: api.SceneCallout['target'] | undefined;
  };
  'scene-view': {
    /** What the view shows, for those who cannot see it. */
    alt: api.SceneView['alt'] | undefined;
    /** The built-in picture of the Earth: `satellite`, `outline` or `none`. None needs the network. */
    basemap: api.SceneView['basemap'] | null | undefined;
    /** Where the view looks from, as `lon lat height heading pitch roll`: the other way to say the five above. */
    camera: api.SceneView['camera'] | api.CameraInit | string | null | undefined;
    /** The position in the middle of the view. With no height, it is on the ground. */
    center: api.SceneView['center'] | api.PositionInput | null | string | undefined;
    /** A reference, such as `#globe`, to a view whose clock this one shares. */
    clock: api.SceneView['clock'] | undefined;
    /** Leaves the plain wheel and one finger to the page, so that it scrolls. */
    cooperative: api.SceneView['cooperative'] | string | null | undefined;
    /** Shades the night side, from the Sun's true place. */
    daylight: api.SceneView['daylight'] | string | null | undefined;
    /** Metres from the camera to the centre. By default, the whole Earth fits. */
    distance: api.SceneView['distance'] | string | null | undefined;
    /** The latest time that the clock can show. */
    end: api.SceneView['end'] | api.TimeInput | string | null | undefined;
    /** The vertical angle of view, in degrees. */
    fov: api.SceneView['fov'] | string | null | undefined;
    /** In the `inertial` frame the camera stands still among the stars, and the Earth turns beneath it. */
    frame: api.SceneView['frame'] | null | undefined;
    /** The colour of the Earth under the basemap. */
    globeColor: api.SceneView['globeColor'] | null | undefined;
    /** The colour of the Earth under the basemap. */
    'globe-color': api.SceneView['globeColor'] | null | undefined;
    /** The compass direction that the camera faces, measured at the centre. */
    heading: api.SceneView['heading'] | string | null | undefined;
    /** How far a flick coasts, as a multiple of the usual. 0 is off. */
    inertia: api.SceneView['inertia'] | string | null | undefined;
    /** Which of `mouse wheel touch pen keyboard` move the camera. By default all do; `none` makes a still picture. */
    inputs: api.SceneView['inputs'] | null | undefined;
    /** Makes the wheel zoom the other way. */
    invertWheel: api.SceneView['invertWheel'] | string | null | undefined;
    /** Makes the wheel zoom the other way. */
    'invert-wheel': boolean | '' | null | undefined;
    /** Starts again from `start` on reaching `end`. */
    loop: api.SceneView['loop'] | string | null | undefined;
    /** The most device pixels that are drawn across one CSS pixel. Less is faster on a dense display, and less sharp. */
    maxPixelRatio: api.SceneView['maxPixelRatio'] | string | undefined;
    /** The most device pixels that are drawn across one CSS pixel. Less is faster on a dense display, and less sharp. */
    'max-pixel-ratio': string | number | null | undefined;
    /** Replaces any of the built-in text. */
    messages: api.SceneView['messages'] | null | undefined;
    /** Turns multisampling off, which is faster without a GPU. */
    noAntialias: api.SceneView['noAntialias'] | string | null | undefined;
    /** Turns multisampling off, which is faster without a GPU. */
    'no-antialias': boolean | '' | null | undefined;
    /** Stops the clock. */
    paused: api.SceneView['paused'] | string | null | undefined;
    /** From 0, looking straight down on the centre, through 90, level with it, to 180. */
    pitch: api.SceneView['pitch'] | string | null | undefined;
    /** How many times faster than real time the clock runs. Negative runs backward. */
    rate: api.SceneView['rate'] | string | null | undefined;
    /** Degrees about the line of sight, with the right side going down. */
    roll: api.SceneView['roll'] | string | null | undefined;
    /** `stars` shows the stars and the atmosphere; `none` leaves the element's background. */
    sky: api.SceneView['sky'] | null | undefined;
    /** The earliest time that the clock can show. */
    start: api.SceneView['start'] | api.TimeInput | string | null | undefined;
    /** The instant shown, in epoch milliseconds. By default, now. */
    time: api.SceneView['time'] | api.TimeInput | string | null | undefined;
    /** What the view shows, in a form that the other kind of view also takes. Assigning one jumps there. */
    viewpoint: api.SceneView['viewpoint'] | api.ViewpointInit | string | null | undefined;
    /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
    zoomFactor: api.SceneView['zoomFactor'] | string | null | undefined;
    /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
    'zoom-factor': string | number | null | undefined;
  };
  'tile-layer': {
    /** Credit for its data, shown in a corner of the view. */
    attribution: api.TileLayer['attribution'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossOrigin: api.TileLayer['crossOrigin'] | undefined;
    /** `use-credentials` sends cookies to another origin. */
    crossorigin: api.TileLayer['crossOrigin'] | null | undefined;
    /** A file's content, in place of `src`. */
    data: api.TileLayer['data'] | BufferSource | undefined;
    /** Stands in for `fetch`, such as to add a token. */
    fetch: api.TileLayer['fetch'] | undefined;
    /** Once it has loaded, moves the camera to it, and the clock into its span of time. */
    fit: api.TileLayer['fit'] | string | null | undefined;
    /** The finest level that is asked for. From nearer, its tiles are enlarged. */
    maxZoom: api.TileLayer['maxZoom'] | string | undefined;
    /** The finest level that is asked for. From nearer, its tiles are enlarged. */
    'max-zoom': string | number | null | undefined;
    /** The coarsest level that is asked for. From much further away, nothing is drawn. */
    minZoom: api.TileLayer['minZoom'] | string | undefined;
    /** The coarsest level that is asked for. From much further away, nothing is drawn. */
    'min-zoom': string | number | null | undefined;
    /** From 0 to 1. */
    opacity: api.TileLayer['opacity'] | string | null | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerPolicy: api.TileLayer['referrerPolicy'] | string | undefined;
    /** How much of the page's address its requests tell the server, as on `<img>`. By default, the page's policy. */
    referrerpolicy: string | null | undefined;
    /** Fetches its content again this long after each load. What is shown stays meanwhile. */
    refresh: api.TileLayer['refresh'] | string | undefined;
    /** The URL of its content. */
    src: api.TileLayer['src'] | URL | undefined;
    /** For an ArcGIS export service: the layers to draw, each with its `id` and perhaps `labelDefinitions`. */
    sublayers: api.TileLayer['sublayers'] | string | undefined;
  };
  'time-slider': {
    /** The id of its view. Without it, the view that it is in. */
    for: api.TimeSlider['for'] | undefined;
    /** The rates on offer, separated by spaces or commas. Negative runs backward. */
    rates: api.TimeSlider['rates'] | string | null | undefined;
    /** How the time is shown: `UTC`, `local`, or a name such as `Europe/Zurich`. */
    timeZone: api.TimeSlider['timeZone'] | null | undefined;
    /** How the time is shown: `UTC`, `local`, or a name such as `Europe/Zurich`. */
    'time-zone': api.TimeSlider['timeZone'] | null | undefined;
  };
}
