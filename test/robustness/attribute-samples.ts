// For each attribute: a good value that is not its default, and a bad one if it can have one.
// A key with a tag before it is for that tag alone.
import { IMAGE } from './samples.js';

const FLAG = [''];
const TEXT = ['some'];
const COLOR = ['teal', 'tealish'];
const NUMBER = ['12', 'twelve'];
const LENGTH = ['900km', 'far'];
const DURATION = ['2min', 'soon'];
const POSITION = ['8 47 100', '8 north'];
const EXPRESSION = ['[a] * 2', '[a] *'];
const REFERENCE = ['#point', 'point'];

const same = (names, sample) => Object.fromEntries(names.split(' ').map((name) => [name, sample]));

export const ATTRIBUTE_SAMPLES = {
  ...same(
    'paused loop daylight no-antialias cooperative invert-wheel fit no-labels selectable swap-xy selected disabled ground',
    FLAG,
  ),
  ...same('alt attribution color-by popup x-field y-field z-field time-field track-field text', TEXT),
  'max-pixel-ratio': ['1.5', '0'],
  ...same('color globe-color selection-color outline-color halo-color', COLOR),
  ...same(
    'rate zoom-factor inertia heading pitch roll yaw rotation fov z-index width size dash-speed outline-width halo-width',
    NUMBER,
  ),
  ...same(
    'min-zoom max-zoom exaggeration fps min-heading max-heading min-pitch max-pitch min-elevation min-scale max-scale',
    NUMBER,
  ),
  ...same('half-angle cross-track-half-angle along-track-half-angle stream-max-points stream-max-graphics', NUMBER),
  ...same('distance min-distance max-distance clearance max-range', LENGTH),
  ...same('refresh trail lead pulse swath track-gap stream-history stream-expiry stream-timeout', DURATION),
  ...same('center position location camera-location', POSITION),
  ...same(
    'tooltip extrusion expression graphics-overlay:heading graphics-overlay:pitch graphics-overlay:roll',
    EXPRESSION,
  ),
  ...same('opacity vertical-screen-factor', ['0.25', '2']),
  ...same('start time', ['2020-02-02T02:02Z', '2020-02-30']),
  ...same('spatial-reference projection', ['EPSG:4326', 'EPSG:four']),
  ...same('src icon', [IMAGE]),
  ...same('satellite from to', ['101']),
  ...same('for', ['other']),
  end: ['2040-01-01', 'later'],
  clock: ['#other', 'other'],
  target: REFERENCE,
  where: ["a = 'b'", 'a = = b'],
  basemap: ['outline', 'street'],
  sky: ['none', 'blue'],
  inputs: ['mouse wheel', 'voice'],
  camera: ['8 47 9000 10 20 0', '8'],
  frame: ['inertial', 'solar'],
  'orbit-path:frame': ['earth', 'solar'],
  scale: ['50000', 'large'],
  crossorigin: ['use-credentials', 'maybe'],
  referrerpolicy: ['no-referrer', 'nobody'],
  'max-pixel-ratio': ['1.5', '0'],
  renderer: ['{"type":"simple","symbol":{"type":"marker"}}', '{"type":"fancy"}'],
  symbol: ['{"type":"marker","size":3}', '{"type":"blob"}'],
  geometry: ['POINT (1 2)', 'POINT (1'],
  points: ['0 0, 1 1, 2 0', '0 0, 1'],
  times: ['2020-01-01, 2020-01-02', '2020-01-01, never'],
  curve: ['rhumb', 'wiggly'],
  dash: ['4 2', '4 x'],
  shape: ['diamond', 'blob'],
  'satellite-sensor:shape': ['rectangle', 'blob'],
  solid: ['cone', 'blob'],
  model: ['data:text/plain;base64,diAwIDAgMAp2IDEgMCAwCnYgMCAxIDAKZiAxIDIgMwo='],
  'z-unit': ['ft', 'cubits'],
  'time-unit': ['ms', 'moons'],
  'date-order': ['dmy', 'odd'],
  'first-year': ['1950', 'then'],
  encoding: ['utf-16le'],
  'elevation-layer:encoding': ['terrarium', 'grey'],
  'asset-hosts': ['127.0.0.1'],
  stream: [`${location.origin}/no-feed`],
  'surface-placement': ['relative', 'floating'],
  'vertical-datum': ['egm96', 'tide'],
  'extrusion-mode': ['maximum', 'most'],
  extent: ['0 0 10 10', '0 0 10'],
  corners: ['0 0, 0 1, 1 1, 1 0', '0 0, 1 1'],
  'world-file': ['a.pgw'],
  resampling: ['nearest', 'best'],
  colors: ['red, blue', 'red, bluish'],
  range: ['0 10', '0'],
  sublayers: ['[{"id":0}]', '[{'],
  placement: ['esriServerPointLabelPlacementAboveLeft', 'somewhere'],
  priority: ['3', '[a] *'],
  overlap: ['allow', 'maybe'],
  deconfliction: ['dynamic', 'polite'],
  font: ['bold 14px serif', '14px {'],
  follow: ['heading', 'nose'],
  lock: ['pitch', 'door'],
  'target-offset': ['1 2 3', '1 x 3'],
  rates: ['1 2', '1 fast'],
  'time-zone': ['Europe/Zurich', 'Mars/Olympus'],
};
