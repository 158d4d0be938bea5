import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { attempt, solve } from '#testing';

test('steps land on the output times and the end, with no sliver of a step', async () => {
  for (const integrator of [{ cfl: 0.5 }, { dt: 0.001 }]) {
    const solver = await compose({
      problem: 'sod',
      mesh: { cells: [50] },
      integrator,
      output: { every: 0.03 },
      metrics: { p: { use: 'probe', field: 'p', at: [0.6] } },
    });
    const times = [];
    const { summary, history } = await solver.run({ onOutput: ({ time }) => void times.push(time) });
    expect(times).toEqual([...[0, 1, 2, 3, 4, 5, 6].map((k) => k * 0.03), 0.2]);
    expect(summary).toMatchObject({ status: 'finished', time: 0.2, stages: 3 * summary.steps });
    expect(Math.min(...history.slice(1).map(({ dt }) => dt))).toBeGreaterThan(0.0009);
    expect(history.filter((row) => row.metrics).map(({ time }) => time)).toEqual(times);
  }
});

test.each(['sod', 'cavity'])(
  'an aborted run of %s reports no metrics, and carries on to the same bits',
  async (problem) => {
    const data = { problem, mesh: { cells: 24 }, stop: { steps: 20 } };
    const solver = await compose(data);
    const aborter = new AbortController();
    const first = await solver.run({
      signal: aborter.signal,
      onStep: ({ step }) => step === 7 && aborter.abort(),
    });
    expect(first.summary).toMatchObject({ status: 'interrupted', steps: 7 });
    expect(first.summary.metrics).toEqual({});
    expect((await solver.run()).solution.fields).toEqual((await solve(data)).fields);
  },
);

test('looking at a driven flow does not change it', async () => {
  const data = {
    problem: 'cavity',
    mesh: { cells: 8 },
    boundaries: { top: { velocity: ['1 + 9 * t', 0] } },
    stop: { time: 1 },
  };
  const solver = await compose(data);
  expect((await solver.run({ onStep: () => solver.sample() })).solution.fields).toEqual(
    (await solve(data)).fields,
  );
});

test('a timer can abort a long run, and progress is reported', async () => {
  const solver = await compose({ problem: 'sine-advection', stop: { time: 1e9 } }, { backend: 'wasm' });
  const seen = [];
  const { summary } = await solver.run({
    signal: AbortSignal.timeout(100),
    onProgress: (progress) => seen.push(progress),
  });
  expect(summary.status).toBe('interrupted');
  expect(seen[0]).toMatchObject({ step: 1 });
});

test('solvers that run side by side do not disturb each other', async () => {
  const cases = [{ problem: 'sod' }, { problem: 'sod', equations: { gamma: 3 }, flux: 'roe' }];
  const together = await Promise.all(cases.map((data) => solve(data)));
  for (const [k, data] of cases.entries()) expect(together[k].fields).toEqual((await solve(data)).fields);
  expect(together[0].fields).not.toEqual(together[1].fields);
});

test.each([
  [{ problem: 'sod', integrator: { cfl: 3 } }, 1, /in cell (199|200) at x = 0.\d+: .* is not physical/],
  [{ problem: 'sine-advection', integrator: { cfl: 5 } }, 10, /grown without bound/],
  [
    { problem: 'cavity', mesh: { cells: 16 }, integrator: { dt: 2 } },
    4,
    /at x = .*, y = .*grown without bound/,
  ],
])('%j stops at once, says where, and keeps its last valid state', async (data, latest, message) => {
  const { summary, solution } = await attempt(data, { backend: 'wasm' });
  expect(summary.status).toBe('diverged');
  expect(summary.metrics).toEqual({});
  expect(summary.failure).toMatchObject({
    step: summary.steps + 1,
    time: summary.time,
    message: expect.stringMatching(message),
  });
  expect(summary.failure.step).toBeLessThanOrEqual(latest);
  expect(Object.values(solution.fields).every((field) => field.every(Number.isFinite))).toBe(true);
});

test('a step beyond the stable limit is pointed out, also when it is fixed', async () => {
  const notices = async (dt) =>
    (await compose({ problem: 'sine-advection', integrator: { dt } })).notices.join();
  expect(await notices(3 / 64)).toMatch(/CFL number starts at 3, beyond the 2.82/);
  expect(await notices(1 / 64)).toBe('');
});

test('a residual that is not reached is no result, whether steps run out or it stalls', async () => {
  for (const [stop, message] of [
    [{ residual: 1e-9, steps: 30 }, /after 30 steps/],
    [{ residual: 1e-9 }, /has stalled/],
  ]) {
    const { summary, history } = await attempt({
      problem: 'sine-advection',
      mesh: { cells: [8] },
      reconstruction: 'central',
      integrator: { cfl: 0.01 },
      stop,
    });
    expect(summary.status).toBe('not-converged');
    expect(summary.metrics).toEqual({});
    expect(summary.failure.message).toMatch(message);
    expect(history.length).toBeLessThanOrEqual(10_000);
  }
});

test('the error norms are those of a known offset', async () => {
  const { metrics } = await solve({
    equations: 'advection',
    mesh: { cells: [40], upper: [2], stretch: 3 },
    initial: { q: 1 },
    exact: { q: 'x < 1 ? 1 : 4' },
    reference: { x: [0, 0.3, 2], q: [1, null, 3] },
    stop: { steps: 2 },
  });
  expect([
    metrics['l1.q'],
    metrics['l2.q'] ** 2,
    metrics['linf.q'],
    metrics['reference.l1.q'],
    metrics['total.q'],
  ]).toEqual([1.5, 4.5, 3, 1, 2].map((value) => expect.closeTo(value, 12)));
});
