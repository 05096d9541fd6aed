import { SceneError } from '../../../../core/scene-error.js';
import { isSliceOver } from '../../../../core/slices.js';
import { DAY_MS } from '../../../../core/units.js';
import type { OrbitDuration } from '../../../../orbits/orbit-duration.js';
import type { Satellite } from '../../../../orbits/satellite.js';
import { traceOutline } from '../../../../orbits/sensors/outline.js';
import { SensorView } from '../../../../orbits/sensors/sensor-view.js';
import type { FieldOfView } from '../../../../orbits/sensors/sensor.js';
import { isAnticlockwise, joinOutlines, rowsBetween, type SweepRow } from '../../../../orbits/sensors/sweep.js';
import type { Rgba } from '../../../color.js';
import type { Hit } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import { SurfaceBatch } from './surface-batch.js';

/** Slabs in an orbit, and the most that one element may have on show. */
const SLABS_PER_ORBIT = 90;
const MAX_SLABS = 10_000;
/** The tolerance, in metres, for a short swath. It grows with the number of slabs, which bounds the triangles. */
const FINEST = 150;

interface Track {
  satellite: Satellite;
  slabMs: number;
  /** Signed. */
  span: number;
  /** The slabs that are in the batch. Slab n begins at n times `slabMs`. */
  made: Set<number>;
}

/**
 * The ground that sensors will sweep, as slabs of triangles that each cover a fixed stretch of time. A slab is made
 * once, as it comes into the span, and the shader cuts both ends to the moment.
 */
export class SwathSlabs {
  readonly #batch = new SurfaceBatch(true);
  readonly #tracks: Track[];
  readonly #tolerance: number;
  readonly #needed: number;
  #made = 0;
  /** Corners hold their time in seconds from this. */
  #origin = NaN;

  constructor(
    readonly satellites: readonly Satellite[],
    readonly field: FieldOfView,
    readonly reach: OrbitDuration,
  ) {
    this.#tracks = satellites.map((satellite) => {
      const { period } = satellite.properties;
      const span = reach.ms + reach.orbits * period;
      return { satellite, slabMs: Math.min(period, DAY_MS / 2) / SLABS_PER_ORBIT, span, made: new Set() };
    });
    this.#needed = this.#tracks.reduce((sum, { span, slabMs }) => sum + Math.abs(span) / slabMs + 2, 0);
    this.#tolerance = FINEST * Math.max(1, this.#needed / 100);
    if (this.#needed <= MAX_SLABS) return;
    const orbits = Math.round(this.#needed / SLABS_PER_ORBIT);
    throw new SceneError(
      'limit-exceeded',
      `swaths may add up to about 110 orbits, not ${orbits}: shorten them, or draw fewer`,
    );
  }

  /** Makes the slabs that `time` lacks, until this slice of work is over. True if it now has them all. */
  fill(time: number): boolean {
    // Slabs that time has left behind stay, unseen, until they outnumber the rest.
    if (this.#made > 2 * this.#needed + 20 || !(Math.abs(time - this.#origin) < 10 * DAY_MS)) {
      for (const { made } of this.#tracks) made.clear();
      this.#batch.count = this.#made = 0;
      this.#origin = time;
    }
    for (const [id, track] of this.#tracks.entries()) {
      const way = Math.sign(track.span);
      const last = Math.floor((time + track.span) / track.slabMs);
      for (let slab = Math.floor(time / track.slabMs); way && (last - slab) * way >= 0; slab += way) {
        if (track.made.has(slab)) continue;
        if (isSliceOver()) return false;
        this.#make(track, id, slab);
      }
    }
    return true;
  }

  draw(pass: RenderPass, color: Rgba, resolve: (id: number) => Hit): void {
    this.#batch.draw(pass, color, resolve, (pass.view.time - this.#origin) / 1000);
  }

  dispose(): void {
    this.#batch.dispose();
  }

  #make({ satellite, slabMs, span, made }: Track, id: number, slab: number): void {
    const rowAt = (time: number): SweepRow => {
      const state = satellite.stateAt(time, 'inertial');
      return {
        time,
        outline: state && traceOutline(new SensorView(state, time, this.field), this.#tolerance, 400_000),
      };
    };
    // A swath of the past is swept backward, so that it too begins at the present footprint's edge.
    const corners: number[] = [];
    let last = rowAt(slab * slabMs);
    for (const row of rowsBetween(last, rowAt((slab + 1) * slabMs), rowAt, this.#tolerance, slabMs / 64)) {
      const [before, after] = span > 0 ? [last, row] : [row, last];
      const [from, to] = [before.time, after.time].map((time) => (time - this.#origin) / 1000);
      if (before.outline && after.outline) {
        joinOutlines(before.outline, after.outline, (old, fresh, next, nextIsOld) => {
          if (isAnticlockwise(old, fresh, next))
            corners.push(...old, from, ...fresh, to, ...next, nextIsOld ? from : to);
        });
      }
      last = row;
    }
    this.#batch.append(corners, id, span / 1000);
    made.add(slab);
    this.#made++;
  }
}
