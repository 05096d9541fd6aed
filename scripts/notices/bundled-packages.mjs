import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The npm packages that have code in a rollup bundle, each as its package.json with its `folder`. */
export function bundledPackages(bundle, getModuleInfo) {
  const folders = Object.values(bundle)
    .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    // A worker is one string, and lists what went into it.
    .flatMap(([id]) => [id, ...(getModuleInfo(id)?.meta.includes ?? [])])
    .flatMap((id) => /^[^\0]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => ({ ...JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')), folder }));
}
