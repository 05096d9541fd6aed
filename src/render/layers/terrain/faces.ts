import { RAD, clamp, wrap180 } from '../../../core/angles.js';
import { EQUATORIAL_RADIUS } from '../../../core/ellipsoid.js';
import { latToV, lonToU, uToLon, vToLat } from '../../../formats/services/web-mercator-grid.js';

/** A part of the Earth, stretched over a square. Seen from outside, u runs right and v down, from 0 to 1. */
export interface Face {
  /** 1 or -1 for the cap round that pole; 0 for the square of web map tiles. */
  readonly pole: number;
  toLonLat(u: number, v: number): [lon: number, lat: number];
  /** The metres across the whole square, if it were all at the scale that it has at a latitude. */
  scale(lat: number): number;
  /** A cell's longest side in metres, and the most radians that its edges turn by. */
  measure(cell: Cell): { size: number; turn: number };
}

/** One square of a face's quadtree. */
export interface Cell {
  readonly face: Face;
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

/** A place in a face's own coordinates. */
export interface FacePoint {
  face: Face;
  u: number;
  v: number;
}

const EQUATOR = 2 * Math.PI * EQUATORIAL_RADIUS;
const CAP_DEGREES = 90 - vToLat(0);
const CAP_METRES = (EQUATOR * CAP_DEGREES) / 180;

export const MERCATOR: Face = {
  pole: 0,
  toLonLat: (u, v) => [uToLon(u), vToLat(v)],
  scale: (lat) => EQUATOR * Math.cos(lat * RAD),
  measure({ z, y }) {
    const widest = vToLat(clamp(0.5, y / 2 ** z, (y + 1) / 2 ** z));
    return { size: this.scale(widest) / 2 ** z, turn: (2 * Math.PI) / 2 ** z };
  },
};

/** Parallels become squares, so that cells by the pole are no thinner than any others. */
function cap(pole: number): Face {
  return {
    pole,
    toLonLat(u, v) {
      const [right, down] = [2 * u - 1, 2 * v - 1];
      const reach = Math.max(Math.abs(right), Math.abs(down));
      return [Math.atan2(right, down * pole) / RAD, pole * (90 - reach * CAP_DEGREES)];
    },
    scale: () => CAP_METRES,
    measure({ z, x, y }) {
      const middle = (2 ** z - 1) / 2;
      return { size: CAP_METRES / 2 ** z, turn: 2 / (Math.max(Math.abs(x - middle), Math.abs(y - middle)) + 0.5) };
    },
  };
}

const [NORTH, SOUTH] = [/* @__PURE__ */ cap(1), /* @__PURE__ */ cap(-1)];
export const FACES: readonly Face[] = [MERCATOR, NORTH, SOUTH];

export function toFace(lon: number, lat: number): FacePoint {
  const reach = (90 - Math.abs(lat)) / CAP_DEGREES;
  if (reach >= 1) return { face: MERCATOR, u: lonToU(wrap180(lon)), v: latToV(lat) };
  const face = lat > 0 ? NORTH : SOUTH;
  const [right, down] = [Math.sin(lon * RAD), Math.cos(lon * RAD) * face.pole];
  const scale = reach / Math.max(Math.abs(right), Math.abs(down)) / 2;
  return { face, u: 0.5 + right * scale, v: 0.5 + down * scale };
}
