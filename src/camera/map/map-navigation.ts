import { clamp } from '../../core/angles.js';
import { RESET_MS, type Navigation, type ScreenPoint } from '../navigation.js';
import type { OrbitAxis } from '../orbit/orbit-state.js';
import { type MapFrame, pointOn } from './map-framing.js';
import type { MapRig } from './map-rig.js';

/** Movement over a flat map. Under an orbit it only zooms and rotates. */
export class MapNavigation implements Navigation {
  readonly #rig: MapRig;

  constructor(rig: MapRig) {
    this.#rig = rig;
  }

  pan(from: ScreenPoint, to: ScreenPoint): void {
    if (!this.#rig.held) this.#carry(from, to, {});
  }

  zoom(factor: number, at: ScreenPoint): void {
    if (this.#locked('distance')) return;
    const now = this.#rig.frame.unitsPerPixel;
    const [least, most] = this.#rig.zoomRange;
    this.#carry(at, at, { unitsPerPixel: clamp(now / factor, Math.min(least, now), Math.max(most, now)) });
  }

  rotate(degrees: number, at = this.#rig.middle): void {
    if (!this.#locked('heading')) this.#carry(at, at, { rotation: this.#rig.frame.rotation + degrees });
  }

  turn(degrees: number): void {
    this.rotate(degrees);
  }

  elevate(factor: number): void {
    this.zoom(1 / factor, this.#rig.middle);
  }

  reset(what: 'heading' | 'pitch' | 'view'): void {
    const rig = this.#rig;
    if (what === 'pitch') return;
    const now = rig.wanted;
    const wanted = what === 'view' ? { ...rig.home } : { ...now, rotation: 0 };
    if (this.#locked('distance')) wanted.scale = now.scale;
    if (this.#locked('heading')) wanted.rotation = now.rotation;
    if (rig.held) wanted.center = now.center;
    void rig.flyTo(() => wanted, { duration: what === 'view' ? undefined : RESET_MS });
  }

  #locked(axis: OrbitAxis): boolean {
    return this.#rig.held && this.#rig.orbit!.state.lock.includes(axis);
  }

  /** Changes the frame, and puts what was at `from` at `to`. */
  #carry(from: ScreenPoint, to: ScreenPoint, changes: Partial<MapFrame>): void {
    const { frame, middle } = this.#rig;
    const grabbed = pointOn(frame, from.x - middle.x, middle.y - from.y);
    const [x, y] = pointOn({ ...frame, ...changes, x: grabbed[0], y: grabbed[1] }, middle.x - to.x, to.y - middle.y);
    this.#rig.navigate({ ...frame, ...changes, ...(!this.#rig.held && { x, y }) });
  }
}
