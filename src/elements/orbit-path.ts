import { lazy } from '../core/lazy.js';
import { invalid } from '../core/scene-error.js';
import { attribute } from './base/attribute.js';
import { flag, keyword } from './base/codecs.js';
import { SatelliteChild, reach, satelliteNames, type StartDrawing } from './satellites/satellite-child.js';

const loadCode = lazy('orbit paths', () => import('../render/layers/satellites/paths/path-layer.js'));

function extent(value: unknown): number | string {
  const parsed = reach(value);
  if (parseFloat(String(parsed)) < 0) throw invalid(value, 'a stretch of time that is zero or more');
  return parsed;
}

/**
 * Where satellites have been and will be: in space, or as ground tracks.
 *
 * @tag orbit-path
 */
export class OrbitPath extends SatelliteChild {
  /** Ids or names separated by commas, `selected` or `all`. */
  @attribute(satelliteNames, 'selected') satellite!: string;
  /** How far ahead it reaches: a duration, or orbits as in `0.5orbit`. */
  @attribute(extent, '1orbit') lead!: number | string;
  /** How far behind it reaches. */
  @attribute(extent, 0) trail!: number | string;
  /** `inertial` draws the orbit as the stars see it, and `earth` the way that the satellite goes over the ground. */
  @attribute(keyword('inertial', 'earth'), 'inertial') frame!: 'inertial' | 'earth';
  /** Draws the ground track, in place of the path in space. */
  @attribute(flag, false) ground!: boolean;

  protected async load(): Promise<StartDrawing> {
    const { PathLayer } = await loadCode();
    return (satellites, view) => PathLayer.add(satellites, view, this);
  }
}
