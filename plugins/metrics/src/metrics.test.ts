import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { solve } from '#testing';

const still = (metrics) => ({
  equations: 'euler',
  discretization: 'finite-difference',
  mesh: { cells: [20, 10] },
  initial: { rho: '2 + y - (x - 0.33)^2', u: 3, v: 4, p: '1 + x + 2 * y' },
  stop: { steps: 0 },
  metrics,
});

test('each metric gives the exact value of a polynomial field', async () => {
  const peak = { use: 'extremum', field: 'rho', kind: 'max', along: 'x', through: [0, 0.42] };
  const { metrics } = await solve(
    still({
      p: { use: 'probe', field: 'p', at: [0.5, 1], expected: 2.8 },
      peak,
      at: { ...peak, report: 'position' },
      energy: 'kinetic-energy',
    }),
  );
  // The midpoint rule's error on the parabola is h²/12.
  const meanDensity = 2.5 - (0.67 ** 3 + 0.33 ** 3) / 3 + 0.05 ** 2 / 12;
  const expected = { p: 3.5, 'p.deviation': 0.25, peak: 2.42, at: 0.33, energy: 12.5 * meanDensity };
  for (const [name, value] of Object.entries(expected)) expect(metrics[name], name).toBeCloseTo(value, 11);
});

test('a wrong field or point is refused before the run', async () => {
  await expect(compose(still({ m: { use: 'probe', field: 'rh', at: [0, 0] } }))).rejects.toThrow(
    /metrics.m.field: .*Did you mean "rho"/,
  );
  await expect(compose(still({ m: { use: 'probe', field: 'p', at: [2, 0] } }))).rejects.toThrow(
    /outside the mesh/,
  );
});
