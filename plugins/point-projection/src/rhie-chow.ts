import { coupling } from '@fluxloom/core';
import { createThreePointProjector } from './central.js';
import { POINT_NEEDS, pointProjection } from './skeleton.js';

// The face velocity is the mean of two cells' less the compact pressure gradient, and is free of divergence. So
// the Laplacian has three points along each axis, and the cells' velocity, corrected by the wide gradient, loses energy.
export const rhieChowProjection = coupling({
  name: 'rhie-chow-projection',
  summary:
    'Colocated projection with the compact Laplacian of momentum interpolation: smooth pressure, at a loss of energy',
  citation:
    'Rhie and Chow (1983), "Numerical study of the turbulent flow past an airfoil with trailing edge separation"',
  needs: { ...POINT_NEEDS, mesh: ['cartesian'] },
  defaults: { convection: 'bounded-skew-symmetric' },
  claims: { order: 2 },
  create: (context) => pointProjection(context, createThreePointProjector),
});
