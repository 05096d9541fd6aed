import type { Vec3 } from '../../../../core/ellipsoid.js';
import type { MeasuredLine } from './measured-line.js';
import { Spot } from '../label.js';
import type { LabelViewport } from '../label-viewport.js';
import type { SceneLabel } from '../scene-label.js';
import { ShapeAnchor } from './shape-anchor.js';

interface Place {
  point: Vec3;
  line: MeasuredLine;
  distance: number;
  /** The ends of the stretch that the label runs along, kept until its length changes much. */
  chord?: { reach: number; from: Vec3; to: Vec3 };
}

const STEP_PIXELS = 24;
const probe = new Spot();
const point: Vec3 = [0, 0, 0];

const placeOn = (line: MeasuredLine, distance: number, viewport: LabelViewport): Place => ({
  point: line.at(distance, viewport),
  line,
  distance,
});

/** Ties a label to a line, and turns it to the stretch that it covers. */
export class LineAnchor extends ShapeAnchor<Place> {
  protected findHome({ placement }: SceneLabel, viewport: LabelViewport): Place | null {
    const lines = this.lines(viewport);
    if (!lines.length) return null;
    if (placement.station === 'start') return placeOn(lines[0], 0, viewport);
    if (placement.station === 'end') return placeOn(lines.at(-1)!, lines.at(-1)!.length, viewport);
    const longest = lines.reduce((a, b) => (b.length > a.length ? b : a));
    return placeOn(longest, longest.length / 2, viewport);
  }

  /** The middle of the longest run on screen. */
  protected search({ placement }: SceneLabel, viewport: LabelViewport): Place | null {
    if (placement.station !== 'middle') return null;
    let best: { line: MeasuredLine; run: { distance: number; pixels: number }[] } | undefined;
    for (const line of this.lines(viewport)) {
      let run: { distance: number; pixels: number }[] = [];
      let [reached, x, y] = [-1, 0, 0];
      line.walk(viewport, STEP_PIXELS, (start, end) => {
        const distance = (start + end) / 2;
        if (!viewport.project(...line.at(distance, viewport, point), probe) || !viewport.holds(probe, 0, 0)) return;
        if (start !== reached) run = [];
        const pixels = run.length ? run.at(-1)!.pixels + Math.hypot(probe.x - x, probe.y - y) : 0;
        run.push({ distance, pixels });
        [reached, x, y] = [end, probe.x, probe.y];
        if (!best || pixels > best.run.at(-1)!.pixels) best = { line, run };
      });
    }
    if (!best) return null;
    const half = best.run.at(-1)!.pixels / 2;
    return placeOn(best.line, best.run.find(({ pixels }) => pixels >= half)!.distance, viewport);
  }

  protected relift(place: Place, viewport: LabelViewport): void {
    place.line.at(place.distance, viewport, place.point);
    place.chord = undefined;
  }

  protected describe(
    place: Place,
    { placement, width, height }: SceneLabel,
    viewport: LabelViewport,
    spot: Spot,
  ): boolean {
    const { line, distance } = place;
    const unit = viewport.unitsPerPixel(spot);
    if (!placement.overruns && line.length < width * unit) return false;
    spot.radiusX = spot.radiusY = this.shape.radius;
    spot.room = Infinity;
    if (!placement.follows) return true;
    const reach = Math.max(placement.station === 'middle' ? width / 2 : width, height) * unit;
    if (!place.chord || Math.abs(place.chord.reach / reach - 1) > 0.05) {
      place.chord = { reach, from: line.at(distance - reach, viewport), to: line.at(distance + reach, viewport) };
    }
    viewport.aim(spot, place.chord.from, place.chord.to);
    return true;
  }
}
