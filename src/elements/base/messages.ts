import { parseJson } from '../../core/json-value.js';
import { invalid } from '../../core/scene-error.js';

/** All built-in text. A view's `messages` property replaces any of it. `{name}` stands for a value. */
export const DEFAULT_MESSAGES = {
  globe: 'Interactive globe',
  map: 'Interactive map',
  noWebGL: 'This view needs WebGL2, which this browser does not provide or has turned off.',
  contextLost: 'The graphics card was reset. The picture returns when it is ready.',
  loading: 'Loading',
  close: 'Close',
  details: 'Details',
  cooperativeWheel: 'Hold Ctrl or ⌘ and scroll to zoom',
  cooperativeTouch: 'Use two fingers to move the view',
  keys: 'Arrow keys pan. Plus and minus zoom. Full stop and comma go through the items, and Enter selects.',
  globeSummary: 'Centred on {place}, from a height of {height} km, facing {heading}°.',
  mapSummary: 'Centred on {place}, at a scale of 1 to {scale}.',
  north: '{degrees}° north',
  south: '{degrees}° south',
  east: '{degrees}° east',
  west: '{degrees}° west',
  previous: 'Previous item',
  next: 'Next item',
  select: 'Select item',
  item: '{name}, at {place}. {index} of {count}.',
  selectedItem: '{name}, selected, at {place}. {index} of {count}.',
  unnamed: 'Unnamed item',
  nothing: 'There are no items.',
  play: 'Play',
  pause: 'Pause',
  time: 'Time',
  rate: 'Speed',
  now: 'Now',
};

export type Messages = Record<keyof typeof DEFAULT_MESSAGES, string>;

export function parseMessages(value: unknown): Messages {
  const given = typeof value === 'string' ? parseJson(value) : value;
  if (!given || typeof given !== 'object') throw invalid(value, 'an object of texts');
  return { ...DEFAULT_MESSAGES, ...given };
}
