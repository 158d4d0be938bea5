import { attempt, hasNative, largestDifference, observedOrder, solve } from '#testing';
import { describe, expect, test } from 'vitest';

const WAVE = '0.04 * sin(2 * pi * x) * sin(2 * pi * y)';
const BLAST = { rho: 1, p: 'hypot(x - 0.4, y - 0.5, z / 2) < 0.3 ? 10 : 0.1' };
const blast = (mesh, more) => ({
  equations: 'euler',
  mesh,
  initial: BLAST,
  boundaries: 'wall',
  stop: { steps: 12 },
  ...more,
});

test.each([
  [{ use: 'box', jitter: 0.2, diagonals: 'random' }],
  [{ use: 'box', shape: 'mixed', jitter: 0.15 }],
  [{ use: 'mapped', map: [`x + ${WAVE}`, `y + ${WAVE}`] }],
])('a density wave is of second order on %j', async (mesh) => {
  const wave = { rho: '1 + 0.2 * sin(2 * pi * (x + y - 1.5 * t))', u: 1, v: 0.5, p: 1 };
  const caseAt = (cells) => ({
    equations: 'euler',
    mesh: { ...mesh, cells },
    discretization: { limiter: 'none' },
    initial: wave,
    exact: wave,
    boundaries: 'periodic',
    stop: { time: 0.2 },
  });
  expect(await observedOrder(caseAt, 12, 'l1.rho')).toBeGreaterThan(1.8);
});

test.each(['cell', 'vertex'])(
  'a vortex between curved walls is of nearly second order at each %s',
  async (placement) => {
    // Isentropic, with a speed that falls as one over the radius.
    const heat = '(1 + 0.2 * 2.25^2 * (1 - 1 / (x^2 + y^2)))';
    const state = {
      rho: `${heat}^2.5`,
      u: '-2.25 * y / (x^2 + y^2)',
      v: '2.25 * x / (x^2 + y^2)',
      p: `${heat}^3.5 / 1.4`,
    };
    const caseAt = (n) => ({
      equations: 'euler',
      mesh: {
        use: 'mapped',
        cells: [n, 3 * n],
        map: ['(1 + 0.384 * x) * cos(pi / 2 * y)', '(1 + 0.384 * x) * sin(pi / 2 * y)'],
      },
      discretization: { limiter: 'none', placement },
      initial: state,
      exact: state,
      boundaries: { bottom: { use: 'inflow', state }, top: 'outflow', default: 'slip' },
      stop: { residual: 1e-6 },
    });
    expect(await observedOrder(caseAt, 6, 'l1.rho')).toBeGreaterThan(1.6);
  },
);

test('on a uniform periodic grid it is the Cartesian scheme', async () => {
  const data = blast(
    { use: 'cartesian', cells: [12, 10] },
    { boundaries: 'periodic', reconstruction: 'muscl', integrator: { dt: 0.002 } },
  );
  const [general, cartesian] = [
    await solve({ ...data, discretization: { use: 'unstructured', limiter: 'none' } }),
    await solve({ ...data, discretization: { variables: 'primitive' } }),
  ];
  expect(largestDifference(general.fields.p, cartesian.fields.p)).toBeLessThan(1e-11);
});

test('a wedge at Mach 2 gives the pressure behind the oblique shock', async () => {
  const state = { rho: 1.4, u: 2, v: 0, p: 1 };
  const { metrics } = await solve({
    equations: 'euler',
    mesh: { use: 'wedge', cells: [30, 20] },
    initial: state,
    boundaries: { inlet: { use: 'inflow', state }, outlet: 'outflow', default: 'slip' },
    stop: { residual: 1e-5 },
    metrics: { p: { use: 'probe', field: 'p', at: [0.8, 0.3], expected: 1.7066 } },
  });
  expect(Math.abs(metrics['p.deviation'])).toBeLessThan(0.005);
});

describe('a blast between walls keeps its totals', () => {
  const triangles = { use: 'box', cells: 8, jitter: 0.2 };
  test.each([
    ...['roe', 'exact'].map((flux) => blast(triangles, { flux })),
    ...['constant', 'weno5'].map((reconstruction) => blast(triangles, { reconstruction })),
    ...['tetrahedron', 'hexahedron'].map((shape) => blast({ use: 'box', shape, cells: 4, jitter: 0.1 })),
    blast(
      { use: 'box', shape: 'tetrahedron', cells: 3 },
      { discretization: { placement: 'vertex', gradient: 'green-gauss' } },
    ),
    blast({ use: 'blocked', cells: 8, solid: { step: 'x > 0.7 && y < 0.4' } }),
  ])('$mesh.use $mesh.shape $flux $reconstruction', async (data) => {
    const { metrics } = await solve(data, { backend: 'js' });
    for (const name of ['mass', 'energy']) expect(Math.abs(metrics[`change.${name}`])).toBeLessThan(1e-13);
    expect(metrics['max.u']).toBeGreaterThan(0.1);
  });
});

test('barth-jespersen makes no new extremes', async () => {
  const { metrics } = await solve({
    equations: { use: 'advection', velocity: [1, 0.4] },
    mesh: { use: 'box', cells: 14, jitter: 0.2 },
    discretization: { limiter: 'barth-jespersen' },
    initial: { q: 'abs(x - 0.5) < 0.25 && abs(y - 0.5) < 0.25 ? 1 : 0' },
    boundaries: 'periodic',
    stop: { time: 0.2 },
  });
  expect(Math.max(-metrics['min.q'], metrics['max.q'] - 1)).toBeLessThan(1e-12);
  expect(metrics['max.q']).toBeGreaterThan(0.99);
});

test('a near vacuum is rescued by first order, and reported without it', async () => {
  const data = blast(
    { use: 'box', cells: [30, 2] },
    {
      flux: 'roe',
      initial: { rho: 1, u: 'x < 0.5 ? -4 : 4', p: 0.01 },
      boundaries: 'outflow',
      stop: { time: 0.05 },
    },
  );
  const { metrics } = await solve({ ...data, discretization: { limiter: 'none' } });
  expect(metrics['fallback.cells']).toBeGreaterThan(0);
  expect(metrics['min.p']).toBeGreaterThan(0);
  const { summary } = await attempt({ ...data, discretization: { limiter: 'none', positivity: false } });
  expect(summary.failure.message).toMatch(/in cell \d+ at x = /);
});

test('back ends and threads give the same bits', async () => {
  const data = blast({ use: 'box', shape: 'mixed', cells: 9, jitter: 0.2 });
  const { fields } = await solve(data, { backend: 'js' });
  for (const options of [{ backend: 'wasm', threads: 2 }, ...(hasNative ? [{ backend: 'native' }] : [])])
    expect(largestDifference((await solve(data, options)).fields.p, fields.p)).toBe(0);
});

test('boundaries that the mesh lacks, or that have no condition, are named', async () => {
  const mesh = { use: 'wedge', cells: [4, 3] };
  await expect(attempt(blast(mesh, { boundaries: { ramp: 'wall', default: 'wall' } }))).rejects.toThrow(
    'choices are inlet, outlet, wedge, top, ahead',
  );
  await expect(attempt(blast(mesh, { boundaries: { wedge: 'wall', top: 'wall' } }))).rejects.toThrow(
    'no condition is given for inlet, outlet, ahead',
  );
});

test('the default limiter depends on neither the offset nor the units of a field', async () => {
  const [plain, shifted] = await Promise.all(
    ['abs(x - 0.4) < 0.2', '100 + 3 * (abs(x - 0.4) < 0.2)'].map((q) =>
      solve({
        equations: { use: 'advection', velocity: [1, 0] },
        mesh: { use: 'box', cells: [20, 3], upper: [1, 0.15], jitter: 0.2 },
        initial: { q },
        boundaries: 'periodic',
        stop: { time: 0.2 },
      }),
    ),
  );
  const rescaled = shifted.fields.q.map((value) => (value - 100) / 3);
  expect(largestDifference(rescaled, plain.fields.q)).toBeLessThan(1e-9);
  expect(plain.metrics['max.q']).toBeLessThan(1.05);
});
