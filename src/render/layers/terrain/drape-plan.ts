import { RAD, clamp } from '../../../core/angles.js';
import { ecefToGeodetic, geodeticToEcef, localAxes, type Position, type Vec3 } from '../../../core/ellipsoid.js';
import { add, along, cross, distance, dot, subtract, unit } from '../../../core/vec3.js';
import { Frustum } from '../../frame/frustum.js';
import type { Shown } from './surface.js';
import { BLOCKS, type TerrainPatch } from './terrain-patch.js';

/**
 * A picture of the bare ground under some patches, which they wear. Its camera stands over the real one, as high above
 * the ellipsoid as that is above the patches, so that a pixel's worth of line is about a pixel on the screen too.
 */
export interface Drape {
  readonly patches: readonly Shown[];
  /** With a pixel ratio of 1. */
  readonly frustum: Frustum;
}

/** Left, bottom, right and top, as tangents from the middle of a picture. */
export type ViewWindow = [number, number, number, number];

/** A corner of a block that may be in the picture. */
interface Post {
  foot: Vec3;
  height: number;
  /** From the eye: in depth, and along the ground. */
  depth: number;
  range: number;
  slope: number;
}

/** One drape serves distances up to this many times its least. */
const DEPTH_RATIO = 3;
/** Its camera looks down at least this steeply, and more so for slopes that face the real one. */
const MIN_STEEPNESS = 0.1;
const MARGIN_PIXELS = 4;
/** No drape is wider or taller than this many times the picture's longer side. */
const MAX_GROWTH = 2;
const POSTS = BLOCKS + 1;
const CORNERS = [0, 1, POSTS, POSTS + 1];

/** The corners of those blocks of a patch that may show in a window of the picture. */
export function postsWithin(patch: TerrainPatch, { eye, right, up, forward }: Frustum, window: ViewWindow): number[] {
  const { feet, ups, lows, highs } = patch;
  const sag = patch.sag(BLOCKS) * 2;
  const point: Vec3 = [0, 0, 0];
  const sidesBeyond = (post: number, height: number): number => {
    for (let axis = 0; axis < 3; axis++)
      point[axis] = feet[post * 3 + axis] + ups[post * 3 + axis] * height - eye[axis];
    const [x, y, depth] = [dot(point, right), dot(point, up), dot(point, forward)];
    const across = (x + sag < window[0] * depth ? 1 : 0) | (x - sag > window[2] * depth ? 2 : 0);
    return across | (y + sag < window[1] * depth ? 4 : 0) | (y - sag > window[3] * depth ? 8 : 0);
  };
  const beyond = Array.from(lows, (low, post) => sidesBeyond(post, low) & sidesBeyond(post, highs[post]));
  const posts = new Set<number>();
  for (let block = 0; block < BLOCKS * BLOCKS; block++) {
    const first = block + Math.floor(block / BLOCKS);
    if (beyond[first] & beyond[first + 1] & beyond[first + POSTS] & beyond[first + POSTS + 1]) continue;
    for (const corner of CORNERS) posts.add(first + corner);
  }
  return [...posts];
}

/** Aims a camera at the middle of some feet. Null if they spread wider than `limit`, as a tangent. */
function aim(
  eye: Vec3,
  level: Vec3,
  posts: readonly Post[],
  limit: number,
): { matrix: number[]; reach: number[] } | null {
  const rays = posts.map(({ foot }) => unit(subtract(foot, eye)));
  let forward = unit(rays.reduce((sum, ray) => add(sum, ray)));
  for (let round = 0; ; round++) {
    const right = unit(along(level, forward, -dot(level, forward)));
    const up = cross(right, forward);
    const bounds: ViewWindow = [Infinity, Infinity, -Infinity, -Infinity];
    for (const ray of rays) {
      const depth = Math.max(1e-3, dot(ray, forward));
      const [x, y] = [dot(ray, right) / depth, dot(ray, up) / depth];
      [bounds[0], bounds[2]] = [Math.min(bounds[0], x), Math.max(bounds[2], x)];
      [bounds[1], bounds[3]] = [Math.min(bounds[1], y), Math.max(bounds[3], y)];
    }
    if (round === 2) {
      const reach = [Math.max(-bounds[0], bounds[2]), Math.max(-bounds[1], bounds[3])];
      const matrix = [...right, 0, ...up, 0, ...forward.map((value) => -value), 0, ...eye, 1];
      return Math.max(...reach) <= limit ? { matrix, reach } : null;
    }
    const middle = (axis: number): number => Math.tan((Math.atan(bounds[axis]) + Math.atan(bounds[axis + 2])) / 2);
    forward = unit(along(along(forward, right, middle(0)), up, middle(1)));
  }
}

function drapeFor(patches: readonly Shown[], posts: readonly Post[], view: Frustum, place: Position): Drape {
  const mean = (value: (post: Post) => number): number =>
    posts.reduce((sum, post) => sum + value(post), 0) / posts.length;
  const { up: zenith } = localAxes(place[0], place[1]);
  // Whichever of the camera's axes lies flatter, since it may be rolled.
  const side = Math.abs(dot(view.right, zenith)) < 0.9 ? view.right : view.up;
  const level = unit(along(side, zenith, -dot(side, zenith)));
  const range = mean((post) => post.range);
  const clearance = Math.max(0, place[2] - mean((post) => post.height));
  const longer = Math.max(view.width, view.height);
  const limit = Math.max(1.5, longer * view.pixelSize);
  const steepness = Math.min(
    1,
    mean((post) => post.slope),
  );
  let altitude = Math.max(Math.hypot(clearance, steepness * range), 1.5 * MIN_STEEPNESS * range, 0.1);
  for (let tries = 0; ; tries++, altitude *= 1.5) {
    const eye = geodeticToEcef<Vec3>(place[0], place[1], altitude, [0, 0, 0]);
    const aimed = aim(eye, level, posts, tries < 30 ? limit : Infinity);
    if (!aimed) continue;
    const { matrix, reach } = aimed;
    const back = matrix.slice(8, 11) as Vec3;
    const ratio = Math.exp(mean(({ foot, depth }) => Math.log(depth / dot(subtract(eye, foot), back))));
    const pixelSize = Math.max(view.pixelSize * ratio, (2 * Math.max(...reach)) / (MAX_GROWTH * Math.max(longer, 512)));
    const sag = Math.max(...patches.map(({ patch, distance }) => patch.sag(BLOCKS) / Math.max(distance, altitude)));
    // Multiples of 8 stay whole at every pixel ratio that a drape is drawn with.
    const [width, height] = reach.map(
      (half) => Math.ceil(((half + Math.min(sag, half)) / pixelSize + MARGIN_PIXELS) / 4) * 8,
    );
    const fov = (2 * Math.atan((pixelSize * height) / 2)) / RAD;
    return { patches, frustum: new Frustum({ matrix, width, height, fov, pixelRatio: 1 }) };
  }
}

/** Sorts patches, nearest first, into bands of distance, and fits a drape to what shows of each band. */
export function planDrapes(shown: readonly Shown[], view: Frustum): Drape[] {
  const { eye, forward, width, height, pixelSize } = view;
  const place = ecefToGeodetic<Position>(...eye, [0, 0, 0]);
  const below = geodeticToEcef<Vec3>(place[0], place[1], 0, [0, 0, 0]);
  const [x, y] = [width, height].map((pixels) => (pixels / 2 + 1) * pixelSize);
  const bands: { patches: Shown[]; posts: Post[] }[] = [];
  for (const one of shown) {
    const { feet, ups, heights, lows, highs, size } = one.patch;
    const posts = postsWithin(one.patch, view, [-x, -y, x, y]).map((post): Post => {
      const foot: Vec3 = [feet[post * 3], feet[post * 3 + 1], feet[post * 3 + 2]];
      const ray = along(subtract(foot, eye), [ups[post * 3], ups[post * 3 + 1], ups[post * 3 + 2]], heights[post]);
      return {
        foot,
        height: heights[post],
        depth: Math.max(dot(ray, forward), one.distance / 2),
        range: distance(foot, below),
        slope: clamp(((highs[post] - lows[post]) * BLOCKS) / size / 1.5, 0, 2),
      };
    });
    if (!posts.length) continue;
    const band = bands.at(-1);
    if (!band || one.distance > band.patches[0].distance * DEPTH_RATIO) bands.push({ patches: [one], posts });
    else {
      band.patches.push(one);
      band.posts.push(...posts);
    }
  }
  return bands.map(({ patches, posts }) => drapeFor(patches, posts, view, place));
}
