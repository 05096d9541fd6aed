import { hideQueries } from '../core/scene-error.js';

/** Query parameters whose values are kept out of a message even where a server repeats them on their own. */
const SECRET_PARAMETER = /[?&][^=&#]*(?:key|token|sig|secret|pass|auth|credential|session|appid)[^=&#]*=([^&#]{4,})/gi;

/** A URL for a message: without its query and credentials, which may hold a key, or a data URL's content. */
export function shortUrl(url: string): string {
  if (url.startsWith('data:')) return url.length > 40 ? `${url.slice(0, 40)}…` : url;
  return url.replace(/([?#]).*/s, '$1…').replace(/\/\/[^/]*@/, '//');
}

/** Another's text for a message: without the queries and credentials of URLs in it, or the keys in `url`. */
export function redact(text: string, url = ''): string {
  for (const [, value] of url.matchAll(SECRET_PARAMETER)) {
    const decoded = new URLSearchParams(`v=${value}`).get('v')!;
    text = text.replaceAll(value, '…').replaceAll(decoded, '…');
  }
  return hideQueries(text);
}
