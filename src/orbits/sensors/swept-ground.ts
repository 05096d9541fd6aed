import { addToGroup } from '../../core/add-to-group.js';
import type { Vec3 } from '../../core/ellipsoid.js';
import { angleBetween } from '../../core/vec3.js';
import type { Path } from '../../geometry/engine/figure.js';
import { groundPolygon, groundRegion, southPoleWinding, type GroundPolygon } from './ground-region.js';
import type { Outline } from './outline.js';
import { isAnticlockwise, joinOutlines } from './sweep.js';

// A long sweep is filled in parts. A rim is copied for each time that it circles the Earth, and that of a slow
// footprint crosses itself about as often as the square of its new edges.
const MAX_TRAVEL_RADIANS = 2.5 * Math.PI;
const MAX_NEW_EDGES = 80;

/**
 * The union of a moving footprint: its first outline, and then each triangle of ground that its edge advances over.
 * Edges that two of those share cancel, so only the rim is kept and clipped.
 */
export class SweptGround {
  private readonly edges = new Map<Vec3, Vec3[]>();
  private readonly regions: Path[][] = [];
  private southCover = 0;
  private travelled = 0;
  private last: Outline | null = null;

  /** Edges of the result keep within `tolerance` metres of the arcs that they stand for. */
  constructor(private readonly tolerance: number) {}

  /** Moves the footprint on. Null means that it has left the Earth. */
  moveTo(outline: Outline | null): void {
    if (outline && this.last) {
      this.advance(this.last, outline);
      this.travelled += angleBetween(this.last.inner, outline.inner);
    } else if (outline) {
      const { points, inner } = outline;
      points.forEach((point, i) => {
        const next = points[(i + 1) % points.length];
        this.addEdge(point, next);
        this.southCover += southPoleWinding(inner, point, next);
      });
    }
    this.last = outline;
    const grown = this.edges.size - (outline?.points.length ?? 0);
    if (this.travelled < MAX_TRAVEL_RADIANS && grown < MAX_NEW_EDGES) return;
    this.fill();
    this.moveTo(outline);
  }

  finish(): GroundPolygon | null {
    this.fill();
    return groundPolygon(this.regions, this.tolerance);
  }

  /** Turns the rim so far into a region, and starts afresh. */
  private fill(): void {
    const loops: Vec3[][] = [];
    for (const [start, ends] of this.edges) {
      while (ends.length) {
        const loop = [start];
        for (let at = ends.pop(); at && at !== start; at = this.edges.get(at)?.pop()) loop.push(at);
        loops.push(loop);
      }
    }
    this.regions.push(groundRegion(loops, this.southCover, this.tolerance));
    this.edges.clear();
    this.southCover = this.travelled = 0;
    this.last = null;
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
      addToGroup(this.edges, from, to);
    } else if (opposite?.length === 1) this.edges.delete(to);
    else opposite?.splice(at, 1);
  }
}
