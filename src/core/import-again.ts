// Firefox, and Chromium until lately, remember a failed import for as long as the page lives, and so fail every
// module that shares the chunk at fault. Such modules are loaded again under other addresses.

const FAILED_URL = /dynamically imported module:? (\S+)/;
const CALL = /import\(["'`][./]*([^"'`]+)["'`]\)+(?:\.then\([^.]*\.([\w$]+))?/;
const RELATIVE_IMPORT = /(\bfrom|\bimport|\bimport\()\s*(["'`])(\.\.?\/[^"'`]+\.js)\2/g;

/** One address for each module, so that all its importers share one instance. */
const moved = new Map<string, string>();
let tries = 0;
/** Recoveries take turns, so that two can never wait for each other. */
let turn: Promise<unknown> = Promise.resolve();

const load = (url: string): Promise<Record<string, unknown>> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url);
const loadable = (url: string): Promise<string> => load(url).then(() => url);

/** A copy of a module whose own imports are at addresses that work. */
async function relink(url: string, importers: string[]): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const source = await response.text();
  const targets: string[] = [];
  for (const [, keyword, , file] of source.matchAll(RELATIVE_IMPORT)) {
    const { href } = new URL(file, url);
    targets.push(keyword === 'import(' ? href : await workingAddress(href, [...importers, url]));
  }
  const relinked = source.replace(RELATIVE_IMPORT, (_, keyword: string) => keyword + JSON.stringify(targets.shift()));
  return loadable(URL.createObjectURL(new Blob([relinked], { type: 'text/javascript' })));
}

async function workingAddress(url: string, importers: string[] = []): Promise<string> {
  if (importers.includes(url)) throw new Error(`${url} imports itself`);
  const address =
    moved.get(url) ??
    (await loadable(url)
      .catch(() => loadable(`${url}?retry=${++tries}`))
      .catch(() => relink(url, importers)));
  if (address !== url) moved.set(url, address);
  return address;
}

/**
 * The file that a built `() => import(...)` asks for, and its member if the module was merged into another.
 * Only the call's own text has them: an application's bundler names the chunks after our build, offers no way to ask
 * for a name, and Firefox's error gives the chunk that failed rather than the one that was wanted.
 */
export function importTarget(call: string): { file?: string; member?: string } {
  const [, file, member] = CALL.exec(call) ?? [];
  return { file, member };
}

/** Whether any module has been moved, in which case its other importers need the same help. */
export const hasMovedModules = (): boolean => moved.size > 0;

/** Does what `call`, a `() => import(...)`, failed to do. If it cannot, it throws that `error` again. */
export async function importAgain<T>(call: () => Promise<T>, error: unknown): Promise<T> {
  const failed = FAILED_URL.exec(String(error))?.[1];
  const { file, member } = importTarget(String(call));
  if (!failed || !file) throw error;
  try {
    // Firefox names the shared chunk, which lies beside the one that was asked for.
    const url = failed.endsWith(`/${file}`) ? failed : new URL(file.split('/').pop()!, failed).href;
    const address = turn.then(() => workingAddress(url));
    turn = address.catch(() => {});
    const module = await load(await address);
    if (member && !(member in module)) throw error;
    return (member ? module[member] : module) as T;
  } catch {
    throw error;
  }
}
