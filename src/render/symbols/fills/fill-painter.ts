import { RAD, wrap180 } from '../../../core/angles.js';
import type { FillSymbol, LineSymbol } from '../../../graphics/symbols/parse-symbol.js';
import { curveOf, type Mark } from '../mark.js';
import { densify } from '../lines/densify.js';
import { FACE } from './curve-faces.js';
import { FacePainter } from './face-painter.js';
import { triangulate } from './triangulate.js';

const TORN_PERIMETER = 1.5e7;

/** Areas, their extrusions, and the walls of extruded lines. */
export default class FillPainter extends FacePainter<FillSymbol | LineSymbol> {
  protected facesOf(mark: Mark): Float64Array {
    const { world } = this.view;
    const { heights } = this.layer;
    const { geometry, graphic } = mark;
    if (geometry.type !== 'polygon' && geometry.type !== 'polyline') return new Float64Array(0);
    const curve = curveOf(graphic);
    const faces: number[] = [];
    const corner = (coords: Float64Array, at: number): number[] =>
      world.place(coords[at], coords[at + 1], this.draped ? 0 : coords[at + 2], faces, faces.length);
    const finish = (light: number): void => {
      faces.push(light);
      const side = (from: number, to: number): number =>
        Math.abs(faces.at(from)! - faces.at(to)!) + Math.abs(faces.at(from + 1)! - faces.at(to + 1)!);
      // Part of it is off the map, or it spans a tear, such as the antipode of an azimuthal map.
      if (!(side(-10, -7) + side(-7, -4) + side(-4, -10) < (world.flat ? TORN_PERIMETER : Infinity)))
        faces.length -= FACE;
    };

    if (heights.isExtruded(mark)) {
      geometry.partStarts.forEach((start, part) => {
        const { coords } = densify({ coords: geometry.coords.subarray(start * 3, geometry.partEnd(part) * 3) }, curve);
        const [base, top] = [heights.base(mark, coords), heights.top(mark, coords)];
        for (let at = 0; at + 3 < coords.length; at += 3) {
          // Lit from the north-west and the south-east alike, so that the way a ring winds does not matter.
          const azimuth = Math.atan2(
            wrap180(coords[at + 3] - coords[at]) * Math.cos(coords[at + 1] * RAD),
            coords[at + 4] - coords[at + 1],
          );
          const light = 0.68 + 0.14 * Math.cos(2 * azimuth - 1.1);
          corner(base, at);
          corner(base, at + 3);
          corner(top, at + 3);
          finish(light);
          corner(base, at);
          corner(top, at + 3);
          corner(top, at);
          finish(light);
        }
      });
    }

    if (geometry.type === 'polygon') {
      const triangles = triangulate(geometry, curve, world.seam);
      const roof = this.draped ? triangles : heights.top(mark, triangles);
      for (let at = 0; at < roof.length; at += 3) {
        corner(roof, at);
        if (at % 9 === 6) finish(1);
      }
    }
    return Float64Array.from(faces);
  }
}
