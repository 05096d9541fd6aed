// Plain checks on GeoJSON, written apart from the code that they test.
const RAD = Math.PI / 180;

export const polygonsOf = (geometry) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates);

/** Even-odd containment, with edges straight in longitude and latitude as GeoJSON has them. */
export function contains(geometry, [x, y]) {
  let inside = false;
  for (const ring of polygonsOf(geometry).flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [a, b] = [ring[i - 1], ring[i]];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
    }
  }
  return inside;
}

/** Metres from a place to the nearest edge. Right to 1% for the short distances that matter. */
export function distanceToEdge(geometry, [x, y]) {
  const squeeze = Math.cos(y * RAD);
  let nearest = Infinity;
  for (const ring of polygonsOf(geometry).flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [ax, ay] = [(ring[i - 1][0] - x) * squeeze, ring[i - 1][1] - y];
      const [dx, dy] = [(ring[i][0] - x) * squeeze - ax, ring[i][1] - y - ay];
      const t = Math.min(1, Math.max(0, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)));
      nearest = Math.min(nearest, Math.hypot(ax + t * dx, ay + t * dy));
    }
  }
  return nearest * 111_700;
}

/** The vertices that belong to the true edge, not to a cut along the edge of the map. */
export const trueVertices = (geometry) =>
  polygonsOf(geometry)
    .flat(2)
    .filter(([lon, lat]) => Math.abs(lon) < 180 && Math.abs(lat) < 90);

/** Twice the area on the map: positive if anticlockwise. */
export const signedArea = (ring) => ring.slice(1).reduce((sum, b, i) => sum + ring[i][0] * b[1] - b[0] * ring[i][1], 0);
