type PositionInput = string | ArrayLike<number> | {
    lon: number;
    lat: number;
    height?: number;
} | {
    lng: number;
    lat: number;
    height?: number;
} | {
    longitude: number;
    latitude: number;
    height?: number;
} | {
    x: number;
    y: number;
    z?: number;
};
type PositionsInput = string | Float64Array | readonly PositionInput[];
type Extent = [
    west: number,
    south: number,
    east: number,
    north: number
];
export type { Extent, PositionInput, PositionsInput };
