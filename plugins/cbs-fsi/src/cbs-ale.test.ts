import { attempt, largestDifference, observedOrder, solve } from '#testing';
import { expect, test } from 'vitest';

const BULGE = '0.05 * sin(pi * x) * sin(pi * y)';
const SWAY = { use: 'prescribed', shift: [`${BULGE} * sin(7 * t)`, `${BULGE} * sin(5 * t)`] };
const variants = [
  ['triangle', { form: 'continuous' }],
  ['triangle', { form: 'discontinuous' }],
  ['quadrilateral', { form: 'lumped' }],
  ['quadrilateral', { form: 'discontinuous' }],
  ['quadrilateral', { form: 'continuous', elements: 'serendipity' }],
  ['quadrilateral', { form: 'discontinuous', elements: 'serendipity' }],
];

test.each(variants)(
  'a steady vortex is of second order, and converges on a moving mesh: %s %j',
  async (shape, options) => {
    const bump = 'exp((1 - ((x - 0.5)^2 + (y - 0.5)^2) / 0.04) / 2)';
    const T = `(1 - 0.4 / 2.8 * (0.3 * ${bump})^2)`;
    const state = {
      rho: `${T}^2.5`,
      u: `-1.5 * (y - 0.5) * ${bump}`,
      v: `1.5 * (x - 0.5) * ${bump}`,
      p: `${T}^3.5`,
    };
    const caseAt = (motion) => (n) => ({
      equations: 'euler',
      mesh: { use: 'box', cells: [n, n], shape },
      discretization: { use: 'cbs-ale', ...options },
      motion,
      initial: state,
      exact: state,
      boundaries: { default: { use: 'farfield', state } },
      integrator: { dt: 0.3 / n },
      stop: { time: 0.2 },
    });
    const orderOf = (motion) => observedOrder(caseAt(motion), options.elements ? 6 : 12, 'l1.u');
    expect(await orderOf('fixed')).toBeGreaterThan(1.7);
    // Where values change at the nodes, the term along the characteristics adds an error of first order.
    expect(await orderOf(SWAY)).toBeGreaterThan(1.3);
  },
);

const box = (more) => ({
  equations: 'euler',
  mesh: { use: 'box', cells: [8, 8], shape: 'mixed', jitter: 0.15 },
  discretization: { use: 'cbs-ale', tolerance: 1e-10 },
  initial: { rho: 1, p: '1 + 0.5 * exp(-20 * ((x - 0.4)^2 + (y - 0.5)^2))' },
  boundaries: 'wall',
  integrator: { dt: 0.04 },
  stop: { time: 0.2 },
  ...more,
});

test.each([
  ['continuous', 'bdf2'],
  ['discontinuous', 'implicit-midpoint'],
])('a closed box keeps mass and energy while its mesh moves: %s, %s', async (form, use) => {
  const { metrics } = await solve(
    box({
      discretization: { use: 'cbs-ale', form, tolerance: 1e-10 },
      integrator: { use, dt: 0.04 },
      motion: SWAY,
    }),
  );
  expect(Math.abs(metrics['change.mass'])).toBeLessThan(1e-9);
  expect(Math.abs(metrics['change.energy'])).toBeLessThan(1e-9);
});

test('a slow piston compresses a gas along its isentrope', async () => {
  const { metrics, solution } = await solve(
    box({
      initial: { rho: 1, p: 1 },
      discretization: 'cbs-ale',
      motion: { use: 'prescribed', shift: ['-x * (1 - cos(pi * t / 40)) / 4', 0] },
      integrator: { dt: 1 },
      stop: { time: 40 },
    }),
  );
  for (const end of ['min.p', 'max.p']) expect(metrics[end] / 2 ** 1.4).toBeCloseTo(1, 2);
  expect(solution.mesh.interpolate(solution.fields.p, [0.6, 0.5, 0])).toBeUndefined();
});

test.each([{}, { form: 'discontinuous' }, { elements: 'serendipity' }])(
  'the explicit split and the implicit iteration agree: %j',
  async (options) => {
    const by = (iteration) =>
      solve(
        box({
          mesh: { use: 'box', cells: [5, 5], shape: 'quadrilateral' },
          discretization: { use: 'cbs-ale', ...options, iteration, tolerance: 1e-7 },
        }),
      );
    expect(largestDifference((await by('explicit')).fields.p, (await by('implicit')).fields.p)).toBeLessThan(
      1e-5,
    );
  },
);

test("a shock tube has Sod's plateau", async () => {
  const { solution } = await solve(
    box({
      mesh: { use: 'box', cells: [100, 2], upper: [1, 0.02], shape: 'quadrilateral' },
      discretization: 'cbs-ale',
      initial: { rho: 'x < 0.5 ? 1 : 0.125', p: 'x < 0.5 ? 1 : 0.1' },
      integrator: { dt: 0.002 },
    }),
  );
  const at = (field, x) => solution.mesh.interpolate(solution.fields[field], [x, 0.01, 0]);
  expect(at('p', 0.65) / 0.30313).toBeCloseTo(1, 1);
  expect(at('rho', 0.77) / 0.26557).toBeCloseTo(1, 1);
  expect(at('p', 0.92)).toBeCloseTo(0.1, 2);
});

test('a tangled mesh stops the run with the time and place, and keeps the history', async () => {
  const { summary, history } = await attempt(
    box({
      discretization: 'cbs-ale',
      initial: { rho: 1, p: 1 },
      motion: { use: 'prescribed', shift: ['hypot(x - 0.5, y - 0.5) < 0.06 ? t : 0', 0] },
    }),
  );
  expect(summary.status).toBe('diverged');
  expect(summary.failure.message).toMatch(/at time 0\.\d+, in cell \d+ at x = .*the mesh is tangled/);
  expect(Math.hypot(...summary.failure.position.map((x) => x - 0.5))).toBeLessThan(0.25);
  expect(history.length).toBeGreaterThan(0);
  expect(history.at(-1).time).toBe(summary.failure.time);
});

test('a step that does not converge is no result', async () => {
  const { summary } = await attempt(box({ discretization: { use: 'cbs-ale', iterations: 2 } }));
  expect(summary.failure.message).toMatch(/in cell .* did not converge in 2 iterations/);
});

test.each([
  [{ boundaries: 'periodic' }, /cannot be periodic/],
  [{ integrator: 'rk4' }, /needs the trait "implicit"/],
  [{ equations: { use: 'euler', gravity: [0, -1] } }, /no gravity/],
  [{ discretization: { use: 'cbs-ale', elements: 'serendipity' } }, /quadrilaterals only/],
  [{ motion: { use: 'prescribed', shift: ['-2 * x', 0] } }, /motion: the mesh is tangled/],
  [{ initial: { rho: 1, p: 'x - 0.5' } }, /not a physical state/],
])('refuses %j', (more, message) => expect(attempt(box(more))).rejects.toThrow(message));

test('back ends and threads give the same bits', async () => {
  const under = async (options) => (await solve(box({ motion: SWAY, stop: { steps: 2 } }), options)).fields.p;
  expect(
    largestDifference(await under({ backend: 'js' }), await under({ backend: 'wasm', threads: 2 })),
  ).toBe(0);
});

test('with default options a closed box keeps its mass and energy to round-off', async () => {
  const data = {
    equations: 'euler',
    discretization: 'cbs-ale',
    mesh: { use: 'box', cells: [9, 7], diagonals: 'random', jitter: 0.2 },
    initial: { rho: 'x + y < 0.8 ? 2 : 1', p: 'x + y < 0.8 ? 3 : 1' },
    boundaries: { default: 'slip' },
  };
  const [start, end] = [
    await solve({ ...data, stop: { steps: 1 } }),
    await solve({ ...data, stop: { time: 1 } }),
  ];
  for (const name of ['total.mass', 'total.energy'])
    expect(end.metrics[name]).toBeCloseTo(start.metrics[name], 12);
});
