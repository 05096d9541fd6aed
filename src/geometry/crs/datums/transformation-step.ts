import type { Extent } from '../../../core/positions.js';
import { missingFiles, namesOf } from './grid-store.js';
import type { DirectedStep, StepMethod } from './step-record.js';

/** One published or custom transformation, run forward or backward. Immutable. */
export class TransformationStep {
  /** Its EPSG or Esri code, whichever way it runs. 0 for a custom step. */
  readonly wkid: number;
  readonly name: string;
  readonly isInverse: boolean;
  readonly method: StepMethod;
  /** In metres, as published. Null if unknown. */
  readonly accuracy: number | null;
  readonly #leg: DirectedStep;

  /** @internal */
  constructor(leg: DirectedStep) {
    ({ wkid: this.wkid, name: this.name, method: this.method, accuracy: this.accuracy } = leg.record);
    this.isInverse = leg.isInverse;
    this.#leg = leg;
    Object.freeze(this);
  }

  /** @internal */
  get leg(): DirectedStep {
    return this.#leg;
  }

  get inverse(): TransformationStep {
    return new TransformationStep({ record: this.#leg.record, isInverse: !this.isInverse });
  }

  /** West, south, east and north in degrees. Null if unknown. */
  get areaOfUse(): Extent | null {
    const { area } = this.#leg.record;
    return area && [...area];
  }

  /** The grid files that it reads. */
  get files(): string[] {
    return this.#leg.record.files.map((file) => namesOf(file)[0]);
  }

  /** Those of its files that have been neither added nor fetched. */
  get missingFiles(): string[] {
    return missingFiles([this.#leg]);
  }
}
