import type { Ground } from '../../camera/ground.js';
import { rayToEllipsoid, type Vec3 } from '../../core/ellipsoid.js';
import { length, subtract } from '../../core/vec3.js';
import type { View } from '../../render/view.js';

/** The ground as a camera meets it: a view's terrain while it has one, and otherwise the ellipsoid. */
export function terrainGround(view: View): Ground {
  return {
    get bare() {
      return !view.terrain;
    },
    heightAt: (lon, lat, distance) => view.terrain?.heightAt(lon, lat, distance) ?? 0,
    intersect(origin, direction) {
      if (!view.terrain) return rayToEllipsoid(origin, direction);
      const point = view.terrain.intersect(origin as Vec3, direction as Vec3);
      return point && length(subtract(point, origin));
    },
  };
}
