// The published answers to these two are pictures, so they come with no error metric.
import { problem } from '@fluxloom/core';

const quadrants = (northEast: number, northWest: number, southWest: number, southEast: number): string =>
  `y > 0.8 ? (x > 0.8 ? ${northEast} : ${northWest}) : (x > 0.8 ? ${southEast} : ${southWest})`;

export const fourQuadrants = problem({
  name: 'four-quadrants',
  summary: 'A two-dimensional Riemann problem of four shocks (configuration 3), symmetric about the diagonal',
  citation:
    'Lax and Liu (1998), "Solution of two-dimensional Riemann problems of gas dynamics by positive schemes"',
  case: {
    equations: 'euler',
    mesh: { use: 'cartesian', lower: [0, 0], upper: [1, 1], cells: [200, 200] },
    initial: {
      rho: quadrants(1.5, 0.5323, 0.138, 0.5323),
      u: quadrants(0, 1.206, 1.206, 0),
      v: quadrants(0, 0, 1.206, 1.206),
      p: quadrants(1.5, 0.3, 0.029, 0.3),
    },
    boundaries: { default: 'outflow' },
    stop: { time: 0.8 },
  },
});

const BEHIND_SHOCK = 'x < 1/6 + (y + 20 * t) / sqrt(3)';
const incidentShock = {
  rho: `${BEHIND_SHOCK} ? 8 : 1.4`,
  u: `${BEHIND_SHOCK} ? 8.25 * cos(pi / 6) : 0`,
  v: `${BEHIND_SHOCK} ? -8.25 * sin(pi / 6) : 0`,
  p: `${BEHIND_SHOCK} ? 116.5 : 1`,
};
const inflow = { use: 'inflow', state: incidentShock };

export const doubleMach = problem({
  name: 'double-mach',
  summary: 'A Mach 10 shock that reflects off a 30° wedge',
  citation:
    'Woodward and Colella (1984), "The numerical simulation of two-dimensional fluid flow with strong shocks"',
  case: {
    equations: 'euler',
    mesh: { use: 'cartesian', lower: [0, 0], upper: [4, 1], cells: [480, 120] },
    initial: incidentShock,
    boundaries: {
      left: inflow,
      top: inflow,
      bottom: [{ ...inflow, where: 'x < 1/6' }, 'wall'],
      right: 'outflow',
    },
    stop: { time: 0.2 },
  },
});
