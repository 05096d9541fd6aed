import { ecefToGeodetic, localAxes, rayToEllipsoid, type Position, type Vec3 } from '../../../core/ellipsoid.js';
import { along, dot, length, unit } from '../../../core/vec3.js';
import { FACES, toFace, type FacePoint } from './faces.js';
import type { TerrainPatch } from './terrain-patch.js';

/** A patch in the picture. */
export interface Shown {
  readonly patch: TerrainPatch;
  readonly distance: number;
  readonly steps: number;
  /** The metres that each edge's skirt must hang. */
  readonly skirts: number[];
}

export interface SurfaceNode {
  readonly patch: TerrainPatch;
  /** Upper left, upper right, lower left, lower right. */
  children?: SurfaceNode[];
  shown?: Shown;
}

/** A ray that has not met the ground after this many steps is taken to miss it. */
const MAX_STEPS = 20_000;
const BISECTIONS = 40;

/** The whole terrain for one camera: fine where that looks, and coarse elsewhere. */
export class Surface {
  constructor(
    /** One for each face. */
    readonly roots: readonly SurfaceNode[],
    /** Nearest first. */
    readonly shown: readonly Shown[],
    readonly min: number,
    readonly max: number,
    /** The same for two surfaces with the same heights. */
    readonly signature: string,
  ) {}

  leafAt({ face, u, v }: FacePoint): SurfaceNode {
    let node = this.roots[FACES.indexOf(face)];
    for (let scale = 1; node.children; scale *= 2) {
      const { x, y } = node.patch.cell;
      node = node.children[(u * scale - x >= 0.5 ? 1 : 0) + (v * scale - y >= 0.5 ? 2 : 0)];
    }
    return node;
  }

  heightAt(lon: number, lat: number): number {
    const point = toFace(lon, lat);
    return this.leafAt(point).patch.relief.heightAt(point.u, point.v);
  }

  /** Where a ray first meets the ground. Null if it misses, or starts beneath it. */
  intersect(origin: Vec3, toward: Vec3): Vec3 | null {
    const way = unit(toward);
    const [dx, dy, dz] = way;
    const place: Position = [0, 0, 0];
    const goTo = (t: number): Position =>
      ecefToGeodetic(origin[0] + dx * t, origin[1] + dy * t, origin[2] + dz * t, place);
    const ceiling = this.max + 1;
    let before = goTo(0)[2] > ceiling ? rayToEllipsoid(origin, way, ceiling) : 0;
    if (before === null || !length(way)) return null;

    for (let step = 0, t = before; step < MAX_STEPS; step++) {
      const [lon, lat, height] = goTo(t);
      const point = toFace(lon, lat);
      const { patch } = this.leafAt(point);
      const clearance = height - patch.relief.heightAt(point.u, point.v);
      if (clearance <= 0) {
        if (!t) return null;
        for (let i = 0; i < BISECTIONS && t - before > 1e-5; i++) {
          const middle: number = (before + t) / 2;
          goTo(middle);
          if (place[2] > this.heightAt(place[0], place[1])) before = middle;
          else t = middle;
        }
        return along(origin, way, before);
      }
      const fall = -dot(localAxes(lon, lat).up, way);
      if (fall <= 0 && height > ceiling) return null;
      before = t;
      t += safeStep(patch, point, place, clearance, fall);
    }
    return null;
  }
}

/** How far a ray can go without passing through ground: by the patch's top and steepest slope, and its edges. */
function safeStep(patch: TerrainPatch, { u, v }: FacePoint, place: Position, clearance: number, fall: number): number {
  const { face, z, x, y } = patch.cell;
  // Short of the truth, since the scale changes across a cell.
  const width = (face.scale(place[1]) / 2 ** z) * (face.pole || z < 6 ? 0.5 : 0.9);
  const pace = Math.sqrt(Math.max(1e-12, 1 - fall * fall)) / width;
  const [across, down] = [u * 2 ** z - x, v * 2 ** z - y];
  const toEdge = Math.min(across, 1 - across, down, 1 - down) / pace;
  const descent = Math.max(fall, 1e-9);
  const toGround = Math.max(
    (place[2] - patch.max) / descent,
    clearance / (descent + Math.SQRT2 * patch.steepest * pace),
  );
  // Half a sample is always safe enough, and a little more than the clearance ends a steep descent.
  return Math.max(Math.min(toEdge, toGround), Math.min(1 / 256 / pace, clearance / descent + 0.01));
}
