// Finite volumes, one direction at a time: reconstruct the states on both sides of each face, and take the flux
// at the face's centre. In two and three dimensions that one point limits nonlinear problems to second order.
import { discretization, type Flux, roles, z } from '@fluxloom/core';
import { bind, call, type Call, plainCall } from '@fluxloom/kernel';
import { createBalancedReconstruction } from './balanced-states.js';
import { limitFaceDensities } from './density-limiter.js';
import { createFaceReconstruction, resolveVariables, variables } from './face-states.js';
import { positivity } from './fallback.js';
import { type FaceStates, type Frame, frameOf, shifted, type Sweep } from './frame.js';
import { createHydrostatics } from './hydrostatics.js';
import { ConservativeSystem } from './system.js';

export const finiteVolume = discretization({
  name: 'finite-volume',
  summary: 'Cell averages, a reconstruction and a flux',
  options: z.object({
    variables,
    positivity: z
      .union([z.boolean(), z.literal('strict')])
      .default('strict')
      .describe(
        `${positivity.description}; strict also keeps an expansion from draining an unresolved density minimum`,
      ),
  }),
  needs: ({ variables }) => ({
    equations: ['conservation-law', ...(variables === 'characteristic' ? ['eigenvectors'] : [])],
    mesh: ['cartesian'],
    reconstruction: variables === 'characteristic' ? ['local'] : [],
    flux: [],
  }),
  traits: ['lines', 'patches', 'divisible'],
  defaults: { reconstruction: 'weno5', integrator: 'ssp-rk3' },
  claims: { conservative: true },
  create(context) {
    const { variables } = context.options;
    const positivity = context.options.positivity !== false;
    const [reconstruction, flux] = [context.use(roles.reconstruction), context.use(roles.flux)];
    const equations = context.use(roles.equations);
    const hydrostatics = createHydrostatics(equations);
    const { physics } = frameOf(equations, context.use(roles.mesh).dimension, 0);
    const resolved = resolveVariables(variables, reconstruction, physics);
    const storedVariables = resolved === 'primitive' ? 'primitive' : 'conserved';
    return new ConservativeSystem(context, positivity, {
      represents: 'averages',
      order: reconstruction.order,
      reach: reconstruction.radius + 1,
      rangeVariables: reconstruction.readsRange ? storedVariables : undefined,
      wholeLines: reconstruction.line !== undefined,
      along(frame, line, isBalanced) {
        const reconstructFaceStates = isBalanced
          ? createBalancedReconstruction(reconstruction, resolved, frame, line, hydrostatics!)
          : createFaceReconstruction(reconstruction, resolved, frame, line);
        const fluxesOf = riemannFluxes(flux, frame, positivity);
        // With `pressure`, the first variable is a density.
        const limitsDensity =
          context.options.positivity === 'strict' && frame.physics.pressure && reconstruction.radius > 0;
        return (sweep) => {
          const states = reconstructFaceStates(sweep);
          if (limitsDensity) states.calls.push(limitFaceDensities(frame.axis, sweep, states));
          return fluxesOf(sweep, states);
        };
      },
    });
  },
});

function riemannFluxes(
  flux: Flux,
  { axis, normal, physics }: Frame,
  positivity: boolean,
): (sweep: Sweep, states: FaceStates) => Call[] {
  const { guard, guardedFlux, solvedFlux } = bind(
    ({ kernel, physics, positivity }) => {
      const guard = (face: number[], cell: number[]): number[] =>
        !positivity || physics.admissible(face) ? face : cell;
      return {
        guard,
        guardedFlux: (left: number[], right: number[], leftCell: number[], rightCell: number[]) =>
          kernel(physics)(guard(left, leftCell), guard(right, rightCell), { solved: [] }),
        solvedFlux: (left: number[], right: number[], solved: number[]) =>
          kernel(physics)(left, right, { solved }),
      };
    },
    { kernel: flux.kernel, physics, positivity },
  );
  const solve = flux.solve?.(normal);
  return ({ faces, primitive, flux: result }, { calls, left, right }) => {
    const behind = shifted(primitive, axis, -1);
    if (!solve) return [...calls, call(guardedFlux, faces, [left, right, behind, primitive], result)];
    return [
      ...calls,
      call(guard, faces, [left, behind], left),
      call(guard, faces, [right, primitive], right),
      plainCall(solve, faces, [left, right], result),
      call(solvedFlux, faces, [left, right, result], result),
    ];
  };
}
