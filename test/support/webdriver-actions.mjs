// Firefox and WebKit have no DevTools protocol, so the events of input.ts are translated into WebDriver actions.
const BUTTONS = { left: 0, middle: 1, right: 2 };
/** By their bits in `modifiers`: Alt, Control, Meta and Shift. */
const MODIFIERS = ['\uE00A', '\uE009', '\uE03D', '\uE008'];
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
};

const fingers = (points, action) => Object.fromEntries(points.map((point) => [`touch${point.id}`, action(point)]));
const moveTo = ({ x, y }) => ({ type: 'pointerMove', x, y });

/** The ticks of one event. A tick has an action for each source that acts in it. */
function ticksOf({ type, touchPoints, ...event }, touching) {
  const [device, button] = [event.pointerType ?? 'mouse', BUTTONS[event.button]];
  const key = (type) => [{ key: { type, value: KEYS[event.key] ?? event.key } }];
  const { round } = Math;
  return {
    mouseMoved: () => [{ [device]: moveTo(event) }],
    mousePressed: () => [{ [device]: { type: 'pointerDown', button } }],
    mouseReleased: () => [{ [device]: { type: 'pointerUp', button } }],
    mouseWheel: () => [
      { wheel: { type: 'scroll', x: round(event.x), y: round(event.y), deltaX: 0, deltaY: round(event.deltaY) } },
    ],
    touchStart: () => [fingers(touchPoints, moveTo), fingers(touchPoints, () => ({ type: 'pointerDown', button: 0 }))],
    touchMove: () => [fingers(touchPoints, moveTo)],
    touchEnd: () => [fingers(touching, () => ({ type: 'pointerUp', button: 0 }))],
    rawKeyDown: () => key('keyDown'),
    keyDown: () => key('keyDown'),
    keyUp: () => key('keyUp'),
  }[type]();
}

export function webdriverActions(events) {
  const held = MODIFIERS.filter((_, bit) => events[0].modifiers & (1 << bit));
  const modifiers = (type) => held.map((value) => ({ key: { type, value } }));
  const gesture = events.flatMap((event, i) => {
    const duration = Math.round((event.after ?? 0) - (events[i - 1]?.after ?? 0));
    return [
      ...(duration > 0 ? [{ none: { type: 'pause', duration } }] : []),
      ...ticksOf(event, events[i - 1]?.touchPoints),
    ];
  });
  const ticks = [...modifiers('keyDown'), ...gesture, ...modifiers('keyUp')];
  return [...new Set(ticks.flatMap(Object.keys))].map((id) => {
    const [pointerType] = /^(?:mouse|pen|touch)/.exec(id) ?? [];
    return {
      id,
      ...(pointerType ? { type: 'pointer', parameters: { pointerType } } : { type: id }),
      actions: ticks.map((tick) => tick[id] ?? { type: 'pause' }),
    };
  });
}
