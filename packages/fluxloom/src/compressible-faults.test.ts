// Faults that other compressible solvers have had, tried on every scheme here that could have them.
import { builtInPlugins, compose } from 'fluxloom';
import { describe, expect, test } from 'vitest';
import { largestDifference, solve } from '#testing';

const named = (role, key) =>
  builtInPlugins
    .flatMap(({ provides }) => provides)
    .filter((each) => each.role === role && key(each))
    .map(({ name }) => name);
const claimsOf = (component) => {
  const options = component.options.safeParse({});
  return options.success ? component.describe(options.data).claims : {};
};
const takesGas = (flux) =>
  compose({ problem: 'sod', mesh: { cells: [4] }, reconstruction: 'constant', flux }, { backend: 'js' }).then(
    () => [flux],
    () => [],
  );
const FLUXES = (await Promise.all(named('flux', () => true).map(takesGas))).flat();

const ANY_DIMENSION = [
  ...named('reconstruction', (each) => claimsOf(each).nonOscillatory).map((reconstruction) => ({
    reconstruction,
  })),
  ...FLUXES.map((flux) => ({ flux, reconstruction: 'muscl' })),
  { discretization: { variables: 'characteristic' } },
  { discretization: 'finite-difference' },
  { discretization: 'compact-slopes' },
  { discretization: 'unstructured' },
  { adaptivity: { use: 'amr-hierarchy', levels: 1 }, reconstruction: 'muscl' },
  ...['two-grid', 'gradient', 'entropy-production'].map((indicator) => ({
    adaptivity: { use: 'quadtree', levels: 1 },
    indicator,
  })),
];
const SCHEMES = [...ANY_DIMENSION, { discretization: 'central-rk' }, { discretization: 'hybrid-eno' }];

describe.each(SCHEMES.map((scheme) => [JSON.stringify(scheme), scheme]))('%s', (_name, scheme) => {
  const flat = ANY_DIMENSION.includes(scheme);

  test("Sod's tube is the same in SI units, and scaled by 1e±8", async () => {
    const tube = async ([rho, p, length]) => {
      const initial = {
        rho: `x < ${length / 2} ? ${rho} : ${rho / 8}`,
        p: `x < ${length / 2} ? ${p} : ${p / 10}`,
      };
      const { fields } = await solve({
        ...scheme,
        equations: 'euler',
        mesh: { cells: [32], upper: length },
        initial,
        stop: { time: 0.15 * length * Math.sqrt(rho / p) },
      });
      return fields.rho.map((value) => value / rho);
    };
    const usual = await tube([1, 1, 1]);
    for (const units of [
      [1.225, 101325, 10],
      [1e8, 1e8, 1e-8],
      [1e-8, 1e-8, 1e8],
    ])
      expect(largestDifference(await tube(units), usual), String(units)).toBeLessThan(1e-8);
  });

  test('a blast between walls keeps its mass, its mirror image and its diagonal', async () => {
    const initial = { rho: 1, p: 'abs(x) < 0.33 && abs(y) < 0.33 ? 10 : 1' };
    const {
      metrics,
      solution: {
        mesh,
        fields: { rho },
      },
    } = await solve({
      ...scheme,
      equations: 'euler',
      mesh: { cells: flat ? [12, 12] : [24], lower: -1 },
      initial,
      boundaries: 'wall',
      stop: { time: 0.4 },
    });
    for (const image of [([x, y]) => [-x, y, 0], ...(flat ? [([x, y]) => [y, x, 0]] : [])])
      expect(
        largestDifference(
          rho,
          rho.map((_, cell) => mesh.interpolate(rho, image(mesh.centre(cell)))),
        ),
      ).toBeLessThan(1e-9);
    expect(Math.abs(metrics['change.mass'])).toBeLessThan(1e-13);
  });

  test('walls are tight on a grid thinner than the stencil', async () => {
    const { metrics } = await solve({
      ...scheme,
      equations: 'euler',
      mesh: { cells: flat ? [2, 1] : [2] },
      initial: { rho: '1 + x', u: 0.5, p: 1 },
      boundaries: 'wall',
      stop: { steps: 10 },
    });
    expect(Math.abs(metrics['change.mass']) + Math.abs(metrics['change.energy'])).toBeLessThan(1e-13);
  });
});

test.each([
  { reconstruction: 'weno5', integrator: { use: 'ssp-rk3', cfl: 1.2 } },
  { discretization: 'finite-difference', integrator: { use: 'ssp-rk3', cfl: 1.2 } },
  { discretization: 'unstructured', integrator: { use: 'ssp-rk2', cfl: 0.9 } },
  { discretization: 'compact-slopes', integrator: { use: 'ssp-rk2', cfl: 0.9 } },
  {
    adaptivity: { use: 'amr-hierarchy', levels: 1, patch: 4, buffer: 0 },
    indicator: { use: 'region', level: 'x < 0.3' },
    reconstruction: 'muscl',
    integrator: { use: 'ssp-rk2', cfl: 0.9 },
  },
])('noise that dies out in 1D at some CFL number dies out in 2D and 3D: %j', async (scheme) => {
  for (const cells of [[8], [8, 6], [6, 4, 4]]) {
    const initial = { rho: 1, u: 0.3, p: '1 + 0.01 * sin(1000 * x + 3000 * y * x + 7000 * z * y)' };
    const { metrics } = await solve({
      ...scheme,
      equations: 'euler',
      mesh: { cells },
      initial,
      boundaries: 'periodic',
      stop: { steps: 60 },
    });
    expect(metrics['max.p'] - metrics['min.p'], String(cells)).toBeLessThan(0.02);
  }
});

test.each([
  ...['rusanov', 'hll', 'hllc-lm', 'hllc-all-speed'].map((flux) => [{ flux }, false]),
  [{ discretization: 'finite-difference' }, false],
  ...['hllc', 'roe', 'exact'].map((flux) => [{ flux }, true]),
])('with %j, whether a Mach 10 shock along the grid grows a carbuncle is %s', async (scheme, grows) => {
  const behind = { rho: 8, u: 8.25, v: 0, p: 116.5 };
  const { metrics } = await solve({
    ...scheme,
    equations: 'euler',
    mesh: { cells: [160, 4], upper: [160, 4] },
    reconstruction: 'constant',
    initial: {
      rho: 'x < 5 ? 8 : 1.4 + 1.4e-4 * sin(1000 * x * y)',
      u: 'x < 5 ? 8.25 : 0',
      p: 'x < 5 ? 116.5 : 1',
    },
    boundaries: { left: { use: 'inflow', state: behind }, right: 'outflow', default: 'wall' },
    stop: { time: 15 },
  });
  const across = Math.max(metrics['max.v'], -metrics['min.v']);
  if (grows) expect(across).toBeGreaterThan(0.05);
  else expect(across).toBeLessThan(0.005);
});
