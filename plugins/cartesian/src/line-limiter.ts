import type { ConvectionLimiter, LocalBounds } from '@fluxloom/core';
import { bind } from '@fluxloom/kernel';

/**
 * The four values around a face along a grid line -> its limited value. `speed` is positive towards the last value, and
 * `conductance` is the diffusivity over the spacing, in the same units. It is fused.
 */
export type LineLimiter = (values: number[], speed: number, conductance: number) => number;

export function createLineLimiter(limiter: ConvectionLimiter): LineLimiter {
  return bind(
    ({ limiter }) =>
      (values: number[], speed: number, conductance: number): number => {
        const [farUpwind, upwind, downwind, farDownwind] = speed >= 0 ? values : values.toReversed();
        const getBounds = (before: number, value: number, after: number): LocalBounds => ({
          value,
          min: Math.min(before, value, after),
          max: Math.max(before, value, after),
        });
        const { increment } = limiter({
          centralIncrement: (downwind - upwind) / 2,
          upwindBias: (upwind - farUpwind - (downwind - upwind)) / 4,
          upwind: getBounds(farUpwind, upwind, downwind),
          downwind: getBounds(upwind, downwind, farDownwind),
          inversePeclet: conductance / Math.max(1e-100, Math.abs(speed)),
        });
        return upwind + increment;
      },
    { limiter },
  );
}
