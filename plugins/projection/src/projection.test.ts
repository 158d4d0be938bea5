import { expect, test } from 'vitest';
import { largestDifference, NON_OSCILLATORY, observedOrder, solve } from '#testing';

const fluid = (viscosity, force) => ({ use: 'incompressible', viscosity, force });

test.each(['central', ...NON_OSCILLATORY])(
  'a drifting Taylor-Green vortex converges with %s',
  async (reconstruction) => {
    const [x, y, decay] = ['(x - t)', '(y - t / 2)', 'exp(-0.02 * t)'];
    const flow = {
      u: `1 + sin${x} * cos${y} * ${decay}`,
      v: `0.5 - cos${x} * sin${y} * ${decay}`,
      p: `(cos(2 * ${x}) + cos(2 * ${y})) / 4 * ${decay}^2`,
    };
    const caseAt = (n) => ({
      problem: 'taylor-green',
      mesh: { cells: n },
      initial: flow,
      exact: flow,
      reconstruction,
      stop: { time: 0.25 },
    });
    for (const metric of ['l1.u', 'l1.p'])
      expect(await observedOrder(caseAt, 48, metric)).toBeGreaterThan(
        reconstruction === 'constant' ? 0.85 : 1.85,
      );
  },
);

test('a Beltrami flow in 3D converges at second order, on a stretched mesh', async () => {
  const decay = 'exp(-0.1 * t)';
  const flow = {
    u: `(sin(z) + cos(y)) * ${decay}`,
    v: `(sin(x) + cos(z)) * ${decay}`,
    w: `(sin(y) + cos(x)) * ${decay}`,
  };
  const caseAt = (n) => ({
    equations: fluid(0.1),
    mesh: { cells: [n, n, n], upper: 2 * Math.PI, stretch: [1, 1.5, 1] },
    initial: flow,
    exact: flow,
    boundaries: 'periodic',
    stop: { time: 0.3 },
  });
  expect(await observedOrder(caseAt, 16, 'l2.w')).toBeGreaterThan(1.85);
});

test('boundary values that change with time keep second order, in the pressure too', async () => {
  const [x, y, decay] = ['(x - t)', 'y', 'exp(-0.2 * t)'];
  const flow = {
    u: `1 + sin${x} * cos(${y}) * ${decay}`,
    v: `-cos${x} * sin(${y}) * ${decay}`,
    p: `(cos(2 * ${x}) + cos(2 * ${y})) / 4 * ${decay}^2`,
  };
  const caseAt = (n) => ({
    equations: fluid(0.1),
    mesh: { cells: [n, n], upper: [2, 1.5] },
    initial: flow,
    exact: flow,
    boundaries: { default: { use: 'inflow', velocity: [flow.u, flow.v] } },
    stop: { time: 0.3 },
  });
  for (const metric of ['l1.v', 'l1.p']) expect(await observedOrder(caseAt, 24, metric)).toBeGreaterThan(1.8);
});

test.each([
  [
    'an inflow',
    { left: { use: 'inflow', velocity: ['4 * y * (1 - y)', 0] }, right: { use: 'outflow', pressure: 1 } },
    undefined,
  ],
  [
    'two pressures',
    { left: { use: 'outflow', pressure: 2.6 }, right: { use: 'outflow', pressure: 1 } },
    undefined,
  ],
  ['a force', { left: 'periodic', right: 'periodic' }, [0.8, 0]],
])("Poiseuille's flow, driven by %s, converges at second order", async (_, ends, force) => {
  const exact = { u: '4 * y * (1 - y)', p: force ? 0 : '2.6 - 0.8 * x' };
  const caseAt = (n) => ({
    equations: fluid(0.1, force),
    mesh: { cells: [n, n], upper: [2, 1], stretch: [1, 2] },
    boundaries: { ...ends, default: 'wall' },
    exact,
    stop: { residual: 1e-9 },
  });
  expect(await observedOrder(caseAt, 12, 'l1.u')).toBeGreaterThan(1.8);
  expect((await solve(caseAt(24))).metrics['l1.p']).toBeLessThan(5e-3);
});

test('a plug of fluid slides between slip walls, in through the top and out at the bottom', async () => {
  const boundaries = { top: { use: 'inflow', velocity: [0, -1] }, bottom: 'outflow', default: 'slip' };
  const { metrics } = await solve({
    equations: fluid(0.01),
    mesh: { cells: [5, 9] },
    boundaries,
    exact: { u: 0, v: -1, p: 0 },
    reconstruction: 'weno5',
    stop: { time: 1 },
  });
  expect(Math.max(metrics['linf.u'], metrics['linf.v'], metrics['linf.p'])).toBeLessThan(1e-10);
});

test('what enters through part of a side leaves through the outflow', async () => {
  const boundaries = {
    left: [{ use: 'inflow', velocity: [2, 0], where: 'y > 0.5' }, 'wall'],
    right: 'outflow',
    default: 'wall',
  };
  const { fields, metrics } = await solve({
    equations: fluid(0.02),
    mesh: { cells: [32, 8], upper: [4, 1] },
    boundaries,
    stop: { time: 2 },
  });
  expect(fields.u.filter((_, cell) => cell % 32 === 31).reduce((sum, u) => sum + u / 8, 0)).toBeCloseTo(
    1,
    12,
  );
  expect(metrics['max.divergence']).toBeLessThan(1e-12);
});

test('a force with a jump is balanced by the pressure, and stirs nothing', async () => {
  const { metrics } = await solve({
    equations: fluid(0.001, [0, 'y < 0.5 ? -10 : 0']),
    mesh: { cells: [8, 16], stretch: 2 },
    stop: { time: 1 },
  });
  expect(Math.max(metrics['max.u'], metrics['max.v'], -metrics['min.v'])).toBeLessThan(1e-13);
});

test('a periodic flow keeps its momentum', async () => {
  const { metrics } = await solve({
    problem: 'taylor-green',
    mesh: { cells: [20, 17] },
    initial: { u: '0.3 + sin(2 * y)', v: 'cos(x)' },
    reconstruction: 'weno5',
  });
  expect(Math.abs(metrics['change.momentumX']) + Math.abs(metrics['change.momentumY'])).toBeLessThan(1e-13);
});

test('the steady state does not depend on the step or the integrator', async () => {
  const steady = async (integrator) =>
    (
      await solve(
        {
          problem: { use: 'cavity', reynolds: 100 },
          mesh: { cells: 16 },
          integrator,
          stop: { residual: 1e-11 },
        },
        { backend: 'wasm' },
      )
    ).fields;
  const [a, b] = [await steady({ use: 'rk4', cfl: 1.2 }), await steady({ use: 'euler', cfl: 0.2 })];
  for (const field of ['u', 'v', 'p']) expect(largestDifference(a[field], b[field])).toBeLessThan(1e-9);
});

test("the cavity at Re 1000 on 128² is within 2% of Botella and Peyret's extrema", async () => {
  const { summary, metrics } = await solve({ problem: 'cavity' });
  expect(summary).toMatchObject({ status: 'converged', cells: 128 * 128 });
  for (const [name, printed] of Object.entries({ uMin: -0.3885698, vMax: 0.3769447, vMin: -0.5270771 })) {
    expect(Math.abs(metrics[name] / printed - 1)).toBeLessThan(0.02);
  }
  expect(metrics['max.divergence']).toBeLessThan(1e-11);
});
