import { Machine } from '@fluxloom/kernel';
import cartesian from '@fluxloom/plugin-cartesian';
import { levelsOf } from '@fluxloom/plugin-refinement';
import * as fc from 'fast-check';
import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { FLUXES, instanceOf, largestDifference, solve } from '#testing';
import { Slopes } from './slopes.js';
import { Tree } from './tree.js';

const tree = (options) => ({ adaptivity: { use: 'quadtree', ...options } });

test.each([1, 2, 3])('the slopes of a plane are exact on any unbalanced tree in %iD', async (dimension) => {
  const { axes } = instanceOf(cartesian, 'cartesian', { options: { cells: Array(dimension).fill(3) } });
  const sides = axes.map((_, axis) =>
    [0, 1].map((end) => ({ axis, position: end, patches: [{ boundary: { kind: 'open' } }] })),
  );
  const slopes = new Slopes(new Machine(), { radius: 1, kernel: ([a, b, c]) => b + (c - a) / 4 }, 1);
  const gradient = [2, -3, 5];
  await fc.assert(
    fc.property(fc.iterator(fc.boolean(), { minLength: Infinity }), (splits) => {
      const leaves = (level) =>
        level < 3 && splits.next().value
          ? Array.from({ length: 2 ** dimension }, () => leaves(level + 1)).flat()
          : [level];
      const grown = new Tree(
        levelsOf(axes, 2, 3),
        sides,
        Uint8Array.from(Array.from({ length: 3 ** dimension }, () => leaves(0)).flat()),
      );
      const centreOf = (cell) => [...grown.centres.subarray(3 * cell, 3 * cell + 3)];
      const points = [
        ...[...grown.levels.keys()].map(centreOf),
        ...grown.ghosts.map(({ face, inside }) => face.map((x, d) => 2 * x - centreOf(inside)[d])),
      ];
      slopes.fit(grown);
      slopes.find(
        Float64Array.from(points, (point) => point.reduce((sum, x, d) => sum + gradient[d] * x, 0)),
      );
      for (let axis = 0; axis < dimension; axis++) {
        const found = Array.from(
          grown.levels,
          (level, cell) => slopes.limited[axis * points.length + cell] / grown.widths[level][axis],
        );
        expect(
          largestDifference(
            found,
            found.map(() => gradient[axis]),
          ),
        ).toBeLessThan(1e-11);
      }
    }),
    { numRuns: 8 },
  );
});

test('without refinement it is finite-volume', async () => {
  const data = {
    problem: 'four-quadrants',
    mesh: { cells: [16, 12] },
    boundaries: 'wall',
    reconstruction: 'muscl',
    flux: 'hllc',
    integrator: 'ssp-rk2',
    stop: { time: 0.1 },
  };
  const [a, b] = [
    await solve({ ...data, discretization: { variables: 'primitive', positivity: true } }),
    await solve({ ...data, discretization: 'compact-slopes' }),
  ];
  expect(largestDifference(a.fields.rho, b.fields.rho)).toBeLessThan(1e-12);
});

test.each(FLUXES)('with %s, totals are kept through splitting and merging', async (flux) => {
  for (const [cells, boundaries, indicator] of [
    [[20], 'wall', 'two-grid'],
    [[8, 6], 'periodic', 'entropy-production'],
    [[4, 3, 3], 'wall', 'gradient'],
  ]) {
    const initial = { rho: 1, u: 0.7, p: '(x - 0.15)^2 + (y - 0.1)^2 + z^2 < 0.06 ? 8 : 1' };
    const { metrics } = await solve({
      ...tree({ levels: cells.length < 3 ? 2 : 1 }),
      equations: 'euler',
      flux,
      indicator,
      mesh: { cells },
      initial,
      boundaries,
      stop: { steps: 12 },
    });
    expect(metrics['adaptivity.levels']).toBeGreaterThan(0);
    for (const total of ['mass', 'energy'])
      expect(Math.abs(metrics[`change.${total}`] / metrics[`total.${total}`])).toBeLessThan(1e-13);
  }
});

test('a uniform state stays uniform under a moving region, which is merged behind it', async () => {
  const data = {
    ...tree({ levels: 3 }),
    indicator: { use: 'region', level: 'abs(x - 0.25 - 2 * t) < 0.15 && y < 0.5 ? 3 : 0' },
    mesh: { cells: [8, 4] },
  };
  const {
    metrics,
    solution: { mesh },
  } = await solve({
    ...data,
    equations: 'euler',
    initial: { rho: 1.1, u: 0.3, v: 0.2, p: 0.7 },
    boundaries: 'periodic',
    stop: { time: 0.25 },
  });
  expect(metrics['max.rho'] - metrics['min.rho']).toBeLessThan(1e-13);
  expect([0.2, 0.76].map((x) => mesh.levels[mesh.locate([x, 0.2, 0])])).toEqual([0, 3]);
});

test.each(['sod', 'toro-2', 'blast-waves', 'dam-break', 'burgers-sine'])(
  'it makes %s more accurate',
  async (problem) => {
    const errorOf = ({ metrics }) =>
      metrics['l1.rho'] ?? metrics['reference.l1.rho'] ?? metrics['l1.h'] ?? metrics['l1.q'];
    const data = { problem, mesh: { cells: [60] }, discretization: 'compact-slopes' };
    expect(errorOf(await solve({ ...data, ...tree({}) }))).toBeLessThan(0.6 * errorOf(await solve(data)));
  },
);

test('it is of second order across seams', async () => {
  const error = async (n) =>
    (
      await solve({
        problem: { use: 'sine-advection', dimension: 2 },
        mesh: { cells: [n, n] },
        integrator: { use: 'ssp-rk2', cfl: 0.5 },
        stop: { time: 0.1 },
        ...tree({ every: 1e6 }),
        indicator: { use: 'region', level: 'abs(x - 0.5) < 0.25 && y < 0.25 ? 2 : 0' },
      })
    ).metrics['l1.q'];
  expect(Math.log2((await error(24)) / (await error(48)))).toBeGreaterThan(1.7);
});

test('what it cannot do is refused by name', async () => {
  const refusal = (data) => expect(compose({ problem: 'sod', ...tree({}), ...data })).rejects;
  await refusal({ mesh: { stretch: 2 } }).toThrow(/quadtree needs the trait "uniform"/);
  await refusal({ reconstruction: 'weno5' }).toThrow(/take muscl/);
  await refusal(tree({ maxCells: 401 })).toThrow(/adaptivity.maxCells: refinement asks for/);
});
