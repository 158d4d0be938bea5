import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, largestDifference, solve } from '#testing';
import { PointGrid } from './grid.js';
import { weightsAt } from './weights.js';

const hybrid = (options) => ({ discretization: { use: 'hybrid-eno', ...options } });

test.each([
  [
    [-2, 0, 1, 2],
    [-1 / 12, -1, 4 / 3, -1 / 4],
  ],
  [
    [-1, 0, 1, 1.5],
    [-3 / 10, -2 / 3, 3 / 2, -8 / 15],
  ],
  [
    [-1, 0, 1, 2],
    [-1 / 3, -1 / 2, 1, -1 / 6],
  ],
  [
    [-0.5, 0, 1, 2],
    [-16 / 15, 1 / 2, 2 / 3, -1 / 10],
  ],
  [
    [-1, 0, 1, 3],
    [-3 / 8, -1 / 3, 3 / 4, -1 / 24],
  ],
  [
    [-4, -2, 0, 1, 2, 3],
    [1 / 140, -1 / 10, -13 / 12, 8 / 5, -1 / 2, 8 / 105],
  ],
  [
    [-3, -1, 0, 1, 2, 3],
    [1 / 120, -3 / 8, -1 / 2, 9 / 8, -3 / 10, 1 / 24],
  ],
  [
    [-2, -1, 0, 1, 1.5, 2],
    [1 / 28, -2 / 5, -2 / 3, 2, -128 / 105, 1 / 4],
  ],
  [
    [-2, -1, 0, 1, 2, 2.5],
    [5 / 108, -10 / 21, -2 / 5, 10 / 9, -5 / 12, 128 / 945],
  ],
  [
    [-2, -1, 0, 1, 2, 3],
    [1 / 20, -1 / 2, -1 / 3, 1, -1 / 4, 1 / 30],
  ],
  [
    [-1.5, -1, 0, 1, 2, 3],
    [64 / 315, -3 / 4, -1 / 6, 9 / 10, -3 / 14, 1 / 36],
  ],
  [
    [-1, -0.5, 0, 1, 2, 3],
    [1 / 4, -64 / 35, 7 / 6, 1 / 2, -1 / 10, 1 / 84],
  ],
  [
    [-2, -1, 0, 1, 2, 4],
    [1 / 18, -8 / 15, -1 / 4, 8 / 9, -1 / 6, 1 / 180],
  ],
  [
    [-2, -1, 0, 1, 3, 5],
    [1 / 14, -5 / 8, -1 / 30, 5 / 8, -1 / 24, 1 / 280],
  ],
])('the weights on %j are those of tables III and X', (points, printed) => {
  expect(largestDifference(weightsAt(points, 'slope'), printed)).toBeLessThan(1e-14);
});

test.each([3, 5])(
  'after any changes, a stencil of order %i has at most two spacings, a factor of two apart',
  async (order) => {
    await fc.assert(
      fc.property(
        fc.array(fc.nat(127), { maxLength: 12 }),
        fc.array(fc.nat(127), { maxLength: 200, size: 'max' }),
        (added, removed) => {
          const grid = new PointGrid(128, 4, (order - 1) / 2, 6, true);
          for (let round = 0; round < 4; round++)
            for (let point = 0; point < 128; point++) grid.removeChildren(point);
          grid.list();
          expect(grid.count).toBe(8);
          added.forEach((point) => grid.addChildren(point));
          removed.forEach((point) => grid.removeChildren(point));
          grid.list();
          const w = (p) => Math.log2(grid.positions[p + 1] - grid.positions[p]);
          for (let p = 0; p < grid.count; p++) {
            const spacings = Array.from({ length: order }, (_, k) => w(p + k));
            expect(Math.max(...spacings) - Math.min(...spacings)).toBeLessThanOrEqual(1);
          }
        },
      ),
    );
  },
);

test('with no levels it is finite-difference', async () => {
  const data = { problem: 'sod', mesh: { cells: [50] }, reconstruction: 'eno' };
  const [a, b] = [
    await solve({ ...data, ...hybrid({ levels: 0 }) }),
    await solve({ ...data, discretization: 'finite-difference' }),
  ];
  expect(largestDifference(a.fields.rho, b.fields.rho)).toBeLessThan(1e-11);
});

test.each([3, 5])('on its coarsest points it has the order %i', async (order) => {
  const error = async (n) =>
    (
      await solve({
        problem: 'sine-advection',
        mesh: { cells: [n] },
        ...hybrid({ order, levels: 2, addAbove: 1e9, removeBelow: 1e9 }),
      })
    ).metrics['linf.q'];
  expect(Math.log2((await error(64)) / (await error(128)))).toBeGreaterThan(order - 0.2);
});

test.each([
  [3, 'eno'],
  [5, 'weno5'],
])("at order %i it solves Sod's tube as all points do, with fewer", async (order, reconstruction) => {
  const data = { problem: 'sod', mesh: { cells: [640] }, reconstruction, stop: { time: 0.1 } };
  const [{ metrics }, whole] = [
    await solve({ ...data, ...hybrid({ order }) }),
    await solve({ ...data, discretization: 'finite-difference' }),
  ];
  expect(metrics['l1.rho']).toBeLessThan(1.2 * whole.metrics['l1.rho']);
  expect(metrics['points.mean']).toBeLessThan(320);
});

test('it refuses a plane, and levels that the cells do not allow', async () => {
  await expect(attempt({ problem: 'four-quadrants', ...hybrid({}) })).rejects.toThrow(/one dimension/);
  await expect(attempt({ problem: 'sod', ...hybrid({ levels: 4 }) })).rejects.toThrow(
    /levels: 4 levels need a multiple of 32 cells/,
  );
});

test('a strong shock starts with fine points ahead of it', async () => {
  const data = { problem: 'toro-3', mesh: { cells: [256] }, reconstruction: 'eno' };
  const [{ metrics }, whole] = [
    await solve({ ...data, ...hybrid({}) }),
    await solve({ ...data, ...hybrid({ levels: 0 }) }),
  ];
  expect(metrics['l1.rho']).toBeLessThan(1.05 * whole.metrics['l1.rho']);
});

test('a tolerance for each step is one for the rate, times the step', async () => {
  const pointsWith = async (options) =>
    (
      await solve({
        problem: 'burgers-two-shocks',
        ...hybrid({ scaling: 'absolute', removeBelow: 1e-3, ...options }),
        // About the step that the first round of adding assumes.
        integrator: { dt: 1 / 580 },
        stop: { steps: 290 },
      })
    ).metrics['points.mean'];
  const [perStep, perTime] = [
    await pointsWith({ addPer: 'step', addAbove: 1e-5 }),
    await pointsWith({ addAbove: 580e-5 }),
  ];
  expect(perStep / perTime).toBeCloseTo(1, 2);
  expect(await pointsWith({ addAbove: 1e-5 })).toBeGreaterThan(1.5 * perStep);
});
