import { ReactiveElement, type PropertyValues, type ReactiveController } from 'lit';
import { SceneError } from '../../core/scene-error.js';
import { setMember } from '../../core/set-member.js';
import type { Layer } from '../../render/layer.js';
import type { View } from '../../render/view.js';
import type { ContainingView, ViewChild } from './view-child.js';

/** A Lit reactive controller with more hooks. They are called in the order of making, and detached in reverse. */
export interface ElementController extends ReactiveController {
  /** The element has come into a view; or it is a view, and has come into the page. */
  hostAttached?(view: View): void;
  /** It has left: stop timers, workers and downloads. Keep the data. */
  hostDetached?(view: View): void;
  /** The end of each update, with the properties that changed. */
  hostChanged?(changed: PropertyValues): void;
  /** Warnings that are worked out when they are asked for. */
  currentWarnings?(): string[];
}

/** Warnings about the content last until the next load. Those that were added stand until they are removed. */
type WarningTopic = 'content' | 'feed' | 'added';

const NO_WARNINGS: readonly string[] = Object.freeze([]);
/** The errors that `attempt` reported. */
const failedAttempts = new WeakSet<SceneError>();
const queued = new Set<GlobeElement>();
/** Takes in changes that are otherwise noticed only in a microtask. */
export const beforeFlush = new Set<() => void>();
/** Their values move on without the attribute, so setting the same text again does mean something. */
const LIVE = ['time', 'rate', 'paused', 'selected'];

/** Applies every element's queued changes now, rather than in a microtask. */
export function flushUpdates(): void {
  for (const take of beforeFlush) take();
  // A Set's iterator also meets what is added meanwhile.
  for (const element of queued) element.flush();
}

/** An element's controller of a class. That is how a child or a tool asks what an element can do. */
export function controllerOf<T>(element: unknown, Type: new (...args: never[]) => T): T | undefined {
  const controllers = element instanceof GlobeElement ? element.controllers : undefined;
  return controllers?.find((controller) => controller instanceof Type) as T | undefined;
}

/**
 * What every element of this package has: errors, warnings, and work that its view waits for.
 *
 * @fires {CustomEvent<SceneError>} scene-error - A value, a file or drawing failed. It bubbles; cancel it to keep it out of the console.
 */
export abstract class GlobeElement extends ReactiveElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal The values of the properties declared with `@attribute`, where they are not the default. */
  readonly values: Record<string, unknown> = {};
  /** @internal The children that have this element as their container. */
  members?: Set<ViewChild>;
  /** @internal Work that has not ended. */
  pending?: Set<Promise<unknown>>;
  /** @internal Whether a `scene-hover` listener was added here. */
  hoverListeners?: Set<unknown>;
  /** @internal */
  controllers?: ElementController[];
  #warnings = NO_WARNINGS;
  #warningsByTopic?: Map<WarningTopic, readonly string[]>;
  #errors?: Map<string, SceneError>;
  #unannounced?: SceneError[];
  #layers?: Set<Layer>;
  #attachedTo?: View;

  /** @internal The view that it is in. */
  abstract get viewElement(): ContainingView | undefined;

  /** The latest error that still stands, or null. */
  get error(): SceneError | null {
    return [...(this.#errors?.values() ?? [])].at(-1) ?? null;
  }

  /** Records that were skipped, things in a file that are not drawn, and names that match nothing. */
  get warnings(): readonly string[] {
    const current = this.controllers?.flatMap((controller) => controller.currentWarnings?.() ?? []);
    return current?.length ? [...this.#warnings, ...current] : this.#warnings;
  }
  set warnings(warnings: readonly string[]) {
    this.setWarnings('content', warnings);
  }

  /**
   * @internal Sets `error` and fires `scene-error`. `subject` is the attribute or file at fault, if any;
   * the error stands until `clearError` is called with the same `key`.
   */
  report(cause: unknown, subject = '', key = subject, isNews = true): void {
    const name = `<${this.localName}${this.id ? ` id="${this.id}"` : ''}>`;
    const error = SceneError.from(cause, 'invalid-value', subject ? `${name} ${subject}` : name);
    this.clearError(key);
    (this.#errors ??= new Map()).set(key, error);
    if (!isNews) return;
    // It waits for the next update, by when the element is in the page and listeners are added.
    (this.#unannounced ??= []).push(error);
    this.requestUpdate();
  }

  /** @internal */
  warningsOf(topic: WarningTopic): readonly string[] {
    return this.#warningsByTopic?.get(topic) ?? NO_WARNINGS;
  }

  /** @internal */
  setWarnings(topic: WarningTopic, warnings: readonly string[]): void {
    (this.#warningsByTopic ??= new Map()).set(topic, warnings);
    this.#warnings = [...this.warningsOf('content'), ...this.warningsOf('feed'), ...this.warningsOf('added')];
  }

  /** @internal Adds a warning that is new, and keeps only the latest `max` of its topic. */
  warn(topic: WarningTopic, message: string, max: number): void {
    const earlier = this.warningsOf(topic);
    if (!earlier.includes(message)) this.setWarnings(topic, [...earlier.slice(1 - max), message]);
  }

  /** @internal For what loads after the content, such as a model. */
  addWarnings(more: readonly string[]): void {
    this.setWarnings('added', [...new Set([...this.warningsOf('added'), ...more])]);
  }

  /** @internal */
  removeWarnings(gone: readonly string[]): void {
    const kept = this.warningsOf('added').filter((warning) => !gone.includes(warning));
    this.setWarnings('added', kept);
  }

  /** @internal For a fault that is looked for in every frame: it is reported once, and null clears it. */
  setError(key: string, error: SceneError | null, subject = ''): void {
    if (!error) this.clearError(key);
    else if (!this.#errors?.get(key)?.message.endsWith(error.message)) this.report(error, subject, key);
  }

  /** @internal */
  clearError(key: string): void {
    this.#errors?.delete(key);
  }

  /** @internal Keeps the view unsettled until `work` ends. */
  track<T>(work: Promise<T>): Promise<T> {
    const done = (): void => void this.pending?.delete(work);
    (this.pending ??= new Set()).add(work);
    work.then(done, done);
    void this.viewElement?.view.track(work);
    return work;
  }

  /** @internal Tracks `work`, and reports its failure, which stands until other work with the same `key` succeeds. */
  attempt(work: Promise<unknown>, subject = '', key = subject): void {
    const succeeded = (): void => {
      if (failedAttempts.has(this.#errors?.get(key) as SceneError)) this.clearError(key);
    };
    const failed = (error: unknown): void => {
      this.report(error, subject, key);
      failedAttempts.add(this.error!);
    };
    void this.track(work.then(succeeded, failed));
  }

  /** @internal Keeps a layer in whichever view it is attached to, or takes the layer out for good. */
  showLayer(layer: Layer, isShown = true): void {
    setMember((this.#layers ??= new Set()), layer, isShown);
    if (isShown) this.#attachedTo?.add(layer);
    else this.#attachedTo?.remove(layer);
  }

  /** @internal Moves its controllers and layers to a view, or with none, out of the one that they are in. */
  protected attachTo(view: View | undefined): void {
    const old = this.#attachedTo;
    if (view === old) return;
    this.#attachedTo = view;
    if (old) {
      for (const layer of this.#layers ?? []) old.remove(layer);
      for (const controller of this.controllers?.toReversed() ?? []) controller.hostDetached?.(old);
    }
    if (!view) return;
    for (const controller of this.controllers ?? []) controller.hostAttached?.(view);
    for (const layer of this.#layers ?? []) view.add(layer);
  }

  /** @internal Fires a CustomEvent, and says whether it was left uncancelled. */
  emit(type: string, detail?: unknown, init?: EventInit): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, ...init }));
  }

  /** @internal */
  flush(): void {
    queued.delete(this);
    if (this.isConnected || this.hasUpdated) this.performUpdate();
  }

  override addController(controller: ElementController): void {
    super.addController(controller);
    (this.controllers ??= []).push(controller);
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (this.hasUpdated && this.isUpdatePending) queued.add(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    queued.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Clean-up waits for the update, so that an element that is only being moved loses nothing.
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value && !LIVE.includes(name)) return;
    if (name === 'hidden') this.requestUpdate('hidden', old !== null);
    else super.attributeChangedCallback(name, old, value);
  }

  /** Most elements show nothing themselves, and so need no shadow root. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return (this.constructor as typeof GlobeElement).styles ? super.createRenderRoot() : this;
  }

  protected override updated(changed: PropertyValues): void {
    for (const controller of this.controllers ?? []) controller.hostChanged?.(changed);
    if (!this.isUpdatePending) queued.delete(this);
    const errors = this.#unannounced;
    this.#unannounced = undefined;
    for (const error of errors ?? []) {
      if (this.emit('scene-error', error, { bubbles: true, composed: true, cancelable: true })) console.error(error);
    }
  }

  static {
    // A second update is how an element starts a load or announces an error, and is nothing for users to mend.
    this.disableWarning?.('change-in-update');

    // Hovering costs a pick in each frame, so it is done only for a listener. These are not declared as methods,
    // which would hide the DOM's typed overloads.
    for (const method of ['addEventListener', 'removeEventListener'] as const) {
      Object.defineProperty(this.prototype, method, {
        configurable: true,
        writable: true,
        value(this: GlobeElement, ...args: Parameters<EventTarget['addEventListener']>): void {
          const [type, listener] = args;
          if (type === 'scene-hover') {
            if (method === 'addEventListener') (this.hoverListeners ??= new Set()).add(listener);
            else this.hoverListeners?.delete(listener);
          }
          ReactiveElement.prototype[method].apply(this, args as Parameters<HTMLElement['addEventListener']>);
        },
      });
    }
  }
}
