/** A regular patch of nodes, in degrees, stored row by row from the south-west. */
export interface Subgrid {
  west: number;
  south: number;
  lonStep: number;
  latStep: number;
  columns: number;
  rows: number;
  /** For each node: arc-seconds east and north, or one height in metres. NaN where there is no value. */
  values: Float32Array;
}

/** Horizontal shifts, or geoid heights. */
export class Grid {
  readonly bands: 1 | 2;
  readonly #subgrids: Subgrid[];

  constructor(bands: 1 | 2, subgrids: Subgrid[]) {
    this.bands = bands;
    this.#subgrids = [...subgrids].sort((a, b) => a.lonStep * a.latStep - b.lonStep * b.latStep);
  }

  /**
   * Interpolates bilinearly in the finest patch that holds a place, or else in one that is within `reach` cells of it.
   * False if there is none.
   */
  sample(lon: number, lat: number, out: Float64Array, reach = 1e-6): boolean {
    const { bands } = this;
    for (const { west, south, lonStep, latStep, columns, rows, values } of this.#subgrids) {
      const wraps = columns * lonStep > 360 - lonStep / 2;
      const middle = ((wraps ? columns : columns - 1) * lonStep) / 2;
      const x = (lon - west - 360 * Math.round((lon - west - middle) / 360)) / lonStep;
      const y = (lat - south) / latStep;
      const lastColumn = wraps ? columns : columns - 1;
      if (!(x >= -reach && x <= lastColumn + reach && y >= -reach && y <= rows - 1 + reach)) continue;
      const column = Math.max(0, Math.min(Math.floor(x), lastColumn - 1));
      const row = Math.max(0, Math.min(Math.floor(y), rows - 2));
      for (let band = 0; band < bands; band++) {
        const left = (row * columns + column) * bands + band;
        const right = (row * columns + ((column + 1) % columns)) * bands + band;
        const above = columns * bands;
        const low = values[left] + (values[right] - values[left]) * (x - column);
        const high = values[left + above] + (values[right + above] - values[left + above]) * (x - column);
        out[band] = low + (high - low) * (y - row);
      }
      if (!Number.isNaN(out[0] + out[bands - 1])) return true;
    }
    return false;
  }
}
