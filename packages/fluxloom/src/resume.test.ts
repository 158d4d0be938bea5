// A solver that is built anew and restored must go on to the bits of one that never stopped.
import { describeByDefault, Registry } from '@fluxloom/core/host';
import { claimsOf } from '@fluxloom/study';
import { builtInPlugins, compose } from 'fluxloom';
import { expect, test } from 'vitest';

const registry = new Registry(builtInPlugins);
const namesOf = (role) =>
  registry
    .inRole(role)
    .filter(({ options }) => options.safeParse({}).success)
    .map(({ name }) => name);
const outcome = ({ summary: { seconds: _, notices: __, ...summary }, solution, history }) => ({
  summary,
  history,
  fields: solution.fields,
});

async function expectSameBits(data, steps = 12) {
  const { case: resolved } = await compose(data, { backend: 'wasm' });
  const limited = { ...resolved, stop: { ...resolved.stop, steps } };
  const unbroken = await (await compose(limited, { backend: 'wasm' })).run();
  const [first, second, aborter] = [
    await compose(limited, { backend: 'wasm' }),
    await compose(limited, { backend: 'wasm' }),
    new AbortController(),
  ];
  await first.run({
    signal: aborter.signal,
    onStep: ({ step }) => step >= unbroken.summary.steps / 2 - 1 && aborter.abort(),
  });
  second.restore(structuredClone(first.snapshot()));
  expect(unbroken.summary.status, unbroken.summary.failure?.message).not.toBe('diverged');
  expect(outcome(await second.run())).toEqual(outcome(unbroken));

  // Measuring a finished run must leave the state from which it is extended as it is.
  const finished = await compose(
    { ...limited, stop: { ...limited.stop, steps: steps / 2 } },
    { backend: 'wasm' },
  );
  await finished.run();
  const extended = await compose(limited, { backend: 'wasm' });
  extended.restore(structuredClone(finished.snapshot()));
  expect((await extended.run()).solution.fields).toEqual(unbroken.solution.fields);
}

test.each(namesOf('integrator'))('the integrator %s, under a boundary that changes', (integrator) =>
  expectSameBits({
    problem: 'cavity',
    mesh: { cells: [8, 8] },
    coupling: 'projection',
    boundaries: { top: { velocity: ['cos(9 * t)', 0] } },
    integrator,
    stop: { time: 1 },
    output: { every: 1e-3 },
  }),
);

const incompressible = namesOf('coupling').filter((name) =>
  describeByDefault(registry.find('coupling', name)).needs.equations?.includes('incompressible'),
);

test.each(
  incompressible.flatMap((name) => [
    [name, { residual: 1e-12 }],
    [name, { time: 5 }],
  ]),
)('the coupling %s, until %j', async (coupling, stop) => {
  const periodic = { problem: 'taylor-green', mesh: { cells: [8, 8] }, coupling, stop };
  const cavity = { ...periodic, problem: { use: 'cavity', reynolds: 100 } };
  await expectSameBits(
    await compose(cavity).then(
      () => cavity,
      () => periodic,
    ),
    8,
  );
});

test.each(namesOf('adaptivity'))('the adaptivity %s', async (adaptivity) => {
  const plane = { problem: 'four-quadrants', mesh: { cells: [16, 16] }, adaptivity };
  await expectSameBits(
    await compose(plane).then(
      () => plane,
      () => ({ problem: 'sod', mesh: { cells: [32] }, adaptivity }),
    ),
    16,
  );
});

test.each(builtInPlugins.filter(({ claims }) => claims).map((plugin) => [plugin.name, plugin]))(
  'the first quick case of %s',
  async (_, plugin) => {
    const cases = [await claimsOf(plugin), await claimsOf(plugin, { full: true })]
      .flat()
      .flatMap((claim) => claim.cases);
    await expectSameBits(
      cases.find(({ stop }) => stop?.steps !== 0),
      6,
    );
  },
);

test('a signal in time', () =>
  expectSameBits({
    problem: 'sod',
    mesh: { cells: [20] },
    metrics: { rho: { use: 'probe', field: 'rho', at: [0.5] }, mean: { use: 'mean', of: 'rho', from: 0 } },
  }));

test("another solver's snapshot is refused", async () => {
  const [small, large] = [
    await compose({ problem: 'sod', mesh: { cells: [20] } }),
    await compose({ problem: 'sod' }),
  ];
  expect(() => large.restore(small.snapshot())).toThrow(/does not fit this solver/);
});
