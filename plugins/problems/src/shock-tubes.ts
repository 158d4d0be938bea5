import { type Component, problem } from '@fluxloom/core';

type State = Record<string, number>;

/** Two states that meet in the middle of the unit interval. Give `mesh.cells` more items to run it in 2D or 3D. */
function tube<const Name extends string>(
  about: { name: Name; summary: string; citation: string },
  equations: string,
  [left, right]: [State, State],
  time: number,
): Component<'problem', Name, object> {
  const initial = Object.keys(left).map((field) => [
    field,
    left[field] === right[field] ? left[field] : `x < 0.5 ? ${left[field]} : ${right[field]}`,
  ]);
  return problem({
    ...about,
    case: {
      equations,
      mesh: { use: 'cartesian', cells: [400] },
      initial: Object.fromEntries(initial),
      boundaries: { default: 'outflow' },
      stop: { time },
    },
    follows: ['equations', 'domain', 'stop'],
    answer(changed) {
      const isForced = equations === 'euler' && 'gravity' in (changed.equations as object);
      return isForced ? undefined : { exact: { use: 'riemann', left, right, at: 0.5 } };
    },
  });
}

const gas = (...states: number[][]): [State, State] =>
  states.map(([rho, u, p]): State => ({ rho, u, p })) as [State, State];

export const sod = tube(
  {
    name: 'sod',
    summary: 'A shock tube: rarefaction, contact and shock',
    citation:
      'Sod (1978), "A survey of several finite difference methods for systems of nonlinear hyperbolic conservation laws"',
  },
  'euler',
  gas([1, 0, 1], [0.125, 0, 0.1]),
  0.2,
);

export const lax = tube(
  {
    name: 'lax',
    summary: 'A shock tube with a strong contact, which shows oscillations',
    citation:
      'Lax (1954), "Weak solutions of nonlinear hyperbolic equations and their numerical computation"',
  },
  'euler',
  gas([0.445, 0.698, 3.528], [0.5, 0, 0.571]),
  0.14,
);

const citation = 'Toro (1997), "Riemann Solvers and Numerical Methods for Fluid Dynamics", table 4.1';

export const toro = [
  tube(
    { name: 'toro-1', summary: "Sod's tube, run for longer", citation },
    'euler',
    gas([1, 0, 1], [0.125, 0, 0.1]),
    0.25,
  ),
  tube(
    { name: 'toro-2', summary: 'Two rarefactions that leave almost a vacuum', citation },
    'euler',
    gas([1, -2, 0.4], [1, 2, 0.4]),
    0.15,
  ),
  tube(
    { name: 'toro-3', summary: 'A blast with a pressure ratio of 100,000', citation },
    'euler',
    gas([1, 0, 1000], [1, 0, 0.01]),
    0.012,
  ),
  tube(
    { name: 'toro-4', summary: 'A blast towards the left, with a pressure ratio of 10,000', citation },
    'euler',
    gas([1, 0, 0.01], [1, 0, 100]),
    0.035,
  ),
  tube(
    { name: 'toro-5', summary: 'Two strong shocks that collide', citation },
    'euler',
    gas([5.99924, 19.5975, 460.894], [5.99242, -6.19633, 46.095]),
    0.035,
  ),
];

export const damBreak = tube(
  {
    name: 'dam-break',
    summary: 'Shallow water released onto a wet bed',
    citation: 'Stoker (1957), "Water Waves"',
  },
  'shallow-water',
  [
    { h: 1, u: 0 },
    { h: 0.1, u: 0 },
  ],
  0.1,
);
