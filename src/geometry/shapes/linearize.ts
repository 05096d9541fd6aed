import { SceneError, invalid } from '../../core/scene-error.js';
import { traceCurve } from './curve.js';
import type { Multipart } from './multipart.js';
import { Vertices } from './vertices.js';

const MAX_STEPS = 1_000_000;
/** The default deviation as a share of a curve's size: under a pixel while the curve is ten screens wide. */
const RELATIVE_DEVIATION = 2e-5;

/** The vertices of a shape with chords for its curves. Heights and measures run evenly along each curve. */
export function linearize(shape: Multipart, maxDeviation?: number): Vertices {
  if (maxDeviation !== undefined && !(maxDeviation > 0)) throw invalid(maxDeviation, 'a deviation above 0');
  const { coords, measures, curves } = shape;
  const out: number[] = [];
  const outMeasures: number[] = [];
  const partStarts: number[] = [];
  for (let i = 0, at = 0; at < coords.length; i++, at += 3) {
    if (i === shape.partStarts[partStarts.length]) partStarts.push(out.length / 3);
    const curve = curves?.get(i);
    if (curve) {
      const [x, y] = [coords[at - 3], coords[at - 2]];
      const trace = traceCurve([x, y], [coords[at], coords[at + 1]], curve);
      const size = Math.max(...[0.25, 0.5, 1].map(trace.at).map((p) => Math.hypot(p[0] - x, p[1] - y)));
      const deviation = maxDeviation ?? size * RELATIVE_DEVIATION;
      // Four steps keep a ring of one curve from collapsing.
      const steps = trace.bend && deviation ? Math.max(4, Math.ceil(Math.sqrt(trace.bend / (8 * deviation)))) : 1;
      if (steps > MAX_STEPS) {
        throw new SceneError('limit-exceeded', `a deviation of ${deviation} needs over ${MAX_STEPS} vertices a curve`);
      }
      for (let step = 1; step < steps; step++) {
        const t = step / steps;
        out.push(...trace.at(t), coords[at - 1] + t * (coords[at + 2] - coords[at - 1]));
        if (measures) outMeasures.push(measures[i - 1] + t * (measures[i] - measures[i - 1]));
      }
    }
    out.push(coords[at], coords[at + 1], coords[at + 2]);
    if (measures) outMeasures.push(measures[i]);
  }
  const options = { ...shape.layout, partStarts, curves: null, measures: measures && Float64Array.from(outMeasures) };
  return new Vertices(Float64Array.from(out), options);
}
