import type { View } from '../../render/view.js';

/** Keeps a view's size, pixel ratio and `onScreen` true to the page. */
export class ViewWatch {
  readonly #resizes = new ResizeObserver(() => this.measure());
  readonly #crossings = new IntersectionObserver((entries) => {
    this.view.onScreen = entries[entries.length - 1].isIntersecting;
    if (this.view.onScreen) this.view.requestStep();
  });
  #ratioQuery?: MediaQueryList;
  #displayRatio = 0;

  constructor(
    readonly view: View,
    readonly surface: Element,
    readonly maxPixelRatio: () => number | null,
    readonly onResize: () => void,
  ) {
    view.onScreen = true;
    this.#resizes.observe(surface);
    this.#crossings.observe(surface);
    this.measure();
  }

  /** Observers report a frame late, so anything that needs the true size now calls this. */
  readonly measure = (): void => {
    const { view } = this;
    const { clientWidth: width, clientHeight: height } = this.surface;
    const ratio = Math.min(devicePixelRatio, this.maxPixelRatio() ?? Infinity);
    if (devicePixelRatio !== this.#displayRatio) {
      this.#displayRatio = devicePixelRatio;
      this.#ratioQuery?.removeEventListener('change', this.measure);
      this.#ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      this.#ratioQuery.addEventListener('change', this.measure);
    }
    if (width === view.width && height === view.height && ratio === view.wantedPixelRatio) return;
    [view.width, view.height, view.wantedPixelRatio] = [width, height, ratio];
    this.onResize();
    view.requestRender();
  };

  dispose(): void {
    this.#resizes.disconnect();
    this.#crossings.disconnect();
    this.#ratioQuery?.removeEventListener('change', this.measure);
  }
}
