// The Euler equations with Newtonian stresses, Stokes's hypothesis and Fourier's law. Viscosity and conductivity are
// constant, or follow Sutherland (1893), "The viscosity of gases and molecular force".
import { bind, equations, z } from '@fluxloom/core';
import { eulerRiemann } from './euler-riemann.js';
import { gasHelpers, gasOptions, gasPhysics, gasTraits, gasVariables } from './euler.js';

const ratio = (kelvin: number, of: string): z.ZodDefault<z.ZodNumber> =>
  z
    .number()
    .min(0)
    .default(kelvin / 273.15)
    .describe(
      `Sutherland's temperature for the ${of}, over the reference; by default that of air at 273.15 K`,
    );

export const navierStokes = equations({
  name: 'navier-stokes',
  summary: "Viscous compressible flow of an ideal gas, with a constant viscosity or Sutherland's law",
  options: gasOptions.extend({
    viscosity: z.number().positive().describe('Dynamic; with sutherland, its value at the reference'),
    prandtl: z.number().positive().default(0.72).describe('With sutherland, its value at the reference'),
    sutherland: z
      .strictObject({
        reference: z.number().positive().describe('The reference temperature, as p / rho'),
        viscosity: ratio(110.4, 'viscosity'),
        conductivity: ratio(112, 'conductivity'),
      })
      .optional()
      .describe(
        'Makes viscosity and conductivity follow the temperature; its reference is a value of p / rho',
      ),
  }),
  examples: [{ viscosity: 0.01 }, { viscosity: 0.01, sutherland: { reference: 1 } }],
  traits: gasTraits,
  needs: { discretization: ['viscous-gas'] },
  defaults: { boundary: 'outflow', discretization: 'unstructured' },
  uses: gasHelpers,
  variables(context) {
    const { gamma, gravity, viscosity, prandtl, sutherland } = context.options;
    const transport = bind(
      ({ viscosity, conductivity, sutherland }) =>
        (temperature: number): [number, number] => {
          if (!sutherland) return [viscosity, conductivity];
          const t = temperature / sutherland.reference;
          const growth = (s: number): number => (t * Math.sqrt(t) * (1 + s)) / (t + s);
          return [viscosity * growth(sutherland.viscosity), conductivity * growth(sutherland.conductivity)];
        },
      { viscosity, conductivity: (viscosity * gamma) / (gamma - 1) / prandtl, sutherland },
    );
    return { ...gasVariables(context), gas: { gamma, gravity, transport } };
  },
  kernel: gasPhysics,
  riemann: ({ options, dimension }) => eulerRiemann(options.gamma, dimension),
});
