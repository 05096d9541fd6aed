import type { Position } from '../../core/ellipsoid.js';
import { fieldReader } from '../../graphics/fields.js';
import { Graphic } from '../../graphics/graphic.js';
import { controllerOf } from '../base/globe-element.js';
import { SelectionController } from '../controllers/selection-controller.js';
import { elementOf } from '../graphics/graphic-holder.js';
import { isShown, poseOf, type Subject } from '../base/references.js';
import type { ViewElement } from '../views/view-element.js';
import type { AccessibilityController } from '../controllers/accessibility-controller.js';
import { tourStops, type TourStop } from './tour-stops.js';

/** Takes a keyboard through a view's graphics and satellites, and says where it is. */
export class KeyboardTour {
  current?: { layer: Element; subject: Subject };
  #list: TourStop[] = [];
  #index = -1;
  /** True while the camera is moving at the tour's own request. */
  #steering = false;
  readonly #ring = document.createElement('div');

  constructor(
    readonly element: ViewElement,
    readonly accessibility: AccessibilityController,
  ) {
    this.#ring.part.add('cursor');
    this.#ring.style.cssText =
      'position:absolute;left:-14px;top:-14px;width:24px;height:24px;border:2px solid #fff;border-radius:50%;' +
      'outline:2px solid #000;forced-color-adjust:none;pointer-events:none';
    element.addEventListener(
      'focusout',
      () => element.matches(':focus-within') || queueMicrotask(() => this.#leaveIfBlurred()),
    );
  }

  /** After the user has moved the camera, the tour starts again from the middle. */
  summarize(): void {
    const { element } = this;
    const steered = this.#steering;
    this.#steering = false;
    if (steered || !element.isConnected) return;
    this.#list = [];
    const { viewpoint, camera, view } = element;
    const number = (value: number): string => value.toLocaleString(this.#language, { maximumSignificantDigits: 3 });
    const values = {
      place: this.#place(viewpoint.center ?? camera.position),
      height: number(camera.position[2] / 1000),
      scale: number(viewpoint.scale ?? 0),
      heading: Math.round(camera.heading) % 360,
    };
    this.accessibility.say(element.message(view.world.flat ? 'mapSummary' : 'globeSummary', values));
  }

  leave(): void {
    this.current = undefined;
    this.#list = [];
    this.#ring.remove();
    this.element.frameListeners.delete(this.#follow);
  }

  #leaveIfBlurred(): void {
    if (!this.element.matches(':focus-within')) this.leave();
  }

  get #language(): string | undefined {
    try {
      return Intl.getCanonicalLocales(this.element.closest('[lang]')?.getAttribute('lang') ?? [])[0];
    } catch {
      return undefined;
    }
  }

  /** Goes to the next item, or with -1, to the one before. */
  step(way: number): void {
    const { element } = this;
    if (!this.#list.length) {
      this.#list = tourStops(element);
      this.#index = way > 0 ? -1 : 0;
    }
    const count = this.#list.length;
    for (let tried = 0; tried < count; tried++) {
      this.#index = (this.#index + way + count) % count;
      const { layer, subject } = this.#list[this.#index];
      this.current = { layer, subject: subject() };
      const position = this.#position();
      if (!position) continue;
      if (!element.toScreen(position).visible) this.#bringIntoSight(position);
      element.shadowRoot!.append(this.#ring);
      element.frameListeners.add(this.#follow);
      this.#follow();
      return this.#describe(position);
    }
    this.leave();
    this.accessibility.say(element.message('nothing'));
  }

  #bringIntoSight(position: Position): void {
    this.#steering = true;
    void this.element.goTo(position, { duration: 0 }).then((went) => (this.#steering &&= went));
  }

  #position(): Position | undefined {
    const { time } = this.element.view;
    const subject = this.current?.subject;
    return subject && isShown(subject, time) ? poseOf(subject, time)?.position : undefined;
  }

  readonly #follow = (): void => {
    const position = this.#position();
    const at = position && this.element.toScreen(position);
    this.#ring.style.display = at?.visible ? '' : 'none';
    if (at) this.#ring.style.transform = `translate(${at.x}px, ${at.y}px)`;
  };

  /** Does what a click on the present item does. */
  async activate(adding: boolean): Promise<void> {
    const position = this.#position();
    if (!this.current || !position) return;
    const { layer, subject } = this.current;
    const hit =
      subject instanceof Graphic
        ? { element: elementOf(subject) ?? layer, graphic: subject }
        : { element: layer, satellite: subject };
    await this.element.pointer.withPicker((picker) => picker.activate({ ...hit, position }, adding));
    if (this.current) this.#describe(position);
  }

  #describe(position: Position): void {
    const { layer, subject } = this.current!;
    const given = [
      controllerOf(layer, SelectionController)?.tooltipFor(subject),
      fieldReader('name')(subject.properties),
    ];
    const name = [...given, 'name' in subject && subject.name, subject.id].find((value) => value || value === 0);
    const values = {
      name: String(name ?? this.element.message('unnamed')),
      place: this.#place(position),
      index: this.#index + 1,
      count: this.#list.length,
    };
    this.accessibility.say(this.element.message(subject.selected ? 'selectedItem' : 'item', values));
  }

  #place([lon, lat]: Readonly<Position>): string {
    const { element } = this;
    const degrees = (value: number): Record<string, string> => ({
      degrees: Math.abs(value).toLocaleString(this.#language, { maximumFractionDigits: 3 }),
    });
    return `${element.message(lat < 0 ? 'south' : 'north', degrees(lat))}, ${element.message(lon < 0 ? 'west' : 'east', degrees(lon))}`;
  }
}
