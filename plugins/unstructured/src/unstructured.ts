import { discretization, roles, z } from '@fluxloom/core';
import { gridOptions } from './faces.js';
import { Fluxes } from './fluxes.js';
import { Gravity } from './gravity.js';
import { FaceGrid } from './grid.js';
import { limiterOf, LIMITERS } from './limiters.js';
import { UnstructuredSystem } from './system.js';

export const unstructured = discretization({
  name: 'unstructured',
  summary: 'Finite volumes of second order on any mesh: gradients, a reconstruction, a limiter and a flux',
  options: gridOptions.extend({
    limiter: z
      .enum(LIMITERS)
      .default('venkatakrishnan-wang')
      .describe('Keeps face values within those around a cell; only barth-jespersen does so strictly'),
    threshold: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe(
        "The change that passes unlimited, as a fraction of the field's range (venkatakrishnan-wang) or of the cell's value (venkatakrishnan); 0.01 by default, or 0.05 of the range in a steady case, which helps it to converge",
      ),
    positivity: z
      .boolean()
      .default(true)
      .describe('Falls back to first order where a density, depth or pressure would turn negative'),
    localCfl: z
      .number()
      .positive()
      .default(0.9)
      .describe('Of the local steps by which a flow with an inflow or a far field goes to its steady state'),
  }),
  traits: ({ placement }) => ['flux-stencils', ...(placement === 'cell' ? ['viscous-gas'] : [])],
  needs: { equations: ['conservation-law'], reconstruction: [], flux: [] },
  defaults: { reconstruction: ['cui', 'muscl'], integrator: 'ssp-rk3' },
  claims: { conservative: true, order: 2 },
  create(context) {
    const { options, use, refuse, keep } = context;
    const [equations, reconstruction, flux] = [
      use(roles.equations),
      use(roles.reconstruction),
      use(roles.flux),
    ] as const;
    const grid = new FaceGrid(context, use(roles.mesh), options.placement);
    const threshold =
      options.threshold ?? (options.limiter === 'venkatakrishnan-wang' && context.isSteady ? 0.05 : 0.01);
    const scheme = {
      size: equations.fields.length,
      vector: equations.vector,
      reconstruction,
      flux,
      gradient: options.gradient,
      gravity: Gravity.create(grid, equations),
      limiter: limiterOf(options.limiter, threshold, equations, grid.axes),
    };
    const fluxes = new Fluxes(grid, equations, scheme, options.positivity, refuse);
    const system = new UnstructuredSystem(
      grid,
      equations,
      fluxes,
      Math.min(2, reconstruction.order),
      options,
    );
    keep('redone', system.redone);
    return system;
  },
});
