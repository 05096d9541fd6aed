/** Cells of 2°, which stray from a curved map by far less than a pixel of the basemap. */
export const GRID_COLUMNS = 180;
export const GRID_ROWS = 90;
/** A place this many degrees inside the cut keeps to its own side of it. */
export const HAIR = 1e-11;
/** The x and y, in GLSL, of a place that the map does not show. */
export const NOT_ON_MAP = '1e12';

/** The longitude and latitude of a node of a grid over the whole map, counted by rows from the south-west. */
export function gridPlace(node: number, columns: number, meridian: number, maxLatitude: number): [number, number] {
  const [column, row] = [node % (columns + 1), Math.floor(node / (columns + 1))];
  return [meridian + (180 - HAIR) * ((2 * column) / columns - 1), maxLatitude * ((2 * row) / GRID_ROWS - 1)];
}
