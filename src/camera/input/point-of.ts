import type { ScreenPoint } from '../navigation.js';

let startsAtBorder: boolean | undefined;

/** WebKit measures an event's offsets from outside the border, and other browsers from inside it. */
function offsetsStartAtBorder(): boolean {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'position: fixed; top: 0; left: 0; border: 10px solid';
  const event = new MouseEvent('probe', { clientX: probe.getBoundingClientRect().left });
  let offset = -10;
  probe.addEventListener('probe', () => (offset = event.offsetX));
  probe.dispatchEvent(event);
  probe.remove();
  return offset > -5;
}

/** Where an event is in the element that listens. Offsets hold under any CSS transform, unlike client coordinates. */
export function pointOf({ offsetX, offsetY, currentTarget }: MouseEvent): ScreenPoint {
  const { clientLeft, clientTop } = currentTarget as Element;
  const includesBorder = (clientLeft > 0 || clientTop > 0) && (startsAtBorder ??= offsetsStartAtBorder());
  return includesBorder ? { x: offsetX - clientLeft, y: offsetY - clientTop } : { x: offsetX, y: offsetY };
}
