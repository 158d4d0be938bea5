import { discretization, roles, z } from '@fluxloom/core';
import { motion } from '@fluxloom/plugin-moving-mesh';
import { Space } from './space.js';
import { CbsSystem } from './system.js';

export const CITATION =
  'Unger, Haupt and Horst, "Application of a discontinuous characteristic based split scheme for fluid-structure interaction"';

export const cbsAle = discretization({
  name: 'cbs-ale',
  summary:
    'Finite elements with the characteristic-based split, for a gas on a moving mesh in two dimensions',
  citation: CITATION,
  options: z.object({
    form: z
      .enum(['continuous', 'lumped', 'discontinuous'])
      .default('continuous')
      .describe('Galerkin with a consistent or a lumped mass matrix, or each element solved by itself'),
    elements: z
      .enum(['linear', 'serendipity'])
      .default('linear')
      .describe('Linear triangles and bilinear quadrilaterals, or quadrilaterals of eight nodes'),
    theta: z
      .number()
      .min(0.5)
      .max(1)
      .default(0.75)
      .describe("The share of the momentum's change in the flux of mass"),
    localCfl: z
      .number()
      .positive()
      .max(1)
      .default(0.5)
      .describe('Of the local steps, which also set how much the split damps'),
    shockCapturing: z.number().min(0).default(1).describe('The strength of the added viscosity'),
    sensor: z
      .enum(['curvature', 'switch'])
      .default('curvature')
      .describe(
        "Where it is added: by the pressure's curvature, or by a switch that takes weak waves for shocks too",
      ),
    iteration: z
      .enum(['conservative', 'implicit', 'explicit'])
      .default('conservative')
      .describe(
        "In pseudo-time; conservative is implicit, and keeps mass and energy at any tolerance; explicit is the paper's, and slower",
      ),
    implicitCfl: z.number().positive().default(100).describe('Of the implicit iteration'),
    tolerance: z
      .number()
      .positive()
      .default(1e-3)
      .describe("The correction that ends a step's iterations, over the step's change"),
    iterations: z
      .int()
      .min(1)
      .default(2000)
      .describe('The most in one step; a step that needs more ends the run'),
  }),
  traits: ['viscous-gas'],
  needs: { equations: ['ideal-gas'], integrator: ['implicit'], motion: [] },
  defaults: { integrator: 'bdf2', motion: 'fixed' },
  claims: ({ form, elements }) => ({
    order: 2,
    conservative: form !== 'discontinuous' || elements === 'linear',
  }),
  create(context) {
    const { options, use, refuse } = context;
    const [equations, quadratic] = [use(roles.equations), options.elements === 'serendipity'];
    if (quadratic && options.form === 'lumped')
      refuse('serendipity elements have no positive lumped mass; choose continuous or discontinuous', 'form');
    const space = new Space(context, use(roles.mesh), quadratic, options.form === 'discontinuous');
    if (equations.physics!([1, 0]).source) refuse('cbs-ale takes no gravity');
    return new CbsSystem(space, equations, use(motion).attach(space), options);
  },
});
