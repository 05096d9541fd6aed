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
};

export type Messages = Record<keyof typeof DEFAULT_MESSAGES, string>;
