/** How many of the sorted values are below `limit`, or at it too. */
export function countBelow(sorted: ArrayLike<number>, limit: number, orAt = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit || (orAt && sorted[middle] === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}
