import type { Extent } from '../../../core/positions.js';
import type { Ellipsoid } from '../definition.js';

/** How a step computes. The last two change heights only. */
export type StepMethod =
  'translation' | 'position-vector' | 'coordinate-frame' | 'offset' | 'grid' | 'geoid' | 'vertical-offset';

/** One end of a step. */
export interface Frame {
  /** The code of its system, or 0. */
  wkid: number;
  datum: number | string;
  ellipsoid: Ellipsoid;
}

/** A published or custom transformation. For a vertical one, the frames' datums are those of vertical systems. */
export interface StepRecord {
  wkid: number;
  name: string;
  method: StepMethod;
  /**
   * Helmert: three metres, three arc-seconds, parts per million and a pivot. Offset: arc-seconds east and north.
   * Vertical offset: metres up.
   */
  values: number[];
  /**
   * The grids, tried in turn; one that starts with `@` is optional. Each is its names, separated by `;`, of which
   * any will do. A name that starts with `-` is of a file that holds the opposite direction.
   */
  files: string[];
  source: Frame;
  target: Frame;
  accuracy: number | null;
  area: Extent | null;
  /** `d` if deprecated, `s` if superseded, `e` if Esri's own. */
  flags: string;
}

/** A record, run forward or backward. */
export interface DirectedStep {
  record: StepRecord;
  isInverse: boolean;
}

export const startOf = ({ record, isInverse }: DirectedStep): Frame => (isInverse ? record.target : record.source);
export const endOf = ({ record, isInverse }: DirectedStep): Frame => (isInverse ? record.source : record.target);
export const isVertical = ({ record }: DirectedStep): boolean =>
  record.method === 'geoid' || record.method === 'vertical-offset';
export const reversed = (legs: readonly DirectedStep[]): DirectedStep[] =>
  legs.map(({ record, isInverse }) => ({ record, isInverse: !isInverse })).reverse();
