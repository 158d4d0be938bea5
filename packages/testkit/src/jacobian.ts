// Derivatives of a law's functions by the conserved variables, from central differences.
import { largest } from './search.js';
import type { Law } from './states.js';

export function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

/** The derivative of a function of the primitive state, along a change of the conserved variables. */
export function differentiate(
  { physics }: Law,
  evaluate: (state: number[]) => number[],
  state: number[],
  change: readonly number[],
): number[] {
  const conserved = physics.toConserved(state);
  const step = (1e-6 * (largest(conserved) || 1)) / (largest(change) || 1);
  const [below, above] = [-step, step].map((h) =>
    evaluate(physics.toPrimitive(conserved.map((q, k) => q + h * change[k]))),
  );
  return above.map((value, k) => (value - below[k]) / (2 * step));
}

/** Row k is the derivative by conserved variable k, so this is the transposed Jacobian. */
export function computeJacobian(
  law: Law,
  evaluate: (state: number[]) => number[],
  state: number[],
): number[][] {
  return state.map((_, k) =>
    differentiate(
      law,
      evaluate,
      state,
      state.map((_, j) => Number(j === k)),
    ),
  );
}

/** The spectral radius of `matrix - shift·I`, by Gelfand's formula with repeated squaring. */
export function computeSpectralRadius(matrix: readonly number[][], shift: number): number {
  let power = matrix.map((row, i) => row.with(i, row[i] - shift));
  let radius = 1;
  for (let squaring = 0; squaring < 24; squaring++) {
    const norm = largest(power.flat());
    if (norm === 0) return 0;
    radius *= norm ** (2 ** -squaring);
    const factor = power.map((row) => row.map((entry) => entry / norm));
    power = factor.map((row) =>
      row.map((_, column) =>
        dot(
          row,
          factor.map((other) => other[column]),
        ),
      ),
    );
  }
  return radius;
}
