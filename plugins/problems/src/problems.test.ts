import { expect, test } from 'vitest';
import { largestDifference, observedOrder, solve } from '#testing';

test.each([
  ...['sod', 'lax', 'toro-1', 'toro-2', 'toro-3', 'toro-4', 'toro-5'].map((name) => [name, 'l1.rho']),
  ['dam-break', 'l1.h'],
  ['shu-osher', 'reference.l1.rho'],
  ['blast-waves', 'reference.l1.rho'],
])('%s converges to its answer, at the pace that jumps allow', async (problem, metric) => {
  const error = async (n) => (await solve({ problem, mesh: { cells: [n] } })).metrics[metric];
  // With contacts, and the heating that a start from a jump leaves, only order 1/2 is assured.
  // A wrong answer would stop the error from falling.
  expect(Math.log((await error(200)) / (await error(1600))) / Math.log(8)).toBeGreaterThan(0.5);
});

test.each([
  ['isentropic-vortex', 'l1.rho', 96],
  ['taylor-green', 'l1.p', 32],
])('%s converges to its exact solution', async (problem, metric, cells) => {
  expect(await observedOrder((n) => ({ problem, mesh: { cells: n } }), cells, metric)).toBeGreaterThan(1.9);
});

test('the cavity at Re 100 converges to its published extrema at second order', async () => {
  const caseAt = (n) => ({ problem: { use: 'cavity', reynolds: 100 }, mesh: { cells: n } });
  expect(await observedOrder(caseAt, 24, 'uMin.deviation')).toBeGreaterThan(1.8);
});

test('the four quadrants stay symmetric, and their shocks move as the jump conditions say', async () => {
  const n = 100;
  const { rho } = (await solve({ problem: 'four-quadrants', mesh: { cells: n }, stop: { time: 0.3 } }))
    .fields;
  expect(
    largestDifference(
      rho,
      rho.map((_, k) => rho[(k % n) * n + Math.floor(k / n)]),
    ),
  ).toBe(0);
  const front = rho.slice(0, n).findIndex((value) => value > (0.138 + 0.5323) / 2) / n;
  expect(Math.abs(front - (0.8 - (0.3 * 0.138 * 1.206) / (0.5323 - 0.138)))).toBeLessThan(1 / n);
});

test('in the double Mach reflection the incident shock keeps pace, and the stem runs ahead of it', async () => {
  const [nx, ny] = [160, 40];
  const { fields, metrics } = await solve({ problem: 'double-mach', mesh: { cells: [nx, ny] } });
  const front = (row) =>
    (4 * (fields.rho.slice(row * nx, (row + 1) * nx).findLastIndex((rho) => rho > 4.7) + 1)) / nx;
  const incident = (row) => 1 / 6 + ((row + 0.5) / ny + 4) / Math.sqrt(3);
  expect(Math.abs(front(30) - incident(30))).toBeLessThan(4 / nx);
  expect(front(0)).toBeGreaterThan(incident(0) + 0.2);
  expect(metrics['min.p']).toBeGreaterThan(0);
});
