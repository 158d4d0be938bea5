// The Euler equations of an ideal gas. The state is [rho, velocity..., p], and the conserved variables are
// [rho, momentum..., E]. The average is that of Roe (1981), "Approximate Riemann solvers, parameter vectors,
// and difference schemes".
import { type Context, equations, type KernelContext, type Physics, type Variables, z } from '@fluxloom/core';
import { eulerRiemann } from './euler-riemann.js';
import { checkLength, dot, momentumNames, unit, velocityNames } from './vectors.js';

export const gasOptions = z.object({
  gamma: z.number().gt(1).default(1.4).describe('The ratio of specific heats'),
  gravity: z.array(z.number()).optional().describe('A uniform acceleration'),
});
type Options = z.output<typeof gasOptions>;

export const gasTraits = ['velocity', 'eigenvectors', 'contact-wave', 'entropy', 'ideal-gas'];

export function gasVariables(context: Context<Options> & { readonly dimension: number }): Variables {
  checkLength(context.options.gravity, 'gravity', context);
  return {
    fields: ['rho', ...velocityNames(context.dimension), 'p'],
    conserved: ['mass', ...momentumNames(context.dimension), 'energy'],
    vector: 1,
    required: ['rho', 'p'],
    gas: { gamma: context.options.gamma, gravity: context.options.gravity },
  };
}

export function gasPhysics({
  options: { gamma, gravity },
  uses: { dot, unit },
  dimension,
}: KernelContext<Options, typeof gasHelpers> & { readonly dimension: number }): Physics {
  const P = dimension + 1;
  const velocityOf = (state: number[]): number[] => state.slice(1, P);
  const kinetic = (state: number[]): number => dot(velocityOf(state), velocityOf(state)) / 2;
  const energy = (state: number[]): number => state[P] * (1 / (gamma - 1)) + state[0] * kinetic(state);
  const enthalpy = (state: number[]): number => (energy(state) + state[P]) / state[0];
  const soundSpeed = (state: number[]): number => Math.sqrt((gamma * state[P]) / state[0]);

  return {
    toConserved: (state) => [state[0], ...velocityOf(state).map((u) => state[0] * u), energy(state)],
    toPrimitive(q) {
      const velocity = velocityOf(q).map((momentum) => momentum * (1 / q[0]));
      return [q[0], ...velocity, (gamma - 1) * (q[P] - dot(velocityOf(q), velocity) / 2)];
    },
    flux(state) {
      const [rho, u] = state;
      const momentum = velocityOf(state).map((v, k) => u * (rho * v) + (k === 0 ? state[P] : 0));
      return [rho * u, ...momentum, u * (energy(state) + state[P])];
    },
    speeds: (state) => [state[1] - soundSpeed(state), state[1] + soundSpeed(state)],
    admissible: (state) => state[0] > 0 && state[P] > 0,
    source:
      gravity &&
      ((state) => [0, ...gravity.map((g) => state[0] * g), state[0] * dot(velocityOf(state), gravity)]),
    pressure: (state) => state[P],
    pressureFlux: (u) => [0, ...unit([0, 0, 0].slice(0, dimension), 0), u],

    entropy(state, peak) {
      const rho = state[0] / peak[0];
      const density = rho * (gamma * Math.log(rho) - Math.log(state[P] / peak[P]));
      return [density, state[1] * density];
    },

    average(left, right) {
      const [a, b] = [Math.sqrt(left[0]), Math.sqrt(right[0])];
      const share = 1 / (a + b);
      const velocity = velocityOf(left).map((u, k) => (a * u + b * right[1 + k]) * share);
      const jump = velocityOf(left).map((u, k) => right[1 + k] - u);
      // The pressure that gives Roe's enthalpy, as a sum of positive terms.
      const p =
        (b * left[P] + a * right[P]) * share +
        ((gamma - 1) / (2 * gamma)) * (a * b * share) ** 2 * dot(jump, jump);
      return [a * b, ...velocity, p];
    },
    eigensystem(state) {
      const velocity = velocityOf(state);
      const [u, c, k, H] = [state[1], soundSpeed(state), kinetic(state), enthalpy(state)];
      const [normal, b] = [unit(velocity, 0), (gamma - 1) / (c * c)];
      const shears = velocity.slice(1).map((v, t) => ({ v, direction: unit(velocity, 1 + t) }));
      const acousticRight = (sign: number): number[] => [
        1,
        ...velocity.map((v, d) => v + sign * c * normal[d]),
        H + sign * c * u,
      ];
      const acousticLeft = (sign: number): number[] =>
        [b * k - (sign * u) / c, ...velocity.map((v, d) => (sign / c) * normal[d] - b * v), b].map(
          (entry) => entry / 2,
        );
      return {
        values: [u - c, u, ...shears.map(() => u), u + c],
        right: [
          acousticRight(-1),
          [1, ...velocity, k],
          ...shears.map(({ v, direction }) => [0, ...direction, v]),
          acousticRight(1),
        ],
        left: [
          acousticLeft(-1),
          [1 - b * k, ...velocity.map((v) => b * v), -b],
          ...shears.map(({ v, direction }) => [-v, ...direction, 0]),
          acousticLeft(1),
        ],
      };
    },
  };
}

export const gasHelpers = { dot, unit };

export const euler = equations({
  name: 'euler',
  summary: 'Inviscid compressible flow of an ideal gas',
  options: gasOptions,
  traits: gasTraits,
  defaults: { boundary: 'outflow' },
  uses: gasHelpers,
  variables: gasVariables,
  kernel: gasPhysics,
  riemann: ({ options, dimension }) => eulerRiemann(options.gamma, dimension),
});
