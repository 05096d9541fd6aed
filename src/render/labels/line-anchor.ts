import type { Vec3 } from '../../core/ellipsoid.js';
import type { Course } from './course.js';
import { Spot } from './label.js';
import type { Lens } from './lens.js';
import type { SceneLabel } from './scene-label.js';
import { ShapeAnchor } from './shape-anchor.js';

interface Place {
  point: Vec3;
  course: Course;
  distance: number;
  /** The ends of the stretch that the label runs along, kept until its length changes much. */
  chord?: { reach: number; from: Vec3; to: Vec3 };
}

const STEP_PIXELS = 24;
const probe = new Spot();
const point: Vec3 = [0, 0, 0];

const placeOn = (course: Course, distance: number, lens: Lens): Place => ({
  point: course.at(distance, lens),
  course,
  distance,
});

/** Ties a label to a line, and turns it to the stretch that it covers. */
export class LineAnchor extends ShapeAnchor<Place> {
  protected findHome({ placement }: SceneLabel, lens: Lens): Place | null {
    const courses = this.courses(lens);
    if (!courses.length) return null;
    if (placement.station === 'start') return placeOn(courses[0], 0, lens);
    if (placement.station === 'end') return placeOn(courses.at(-1)!, courses.at(-1)!.length, lens);
    const longest = courses.reduce((a, b) => (b.length > a.length ? b : a));
    return placeOn(longest, longest.length / 2, lens);
  }

  /** The middle of the longest run on screen. */
  protected search({ placement }: SceneLabel, lens: Lens): Place | null {
    if (placement.station !== 'middle') return null;
    let best: { course: Course; run: { distance: number; pixels: number }[] } | undefined;
    for (const course of this.courses(lens)) {
      let run: { distance: number; pixels: number }[] = [];
      let [reached, x, y] = [-1, 0, 0];
      course.walk(lens, STEP_PIXELS, (start, end) => {
        const distance = (start + end) / 2;
        if (!lens.project(...course.at(distance, lens, point), probe) || !lens.holds(probe, 0, 0)) return;
        if (start !== reached) run = [];
        const pixels = run.length ? run.at(-1)!.pixels + Math.hypot(probe.x - x, probe.y - y) : 0;
        run.push({ distance, pixels });
        [reached, x, y] = [end, probe.x, probe.y];
        if (!best || pixels > best.run.at(-1)!.pixels) best = { course, run };
      });
    }
    if (!best) return null;
    const half = best.run.at(-1)!.pixels / 2;
    return placeOn(best.course, best.run.find(({ pixels }) => pixels >= half)!.distance, lens);
  }

  protected relift(place: Place, lens: Lens): void {
    place.course.at(place.distance, lens, place.point);
    place.chord = undefined;
  }

  protected describe(place: Place, { placement, width, height }: SceneLabel, lens: Lens, spot: Spot): boolean {
    const { course, distance } = place;
    const unit = lens.unitsPerPixel(spot);
    if (!placement.overruns && course.length < width * unit) return false;
    spot.radiusX = spot.radiusY = this.shape.radius;
    spot.room = Infinity;
    if (!placement.follows) return true;
    const reach = Math.max(placement.station === 'middle' ? width / 2 : width, height) * unit;
    if (!place.chord || Math.abs(place.chord.reach / reach - 1) > 0.05) {
      place.chord = { reach, from: course.at(distance - reach, lens), to: course.at(distance + reach, lens) };
    }
    lens.aim(spot, place.chord.from, place.chord.to);
    return true;
  }
}
