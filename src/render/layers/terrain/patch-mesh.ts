import type { BufferGeometry } from 'three';
import { EQUATORIAL_RADIUS, POLAR_RADIUS, geodeticToEcef, type Vec3 } from '../../../core/ellipsoid.js';
import { unit } from '../../../core/vec3.js';
import { geometryOf } from '../../gpu/uploads.js';
import type { Cell } from './faces.js';

const SQUASH = (EQUATORIAL_RADIUS / POLAR_RADIUS) ** 2;
const indicesBySteps = new Map<number, Uint16Array>();

/** The grid's vertex that is so far along an edge, and so many rows in. Edges run left, top, right, bottom, clockwise. */
function edgeVertex(steps: number, edge: number, along: number, inward = 0): number {
  const columns = [inward, along, steps - inward, steps - along];
  return columns[(edge + 3) % 4] * (steps + 1) + columns[edge];
}

/** Anticlockwise from outside. The grid's vertices come first, and then each edge's skirt. */
function indicesFor(steps: number): Uint16Array {
  if (indicesBySteps.has(steps)) return indicesBySteps.get(steps)!;
  const side = steps + 1;
  const indices: number[] = [];
  for (let j = 0; j < steps; j++) {
    for (let at = j * side; at < j * side + steps; at++) {
      indices.push(at, at + side, at + side + 1, at, at + side + 1, at + 1);
    }
  }
  for (let edge = 0; edge < 4; edge++) {
    for (let along = 0; along < steps; along++) {
      const [from, to] = [edgeVertex(steps, edge, along), edgeVertex(steps, edge, along + 1)];
      const hem = side * (side + edge) + along;
      indices.push(from, to, hem + 1, from, hem + 1, hem);
    }
  }
  return indicesBySteps.set(steps, new Uint16Array(indices)).get(steps)!;
}

/** A cell's triangles, with a skirt on each edge that the shader lets down as far as the neighbour there needs. */
export class PatchMesh {
  /** The Earth-fixed point that its vertices are measured from. */
  readonly origin: Vec3;
  readonly geometry: BufferGeometry;

  constructor(
    { face, z, x, y }: Cell,
    heights: Float32Array,
    readonly steps: number,
  ) {
    const side = steps + 1;
    const count = side * (side + 4);
    /** The point on the ellipsoid; then the place in the cell, and the height. */
    const feet = new Float32Array(count * 3);
    const places = new Float32Array(count * 3);

    const ups = new Float32Array(count * 3);
    /** For a skirt: outward, and the number of its edge from 1. */
    const hems = new Float32Array(count * 4);
    const scale = 2 ** -z;
    const origin = geodeticToEcef<Vec3>(...face.toLonLat((x + 0.5) * scale, (y + 0.5) * scale), 0, [0, 0, 0]);
    const foot: Vec3 = [0, 0, 0];
    for (let vertex = 0; vertex < side * side; vertex++) {
      const [u, v] = [(vertex % side) / steps, Math.floor(vertex / side) / steps];
      const place = face.toLonLat((x + u) * scale, (y + v) * scale);
      geodeticToEcef(place[0], place[1], 0, foot);
      const length = Math.sqrt(foot[0] ** 2 + foot[1] ** 2 + (foot[2] * SQUASH) ** 2);
      for (let axis = 0; axis < 3; axis++) {
        feet[vertex * 3 + axis] = foot[axis] - origin[axis];
        ups[vertex * 3 + axis] = (foot[axis] * (axis < 2 ? 1 : SQUASH)) / length;
      }
      places[vertex * 3] = u;
      places[vertex * 3 + 1] = v;
      places[vertex * 3 + 2] = heights[vertex];
    }
    for (let hem = side * side; hem < count; hem++) {
      const [edge, along] = [Math.floor(hem / side) - side, hem % side];
      const [from, inner] = [edgeVertex(steps, edge, along) * 3, edgeVertex(steps, edge, along, 1) * 3];
      for (const data of [feet, places, ups]) data.copyWithin(hem * 3, from, from + 3);
      const outward = [0, 1, 2].map((axis) => feet[from + axis] - feet[inner + axis]);
      hems.set([...unit(outward), edge + 1], hem * 4);
    }
    this.origin = origin;
    this.geometry = geometryOf(
      { aFoot: [feet, 3], aPlace: [places, 3], aUp: [ups, 3], aHem: [hems, 4] },
      indicesFor(steps),
    );
  }
}
