// The entropy fix is that of Harten and Hyman (1983), "Self adjusting grid methods for one-dimensional
// hyperbolic conservation laws". Its width comes from the spread of each wave's speed, so it has no constant.
import { flux, fromWaves, toWaves, z } from '@fluxloom/core';

export const roe = flux({
  name: 'roe',
  summary: 'Upwinds each wave of the linearised problem',
  citation: 'Roe (1981), "Approximate Riemann solvers, parameter vectors, and difference schemes"',
  options: z.object({
    entropyFix: z
      .boolean()
      .default(true)
      .describe('Opens the expansion shocks that the linearisation allows'),
  }),
  needs: { equations: ['eigenvectors'] },
  uses: { toWaves, fromWaves },
  kernel:
    ({ equations, options, uses }) =>
    (left, right) => {
      const waves = equations.eigensystem(equations.average(left, right));
      const [ofLeft, ofRight] = [equations.eigensystem(left).values, equations.eigensystem(right).values];
      const [qLeft, fRight] = [equations.toConserved(left), equations.flux(right)];
      const strengths = uses.toWaves(
        waves,
        equations.toConserved(right).map((q, k) => q - qLeft[k]),
      );
      const dissipation = uses.fromWaves(
        waves,
        waves.values.map((speed, k) => {
          const spread = options.entropyFix ? Math.max(speed - ofLeft[k], ofRight[k] - speed) : 0;
          return Math.max(Math.abs(speed), spread) * strengths[k];
        }),
      );
      return equations.flux(left).map((fLeft, k) => (fLeft + fRight[k] - dissipation[k]) / 2);
    },
});
