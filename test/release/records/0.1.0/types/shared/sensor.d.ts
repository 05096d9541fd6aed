type Vec3 = [
    x: number,
    y: number,
    z: number
];
type Position = [
    longitude: number,
    latitude: number,
    height: number
];
type TimeInput = number | string | Date;
interface SatelliteProperties {
    OBJECT_NAME: string;
    OBJECT_ID: string;
    NORAD_CAT_ID: number;
    CLASSIFICATION_TYPE: string;
    EPOCH: string;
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
    period: number;
    apogee: number;
    perigee: number;
    [field: string]: unknown;
}
type OrbitFrame = 'earth' | 'inertial';
interface SatelliteState {
    position: Vec3;
    velocity: Vec3;
}
declare class Satellite {
    #private;
    readonly id: string;
    get name(): string;
    get properties(): Readonly<SatelliteProperties>;
    get epochs(): number[];
    get selected(): boolean;
    set selected(value: boolean);
    get visible(): boolean;
    set visible(value: boolean);
    get symbol(): object | null;
    set symbol(value: object | null);
    epochAt(time: TimeInput): number;
    positionAt(time: TimeInput): Position | null;
    stateAt(time: TimeInput, frame?: OrbitFrame): SatelliteState | null;
    toJSON(): SatelliteProperties;
}
interface SensorAim {
    roll?: number;
    pitch?: number;
    yaw?: number;
}
interface ConeSensor extends SensorAim {
    shape?: 'cone';
    halfAngle: number;
}
interface RectangleSensor extends SensorAim {
    shape?: 'rectangle';
    crossTrackHalfAngle: number;
    alongTrackHalfAngle: number;
}
type Sensor = ConeSensor | RectangleSensor;
export { Satellite };
export type { ConeSensor, OrbitFrame, Position, RectangleSensor, SatelliteProperties, SatelliteState, Sensor, SensorAim, TimeInput, Vec3 };
