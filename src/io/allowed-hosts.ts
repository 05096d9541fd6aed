import { SceneError, quote } from '../core/scene-error.js';
import { shortUrl } from './redact.js';

/**
 * Throws unless a file may link to `link`, so that no file can make the page contact a stranger. `own` has the file's
 * addresses, as named and after redirects. `hosts` has those of `asset-hosts`, or is null where that does not apply.
 */
export function checkHost(link: URL, own: readonly string[], hosts: readonly string[] | null): void {
  const { protocol, host, hostname, href } = link;
  if (protocol === 'data:' || own.some((address) => new URL(address).host === host)) return;
  if (hosts?.some((name) => ['*', host, hostname].includes(name.toLowerCase()))) return;
  const remedy = hosts ? `; to allow it, set asset-hosts="${host}"` : '';
  throw new SceneError('load-failed', `${quote(shortUrl(href), 120)} is on another host, and is not loaded${remedy}`);
}
