/** Each band costs a draw of every painter, so beyond this many, the order of kinds decides. */
const MAX_BANDS = 16;

/**
 * Painters draw one after another, so a fill cannot cover a line unless the drawing is split by z-index.
 * Given each painter's z-indexes, in the painters' order, this finds the fewest ranges that keep the order right.
 */
export function zBands(levels: readonly Iterable<number>[]): [min: number, max: number][] {
  const pairs = levels.flatMap((values, painter) => Array.from(values, (z) => ({ z: Math.fround(z), painter })));
  pairs.sort((a, b) => a.z - b.z || a.painter - b.painter);
  const bands: [number, number][] = [];
  let lastPainter = Infinity;
  for (const { z, painter } of pairs) {
    if (painter < lastPainter && bands.length < MAX_BANDS) bands.push([z, z]);
    bands[bands.length - 1][1] = z;
    lastPainter = painter;
  }
  return bands;
}
