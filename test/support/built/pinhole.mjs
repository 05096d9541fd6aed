// Where things should appear, worked out with none of the product's code.
const RADIANS = Math.PI / 180;
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function axes([lon, lat]) {
  const [sinLon, cosLon] = [Math.sin(lon * RADIANS), Math.cos(lon * RADIANS)];
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  return {
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

function earthFixed([lon, lat, height = 0]) {
  const { up } = axes([lon, lat]);
  const eccentricitySquared = 6.69437999014e-3;
  const radius = 6_378_137 / Math.sqrt(1 - eccentricitySquared * up[2] ** 2);
  return up.map((part, i) => part * (radius * (i === 2 ? 1 - eccentricitySquared : 1) + height));
}

/** The pixel of a position, for a camera `distance` above `center` that looks straight down with 45° of view. */
export function pinhole({ center, distance, width, height }) {
  const { east, north, up } = axes(center);
  const eye = earthFixed(center).map((part, i) => part + up[i] * distance);
  return (position) => {
    const offset = earthFixed(position).map((part, i) => part - eye[i]);
    const scale = height / 2 / Math.tan(22.5 * RADIANS) / -dot(offset, up);
    return [width / 2 + dot(offset, east) * scale, height / 2 - dot(offset, north) * scale];
  };
}
