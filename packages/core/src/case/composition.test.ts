import {
  adaptivity,
  component,
  definePlugin,
  defineRole,
  equations,
  flux,
  metric,
  preset,
  reconstruction,
  z,
} from '@fluxloom/core';
import { withSetting } from '@fluxloom/core/host';
import { compose } from 'fluxloom';
import { describe, expect, test } from 'vitest';
import { solve } from '#testing';

const plugin = (provides, roles) => ({ plugins: [definePlugin({ name: 'mine', provides, roles })] });
const burgers = { equations: 'burgers', mesh: { cells: [16] }, initial: { q: 'x' }, stop: { steps: 1 } };

describe('defaults', () => {
  test('are the first components that fit', async () => {
    const uses = async (data) =>
      Object.values((await compose(data)).composition)
        .map(({ use }) => use)
        .join(' ');
    expect(await uses({ problem: 'sod' })).toBe('euler cartesian finite-volume weno5 hllc-all-speed ssp-rk3');
    expect(await uses(burgers)).toBe('burgers cartesian finite-volume weno5 hll ssp-rk3');
    expect(
      await uses({
        equations: { use: 'incompressible', viscosity: 1 },
        mesh: { cells: [4, 4] },
        stop: { steps: 1 },
      }),
    ).toBe('incompressible cartesian projection staggered bounded-central ssp-rk3 fast-poisson');
  });

  test.each(['sod', 'double-mach', 'shu-osher', 'cavity'])(
    'once written out for %s, resolve to themselves',
    async (problem) => {
      const first = await compose({ problem, mesh: { cells: 8 }, integrator: { dt: 1e-4 } });
      expect((await compose(first.case)).case).toEqual(first.case);
    },
  );
});

describe('layers', () => {
  test('keys override a preset, which overrides a problem', async () => {
    const paper = preset({
      name: 'paper',
      summary: '',
      case: { flux: 'roe', reconstruction: { use: 'muscl', limiter: 'minmod' }, mesh: { cells: [10] } },
    });
    const { composition } = await compose(
      { problem: 'sod', preset: 'paper', flux: { entropyFix: false } },
      plugin([paper]),
    );
    expect(composition).toMatchObject({
      flux: { use: 'roe', entropyFix: false },
      reconstruction: { limiter: 'minmod' },
      mesh: { cells: [10] },
    });
  });

  test('a setting reaches into names and lists, and cfl and dt displace each other', () => {
    const data = { flux: 'roe', mesh: { cells: [4, 4] }, integrator: { use: 'rk4', dt: 0.1 } };
    expect(withSetting(data, 'flux.entropyFix', false).flux).toEqual({ use: 'roe', entropyFix: false });
    expect(withSetting(data, 'mesh.cells.1', 8).mesh).toEqual({ cells: [4, 8] });
    expect(withSetting(data, 'integrator.cfl', 1).integrator).toEqual({ use: 'rk4', cfl: 1 });
    expect(withSetting(data, 'integrator', 'euler').integrator).toEqual({ use: 'euler', dt: 0.1 });
    withSetting(data, '__proto__.polluted', 1);
    expect({}.polluted).toBeUndefined();
  });

  test("a problem's answer follows what it can, and is otherwise left out with a notice", async () => {
    const monatomic = await solve({ problem: 'sod', equations: { gamma: 5 / 3 }, stop: { time: 0.1 } });
    for (const problem of ['sod', 'blast-waves', 'sine-advection']) {
      expect(
        (await compose({ problem, mesh: { use: 'cartesian', lower: [0], upper: [1], cells: [9] } })).notices,
      ).toEqual([]);
    }
    expect(monatomic.metrics['l1.rho']).toBeLessThan(2e-3);
    for (const change of [
      { initial: { u: 1 } },
      { boundaries: { default: 'wall' } },
      { equations: { gravity: [1] } },
    ]) {
      const { case: data, notices } = await compose({ problem: 'sod', ...change });
      expect(data.exact).toBeUndefined();
      expect(notices.join()).toMatch(/answer of the problem sod is left out/);
    }
    expect((await compose({ problem: 'shu-osher', stop: { time: 1 } })).case.reference).toBeUndefined();
  });
});

test.each([
  [
    { ...burgers, flux: 'hllc' },
    /hllc needs the trait "contact-wave".*flux: hll, .*roe.*; or equations: euler, .*shallow-water/,
  ],
  [{ ...burgers, boundaries: 'wall' }, /boundary: periodic, outflow, inflow, farfield/],
  [{ problem: 'cavity', flux: 'hllc' }, /flux: .*rusanov/],
  [{ problem: 'cavity', discretization: 'finite-volume' }, /discretization: staggered/],
  [{ problem: 'sod', coupling: 'projection' }, /leaving out the coupling/],
  [
    { problem: 'sod', discretization: 'finite-difference', mesh: { stretch: 2 } },
    /discretization: finite-volume.*; or mesh: cartesian with its default/,
  ],
  [{ problem: 'sod', reconstruction: 'hllc' }, /"hllc" belongs under flux/],
  [{ problem: 'sod', integrator: { cfl: 1, dt: 1 } }, /cfl or dt/],
  [{ problem: 'sod', format: 2 }, /format 1, and not 2/],
  [{ problem: 'sod', initial: { p: 'log(x - 0.5)' } }, /initial: .*p = NaN.*not a physical state/],
  [{ problem: 'sod', reference: { x: [2], rho: [1] } }, /row 1.*outside the mesh/],
  [{ ...burgers, initial: {} }, /a value is needed for q/],
  [{}, /needs "equations"/],
])('%j is refused', (data, message) => expect(compose(data)).rejects.toThrow(message));

describe('an outside plugin', () => {
  test('can bring equations that the built-in schemes then solve', async () => {
    const traffic = equations({
      name: 'traffic',
      summary: '',
      variables: () => ({ fields: ['cars'], conserved: ['cars'], required: ['cars'] }),
      kernel: () => ({
        toConserved: (state) => state,
        toPrimitive: (state) => state,
        flux: ([n]) => [n * (1 - n)],
        speeds: ([n]) => [1 - 2 * n, 1 - 2 * n],
        admissible: () => true,
      }),
    });
    const jam = 'x < 0.5 - 0.2 * t ? 0.2 : 1';
    const data = {
      equations: 'traffic',
      mesh: { cells: [200] },
      initial: { cars: jam },
      exact: { cars: jam },
      boundaries: 'outflow',
      stop: { time: 1 },
    };
    expect((await solve(data, plugin([traffic]))).metrics['l1.cars']).toBeLessThan(0.8 / 200);
  });

  test('can bring a flux with options and helpers', async () => {
    const mean = (a, b) => (a + b) / 2;
    const friedrichs = flux({
      name: 'friedrichs',
      summary: '',
      options: z.object({ speed: z.number().default(9) }),
      uses: { mean },
      kernel:
        ({ equations, options, uses }) =>
        (left, right) =>
          equations
            .flux(left)
            .map(
              (f, k) => uses.mean(f, equations.flux(right)[k]) - (options.speed * (right[k] - left[k])) / 2,
            ),
    });
    const run = (choice) => solve({ problem: 'sine-advection', flux: choice }, plugin([friedrichs]));
    expect((await run({ use: 'friedrichs', speed: 1 })).fields).toEqual((await run('rusanov')).fields);
  });

  test('can take over the stepping as an adaptivity', async () => {
    const subcycle = adaptivity({
      name: 'subcycle',
      summary: '',
      create: () => ({
        attach(system, integrator) {
          const inner = integrator.attach(system);
          const advance = (time, dt) => [0, 0.5].forEach((start) => inner.advance(time + start * dt, dt / 2));
          return { system, stepper: Object.create(inner, { advance: { value: advance } }) };
        },
      }),
    });
    const run = (dt, more) =>
      solve({ ...burgers, integrator: { dt }, stop: { time: 0.25 }, ...more }, plugin([subcycle]));
    const [halved, plain] = [await run(1 / 32, { adaptivity: 'subcycle' }), await run(1 / 64)];
    expect(halved.fields).toEqual(plain.fields);
    expect([halved.summary.steps, halved.summary.stages]).toEqual([8, plain.summary.stages]);
  });

  const weight = defineRole('weight', '');
  const heavy = component(weight, {
    name: 'heavy',
    summary: '',
    options: z.object({ by: z.number().default(2) }),
    create: ({ options }) => options.by,
  });
  const weighted = (needs) =>
    reconstruction({
      name: 'weighted',
      summary: '',
      order: 1,
      radius: 0,
      needs,
      kernel:
        () =>
        ([q]) =>
          q,
    });
  const reading = (needs) =>
    metric({
      name: 'reading',
      summary: '',
      needs,
      create: ({ use }) =>
        (
          (value) => () =>
            value
        )(use(weight)),
    });

  test('can define a role, which becomes a key of the case', async () => {
    const data = { ...burgers, reconstruction: 'weighted', weight: { by: 5 }, metrics: { w: 'reading' } };
    const { metrics, case: resolved } = await solve(
      data,
      plugin([heavy, weighted({ weight: [] }), reading({ weight: [] })], [weight]),
    );
    expect([metrics.w, resolved.weight]).toEqual([5, { use: 'heavy', by: 5 }]);
    await expect(
      compose(data, plugin([heavy, weighted({ weight: [] }), reading({})], [weight])),
    ).rejects.toThrow(/without listing it/);
  });

  test('is told of a name clash, and of a kernel that names something outside', async () => {
    const half = Math.sqrt(0.25);
    const leaky = (name) =>
      reconstruction({
        name,
        summary: '',
        order: 1,
        radius: 0,
        kernel:
          () =>
          ([q]) =>
            q * half,
      });
    await expect(compose(burgers, plugin([leaky('weno5')]))).rejects.toThrow(
      /reconstructions and mine both provide/,
    );
    await expect(compose({ ...burgers, reconstruction: 'leaky' }, plugin([leaky('leaky')]))).rejects.toThrow(
      /reconstruction "leaky" cannot be fused: "half"/,
    );
  });
});
