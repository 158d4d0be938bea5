// The default compressible schemes, against exact solutions on which common choices fail.
import { describe, expect, test } from 'vitest';
import { largestDifference, solve } from '#testing';

const WENO_NAMES = ['weno3', 'weno5', 'weno7', 'weno-z', 'teno5'];
const computeTotalVariation = (values) =>
  values.slice(1).reduce((sum, value, k) => sum + Math.abs(value - values[k]), 0);

describe.each([
  ...WENO_NAMES.flatMap((reconstruction) => [
    { reconstruction },
    { reconstruction, discretization: 'finite-difference' },
  ]),
  { reconstruction: 'enov' },
  { discretization: 'central-rk' },
  { discretization: 'hybrid-eno' },
  { adaptivity: { use: 'amr-hierarchy', levels: 1 }, indicator: 'region' },
])('%j', (scheme) => {
  test('advects a pulse alike with any offset and in any units', async () => {
    const advectPulse = async (offset, height) => {
      const { fields } = await solve({
        ...scheme,
        equations: { use: 'advection', velocity: [-2] },
        mesh: { cells: [96], upper: [3] },
        initial: { q: `${offset} + ${height} * (x > 0.75 && x < 1.75)` },
        boundaries: 'periodic',
        stop: { time: 0.6 },
      });
      return fields.q.map((value) => (value - offset) / height);
    };
    const expected = await advectPulse(0, 1);
    expect(Math.max(...expected)).toBeLessThan(1.02);
    // Round-off at a large offset changes ENO's choice of stencil, and so the result by a truncation error.
    for (const [offset, height] of [
      [300, 1],
      [-1e5, 2],
      [1e-3, 1e-8],
    ])
      expect(largestDifference(await advectPulse(offset, height), expected)).toBeLessThan(1e-3);
  });

  test('keeps a 5 Pa shock tube in SI units monotone, beside a jump in temperature', async () => {
    const { fields } = await solve({
      ...scheme,
      equations: 'euler',
      mesh: { cells: [128], upper: [2] },
      initial: { rho: 'x < 1 ? 1.2 : 0.9', p: 'x < 1 ? 100005 : 100000' },
      stop: { time: 1.5e-3 },
    });
    expect(computeTotalVariation(fields.p) / 5).toBeLessThan(1.03);
  });
});

describe('the default flux', () => {
  const computeMaxMagnitude = (values) => Math.max(...values.map(Math.abs));

  // Gresho's vortex is steady, so the exact kinetic energy is constant at every Mach number.
  test.each([{}, { discretization: 'unstructured' }])(
    '%j keeps a vortex at Mach 0.01 as well as at Mach 0.1',
    async (scheme) => {
      const computeEnergyLoss = async (mach) => {
        const r = 'sqrt(x^2 + y^2)';
        const angularVelocity = `(${r} < 0.2 ? 5 : ${r} < 0.4 ? 2 / ${r} - 5 : 0)`;
        const pressure = `(${r} < 0.2 ? 12.5 * ${r}^2 : ${r} < 0.4 ? 12.5 * ${r}^2 + 4 - 20 * ${r} + 4 * ln(5 * ${r}) : 4 * ln(2) - 2)`;
        const energies = [];
        for (const time of [1e-9, 0.3]) {
          const { fields } = await solve({
            ...scheme,
            equations: 'euler',
            mesh: { cells: [20, 20], lower: -0.5, upper: 0.5 },
            initial: {
              rho: 1,
              u: `-y * ${angularVelocity}`,
              v: `x * ${angularVelocity}`,
              p: `${1 / (1.4 * mach ** 2)} + ${pressure}`,
            },
            boundaries: 'periodic',
            stop: { time },
          });
          energies.push(fields.u.reduce((sum, u, cell) => sum + u ** 2 + fields.v[cell] ** 2, 0));
        }
        return 1 - energies[1] / energies[0];
      };
      const loss = await computeEnergyLoss(0.01);
      expect(loss).toBeGreaterThan(0);
      expect(loss).toBeLessThan(1.5 * (await computeEnergyLoss(0.1)));
    },
  );

  test.each([
    [[48, 6], {}],
    [[48, 6], { discretization: 'unstructured' }],
    [[48, 3, 3], { reconstruction: 'muscl' }],
  ])('keeps a shock that reflects from a wall plane on %j cells with %j', async (cells, scheme) => {
    const computeTransverseSpeed = async (flux) => {
      const { fields } = await solve({
        ...scheme,
        flux,
        equations: { use: 'euler', gamma: 5 / 3 },
        mesh: { cells, upper: cells },
        initial: { rho: '1 + 1e-6 * sin(1000 * x * (y + 2 * z))', u: -1, p: 1e-4 },
        boundaries: { right: { use: 'inflow', state: { rho: 1, u: -1, v: 0, p: 1e-4 } }, default: 'wall' },
        stop: { time: 120 },
      });
      return computeMaxMagnitude(fields.v);
    };
    expect(await computeTransverseSpeed()).toBeLessThan(1e-5);
    expect(await computeTransverseSpeed('hllc')).toBeGreaterThan(1e-3);
  });

  test('keeps a standing contact and shear layer to the round-off of 2,000 steps', async () => {
    const { metrics } = await solve({
      equations: 'euler',
      mesh: { cells: [4, 16] },
      initial: { rho: 'y < 0.5 ? 1 : 5', u: 'y < 0.5 ? 0.3 : -0.6', p: 1 },
      exact: { rho: 'y < 0.5 ? 1 : 5', u: 'y < 0.5 ? 0.3 : -0.6', p: 1 },
      boundaries: { left: 'periodic', right: 'periodic', default: 'slip' },
      stop: { time: 40 },
    });
    expect(metrics['linf.rho'] + metrics['linf.u']).toBeLessThan(1e-9);
  });
});

test('the default variables leave the exact plateau behind a shock, where primitive ones leave ripples', async () => {
  // A Mach 3 shock that moves left at 0.6 of the upstream sound speed, and is at x = 0.2 at the end.
  const shock = {
    use: 'riemann',
    left: { rho: 1.4, u: 2.4, p: 1 },
    right: { rho: 5.4, u: 7 / 9 - 0.6, p: 31 / 3 },
    at: 0.8,
  };
  const computePlateauError = async (discretization) => {
    const { fields } = await solve({
      equations: 'euler',
      mesh: { cells: [200] },
      discretization,
      initial: shock,
      stop: { time: 1 },
    });
    return Math.max(...fields.rho.slice(46, 100).map((rho) => Math.abs(rho / 5.4 - 1)));
  };
  expect(await computePlateauError()).toBeLessThan(0.01);
  expect(await computePlateauError({ variables: 'primitive' })).toBeGreaterThan(0.03);
});

test.each([
  [[24, 24], 1.4],
  [[64], 1.2],
  [[12, 12, 12], 5 / 3],
])("a point blast on %j cells with gamma = %f takes at most twice muscl's steps", async (cells, gamma) => {
  const blast = {
    equations: { use: 'euler', gamma },
    mesh: { cells, upper: cells },
    initial: { rho: 1, p: `x < 1 && y < 1 && z < 1 ? ${0.05 * cells[0] ** (2 + cells.length)} : 1e-6` },
    boundaries: 'wall',
  };
  const { summary } = await solve({ ...blast, reconstruction: 'muscl', stop: { time: 0.5 } });
  const result = await solve({ ...blast, stop: { time: 0.5, steps: 2 * summary.steps } });
  expect(result.summary.time).toBe(0.5);
});

test.each([
  ...WENO_NAMES.map((reconstruction) => ({ reconstruction })),
  { discretization: { variables: 'primitive' } },
])('with %j, a column of water or gas spreads into a void no faster than its front', async (scheme) => {
  const inside = '(abs(x - 0.3) < 0.17 && abs(y - 0.6) < 0.2)';
  // The front's speed is u + 2c for water, and u + 2c / (gamma - 1) for a gas.
  for (const [equations, initial, frontSpeed] of [
    [{ use: 'shallow-water', gravity: 1 }, { h: inside, u: 0.6 }, 2.6],
    ['euler', { rho: `${inside} ? 1.4 : 1e-10`, p: `${inside} ? 1 : 1e-12` }, 5],
  ]) {
    const { summary } = await solve({
      ...scheme,
      equations,
      initial,
      mesh: { cells: [20, 20] },
      boundaries: 'wall',
      stop: { time: 0.3 },
    });
    // The steps that the front's speed in both directions needs at a CFL number of 0.5.
    expect(summary.steps).toBeLessThan((0.3 * 2 * frontSpeed * 20) / 0.5);
  }
});
