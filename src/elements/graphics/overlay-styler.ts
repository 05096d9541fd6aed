import type { PropertyValues } from 'lit';
import { colorBy, type ColorScale } from '../../graphics/symbols/color-by.js';
import { compileRenderer } from '../../graphics/symbols/renderers.js';
import { Change, type Properties } from '../../graphics/graphic.js';
import { anyChanged } from '../base/attribute.js';
import { compiled } from '../base/expressions.js';
import type { ElementController } from '../base/globe-element.js';
import { GeoidController } from '../controllers/geoid-controller.js';
import type { GraphicsOverlay } from '../graphics-overlay.js';

const RESTYLING = ['color', 'colorBy', 'width', 'size', 'opacity', 'trail', 'symbol', 'renderer', 'where'];
const MOVING = ['surfacePlacement', 'verticalDatum', 'extrusion', 'extrusionMode', 'heading', 'pitch', 'roll'];

/** Passes an overlay's style attributes to its layer, and keeps the scale of `color-by` true to its graphics. */
export class OverlayStyler implements ElementController {
  scale?: ColorScale;
  readonly #datum: GeoidController;
  #scaleStale = false;

  constructor(readonly host: GraphicsOverlay) {
    this.#datum = new GeoidController(host);
    host.addController(this);
  }

  hostChanged(changed: PropertyValues): void {
    const rescaled = (changed.has('colorBy') || this.#scaleStale) && this.#rescale();
    const moved = anyChanged(changed, MOVING);
    if (moved || rescaled || anyChanged(changed, RESTYLING)) this.#restyle(moved);
  }

  #restyle(moved: boolean): void {
    const { host } = this;
    const where = compiled(host, 'where', 'compileWhere');
    const { symbol } = host;
    const choose = host.renderer ? compileRenderer(host.renderer) : undefined;
    const style = {
      color: host.color ?? undefined,
      colorBy: this.scale?.kind === 'none' ? undefined : this.scale?.colorOf,
      width: host.width ?? undefined,
      size: host.size ?? undefined,
      opacity: host.opacity,
      trail: host.trail ?? undefined,
      renderer: symbol ? (properties: Readonly<Properties>) => choose?.(properties) ?? symbol : choose,
      // Nothing shows until the filter is ready.
      where: host.where ? (where ?? (() => false)) : undefined,
      placement: host.surfacePlacement,
      datumOffset: this.#datum.geoid,
      extrusion: compiled(host, 'extrusion', 'compileNumber'),
      extrusionMode: host.extrusionMode,
      heading: compiled(host, 'heading', 'compileNumber'),
      pitch: compiled(host, 'pitch', 'compileNumber'),
      roll: compiled(host, 'roll', 'compileNumber'),
    };
    host.holder.layer.restyle(style, moved ? Change.symbol | Change.geometry : Change.symbol);
  }

  /** Says whether any colour changed. */
  #rescale(): boolean {
    const { host } = this;
    const before = this.scale?.key;
    const field = host.colorBy?.trim();
    this.#scaleStale = false;
    this.scale = field ? colorBy(field, host.holder.records()) : undefined;
    host.holder.onContent = field ? this.#contentChanged : undefined;
    return this.scale?.key !== before;
  }

  readonly #contentChanged = (): void => {
    if (!this.#scaleStale) this.host.requestUpdate();
    this.#scaleStale = true;
  };
}
