import { SceneError } from '../../core/scene-error.js';
import type { SpatialReference } from './spatial-reference.js';

export async function load(reference: SpatialReference): Promise<void> {
  throw new SceneError('spatial-reference', `spatial reference ${reference} is not known`);
}
