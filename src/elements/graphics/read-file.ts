import { lazy } from '../../core/lazy.js';
import { during } from '../../formats/vector/read-graphics.js';
import { readRecords, type GraphicsInput } from '../../formats/vector/read-records.js';
import type { VertexSource } from '../../formats/vector/records/records.js';
import { toShape } from '../../formats/vector/records/shape-bridge.js';
import { Point } from '../../geometry/shapes/index.js';
import type { Graphic, GraphicInit } from '../../graphics/graphic.js';
import { PAINTER_LOADERS } from '../../render/layers/graphics/painter-kinds.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';
import type { Content } from '../controllers/document-controller.js';
import { replaceGraphics } from './replace-graphics.js';

const loadExtras = lazy('ground overlays and links', () => import('./file-extras.js'));

/** The share of the progress that is reading, before the graphics are put in place. */
const READING = 0.9;
const MANY = 10_000;

const toldOfWorker = new WeakSet<GraphicsOverlay>();

/** An empty globe after a good load is a puzzle, and its usual cause is the clock. That is no fault of the file. */
function hintAtTime({ content: { loaded }, fit, localName, view }: GraphicsOverlay): void {
  const time = view?.clock.time ?? NaN;
  if (fit || !loaded.length || loaded.some(({ start, end }) => start <= time && time <= end)) return;
  const start = loaded.reduce((least, graphic) => Math.min(least, graphic.start), Infinity);
  const end = loaded.reduce((most, graphic) => Math.max(most, graphic.end), -Infinity);
  if (!(time < start || time > end)) return;
  const [when, edge] = time < start ? ['begins', start] : ['ends', end];
  if (!Number.isFinite(edge)) return;
  console.info(
    `<${localName}> shows nothing now: its content ${when} at ${new Date(edge).toISOString()}. Set the view's time, or add fit.`,
  );
}

/** Reads a file into an overlay, and gives the warnings. Until all of it has been read, what was shown stays. */
export async function readFile(overlay: GraphicsOverlay, { value, url, signal, progress }: Content): Promise<string[]> {
  const inits: GraphicInit[] = [];
  const anchored = new Map<string, VertexSource[]>();
  const isFirst = !overlay.content.loaded.length;
  // The links in a script child are the page's own.
  const isScript = !url && overlay.data === null;
  // After a redirect, the file may still link to the host in `src`.
  const namedHost = url ? new URL(overlay.src ?? '', overlay.baseURI).host : '';
  const { images, warnings } = await readRecords(
    value as GraphicsInput,
    {
      ...overlay.content.tableOptions,
      assetHosts: isScript ? '*' : `${overlay.assetHosts ?? ''} ${namedHost}`.trim() || null,
      baseUrl: url && /^https?:/.test(url) ? url : overlay.baseURI,
      signal,
      onWorkerFailure(error) {
        if (!toldOfWorker.has(overlay)) overlay.report(error, '', 'worker');
        toldOfWorker.add(overlay);
      },
      onProgress: (fraction) => progress(fraction * READING),
    },
    (record) => {
      // Changed in place: a copy of each of a million records is felt.
      const init = record as unknown as GraphicInit;
      init.geometry = toShape(record.geometry);
      if (record.intervals) init.isVisibleAt = during(record.intervals);
      if (record.anchors) anchored.set(String(record.id), record.anchors);
      inits.push(init);
    },
  );
  const { FileExtras } = images.length || anchored.size ? await loadExtras() : { FileExtras: undefined };
  // Points that waited for their painter would be stored out of order, and sorting a million makes a long task.
  if (inits.length > MANY && inits[0].geometry instanceof Point) await PAINTER_LOADERS.marker().catch(() => undefined);
  signal.throwIfAborted();

  const skipped = await replaceGraphics(overlay, inits, signal, (fraction) =>
    progress(READING + fraction * (1 - READING)),
  );
  signal.throwIfAborted();
  overlay.clearError('worker');
  if (isFirst) hintAtTime(overlay);
  const lines = new Map<Graphic, VertexSource[]>();
  for (const graphic of anchored.size ? overlay.content.loaded : []) {
    const anchors = anchored.get(String(graphic.id));
    if (anchors) lines.set(graphic, anchors);
  }
  const before = overlay.content.extras;
  overlay.content.extras = FileExtras && new FileExtras(overlay, images, lines, before);
  before?.dispose();
  if (overlay.content.extras) overlay.showLayer(overlay.content.extras);
  return [...warnings, ...skipped];
}
