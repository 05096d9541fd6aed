import { SceneError } from '../../core/scene-error.js';
import type { AnyGeometry } from '../shapes/geometry.js';
import type { Figure, Traits } from './figure.js';
import { uniteRegions } from './planar/clipping/clip-rings.js';
import { repairRings } from './planar/clipping/repair-rings.js';
import { readPaths, readRingGroups } from './read-paths.js';
import { members } from './read-shapes.js';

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
