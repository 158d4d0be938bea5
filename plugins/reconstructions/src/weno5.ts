// Three ways to weight the same three parabolas. All is written in differences, so that the two faces of a
// cell share their smoothness indicators, and a constant is kept exactly.
import { reconstruction, z } from '@fluxloom/core';
import { epsilon, readsRange, scaleEpsilon, scaling } from './epsilon.js';

interface Parabolas {
  /** Jiang and Shu's indicators, times four. */
  readonly roughness: number[];
  /** The face value, given how much of its ideal weight each parabola gets. */
  blend(shares: number[]): number;
}

function parabolas([a, b, c, d, e]: number[]): Parabolas {
  const [d0, d1, d2, d3] = [b - a, c - b, d - c, e - d];
  const indicator = (curvature: number, slope: number): number => (13 / 3) * curvature ** 2 + slope ** 2;
  return {
    roughness: [
      indicator(d1 - d0, 3 * d1 - d0),
      indicator(d2 - d1, d1 + d2),
      indicator(d3 - d2, 3 * d2 - d3),
    ],
    blend(shares) {
      const [w0, w1, w2] = [shares[0], 6 * shares[1], 3 * shares[2]];
      // The middle parabola, and the others as third differences from it.
      const departure = w0 * (d1 - d0 - (d2 - d1)) + (w2 / 2) * (d2 - d1 - (d3 - d2));
      return c + (d1 / 2 + d2 + departure / (w0 + w1 + w2)) * (1 / 3);
    },
  };
}

// With the papers' ε of 1e-40, WENO-Z and TENO lose order wherever two derivatives vanish together, and a
// projection onto waves makes such points everywhere. So by default ε shrinks with the cell's width, after Don
// and Borges (2013), "Accuracy of the weighted essentially non-oscillatory conservative finite difference schemes".
const shrinking = epsilon
  .optional()
  .describe(
    "ε, which is added to each smoothness indicator; by default the fourth power of the cell's width over the mesh's length",
  );
const shared = {
  order: 5,
  radius: 2,
  readsRange,
  claims: { nonOscillatory: true },
  uses: { parabolas, scaleEpsilon },
};

export const weno5 = reconstruction({
  name: 'weno5',
  summary: 'Fifth-order WENO with the classic weights',
  citation: 'Jiang and Shu (1996), "Efficient implementation of weighted ENO schemes"',
  options: z.object({ epsilon: epsilon.default(1e-6), scaling }),
  ...shared,
  kernel:
    ({ options, uses }) =>
    (values, _widths, range) => {
      const { roughness, blend } = uses.parabolas(values);
      const floor = uses.scaleEpsilon(4 * options.epsilon, options.scaling, values, range);
      const [b0, b1, b2] = roughness.map((beta) => (floor + beta) ** 2);
      // 1/b for each, over a common denominator.
      return blend([b1 * b2, b0 * b2, b0 * b1]);
    },
});

export const wenoZ = reconstruction({
  name: 'weno-z',
  summary: 'Fifth-order WENO with less dissipation, and full order at smooth extrema',
  citation:
    'Borges, Carmona, Costa and Don (2008), "An improved weighted essentially non-oscillatory scheme for hyperbolic conservation laws"',
  options: z.object({
    epsilon: shrinking,
    scaling,
    power: z.int().min(1).max(2).default(2).describe('1 is less dissipative, and fourth order at extrema'),
  }),
  ...shared,
  kernel:
    ({ options, uses }) =>
    (values, widths, range) => {
      const { roughness, blend } = uses.parabolas(values);
      const floor = uses.scaleEpsilon(
        4 * (options.epsilon ?? widths[2] ** 4),
        options.scaling,
        values,
        range,
      );
      const tau = Math.abs(roughness[0] - roughness[2]);
      return blend(roughness.map((beta) => 1 + (tau / (beta + floor)) ** options.power));
    },
});

export const teno5 = reconstruction({
  name: 'teno5',
  summary: 'Fifth-order targeted ENO: each stencil gets its ideal weight or none',
  citation:
    'Fu, Hu and Adams (2016), "A family of high-order targeted ENO schemes for compressible-fluid simulations"',
  options: z.object({
    epsilon: shrinking,
    scaling,
    cutoff: z
      .number()
      .positive()
      .max(0.3)
      .default(1e-5)
      .describe('The share of smoothness below which a stencil is dropped'),
  }),
  ...shared,
  kernel:
    ({ options, uses }) =>
    (values, widths, range) => {
      const { roughness, blend } = uses.parabolas(values);
      const floor = uses.scaleEpsilon(
        4 * (options.epsilon ?? widths[2] ** 4),
        options.scaling,
        values,
        range,
      );
      const tau = Math.abs(roughness[0] - roughness[2]);
      const ratios = roughness.map((beta) => 1 + tau / (beta + floor));
      // Scaled down first, or the sixth power could overflow.
      const scale = 1 / (ratios[0] + ratios[2] + ratios[1]);
      const gamma = ratios.map((ratio) => (ratio * scale) ** 6);
      return blend(gamma.map((own) => (own < options.cutoff * (gamma[0] + gamma[2] + gamma[1]) ? 0 : 1)));
    },
});
