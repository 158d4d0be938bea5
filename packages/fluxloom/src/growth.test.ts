import { expect, test } from 'vitest';
import { attempt } from '#testing';

const WASM = { backend: 'wasm' };
/** Forward Euler amplifies every wave of a central scheme. */
const UNSTABLE = {
  reconstruction: 'central',
  integrator: { use: 'euler', cfl: 0.4 },
  boundaries: { default: 'periodic' },
};
const HAT = '(abs(x - 0.5) < 0.2)';

test.each([
  ['a scalar', { equations: 'advection', mesh: { cells: [32] }, initial: { q: HAT }, stop: { time: 1.5 } }],
  [
    'a scalar with an offset',
    { equations: 'advection', mesh: { cells: [32] }, initial: { q: `20 + ${HAT}` }, stop: { time: 1.5 } },
  ],
  [
    'a resolved wave',
    { equations: 'advection', mesh: { cells: [16] }, initial: { q: 'sin(2 * pi * x)' }, stop: { time: 8 } },
  ],
  [
    'a scalar in 3D',
    {
      equations: { use: 'advection', velocity: [1, 0, 0] },
      mesh: { cells: [16, 4, 4] },
      initial: { q: HAT },
      stop: { time: 3 },
    },
  ],
  ['sound', { equations: 'acoustics', mesh: { cells: [32] }, initial: { p: HAT }, stop: { time: 1.5 } }],
  [
    'a scalar that stops on a residual',
    {
      equations: 'advection',
      mesh: { cells: [32] },
      initial: { q: HAT },
      stop: { residual: 1e-6, steps: 120 },
    },
  ],
  [
    'an inviscid fluid',
    {
      equations: { use: 'incompressible', viscosity: 0 },
      mesh: { cells: [16, 16] },
      initial: { u: 1, v: HAT },
      stop: { steps: 1000 },
    },
  ],
  [
    'a temperature',
    {
      equations: { use: 'incompressible', viscosity: 1e-6, diffusivity: 1e-6 },
      coupling: 'rhie-chow-projection',
      convection: 'skew-symmetric',
      reconstruction: null,
      mesh: { cells: [32, 4] },
      initial: { u: 1, T: HAT },
      stop: { time: 1.5 },
    },
  ],
])('unbounded growth of %s is divergence', async (_name, data) => {
  const { summary } = await attempt({ ...UNSTABLE, ...data }, WASM);
  expect(summary.status).toBe('diverged');
  expect(summary.failure.message).toMatch(/^diverged by step \d+, .* has grown without bound/);
  expect(summary.metrics).toEqual({});
});

test.each([
  [
    'a blast',
    'max.u',
    {
      equations: 'euler',
      mesh: { cells: [12, 12] },
      initial: { rho: 1, p: 'hypot(x - 0.5, y - 0.5) < 0.1 ? 1e6 : 1e-3' },
      reconstruction: 'muscl',
      boundaries: { default: 'wall' },
      stop: { steps: 30 },
    },
  ],
  [
    'colliding cold streams',
    'max.p',
    {
      equations: 'euler',
      mesh: { cells: [16] },
      initial: { rho: 1, u: 'x < 0.5 ? 5 : -5', p: 1e-4 },
      stop: { time: 0.1 },
    },
  ],
  [
    'a resonance',
    'max.p',
    {
      equations: 'acoustics',
      mesh: { cells: [16] },
      initial: { p: 0 },
      boundaries: { left: { use: 'inflow', velocity: ['sin(pi * t)'] }, right: 'wall' },
      stop: { time: 40.5 },
    },
  ],
  [
    'an inflow into an empty domain',
    'max.q',
    {
      equations: 'advection',
      mesh: { cells: [8] },
      initial: { q: 1e-9 },
      boundaries: { left: { use: 'inflow', state: { q: 'exp(t)' } }, right: 'outflow' },
      stop: { time: 5 },
    },
  ],
  [
    'a force on the scale of the cells',
    'max.u',
    {
      equations: { use: 'incompressible', viscosity: 1e-3, force: ['20 * sin(4 * pi * y)', 0] },
      mesh: { cells: [4, 8] },
      boundaries: { default: 'periodic' },
      stop: { time: 1 },
    },
  ],
  [
    'convection from a tiny perturbation',
    'max.v',
    {
      equations: { use: 'incompressible', viscosity: 0.5, diffusivity: 0.5, buoyancy: [0, 5000] },
      coupling: 'rhie-chow-projection',
      mesh: { cells: [12, 8], upper: [2, 1] },
      initial: { T: '0.5 - y + 1e-9 * sin(pi * x)' },
      boundaries: {
        left: 'periodic',
        right: 'periodic',
        bottom: { use: 'wall', temperature: 0.5 },
        top: { use: 'wall', temperature: -0.5 },
      },
      stop: { time: 1 },
    },
  ],
])('%s is not divergence', async (_name, metric, data) => {
  const { summary } = await attempt(data, WASM);
  expect(summary.failure?.message).toBeUndefined();
  expect(summary.metrics[metric]).toBeGreaterThan(10);
});
