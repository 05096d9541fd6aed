import { lazy } from '../../core/lazy.js';
import type * as Compiler from '../../graphics/expression/index.js';
import type { FieldUses } from '../../graphics/missing-fields.js';
import { attributeName, type Codec } from './attribute.js';
import { text } from './codecs.js';
import type { GlobeElement } from './globe-element.js';

type Kind = 'compileWhere' | 'compileText' | 'compileNumber';
type Compiled<K extends Kind> = ReturnType<(typeof Compiler)[K]>;

const load = lazy('expressions', () => import('../../graphics/expression/index.js'));
const caches = new WeakMap<GlobeElement, Map<string, { source: string; run?: Compiler.Expression<unknown> }>>();

/** The codec of an expression. Until the compiler has loaded, a mistake is found by `compiled` instead. */
export function expression(kind: Kind): Codec<string | undefined> {
  return (value) => {
    const source = text(value);
    if (!source.trim()) return undefined;
    load.loaded?.[kind](source);
    return source;
  };
}

/**
 * An element's expression as a function, the same one until its text changes. While the compiler loads it is
 * undefined, and the property then counts as changed in another update.
 */
export function compiled<K extends Kind>(element: GlobeElement, name: string, kind: K): Compiled<K> | undefined {
  const source = element.values[name] as string | undefined;
  if (!source) return undefined;
  if (!caches.has(element)) caches.set(element, new Map());
  const cache = caches.get(element)!;
  let entry = cache.get(name);
  if (entry?.source !== source) {
    cache.set(name, (entry = { source }));
    if (!load.loaded) {
      const loaded = (): void => element.requestUpdate(name, undefined);
      const failed = (error: unknown): void => {
        cache.delete(name);
        element.report(error, attributeName(name));
      };
      void element.track(load().then(loaded, failed));
    }
  }
  try {
    entry.run ??= load.loaded?.[kind](source);
  } catch (error) {
    element.values[name] = undefined;
    element.report(error, attributeName(name));
  }
  return entry.run as Compiled<K> | undefined;
}

/** The fields that an element's compiled expressions name. */
export function expressionFields(element: GlobeElement): FieldUses {
  const uses: FieldUses = {};
  for (const [name, { source, run }] of caches.get(element) ?? []) {
    if (run && source === element.values[name]) uses[attributeName(name)] = run.fields;
  }
  return uses;
}
