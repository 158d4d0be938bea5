import { compose } from 'fluxloom';
import { describe, expect, test } from 'vitest';
import { attempt, largestDifference, solve } from '#testing';

const WASM = { backend: 'wasm' };

/** Couette flow between y = 0 and y = 1. Its steady state is linear. */
const createCouette = (viscosity, wallSpeed, rest) => ({
  equations: { use: 'incompressible', viscosity },
  mesh: { cells: [4, 8] },
  boundaries: {
    left: 'periodic',
    right: 'periodic',
    bottom: 'wall',
    top: { use: 'wall', velocity: [wallSpeed, 0] },
  },
  metrics: { middle: { use: 'probe', field: 'u', at: [0.5, 0.5] } },
  stop: { residual: 1e-6 },
  ...rest,
});

const createAdvection = (inflow, rest) => ({
  equations: 'advection',
  mesh: { cells: [16] },
  reconstruction: 'constant',
  initial: { q: 0 },
  boundaries: { left: { use: 'inflow', state: { q: inflow } }, default: 'outflow' },
  stop: { residual: 1e-6 },
  ...rest,
});

describe('inputs that depend on time', () => {
  test.each([
    { coupling: 'projection' },
    { coupling: 'simple' },
    { coupling: 'coupled' },
    { coupling: 'implicit-ac' },
    { coupling: 'rhie-chow-projection' },
  ])('a wall that starts late gives the final steady state with %j', async (solver) => {
    const { summary, metrics } = await solve(createCouette(0.5, '3 * (t > 0.7)', solver), WASM);
    expect(summary.status).toBe('converged');
    expect(metrics.middle).toBeCloseTo(1.5, 3);
  });

  test.each([
    ['2 * (t > 5)', 2, {}],
    [
      '2 * (t > 5)',
      2,
      {
        discretization: 'unstructured',
        mesh: { cells: [8, 2] },
        equations: { use: 'advection', velocity: [1, 0] },
      },
    ],
    ['2 * (t > 5)', 2, { adaptivity: { use: 'amr-hierarchy', levels: 1 }, reconstruction: 'muscl' }],
    ['t < 8 ? 1 : 4', 4, {}],
    ['1 + tanh(t - 30)', 2, {}],
    ['3 + t * exp(-t) * sin(9 * t)', 3, {}],
    ['exp(t) / (1 + exp(t))', 1, {}],
  ])('the inflow %s ends at %d with %j', async (inflow, expected, solver) => {
    const { metrics } = await solve(createAdvection(inflow, solver), WASM);
    expect([metrics['min.q'], metrics['max.q']]).toEqual([
      expect.closeTo(expected, 3),
      expect.closeTo(expected, 3),
    ]);
  });

  test('a short, late pulse of a force is waited for', async () => {
    const { metrics } = await solve(
      {
        equations: { use: 'incompressible', viscosity: 0.1, force: ['exp(-(t - 20)^2) / sqrt(pi)', 0] },
        mesh: { cells: [8, 8] },
        boundaries: { default: 'periodic' },
        stop: { residual: 1e-6 },
      },
      WASM,
    );
    expect(metrics['max.u']).toBeCloseTo(1, 3);
  });

  test.each([
    ['1 + 1e-9 * sin(2 * pi * t)', { residual: 1e-3 }, /have no limit/],
    ['1e-12 * t', { residual: 1e-3, time: 5 }, /have no limit/],
    ['t > 100', { residual: 1e-3, time: 5 }, /change until t = 100, and the run ended at t = 5/],
  ])('the inflow %s with stop %j has not converged', async (inflow, stop, message) => {
    const { summary } = await attempt(createAdvection(inflow, { stop }), WASM);
    expect(summary.status).toBe('not-converged');
    expect(summary.failure.message).toMatch(message);
  });
});

describe('a small residual far from the steady state', () => {
  test.each([{ coupling: 'projection' }, { coupling: 'simple' }, { coupling: 'ac' }])(
    'Couette flow at Re 2000 converges to its linear profile with %j',
    async (solver) => {
      const { metrics } = await solve(createCouette(1e-3, 2, { stop: { residual: 1e-3 }, ...solver }), WASM);
      expect(Math.abs(metrics.middle - 1)).toBeLessThan(2e-3);
    },
  );

  test('slow heat conduction beside a steady stream is not converged', async () => {
    const { summary } = await attempt(
      {
        equations: { use: 'incompressible', viscosity: 0.01, diffusivity: 1e-8 },
        coupling: 'rhie-chow-projection',
        mesh: { cells: [4, 8] },
        initial: { u: 1, T: 300 },
        boundaries: {
          left: 'periodic',
          right: 'periodic',
          bottom: { use: 'wall', velocity: [1, 0], temperature: 300 },
          top: { use: 'wall', velocity: [1, 0], temperature: 301 },
        },
        stop: { residual: 1e-4, steps: 300 },
      },
      WASM,
    );
    expect(summary.residual).toBeLessThan(1e-4);
    expect(summary.status).toBe('not-converged');
    expect(summary.failure.message).toMatch(/still changing/);
  });

  test('a small signal on a large background converges to its own accuracy', async () => {
    const { metrics } = await solve(createAdvection(1e5 + 0.001, { initial: { q: 1e5 } }), WASM);
    expect((metrics['min.q'] - 1e5) / 0.001).toBeCloseTo(1, 3);
  });
});

test.each([
  createAdvection(2, { initial: { q: 2 } }),
  createCouette(0.1, 1, { initial: { u: 'y' } }),
  createCouette(0.1, 1, { initial: { u: 'y' }, coupling: 'coupled' }),
  createCouette(0.1, 0, {
    equations: { use: 'incompressible', viscosity: 0.1, force: [0, -9.81] },
    linearSolver: 'cg',
  }),
  {
    equations: 'euler',
    mesh: { cells: [8, 8] },
    initial: { rho: 1.2, u: 3, p: 1e5 },
    stop: { residual: 1e-6 },
  },
])('a case that starts at its steady state converges in one step: %#', async (data) => {
  expect((await solve(data, WASM)).summary).toMatchObject({ status: 'converged', steps: 1 });
});

test.each([
  createCouette(1e-3, 2, { stop: { residual: 1e-3 } }),
  createCouette(1e-3, 2, { stop: { residual: 1e-3 }, coupling: 'simple' }),
  createAdvection('2 * (t > 5)'),
])('a restart just before convergence ends at the same step with the same bits: %#', async (data) => {
  const unbroken = await solve(data, WASM);
  const first = await compose(data, WASM);
  const controller = new AbortController();
  await first.run({
    signal: controller.signal,
    onStep: ({ step }) => step === unbroken.summary.steps - 1 && controller.abort(),
  });
  const second = await compose(data, WASM);
  second.restore(structuredClone(first.snapshot()));
  const { summary, solution } = await second.run();
  expect(summary).toMatchObject({ status: 'converged', steps: unbroken.summary.steps });
  for (const [name, values] of Object.entries(solution.fields))
    expect(largestDifference(values, unbroken.fields[name])).toBe(0);
});
