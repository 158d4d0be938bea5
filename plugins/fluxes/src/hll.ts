// Fluxes that model the Riemann fan by its outer waves, and then by the contact too.
import { flux, type Physics, z } from '@fluxloom/core';
import { computeHllcFlux, solveContact } from './contact.js';

const options = z.object({
  speeds: z
    .enum(['davis', 'einfeldt'])
    .default('davis')
    .describe("The outer waves' speeds: from the two states, or also from their Roe average"),
});
type Estimate = z.output<typeof options>['speeds'];

const traitsFor = (speeds: Estimate): string[] => (speeds === 'einfeldt' ? ['eigenvectors'] : []);

export function estimateOuterSpeeds(
  equations: Required<Physics>,
  left: number[],
  right: number[],
  estimate: Estimate,
): [number, number] {
  const [ofLeft, ofRight] = [equations.speeds(left), equations.speeds(right)];
  const [slow, fast] =
    estimate === 'einfeldt' ? equations.speeds(equations.average(left, right)) : [ofRight[0], ofLeft[1]];
  return [Math.min(ofLeft[0], slow), Math.max(ofRight[1], fast)];
}

export const hll = flux({
  name: 'hll',
  summary: 'Two waves: robust, but it smears contacts and shear',
  citation:
    'Harten, Lax and van Leer (1983), "On upstream differencing and Godunov-type schemes for hyperbolic conservation laws"',
  options,
  needs: ({ speeds }) => ({ equations: traitsFor(speeds) }),
  uses: { estimateOuterSpeeds },
  kernel:
    ({ equations, options, uses }) =>
    (left, right) => {
      const [sLeft, sRight] = uses.estimateOuterSpeeds(equations, left, right, options.speeds);
      const [fLeft, fRight] = [equations.flux(left), equations.flux(right)];
      if (sLeft >= 0) return fLeft;
      if (sRight <= 0) return fRight;
      const [qLeft, qRight] = [equations.toConserved(left), equations.toConserved(right)];
      const perWidth = 1 / (sRight - sLeft);
      return fLeft.map(
        (f, k) => (sRight * f - sLeft * fRight[k] + sLeft * sRight * (qRight[k] - qLeft[k])) * perWidth,
      );
    },
});

export const hllc = flux({
  name: 'hllc',
  summary: 'HLL with the contact and shear waves restored',
  citation: 'Toro, Spruce and Speares (1994), "Restoration of the contact surface in the HLL-Riemann solver"',
  options,
  needs: ({ speeds }) => ({ equations: ['contact-wave', ...traitsFor(speeds)] }),
  uses: { estimateOuterSpeeds, solveContact, computeHllcFlux },
  kernel:
    ({ equations, options, uses }) =>
    (left, right) => {
      const speeds = uses.estimateOuterSpeeds(equations, left, right, options.speeds);
      return uses.computeHllcFlux(equations, left, right, uses.solveContact(equations, left, right, speeds));
    },
});
