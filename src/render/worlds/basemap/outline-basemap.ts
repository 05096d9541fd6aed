import { wrap180 } from '../../../core/angles.js';
import { lazy } from '../../../core/lazy.js';
import { Rank, type Layer } from '../../layer.js';
import { densify } from '../../symbols/lines/densify.js';
import { LineBatch } from '../../symbols/lines/line-batch.js';
import type { RenderPass } from '../../frame/render-pass.js';
import type { View } from '../../view.js';
import coarse from './outline-110m.generated.js';

/** TopoJSON's arcs, each flattened, and the arcs round each piece of land. */
interface Outlines {
  transform: { scale: number[]; translate: number[] };
  arcs: number[][];
  land: number[][];
}

/** The finer outlines are fetched once a pixel covers less ground than this. */
const FINE_METRES_PER_PIXEL = 3000;
const loadFine = lazy('the outline basemap', () => import('./outline-50m.generated.js'));

function decodeArcs({ arcs, transform: { scale, translate } }: Outlines): Float64Array[] {
  return arcs.map((steps) => {
    const coords = new Float64Array(steps.length * 1.5);
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      coords[i * 1.5] = (x += steps[i]) * scale[0] + translate[0];
      coords[i * 1.5 + 1] = (y += steps[i + 1]) * scale[1] + translate[1];
    }
    return coords;
  });
}

/** A faint wash over the land, for the whole Earth from 180° W. */
export function landImage(): OffscreenCanvas {
  const outlines = JSON.parse(coarse) as Outlines;
  const arcs = decodeArcs(outlines);
  const canvas = new OffscreenCanvas(1024, 512);
  const context = canvas.getContext('2d')!;
  context.setTransform(1024 / 360, 0, 0, -512 / 180, 512, 256);
  for (const ring of outlines.land) {
    const points: [number, number][] = [];
    for (const index of ring) {
      const arc = arcs[index < 0 ? ~index : index];
      for (let i = 0; i < arc.length; i += 3) {
        const at = index < 0 ? arc.length - 3 - i : i;
        const previous = points.at(-1)?.[0] ?? arc[at];
        points.push([previous + wrap180(arc[at] - previous), arc[at + 1]]);
      }
    }
    const [first, last] = [points[0], points[points.length - 1]];
    if (Math.abs(first[0] - last[0]) > 180) points.push([last[0], -90], [first[0], -90]); // Antarctica
    for (const shift of [-360, 0, 360]) {
      points.forEach(([lon, lat], i) => context[i ? 'lineTo' : 'moveTo'](lon + shift, lat));
      context.closePath();
    }
  }
  context.fillStyle = 'rgba(150, 180, 205, 0.14)';
  context.fill('evenodd');
  return canvas;
}

/** Coasts and borders. */
export class OutlineLayer implements Layer {
  readonly rank = Rank.basemap;
  /** Coarse, and then fine. */
  #batches: LineBatch[] = [];
  #wantsFine = false;
  #askedForFine = false;

  onAdd(view: View): void {
    this.#batches = [this.#build(view, coarse)];
    this.#askedForFine = false;
  }

  onRemove(): void {
    for (const batch of this.#batches) batch.dispose();
    this.#batches = [];
  }

  onRender(view: View): void {
    const { eye, perspective, pixelSize } = view.frustum;
    this.#wantsFine = pixelSize * (perspective ? view.world.locate(eye)![2] : 1) < FINE_METRES_PER_PIXEL;
    if (!this.#wantsFine || this.#askedForFine) return;
    this.#askedForFine = true;
    const batches = this.#batches;
    const loading = loadFine().then(({ default: fine }) => {
      if (batches === this.#batches) batches.push(this.#build(view, fine));
      view.requestRender();
    });
    void view.track(loading.catch((error: unknown) => view.fail(this, error)));
  }

  onDraw(pass: RenderPass): void {
    if (!pass.picking) this.#batches[this.#wantsFine ? this.#batches.length - 1 : 0]?.draw(pass);
  }

  #build({ world }: View, json: string): LineBatch {
    const batch = new LineBatch(true);
    const line = batch.add();
    const arcs = decodeArcs(JSON.parse(json) as Outlines).filter((coords) => Math.abs(coords[1]) < 89);
    batch.setStyle(line, { color: [0.45, 0.58, 0.7, 1], width: 1 });
    batch.setPaths(
      line,
      arcs.flatMap((coords) => world.trace(densify({ coords }, 'linear', world.flat))),
    );
    return batch;
  }
}
