// The little of jsts and polylabel that the engine uses. Neither has types that resolve.

declare module 'jsts/org/locationtech/jts/geom/Coordinate.js' {
  export default class Coordinate {
    constructor(x: number, y: number);
    x: number;
    y: number;
  }
}

declare module 'jsts/org/locationtech/jts/geom/GeometryFactory.js' {
  import type Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
  export interface JstsGeometry {
    getCoordinates(): Coordinate[];
  }
  export default class GeometryFactory {
    createPoint(coordinate: Coordinate): JstsGeometry;
    createMultiPoint(points: JstsGeometry[]): JstsGeometry;
    createLineString(coordinates: Coordinate[]): JstsGeometry;
    createMultiLineString(lines: JstsGeometry[]): JstsGeometry;
    createLinearRing(coordinates: Coordinate[]): JstsGeometry;
    createPolygon(shell: JstsGeometry, holes: JstsGeometry[]): JstsGeometry;
    createMultiPolygon(polygons: JstsGeometry[]): JstsGeometry;
  }
}

declare module 'jsts/org/locationtech/jts/operation/relate/RelateOp.js' {
  import type { JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
  export default class RelateOp {
    static relate(a: JstsGeometry, b: JstsGeometry): { toString(): string };
  }
}

declare module 'jsts/org/locationtech/jts/operation/distance/IndexedFacetDistance.js' {
  import type { JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
  export default class IndexedFacetDistance {
    static distance(a: JstsGeometry, b: JstsGeometry): number;
  }
}

declare module 'jsts/org/locationtech/jts/algorithm/InteriorPointArea.js' {
  import type Coordinate from 'jsts/org/locationtech/jts/geom/Coordinate.js';
  import type { JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
  export default class InteriorPointArea {
    static getInteriorPoint(area: JstsGeometry): Coordinate;
  }
}

declare module 'jsts/org/locationtech/jts/algorithm/Orientation.js' {
  export default class Orientation {
    static index(...points: { x: number; y: number }[]): number;
  }
}

declare module 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js' {
  import type { JstsGeometry } from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
  export default class IsValidOp {
    static isValid(geometry: JstsGeometry): boolean;
  }
}

declare module 'polylabel' {
  export default function polylabel(rings: number[][][], precision?: number): [number, number] & { distance: number };
}
