export const INPUT_KINDS = ['mouse', 'wheel', 'touch', 'pen', 'keyboard'] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

/** How a view answers to input. */
export interface InputSettings {
  inputs: readonly InputKind[];
  /** Leaves the plain wheel and one finger to the page. */
  cooperative: boolean;
  /** How many times closer a notch of the wheel, a key or a double click brings the camera. */
  zoomFactor: number;
  invertWheel: boolean;
  /** How far a flick coasts, as a multiple of the usual. */
  inertia: number;
}

export const DEFAULT_INPUT_SETTINGS: Readonly<InputSettings> = {
  inputs: INPUT_KINDS,
  cooperative: false,
  zoomFactor: 2,
  invertWheel: false,
  inertia: 1,
};
