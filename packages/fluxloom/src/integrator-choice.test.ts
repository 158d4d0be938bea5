import { definePlugin, discretization, problem } from '@fluxloom/core';
import { withSetting } from '@fluxloom/core/host';
import { builtInPlugins, compose } from 'fluxloom';
import { expect, test } from 'vitest';

const finiteVolume = builtInPlugins
  .flatMap(({ provides }) => provides)
  .find(({ name }) => name === 'finite-volume');

const createProblem = (name, integrator) =>
  problem({
    name,
    summary: 'Sets its own step',
    case: { equations: 'advection', mesh: { cells: [8] }, initial: { q: 1 }, integrator, stop: { time: 1 } },
  });

const plugins = [
  definePlugin({
    name: 'outside',
    provides: [
      createProblem('with-cfl', { use: 'bdf2', tolerance: 1e-9, cfl: 0.123 }),
      createProblem('with-dt', { dt: 0.01 }),
      discretization({
        name: 'outside',
        summary: 'Names no default integrator',
        needs: { equations: ['conservation-law'], mesh: ['cartesian'], reconstruction: [], flux: [] },
        create: (context) => finiteVolume.create({ ...context, options: finiteVolume.options.parse({}) }),
      }),
    ],
  }),
];

const getIntegrator = async (data) => (await compose(data, { plugins })).composition.integrator;

test.each([
  ['with-cfl', 'rk4', { cfl: 0.123 }],
  ['with-cfl', { use: 'rk4' }, { cfl: 0.123 }],
  ['with-cfl', { use: 'rk4', cfl: 0.9 }, { cfl: 0.9 }],
  ['with-cfl', { use: 'rk4', dt: 0.02 }, { dt: 0.02 }],
  ['with-cfl', { use: 'rk4', cfl: null }, { cfl: 0.5 }],
  ['with-dt', 'rk4', { dt: 0.01 }],
  ['with-dt', { use: 'rk4', cfl: 0.9 }, { cfl: 0.9 }],
])('the problem %s with the integrator %j steps by %j', async (name, integrator, step) => {
  const expected = { use: 'rk4', ...step };
  expect(await getIntegrator({ problem: name, integrator })).toEqual(expected);
  expect(await getIntegrator(withSetting({ problem: name }, 'integrator', integrator))).toEqual(expected);
});

test("a varied integrator keeps the case's step, in preference to the problem's", async () => {
  const data = { problem: 'with-dt', integrator: { use: 'euler', cfl: 0.2 } };
  for (const value of ['rk4', { use: 'rk4' }])
    expect(await getIntegrator(withSetting(data, 'integrator', value))).toEqual({ use: 'rk4', cfl: 0.2 });
});

test("a preset's integrator does not inherit the problem's cfl", async () => {
  const data = { problem: 'cavity', mesh: { cells: 8 }, preset: 'compact-pressure' };
  expect(await getIntegrator(data)).toEqual({ use: 'ssp-rk2', cfl: 0.5 });
});

test('a discretization that names no integrator gets ssp-rk3', async () => {
  expect(await getIntegrator({ problem: 'with-dt', discretization: 'outside' })).toMatchObject({
    use: 'ssp-rk3',
  });
});

test('a steady iteration reports that it does not use the integrator that the case names', async () => {
  const getNotices = async (data) =>
    (await compose({ problem: 'cavity', mesh: { cells: 8 }, coupling: 'simple', ...data })).notices.join();
  expect(await getNotices({ integrator: 'rk4' })).toMatch(
    /integrator rk4 and its cfl are not used: simple iterates/,
  );
  expect(await getNotices({})).not.toMatch(/integrator/);
  expect(await getNotices({ integrator: { use: 'bdf2', dt: 0.1 } })).not.toMatch(/integrator/);
});
