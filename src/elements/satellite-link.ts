import { lazy } from '../core/lazy.js';
import { parseLength, parseNumber } from '../core/units.js';
import type { Graphic } from '../graphics/graphic.js';
import type { Satellite } from '../orbits/satellite.js';
import { attribute } from './base/attribute.js';
import { positiveLength, text, refine } from './base/codecs.js';
import { subjectOrReference } from './base/references.js';
import { SatelliteChild, type StartDrawing } from './satellites/satellite-child.js';

/** Two things that are in sight of each other. */
export interface LinkedPair {
  from: Satellite | Graphic;
  to: Satellite | Graphic;
}

type Ends = string | readonly (string | Satellite | Graphic)[];

const loadCode = lazy('links', () => import('./satellites/link-tracker.js'));
const elevation = refine(parseNumber, (degrees) => Math.abs(degrees) <= 90, 'an elevation from -90 to 90');
const ends = (value: unknown): Ends =>
  typeof value === 'object'
    ? [value].flat().map((end) => (typeof end === 'object' ? subjectOrReference(end) : text(end)))
    : text(value);

/**
 * Lines between satellites, or from satellites to the ground, shown while nothing is in the way.
 *
 * @tag satellite-link
 * @fires {CustomEvent<{ linked: LinkedPair[], added: LinkedPair[], removed: LinkedPair[] }>} link-change - The pairs in sight changed.
 */
export class SatelliteLink extends SatelliteChild {
  /** One end, as a list with commas: ids, names, `selected`, `all`, or references to graphics, satellites or layers. */
  @attribute(ends, 'selected') from!: Ends;
  /** The other end. */
  @attribute(ends, 'all') to!: Ends;
  /** The height that a line between two satellites must keep above the ellipsoid. */
  @attribute(parseLength, 0) clearance!: number;
  /** How many degrees above a graphic's horizontal the other end must be. */
  @attribute(elevation) minElevation!: number | null;
  /** The longest that a link may be. */
  @attribute(positiveLength) maxRange!: number | null;

  /** @internal */
  pairs: readonly LinkedPair[] = [];

  /** The pairs that were in sight in the last frame. */
  get linked(): readonly LinkedPair[] {
    return this.pairs;
  }

  protected async load(): Promise<StartDrawing> {
    return (await loadCode()).startLink(this);
  }
}
