// Smooth periodic flows with exact solutions, for measuring orders.
import { problem, z } from '@fluxloom/core';

const periodic = { default: 'periodic' };

export const sineAdvection = problem({
  name: 'sine-advection',
  summary:
    'A sine wave carried once around a periodic box, with steps small enough to show the order in space',
  options: z.object({
    dimension: z.int().min(1).max(3).default(1).describe('In 2D and 3D the wave runs along the diagonal'),
  }),
  case: ({ dimension }) => ({
    equations: { use: 'advection', velocity: Array(dimension).fill(1) },
    mesh: {
      use: 'cartesian',
      lower: Array(dimension).fill(0),
      upper: Array(dimension).fill(1),
      cells: Array(dimension).fill(dimension < 3 ? 64 : 32),
    },
    initial: { q: `sin(2 * pi * (${['x', 'y', 'z'].slice(0, dimension).join(' + ')}))` },
    boundaries: periodic,
    integrator: { use: 'rk4', cfl: 0.1 },
    stop: { time: 1 },
  }),
  follows: ['equations', 'stop'],
  answer({ equations }) {
    const speed = (equations as { velocity: number[] }).velocity?.reduce(
      (sum, component) => sum + component,
      0,
    );
    return speed === undefined ? undefined : { exact: { q: `sin(2 * pi * (x + y + z - ${speed} * t))` } };
  },
});

export const isentropicVortex = problem({
  name: 'isentropic-vortex',
  summary: 'A vortex that drifts along the diagonal without changing',
  citation:
    'Shu (1998), "Essentially non-oscillatory and weighted essentially non-oscillatory schemes for hyperbolic conservation laws"',
  // The box is twice the usual size, so that the vortex's tail is below round-off at its sides.
  case: {
    equations: 'euler',
    mesh: { use: 'cartesian', lower: [-10, -10], upper: [10, 10], cells: [128, 128] },
    initial: vortex('x', 'y'),
    boundaries: periodic,
    stop: { time: 1 },
  },
  follows: ['stop'],
  answer: () => ({ exact: vortex('(mod(x - t + 10, 20) - 10)', '(mod(y - t + 10, 20) - 10)') }),
});

/** Strength 5, in a gas with γ = 1.4. */
function vortex(x: string, y: string): Record<string, string> {
  const swirl = `5 / (2 * pi) * exp((1 - ${x}^2 - ${y}^2) / 2)`;
  const temperature = `(1 - (${swirl})^2 / 7)`;
  return {
    rho: `${temperature}^2.5`,
    u: `1 - ${y} * ${swirl}`,
    v: `1 + ${x} * ${swirl}`,
    p: `${temperature}^3.5`,
  };
}

export const taylorGreen = problem({
  name: 'taylor-green',
  summary: 'A two-dimensional array of vortices that decays in place',
  citation: 'Taylor (1923), "On the decay of vortices in a viscous fluid"',
  case: {
    equations: { use: 'incompressible', viscosity: 0.01 },
    mesh: { use: 'cartesian', lower: [0, 0], upper: [2 * Math.PI, 2 * Math.PI], cells: [64, 64] },
    initial: { u: 'sin(x) * cos(y)', v: '-cos(x) * sin(y)' },
    boundaries: periodic,
    stop: { time: 1 },
    metrics: { kineticEnergy: 'kinetic-energy' },
  },
  follows: ['equations', 'stop'],
  answer({ equations }) {
    const { viscosity, force } = equations as { viscosity: number; force?: unknown };
    const decay = `exp(-2 * ${viscosity} * t)`;
    return force
      ? undefined
      : {
          exact: {
            u: `sin(x) * cos(y) * ${decay}`,
            v: `-cos(x) * sin(y) * ${decay}`,
            p: `(cos(2 * x) + cos(2 * y)) / 4 * ${decay}^2`,
          },
        };
  },
});
