/** CSS pixels from the top left of a view. */
export interface ScreenPoint {
  x: number;
  y: number;
}

/** How long the camera takes to turn back to north, or to level. */
export const RESET_MS = 400;
/** How far a drag turns or tilts it. */
export const DEGREES_PER_PIXEL = 0.3;

/** What a drag does as the pointer goes from one point to the next. */
export type Drag = (from: ScreenPoint, to: ScreenPoint) => void;

/** The moves that input asks for. The globe, an orbit and a flat map each give them their own meaning. */
export interface Navigation {
  /** Carries the place under `from` to `to`. */
  pan(from: ScreenPoint, to: ScreenPoint): void;
  /** What a drag that starts at this point does, where that is not `pan`. */
  grab?(at: ScreenPoint): Drag | undefined;
  /** Comes `factor` times closer to the place under `at`. */
  zoom(factor: number, at: ScreenPoint): void;
  /** Adds degrees to the heading by circling the place under `at`, or the one in the centre. */
  rotate(degrees: number, at?: ScreenPoint): void;
  /** Adds degrees to the heading without moving. */
  turn(degrees: number): void;
  /** Adds degrees to the pitch, where there is one. */
  tilt?(degrees: number): void;
  /** Multiplies the height above the ground. */
  elevate(factor: number): void;
  /** Goes to north up, to looking straight down, or to the first view. */
  reset(what: 'heading' | 'pitch' | 'view'): void;
}
