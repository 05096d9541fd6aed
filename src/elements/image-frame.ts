import type { PropertyValues } from 'lit';
import type { Extent } from '../core/positions.js';
import type { SpatialReference } from '../geometry/crs/spatial-reference.js';
import type { ImageInput } from '../render/layers/imagery/overlays/overlay-image.js';
import { attribute, property } from './base/attribute.js';
import { instant, spatialReference, url } from './base/codecs.js';
import type { GlobeElement } from './base/globe-element.js';
import { corners, extent, image, worldFile, type Corners } from './imagery/image-codecs.js';
import type { ImageOverlay } from './image-overlay.js';
import { ViewChild } from './base/view-child.js';

/**
 * One picture of an `<image-overlay>`'s animation. With no place of its own, it lies where the overlay does.
 *
 * @tag image-frame
 */
export class ImageFrame extends ViewChild {
  /** The URL of its picture. */
  @attribute(url) src!: string | null;
  /** A canvas, bitmap or image, in place of `src`. */
  @property(image) image!: ImageInput | null;
  /** It shows from this time on the view's clock, until the next frame's. */
  @attribute(instant) time!: number | null;
  /** Its edges: `west south east north`. */
  @attribute(extent) extent!: Extent | null;
  /** Where its lower left, upper left, upper right and lower right corner lie. */
  @attribute(corners) corners!: Corners | null;
  /** The URL of its world file. Bare, the usual name beside the picture. */
  @attribute(worldFile) worldFile!: string | null;
  /** The system that its place is given in. */
  @attribute(spatialReference) spatialReference!: SpatialReference | null;

  protected override accepts(ancestor: GlobeElement): boolean {
    return 'framesChanged' in ancestor;
  }

  protected override readonly needs: string = 'an <image-overlay>';

  protected override containerChanged(previous: GlobeElement | undefined): void {
    for (const host of [previous, this.container]) (host as ImageOverlay | undefined)?.framesChanged();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!changed.size) return;
    if ([...changed.keys()].some((name) => name !== 'time' && name !== 'hidden')) this.clearError('content');
    (this.container as ImageOverlay | undefined)?.framesChanged();
  }
}
