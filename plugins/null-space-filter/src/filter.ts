// Shashank, Larsson and Iaccarino (2010), equations (3) to (7).
//
// The Laplacian (4) is the product of two central differences, so the projection is exact and does no work. Its null
// space holds the constant and the odd-even modes, and (7) adds the mix of them that makes the volume-weighted norm
// of the pressure least. That is the pressure with no part along the null space. Here the Poisson equation is solved
// in eigenvectors that are orthogonal in that same norm, so leaving out the null ones is (7), with no system to solve.
import { coupling } from '@fluxloom/core';
import { exactProjector, POINT_NEEDS, pointProjection } from '@fluxloom/plugin-point-projection';

export const citation =
  'Shashank, Larsson and Iaccarino (2010), "A co-located incompressible Navier-Stokes solver with exact mass, momentum and kinetic energy conservation in the inviscid limit"';

export const nullSpaceFilter = coupling({
  name: 'null-space-filter',
  summary:
    'The wide Laplacian, with its null modes taken out of the pressure; by default it keeps kinetic energy to round-off',
  citation,
  needs: { ...POINT_NEEDS, mesh: ['cartesian'] },
  defaults: {
    convection: 'bounded-skew-symmetric',
    diffusion: 'second-order',
    integrator: 'implicit-midpoint',
  },
  claims: { order: 2, steadyIndependentOfStep: true },
  create: (context) => pointProjection(context, (momentum) => exactProjector(momentum, 2)),
});
