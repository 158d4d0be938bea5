import { problem, z } from '@fluxloom/core';
import { published } from './published.js';

const coefficients = (speed: number, area: number): object => {
  const force = { use: 'force', boundary: 'cylinder', coefficient: { speed, area } };
  return { drag: { ...force, direction: [1, 0] }, lift: { ...force, direction: [0, 1] } };
};

/** The wake is steady below this Reynolds number. */
const SHEDDING = 47;

/** Dennis and Chang (1970) for the steady wakes, and Park, Kwon and Choi (1998) for the shedding one. */
const UNCONFINED: Record<number, Record<string, number>> = {
  20: { drag: 2.045, wake: 0.94 },
  40: { drag: 1.522, wake: 2.345 },
  100: { strouhal: 0.165, meanDrag: 1.33, liftAmplitude: 0.332 },
};

export const cylinder = problem({
  name: 'cylinder',
  summary:
    'A cylinder in a wide stream: a steady wake below a Reynolds number of 47, and a vortex street above',
  citation:
    'Dennis and Chang (1970), "Numerical solutions for steady flow past a circular cylinder at Reynolds numbers up to 100"',
  options: z.object({
    reynolds: z.number().positive().default(40).describe('There are published values for 20, 40 and 100'),
  }),
  case: ({ reynolds }) => ({
    equations: { use: 'incompressible', viscosity: 1 / reynolds },
    mesh: { use: 'cylinder', distance: 50 },
    boundaries: {
      inlet: { use: 'inflow', velocity: [1, 0] },
      outlet: 'outflow',
      sides: 'slip',
      cylinder: 'wall',
    },
    ...(reynolds < SHEDDING
      ? {
          initial: { u: 1 },
          stop: { residual: 1e-8 },
          metrics: {
            ...coefficients(1, 1),
            wake: { use: 'line', field: 'u', from: [0.5, 0], to: [5.5, 0], report: 'rise', samples: 250 },
          },
        }
      : {
          // A push across the wake starts the shedding early.
          initial: { u: 1, v: '0.5 * exp(-(x - 1.5)^2 - y^2)' },
          coupling: 'piso',
          stop: { time: 100 },
          metrics: {
            ...coefficients(1, 1),
            strouhal: { use: 'strouhal', of: 'lift', from: 70 },
            meanDrag: { use: 'mean', of: 'drag', from: 70 },
            liftAmplitude: { use: 'amplitude', of: 'lift', from: 70 },
          },
        }),
  }),
  answer: (_, { reynolds }) => published(UNCONFINED[reynolds]),
});

/** Nabh (1998) for the steady test, and the middles of the benchmark's own intervals for the rest. */
const CONFINED = {
  steady: { drag: 5.57953523384, lift: 0.010618948146, pressureDifference: 0.11752016697, wake: 0.0847 },
  periodic: { strouhal: 0.3, peakDrag: 3.23, peakLift: 1 },
};

export const cylinderChannel = problem({
  name: 'cylinder-channel',
  summary: 'A cylinder just off the middle of a channel',
  citation: 'Schäfer and Turek (1996), "Benchmark computations of laminar flow around a cylinder"',
  options: z.object({
    test: z
      .enum(['steady', 'periodic'])
      .default('steady')
      .describe('The test 2D-1, at a Reynolds number of 20, or 2D-2, at 100'),
  }),
  case({ test }) {
    const speed = test === 'steady' ? 0.2 : 1;
    const profile = `6 * ${speed} * y * (0.41 - y) / 0.41^2`;
    const late = (use: string, of: string): object => ({ use, of, from: 4 });
    return {
      equations: { use: 'incompressible', viscosity: 0.001 },
      // The steady lift is 0.2% of the drag, and needs a symmetric mesh. Shedding needs a refined wake instead.
      mesh:
        test === 'steady' ? 'cylinder-channel' : { use: 'cylinder-channel', shape: 'triangle', cells: 64 },
      boundaries: { inlet: { use: 'inflow', velocity: [profile, 0] }, outlet: 'outflow', default: 'wall' },
      ...(test === 'steady'
        ? {
            initial: { u: profile },
            stop: { residual: 1e-7 },
            metrics: {
              ...coefficients(speed, 0.1),
              pressureDifference: {
                use: 'wall-pressure',
                boundary: 'cylinder',
                at: [0.15, 0.2],
                relativeTo: [0.25, 0.2],
              },
              wake: {
                use: 'line',
                field: 'u',
                from: [0.25, 0.2],
                to: [0.5, 0.2],
                report: 'rise',
                samples: 250,
              },
            },
          }
        : {
            // A push across the wake starts the shedding early.
            initial: { u: profile, v: 'exp(-((x - 0.35)^2 + (y - 0.2)^2) / 0.005)' },
            coupling: 'piso',
            stop: { time: 5.5 },
            metrics: {
              ...coefficients(speed, 0.1),
              strouhal: { ...late('strouhal', 'lift'), length: 0.1 },
              peakDrag: late('peak', 'drag'),
              peakLift: late('peak', 'lift'),
            },
          }),
    };
  },
  answer: (_, { test }) => published(CONFINED[test]),
});
