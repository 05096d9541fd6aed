import type { Vec3 } from '../../core/ellipsoid.js';
import { RowTable } from '../gpu/row-table.js';
import type { StyleTable } from '../gpu/style-table.js';
import type { Hit } from '../layer.js';
import type { LeafSymbol, Mark } from './mark.js';
import { ownOrientation } from '../layers/graphics/own-orientation.js';
import { Painter } from './painter.js';

/** Reads what `AnchoredPainter.shape` writes. */
export const ANCHOR = /* glsl */ `
uniform sampler2D uAnchors;

// False if the row has no position now. "flat" is a keyword, so lying flat is "level".
bool readAnchor(int row, out vec3 p, out float heading, out bool level) {
  vec4 high = texel(uAnchors, row * 2);
  vec4 low = texel(uAnchors, row * 2 + 1);
  p = fromEye(high.xyz, low.xyz);
  heading = low.w;
  level = high.w > 1.5;
  return high.w > 0.5;
}

// Where a step in the world goes on the screen, in pixels for each pixel's worth of it.
vec2 onScreen(vec4 clip, vec3 direction) {
  vec4 moved = uViewProjection * vec4(direction, 0.0);
  return (moved.xy - clip.xy / clip.w * moved.w) * 0.5 * uViewport * (uPixelSize / uPixelRatio);
}

// Adds a heading to a symbol's angle. One that lies level takes the ground's axes too.
void turnToHeading(vec3 p, vec4 clip, float heading, bool level, inout mat2 axes, inout float angle) {
  mat3 local = localAxes(p);
  mat2 ground = mat2(onScreen(clip, local[0]), onScreen(clip, local[1]));
  vec2 ahead = ground * vec2(sin(radians(heading)), cos(radians(heading)));
  if (level) axes = ground;
  angle += level ? radians(heading) : atan(ahead.x, ahead.y);
}

// The depth for something drawn flat on the screen, "radius" CSS pixels across: in front of what it stands on.
float billboardDepth(vec4 clip, float radius) {
  return clip.w * max(0.5, 1.0 - uPixelSize * (uHasTerrain ? 4.0 * radius + 8.0 : 4.0));
}
`;

const placed: Vec3 = [0, 0, 0];

/** A painter of things that stand at one point: each has a row of style, and a row with its position. */
export abstract class AnchoredPainter<S extends LeafSymbol> extends Painter<S> {
  protected abstract readonly styles: StyleTable;
  /** Apart from the styles, so that moving a mark uploads 32 bytes. */
  protected readonly anchors = new RowTable(2);

  add(mark: Mark<S>): void {
    mark.row = this.styles.allocate();
    this.anchors.reserve(this.styles.rows);
  }

  remove({ row }: Mark<S>): void {
    this.styles.release(row);
  }

  shape(mark: Mark<S>): void {
    const { heights: placement } = this.layer;
    const pose = placement.poseOf(mark, this.view.time);
    if (pose) this.view.world.place(pose.position[0], pose.position[1], pose.position[2], placed);
    if (!pose || Number.isNaN(placed[0])) return this.anchors.set(mark.row, 0, 0, 0, 0, 0);
    const [x, y, z] = placed;
    const { fround } = Math;
    this.anchors.set(mark.row, 0, x, y, z, placement.modeOf(mark) === 'draped-flat' ? 2 : 1);
    this.anchors.set(mark.row, 1, x - fround(x), y - fround(y), z - fround(z), pose.heading);
  }

  /** Whether a mark turns with a heading: it rides a track, or it or its overlay has a `heading`. */
  protected faces({ graphic, geometry }: Mark<S>): boolean {
    if (this.layer.style.heading || ownOrientation(graphic)?.heading !== undefined) return true;
    return geometry.type === 'polyline' && !!graphic.trackTimes;
  }

  protected override hit(mark: Mark<S>): Hit {
    return { graphic: mark.graphic, position: this.layer.heights.poseOf(mark, this.view.time)?.position };
  }

  dispose(): void {
    this.styles.dispose();
    this.anchors.dispose();
  }
}
