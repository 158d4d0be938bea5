import { describe, expect, test } from 'vitest';
import { FLUXES, NON_OSCILLATORY, solve } from '#testing';

describe.each(NON_OSCILLATORY)('%s', (reconstruction) => {
  test.each(FLUXES)("solves Sod's tube with %s and each SSP integrator", async (flux) => {
    for (const integrator of ['euler', 'ssp-rk2', 'ssp-rk3']) {
      const { metrics } = await solve({
        problem: 'sod',
        mesh: { cells: [100] },
        reconstruction,
        flux,
        integrator,
      });
      // Not moving at all is an error of 0.13. Forward Euler is linearly unstable with high orders, and rings.
      const isCrude = reconstruction === 'constant' || integrator === 'euler';
      expect(metrics['l1.rho'], integrator).toBeLessThan(isCrude ? 0.04 : 0.01);
    }
  });

  test.each(FLUXES)("keeps Toro's five and the blast waves positive with %s", async (flux) => {
    for (const problem of ['toro-1', 'toro-2', 'toro-3', 'toro-4', 'toro-5', 'blast-waves']) {
      const { metrics } = await solve({ problem, mesh: { cells: [100] }, reconstruction, flux });
      expect(Math.min(metrics['min.rho'], metrics['min.p']), problem).toBeGreaterThan(0);
    }
  });
});

test.each([
  ['advection', { q: 1 }, { q: 0 }],
  ['burgers', { q: 1 }, { q: -0.5 }],
  ['acoustics', { p: 1, u: 0.5 }, { p: 0, u: 0 }],
  ['shallow-water', { h: 1 }, { h: 0.5 }],
])('%s works with each flux that fits, and with each discretization', async (equations, left, right) => {
  const flow = { use: 'riemann', left, right, at: 0.5 };
  const schemes = [
    ...FLUXES.filter((flux) => !flux.startsWith('hllc') || equations === 'shallow-water').map((flux) => ({
      flux,
    })),
    ...[{ variables: 'characteristic' }, 'finite-difference'].map((discretization) => ({ discretization })),
  ];
  for (const scheme of schemes) {
    const { metrics } = await solve({
      equations,
      ...scheme,
      mesh: { cells: [200, 2] },
      initial: flow,
      exact: flow,
      stop: { time: 0.1 },
    });
    // The jumps, which total about one, are each within two cells of their place.
    expect(metrics[`l1.${Object.keys(left)[0]}`], JSON.stringify(scheme)).toBeLessThan(2 / 200);
  }
});
