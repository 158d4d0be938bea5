import { attempt, hasNative, largestDifference, observedOrder, solve } from '#testing';
import { describe, expect, test } from 'vitest';

const cavity = (more, cells = 12) => ({
  problem: { use: 'cavity', reynolds: 100 },
  mesh: { cells: [cells, cells] },
  stop: { residual: 1e-5 },
  ...more,
});
const WAVE = '0.04 * sin(2 * pi * x) * sin(2 * pi * y)';
const RATE = 20 - Math.hypot(20, 2 * Math.PI);
const KOVASZNAY = {
  u: `1 - exp(${RATE} * x) * cos(2 * pi * y)`,
  v: `${RATE} / (2 * pi) * exp(${RATE} * x) * sin(2 * pi * y)`,
};

test.each([
  [{ use: 'cartesian', stretch: 2 }, 'cell'],
  [{ use: 'mapped', map: [`x + ${WAVE}`, `y + ${WAVE}`] }, 'cell'],
  [{ use: 'box', jitter: 0.15 }, 'cell'],
  [{ use: 'box', jitter: 0.15 }, 'vertex'],
])("Kovasznay's flow is of second order on %j, at each %s", async (mesh, placement) => {
  const caseAt = (cells) => ({
    equations: { use: 'incompressible', viscosity: 1 / 40 },
    mesh: { ...mesh, cells: [cells, cells] },
    coupling: 'implicit-ac',
    discretization: { placement },
    boundaries: { default: { use: 'inflow', velocity: [KOVASZNAY.u, KOVASZNAY.v] } },
    initial: KOVASZNAY,
    exact: KOVASZNAY,
    stop: { residual: 1e-6 },
  });
  expect(await observedOrder(caseAt, 16, 'l2.u')).toBeGreaterThan(1.7);
});

test.each(['cartesian', 'box'])('a Beltrami flow decays at its rate in 3D, on %s', async (use) => {
  const exact = { u: 'sin(z) + cos(y)', v: 'sin(x) + cos(z)', w: 'sin(y) + cos(x)' };
  const { metrics } = await solve({
    equations: { use: 'incompressible', viscosity: 1 },
    mesh: { use, cells: [10, 10, 10], upper: 2 * Math.PI, ...(use === 'box' && { shape: 'prism' }) },
    coupling: 'implicit-ac',
    boundaries: 'periodic',
    initial: exact,
    exact: Object.fromEntries(Object.entries(exact).map(([name, value]) => [name, `(${value}) * exp(-t)`])),
    integrator: { dt: 0.1 },
    stop: { time: 0.4 },
  });
  // It has lost a third of its size.
  expect(Math.max(metrics['l2.u'], metrics['l2.v'], metrics['l2.w'])).toBeLessThan(0.03);
});

test('the couplings share one steady state, with an outflow too', async () => {
  const channel = (coupling) => solve({ problem: 'channel', mesh: { cells: [12, 8] }, coupling });
  const { fields, metrics } = await channel('implicit-ac');
  expect(metrics['linf.u']).toBeLessThan(0.03);
  for (const coupling of ['ac', 'fsac-pp', 'ac-projection', 'beam-warming'])
    expect(largestDifference((await channel(coupling)).fields.p, fields.p), coupling).toBeLessThan(1e-6);
});

describe('fluxes and reconstructions combine', () => {
  const reconstructions = ['cui', 'quick', 'muscl', 'weno5'];
  const couplings = ['implicit-ac', 'ac', 'fsac-pp'];
  test.each(
    ['rusanov', 'roe', 'jst', 'cb', 'cb-revised', 'mcb'].map((flux, k) => [
      couplings[k % 3],
      flux,
      reconstructions[k % 4],
    ]),
  )('%s, %s, %s', async (coupling, flux, reconstruction) => {
    const { metrics } = await solve(cavity({ coupling, flux, reconstruction, stop: { residual: 1e-3 } }, 16));
    expect(Math.abs(metrics['uMin.deviation'])).toBeLessThan(0.12);
  });
});

test('on triangles a fluid stays at rest under a force with a jump', async () => {
  const { metrics } = await solve({
    equations: { use: 'incompressible', viscosity: 0.01, force: [0, 'y < 0.43 ? -2 : -1'] },
    mesh: { use: 'box', cells: [6, 6], jitter: 0.2 },
    coupling: 'ac',
    stop: { steps: 3 },
  });
  expect(Math.max(metrics['max.v'], -metrics['min.v'])).toBeLessThan(1e-12);
  expect(metrics['max.p'] - metrics['min.p']).toBeGreaterThan(1.2);
});

test('a step that does not converge ends the run, or is counted and said', async () => {
  const hurried = (unconverged) =>
    cavity({ coupling: { use: 'ac', iterations: 3, unconverged }, stop: { steps: 2 } });
  const { summary } = await attempt(hurried('stop'));
  expect(summary.status).toBe('diverged');
  expect(summary.failure.message).toMatch(/step 1.*inner iterations did not converge: after 3/);
  const counted = await solve(hurried('count'));
  expect(counted.metrics['inner.unconverged']).toBe(2);
  expect(counted.summary.notices.join()).toContain('inner.unconverged');
});

test('a step in pseudo-time that is too long is reported with its place', async () => {
  const { summary } = await attempt(cavity({ coupling: { use: 'ac', cfl: 5 } }));
  expect(summary.failure.message).toMatch(/in cell \d+ at x = .*blown up/);
});

test.each([
  [{ coupling: { use: 'ac', beta: 0 } }, /coupling.beta: .*>0/],
  [
    { coupling: 'ac', boundaries: { left: { use: 'inflow', velocity: [1, 0] } } },
    /boundaries.left: .*nowhere to go/,
  ],
  [{ coupling: 'ac', flux: 'hllc' }, /contact-wave/],
  [{ coupling: 'ac', integrator: 'rk4' }, /integrator: .*bdf2/],
])('%j is refused', async (more, message) => {
  await expect(attempt(cavity(more))).rejects.toThrow(message);
});

test('back ends and threads give the same bits', async () => {
  const data = cavity({ coupling: 'ac', stop: { residual: 1e-12, steps: 20 } });
  const fieldOf = async (options) => (await attempt(data, options)).solution.fields.u;
  const plain = await fieldOf({ backend: 'js' });
  expect(Math.max(...plain)).toBeGreaterThan(0.1);
  for (const options of [{ backend: 'wasm', threads: 2 }, ...(hasNative ? [{ backend: 'native' }] : [])])
    expect(largestDifference(await fieldOf(options), plain)).toBe(0);
});

test.each(['ac', 'implicit-ac'])('%s can stop on the fall of the divergence alone', async (use) => {
  const after = (stop) => attempt(cavity({ coupling: { use, steadyResidual: 'divergence' }, stop }));
  // The fluid starts at rest, with no divergence. A step reports the residual of the state that it began with.
  const early = (await after({ residual: 1e3 })).summary;
  const { summary, history } = await after({ residual: 1e-6 });
  const firstDivergence = early.metrics.divergence / history[early.steps].residual;
  expect(summary.status).toBe('converged');
  expect(history[1].residual).toBe(1);
  expect(summary.metrics.divergence / firstDivergence).toBeLessThan(2e-6);
});
