import type { Extent } from '../../../../core/positions.js';
import { SceneError } from '../../../../core/scene-error.js';
import { Batch } from '../../../frame/batch.js';
import { Rank, type Layer, type LoadEvents } from '../../../layer.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { IMAGE_SHADER, drawPatches } from '../patches/draw-patches.js';
import { FrameCache, type ImageContent } from './frame-cache.js';
import { FrameSequence } from './frame-sequence.js';
import { isVideo } from './live-image.js';
import { PatchTree } from '../patches/patch-tree.js';
import type { OverlayImage } from './overlay-image.js';
import { imageWarp } from '../patches/warp.js';

export interface ImageLayerEvents extends LoadEvents {
  /** At least one frame has come, so `extent` and `timeSpan` are known. */
  onPlaced(): void;
  onFrame(index: number, time: number | null): void;
}

const treeKey = ({ place, textures }: OverlayImage): string =>
  `${place?.key} ${textures?.tileSize} ${textures?.maxZoom}`;

/** Draws an overlay's image, or the present frame of its animation, on the ground. */
export class ImageLayer implements Layer {
  readonly rank = Rank.images;
  hidden = false;
  opacity = 1;
  nearest = false;
  /** 0 while paused. */
  fps = 0;
  /** The frame shown: -1 for none. */
  frameIndex = -1;
  readonly onError = this.events.onError;
  readonly #batch = new Batch(IMAGE_SHADER);
  readonly #buffer = new FrameCache(
    (picture) => this.#changed(picture),
    (error) => {
      if (!this.#hasFallenBack) this.onError(error);
      this.#hasFallenBack = true;
    },
  );
  /** Frames that lie alike share their meshes. */
  readonly #trees = new Map<string, PatchTree>();
  #sequence = new FrameSequence([], this.#buffer.stateOf);
  #content?: ImageContent;
  #view?: View;
  #hasFallenBack = false;
  #videos = new AbortController();
  /** The frames counted in the last progress report; -1 once the load has been reported. */
  #reported = -1;

  constructor(
    readonly element: Element,
    readonly events: ImageLayerEvents,
  ) {}

  get settled(): boolean {
    const { wanted } = this.#sequence;
    const source = this.#content?.frames[wanted]?.source;
    const picture = this.#buffer.at(wanted);
    // A video that nobody has told to load may never have a picture. In WebKit, nor may a stream until it plays.
    if (!picture && isVideo(source))
      return source.networkState !== source.NETWORK_LOADING || (!!source.srcObject && source.paused);
    if (wanted >= 0 && this.#buffer.stateOf(wanted) !== 'failed' && !picture?.settled) return false;
    const { shown } = this.#buffer;
    return !shown || (shown.settled && this.#trees.get(treeKey(shown))?.settled !== false);
  }

  /** That of the frame shown, or else of any that has come. */
  get extent(): Extent | null {
    return (this.#buffer.shown ?? this.#buffer.pictures.find(({ place }) => place))?.extent ?? null;
  }

  get timeSpan(): [number, number] | null {
    return this.#sequence.span;
  }

  /** What is shown stays until its replacement is ready. `isNew` asks for progress and load reports. */
  setContent(content: ImageContent, isNew: boolean): void {
    const before = this.#buffer.at(this.#sequence.wanted);
    const { wanted } = this.#sequence;
    const times = content.frames.map(({ time }) => time);
    const isSameBeat =
      times.length === this.#content?.frames.length && this.#content.frames.every(({ time }, i) => time === times[i]);
    this.#content = content;
    this.#buffer.setContent(content);
    if (!isSameBeat) this.#sequence = new FrameSequence(times, this.#buffer.stateOf);
    // A feed that adds a frame and drops another goes on from the picture that it was at.
    const kept = this.#buffer.indexOf(before);
    const next = kept >= 0 ? kept : Math.max(0, wanted);
    if (next !== this.#sequence.wanted) this.#sequence.seek(next);
    if (isNew) this.#reported = 0;
    this.#watchVideos();
    this.#advance(false);
    this.#view?.requestRender();
  }

  /** Reads canvases and the like again. Call it before `setContent`, which then reloads what must be. */
  refresh(): void {
    this.#buffer.refresh();
    this.#view?.requestRender();
  }

  seek(index: number): void {
    this.#sequence.seek(index);
    this.#advance(false);
    this.#view?.requestRender();
  }

  onAdd(view: View): void {
    this.#view = view;
    this.#buffer.pool.attach(view);
    this.#watchVideos();
  }

  onUpdate(view: View): void {
    if (this.#buffer.pool.wasLost()) for (const picture of this.#buffer.pictures) picture.reload();
    this.#advance(true);
    if (this.fps && !this.#sequence.isTimed && (this.#content?.frames.length ?? 0) > 1) view.requestStep();
  }

  onRender(): void {
    const { shown, pictures } = this.#buffer;
    shown?.begin(true);
    const used = new Set(pictures.map(treeKey));
    for (const [key, tree] of this.#trees) {
      if (shown && key === treeKey(shown)) tree.begin();
      if (!used.has(key) && this.#trees.delete(key)) tree.dispose();
    }
  }

  onDraw(pass: RenderPass): void {
    const { shown } = this.#buffer;
    if (pass.phase !== 'ground' || !shown?.place || !shown.textures || !this.opacity) return;
    const key = treeKey(shown);
    const { place, textures } = shown;
    let tree = this.#trees.get(key);
    if (!tree) {
      tree = new PatchTree(imageWarp(place, textures.tileSize * 2 ** textures.maxZoom), pass.view.world);
      this.#trees.set(key, tree);
    }
    const { opacity, nearest } = this;
    const style = { opacity, nearest, texelSize: 1 / pass.frustum.pixelRatio, hit: {} };
    drawPatches(pass, this.#batch, tree, textures, style);
  }

  onRemove(): void {
    this.#view = undefined;
    this.#videos.abort();
    this.#buffer.dispose();
    for (const tree of this.#trees.values()) tree.dispose();
    this.#trees.clear();
    this.frameIndex = -1;
  }

  /** A picture is shown as soon as it is ready, or a source that changes in every frame would never be seen. */
  #changed(picture: OverlayImage): void {
    const isWanted = picture === this.#buffer.at(this.#sequence.wanted);
    this.#advance(false);
    if (isWanted || picture === this.#buffer.shown) this.#view?.requestRender();
  }

  #advance(inFrame: boolean): void {
    const [view, buffer, sequence] = [this.#view, this.#buffer, this.#sequence];
    if (!view) return;
    if (sequence.isTimed) sequence.followClock(view.clock.time, view.clock.rate);
    else if (inFrame) sequence.play(view.now, this.fps);
    const shownIndex = buffer.indexOf(buffer.shown);
    const best = sequence.best(shownIndex);
    const picture = best >= 0 ? buffer.at(best) : sequence.wanted < 0 ? undefined : buffer.shown;
    if (best !== this.frameIndex) {
      const time = this.#content?.frames[best]?.time ?? null;
      queueMicrotask(() => this.events.onFrame(best, time));
    }
    this.frameIndex = best;
    if (picture !== buffer.shown) {
      buffer.show(picture);
      view.requestRender();
    }
    buffer.fill(sequence);
    this.#reportProgress();
  }

  #reportProgress(): void {
    if (this.#reported < 0) return;
    const [loaded, total] = this.#buffer.progress;
    if (loaded === this.#reported || !total) return;
    this.#reported = loaded === total ? -1 : loaded;
    const anyCame = this.#buffer.pictures.some(
      (picture) => picture.state === 'ready' && this.#buffer.indexOf(picture) >= 0,
    );
    // Listeners may change the element, which must not happen inside a frame.
    queueMicrotask(() => {
      if (anyCame) this.events.onPlaced();
      this.events.onProgress(loaded, total);
      if (loaded === total && anyCame) this.events.onLoad();
    });
  }

  #watchVideos(): void {
    this.#videos.abort();
    const { signal } = (this.#videos = new AbortController());
    for (const { source, report } of (this.#view && this.#content?.frames) || []) {
      if (!isVideo(source)) continue;
      const failed = (): void =>
        report(new SceneError('load-failed', `the video did not load: ${source.error?.message}`));
      for (const type of ['loadeddata', 'resize', 'error', 'suspend']) {
        source.addEventListener(type, () => this.setContent(this.#content!, false), { signal });
      }
      source.addEventListener('error', failed, { signal, capture: true });
    }
  }
}
