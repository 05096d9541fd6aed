import { lazy } from '../../../core/lazy.js';
import type { Extent } from '../../../core/positions.js';
import { SceneError, invalid } from '../../../core/scene-error.js';
import { SpatialReference } from '../spatial-reference.js';
import { fits } from './chain.js';
import { fetchGrids, missingFiles } from './grid-store.js';
import { accuracyOf, areaOf } from './rank-routes.js';
import { endOf, isVertical, reversed, startOf, type Frame, type DirectedStep } from './step-record.js';
import { loadStepTable } from './step-table.js';
import { TransformationStep } from './transformation-step.js';

/** A code (negative for its inverse), a transformation in Esri WKT or WKT 2, or a step of another transformation. */
export type StepInput = number | string | TransformationStep;

const MAX_STEPS = 32;
const loadWktReader = /* @__PURE__ */ lazy('transformations in WKT', () => import('../text/read-wkt-step.js'));

async function readStep(value: StepInput): Promise<DirectedStep[]> {
  if (value instanceof TransformationStep) return [value.leg];
  const [, sign, code] = /^\s*(-?)(?:(?:EPSG|ESRI):)?(\d+)\s*$/i.exec(String(value)) ?? [];
  if (code) return (await loadStepTable()).legs(sign ? -code : +code);
  if (typeof value !== 'string' || !/^\s*\w+\s*[[(]/.test(value))
    throw invalid(value, "a transformation's code or WKT");
  return (await loadWktReader()).readWktSteps(value).map((record) => ({ record, isInverse: false }));
}

export const nameOf = ({ record, isInverse }: DirectedStep): string =>
  isInverse ? `inverse of ${record.name}` : record.name;

async function loadLegs(steps: StepInput | readonly StepInput[], allowsVertical: boolean): Promise<DirectedStep[]> {
  const list = [steps].flat();
  if (!list.length) throw new SceneError('invalid-value', 'a transformation needs at least one step');
  if (list.length > MAX_STEPS)
    throw new SceneError('limit-exceeded', `a transformation has ${MAX_STEPS} steps at most`);
  const legs = (await Promise.all(list.map(readStep))).flat();
  const vertical = legs.find(isVertical);
  if (vertical && !allowsVertical) {
    const { wkid, name } = vertical.record;
    throw new SceneError(
      'spatial-reference',
      `${wkid} (${name}) changes heights: use HorizontalVerticalTransformation`,
    );
  }
  const horizontal = legs.filter((leg) => !isVertical(leg));
  horizontal.slice(1).forEach((leg, i) => {
    if (fits(endOf(horizontal[i]), startOf(leg))) return;
    const [first, second] = [horizontal[i], leg].map((each) => `${each.record.wkid} (${nameOf(each)})`);
    throw new SceneError('spatial-reference', `step ${second} does not start on the datum where step ${first} ends`);
  });
  await fetchGrids(legs);
  return legs;
}

/** Steps that take coordinates from one datum to another. Immutable. */
export abstract class DatumTransformation {
  readonly steps: readonly TransformationStep[];

  /** @internal */
  constructor(legs: readonly DirectedStep[]) {
    this.steps = Object.freeze(legs.map((leg) => new TransformationStep(leg)));
    Object.freeze(this);
  }

  /** The same steps, backward. */
  abstract get inverse(): DatumTransformation;

  /** @internal */
  get legs(): DirectedStep[] {
    return this.steps.map((step) => step.leg);
  }

  get name(): string {
    return this.legs.map(nameOf).join(' + ');
  }

  /** The sum of the steps' published accuracies, in metres. Null if one is unknown. */
  get accuracy(): number | null {
    return accuracyOf(this.legs);
  }

  /** Where every step applies: west, south, east and north in degrees. Null if they share no area. */
  get areaOfUse(): Extent | null {
    const area = areaOf(this.legs);
    return area && [...area];
  }

  /** The grid files that must be added or fetched before it can be used. */
  get missingFiles(): string[] {
    return missingFiles(this.legs);
  }

  /** The geographic system that it starts from, which may not be loaded. Null if that has no code. */
  get inputSpatialReference(): SpatialReference | null {
    return firstReference(this.legs);
  }

  /** The geographic system that it ends in, which may not be loaded. Null if that has no code. */
  get outputSpatialReference(): SpatialReference | null {
    return firstReference(reversed(this.legs));
  }

  /** The steps' codes, negative for inverses, as `load` takes them. A custom step is 0. */
  toJSON(): number[] {
    return this.steps.map(({ wkid, isInverse }) => (isInverse && wkid ? -wkid : wkid));
  }
}

function firstReference(legs: DirectedStep[]): SpatialReference | null {
  const horizontal = legs.find((leg) => !isVertical(leg));
  const geoid: Frame | undefined = legs.find(({ record }) => record.method === 'geoid')?.record.source;
  const code = horizontal ? startOf(horizontal).wkid : Number(geoid?.datum);
  return code ? SpatialReference.from(code) : null;
}

/** A change of horizontal datum. It leaves heights as they are. */
export class GeographicTransformation extends DatumTransformation {
  /** Loads steps, such as `[1196, -1149]`, and any grids that they need from the grid location. */
  static async load(steps: StepInput | readonly StepInput[]): Promise<GeographicTransformation> {
    return new GeographicTransformation(await loadLegs(steps, false));
  }

  get inverse(): GeographicTransformation {
    return new GeographicTransformation(reversed(this.legs));
  }
}

/** A change of vertical datum, and perhaps of horizontal datum too. */
export class HorizontalVerticalTransformation extends DatumTransformation {
  /** Loads horizontal and vertical steps, such as `[1314, 10084]`, and the grids or the geoid that they need. */
  static async load(steps: StepInput | readonly StepInput[]): Promise<HorizontalVerticalTransformation> {
    return new HorizontalVerticalTransformation(await loadLegs(steps, true));
  }

  get inverse(): HorizontalVerticalTransformation {
    return new HorizontalVerticalTransformation(reversed(this.legs));
  }
}
