import { definePlugin } from '@fluxloom/core';
import { colocated, noUpwinding } from './colocated/colocated.js';
import { leastSquares } from './colocated/least-squares.js';
import { linearWall, nearestWall } from './colocated/pressure.js';
import { piso } from './couplings/piso.js';
import { simple, simplec } from './couplings/simple.js';
import { gradient, upwinding, wallPressure } from './roles.js';

// For further schemes and couplings of this family.
export { momentumInterpolation } from './colocated/face-fluxes.js';
export { KINDS } from './conditions.js';
export { iterated, iterationOptions, iterationWiring } from './couplings/iterated.js';
export { freeUnknowns } from './couplings/levels.js';
export { createFaceLimiter, type FaceLimiter } from './face-limiter.js';
export { type Network, networkOf } from './network.js';
export { gradient, type Upwinding, upwinding, wallPressure } from './roles.js';
export { pressureBased } from './system.js';
export { type PressureBased, Workspace } from './volumes.js';

export default definePlugin({
  name: 'pressure-based',
  roles: [gradient, wallPressure, upwinding],
  provides: [colocated, simple, simplec, piso, leastSquares, linearWall, nearestWall, noUpwinding],
});
