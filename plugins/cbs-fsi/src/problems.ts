// The paper's experiments, in units of the free stream's density and speed and of the body's length.
import { type CaseData, preset, problem, z } from '@fluxloom/core';
import { CITATION } from './cbs-ale.js';

const streamAt = (mach: number): Record<string, number> => ({ rho: 1, u: 1, v: 0, p: 1 / (1.4 * mach ** 2) });

/** Where the surface pressure is read: shares of the chord. */
export const TAPS = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

export const viscousAirfoil = problem({
  name: 'viscous-airfoil',
  summary: 'Laminar transonic flow past a NACA 0012 airfoil, with the pressure along its upper side',
  citation: CITATION,
  options: z.object({
    mach: z.number().positive().default(0.85).describe('Of the free stream'),
    reynolds: z.number().positive().default(2000).describe('By the chord'),
  }),
  case({ mach, reynolds }) {
    const state = streamAt(mach);
    return {
      equations: { use: 'navier-stokes', viscosity: 1 / reynolds, sutherland: { reference: state.p } },
      mesh: { use: 'airfoil', cells: 160, layers: 4 },
      initial: state,
      boundaries: { airfoil: 'wall', farfield: { use: 'farfield', state } },
      discretization: 'cbs-ale',
      stop: { residual: 1e-3 },
      metrics: Object.fromEntries(
        TAPS.map((x) => {
          const y = 0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
          return [`p${Math.round(100 * x)}`, { use: 'wall-pressure', boundary: 'airfoil', at: [x, y] }];
        }),
      ),
    };
  },
});

/** The paper's panel is 4.537 mm thick and 1 m long. */
const [THICKNESS, POISSON] = [4.537e-3, 0.34];

/** Square cells on the panel, which grow smoothly to a far field some 25 lengths away. */
function meshAround(elements: number): CaseData {
  const [beside, above] = [0.3, 0.4].map((share) => Math.ceil(share * Math.min(elements, 80)));
  const away = (d: string, cells: number, far: number): string =>
    `${d} + ${far} * ((exp(5 * ${d} / ${cells / elements}) - 1 - 5 * ${d} / ${cells / elements}) / ${Math.exp(5) - 6})^1.5`;
  return {
    use: 'mapped',
    cells: [elements + 2 * beside, above],
    lower: [-beside / elements, 0],
    upper: [1 + beside / elements, above / elements],
    map: [
      `x < 0 ? -(${away('(-x)', beside, 25)}) : x > 1 ? 1 + ${away('(x - 1)', beside, 25)} : x`,
      away('y', above, 25),
    ],
  };
}

export const panelFlutter = problem({
  name: 'panel-flutter',
  summary: 'A simply supported panel under an inviscid stream: at rest, bulged or fluttering',
  citation: CITATION,
  options: z.object({
    mach: z.number().positive().default(1).describe('Of the free stream'),
    massRatio: z
      .number()
      .positive()
      .default(0.1)
      .describe("The fluid's density times the length, over the panel's mass for each area"),
    dynamicPressure: z
      .number()
      .positive()
      .default(170)
      .describe('Density × speed² × length³, over the bending stiffness'),
    elements: z.int().min(4).max(640).default(80).describe('Of the fluid, on the panel'),
    kick: z
      .number()
      .default(0.1)
      .describe('The initial velocity of the middle, in thicknesses for each unit of time'),
    duration: z
      .number()
      .positive()
      .default(200)
      .describe('In lengths over the speed; all but the first 35% is measured'),
  }),
  case({ mach, massRatio, dynamicPressure, elements, kick, duration }) {
    const state = streamAt(mach);
    const signal = { of: 'deflection', from: 0.35 * duration };
    // The paper's millisecond, or less where the panel's first mode would get under 80 steps.
    const dt = Math.min(0.2945, 2 / (80 * Math.PI * Math.sqrt(massRatio / dynamicPressure)));
    return {
      equations: 'euler',
      mesh: meshAround(elements),
      initial: state,
      boundaries: { bottom: 'slip', default: { use: 'farfield', state } },
      discretization: { use: 'cbs-ale', sensor: 'switch', iteration: 'implicit', tolerance: 0.005 },
      motion: 'coupled',
      structure: {
        ...{ use: 'panel', from: [0, 0], to: [1, 0], thickness: THICKNESS, poisson: POISSON },
        density: 1 / (massRatio * THICKNESS),
        modulus: (12 * (1 - POISSON ** 2)) / (dynamicPressure * THICKNESS ** 3),
        pressure: state.p,
        kick: kick * THICKNESS,
      },
      integrator: { use: 'bdf2', dt },
      stop: { time: duration },
      output: { every: dt, fields: false },
      metrics: {
        deflection: { use: 'deflection', unit: THICKNESS },
        'deflection-rate': { use: 'deflection', unit: THICKNESS, rate: true },
        amplitude: { use: 'amplitude', ...signal },
        peak: { use: 'peak', ...signal },
        mean: { use: 'mean', ...signal },
        frequency: { use: 'strouhal', ...signal, length: Math.PI },
      },
    };
  },
});

export const wiring = preset({
  name: 'cbs-fsi',
  summary: 'The discontinuous CBS scheme in dual time',
  citation: CITATION,
  case: { discretization: { use: 'cbs-ale', form: 'discontinuous' }, integrator: 'bdf2' },
});
