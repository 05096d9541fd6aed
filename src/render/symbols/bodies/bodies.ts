import { lazy } from '../../../core/lazy.js';
import { SceneError, quote } from '../../../core/scene-error.js';
import type { ModelSymbol, SolidSymbol } from '../../../graphics/symbols/parse-symbol.js';
import type { ClientOptions } from '../../../io/http-client.js';
import { shortUrl } from '../../../io/redact.js';
import { RequestError } from '../../../io/request-error.js';
import type { Layer } from '../../layer.js';
import type { View } from '../../view.js';
import type { Body } from './body.js';
import { solidBody } from './solid-bodies.js';

export type BodySymbol = SolidSymbol | ModelSymbol;

const loadReader = lazy('models', () => import('../../model-readers/read-model.js'));
const DEFAULT_METRES = 100;

/** A solid's x, y and z. A size that is not given follows one that is. */
export function sizeOf({ width, depth, height }: SolidSymbol): [number, number, number] {
  const across = width ?? depth ?? height ?? DEFAULT_METRES;
  return [across, depth ?? across, height ?? across];
}

/** The same for all symbols that can be instances of one body. */
export function bodyKey(symbol: BodySymbol): string {
  if (symbol.type === 'model') return JSON.stringify([symbol.src, symbol.animation]);
  const topShare = symbol.shape === 'cone' ? (symbol.topWidth ?? 0) / (sizeOf(symbol)[0] || 1) : 0;
  return `${symbol.shape ?? 'sphere'} ${topShare.toFixed(2)}`;
}

/** What a layer's element offers to what loads on its behalf. */
export interface Owner {
  requestOptions?: ClientOptions;
  addWarnings?(warnings: string[]): void;
  removeWarnings?(warnings: string[]): void;
}

/** Makes a solid's body now, or loads a model's. A model that fails is reported, and `done` is not called. */
export function loadBody(
  symbol: BodySymbol,
  view: View,
  layer: Layer,
  done: (body: Body) => void,
  warn = (warnings: string[]): void => (layer.element as Owner | undefined)?.addWarnings?.(warnings),
  fail = (error: SceneError): void => view.fail(layer, error),
): void {
  if (symbol.type === 'solid') return done(solidBody(symbol.shape ?? 'sphere', Number(bodyKey(symbol).split(' ')[1])));
  const owner = (layer.element ?? {}) as Owner;
  const name = `model ${quote(shortUrl(symbol.src), 120)}`;
  const loading = loadReader().then(async ({ readModel }) => {
    const { body, warnings } = await readModel(
      new URL(symbol.src, document.baseURI).href,
      owner.requestOptions ?? {},
      symbol.animation,
    );
    warn(warnings.map((warning) => `${name}: ${warning}`));
    done(body);
    view.requestRender();
  });
  // A request's error names its own address.
  const explain = (cause: unknown): SceneError =>
    SceneError.from(cause, 'invalid-data', cause instanceof RequestError ? 'model' : name);
  void view.track(loading.catch((cause: unknown) => fail(explain(cause))));
}
