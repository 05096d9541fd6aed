import { addToGroup } from '../../core/add-to-group.js';
import { runInSlices, type Steps } from '../../core/slices.js';
import { Warnings } from '../../core/warnings.js';
import type { Graphic, GraphicInit } from '../../graphics/graphic.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';

const STEP = 250;
/** More than this would make the frame that prepares them long. A point costs as much as several. */
const VERTICES_IN_A_FRAME = 20_000;
const POINT_VERTICES = 8;

const keyOf = (id: unknown): string | null => (id == null ? null : String(id));

/**
 * Makes the graphics of an overlay's content match `inits`, as assigning `data` does, but in short tasks.
 * It empties `inits`, and gives the warnings. If it is cancelled, `overlay.content.loaded` still lists all that it added.
 */
export async function replaceGraphics(
  overlay: GraphicsOverlay,
  inits: (GraphicInit | undefined)[],
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<string[]> {
  const release = overlay.holder.hold();
  try {
    return await runInSlices(replacing(overlay, inits, onProgress), signal);
  } finally {
    release();
  }
}

function* replacing(
  { holder, feed, content }: GraphicsOverlay,
  inits: (GraphicInit | undefined)[],
  onProgress: (fraction: number) => void,
): Steps<string[]> {
  const { loaded } = content;
  const { graphics } = holder;
  const warnings = new Warnings();

  // Last first, so that those which share an id, or have none, are popped in their order.
  const earlier = new Map<string | null, Graphic[]>();
  const count = loaded.length;
  for (let index = count - 1; index >= 0; index--) {
    addToGroup(earlier, keyOf(loaded[index].id), loaded[index]);
    if (index % STEP === 0) yield;
  }
  const match = (id: unknown): Graphic | undefined => {
    const live = feed.stream && id != null ? graphics.get(String(id)) : undefined;
    return (count ? earlier.get(keyOf(id))?.pop() : undefined) ?? (live && feed.stream?.has(live) ? live : undefined);
  };

  const result: Graphic[] = [];
  let vertices = 0;
  for (let from = 0; from < inits.length; from += STEP) {
    const to = Math.min(inits.length, from + STEP);
    const some = inits.slice(from, to);
    inits.fill(undefined, from, to);
    const previous = new Set(some.map((init) => match(init?.id)).filter((graphic) => !!graphic));
    const made = graphics.reconcile([...previous], some);
    for (const graphic of made.graphics) {
      result.push(graphic);
      vertices += graphic.geometry?.type === 'point' ? POINT_VERTICES : (graphic.geometry?.coords.length ?? 0) / 3;
      if (!previous.has(graphic)) loaded.push(graphic);
    }
    for (const warning of made.warnings) {
      warnings.add(
        warning.replace(/^record (\d+)/, (_, index) => `graphic ${from + +index}`),
        'graphics are skipped',
      );
    }
    if (vertices > VERTICES_IN_A_FRAME) holder.layer.applyBetweenFrames();
    onProgress(to / inits.length);
    yield;
  }
  let removed = 0;
  for (const leaving of earlier.values()) {
    for (const graphic of leaving.reverse()) {
      graphics.remove(graphic);
      if (++removed % STEP === 0) yield;
    }
  }
  if (count) graphics.reorder(result);
  content.loaded = result;
  return warnings.list();
}
