import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, FLUXES, largestDifference, NON_OSCILLATORY, solve } from '#testing';

const DISCRETIZATIONS = [
  ...['primitive', 'conserved', 'characteristic'].map((variables) => ({ use: 'finite-volume', variables })),
  { use: 'finite-difference' },
];
const scheme = fc.record({
  discretization: fc.constantFrom(...DISCRETIZATIONS),
  reconstruction: fc.constantFrom(...NON_OSCILLATORY),
  flux: fc.constantFrom(...FLUXES),
});

test('closed boxes of any shape conserve to round-off, also when thinner than the stencil', async () => {
  const box = fc.record({
    cells: fc.array(fc.constantFrom(1, 2, 3, 7, 12), { minLength: 1, maxLength: 3 }),
    stretch: fc.constantFrom(1, 3),
  });
  await fc.assert(
    fc.property(scheme, box, fc.constantFrom('wall', 'periodic'), async (chosen, mesh, boundaries) => {
      const { metrics } = await solve({
        ...chosen,
        equations: 'euler',
        mesh: chosen.discretization.use === 'finite-difference' ? { cells: mesh.cells } : mesh,
        initial: { rho: '1 + x * y + z', u: 'sin(9 * x + y)', p: 'x + y + z < 0.6 ? 100 : 0.1' },
        boundaries,
        stop: { steps: 30 },
      });
      for (const total of ['mass', 'energy', ...(boundaries === 'periodic' ? ['momentumX'] : [])]) {
        expect(Math.abs(metrics[`change.${total}`])).toBeLessThan(
          1e-14 * Math.max(1, metrics[`total.${total}`]),
        );
      }
    }),
    { numRuns: 40 },
  );
});

test('a symmetric blast stays symmetric to the bit, under mirroring and under swapping x and y', async () => {
  const n = 16;
  await fc.assert(
    fc.property(scheme, async (chosen) => {
      const initial = { rho: 1, p: 'abs(x) < 0.25 && abs(y) < 0.25 ? 10 : 0.1' };
      const { rho } = (
        await solve({
          ...chosen,
          equations: 'euler',
          mesh: { cells: [n, n], lower: -1 },
          initial,
          boundaries: 'wall',
          stop: { time: 0.5 },
        })
      ).fields;
      expect(
        largestDifference(
          rho,
          rho.map((_, k) => rho[k + n - 1 - 2 * (k % n)]),
        ),
      ).toBe(0);
      expect(
        largestDifference(
          rho,
          rho.map((_, k) => rho[(k % n) * n + Math.floor(k / n)]),
        ),
      ).toBe(0);
    }),
    { numRuns: 25 },
  );
});

test.each([
  ['x', [64, 2]],
  ['y', [3, 64]],
  ['z', [1, 2, 64]],
])('a shock tube along %s is the one-dimensional one', async (along, cells) => {
  const tube = (axis, counts) =>
    solve({
      equations: 'euler',
      mesh: { cells: counts },
      initial: { rho: `${axis} < 0.5 ? 1 : 0.125`, p: `${axis} < 0.5 ? 1 : 0.1` },
      integrator: { dt: 0.002 },
      stop: { time: 0.2 },
    });
  const [line, { fields }] = [await tube('x', [64]), await tube(along, cells)];
  const stride = along === 'x' ? 1 : fields.rho.length / 64;
  expect(
    largestDifference(
      line.fields.u,
      line.fields.u.map((_, k) => fields[{ x: 'u', y: 'v', z: 'w' }[along]][k * stride]),
    ),
  ).toBe(0);
});

test('the fallback saves a run that fails without it, and conserves across a periodic side', async () => {
  const data = {
    equations: 'euler',
    mesh: { cells: [100, 2] },
    initial: { rho: 1, u: 'x < 0.48 ? 6 : -6', p: 0.1 },
    boundaries: 'periodic',
    flux: 'roe',
    reconstruction: 'teno5',
    stop: { time: 0.03 },
  };
  expect((await attempt({ ...data, discretization: { positivity: false } })).summary.status).toBe('diverged');
  const { metrics } = await solve(data);
  expect(metrics['fallback.cells']).toBeGreaterThan(0);
  expect(Math.min(metrics['min.rho'], metrics['min.p'])).toBeGreaterThan(0);
  for (const total of ['mass', 'momentumX', 'energy'])
    expect(Math.abs(metrics[`change.${total}`])).toBeLessThan(2e-14);
});

test.each(FLUXES)('with %s, water runs onto dry land and a gas parts into vacuum', async (flux) => {
  const tube = (equations, left, right) => {
    const flow = { use: 'riemann', left, right, at: 0.5 };
    return solve({
      equations,
      flux,
      mesh: { cells: [400] },
      initial: flow,
      exact: flow,
      stop: { time: 0.05 },
    });
  };
  expect((await tube('shallow-water', { h: 1 }, { h: 0 })).metrics['l1.h']).toBeLessThan(1 / 400);
  expect(
    (await tube('euler', { rho: 1, u: -5, p: 0.4 }, { rho: 1, u: 5, p: 0.4 })).metrics['l1.rho'],
  ).toBeLessThan(4 / 400);
});

test.each([1, 2, 3])('upwind advection in %iD is stable up to a CFL number of one', async (dimension) => {
  const data = {
    problem: { use: 'sine-advection', dimension },
    mesh: { cells: 8 },
    initial: { q: 'x + y + z < 0.7 ? 1 : 0' },
    reconstruction: 'constant',
    integrator: { use: 'euler', cfl: 1 },
    stop: { steps: 200 },
  };
  const { metrics } = await solve(data);
  expect(metrics['min.q']).toBeGreaterThan(-1e-14);
  expect(metrics['max.q']).toBeLessThan(1 + 1e-14);
});
