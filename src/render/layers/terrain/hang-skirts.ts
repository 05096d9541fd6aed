import { OUTWARD } from '../imagery/patches/quadtree.js';
import { STEPS } from './relief.js';
import type { Surface } from './surface.js';
import type { TerrainPatch } from './terrain-patch.js';

/** How far a patch's edge stands above and below a neighbour's. `wrap` is added to u for the neighbour. */
function gapTo(patch: TerrainPatch, edge: number, other: TerrainPatch, wrap: number): { above: number; below: number } {
  const { serial } = other.relief;
  if (patch.gaps[edge]?.serial === serial) return patch.gaps[edge];
  const { z, x, y } = patch.cell;
  const [east, south] = OUTWARD[edge];
  let [above, below] = [0, 0];
  for (let step = 0; step <= STEPS && (wrap || other.relief !== patch.relief); step++) {
    const u = (x + (east ? (east + 1) / 2 : step / STEPS)) / 2 ** z;
    const v = (y + (south ? (south + 1) / 2 : step / STEPS)) / 2 ** z;
    const gap = patch.relief.heightAt(u, v) - other.relief.heightAt(u + wrap, v);
    [above, below] = [Math.max(above, gap), Math.max(below, -gap)];
  }
  patch.gaps[edge] = { serial, above, below };
  return { above, below };
}

/**
 * Sets each skirt just long enough to reach its neighbour, whose heights may come from quite another level.
 * Skirts of one safe length would be hidden, but would cost more pixels than the ground itself.
 */
export function hangSkirts(surface: Surface): void {
  for (const { patch, steps, skirts } of surface.shown) {
    const { face, z, x, y } = patch.cell;
    OUTWARD.forEach(([east, south], edge) => {
      const [u, v] = [(x + 0.5 + east * 0.501) / 2 ** z, (y + 0.5 + south * 0.501) / 2 ** z];
      const wrap = -Math.floor(u);
      if (v < 0 || v > 1 || (wrap && face.pole)) {
        skirts[edge] = patch.max - surface.min + patch.worstError(steps);
        return;
      }
      const other = surface.leafAt({ face, u: u + wrap, v });
      // Finer neighbours see to this edge themselves.
      if (other.patch.cell.z > z) return;
      const { above, below } = gapTo(patch, edge, other.patch, wrap);
      const error = patch.worstError(steps) + (other.shown ? other.patch.worstError(other.shown.steps) : 0);
      const facing = (edge + 2) % 4;
      skirts[edge] = Math.max(skirts[edge], above + error);
      if (other.shown) other.shown.skirts[facing] = Math.max(other.shown.skirts[facing], below + error);
    });
  }
}
