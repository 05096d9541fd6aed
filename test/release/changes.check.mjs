// The release check itself, on copies of a release that each differ in one way.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { exportChanges } from '../../scripts/release/export-changes.mjs';
import { lostNames, publicNames } from '../../scripts/release/public-names.mjs';
import { releases } from '../../scripts/release/records.mjs';

const { types } = releases().find(({ version }) => version === '0.1.0');

/** What is reported when `from` becomes `to`, in the first file that has it. */
function changesAfter(...edits) {
  const now = { ...types };
  for (const [from, to] of edits) {
    const name = Object.keys(now).find((file) => now[file].replace(from, to) !== now[file]);
    assert.ok(name, `no file has ${from}`);
    now[name] = now[name].replace(from, to);
  }
  return exportChanges(types, now);
}

// prettier-ignore
const BREAKS = {
  'an export is gone': [/(?<=export {.*) bufferGeodetic,/, '', /geometry.d.ts no longer exports bufferGeodetic/],
  'a class is exported as a type alone': [/(?<=export {.*) Camera,/, ' type Camera,', /no longer exports Camera/],
  'a type is gone': [/(?<=export .*)\b(type )?PassOptions,/, '', /no longer exports type PassOptions/],
  'a global type is gone': [/interface HTMLElementTagNameMap/, 'interface Other', /global HTMLElementTagNameMap/],
  'an inherited method is gone': ['renderFrame(): void;', '', /MapView.renderFrame is gone/],
  'a static method is gone': ['static lookAt(', 'static lookFrom(', /Camera.lookAt is gone/],
  'a method is hidden': ['elevate(height', 'private elevate(height', /Camera.elevate is gone/],
  'a constructor is hidden': ['constructor(init: ViewpointInit', 'private constructor(init: ViewpointInit', /new Viewpoint\(\) is gone/],
  'an overload is gone': ['constructor(fields: CubicBezierSegmentFields);', '', /new CubicBezierSegment\(\) needs 4/],
  'a setter is gone': [/set fov\(.*/, '', /SceneView.fov is now read-only/],
  'a setter takes less': ['set fov(value: number | string', 'set fov(value: number', /fov, when set, can no longer be string/],
  'a getter gives another type': ['get fov(): number', 'get fov(): string', /SceneView.fov was number, and is string/],
  'a getter gives any': ['get fov(): number', 'get fov(): any', /SceneView.fov was number, and is any/],
  'a getter may give null': ['get fov(): number', 'get fov(): number | null', /SceneView.fov can now be null/],
  'a field is read-only': ['drawCalls: number', 'readonly drawCalls: number', /ViewStats.drawCalls is now read-only/],
  'a result is read-only': ['visibleLabels(): VisibleLabel[]', 'visibleLabels(): readonly VisibleLabel[]', /result of \w+.visibleLabels/],
  "a result's member is optional": ['drawCalls: number', 'drawCalls?: number', /ViewStats.drawCalls is now optional/],
  'a promise holds another type': [/(?<=elevationAt.*)Promise<number>/, 'Promise<string>', /result of \w+.elevationAt\(\) was number/],
  "a method's parameter takes less": ['rotateTo(heading: number | CameraAngles', 'rotateTo(heading: number', /argument 1 of Camera.rotateTo/],
  'a parameter is gone': ['moveForward(distance: number)', 'moveForward()', /argument 1 of Camera.moveForward\(\) is gone/],
  'a parameter is required': ['options?: IdentifyOptions', 'options: IdentifyOptions | undefined', /identify\(\) needs 2/],
  'an option is gone': [/clearance\?: .*/, '', /SightOptions.clearance is gone/],
  'an option is required': ['clearance?:', 'clearance:', /SightOptions.clearance is now required/],
  'a new option is required': ['interface SightOptions {', '$& body: string;', /SightOptions.body is new, and required/],
  'a keyword is gone': [" | 'not-found'", '', /SceneErrorCode can no longer be "not-found"/],
  'a kind of symbol is gone': [' | TubeSymbol', '', /can no longer be TubeSymbol/],
  "a nested symbol's member has another type": ['breadth?: number', 'breadth?: string', /StripSymbol.breadth can no longer be number/],
  'a callback is given less': ['readonly inertialScene: Scene;', '', /SceneContext.inertialScene is gone/],
  'a callback is required': ['onRender?(', 'onRender(', /SceneObject.onRender is now required/],
  'an event is gone': ["'navigation-end':", "'navigation-stop':", /navigation-end is gone/],
  "an event's detail has another type": ["'scene-error': CustomEvent<SceneError>", "'scene-error': CustomEvent<string>", /scene-error was SceneError, and is string/],
};

// prettier-ignore
const ADDITIONS = {
  'a member, an option and an export': [
    ['renderFrame(): void;', '$& get maxPixelRatio(): number;'],
    ['interface SightOptions {', '$& body?: string;'],
    ['declare class Camera {', 'export declare function more(): void; $&'],
  ],
  'more for a callback': [['readonly inertialScene: Scene;', '$& readonly renderer: object;'], ['elapsedTime: number', '$&, more: string']],
  'an optional parameter, a wider one and an overload': [
    ['moveForward(distance: number', '$& | string, more?: boolean'],
    ['elevate(height: number)', 'elevate(by: { height: number }): Camera; $&'],
  ],
  'a keyword and a kind of symbol': [[" | 'not-found'", "$& | 'timed-out'"], [' | TubeSymbol', "$& | { type: 'wall' }"]],
  'a base class that is folded into its tags, or renamed': [
    [/declare abstract class StreamedElement extends LayerElement {([^}]*)}([^]*)/, (_, members, rest) => rest.replaceAll('extends StreamedElement {', `extends LayerElement {${members}`)],
    [/\bClockElement\b/g, 'TimedElement'],
  ],
};

describe('types', () => {
  test('nothing is reported for an equal copy', () => assert.deepEqual(changesAfter(), []));
  for (const [name, [from, to, report]] of Object.entries(BREAKS)) {
    test(`fails when ${name}`, () => assert.match(changesAfter([from, to]).join('\n'), report));
  }
  for (const [name, edits] of Object.entries(ADDITIONS)) {
    test(`allows ${name}`, () => assert.deepEqual(changesAfter(...edits), []));
  }
});

describe('names', () => {
  const files = ['custom-elements.json', 'package.json'].map((file) => readFileSync(file, 'utf8'));
  const namesIn = (texts) => publicNames(...texts.map((text) => JSON.parse(text)));

  for (const [from, to, lost] of [
    ['"tagName": "orbit-path"', '"tagName": "orbit-line"', '<orbit-path> is OrbitPath'],
    ['"globe-color"', '"globecolor"', '<map-view> attribute globe-color sets globeColor'],
    [`"default": "'stars'"`, `"default": "'none'"`, "<scene-view> sky defaults to 'stars'"],
    ['"whenSettled"', '"settle"', '<scene-view> method whenSettled'],
    ['"link-change"', '"links-change"', '<satellite-link> event link-change'],
    ['"top-left"', '"top-start"', '<scene-view> slot "top-left"'],
    ['"name": "play"', '"name": "start"', '<time-slider> part play'],
    ['"--callout-background"', '"--background"', '<scene-callout> CSS property --callout-background'],
    ['"./orbits"', '"./orbit"', 'package.json ./orbits (default) is ./dist/esm/orbits.js'],
  ]) {
    test(`fails when ${from} becomes ${to}`, () => {
      const now = namesIn(files.map((text) => text.replaceAll(from, to)));
      assert.ok(lostNames(namesIn(files), now).includes(lost));
    });
  }

  test('allows a new name', () => assert.deepEqual(lostNames(namesIn(files), [...namesIn(files), 'more']), []));
});
