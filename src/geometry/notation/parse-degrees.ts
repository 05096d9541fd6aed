import { SceneError } from '../../core/scene-error.js';
import { type Angle, readAngle, tidyAngles } from './parse-angle.js';

/** Every way to cut the text into two angles. Separators vary too much, and double as decimal marks, to pick one. */
function readings(text: string): [Angle, Angle][] {
  const found: [Angle, Angle][] = [];
  for (let i = 1; i < text.length; i++) {
    const [left, right] = [text.slice(0, i), text.slice(i)];
    const separator = /^(?: ?[,;/|] ?| )/.exec(right)?.[0] ?? '';
    const touching = /[NSEW]$/.test(left) || /^[NSEW]/.test(right) || (/^[+-]/.test(left) && /^[+-]/.test(right));
    if (!separator && !touching) continue;
    const [first, second] = [readAngle(left.trim()), readAngle(right.slice(separator.length))];
    if (first && second && !first.axis === !second.axis) found.push([first, second]);
  }
  return found;
}

/** Longitude and latitude from a pair of angles, or null if the text is no such pair. */
export function parseDegrees(text: string, longitudeFirst: boolean): [lon: number, lat: number] | null {
  const all = readings(tidyAngles(text.replace(/^geo:|^[([]|[)\]/]$/gi, '')));
  const even = all.filter(([first, second]) => first.fields === second.fields);
  const likely = even.length ? even : all;
  const sound = likely.filter(([first, second]) => !first.fault && !second.fault);
  if (!likely.length) return null;
  const [first, second] = sound[0] ?? likely[0];
  if (sound.some(([a, b]) => a.degrees !== first.degrees || b.degrees !== second.degrees)) {
    throw new SceneError('ambiguous-data', 'it is unclear where the first angle ends: add a comma or hemispheres');
  }
  const swapped = first.axis ? first.axis === 'lon' : longitudeFirst;
  const [lon, lat] = swapped ? [first.degrees, second.degrees] : [second.degrees, first.degrees];
  let fault = first.fault ?? second.fault;
  if (first.axis && first.axis === second.axis)
    fault ??= `it has two ${first.axis === 'lat' ? 'latitudes' : 'longitudes'}`;
  const hint = first.axis || swapped ? '' : " (latitude comes first, unless order is 'lon-lat')";
  if (Math.abs(lat) > 90) fault ??= `latitude ${lat} is beyond ±90°${hint}`;
  if (Math.abs(lon) > 180) fault ??= `longitude ${lon} is beyond ±180°`;
  if (fault) throw new SceneError('invalid-value', fault);
  return [lon, lat];
}
