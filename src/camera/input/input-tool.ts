import type { ScreenPoint } from '../navigation.js';

/** A press that a tool has taken. Exactly one of `end` and `cancel` is called. */
export interface Gesture {
  move(at: ScreenPoint, event: PointerEvent): void;
  end(at: ScreenPoint, event: PointerEvent): void;
  /** A second finger came down, the browser took the pointer, or the tool or its view went away. */
  cancel(): void;
}

/**
 * Is offered a view's input before the camera, whatever `inputs` allows. What it takes, by returning true or a
 * gesture, goes no further. What it leaves goes to the tools that were added before it, and then to the camera.
 */
export interface InputTool {
  /** A button, a pen or a first finger came down. */
  press?(at: ScreenPoint, event: PointerEvent): Gesture | undefined;
  /** A press of the main button, or a tap, that nobody took and that did not become a drag. */
  click?(at: ScreenPoint, event: PointerEvent): boolean;
  /** It follows the second click or tap. If that one was taken, the camera does not zoom either way. */
  doubleClick?(at: ScreenPoint): boolean;
  /** The pointer moved with nothing pressed. Null when it left the picture, or another tool took it. */
  hover?(at: ScreenPoint | null): boolean;
  key?(event: KeyboardEvent): boolean;
}
