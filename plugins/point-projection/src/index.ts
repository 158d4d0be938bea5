import { definePlugin } from '@fluxloom/core';
import { boundedSkewSymmetric } from './bounded-convection.js';
import { skewSymmetric, upwind } from './convection.js';
import { pointDifferences } from './differences.js';
import { compact, fourthOrder, secondOrder } from './diffusion.js';
import { checkerboard, circulation, divergence, enstrophy } from './metrics.js';
import { doubleShearLayer, inviscidVortex, taylorGreen3d } from './problems.js';
import { rhieChowProjection } from './rhie-chow.js';
import { convection, diffusion } from './roles.js';
import { spectrum } from './spectrum.js';

// For treatments of the pressure, and other methods on structured meshes.
export { approximateProjector, CentralOperators, exactProjector } from './central.js';
export { axesOf, exactInverse } from './exact-inverse.js';
export type { PointDifferences } from './differences.js';
export { blockOf, type Side, structuredSides } from './grid.js';
export { derivativeOf, mappingOf, pointMesh } from './mapping.js';
export { POINT_NEEDS, pointProjection, type Projector } from './skeleton.js';

export default definePlugin({
  name: 'point-projection',
  roles: [convection, diffusion],
  provides: [
    pointDifferences,
    skewSymmetric,
    upwind,
    boundedSkewSymmetric,
    secondOrder,
    fourthOrder,
    compact,
    rhieChowProjection,
    enstrophy,
    divergence,
    circulation,
    spectrum,
    checkerboard,
    inviscidVortex,
    doubleShearLayer,
    taylorGreen3d,
  ],
});
