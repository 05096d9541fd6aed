import { SceneError } from '../../core/scene-error.js';
import { envelopeRings } from '../codecs/write-geojson.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import { type Path, vertex, type Figure, type Traits } from './figure.js';
import { uniteRegions } from './planar/clipping/clip-rings.js';
import { repairRings } from './planar/clipping/repair-rings.js';
import { type SingleGeometry, members } from './read-shapes.js';

/** The vertices of each part as they are stored, taking no account of curves. Each point is a path. */
export function storedPaths(shape: SingleGeometry): Path[] {
  if (shape.isEmpty) return [];
  if (shape.type === 'point') return [[vertex(shape.x, shape.y, shape.z, shape.m)]];
  if (shape.type === 'envelope') {
    return envelopeRings(shape).map((ring) => ring.map(([x, y]) => vertex(x, y, shape.zmin, shape.mmin)));
  }
  const { coords, measures, hasZ } = shape;
  const paths = shape.partStarts.map((start, part) => {
    const path: Path = [];
    for (let i = start, end = shape.partEnd(part); i < end; i++) {
      path.push(vertex(coords[i * 3], coords[i * 3 + 1], hasZ ? coords[i * 3 + 2] : NaN, measures ? measures[i] : NaN));
    }
    return path;
  });
  return shape.type === 'multipoint' ? paths.flat().map((point) => [point]) : paths;
}

/** The vertices of each part, with chords for curves. */
export function readPaths(shape: SingleGeometry, maxDeviation?: number): Path[] {
  return storedPaths(shape.linearized(maxDeviation));
}

/** The rings of a polygon or an envelope as `[outer, ...holes][]`, as they were given. */
export function readRingGroups(shape: SingleGeometry, maxDeviation?: number): Path[][] {
  const rings = readPaths(shape, maxDeviation);
  if (shape.type !== 'polygon') return rings.map((ring) => [ring]);
  return shape.ringGroups().map((group) => group.map((part) => rings[part]));
}

export function traitsOf(sources: readonly Traits[]): Traits {
  return {
    spatialReference: sources[0].spatialReference,
    hasZ: sources.some((source) => source.hasZ),
    hasM: sources.some((source) => source.hasM),
  };
}

/** A geometry ready to work on: curves are linearized, and areas repaired. */
export function readFigure(shape: AnyGeometry): Figure {
  const traits = traitsOf([shape]);
  if (shape.type !== 'collection') {
    const paths = shape.dimension === 2 ? repairRings(readRingGroups(shape)) : readPaths(shape);
    return { ...traits, dimension: shape.dimension, paths };
  }
  const figures = members(shape)
    .filter((member) => !member.isEmpty)
    .map(readFigure);
  const dimension = figures[0]?.dimension ?? shape.dimension;
  if (figures.some((figure) => figure.dimension !== dimension)) {
    throw new SceneError('unsupported', 'the collection mixes points, lines and areas: pass its members one by one');
  }
  const paths = figures.map((figure) => figure.paths);
  return { ...traits, dimension, paths: dimension === 2 ? uniteRegions(paths) : paths.flat() };
}
