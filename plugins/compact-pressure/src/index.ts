import { definePlugin, preset, problem } from '@fluxloom/core';
import { citation, compactPressure } from './equations.js';

const wiring = preset({
  name: 'compact-pressure',
  summary: "The two-step compact pressure equation, with Heun's method",
  citation,
  case: { coupling: 'compact-pressure', convection: 'skew-symmetric', integrator: 'ssp-rk2' },
});

const buoyantBlob = problem({
  name: 'buoyant-blob',
  summary: 'A warm blob that rises in a periodic box',
  case: {
    equations: { use: 'incompressible', viscosity: 0.005, diffusivity: 0.005, buoyancy: [0, 0, 1] },
    mesh: { use: 'cartesian', lower: [-1, -1, -0.5], upper: [1, 1, 0.5], cells: [50, 50, 25] },
    // The second term takes away the mean, which would lift the whole box.
    initial: { T: 'exp(-(x^2 + y^2 + z^2) / 0.2^2) - (0.2 * sqrt(pi))^3 / 4' },
    boundaries: { default: 'periodic' },
    stop: { time: 1 },
  },
});

export default definePlugin({
  name: 'compact-pressure',
  provides: [compactPressure, wiring, buoyantBlob],
  claims: () => import('./claims.js'),
});
