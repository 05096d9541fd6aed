import { SceneError } from '../../core/scene-error.js';
import { dynamicLayers, type Sublayer } from '../../graphics/labels/dynamic-layers.js';
import type { Rewrite } from './tile-files.js';

/** Web servers commonly refuse a longer URL. A map service takes the same parameters by POST. */
const MAX_URL_LENGTH = 2000;

/** Adds `dynamicLayers` to each request of an ArcGIS export template, in place of any that it has. */
export function withSublayers(template: string | Blob, sublayers: readonly Sublayer[]): Rewrite {
  if (!/\?.*(\{|%7B)bbox/i.test(String(template))) {
    throw new SceneError('invalid-value', 'sublayers needs the export URL of an ArcGIS map service, with bbox={bbox}');
  }
  const parameter = `dynamicLayers=${encodeURIComponent(dynamicLayers(sublayers))}`;
  return (url) => {
    const [, path, given] = /^([^?]*)\?([^#]*)/.exec(url)!;
    const query = [...given.split('&').filter((item) => !/^dynamicLayers=/i.test(item)), parameter].join('&');
    if (path.length + query.length < MAX_URL_LENGTH) return { url: `${path}?${query}` };
    return { url: path, method: 'POST', body: new URLSearchParams(query) };
  };
}
