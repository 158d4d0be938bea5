import { builtInPlugins, compose } from 'fluxloom';
import { Registry, resolveCase, writeOut } from '@fluxloom/core/host';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, comparisonTable, converge } from './index.js';
import { extrapolate } from './richardson.js';

const registry = new Registry(builtInPlugins);
const lab = { compose, resolve: (data) => writeOut(registry, resolveCase(registry, data)) };

test('Richardson extrapolation recovers the order and limit of a power law, with unequal ratios', async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom([10, 20, 40], [10, 15, 40], [10, 30, 36]),
      fc.integer({ min: 5, max: 50 }),
      (cells, tenths) => {
        const values = cells.map((n) => 2 + (10 / n) ** (tenths / 10));
        const { order, extrapolated, gci } = extrapolate(cells, values);
        expect([order, extrapolated, gci]).toEqual(
          [tenths / 10, 2, (1.25 * (values[2] - 2)) / values[2]].map((value) => expect.closeTo(value, 8)),
        );
      },
    ),
  );
  const behaviour = (values) => extrapolate([1, 2, 4], values).behaviour;
  expect(
    [
      [1, 2, 1.5],
      [1, 2, 4],
      [1, 1, 1],
    ].map(behaviour),
  ).toEqual(['oscillating', 'diverging', 'constant']);
});

test('converge gives orders against an exact solution, and extrapolates without one', async () => {
  const data = { problem: 'taylor-green' };
  const { errors, richardson } = await converge(lab, data, [48, 16, 24]);
  expect(errors['l2.u'].orders).toEqual([null, expect.closeTo(2, 1), expect.closeTo(2, 1)]);
  expect(richardson).toEqual({});
  const { kineticEnergy } = (await converge(lab, { ...data, exact: null }, [16, 32, 64])).richardson;
  expect(kineticEnergy.extrapolated).toBeCloseTo(Math.exp(-0.04) / 4, 4);
  expect(Math.abs(kineticEnergy.values[2] / (Math.exp(-0.04) / 4) - 1)).toBeLessThan(kineticEnergy.gci);
});

test('compare runs every combination, and a failure is a row without numbers', async () => {
  const variations = [
    { path: 'integrator.cfl', values: [0.5, 9] },
    { path: 'flux', values: ['hll', { use: 'roe', entropyFix: false }] },
  ];
  const comparison = await (
    await compare(lab, { problem: 'sod', mesh: { cells: [20, 10] } }, variations, [10, 40])
  )();
  const { header, rows } = comparisonTable(comparison);
  expect(header.at(-1)).toBe('l1.rho');
  expect(rows.map((row) => row.slice(0, 3).join('|'))).toEqual(
    ['0.5 + hll', '0.5 + roe entropyFix=false', '9 + hll', '9 + roe entropyFix=false'].flatMap((label) =>
      ['10×5', '40×20'].map((cells) => `cfl=${label}|${cells}|${label[0] === '9' ? 'diverged' : 'finished'}`),
    ),
  );
  expect(rows.at(-1).slice(-2)).toEqual(['', '']);
});
