import type { Vec3 } from '../../core/ellipsoid.js';
import { groundRegion, southPoleWinding, type GroundPolygon } from './ground-region.js';
import type { Outline } from './outline.js';
import { isAnticlockwise, joinOutlines } from './sweep.js';

/**
 * The union of a moving footprint: its first outline, and then each triangle of ground that its edge advances over.
 * Edges that two of those share cancel, so only the rim is kept and clipped.
 */
export class SweptGround {
  private readonly edges = new Map<Vec3, Vec3[]>();
  private southCover = 0;
  private last: Outline | null = null;

  /** Moves the footprint on. Null means that it has left the Earth. */
  moveTo(outline: Outline | null): void {
    if (outline && this.last) {
      this.advance(this.last, outline);
    } else if (outline) {
      const { points, inner } = outline;
      points.forEach((point, i) => {
        const next = points[(i + 1) % points.length];
        this.addEdge(point, next);
        this.southCover += southPoleWinding(inner, point, next);
      });
    }
    this.last = outline;
  }

  /** Ends the sweep. Edges of the result keep within `tolerance` metres of the arcs that they stand for. */
  finish(tolerance: number): GroundPolygon | null {
    const loops: Vec3[][] = [];
    for (const [start, ends] of this.edges) {
      while (ends.length) {
        const loop = [start];
        for (let at = ends.pop(); at && at !== start; at = this.edges.get(at)?.pop()) loop.push(at);
        loops.push(loop);
      }
    }
    return groundRegion(loops, this.southCover, tolerance);
  }

  private advance(before: Outline, after: Outline): void {
    let start: [Vec3, Vec3] | undefined;
    let wasNew = false;
    joinOutlines(before, after, (old, fresh, next, nextIsOld) => {
      const isNew = isAnticlockwise(old, fresh, next);
      start ??= [fresh, old];
      // A rung between the two outlines is on the rim only where new ground begins or ends.
      if (isNew && !wasNew) this.addEdge(old, fresh);
      if (wasNew && !isNew) this.addEdge(fresh, old);
      wasNew = isNew;
      if (!isNew) return;
      if (nextIsOld) this.addEdge(next, old);
      else this.addEdge(fresh, next);
      this.southCover += southPoleWinding(old, fresh, next);
    });
    if (wasNew && start) this.addEdge(...start);
  }

  private addEdge(from: Vec3, to: Vec3): void {
    const opposite = this.edges.get(to);
    const at = opposite?.indexOf(from) ?? -1;
    if (at < 0) {
      if (!this.edges.get(from)?.push(to)) this.edges.set(from, [to]);
    } else if (opposite?.length === 1) this.edges.delete(to);
    else opposite?.splice(at, 1);
  }
}
