/** Bit flags that say which parts of a graphic changed. */
export const Change = {
  /** `geometry`, `curve`, `times`, `surfacePlacement` or `extruded`. */
  geometry: 1,
  symbol: 2,
  properties: 4,
  /** `start`, `end`, `trail` or `times`. */
  time: 8,
  /** `visible` or `selected`. */
  state: 16,
  /** `zIndex` or `order`. */
  order: 32,
  /** `isVisibleAt` or `animation`. */
  callbacks: 64,
} as const;
