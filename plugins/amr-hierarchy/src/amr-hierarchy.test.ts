import { definePlugin, integrator, reconstruction } from '@fluxloom/core';
import * as fc from 'fast-check';
import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { attempt, FLUXES, largestDifference, NON_OSCILLATORY, solve } from '#testing';
import { evenCuts } from './lattice.js';

const amr = (options) => ({ adaptivity: { use: 'amr-hierarchy', ...options } });
const js = { backend: 'js' };
const blast = { rho: '1 + 0.2 * x', u: 0.7, p: '(x - 0.15)^2 + (y - 0.1)^2 + z^2 < 0.06 ? 8 : 1' };

test('totals are kept through refining and coarsening, for any scheme, box and indicator', async () => {
  const scheme = fc.record({
    reconstruction: fc.constantFrom(...NON_OSCILLATORY),
    flux: fc.constantFrom(...FLUXES),
    integrator: fc.constantFrom('ssp-rk2', 'ssp-rk3', 'rk4'),
    boundaries: fc.constantFrom('periodic', 'wall'),
    indicator: fc.constantFrom('two-grid', 'gradient', 'entropy-production'),
    mesh: fc.record({
      cells: fc.constantFrom([37], [64], [13, 6], [10, 1], [2, 9]),
      stretch: fc.constantFrom(1, 2),
    }),
  });
  await fc.assert(
    fc.property(scheme, fc.constantFrom([2, 2], [1, 4]), async (chosen, [levels, ratio]) => {
      const data = {
        ...chosen,
        ...amr({ levels, ratio, patch: 8 }),
        equations: 'euler',
        initial: blast,
        stop: { steps: 6 },
      };
      const { metrics } = await solve(data);
      for (const total of ['mass', 'energy', ...(chosen.boundaries === 'periodic' ? ['momentumX'] : [])])
        expect(Math.abs(metrics[`change.${total}`] / metrics[`total.${total}`])).toBeLessThan(1e-13);
    }),
    { numRuns: 12 },
  );
});

const moving = { use: 'region', level: 'abs(mod(x - 2 * t, 1) - 0.3) < 0.1 && y < 0.3 && z < 0.3 ? 2 : 0' };

test.each([[[40]], [[16, 12]], [[12, 6, 6]]])(
  'under a moving patch on %j cells a uniform state stays, and a wave keeps its total',
  async (cells) => {
    const data = {
      ...amr({ patch: 4, buffer: 0, levels: cells.length < 3 ? 2 : 1 }),
      indicator: moving,
      mesh: { cells },
      boundaries: 'periodic',
      stop: { time: 0.15 },
    };
    const still = await solve({
      ...data,
      equations: 'euler',
      reconstruction: 'muscl',
      initial: { rho: 1.1, u: 0.3, p: 0.7 },
    });
    expect(still.metrics['adaptivity.levels']).toBeGreaterThan(0);
    expect([still.metrics['min.rho'], still.metrics['max.rho']]).toEqual([1.1, 1.1]);
    const { metrics, solution } = await solve({
      ...data,
      equations: 'burgers',
      initial: { q: '1 + sin(2 * pi * (x + y - z)) / 2' },
    });
    expect(Math.abs(metrics['change.q'])).toBeLessThan(1e-14);
    const total = solution.fields.q.reduce((sum, q, cell) => sum + q * solution.mesh.volume(cell), 0);
    expect(total).toBeCloseTo(metrics['total.q'], 12);
  },
);

test('refined everywhere, it gives the fine uniform mesh, with moving boundaries too', async () => {
  const data = { problem: 'double-mach', reconstruction: 'muscl', stop: { time: 0.01 } };
  const fine = await solve({ ...data, mesh: { cells: [48, 12] }, integrator: { dt: 0.0005 } });
  const { solution } = await solve({
    ...data,
    mesh: { cells: [24, 6] },
    integrator: { dt: 0.001 },
    ...amr({ levels: 1 }),
    indicator: { use: 'region', level: 1 },
  });
  const atCentres = fine.fields.rho.map((_, cell) =>
    solution.mesh.interpolate(solution.fields.rho, fine.solution.mesh.centre(cell)),
  );
  expect(largestDifference(atCentres, fine.fields.rho)).toBeLessThan(1e-11);
});

test('a smooth wave crosses the seams at second order', async () => {
  const error = async (n) =>
    (
      await solve({
        problem: { use: 'sine-advection', dimension: 2 },
        mesh: { cells: [n, n] },
        integrator: { use: 'ssp-rk3', cfl: 0.5 },
        stop: { time: 0.25 },
        ...amr({ levels: 1, buffer: 0, patch: 8 }),
        indicator: { use: 'region', level: 'abs(x - 0.5) < 0.25 && y < 0.5' },
      })
    ).metrics['l1.q'];
  expect(Math.log2((await error(16)) / (await error(32)))).toBeGreaterThan(1.8);
});

test('the first-order fallback conserves across the sides of patches', async () => {
  const { metrics } = await solve({
    ...amr({ levels: 1, patch: 8 }),
    equations: 'euler',
    mesh: { cells: [48] },
    initial: { rho: 1, u: 'x < 0.48 ? 6 : -6', p: 0.1 },
    boundaries: 'periodic',
    flux: 'roe',
    reconstruction: 'teno5',
    stop: { time: 0.03 },
  });
  expect(metrics['fallback.cells']).toBeGreaterThan(0);
  expect(Math.abs(metrics['change.mass'])).toBeLessThan(1e-13);
});

test.each(['blast-waves', 'toro-2', 'toro-3', 'shu-osher', 'dam-break'])(
  'one line makes %s more accurate',
  async (problem) => {
    const errorOf = ({ metrics }) => metrics['l1.rho'] ?? metrics['reference.l1.rho'] ?? metrics['l1.h'];
    const data = { problem, mesh: { cells: [60] } };
    expect(errorOf(await solve({ ...data, adaptivity: 'amr-hierarchy' }))).toBeLessThan(
      0.75 * errorOf(await solve(data)),
    );
  },
);

test('a symmetric blast keeps its mirror and its diagonal', async () => {
  const initial = { rho: 1, p: 'abs(x) < 0.2 && abs(y) < 0.2 ? 10 : 0.1' };
  const {
    solution: {
      mesh,
      fields: { rho },
    },
  } = await solve({
    ...amr({ levels: 1, patch: 8 }),
    equations: 'euler',
    reconstruction: 'muscl',
    mesh: { cells: [21, 21], lower: -1 },
    initial,
    stop: { time: 0.1 },
  });
  expect(mesh.cellCount).toBeLessThan(42 * 42);
  for (const image of [([x, y]) => [-x, y, 0], ([x, y]) => [y, x, 0]])
    expect(
      largestDifference(
        rho,
        rho.map((_, cell) => mesh.interpolate(rho, image(mesh.centre(cell)))),
      ),
    ).toBeLessThan(1e-11);
});

test('it takes a reconstruction from outside, and refuses an integrator that reads an earlier step', async () => {
  const fromm = reconstruction({
    name: 'fromm',
    summary: 'A central slope',
    order: 2,
    radius: 1,
    kernel:
      () =>
      ([a, b, c]) =>
        b + (c - a) / 4,
  });
  const leapfrog = integrator({
    name: 'leapfrog',
    summary: 'Two levels',
    order: 2,
    cfl: 0.5,
    create: () => ({
      attach(system) {
        const [run, states] = [system.stage(1), [0, 1, 2].map(() => system.createState())];
        return {
          stages: 1,
          get state() {
            return states[0];
          },
          get previous() {
            return states[1];
          },
          advance(time, dt) {
            run({
              input: states[0],
              terms: [states[1]],
              weights: [1],
              output: states[2],
              step: 2 * dt,
              time,
              outputTime: time + dt,
            });
            states.unshift(states.pop());
          },
        };
      },
    }),
  });
  const options = { plugins: [definePlugin({ name: 'mine', provides: [fromm, leapfrog] })] };
  const data = { problem: 'step-advection', ...amr({}), reconstruction: 'fromm' };
  expect((await solve(data, options)).metrics['l1.q']).toBeLessThan(
    1.1 * (await solve({ ...data, adaptivity: null, mesh: { cells: [200] } }, options)).metrics['l1.q'],
  );
  for (const name of ['leapfrog', 'implicit-midpoint'])
    await expect(attempt({ ...data, integrator: name }, options)).rejects.toThrow(/explicit one-step/);
});

test('bad settings are refused by name', async () => {
  const refusal = (options) => expect(compose({ problem: 'sod', ...amr(options) }, js)).rejects;
  await refusal({ ratio: 3 }).toThrow(/adaptivity.ratio.*2, 4/);
  await refusal({ maxCells: 410 }).toThrow(/adaptivity.maxCells: refinement asks for \d+ cells/);
  await refusal({ levels: 12, ratio: 4 }).toThrow(/adaptivity.levels: the finest level/);
  await expect(compose({ problem: 'cavity', ...amr({}) })).rejects.toThrow(/amr-hierarchy/);
});

test('a run that outgrows its limit, or fails, ends with the last whole step', async () => {
  const data = { problem: 'sod', mesh: { cells: [50] }, boundaries: 'wall' };
  for (const [change, cause] of [
    [amr({ maxCells: 200 }), /maxCells is 200/],
    [{ ...amr({}), integrator: { cfl: 4 } }, /in cell \d+/],
  ]) {
    const { summary, solution } = await attempt({ ...data, ...change });
    expect(summary.failure.message).toMatch(cause);
    expect(
      solution.fields.rho.reduce((sum, rho, cell) => sum + rho * solution.mesh.volume(cell), 0),
    ).toBeCloseTo(0.5625, 13);
  }
});

test('cuts are even, and read the same from both ends', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 200 }), (units, count) => {
      const cuts = evenCuts(units, Math.min(count, units), units);
      const sizes = cuts.slice(1).map((cut, k) => cut - cuts[k]);
      expect([cuts[0], cuts.at(-1), sizes]).toEqual([0, units, sizes.toReversed()]);
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThan(2);
    }),
  );
});
