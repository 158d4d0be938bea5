// Helpers for kernels, to be passed through `uses`.
import type { Eigensystem } from './contracts/equations.js';

/** Conserved variables, or their fluxes -> the strength of each wave. */
export function toWaves({ left }: Eigensystem, vector: number[]): number[] {
  return left.map((row) => row.reduce((sum, entry, k) => sum + entry * vector[k], 0));
}

/** The inverse of `toWaves`. Waves are summed in pairs from the outside in, so a mirror image rounds alike. */
export function fromWaves({ right }: Eigensystem, strengths: number[]): number[] {
  return right[0].map((_, k) => {
    const terms = strengths.map((strength, wave) => strength * right[wave][k]);
    let sum = 0;
    for (let low = 0, high = terms.length - 1; low <= high; low++, high--) {
      sum += low < high ? terms[low] + terms[high] : terms[low];
    }
    return sum;
  });
}
