import { expect, test } from 'vitest';
import { solve } from '#testing';

test('cylinder-channel is within 5% of the published values by default, and its lift converges at second order', async () => {
  const { metrics } = await solve({ problem: 'cylinder-channel' });
  for (const name of ['drag', 'lift', 'pressureDifference', 'wake'])
    expect(Math.abs(metrics[`${name}.deviation`]), name).toBeLessThan(0.05);
  const coarse = await solve({ problem: 'cylinder-channel', mesh: { cells: 64 } });
  expect(Math.log2(coarse.metrics['lift.deviation'] / metrics['lift.deviation'])).toBeGreaterThan(1.7);
});

test('cvfem converges on the O-grid with its default upwinding', async () => {
  const { metrics } = await solve({
    problem: 'cylinder-channel',
    discretization: 'cvfem',
    mesh: { cells: 48 },
  });
  expect(Math.abs(metrics['drag.deviation'])).toBeLessThan(0.05);
});

test('a cylinder in the middle of the channel has no lift', async () => {
  const { metrics } = await solve({
    problem: 'cylinder-channel',
    mesh: { cells: 36, centre: [0.2, 0.205] },
    stop: { residual: 1e-11 },
  });
  expect(Math.abs(metrics.lift)).toBeLessThan(1e-7);
});
