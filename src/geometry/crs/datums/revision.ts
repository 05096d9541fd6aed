/** Counts changes to the grids and the overrides, after which remembered defaults are stale. */
export const revision = { count: 0 };
