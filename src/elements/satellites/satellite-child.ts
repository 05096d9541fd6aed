import type { PropertyValues } from 'lit';
import type { SceneError } from '../../core/scene-error.js';
import { parseNumber } from '../../core/units.js';
import { parseOrbitDuration } from '../../orbits/orbit-duration.js';
import type { CatalogueLayer as Drawing } from '../../render/layers/satellites/catalogue-layer.js';
import type { View } from '../../render/view.js';
import { SatelliteLayer } from '../satellite-layer.js';
import { attribute, type Codec } from '../base/attribute.js';
import { color, dash, fraction, pixels, positiveDuration, text } from '../base/codecs.js';
import type { GlobeElement } from '../base/globe-element.js';
import { ViewChild } from '../base/view-child.js';

/** Starts drawing, and gives the function that stops it. */
export type StartDrawing = (satellites: Drawing, view: View) => () => void;

/** Ids and names. A property may also be a `Satellite`, or a list. */
export const satelliteNames: Codec<string> = (value) =>
  [value]
    .flat()
    .map((item) => text((item as { id?: unknown } | null)?.id ?? item))
    .join(', ');

/** Milliseconds, or text such as `0.5orbit`. */
export const reach: Codec<number | string> = (value) => {
  const { ms, orbits } = parseOrbitDuration(value);
  return orbits ? `${orbits}orbit` : ms;
};

/** Something drawn with lines for the satellites of the layer that it is in. */
export abstract class SatelliteChild extends ViewChild {
  @attribute(color) color!: string | null;
  /** Of its lines, in pixels. */
  @attribute(pixels, 1.5) width!: number;
  /** From 0 to 1. */
  @attribute(fraction, 1) opacity!: number;
  /** Lengths in pixels, on and off. */
  @attribute(dash) dash!: readonly number[] | null;
  /** How fast the dashes move, in pixels a second. */
  @attribute(parseNumber) dashSpeed!: number | null;
  /** The period of a pulse in opacity. */
  @attribute(positiveDuration) pulse!: number | null;

  /** @internal */
  revision = 0;
  #stop?: () => void;
  #turn = 0;
  readonly #faults = new Set<string>();

  /** Loads the code that draws it. */
  protected abstract load(): Promise<StartDrawing>;

  /** @internal A key that begins with an attribute's name blames that attribute. */
  setFault(key: string, error: SceneError | null): void {
    this.#faults.add(key);
    this.setError(`${key} fault`, error, /^(satellite|from|to)\b/.exec(key)?.[0]);
  }

  protected override accepts(ancestor: GlobeElement): boolean {
    return ancestor instanceof SatelliteLayer;
  }

  protected override readonly needs: string = 'a <satellite-layer>';

  protected override attach(view: View): void {
    const turn = ++this.#turn;
    const starting = Promise.all([(this.container as SatelliteLayer).loadDrawing(), this.load()]).then(
      ([satellites, start]) => {
        if (turn === this.#turn) this.#stop = start(satellites, view);
      },
    );
    this.attempt(starting, '', 'code');
  }

  protected override detach(): void {
    this.#turn++;
    this.#stop?.();
    this.#stop = undefined;
    for (const key of this.#faults) this.setFault(key, null);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.revision++;
    this.view?.requestRender();
  }
}
