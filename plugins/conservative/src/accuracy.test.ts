import { expect, test } from 'vitest';
import { observedOrder } from '#testing';

const periodic = { boundaries: 'periodic', integrator: { use: 'rk4', cfl: 0.2 } };

/** A wave that steepens in a gas with γ = 3, where u ± c each obey Burgers' equation. Here u - c is -1. */
function simpleWave(dimension) {
  const along = dimension === 1 ? 'x' : 'x + y';
  let r = '1';
  for (let k = 0; k < 14; k++)
    r = `(1 + 0.2 * sin(2 * pi * (${along} - ${Math.sqrt(dimension)} * t * ${r})))`;
  const [u, c] = [`(${r} - 1) / 2 / ${Math.sqrt(dimension)}`, `((${r} + 1) / 2)`];
  const flow = { rho: c, u, ...(dimension > 1 && { v: u }), p: `${c}^3 / 3` };
  return {
    ...periodic,
    equations: { use: 'euler', gamma: 3 },
    initial: flow,
    exact: flow,
    stop: { time: 0.1 },
  };
}

test.each([
  [{ use: 'finite-volume', variables: 'conserved' }, 1, 5],
  [{ use: 'finite-volume', variables: 'characteristic' }, 1, 5],
  [{ use: 'finite-volume' }, 1, 5],
  [{ use: 'finite-volume', variables: 'primitive' }, 1, 2],
  [{ use: 'finite-volume', variables: 'conserved' }, 2, 2],
  [{ use: 'finite-difference', variables: 'conserved' }, 2, 5],
  [{ use: 'finite-difference', variables: 'characteristic' }, 2, 5],
])('on a nonlinear wave, %j in %iD has order %i', async (discretization, dimension, order) => {
  const caseAt = (n) => ({
    ...simpleWave(dimension),
    discretization,
    mesh: { cells: Array(dimension).fill(n) },
  });
  for (const reconstruction of dimension === 1 ? ['weno5', 'weno-z', 'teno5'] : ['weno5']) {
    // Below 96 cells the order of split characteristic fluxes overshoots, as their weights approach the linear ones.
    const cells =
      discretization.use === 'finite-difference' && discretization.variables === 'characteristic' ? 96 : 48;
    const observed = await observedOrder((n) => ({ ...caseAt(n), reconstruction }), cells, 'l1.rho');
    expect(observed, reconstruction).toBeGreaterThan(order - 0.3);
    expect(observed, reconstruction).toBeLessThan(order + 1);
  }
});

test.each([2, 3])('linear advection keeps fifth order in %iD', async (dimension) => {
  const caseAt = (n) => ({
    problem: { use: 'sine-advection', dimension },
    mesh: { cells: n },
    stop: { time: 0.05 },
  });
  expect(await observedOrder(caseAt, 20, 'l1.q')).toBeGreaterThan(4.8);
});

test('a standing sound wave between walls keeps fifth order', async () => {
  const exact = { p: '6 * cos(pi * x) * cos(3 * pi * t)', u: 'sin(pi * x) * sin(3 * pi * t)' };
  const caseAt = (n) => ({
    ...periodic,
    equations: { use: 'acoustics', density: 2, speed: 3 },
    mesh: { cells: [n] },
    initial: exact,
    exact,
    boundaries: 'wall',
    stop: { time: 0.2 },
  });
  expect(await observedOrder(caseAt, 32, 'l1.p')).toBeGreaterThan(4.8);
});

test('a stretched mesh gives at least second order', async () => {
  const caseAt = (n) => ({ problem: 'sine-advection', mesh: { cells: [n], stretch: 3 } });
  expect(await observedOrder(caseAt, 128, 'l1.q')).toBeGreaterThan(1.9);
});

test('a gas in free fall gains its speed and no heat', async () => {
  const flow = { rho: '2 + sin(2 * pi * (y + t^2))', u: 0, v: '-2 * t', p: 1 };
  const caseAt = (n) => ({
    ...periodic,
    equations: { use: 'euler', gravity: [0, -2] },
    mesh: { cells: [2, n] },
    initial: flow,
    exact: flow,
    stop: { time: 0.3 },
  });
  expect(await observedOrder(caseAt, 32, 'l1.rho')).toBeGreaterThan(4.7);
});
