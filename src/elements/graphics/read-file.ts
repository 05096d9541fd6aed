import { lazy } from '../../core/lazy.js';
import { during } from '../../formats/vector/read-graphics.js';
import { readRecords, type GraphicsInput } from '../../formats/vector/read-records.js';
import type { VertexSource } from '../../formats/vector/records/records.js';
import { toShape } from '../../formats/vector/records/shape-bridge.js';
import { Point } from '../../geometry/shapes/index.js';
import type { Graphic, GraphicInit } from '../../graphics/graphic.js';
import { loadPainter } from '../../render/graphics/painter-kinds.js';
import type { GraphicsSource } from '../base/graphics-source.js';
import type { Content } from '../base/source-element.js';
import { replaceGraphics } from './replace-graphics.js';

const loadExtras = lazy('ground overlays and links', () => import('./file-extras.js'));

/** The share of the progress that is reading, before the graphics are put in place. */
const READING = 0.9;
const MANY = 10_000;

const toldOfWorker = new WeakSet<GraphicsSource>();

/** An empty globe after a good load is a puzzle, and its usual cause is the clock. That is no fault of the file. */
function hintAtTime({ loaded, fit, localName, viewElement }: GraphicsSource): void {
  const time = viewElement?.time ?? NaN;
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

/** Reads a file into an overlay. Until all of it has been read, what was shown stays. */
export async function readFile(overlay: GraphicsSource, { value, url, signal, progress }: Content): Promise<void> {
  const inits: GraphicInit[] = [];
  const anchored = new Map<string, VertexSource[]>();
  const isFirst = !overlay.loaded.length;
  // The links in a script child are the page's own.
  const isScript = !url && overlay.data === null;
  const { images, warnings } = await readRecords(
    value as GraphicsInput,
    {
      ...overlay.tableOptions,
      ...(isScript && { assetHosts: '*' }),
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
  if (inits.length > MANY && inits[0].geometry instanceof Point) await loadPainter('marker').catch(() => undefined);
  signal.throwIfAborted();

  const skipped = await replaceGraphics(overlay, inits, signal, (fraction) =>
    progress(READING + fraction * (1 - READING)),
  );
  signal.throwIfAborted();
  overlay.clearError('worker');
  overlay.setWarnings([...warnings, ...skipped]);
  if (isFirst) hintAtTime(overlay);
  const lines = new Map<Graphic, VertexSource[]>();
  for (const graphic of anchored.size ? overlay.loaded : []) {
    const anchors = anchored.get(String(graphic.id));
    if (anchors) lines.set(graphic, anchors);
  }
  const before = overlay.extras;
  overlay.extras = FileExtras && new FileExtras(overlay, images, lines, before);
  before?.dispose();
  if (overlay.extras) overlay.view?.add(overlay.extras);
}
