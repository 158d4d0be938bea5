// What a conservation law's source term means for the time step and for the blow-up limit.
import { bind, jacobianOf } from '@fluxloom/kernel';
import type { Physics } from './contracts/equations.js';

/** A state this many times larger than the initial and boundary data has blown up. */
export const BLOW_UP_FACTOR = 1e6;
/** A source can amplify a state by any factor. This limit only precedes overflow. */
const BLOW_UP_LIMIT_WITH_SOURCE = 1e100;

const computeSourceJacobian = jacobianOf((conserved: number[], physics: Physics) =>
  physics.source!(physics.toPrimitive(conserved)),
);

/**
 * An upper bound on the spectral radius of J = ∂source/∂q, by Gelfand's formula: ρ(J) ≤ ‖J¹⁶‖^(1/16). Add it to a
 * cell's inverse time step. It is a kernel, and folds to 0 without a source or if J is nilpotent, as for gravity.
 * Where the source is not differentiable, as √q at 0, it is 0.
 */
export const computeSourceSpectralRadius: (physics: Physics, conserved: number[]) => number = bind(
  ({ computeSourceJacobian }) =>
    (physics: Physics, conserved: number[]) => {
      if (!physics.source) return 0;
      let power = computeSourceJacobian(conserved, physics);
      for (let squaring = 0; squaring < 4; squaring++) {
        const factor = power;
        power = factor.map((row) =>
          row.map((_, column) => row.reduce((sum, entry, k) => sum + entry * factor[k][column], 0)),
        );
      }
      const norm = Math.max(...power.map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0)));
      return norm < Infinity ? Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(norm)))) : 0;
    },
  { computeSourceJacobian },
);

/** The sum of |q| above which a cell has blown up. `peak` is each field's maximum magnitude in the case's data. */
export function computeBlowUpLimit(physics: Physics, peak: number[]): number {
  if (physics.source) return BLOW_UP_LIMIT_WITH_SOURCE;
  const magnitudes = [...peak, ...physics.toConserved(peak), ...physics.speeds(peak)];
  return BLOW_UP_FACTOR * Math.max(...magnitudes.map(Math.abs).filter(Number.isFinite));
}
