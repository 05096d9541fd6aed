import { RAD, clamp, wrap180 } from '../../core/angles.js';
import { POLAR_RADIUS, ecefToGeodetic, type Position } from '../../core/ellipsoid.js';
import type { SceneError } from '../../core/scene-error.js';
import { Tileset } from '../../render/layers/3d-tiles/tileset.js';
import { PieceFailures } from '../../render/layers/piece-failures.js';
import { groundBounds, type Bounds } from '../base/view-child.js';
import type { Load, SourceController } from '../controllers/source-controller.js';
import type { MeshLayer } from '../mesh-layer.js';

// One lazy chunk holds all that a mesh layer needs.
export { TilesetLayer } from '../../render/layers/3d-tiles/tileset-layer.js';

export function boundsOf({ sphere: { center, radius } }: Tileset): Bounds {
  if (radius > POLAR_RADIUS / 2) return groundBounds([-180, -90, 180, 90]);
  const [lon, lat, height] = ecefToGeodetic<Position>(center.x, center.y, center.z, [0, 0, 0]);
  const reach = radius / POLAR_RADIUS / RAD;
  const across = Math.min(179.99, reach / Math.cos(lat * RAD));
  const [south, north] = [clamp(lat - reach, -90, 90), clamp(lat + reach, -90, 90)];
  const flat = groundBounds([wrap180(lon - across), south, wrap180(lon + across), north]);
  return { ...flat, minHeight: height, maxHeight: height };
}

/** Null if there is none, or if the load was cancelled. */
export async function openTileset(element: MeshLayer, source: SourceController, load: Load): Promise<Tileset | null> {
  const { client, signal } = load;
  const { data, src } = element;
  const failures = new PieceFailures(source.events);
  const onSkipped = (error: SceneError, tile?: object): void => failures.add(error, error.code, tile);
  const onRead = (tile: object): void => failures.remove(tile);
  const hosts = element.assetHosts?.split(/[\s,]+/) ?? [];
  const url = client.resolve(src ?? '');
  const tileset = data || src ? await Tileset.open({ url, data, hosts, client, signal, onSkipped, onRead }) : null;
  if (signal.aborted) {
    tileset?.close();
    return null;
  }
  source.opened();
  for (const warning of tileset?.warnings ?? []) onSkipped(warning);
  return tileset;
}
