import { definePlugin } from '@fluxloom/core';
import { exact } from './exact.js';
import { hll, hllc } from './hll.js';
import { hllcAllSpeed } from './hllc-all-speed.js';
import { hllcLm } from './hllc-lm.js';
import { roe } from './roe.js';
import { rusanov } from './rusanov.js';

export { rusanovFlux } from './rusanov.js';

// A case that names no flux gets the first of these that fits its equations.
export default definePlugin({
  name: 'fluxes',
  provides: [hllcAllSpeed, hllc, hll, rusanov, roe, exact, hllcLm],
});
