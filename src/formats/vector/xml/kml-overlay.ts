import { RAD } from '../../../core/angles.js';
import { narrowestExtent, type Extent } from '../../../core/positions.js';
import { badGeometry } from '../records/flat-geometry.js';
import type { GroundImage } from '../records/records.js';
import { kmlPositions } from './kml-geometry.js';
import type { XmlNode } from './xml-node.js';

type Corner = [number, number];

/** Where a `<GroundOverlay>` lies. */
export function overlayPlace(overlay: XmlNode): Pick<GroundImage, 'extent' | 'corners'> {
  const quad = kmlPositions(overlay.find('LatLonQuad'));
  if (quad.length >= 4) {
    // KML runs anticlockwise from the lower left, and `corners` clockwise.
    const corners = [0, 3, 2, 1].map((index): Corner => [quad[index][0], quad[index][1]]);
    const extent = narrowestExtent([corners.flatMap((corner) => [...corner, 0])]);
    if (extent && extent[1] >= -90 && extent[3] <= 90) return { extent, corners };
  }
  const extent = ['west', 'south', 'east', 'north'].map((side) => overlay.number('LatLonBox', side) ?? NaN) as Extent;
  const [west, south, east, north] = extent;
  if (!Number.isFinite(west + east) || !(-90 <= south && south < north && north <= 90)) {
    throw badGeometry('it has no valid LatLonBox or gx:LatLonQuad');
  }
  const turn = (overlay.number('LatLonBox', 'rotation') ?? 0) * RAD;
  if (!turn) return { extent };
  const [halfWidth, halfHeight] = [(east - west + (east < west ? 360 : 0)) / 2, (north - south) / 2];
  const [x, y] = [west + halfWidth, south + halfHeight];
  // It turns on the ground, where a degree of longitude is shorter than one of latitude.
  const squeeze = Math.cos(y * RAD);
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([right, up]): Corner => {
    const [dx, dy] = [right * halfWidth * squeeze, up * halfHeight];
    return [x + (dx * Math.cos(turn) - dy * Math.sin(turn)) / squeeze, y + dx * Math.sin(turn) + dy * Math.cos(turn)];
  });
  return { extent, corners };
}
