import { RepeatWrapping, Texture } from 'three';
import { lazy } from '../../../core/lazy.js';
import type { Rgba } from '../../color.js';
import { countedTexture } from '../../gpu/uploads.js';
import type { Layer } from '../../layer.js';
import type { View } from '../../view.js';

export const BASEMAPS = ['satellite', 'outline', 'none'] as const;
export type Basemap = (typeof BASEMAPS)[number];

/** What draws the bare Earth in a world. */
export interface GroundLayer extends Layer {
  color: Rgba;
  /** The whole Earth, from 180° W at the left, over `color`. */
  basemap?: Texture;
}

const loadSatellite = lazy('the satellite basemap', () => import('./satellite-basemap.js'));
const loadOutline = lazy('the outline basemap', () => import('./outline-basemap.js'));

function wholeEarth(image: TexImageSource & { width: number; height: number }): Texture {
  const texture = Object.assign(new Texture(image), { wrapS: RepeatWrapping, flipY: false, premultiplyAlpha: true });
  return countedTexture(texture, image.width * image.height * 4);
}

/** Puts a built-in basemap on a view's ground. The one before stays until the next has loaded. */
export class Backdrop {
  #wanted: Basemap = 'none';
  #outlines?: Layer;

  constructor(
    readonly view: View,
    readonly ground: GroundLayer,
  ) {}

  async show(name: Basemap): Promise<void> {
    const { view, ground } = this;
    this.#wanted = name;
    const outline = name === 'outline' ? await loadOutline() : undefined;
    const image = name === 'satellite' ? await (await loadSatellite()).satelliteImage() : outline?.landImage();
    if (name !== this.#wanted) return;
    ground.basemap?.dispose();
    ground.basemap = image && wholeEarth(image);
    if (this.#outlines) view.remove(this.#outlines);
    this.#outlines = outline && new outline.OutlineLayer();
    if (this.#outlines && view.layers.includes(ground)) view.add(this.#outlines);
    view.requestRender();
  }

  /** Adds the ground and what lies on it to the view, or takes them out. */
  attach(attached: boolean): void {
    for (const layer of [this.ground, this.#outlines]) {
      if (layer && attached) this.view.add(layer);
      else if (layer) this.view.remove(layer);
    }
  }
}
