// The three flows of section 7, on a strip that is one cell high, with their solutions from appendix A.
import { preset, problem, z } from '@fluxloom/core';
import { PASCAU } from './schemes.js';

/** A stretch of the grid: its cells, the ratio of each to the one before, and its length. */
type Zone = readonly [cells: number, ratio: number, length: number];

const series = (first: number, ratio: number, cells: number): Zone => [
  cells,
  ratio,
  (first * (ratio ** cells - 1)) / (ratio - 1),
];
const [SHRINKING, GROWING] = [series(0.01, 0.8, 5), series(0.0033, 1.2, 6)];
const PINCHED: Zone[] = [
  [45, 1, 0.45],
  SHRINKING,
  GROWING,
  [18, 1, 0.25 - SHRINKING[2] - GROWING[2]],
  [30, 1, 0.3],
];
const GRADED: Zone[] = [
  [12, 0.8, 0.5],
  [14, 1.2, 0.5],
];

/** A mesh whose box counts the cells. */
function strip(zones: readonly Zone[]): object {
  let count = 0;
  const terms = zones.map(([cells, ratio, length]) => {
    const index = `min(max(x - ${(count += cells) - cells}, 0), ${cells})`;
    return ratio === 1
      ? `${length / cells} * ${index}`
      : `${length / (ratio ** cells - 1)} * (${ratio}^${index} - 1)`;
  });
  return { use: 'mapped', cells: [count, 1], upper: [count, 1], map: [terms.join(' + '), 'y'] };
}

const [WITHIN, WAY] = ['(x > 0.3 && x < 0.7)', 'min(max(x - 0.3, 0), 0.4)'];
const FLOWS = [
  { zones: PINCHED, force: WITHIN, massSource: WITHIN, u: `1 + ${WAY}`, p: `${WITHIN} - ${WAY}^2 / 2` },
  { zones: GRADED, force: `${WITHIN} * (x - 0.3) / 0.4`, u: 1, p: `${WAY}^2 / 0.8` },
  { zones: PINCHED, force: `100 * ${WITHIN}`, u: 1, p: `100 * ${WAY}` },
];

export const injection = problem({
  name: 'injection',
  summary: 'Flow along a line with sources of mass and momentum, on a grid whose cells change size quickly',
  citation: PASCAU,
  options: z.object({
    flow: z
      .int()
      .min(1)
      .max(3)
      .default(1)
      .describe('1 has both sources, 2 a linear force, and 3 a strong constant one'),
  }),
  case({ flow }) {
    const { zones, force, massSource, p } = FLOWS[flow - 1];
    return {
      equations: { use: 'incompressible', viscosity: 1, force: [force, 0], massSource },
      mesh: strip(zones),
      initial: { u: 1 },
      boundaries: {
        left: { use: 'inflow', velocity: [1, 0] },
        right: { use: 'outflow', pressure: p },
        default: 'slip',
      },
      stop: { residual: 1e-9 },
    };
  },
  follows: ['stop'],
  answer: (_, { flow }) => ({ exact: { u: FLOWS[flow - 1].u, p: FLOWS[flow - 1].p } }),
});

export const wiring = preset({
  name: 'pwim',
  summary: 'SIMPLE on a colocated grid, with the face velocities of PICTURE',
  citation: PASCAU,
  case: {
    coupling: 'simple',
    discretization: 'colocated',
    reconstruction: 'central',
    faceVelocity: 'picture',
  },
});
