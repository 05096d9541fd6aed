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
      joinOutlines(this.last, outline, (a, b, c) => {
        if (isAnticlockwise(a, b, c)) this.addTriangle(a, b, c);
      });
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

  private addTriangle(a: Vec3, b: Vec3, c: Vec3): void {
    this.addEdge(a, b);
    this.addEdge(b, c);
    this.addEdge(c, a);
    this.southCover += southPoleWinding(a, b, c);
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
