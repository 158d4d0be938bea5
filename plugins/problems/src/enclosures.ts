import { portableMath, problem, z } from '@fluxloom/core';
import { published } from './published.js';

/** De Vahl Davis's table V, and at 1e6 Hortmann, Perić and Scheuerer (1990). Velocities are in diffusivity / side. */
const HEATED: Record<number, Record<string, number>> = {
  1e3: { nusselt: 1.118, uMax: 3.649, vMax: 3.697 },
  1e4: { nusselt: 2.243, uMax: 16.178, vMax: 19.617 },
  1e5: { nusselt: 4.519, uMax: 34.73, vMax: 68.59 },
  1e6: { nusselt: 8.82513, uMax: 64.834, vMax: 220.473 },
};
const PRANDTL = 0.71;

export const heatedCavity = problem({
  name: 'heated-cavity',
  summary: 'Natural convection of air in a square with a hot and a cold side',
  citation:
    'de Vahl Davis (1983), "Natural convection of air in a square cavity: a bench mark numerical solution"',
  options: z.object({
    rayleigh: z
      .number()
      .positive()
      .default(1e5)
      .describe('There are published values for 1e3, 1e4, 1e5 and 1e6'),
  }),
  case: ({ rayleigh }) => ({
    equations: {
      use: 'incompressible',
      viscosity: PRANDTL,
      diffusivity: 1,
      buoyancy: [0, rayleigh * PRANDTL],
      referenceTemperature: 0.5,
    },
    mesh: { use: 'cartesian', lower: [0, 0], upper: [1, 1], cells: [64, 64], stretch: 4 },
    initial: { T: 0.5 },
    boundaries: {
      left: { use: 'wall', temperature: 1 },
      right: { use: 'wall', temperature: 0 },
      default: 'wall',
    },
    stop: { residual: 1e-7 },
    metrics: {
      nusselt: { use: 'nusselt', boundary: 'left' },
      uMax: { use: 'extremum', field: 'u', kind: 'max', along: 'y', through: [0.5, 0.5] },
      vMax: { use: 'extremum', field: 'v', kind: 'max', along: 'x', through: [0.5, 0.5] },
    },
  }),
  answer: (_, { rayleigh }) => published(HEATED[rayleigh]),
});

/** Table I, at 45°. */
const SKEWED: Record<number, Record<string, number>> = {
  100: { streamFunction: -0.070226 },
  1000: { streamFunction: -0.053507 },
};

export const skewedCavity = problem({
  name: 'skewed-cavity',
  summary: 'Steady flow in a rhombus, driven by its lid',
  citation:
    'Demirdžić, Lilek and Perić (1992), "Fluid flow and heat transfer test problems for non-orthogonal grids: bench-mark solutions"',
  options: z.object({
    reynolds: z
      .number()
      .positive()
      .default(100)
      .describe('There are published values for 100 and 1000, at 45°'),
    angle: z.number().min(10).max(170).default(45).describe('Degrees from the bottom to the sides'),
  }),
  case({ reynolds, angle }) {
    const [cos, sin] = [portableMath.cos((angle * Math.PI) / 180), portableMath.sin((angle * Math.PI) / 180)];
    const centre = (report: string): object => ({
      use: 'vortex',
      near: [0.65 + 0.8 * cos, 0.8 * sin],
      report,
    });
    return {
      equations: { use: 'incompressible', viscosity: 1 / reynolds },
      mesh: { use: 'mapped', cells: [64, 64], map: [`x + ${cos} * y`, `${sin} * y`] },
      boundaries: { top: { use: 'wall', velocity: [1, 0] }, default: 'wall' },
      stop: { residual: 1e-6 },
      metrics: { streamFunction: centre('stream-function'), vortexX: centre('x'), vortexY: centre('y') },
    };
  },
  answer: (_, { reynolds, angle }) => published(angle === 45 ? SKEWED[reynolds] : undefined),
});
