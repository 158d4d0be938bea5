// The stencil grows one cell at a time, towards the smaller undivided difference. Each cell adds one term of
// Newton's form of the polynomial that interpolates the running sum of the averages.
import { reconstruction, z } from '@fluxloom/core';

export const eno = reconstruction({
  name: 'eno',
  summary: 'The smoothest of the candidate stencils',
  citation:
    'Harten, Engquist, Osher and Chakravarthy (1987), "Uniformly high order accurate essentially non-oscillatory schemes, III"',
  options: z.object({ order: z.int().min(2).max(7).default(3).describe('The number of cells in a stencil') }),
  order: ({ order }) => order,
  radius: ({ order }) => order - 1,
  claims: { nonOscillatory: true },
  kernel:
    ({ options: { order } }) =>
    (values) => {
      const centre = order - 1;
      let differences = values;
      let face = values[centre];
      let [cellsBehind, weight] = [0, 1 / 2];
      for (let k = 1; k < order; k++) {
        differences = differences.slice(1).map((value, i) => value - differences[i]);
        // Item r is the difference that starts r cells behind the centre.
        const candidates = differences.slice(centre - k, centre + 1).toReversed();
        const [behind, ahead] = [candidates.slice(1)[cellsBehind], candidates.slice(0, -1)[cellsBehind]];
        const goesBack = Math.abs(behind) <= Math.abs(ahead);
        face += weight * (goesBack ? behind : ahead);
        weight *= (goesBack ? cellsBehind + 2 : cellsBehind - k) * (1 / (k + 2));
        if (goesBack) cellsBehind++;
      }
      return face;
    },
});
