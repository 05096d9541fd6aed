import { EQUATORIAL_RADIUS, ecefToGeodetic, type Position } from '../../../core/ellipsoid.js';
import { NEAR, type Frustum } from '../../frame/frustum.js';
import { FACES, toFace, type Cell } from './faces.js';
import { hangSkirts } from './hang-skirts.js';
import { STEPS, type Relief } from './relief.js';
import { Reliefs, type Stratum, type Survey } from './reliefs.js';
import { RoundCache } from './round-cache.js';
import { Surface, type Shown, type SurfaceNode } from './surface.js';
import { TerrainPatch } from './terrain-patch.js';

/** A cell is split, if there are finer heights, once it is this many CSS pixels across: two to a sample. */
export const CELL_PIXELS = 2 * STEPS;
/** It is split in any case once it is this large for its distance, so that one drape is sharp all over it. */
const MAX_SIZE_BY_DISTANCE = 0.75;
/** How far a mesh may stray from the heights, and from the Earth's curve, in CSS pixels. */
const [HEIGHT_ERROR, CURVE_ERROR] = [1, 0.3];
const MAX_DEPTH = 26;
/** Splitting stops past this, which no ordinary view comes near. */
const MAX_SHOWN = 1500;
const HIGHEST_MOUNTAIN = 9000;
const SPARE_PATCHES = 128;

/** From a height to the horizon of a smooth Earth at another. */
const toHorizon = (height: number, floor: number): number =>
  Math.sqrt(Math.max(0, height - floor) * (2.02 * EQUATORIAL_RADIUS + height + floor));

/** Chooses the patches for a camera, from the root down, and asks for their tiles. */
export class SurfaceBuilder {
  readonly #reliefs: Reliefs;
  readonly #patches = new RoundCache<TerrainPatch>(SPARE_PATCHES);
  readonly #exaggeration: number;

  constructor(readonly strata: readonly Stratum[]) {
    this.#reliefs = new Reliefs(strata);
    this.#exaggeration = Math.max(...strata.map(({ exaggeration }) => exaggeration));
  }

  build(frustum: Frustum): Surface {
    const { eye, pixelSize } = frustum;
    const [lon, lat, eyeHeight] = ecefToGeodetic<Position>(...eye, [0, 0, 0]);
    const foot = toFace(lon, lat);
    const shown: Shown[] = [];
    const serials: number[] = [];
    // Nearer cells come first, so that `min` is the lowest ground between the eye and each cell.
    let [min, max] = [Infinity, -Infinity];

    const isInSight = (patch: TerrainPatch, { hasFiner, isBlind }: Survey): boolean => {
      const unknown = isBlind ? HIGHEST_MOUNTAIN : Math.min(HIGHEST_MOUNTAIN, (2 * patch.size) / STEPS);
      const room = hasFiner ? unknown * this.#exaggeration : 0;
      const box = patch.box(room);
      const floor = Math.min(min, patch.min - room);
      const range = toHorizon(eyeHeight, floor) + toHorizon(patch.max + room, floor);
      return box.isWithin(frustum) && box.distanceTo(eye) <= range;
    };

    const visit = (cell: Cell, parent?: Survey): SurfaceNode => {
      const { face, z, x, y } = cell;
      // The ground below is needed even out of sight, to keep the camera above it.
      const isBelow =
        face === foot.face && [foot.u * 2 ** z - x, foot.v * 2 ** z - y].every((at) => at >= 0 && at <= 1);
      let patch = parent && this.#patch(cell, parent.relief);
      let node: SurfaceNode;
      if (patch && !isBelow && z > 1 && !isInSight(patch, parent!)) node = { patch };
      else {
        const survey = this.#reliefs.survey(cell, parent, 1 - 1 / (1 + Math.log1p(patch?.box().distanceTo(eye) ?? 0)));
        node = { patch: (patch = this.#patch(cell, survey.relief)) };
        if (survey.relief !== parent?.relief) serials.push(survey.relief.serial);
        const distance = Math.max(NEAR, isBelow ? eyeHeight - patch.max : patch.box().distanceTo(eye));
        const isSeen = isInSight(patch, survey);
        const pixel = pixelSize * distance;
        const isCoarse = survey.hasFiner && patch.size > CELL_PIXELS * pixel;
        const isLarge = (isSeen || survey.hasFiner) && patch.size > MAX_SIZE_BY_DISTANCE * distance;
        const mayGrow = (isSeen || isBelow) && z < MAX_DEPTH && shown.length < MAX_SHOWN;
        if (z < 2 || (mayGrow && (isCoarse || isLarge))) {
          node.children = visitAll(
            [0, 1, 2, 3].map((i) => ({ face, z: z + 1, x: x * 2 + (i & 1), y: y * 2 + (i >> 1) })),
            survey,
          );
          return node;
        }
        if (isSeen && patch.box().isWithin(frustum)) {
          // From above, an error in height hardly moves anything on the screen.
          const steepness = Math.min(1, Math.max(0, eyeHeight - patch.max) / (distance + patch.size / 2));
          const steps = patch.stepsFor(CURVE_ERROR * pixel, (HEIGHT_ERROR * pixel) / Math.sqrt(1.1 - steepness ** 2));
          shown.push((node.shown = { patch, distance, steps, skirts: [0, 0, 0, 0] }));
        }
      }
      [min, max] = [Math.min(min, patch.min), Math.max(max, patch.max)];
      return node;
    };

    const visitAll = (cells: Cell[], parent?: Survey): SurfaceNode[] => {
      const away = cells.map(({ face, z, x, y }) => {
        if (face !== foot.face) return Infinity;
        const across = Math.abs((x + 0.5) / 2 ** z - foot.u);
        return (face.pole ? across : Math.min(across, 1 - across)) + Math.abs((y + 0.5) / 2 ** z - foot.v);
      });
      const nodes: SurfaceNode[] = [];
      for (const i of [...cells.keys()].sort((a, b) => away[a] - away[b] || 0)) nodes[i] = visit(cells[i], parent);
      return nodes;
    };

    const roots = visitAll(FACES.map((face) => ({ face, z: 0, x: 0, y: 0 })));
    shown.sort((a, b) => a.distance - b.distance);
    const surface = new Surface(roots, shown, min, max, serials.sort((a, b) => a - b).join());
    hangSkirts(surface);
    return surface;
  }

  /** Frees most of what no surface has used since the last call. */
  endRound(): void {
    this.#reliefs.endRound();
    this.#patches.endRound();
  }

  dispose(): void {
    this.#reliefs.clear();
    this.#patches.clear();
  }

  #patch(cell: Cell, relief: Relief): TerrainPatch {
    return this.#patches.get(`${relief.serial} ${cell.z}/${cell.x}/${cell.y}`, () => new TerrainPatch(cell, relief));
  }
}
