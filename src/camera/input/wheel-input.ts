import { clamp } from '../../core/angles.js';
import type { ScreenPoint } from '../navigation.js';
import type { ViewInput } from './view-input.js';

/** A runaway wheel or a page-sized step zooms no more than this many notches at once. */
const MAX_NOTCHES = 10;

function notches({ deltaMode, deltaY }: WheelEvent): number {
  // A notch is three lines, or a page, or by platform 100 or 120 pixels.
  return deltaY / [deltaY % 120 ? 100 : 120, 3, 1][deltaMode];
}

/** Zooms toward the pointer for a turn of the wheel, or a scroll or pinch on a trackpad. */
export function handleWheel(input: ViewInput, event: WheelEvent, at: ScreenPoint): void {
  const { cooperative, invertWheel } = input.settings;
  // Firefox reports lines only to code that asks for the mode first, so this order gives pixels.
  if (!input.allows('wheel') || !event.deltaY) return;
  if (cooperative && !event.ctrlKey && !event.metaKey) return input.onHint?.('wheel');
  event.preventDefault();
  // Browsers report a pinch as small steps with Control held, of -100 times the logarithm of its scale.
  const pinch = event.ctrlKey && !event.deltaMode && Math.abs(event.deltaY) < 50;
  if (pinch) input.zoomBy(-event.deltaY / 100, at, true);
  else input.zoomSteps(clamp(notches(event), -MAX_NOTCHES, MAX_NOTCHES) * (invertWheel ? 1 : -1), at);
}
