import { Position, Vec3, Satellite, Sensor, TimeInput } from './shared/sensor.js';
export { type ConeSensor, type OrbitFrame, type RectangleSensor, type SatelliteProperties, type SatelliteState, type SensorAim } from './shared/sensor.js';
import { PositionInput } from './shared/positions.js';
export { SceneError } from './shared/scene-error.js';
declare function toEcef(position: PositionInput): Vec3;
declare function fromEcef(xyz: ArrayLike<number> | {
    x: number;
    y: number;
    z: number;
}): Position;
type Ring = [
    longitude: number,
    latitude: number
][];
type GroundPolygon = {
    type: 'Polygon';
    coordinates: Ring[];
} | {
    type: 'MultiPolygon';
    coordinates: Ring[][];
};
declare function footprint(satellite: Satellite, sensor: Sensor, time: TimeInput): GroundPolygon | null;
interface SightOptions {
    clearance?: number | string | null;
}
declare function lineOfSight(a: PositionInput, b: PositionInput, { clearance }?: SightOptions): boolean;
interface LookAngles {
    azimuth: number;
    elevation: number;
    range: number;
}
declare function lookAngles(station: PositionInput, position: PositionInput): LookAngles;
interface TimeSpan {
    start: TimeInput;
    end: TimeInput;
}
interface PassEvent extends LookAngles {
    time: number;
}
interface Pass {
    rise: PassEvent | null;
    culmination: PassEvent | null;
    set: PassEvent | null;
}
interface PassOptions extends TimeSpan {
    minElevation?: number;
}
declare function passes(satellite: Satellite, station: PositionInput, options: PassOptions): Pass[];
type ElementSource = string | ArrayBuffer | ArrayBufferView | Blob | readonly unknown[] | object;
interface ElementReading {
    satellites: Satellite[];
    warnings: string[];
}
declare function readElements(source: ElementSource): Promise<ElementReading>;
interface SwathOptions extends TimeSpan {
    tolerance?: number | string;
}
declare function swath(satellite: Satellite, sensor: Sensor, options: SwathOptions): GroundPolygon | null;
export { type Position, type PositionInput, Satellite, type Sensor, type TimeInput, type Vec3, footprint, fromEcef, lineOfSight, lookAngles, passes, readElements, swath, toEcef };
export type { ElementReading, ElementSource, GroundPolygon, LookAngles, Pass, PassEvent, PassOptions, SightOptions, SwathOptions, TimeSpan };
