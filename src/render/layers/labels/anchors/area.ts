import polylabel from 'polylabel';
import { RAD, wrap180 } from '../../../../core/angles.js';

type Ring = [x: number, y: number][];

/** Enough of an outline to find the middle of it. */
const POLE_VERTICES = 300;
const BANDS = 64;

/** A ring with no jump at 180°, beginning near a longitude. One that circles a pole is closed over it. */
function unwrap(coords: Float64Array, near: number): Ring {
  const ring: Ring = [];
  let x = near + wrap180(coords[0] - near);
  let latitudes = 0;
  for (let i = 0; i < coords.length; i += 3) {
    const step = i ? coords[i] - coords[i - 3] : 0;
    // An edge from -180 to 180 along a pole, or along a box, goes all the way.
    x += Math.abs(step) === 360 && (Math.abs(coords[i + 1]) === 90 || coords.length <= 15) ? step : wrap180(step);
    latitudes += coords[i + 1];
    ring.push([x, coords[i + 1]]);
  }
  const pole = latitudes < 0 ? -90 : 90;
  if (Math.abs(x - ring[0][0]) > 180) ring.push([x, pole], [ring[0][0], pole], ring[0]);
  return ring;
}

/** One polygon with its holes, as a plane of longitude and latitude. Its rings must be closed and densified. */
export class Area {
  west = Infinity;
  south = Infinity;
  east = -Infinity;
  north = -Infinity;
  readonly #rings: Ring[];
  /** Edges as x1, y1, x2, y2, by band of latitude. */
  #bands?: number[][];
  #middle?: { lon: number; lat: number; radiusDegrees: number };

  constructor(rings: readonly Float64Array[]) {
    const outer = unwrap(rings[0], rings[0][0]);
    for (const [x, y] of outer) {
      this.west = Math.min(this.west, x);
      this.east = Math.max(this.east, x);
      this.south = Math.min(this.south, y);
      this.north = Math.max(this.north, y);
    }
    this.#rings = [outer, ...rings.slice(1).map((ring) => unwrap(ring, (this.west + this.east) / 2))];
  }

  get #squeeze(): number {
    return Math.max(0.01, Math.cos(((this.south + this.north) / 2) * RAD));
  }

  /** Its width from west to east, in degrees of latitude. */
  get breadth(): number {
    return (this.east - this.west) * this.#squeeze;
  }

  /** About its area, for ranking the parts of one polygon. */
  get size(): number {
    const ring = this.#rings[0];
    const twice = ring.reduce((sum, [x, y], i) => (i ? sum + (x - ring[i - 1][0]) * (y + ring[i - 1][1]) : 0), 0);
    return Math.abs(twice) * this.#squeeze;
  }

  /** The point furthest from its edges, and how far that is. */
  get middle(): { lon: number; lat: number; radiusDegrees: number } {
    if (this.#middle) return this.#middle;
    const squeeze = this.#squeeze;
    const precision = Math.max(1e-9, Math.max(this.breadth, this.north - this.south) / 200);
    for (const most of [POLE_VERTICES, Infinity]) {
      const rings = this.#rings.map((ring) => {
        const stride = Math.ceil(ring.length / most) || 1;
        return ring.filter((_, i) => i % stride === 0).map(([x, y]): [number, number] => [x * squeeze, y]);
      });
      const found = polylabel(rings, precision);
      this.#middle = { lon: wrap180(found[0] / squeeze), lat: found[1], radiusDegrees: found.distance };
      if (this.#rings.every((ring) => ring.length <= most) || this.contains(this.#middle.lon, this.#middle.lat)) break;
    }
    return this.#middle!;
  }

  contains(lon: number, lat: number): boolean {
    const x = lon - 360 * Math.floor((lon - this.west) / 360);
    if (!(x <= this.east && lat > this.south && lat < this.north)) return false;
    const edges = (this.#bands ??= this.#index())[this.#band(lat)];
    let inside = false;
    for (let i = 0; i < edges.length; i += 4) {
      const y1 = edges[i + 1];
      const y2 = edges[i + 3];
      if (y1 > lat !== y2 > lat && x < edges[i] + ((edges[i + 2] - edges[i]) * (lat - y1)) / (y2 - y1))
        inside = !inside;
    }
    return inside;
  }

  #band(lat: number): number {
    const count = this.#rings[0].length > BANDS ? BANDS : 1;
    return Math.max(0, Math.min(count - 1, Math.floor(((lat - this.south) / (this.north - this.south)) * count)));
  }

  #index(): number[][] {
    const bands = Array.from({ length: this.#band(this.north) + 1 }, (): number[] => []);
    for (const ring of this.#rings) {
      for (let i = 1; i < ring.length; i++) {
        const [from, to] = [this.#band(ring[i - 1][1]), this.#band(ring[i][1])];
        for (let band = Math.min(from, to); band <= Math.max(from, to); band++)
          bands[band].push(...ring[i - 1], ...ring[i]);
      }
    }
    return bands;
  }
}
