// With a fixed small ε these two fall short of their order at smooth extrema. So by default ε shrinks with the
// square of the cell's width, after Aràndiga, Baeza, Belda and Mulet (2011), "Analysis of WENO schemes for full
// and global accuracy".
import { reconstruction, z } from '@fluxloom/core';
import { epsilon, readsRange, scaleEpsilon, scaling } from './epsilon.js';

const options = z.object({
  epsilon: epsilon
    .optional()
    .describe(
      "ε, which is added to each smoothness indicator; by default the square of the cell's width over the mesh's length",
    ),
  scaling,
});

export const weno3 = reconstruction({
  name: 'weno3',
  summary: 'Third-order WENO',
  citation: 'Jiang and Shu (1996), "Efficient implementation of weighted ENO schemes"',
  options,
  order: 3,
  radius: 1,
  readsRange,
  claims: { nonOscillatory: true },
  uses: { scaleEpsilon },
  kernel:
    ({ options, uses }) =>
    (values, widths, range) => {
      const [left, centre, right] = values;
      const floor = uses.scaleEpsilon(options.epsilon ?? widths[1] ** 2, options.scaling, values, range);
      const [behind, ahead] = [centre - left, right - centre];
      const [w0, w1] = [(floor + ahead ** 2) ** 2, 2 * (floor + behind ** 2) ** 2];
      return centre + (w0 * behind + w1 * ahead) / (w0 + w1) / 2;
    },
});

/** The cubic centre + slope·j + curve·j² + twist·j³ through four averages, where j counts cells from the centre. */
type Cubic = [slope: number, curve: number, twist: number];

/** The cubics on cells 0 to 3 and on cells -1 to 2, from the values of cells -1 to 3. */
function cubicsAhead([behind, centre, a, b, c]: number[]): [near: Cubic, far: Cubic] {
  const [d0, d1, d2, d3] = [centre - behind, a - centre, b - a, c - b];
  const [e0, e1, e2] = [d1 - d0, d2 - d1, d3 - d2];
  const [near, far] = [(e1 - e0) * (1 / 6), (e2 - e1) * (1 / 6)];
  return [
    [(d0 + d1) / 2 - near, e0 / 2, near],
    [d1 - e1 / 2 + 2 * far, e1 / 2 - 3 * far, far],
  ];
}

export const weno7 = reconstruction({
  name: 'weno7',
  summary: 'Seventh-order WENO',
  citation:
    'Balsara and Shu (2000), "Monotonicity preserving weighted essentially non-oscillatory schemes with increasingly high order of accuracy"',
  options,
  order: 7,
  radius: 3,
  readsRange,
  claims: { nonOscillatory: true },
  uses: { scaleEpsilon, cubicsAhead },
  kernel:
    ({ options, uses }) =>
    (values, widths, range) => {
      const floor = uses.scaleEpsilon(options.epsilon ?? widths[3] ** 2, options.scaling, values, range);
      const behind = uses
        .cubicsAhead(values.toReversed().slice(2))
        .map(([slope, curve, twist]) => [-slope, curve, -twist]);
      const cubics = [behind[1], behind[0], ...uses.cubicsAhead(values.slice(2))];
      // Jiang and Shu's indicator is this sum of squares, and the value at the face is centre + slope/2 + curve/6.
      const beta = cubics.map(
        ([slope, curve, twist]) => floor + slope ** 2 + (13 / 3) * curve ** 2 + (781 / 20) * twist ** 2,
      );
      const total = beta[0] + beta[3] + (beta[1] + beta[2]);
      const weights = [1, 12, 18, 4].map((ideal, k) => ideal * (total / beta[k]) ** 2);
      const rise = cubics.reduce(
        (sum, [slope, curve], k) => sum + weights[k] * (slope / 2 + curve * (1 / 6)),
        0,
      );
      return values[3] + rise / weights.reduce((sum, weight) => sum + weight);
    },
});
