import InteriorPointArea from 'jsts/org/locationtech/jts/algorithm/InteriorPointArea.js';
import polylabel from 'polylabel';
import { Geometry, type GeometryInput, Point } from '../../shapes/index.js';
import { groupRings } from '../planar/clipping/group-rings.js';
import { boxOf, signedArea } from '../planar/plane.js';
import { toJsts } from '../planar/to-jsts.js';
import { readFigure } from '../read-paths.js';
import { expectType } from '../read-shapes.js';

/** The place in the largest part of an area that is farthest from its edges. Empty if there is no area. */
export function labelPoint(polygon: GeometryInput): Point {
  const { paths, spatialReference } = readFigure(expectType(Geometry.from(polygon), 'the area', 'polygon', 'envelope'));
  const parts = groupRings(paths).map((group) => group.map((ring) => paths[ring]));
  if (!parts.length) return new Point(null, spatialReference);
  const areas = parts.map((rings) => rings.reduce((sum, ring) => sum + signedArea(ring), 0));
  const rings = parts[areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0)];
  const [xmin, ymin, xmax, ymax] = boxOf(rings);
  const precision = Math.max(xmax - xmin, ymax - ymin) / 1000;
  const pole = polylabel(
    rings.map((ring) => ring.map(({ x, y }) => [x, y])),
    precision,
  );
  if (pole.distance > 0) return new Point([pole[0], pole[1]], spatialReference);
  // The search can miss a sliver that is thinner than its precision.
  const { x, y } = InteriorPointArea.getInteriorPoint(toJsts({ dimension: 2, paths: rings }));
  return new Point([x, y], spatialReference);
}
