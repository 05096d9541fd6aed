export interface ZoomPath {
  /** How long the way seems to the eye, in no unit. */
  length: number;
  /** The share of the ground covered, and the size of the view, at a fraction of the way. */
  at(fraction: number): { share: number; size: number };
}

/**
 * How to go `span` across the ground while the size of the view goes from `from` to `to`, all in one unit.
 * With `liftOff` it backs away as far as makes the way seem shortest (van Wijk and Nuij, 2003, with ρ² = 2).
 */
export function zoomPath(from: number, to: number, span: number, liftOff: boolean): ZoomPath {
  if (!liftOff || span < 1e-6 * Math.max(from, to)) {
    const zoom = Math.log(to / from);
    return {
      length: Math.abs(zoom) / Math.SQRT2 + Math.log1p(span / Math.max(from, to)),
      at(fraction) {
        const size = from * Math.exp(zoom * fraction);
        // Most of the ground goes by while the view is large.
        return { share: Math.abs(zoom) > 1e-6 ? (size - from) / (to - from) : fraction, size };
      },
    };
  }
  const start = -Math.asinh((to ** 2 - from ** 2 + 4 * span ** 2) / (4 * from * span));
  const end = -Math.asinh((to ** 2 - from ** 2 - 4 * span ** 2) / (4 * to * span));
  return {
    length: (end - start) / Math.SQRT2,
    at(fraction) {
      const gone = (end - start) * fraction;
      const unit = from / Math.cosh(start + gone);
      return { share: (unit * Math.sinh(gone)) / (2 * span), size: unit * Math.cosh(start) };
    },
  };
}
