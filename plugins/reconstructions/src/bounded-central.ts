// Central convection with a limiter that enforces a discrete maximum principle on any mesh.
//
// The face value is φ_U + δ, where U is the upwind cell and D the downwind one. Up to a cell Péclet number of 2, δ is
// central. Above that it tends to linear upwind, which damps the odd-even mode. Neither cell can gain a new extremum if
//   δ ≤ θ Δ⁺ + (1 + θ) (φ_U − min_U)   and   δ ≤ (1/2 + θ) (Δ⁺ + max_D − φ_D),
// and likewise from below, with Δ = φ_D − φ_U, θ = 1 / Pe, and extrema over each cell's neighbourhood. In the second
// condition 1 in place of 1/2 would be bounded too, but a face value could then equal φ_D, and steady iterations stall.
import { component, type ConvectionLimiter, roles, z } from '@fluxloom/core';

/**
 * The factor on the increment is min(1, bound / |increment|), with the corner replaced by a parabola between the ratios
 * 0.5 and 1.5. A sharper corner stalls steady iterations, and a wider one limits linear fields on irregular triangles.
 */
const limitIncrement: ConvectionLimiter = ({
  centralIncrement,
  upwindBias,
  upwind,
  downwind,
  inversePeclet,
}) => {
  const upwindWeight = Math.max(0, 1 - 2 * inversePeclet);
  const increment = centralIncrement + upwindWeight * upwindBias;
  const isRising = increment > 0;
  const difference = Math.max(0, isRising ? downwind.value - upwind.value : upwind.value - downwind.value);
  const upwindRange = isRising ? upwind.value - upwind.min : upwind.max - upwind.value;
  const downwindRange = isRising ? downwind.max - downwind.value : downwind.value - downwind.min;
  const bound = Math.min(
    inversePeclet * difference + (1 + inversePeclet) * upwindRange,
    (0.5 + inversePeclet) * (difference + downwindRange),
  );
  const size = Math.abs(increment);
  const ratio = bound < 1.5 * size ? bound / size : 1.5;
  const activity = Math.min(1, 1.5 - ratio);
  return {
    increment: increment * (ratio < 0.5 ? ratio : 1 - 0.5 * activity * activity),
    upwindWeight,
    activity,
  };
};

export const boundedCentral = component(roles.reconstruction, {
  name: 'bounded-central',
  summary:
    'For incompressible flow: central, but limited at high cell Péclet numbers so that scalars and steady momentum stay bounded',
  options: z.object({
    momentum: z
      .enum(['steady', 'always'])
      .default('steady')
      .describe(
        'When the velocity is limited too; steady means that the case stops on a residual and has no end time',
      ),
  }),
  traits: ['stencil', 'local', 'limiter'],
  needs: { discretization: ['convection-limiter'] },
  claims: { order: 2, radius: 1 },
  create: ({ options, isSteady }) => ({
    order: 2,
    radius: 1,
    kernel: ([, centre, right]) => (centre + right) / 2,
    limiter: limitIncrement,
    limitsMomentum: options.momentum === 'always' || isSteady,
  }),
});
