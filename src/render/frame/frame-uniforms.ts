import { EQUATORIAL_RADIUS, POLAR_RADIUS } from '../../core/ellipsoid.js';
import { siderealAngle, sunDirection } from '../../core/frames.js';
import { prefersReducedMotion } from '../../core/reduced-motion.js';
import { dot, subtract } from '../../core/vec3.js';
import type { Frustum } from './frustum.js';
import type { View } from '../view.js';
import { timeHigh, timeLow } from '../gpu/prelude.js';
import type { Uniforms } from '../gpu/shader.js';

/** The most that the order of layers, and then of things in a layer, may change a depth, as a share of it. */
export const DEPTH_BIAS = 6e-4;

/** The eye, rounded to what a float holds with room to spare. */
export function coarseEye({ eye }: Frustum): number[] {
  return eye.map((value) => Math.round(value / 1024) * 1024);
}

/** The values of the prelude's uniforms, and of the world's, for one frustum. */
export function frameUniforms(view: View, frustum: Frustum, eyeHeight: number, offset: readonly number[]): Uniforms {
  const { eye, pixelSize, perspective } = frustum;
  const { time } = view;
  const uEyeHigh = coarseEye(frustum);
  const uScaledEye = [eye[0] / EQUATORIAL_RADIUS, eye[1] / EQUATORIAL_RADIUS, eye[2] / POLAR_RADIUS];
  const sidereal = siderealAngle(time);
  return {
    uViewProjection: frustum.viewProjection,
    uOne: 1,
    uEyeHigh,
    uEyeLow: subtract(eye, uEyeHigh),
    uScaledEye,
    uHorizon: dot(uScaledEye, uScaledEye) - 1,
    uRight: frustum.right,
    uUp: frustum.up,
    uForward: frustum.forward,
    uPerspective: perspective,
    uViewport: [frustum.bufferWidth, frustum.bufferHeight],
    uFragmentOffset: [...offset],
    uPixelRatio: frustum.pixelRatio,
    uPixelSize: pixelSize,
    uGroundPixelSize: pixelSize * (perspective ? Math.max(1, eyeHeight) : 1),
    uTime: [timeHigh(time), timeLow(time)],
    // An hour, so that floats keep the milliseconds.
    uSeconds: prefersReducedMotion() ? 0 : (view.now / 1000) % 3600,
    uSidereal: [Math.sin(sidereal), Math.cos(sidereal)],
    uSun: sunDirection(time, [0, 0, 0]),
    uBiasStep: DEPTH_BIAS / view.layers.length,
    uHasTerrain: !!view.terrain,
    ...view.world.uniforms,
  };
}
