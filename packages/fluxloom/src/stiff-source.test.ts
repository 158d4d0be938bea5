import { bind, computeSourceSpectralRadius, definePlugin, equations, z } from '@fluxloom/core';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, solve } from '#testing';

/** Two scalars advected at unit speed along x, with the source `matrix · q + offset`. */
const linearSource = equations({
  name: 'linear-source',
  summary: 'Advection with a linear source',
  options: z.object({ matrix: z.array(z.array(z.number())), offset: z.array(z.number()).default([0, 0]) }),
  traits: ['eigenvectors'],
  variables: () => ({ fields: ['a', 'b'], conserved: ['a', 'b'], required: [] }),
  kernel: ({ options: { matrix, offset }, normal: [speed] }) => ({
    toConserved: (q) => q,
    toPrimitive: (q) => q,
    flux: (q) => q.map((value) => speed * value),
    speeds: () => [speed, speed],
    admissible: () => true,
    source: ([a, b]) => matrix.map((row, k) => row[0] * a + row[1] * b + offset[k]),
    average: (left) => left,
    eigensystem: () => ({
      values: [speed, speed],
      left: [
        [1, 0],
        [0, 1],
      ],
      right: [
        [1, 0],
        [0, 1],
      ],
    }),
  }),
});
const options = { plugins: [definePlugin({ name: 'sources', provides: [linearSource] })], backend: 'wasm' };

const SOLVERS = {
  'finite-volume': {},
  'finite-volume in 3D': { mesh: { cells: [8, 3, 3] } },
  'finite-difference': { discretization: 'finite-difference' },
  unstructured: { discretization: 'unstructured', mesh: { cells: [8, 4] } },
  'central-rk': { discretization: 'central-rk', mesh: { cells: [32] } },
  'hybrid-eno': { discretization: 'hybrid-eno', mesh: { cells: [64] } },
  quadtree: { adaptivity: { use: 'quadtree', levels: 1 }, mesh: { cells: [8, 8] } },
  'amr-hierarchy': { adaptivity: { use: 'amr-hierarchy', levels: 1 } },
};

describe.each(Object.entries(SOLVERS))('%s', (_name, solver) => {
  const solveWith = (source, initial, time) =>
    solve(
      {
        equations: { use: 'linear-source', ...source },
        mesh: { cells: [16] },
        boundaries: { default: 'periodic' },
        stop: { time },
        initial,
        ...solver,
      },
      options,
    );

  test('relaxation at rate 550 reaches its equilibrium', async () => {
    const source = {
      matrix: [
        [-550, 0],
        [0, -1],
      ],
      offset: [1100, 0],
    };
    const { metrics } = await solveWith(source, { a: 'sin(2 * pi * x)', b: 1 }, 0.1);
    expect(metrics['min.a']).toBeCloseTo(2, 9);
    expect(metrics['max.a']).toBeCloseTo(2, 9);
    expect(metrics['max.b']).toBeCloseTo(Math.exp(-0.1), 6);
  });

  test('growth by a factor of 5e8 from a source is not divergence', async () => {
    const source = {
      matrix: [
        [200, 0],
        [0, 0],
      ],
    };
    const { metrics } = await solveWith(source, { a: 1 }, 0.1);
    expect(Math.log(metrics['max.a']) / 20).toBeCloseTo(1, 1);
  });
});

test('the bound on the spectral radius is tight for any eigenvalues, and weakly dependent on units', async () => {
  const coefficient = fc.integer({ min: -900, max: 900 });
  await fc.assert(
    fc.property(coefficient, coefficient, fc.constantFrom(1, 1e3, 1e-6), (real, imaginary, unit) => {
      // The eigenvalues are real ± i·imaginary.
      const matrix = [
        [real, -imaginary * unit],
        [imaginary / unit, real],
      ];
      const component = linearSource.create({
        options: { matrix, offset: [0, 0] },
        use: () => ({ dimension: 1 }),
      });
      const physics = bind(({ physics }) => physics([1]), component);
      const bound = computeSourceSpectralRadius(physics, [1, 2]);
      expect(bound).toBeGreaterThanOrEqual(Math.hypot(real, imaginary) * (1 - 1e-12));
      expect(bound).toBeLessThanOrEqual(Math.hypot(real, imaginary) * (unit === 1 ? 1.03 : 2.4));
    }),
    { seed: 13, numRuns: 40 },
  );
});

test('gravity does not shorten the step', async () => {
  const data = { problem: 'sod', mesh: { cells: [20] }, stop: { steps: 1 } };
  const [without, withGravity] = [await solve(data), await solve({ ...data, equations: { gravity: [-30] } })];
  expect(withGravity.summary.time).toBe(without.summary.time);
});

test.each([
  [
    'relaxation, briefly',
    [
      [-550, 0],
      [0, -1],
    ],
    0.1,
  ],
  [
    'relaxation',
    [
      [-550, 0],
      [0, -1],
    ],
    1,
  ],
  [
    'rotation',
    [
      [0, 550],
      [-550, 0],
    ],
    1,
  ],
])('a fixed step that is unstable for a source gives divergence: %s', async (_name, matrix, time) => {
  const { summary } = await attempt(
    {
      equations: { use: 'linear-source', matrix },
      mesh: { cells: [16] },
      boundaries: { default: 'periodic' },
      initial: { a: 1 },
      integrator: { dt: 0.0056 },
      stop: { time },
    },
    options,
  );
  expect(summary.failure?.message).toMatch(/^diverged .* has grown without bound/);
});
