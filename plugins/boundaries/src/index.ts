import { definePlugin } from '@fluxloom/core';
import { periodic, slip, symmetry, wall } from './closed.js';
import { farfield, inflow, outflow } from './open.js';

export default definePlugin({
  name: 'boundaries',
  provides: [periodic, outflow, inflow, farfield, wall, slip, symmetry],
});
