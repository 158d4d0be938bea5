import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { largestDifference, solve } from '#testing';

test.each(['wall', 'slip', 'symmetry'])('a %s gives half of the mirrored problem', async (kind) => {
  const data = {
    equations: 'euler',
    initial: { rho: 1, u: 'x < 0 ? 1 : -1', p: 'abs(x) < 0.25 ? 5 : 1' },
    // The default weights read each field's range, which is smaller in the half.
    reconstruction: 'eno',
    stop: { time: 0.2 },
  };
  const whole = await solve({ ...data, mesh: { lower: [-1], cells: [128] } });
  const half = await solve({ ...data, mesh: { cells: [64] }, boundaries: { left: kind, right: 'outflow' } });
  expect(largestDifference(half.fields.rho, whole.fields.rho.slice(64))).toBe(0);
});

test('an inflow that starts from rest is followed in time, even where nothing moves yet', async () => {
  // Burgers' equation with q = t at the inlet. Mass enters at the rate t²/2.
  const { metrics } = await solve({
    equations: 'burgers',
    mesh: { cells: [200] },
    initial: { q: 0 },
    boundaries: { left: { use: 'inflow', state: { q: 't' } }, right: 'outflow' },
    stop: { time: 1 },
  });
  expect(metrics['total.q'] * 6).toBeCloseTo(1, 1);
});

test('a far field lets a pulse out, and brings the box to its own state', async () => {
  const { summary, fields } = await solve(
    {
      equations: 'euler',
      mesh: { cells: [24, 24] },
      initial: { rho: 1, p: '1 + 0.1 * exp(-50 * ((x - 0.5)^2 + (y - 0.5)^2))' },
      boundaries: { default: { use: 'farfield', velocity: [0.4, -0.3], state: { rho: 1.2, p: 0.9 } } },
      reconstruction: 'muscl',
      stop: { residual: 1e-8 },
    },
    { backend: 'wasm' },
  );
  expect(summary.status).toBe('converged');
  for (const [field, far] of Object.entries({ rho: 1.2, u: 0.4, v: -0.3, p: 0.9 }))
    expect(
      largestDifference(
        fields[field],
        fields[field].map(() => far),
      ),
    ).toBeLessThan(1e-6);
});

test('an outflow holds its pressure while the flow is subsonic, and only then', async () => {
  const pressureAt = async (u) =>
    (
      await solve({
        equations: 'euler',
        mesh: { cells: [100] },
        initial: { rho: 1, u, p: 1 },
        boundaries: { left: 'outflow', right: { use: 'outflow', pressure: 0.9 } },
        stop: { time: 0.5 },
      })
    ).fields.p.at(-1);
  expect(await pressureAt(0.3)).toBeCloseTo(0.9, 4);
  expect(await pressureAt(2)).toBeCloseTo(1, 13);
});

test.each([
  ['sod', { left: 'periodic' }, /left is periodic, so right must be/],
  ['sod', { left: 'inflow' }, /give a "velocity" or a "state"/],
  ['sod', { left: { use: 'inflow', velocity: [1, 0] } }, /left.velocity: expected 1 component/],
  ['sod', { left: { use: 'inflow', state: { rho: -1 } } }, /rho = -1, at x = 0, is not a physical state/],
  ['sod', { left: { use: 'farfield', state: { rho: 1 } } }, /a value is needed for p/],
  ['sod', { left: [{ use: 'wall', where: 'y < 1' }] }, /except the last/],
  ['sod', { top: 'wall' }, /The choices are left, right, default/],
  ['cavity', { top: { use: 'wall', velocity: [0, 1] } }, /only move within its own plane/],
  ['cavity', { left: { use: 'inflow', velocity: [1, 0] } }, /a flow of 1.000 enters and 0.000 leaves/],
])('%s with %j is refused', (problem, boundaries, message) =>
  expect(compose({ problem, boundaries })).rejects.toThrow(message),
);
