import { RAD } from '../../../core/angles.js';
import { ecefToGeodetic, geodeticToEcef, type Vec3 } from '../../../core/ellipsoid.js';
import { listOf, objectOf, type Json } from '../../../core/json-value.js';
import { quote } from '../../../core/scene-error.js';
import { distance } from '../../../core/vec3.js';
import { badGeometry } from '../records/flat-geometry.js';
import { czmlInterval, czmlTime } from './czml-values.js';
import { inertialToFixed } from './inertial-to-fixed.js';

const FORMS = ['cartesian', 'cartographicDegrees', 'cartographicRadians', 'cartesianVelocity'];
const MAX_DEGREE = 15;
/** A line strays from the true curve by at most this share of the distance between two samples. */
const TOLERANCE = 2e-5;
const MIN_TOLERANCE_METRES = 0.5;
const MAX_HALVINGS = 8;
/** In an inertial frame even a still position moves over the ground, by a quarter of a degree in this time. */
const INERTIAL_STEP_MS = 60_000;

/** Longitude, latitude and height triples, with a time for each unless there is only one. */
export interface SampledPosition {
  coords: number[];
  times?: number[];
  /** The vertices at which it resumes after a gap. */
  partStarts: number[];
}

interface Sample {
  time: number;
  position: Vec3;
  velocity?: number[];
}

function numbersOf(holder: Json): { form: string; values: unknown[] } {
  const form = FORMS.find((key) => key in holder);
  if (!form) throw badGeometry(`${quote(holder)} is not a position`);
  return { form, values: listOf(holder[form]) };
}

function triple(values: unknown[], at: number): Vec3 {
  const numbers = values.slice(at, at + 3) as Vec3;
  if (numbers.length < 3 || !numbers.every(Number.isFinite)) throw badGeometry(`${quote(numbers)} is not a position`);
  return numbers;
}

function toGeodetic(form: string, [a, b, c]: Vec3): Vec3 {
  if (form === 'cartographicRadians') return [a / RAD, b / RAD, c];
  return form === 'cartographicDegrees' ? [a, b, c] : ecefToGeodetic<Vec3>(a, b, c, [0, 0, 0]);
}

/** The positions of a line or a ring. */
export function positionList(holder: Json): Vec3[] {
  if (holder.referenceFrame === 'INERTIAL') throw badGeometry('a list of positions in the inertial frame is not drawn');
  const { form, values } = numbersOf(holder);
  return Array.from({ length: Math.ceil(values.length / 3) }, (_, index) =>
    toGeodetic(form, triple(values, index * 3)),
  );
}

/** The polynomial through `samples`, by Newton's divided differences. With velocities it is Hermite's. */
function polynomial(samples: Sample[], withVelocity: boolean): (time: number) => Vec3 {
  const nodes = withVelocity ? samples.flatMap((sample) => [sample, sample]) : samples;
  const seconds = nodes.map(({ time }) => (time - samples[0].time) / 1000);
  const axes = [0, 1, 2].map((axis) => {
    const terms = nodes.map(({ position }) => position[axis]);
    for (let order = 1; order < nodes.length; order++) {
      for (let i = nodes.length - 1; i >= order; i--) {
        const span = seconds[i] - seconds[i - order];
        terms[i] = span ? (terms[i] - terms[i - 1]) / span : (nodes[i].velocity?.[axis] ?? 0);
      }
    }
    return terms;
  });
  return (time) => {
    const t = (time - samples[0].time) / 1000;
    return axes.map((terms) => terms.reduceRight((sum, term, i) => sum * (t - seconds[i]) + term, 0)) as Vec3;
  };
}

function readSamples(holder: Json, form: string, values: unknown[]): Sample[] {
  const stride = form === 'cartesianVelocity' ? 7 : 4;
  if (values.length % stride)
    throw badGeometry(`its ${form} has ${values.length} numbers, which are not whole samples`);
  const samples: Sample[] = [];
  const epoch = holder.epoch === undefined ? NaN : czmlTime(holder.epoch);
  for (let at = 0; at < values.length; at += stride) {
    const stamp = values[at];
    const time = typeof stamp === 'number' ? epoch + stamp * 1000 : czmlTime(stamp);
    if (!(Math.abs(time) < 8e15)) throw badGeometry('its samples are in seconds, but it has no epoch');
    const given = triple(values, at + 1);
    const [lon, lat, height] = form.startsWith('cartesian') ? [] : toGeodetic(form, given);
    if (Math.abs(lat ?? 0) > 90) throw badGeometry(`latitude ${lat} is beyond ±90°`);
    const position = lon === undefined ? given : geodeticToEcef<Vec3>(lon, lat ?? 0, height ?? 0, [0, 0, 0]);
    samples.push({ time, position, velocity: stride === 7 ? triple(values, at + 4) : undefined });
  }
  return samples;
}

/** Calls `emit` with enough Earth-fixed positions that chords between them follow the interpolated path. */
function densify(samples: Sample[], holder: Json, halvings: number, emit: (time: number, ecef: Vec3) => void): void {
  const algorithm = holder.interpolationAlgorithm ?? 'LINEAR';
  const degree =
    algorithm === 'LINEAR' ? 1 : Math.max(1, Math.min(MAX_DEGREE, Math.floor(Number(holder.interpolationDegree)) || 1));
  const withVelocity = algorithm === 'HERMITE' && !!samples[0].velocity;
  const count = Math.min(samples.length, Math.max(2, withVelocity ? (degree + 1) >> 1 : degree + 1));
  const isInertial = holder.referenceFrame === 'INERTIAL';
  const fixed = (position: Vec3, time: number): Vec3 => (isInertial ? inertialToFixed([...position], time) : position);

  let from = fixed(samples[0].position, samples[0].time);
  emit(samples[0].time, from);
  for (let i = 1; i < samples.length; i++) {
    const to = fixed(samples[i].position, samples[i].time);
    if (isInertial || withVelocity || count > 2) {
      const first = Math.max(0, Math.min(samples.length - count, i - (count >> 1)));
      const curve = polynomial(samples.slice(first, first + count), withVelocity);
      const tolerance = Math.max(MIN_TOLERANCE_METRES, TOLERANCE * distance(from, to));
      const halve = (start: number, a: Vec3, end: number, b: Vec3, depth: number): void => {
        const time = (start + end) / 2;
        const middle = fixed(curve(time), time);
        const error = Math.hypot(...middle.map((value, axis) => value - (a[axis] + b[axis]) / 2));
        // An S-bend crosses its chord in the middle, so the first halving is always looked into.
        if (depth >= halvings || (depth && !(error > tolerance))) return;
        halve(start, a, time, middle, depth + 1);
        emit(time, middle);
        halve(time, middle, end, b, depth + 1);
      };
      halve(samples[i - 1].time, from, samples[i].time, to, 0);
    }
    emit(samples[i].time, (from = to));
  }
}

/** Samples that several packets sent for one position are one series. */
function seriesOf(holders: Json[]): { holder: Json; samples: Sample[] }[] {
  const byInterval = new Map<unknown, { holder: Json; samples: Sample[] }>();
  for (const holder of holders) {
    const series = byInterval.get(holder.interval) ?? { holder: {}, samples: [] };
    byInterval.set(holder.interval, series);
    series.holder = { ...series.holder, ...holder };
    if (!FORMS.some((key) => key in holder)) continue;
    const { form, values } = numbersOf(holder);
    if (values.length !== 3 && (values.length !== 6 || form !== 'cartesianVelocity')) {
      series.samples = series.samples.concat(readSamples(holder, form, values));
      continue;
    }
    const [start, end] = holder.interval ? czmlInterval(holder.interval) : [NaN, NaN];
    if (!Number.isFinite(end - start))
      throw badGeometry('a still position among moving ones needs an interval with two ends');
    const steps =
      holder.referenceFrame === 'INERTIAL' ? Math.min(1000, Math.ceil((end - start) / INERTIAL_STEP_MS)) || 1 : 1;
    const stamps = Array.from({ length: steps + 1 }, (_, step) => [((end - start) * step) / steps / 1000, ...values]);
    series.samples = readSamples({ epoch: new Date(start).toISOString() }, form, stamps.flat());
  }
  return [...byInterval.values()].filter(({ samples }) => samples.length);
}

/**
 * A packet's `position`. `span` is the interval over which a still inertial position is followed,
 * and `room` how many vertices it may use for each sample.
 */
export function readSampledPosition(position: unknown, span: unknown, room: number): SampledPosition {
  let holders = listOf(position).map(objectOf);
  const [first = {}] = holders;
  const { form, values } = numbersOf(holders.find((holder) => FORMS.some((key) => key in holder)) ?? first);
  if (holders.length === 1 && values.length === (form === 'cartesianVelocity' ? 6 : 3)) {
    if (first.referenceFrame !== 'INERTIAL') return { coords: toGeodetic(form, triple(values, 0)), partStarts: [0] };
    holders = [{ interval: span, ...first }];
  }
  const sampled = { coords: [] as number[], times: [] as number[], partStarts: [] as number[] };
  const halvings = Math.max(0, Math.min(MAX_HALVINGS, Math.floor(Math.log2(room))));
  const all = seriesOf(holders);
  for (const series of all) {
    const sorted = series.samples.sort((a, b) => a.time - b.time);
    series.samples = sorted.filter(({ time }, index) => time !== sorted[index + 1]?.time);
  }
  for (const { holder, samples } of all.sort((a, b) => a.samples[0].time - b.samples[0].time)) {
    const last = sampled.times.at(-1) ?? -Infinity;
    if (samples[0].time > last) sampled.partStarts.push(sampled.times.length);
    densify(samples, holder, halvings, (time, [x, y, z]) => {
      if (time < last) return;
      ecefToGeodetic(x, y, z, sampled.coords, sampled.coords.length);
      sampled.times.push(time);
    });
  }
  if (!sampled.times.length || !sampled.coords.every(Number.isFinite))
    throw badGeometry('its position has no usable samples');
  return sampled;
}
