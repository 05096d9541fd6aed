import { choose } from '../../checks.js';
import { type CurveKind, GEODESIC, type GeodeticCurve } from './course.js';
import { LOXODROME } from './loxodrome.js';
import { GREAT_ELLIPTIC, NORMAL_SECTION } from './plane-section.js';
import { SHAPE_PRESERVING } from './shape-preserving.js';

const KINDS = {
  geodesic: GEODESIC,
  loxodrome: LOXODROME,
  rhumb: LOXODROME,
  greatelliptic: GREAT_ELLIPTIC,
  normalsection: NORMAL_SECTION,
  shapepreserving: SHAPE_PRESERVING,
};

export function readCurve(curve?: GeodeticCurve | null): CurveKind {
  if (curve == null) return GEODESIC;
  return choose(curve, KINDS, 'a curve (geodesic, loxodrome, great-elliptic, normal-section or shape-preserving)');
}
