// With default schemes, a convected scalar or steady velocity component stays within the range of its boundary and
// initial values at any cell Péclet number, and smooth solutions converge at second order.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { largestDifference, observedOrder, solve } from '#testing';

const TRIANGLES = { use: 'box', shape: 'triangle', diagonals: 'random', jitter: 0.2 };
const EQUATIONS = { use: 'incompressible', viscosity: 1e-6, diffusivity: 1e-9 };

/** How far the values leave the interval from `min` to `max`, relative to its length. */
const measureOvershoot = (values, min, max) =>
  Math.max(0, min - Math.min(...values), Math.max(...values) - max) / (max - min);

/** A uniform oblique stream that enters with the given temperatures. */
function createObliqueStream(mesh, slope, leftTemperature, otherTemperature) {
  const velocity = [1, slope, 0.3].slice(0, mesh.cells.length);
  const createInflow = (temperature) => ({ use: 'inflow', velocity, temperature });
  return {
    equations: EQUATIONS,
    mesh,
    initial: { u: 1, v: slope, T: otherTemperature },
    boundaries: {
      left: createInflow(leftTemperature),
      bottom: createInflow(otherTemperature),
      ...(mesh.cells.length > 2 && { back: createInflow(otherTemperature) }),
      default: 'outflow',
    },
    stop: { residual: 1e-10 },
  };
}

describe('a steady discontinuity converges to 1e-10 without overshoot', () => {
  test.each(['triangle', 'quadrilateral', 'mixed', 'tetrahedron', 'prism', 'hexahedron'])(
    'on a %s mesh',
    async (shape) => {
      const cells = ['triangle', 'quadrilateral', 'mixed'].includes(shape) ? [12, 12] : [4, 4, 4];
      await fc.assert(
        fc.asyncProperty(fc.nat(1000), fc.integer({ min: 3, max: 15 }), async (seed, tenths) => {
          const { fields } = await solve(
            createObliqueStream({ ...TRIANGLES, shape, cells, seed }, tenths / 10, 310, 290),
          );
          expect(measureOvershoot(fields.T, 290, 310)).toBeLessThan(1e-6);
        }),
        { seed: 1, numRuns: 3, endOnFailure: true },
      );
    },
  );

  test.each([
    { coupling: 'simple' },
    { coupling: 'simplec' },
    { coupling: 'piso' },
    { discretization: 'cvfem' },
  ])('under %j', async (solver) => {
    const { fields } = await solve({
      ...createObliqueStream({ ...TRIANGLES, cells: [14, 14] }, 0.7, 1, 0),
      ...solver,
    });
    expect(measureOvershoot(fields.T, 0, 1)).toBeLessThan(1e-6);
  });
});

test.each([
  [{}, { use: 'box', shape: 'quadrilateral' }],
  [{}, TRIANGLES],
  [{ discretization: 'cvfem' }, TRIANGLES],
])('a smooth scalar converges at second order without diffusion: %j on %j', async (solver, mesh) => {
  const profile = 'sin(3 * (y - 0.6 * x))';
  const createCase = (n) => ({
    ...createObliqueStream({ ...mesh, cells: [n, n] }, 0.6, profile, profile),
    ...solver,
    exact: { T: profile },
    stop: { residual: 1e-8 },
  });
  expect(await observedOrder(createCase, 32, 'l1.T')).toBeGreaterThan(1.7);
});

test.each([
  // The last number is what the coupling's own iteration tolerance allows.
  ['coupled', { cells: [20, 20] }, 1e-6],
  ['piso', { cells: [20, 20] }, 1e-4],
  ['projection', { ...TRIANGLES, cells: [14, 14] }, 1e-9],
  ['rhie-chow-projection', { cells: [20, 20] }, 1e-9],
  ['compact-pressure', { cells: [20, 20] }, 1e-9],
  ['null-space-filter', { cells: [20, 20] }, 1e-9],
])(
  '%s keeps a moving disc of scalar within its range, and conserves it',
  async (coupling, mesh, tolerance) => {
    const data = {
      equations: EQUATIONS,
      coupling,
      mesh,
      initial: { u: 1, v: -0.4, T: '(x - 0.3)^2 + (y - 0.6)^2 < 0.05 ? 3 : 2' },
      boundaries: { default: 'periodic' },
    };
    const [start, end] = [
      await solve({ ...data, stop: { steps: 1 } }),
      await solve({ ...data, stop: { time: 0.4 } }),
    ];
    expect(measureOvershoot(end.fields.T, 2, 3)).toBeLessThan(tolerance);
    expect(Math.abs(end.metrics['total.heat'] - start.metrics['total.heat'])).toBeLessThan(tolerance);
  },
);

test.each(['colocated', 'cvfem'])(
  '%s converges with a scalar front between no-slip walls',
  async (discretization) => {
    const { fields } = await solve({
      equations: { ...EQUATIONS, viscosity: 0.1, diffusivity: 1e-4 },
      discretization,
      coupling: 'coupled',
      mesh: { ...TRIANGLES, cells: [30, 10], upper: [4, 1], seed: 7 },
      boundaries: {
        left: { use: 'inflow', velocity: [1, 0], temperature: 'y > 0.4 ? 1 : 0' },
        right: 'outflow',
        default: 'wall',
      },
      stop: { residual: 1e-9 },
    });
    expect(measureOvershoot(fields.T, 0, 1)).toBeLessThan(1e-6);
  },
);

// Asymptotic suction: with v = -1, u falls monotonically from 1 to 0 in a layer far thinner than a cell.
test.each(['projection', 'coupled', 'rhie-chow-projection'])(
  '%s keeps steady momentum bounded in an unresolved layer',
  async (coupling) => {
    const { fields } = await solve({
      equations: { use: 'incompressible', viscosity: 0.004 },
      coupling,
      mesh: { cells: [4, 12] },
      initial: { u: 1, v: -1 },
      boundaries: {
        top: { use: 'inflow', velocity: [1, -1] },
        bottom: { use: 'inflow', velocity: [0, -1] },
        default: 'periodic',
      },
      stop: { residual: 1e-10 },
    });
    expect(measureOvershoot(fields.u, 0, 1)).toBeLessThan(1e-6);
  },
);

test.each([
  ['projection', { reconstruction: 'central' }],
  ['piso', { reconstruction: 'central' }],
  ['rhie-chow-projection', { convection: 'skew-symmetric' }],
])('unsteady momentum under %s is not limited', async (coupling, unlimited) => {
  const data = { problem: 'double-shear-layer', coupling, mesh: { cells: 16 }, stop: { time: 0.2 } };
  const [actual, expected] = [await solve(data), await solve({ ...data, ...unlimited })];
  expect(largestDifference(actual.fields.u, expected.fields.u)).toBe(0);
});
