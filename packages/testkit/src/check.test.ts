// Each component here has one fault, which the check must find and show.
import {
  bind,
  boundary,
  coupling,
  definePlugin,
  discretization,
  equations,
  flux,
  integrator,
  mesh,
  metric,
  parseExpression,
  reconstruction,
  z,
} from '@fluxloom/core';
import { builtInPlugins } from 'fluxloom';
import { assertConforms, check } from 'fluxloom/testkit';
import { describe, expect, test } from 'vitest';
import { largestDifference, solve } from '#testing';

const about = { name: 'broken', summary: 'Has a fault' };
const builtIn = (role, name) =>
  builtInPlugins.flatMap(({ provides }) => provides).find((each) => each.role === role && each.name === name);
const made = (role, name, context, options = {}) =>
  builtIn(role, name).create({ ...context, options: builtIn(role, name).options.parse(options) });

async function faultsOf(component) {
  const findings = await check(definePlugin({ name: 'broken', provides: [component] }));
  return Object.fromEntries(
    findings.filter(({ status }) => status === 'failed').map((each) => [each.check, each]),
  );
}

describe('reconstructions', () => {
  const fromm = {
    ...about,
    order: 2,
    radius: 1,
    kernel:
      () =>
      ([l, c, r]) =>
        c + (r - l) / 4,
  };

  test('a sound one passes', async () => expect(await faultsOf(reconstruction(fromm))).toEqual({}));

  test.each([
    ['has its order', { order: 3 }, /claims order 3, and shows (1\.9|2\.0)/],
    [
      'keeps constants',
      {
        kernel:
          () =>
          ([l, c, r]) =>
            1.0001 * c + (r - l) / 4,
      },
      /becomes/,
    ],
    ['reads only its radius', { kernel: () => (v) => v[1] + (v[3] ?? v[2]) / 4 - v[0] / 4 }, /reads item 3/],
    [
      'reads only its radius',
      {
        kernel:
          () =>
          ([, l, c, r]) =>
            c + (r - l) / 4,
      },
      /reads item 3/,
    ],
    [
      'is finite on data from 1e-30 to 1e30',
      {
        kernel:
          () =>
          ([l, c, r]) =>
            c + ((c - l) * (r - c)) / (r - l),
      },
      /NaN/,
    ],
    [
      'gives the same fused as plain',
      {
        kernel:
          () =>
          ([l, c, r]) =>
            c + (r - l) / 4 + (0 * (1 / (l - c)) < 1 ? 0 : 1),
      },
      /back end/,
    ],
  ])('%s', async (name, change, message) => {
    expect((await faultsOf(reconstruction({ ...fromm, ...change })))[name]?.detail).toMatch(message);
  });

  test('a false claim to be TVD is shown on a few zeros and ones', async () => {
    const { input } = (await faultsOf(reconstruction({ ...fromm, claims: { tvd: true } })))[
      'diminishes the total variation'
    ];
    expect(input.values.length).toBeLessThanOrEqual(5);
    expect(input.values.filter((value) => value !== 0)).toEqual(input.values.filter((value) => value === 1));
  });

  test('a fault behind an option is found, and a test is told all of it', async () => {
    const options = z.object({ slope: z.enum(['good', 'bad']).default('good') });
    const kernel =
      ({ options }) =>
      ([l, c, r]) =>
        c + (r - l) / (options.slope === 'good' ? 4 : 5);
    const plugin = definePlugin({
      name: 'broken',
      provides: [reconstruction({ ...fromm, options, kernel })],
    });
    await expect(assertConforms(plugin)).rejects.toThrow(
      /^reconstruction broken slope=bad fails "has its order".*\n {2}smallest input/,
    );
  });
});

describe('fluxes', () => {
  const withTerm = (term) =>
    flux({
      ...about,
      uses: { term },
      kernel:
        ({ equations, uses }) =>
        (left, right) =>
          equations
            .flux(left)
            .map((f, k) => (f + equations.flux(right)[k]) / 2 + uses.term(left, right, k, equations)),
    });

  test('a sound one passes', async () => expect(await faultsOf(withTerm(() => 0))).toEqual({}));

  test('an inconsistent one is shown on the simplest state', async () => {
    const { input } = (await faultsOf(withTerm((left, _right, k) => left[k] / 1000)))['is consistent'];
    expect(Object.values(input.state).every((value) => value === 0 || value === 1)).toBe(true);
  });

  test.each([
    ['changes sign with the normal', (l, r, k, { flux }) => (flux(l)[k] - flux(r)[k]) / 2],
    ['turns with the frame', (l, r, k) => (k === 3 && l.length === 5 ? l[k] - r[k] : 0)],
    [
      'is finite when all wave speeds are zero',
      (l, r, k, { speeds }) => (l[k] - r[k]) / (speeds(l)[1] ** 2 + speeds(r)[0] ** 2),
    ],
    [
      'is finite for states that collide supersonically',
      (l, r, _k, { speeds }) => Math.sqrt(speeds(r)[1] - speeds(l)[0]),
    ],
    [
      'is finite for states that part towards vacuum',
      (l, r, _k, { speeds }) => Math.sqrt(speeds(l)[1] - speeds(r)[0]),
    ],
  ])('%s', async (name, term) => expect(await faultsOf(withTerm(term))).toHaveProperty([name]));
});

describe('integrators', () => {
  const fromTableau = (tableau, order, claims) =>
    integrator({
      ...about,
      order,
      cfl: 0.5,
      claims,
      create: (context) => made('integrator', 'runge-kutta', context, tableau),
    });
  const classic = { a: [[0.5], [0, 0.5], [0, 0, 1]], b: [1 / 6, 1 / 3, 1 / 3, 1 / 6] };

  test('a wrong tableau is shown by its smallest tree', async () => {
    const faults = await faultsOf(fromTableau({ ...classic, a: [[0.5], [0.1, 0.4], [0, 0, 1]] }, 4));
    expect(faults['meets the order conditions'].input.tree).toBe('[[t]]');
    expect(faults['has its order'].detail).toMatch(/claims order 4, and shows (1\.9|2\.)/);
  });

  test('the classical method is not SSP', async () => {
    expect(Object.keys(await faultsOf(fromTableau(classic, 4, { ssp: true })))).toEqual([
      'preserves strong stability',
    ]);
  });

  test('a stage at the wrong time is found', async () => {
    const late = (system) => ({
      ...system,
      stage: (terms) => (stage) => system.stage(terms)({ ...stage, time: stage.outputTime }),
    });
    const create = (context) => ({
      attach: (system) => made('integrator', 'ssp-rk3', context).attach(late(system)),
    });
    expect(await faultsOf(integrator({ ...about, order: 3, cfl: 0.5, create }))).toHaveProperty([
      'meets the order conditions',
    ]);
  });
});

test('a discretization that loses mass is found', async () => {
  const leaky = discretization({
    ...about,
    needs: { equations: ['conservation-law'], mesh: ['cartesian'], reconstruction: [], flux: [] },
    claims: { conservative: true },
    create(context) {
      const system = made('discretization', 'finite-volume', context);
      const prepare = system.stage.bind(system);
      system.stage = (terms) => {
        const run = prepare(terms);
        return (stage) => (run(stage), stage.output.data.forEach((q, k, all) => (all[k] = q * (1 - 1e-9))));
      };
      return system;
    },
  });
  expect(Object.keys(await faultsOf(leaky))).toEqual([
    'keeps a uniform state',
    'keeps totals across jumps',
    'reports the integral of a uniform state',
  ]);
});

describe('couplings', () => {
  const needs = {
    equations: ['incompressible'],
    discretization: ['pressure-operators'],
    linearSolver: ['separable-laplacian'],
  };
  const spoiled = (spoil, claims = { order: 2 }) =>
    coupling({
      ...about,
      needs,
      claims,
      create: (context) => spoil(made('coupling', 'projection', context), context),
    });

  test('one that does not project leaks', async () => {
    const leaky = spoiled((sound, { use }) => ({
      ...sound,
      stage: (terms) => use({ name: 'discretization' }).stage(terms),
    }));
    expect(await faultsOf(leaky)).toHaveProperty(['keeps the velocity free of divergence']);
  });

  test('a false order is found', async () => {
    expect(Object.keys(await faultsOf(spoiled((sound) => sound, { order: 4 })))).toEqual([
      'has its order on Taylor-Green vortices',
    ]);
  });

  test('a checkerboard is found', async () => {
    const sample = (sound) => (state, time) => {
      const solution = sound.sample(state, time);
      const n = Math.sqrt(solution.mesh.cellCount);
      solution.fields.p.forEach((_, cell, p) => (p[cell] += 0.05 * (-1) ** (cell + Math.floor(cell / n))));
      return solution;
    };
    expect(Object.keys(await faultsOf(spoiled((sound) => ({ ...sound, sample: sample(sound) }))))).toEqual([
      'has no checkerboard in the pressure',
    ]);
  });

  test('a steady state that moves with the step is found', async () => {
    const drift = (sound) => {
      let longest = 0;
      const stage =
        (terms, run = sound.stage(terms)) =>
        (each) => ((longest = Math.max(longest, each.step)), run(each));
      const sample = (state, time) => {
        const solution = sound.sample(state, time);
        return {
          ...solution,
          fields: { ...solution.fields, u: solution.fields.u.map((u) => u * (1 + longest / 100)) },
        };
      };
      return { ...sound, stage, sample };
    };
    const drifting = spoiled(drift, { order: 1, steadyIndependentOfStep: true });
    expect(await faultsOf(drifting)).toHaveProperty(['has a steady state that does not depend on the step']);
  });
});

test.each([
  ['has closed cells', (sound) => ({ faces: () => [...sound.faces()].slice(1) })],
  [
    'has the volumes that its faces enclose',
    (sound) => ({ volume: (cell) => sound.volume(cell) * (cell === 4 ? 1.01 : 1) }),
  ],
  [
    'has consistent neighbours',
    (sound) => ({
      faces: () =>
        [...sound.faces()].map((face) => (face.neighbour === 4 ? { ...face, neighbour: 0 } : face)),
    }),
  ],
])('meshes: %s', async (name, spoil) => {
  const create = (context) => {
    const sound = made('mesh', 'cartesian', context, { cells: [3, 3] });
    return Object.assign(Object.create(sound), spoil(sound));
  };
  expect(await faultsOf(mesh({ ...about, create }))).toHaveProperty([name]);
});

test('equations whose eigenvalue is not the derivative of their flux', async () => {
  const kernel = bind(
    () => () => ({
      toConserved: (q) => q,
      toPrimitive: (q) => q,
      flux: ([q]) => [q * q],
      speeds: ([q]) => [q, q],
      admissible: () => true,
      eigensystem: ([q]) => ({ values: [q], left: [[1]], right: [[1]] }),
      average: ([a], [b]) => [(a + b) / 2],
    }),
    {},
  );
  const variables = () => ({ fields: ['q'], conserved: ['q'], required: ['q'] });
  const faults = await faultsOf(equations({ ...about, traits: ['eigenvectors'], variables, kernel }));
  expect(Object.keys(faults)).toEqual([
    'has no wave beyond its slowest and fastest speed',
    'has a flux that changes sign with the normal',
    'has the eigenvectors of the differentiated flux',
  ]);
  expect(faults['has the eigenvectors of the differentiated flux'].input.state).toEqual({ q: 1 });
});

describe('faults that are consistent and symmetric', () => {
  const createRusanov = (options, declaration) =>
    flux({
      ...about,
      uses: { sign: 1, length: Infinity, ...options },
      kernel:
        ({ equations, uses }) =>
        (left, right) => {
          const speed = Math.max(...[...equations.speeds(left), ...equations.speeds(right)].map(Math.abs));
          const [qLeft, qRight] = [left, right].map((state) => equations.toConserved(state));
          return equations
            .flux(left)
            .map((f, k) => (f + equations.flux(right)[k] - uses.sign * speed * (qRight[k] - qLeft[k])) / 2)
            .slice(0, uses.length);
        },
      ...declaration,
    });

  test('a sound flux passes, with a built-in function as a callback', async () =>
    expect(await faultsOf(createRusanov())).toEqual({}));

  test.each([-1, -0.01])('a flux with %d times the dissipation', async (sign) =>
    expect(Object.keys(await faultsOf(createRusanov({ sign })))).toEqual(['has no negative dissipation']),
  );

  test('a flux with too few components', async () => {
    const faults = await faultsOf(createRusanov({ length: 3 }));
    expect(faults['has one finite component for each conserved variable'].detail).toMatch(
      /for the 4 variables/,
    );
  });

  test.each([
    [{ needs: { equations: ['eigenvector'] } }, /unknown trait "eigenvector". Did you mean "eigenvectors"/],
    [{ needs: { equations: ['contact'] } }, /unknown trait "contact". Did you mean "contact-wave"/],
    [{ needs: { equation: ['velocity'] } }, /unknown role "equation". Did you mean "equations"/],
    [{ defaults: { integrator: 'ssp-rk33' } }, /Did you mean "ssp-rk3"/],
    [{ traits: ['divisable'] }, /Did you mean "divisible"/],
  ])('the declaration %j', async (declaration, message) => {
    const faults = await faultsOf(createRusanov({}, declaration));
    expect(faults['names known roles, traits and defaults'].detail).toMatch(message);
  });

  test('a flux that no equations suit is not passed', async () => {
    const needs = { equations: ['constant-speed', 'ideal-gas'] };
    expect(Object.keys(await faultsOf(createRusanov({}, { needs })))).toEqual(['can be checked']);
  });

  test('a flux that reads gamma passes if it needs an ideal gas, and is told so if it does not', async () => {
    const kernel =
      ({ equations }) =>
      (left, right) => {
        const getSpeed = (state) =>
          Math.abs(state[1]) + Math.sqrt((equations.parameters.gamma * state.at(-1)) / state[0]);
        const speed = Math.max(getSpeed(left), getSpeed(right));
        return equations
          .flux(left)
          .map(
            (f, k) =>
              (f +
                equations.flux(right)[k] -
                speed * (equations.toConserved(right)[k] - equations.toConserved(left)[k])) /
              2,
          );
      };
    const gasFlux = flux({ ...about, kernel, needs: { equations: ['ideal-gas'] } });
    expect(await faultsOf(gasFlux)).toEqual({});
    expect((await faultsOf(flux({ ...about, kernel })))['is consistent'].detail).toMatch(
      /^on advection in 1D.*declare needs: \{ equations: \['ideal-gas'\] \}/,
    );
    const data = { problem: 'sod', mesh: { cells: [20] }, equations: { gamma: 2.5 } };
    const plugins = [definePlugin({ name: 'broken', provides: [gasFlux] })];
    const [own, builtInRusanov] = [
      await solve({ ...data, flux: 'broken' }, { plugins }),
      await solve({ ...data, flux: 'rusanov' }),
    ];
    expect(largestDifference(own.fields.rho, builtInRusanov.fields.rho)).toBeLessThan(1e-10);
  });

  const createWaves = (speedFactor, declaration) =>
    equations({
      ...about,
      uses: { speedFactor },
      variables: () => ({ fields: ['a', 'b'], conserved: ['a', 'b'], required: [] }),
      kernel: ({ uses, normal: [n] }) => ({
        toConserved: (q) => q,
        toPrimitive: (q) => q,
        flux: ([a, b]) => [4 * n * b, n * a],
        speeds: () => [-2, 2].map((speed) => uses.speedFactor * speed * Math.abs(n)),
        admissible: () => true,
      }),
      ...declaration,
    });

  test.each([
    [1, []],
    [0.9, ['has no wave beyond its slowest and fastest speed']],
    [0.1, ['has no wave beyond its slowest and fastest speed']],
  ])('equations without eigenvectors, with %d times their wave speeds', async (speedFactor, expected) =>
    expect(Object.keys(await faultsOf(createWaves(speedFactor)))).toEqual(expected),
  );

  test('equations with a misspelt trait', async () => {
    const [fault] = Object.values(await faultsOf(createWaves(1, { traits: ['eigenvektors'] })));
    expect(fault.detail).toMatch(/Did you mean "eigenvectors"/);
  });

  test.each([
    [{ nonOscillatory: true }, 'does not oscillate at a jump', /on a square wave/],
    [{ tdv: true }, 'makes known claims', /unknown claim "tdv". Did you mean "tvd"/],
    [{ tvd: 'yes' }, 'makes known claims', /must be a boolean/],
  ])('a linear reconstruction that claims %j', async (claims, name, message) => {
    for (const kernel of [
      () =>
        ([l, c, r]) =>
          c + (r - l) / 4,
      () =>
        ([, c, r]) =>
          (c + r) / 2,
    ]) {
      const faults = await faultsOf(reconstruction({ ...about, order: 2, radius: 1, claims, kernel }));
      expect(faults[name].detail).toMatch(message);
    }
  });

  test.each([
    ['gives an admissible state outside', { outside: (_equations, inside) => inside.map(() => NaN) }],
    ['gives an admissible state outside', { outside: (_equations, inside) => inside.slice(1) }],
    ['has a valid kind and finite values', { values: [parseExpression('sqrt(-1 - x)')] }],
    ['has a valid kind and finite values', { kind: 'inlet' }],
    [
      'gives the same fused as plain',
      {
        outside(_equations, inside) {
          if (inside[0] > 1e9) throw new Error('too large');
          return inside;
        },
      },
    ],
  ])('a boundary fails "%s"', async (name, fault) => {
    const create = () => ({ kind: 'open', values: [], outside: (_equations, inside) => inside, ...fault });
    expect(await faultsOf(boundary({ ...about, create }))).toHaveProperty([name]);
  });

  const throwError = () => {
    throw new Error('not implemented');
  };

  test.each([
    ['flux', flux({ ...about, kernel: () => throwError })],
    ['reconstruction', reconstruction({ ...about, order: 1, radius: 0, kernel: () => throwError })],
    ['equations', createWaves(1, { kernel: throwError })],
    ['boundary', boundary({ ...about, create: () => ({ kind: 'open', values: [], outside: throwError }) })],
    ['metric', metric({ ...about, create: () => throwError })],
  ])('a %s that throws', async (_role, component) =>
    expect(Object.values(await faultsOf(component))[0].detail).toMatch(/not implemented/),
  );

  test('a plugin of which nothing is checked does not conform', async () => {
    const unbuildable = metric({ ...about, options: z.object({ at: z.number() }), create: () => () => 0 });
    for (const provides of [[], [unbuildable]])
      await expect(assertConforms(definePlugin({ name: 'broken', provides }))).rejects.toThrow(
        /fails "can be checked"/,
      );
  });
});
