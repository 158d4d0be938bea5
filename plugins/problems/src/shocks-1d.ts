// These two have no exact solution. Their references are fine-grid runs, made by tooling/reference-profiles.js.
import { type CaseData, problem } from '@fluxloom/core';
import * as blast from './profiles/blast-waves.js';
import * as entropyWave from './profiles/shu-osher.js';

/** Each column holds values at evenly spread points, each in the middle of its share of the interval. */
function reference(columns: Record<string, string>, lower: number, upper: number): CaseData {
  const table = Object.fromEntries(
    Object.entries(columns).map(([field, text]) => [field, text.trim().split(/\s+/).map(Number)]),
  );
  const x = table.rho.map((_, k, { length }) =>
    Number((lower + ((upper - lower) * (k + 0.5)) / length).toPrecision(12)),
  );
  return { reference: { x, ...table } };
}

export const shuOsher = problem({
  name: 'shu-osher',
  summary: 'A Mach 3 shock that runs into a density wave',
  citation:
    'Shu and Osher (1989), "Efficient implementation of essentially non-oscillatory shock-capturing schemes, II"',
  case: {
    equations: 'euler',
    mesh: { use: 'cartesian', lower: [-5], upper: [5], cells: [400] },
    initial: {
      rho: 'x < -4 ? 3.857143 : 1 + 0.2 * sin(5 * x)',
      u: 'x < -4 ? 2.629369 : 0',
      p: 'x < -4 ? 10.333333 : 1',
    },
    boundaries: { default: 'outflow' },
    stop: { time: 1.8 },
  },
  answer: () => reference(entropyWave, -5, 5),
});

export const blastWaves = problem({
  name: 'blast-waves',
  summary: 'Two strong blasts that collide between walls',
  citation:
    'Woodward and Colella (1984), "The numerical simulation of two-dimensional fluid flow with strong shocks"',
  case: {
    equations: 'euler',
    mesh: { use: 'cartesian', lower: [0], upper: [1], cells: [400] },
    initial: { rho: 1, u: 0, p: 'x < 0.1 ? 1000 : x < 0.9 ? 0.01 : 100' },
    boundaries: { default: 'wall' },
    stop: { time: 0.038 },
  },
  answer: () => reference(blast, 0, 1),
});
