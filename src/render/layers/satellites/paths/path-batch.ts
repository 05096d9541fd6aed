import { clamp } from '../../../../core/angles.js';
import { lazy } from '../../../../core/lazy.js';
import { prefersReducedMotion } from '../../../../core/reduced-motion.js';
import { SceneError } from '../../../../core/scene-error.js';
import { runInSlices } from '../../../../core/slices.js';
import type { Catalogue } from '../../../../orbits/catalogue.js';
import { parseOrbitDuration, type OrbitDuration } from '../../../../orbits/orbit-duration.js';
import type { PathGroup, PathWindow } from '../../../../orbits/worker/messages.js';
import { Batch } from '../../../frame/batch.js';
import { RowTable } from '../../../gpu/row-table.js';
import type { Hit } from '../../../layer.js';
import { dashEnds } from '../../../symbols/lines/line-batch.js';
import type { RenderPass } from '../../../frame/render-pass.js';
import type { View } from '../../../view.js';
import { strokeOf } from '../child-source.js';
import { FloatTexture } from '../../../gpu/float-texture.js';
import type { CatalogueLayer } from '../catalogue-layer.js';
import type { PathEntry } from './path-layer.js';
import { PATH_SHADER, PATH_TEXELS } from './path-shader.js';
import { PathWindows } from './path-windows.js';
import { Ribbon } from './ribbon.js';

const loadFlatten = lazy('paths on a map', () => import('./flatten-window.js'));

const DEFAULT_COLOR = '#6cc4ff';

/** What the worker was asked for. A window's group numbers refer to these lists. */
interface Order {
  paths: readonly PathEntry[];
  groups: PathGroup[];
  catalogue: Catalogue;
  windows: PathWindows;
}

const isSameReach = (a: OrbitDuration, b: OrbitDuration): boolean => a.ms === b.ms && a.orbits === b.orbits;
const isSameGroup = (a: PathGroup, b: PathGroup): boolean =>
  a.indexes === b.indexes && a.space === b.space && isSameReach(a.lead, b.lead) && isSameReach(a.trail, b.trail);

/** The paths of a layer that are in space, or those on the ground, in one draw call. */
export class PathBatch {
  readonly #batch = new Batch(PATH_SHADER);
  readonly #ribbon = new Ribbon();
  readonly #vertices = new FloatTexture(4);
  readonly #blocks = new FloatTexture(4);
  readonly #strokes = new RowTable(PATH_TEXELS);
  #paths: readonly PathEntry[] = [];
  #wanted?: Order;
  /** The last order to have been answered, which stays on show until the next is. */
  #shown?: Order;
  #variant = '';
  #isWide = false;
  #isOpaque = false;
  /** The pixel ratio that the strokes were written for, or 0 if they must be written again. */
  #strokedFor = 0;

  constructor(
    readonly layer: CatalogueLayer,
    readonly view: View,
    readonly onGround: boolean,
  ) {}

  get settled(): boolean {
    return this.#wanted?.windows.isCurrent ?? true;
  }

  setPaths(paths: readonly PathEntry[]): void {
    const { layer } = this;
    const groups = paths.map(({ choice, source }): PathGroup => ({
      indexes: choice.indexesIn(layer, source.satellite),
      lead: parseOrbitDuration(source.lead),
      trail: parseOrbitDuration(source.trail),
      space: this.onGround ? 'ground' : source.frame,
    }));
    const last = this.#wanted;
    if (!groups.some(({ indexes }) => indexes.length)) this.#wanted = this.#shown = undefined;
    else if (
      last?.paths.length !== paths.length ||
      groups.some((group, i) => paths[i] !== last.paths[i] || !isSameGroup(group, last.groups[i]))
    )
      this.#wanted = this.#order(paths, groups);
    this.#paths = paths;
    this.#strokedFor = 0;
    if (this.#shown) return;
    this.dispose();
    // This settles the shader, which can then be readied before the first window comes.
    this.#writeStrokes({ paths, groups });
  }

  update(time: number): void {
    const { layer, view } = this;
    const wanted = this.#wanted;
    wanted?.windows.update(time, layer.positions!.pace);
    if (wanted?.windows.current && wanted !== this.#shown) [this.#shown, this.#strokedFor] = [wanted, 0];
    const window = this.#shown?.windows.current;
    if (!window) return;
    this.#vertices.data = window.vertices;
    this.#blocks.data = window.blocks;
    if (this.#strokedFor !== view.pixelRatio) this.#writeStrokes(this.#shown!);
  }

  draw(pass: RenderPass): void {
    const { onGround } = this;
    const shown = this.#shown;
    const window = shown?.windows.current;
    if (!this.#paths.length || pass.phase !== (onGround ? 'ground' : 'translucent')) return;
    if (window) this.#drawWindow(pass, shown, window);
    else pass.precompile(this.#batch, { variant: this.#variant });
  }

  #drawWindow(pass: RenderPass, shown: Order, window: PathWindow): void {
    const { layer, view } = this;
    const time = clamp(view.time, window.from, window.to);
    const count = window.vertices.length / 4;
    // Until the right window comes, the last one stands still, and is not drawn to satellites that have left it.
    const isLive = time === view.time && shown.catalogue === layer.catalogue;
    pass.draw(this.#batch, {
      ...(this.#isWide ? this.#ribbon.draw(count) : { primitive: 'line-strip', count }),
      variant: this.#variant,
      blend: !this.#isOpaque,
      resolve: (block) => this.#hit(shown, window, block),
      uniforms: {
        ...layer.uniforms,
        uVertices: this.#vertices,
        uBlocks: this.#blocks,
        uStrokes: this.#strokes,
        uStroke: this.#strokes.data.subarray(0, PATH_TEXELS * 4),
        uLastVertex: count - 1,
        uNow: (time - window.from) / 1000,
        uMeetSatellites: isLive,
      },
    });
  }

  dispose(): void {
    for (const resource of [this.#vertices, this.#blocks, this.#strokes, this.#ribbon]) resource.dispose();
  }

  #order(paths: readonly PathEntry[], groups: PathGroup[]): Order {
    const { service, catalogue } = this.layer;
    const { world } = this.view;
    const compute = async (from: number, to: number): Promise<PathWindow | null> => {
      const window = await service!.run('paths', { key: this.onGround ? 'ground' : 'space', groups, from, to });
      return window && world.flat ? runInSlices((await loadFlatten()).flattenWindow(window, world)) : window;
    };
    for (const { source } of paths) source.setFault('paths', null);
    // Whichever element asks for the most is the one to mend.
    const onError = (error: unknown): void => {
      const sizes = groups.map(
        ({ indexes, lead, trail }) => indexes.length * (lead.orbits + trail.orbits + (lead.ms + trail.ms) / 6e6),
      );
      paths[sizes.indexOf(Math.max(...sizes))].source.setFault('paths', SceneError.from(error, 'worker-failed'));
    };
    return {
      paths,
      groups,
      catalogue: catalogue!,
      windows: new PathWindows(compute, this.view.requestRender, onError),
    };
  }

  #writeStrokes({ paths, groups }: Pick<Order, 'paths' | 'groups'>): void {
    const strokes = this.#strokes;
    this.#strokedFor = this.view.pixelRatio;
    let isWide = false;
    let isDashed = false;
    this.#isOpaque = true;
    strokes.reserve(paths.length);
    paths.forEach((path, row) => {
      const { color, opacity = 1, dash, dashSpeed = 0, pulse = 0, ...stroke } = strokeOf(path.source, DEFAULT_COLOR);
      const width = path.source.hidden || !this.#paths.includes(path) ? 0 : stroke.width;
      const [red, green, blue, own] = color;
      const moves = !prefersReducedMotion();
      const alpha =
        own * opacity * (pulse && moves ? 0.625 + 0.375 * Math.cos((2 * Math.PI * this.view.now) / pulse) : 1);
      const { lead, trail, space } = groups[row];
      const ends = dashEnds(dash);
      strokes.set(row, 0, red * alpha, green * alpha, blue * alpha, alpha);
      strokes.set(row, 1, width, dashSpeed, space === 'inertial' ? 1 : 0, 0);
      strokes.set(row, 2, lead.ms / 1000, lead.orbits, trail.ms / 1000, trail.orbits);
      strokes.set(row, 3, ends[0], ends[1], ends[2], ends[3]);
      strokes.set(row, 4, ends[4], ends[5], ends[6], ends[7]);
      if (!width) return;
      this.#isOpaque &&= alpha === 1;
      isDashed ||= ends[7] > 0;
      isWide ||= isDashed || width * this.view.pixelRatio > 1;
      if (!pulse && !(ends[7] && dashSpeed)) return;
      this.#strokedFor = 0;
      if (moves && this.#shown) this.view.requestRender();
    });
    this.#variant = `${this.onGround ? 'GROUND' : ''}${isWide ? ' WIDE' : ''}${isDashed ? ' DASHES' : ''}`;
    this.#isWide = isWide;
    if (paths.length === 1) this.#variant += ' ONE_STROKE';
  }

  #hit({ paths, catalogue }: Order, { blocks }: PathWindow, block: number): Hit | undefined {
    if (catalogue !== this.layer.catalogue) return undefined;
    return { element: paths[blocks[block * 4 + 1]].source, satellite: catalogue.at(blocks[block * 4]) };
  }
}
