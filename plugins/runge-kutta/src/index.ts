import { definePlugin } from '@fluxloom/core';
import { backwardEuler, bdf2, implicitMidpoint } from './implicit.js';
import { custom, euler, rk4, sspRk2, sspRk3 } from './methods.js';

export { rungeKutta } from './methods.js';
export type { Tableau } from './tableau.js';

export default definePlugin({
  name: 'runge-kutta',
  // The first is the default of a discretization that names none.
  provides: [sspRk3, euler, sspRk2, rk4, custom, bdf2, implicitMidpoint, backwardEuler],
});

export { bdf2 };
