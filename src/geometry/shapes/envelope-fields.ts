import { sharedReference } from './collect-vertices.js';
import type { Point } from './point-and-envelope.js';
import type { SpatialReferenceLabel } from './read-spatial-reference.js';
import { Shape } from './shape.js';
import { invalidGeometry } from './vertices.js';

export interface EnvelopeFields {
  xmin: number;
  ymin: number;
  xmax: number;
  ymax: number;
  zmin?: number;
  zmax?: number;
  mmin?: number;
  mmax?: number;
  spatialReference?: SpatialReferenceLabel;
}

export function range(values: ArrayLike<number>, first: number, stride: number): [min: number, max: number] | [] {
  let [min, max] = [Infinity, -Infinity];
  for (let i = first; i < values.length; i += stride) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return min <= max ? [min, max] : [];
}

const isPoint = (value: unknown): value is Point => value instanceof Shape && value.type === 'point';

/** The fields that any form of an envelope's arguments stands for. */
export function fieldsOf(args: unknown[]): Record<string, unknown> {
  const [first, label] = args;
  if (args.length > 3 || typeof first === 'number') return fieldsOf([args.slice(0, 4), args[4]]);
  if (isPoint(first) && isPoint(label)) {
    const [xmin, xmax] = range([first.x, label.x], 0, 1);
    const [ymin, ymax] = range([first.y, label.y], 0, 1);
    const spatialReference = sharedReference(first.spatialReference, label.spatialReference);
    return { xmin, ymin, xmax, ymax, zmin: first.z, zmax: label.z, mmin: first.m, mmax: label.m, spatialReference };
  }
  let fields = { ...(first as object) } as Record<string, unknown>;
  if (Array.isArray(first)) {
    if (first.length !== 4 && first.length !== 6) throw invalidGeometry(first, 'a box of four or six numbers');
    const half = first.length / 2;
    const [[xmin, ymin, zmin], [xmax, ymax, zmax]] = [first.slice(0, half), first.slice(half)];
    fields = { xmin, ymin, zmin, xmax, ymax, zmax };
  } else if (first != null && !('xmin' in fields)) {
    throw invalidGeometry(first, 'an envelope: it needs xmin, ymin, xmax and ymax');
  }
  return label === undefined ? fields : { ...fields, spatialReference: label };
}
