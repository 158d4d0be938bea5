import { type Line, lineReconstruction, z } from '@fluxloom/core';
import { Stencils, THRESHOLDS } from './stencil.js';

export const citation = 'Suresh (1994), "An assessment of spectral nonoscillatory schemes"';

export const options = z.object({
  order: z
    .int()
    .min(2)
    .max(31)
    .default(9)
    .describe('The most cells in a stencil; on a line of N cells it is also held to (N + 1) / 2'),
  threshold: z
    .enum(['factorial', 'inverse', 'none'])
    .default('factorial')
    .describe('A stencil stops at differences above k!/Δx², above 1/Δx, or never'),
  scaling: z
    .enum(['range', 'relative', 'absolute'])
    .default('range')
    .describe(
      "The threshold sees a line of length 2π and values whose range, or whose magnitude, is one in each stencil; or the case's own numbers, as in the paper",
    ),
});

/** Prepares a line whose values have `order` ghosts at each end. `meanOver` is the mean over a share of a cell at one face. */
export function enovLine(
  { order, threshold, scaling }: z.output<typeof options>,
  { cells, widths }: Pick<Line, 'cells' | 'widths'>,
): {
  load(values: Float64Array): void;
  meanOver(cell: number, direction: number, share: number): number;
} {
  const reach = Math.min(order, (cells + 1) >> 1);
  const stencils = new Stencils(
    reach,
    widths.length,
    THRESHOLDS[threshold],
    scaling === 'absolute' ? widths[0] : (2 * Math.PI) / cells,
  );
  let line: Float64Array;
  const computeScale = (cell: number): number => {
    if (scaling === 'absolute') return 1;
    let [min, max] = [Infinity, -Infinity];
    for (let i = cell - reach + 1; i < cell + reach; i++) {
      min = Math.min(min, line[i]);
      max = Math.max(max, line[i]);
    }
    return Math.max(Number.MIN_VALUE, scaling === 'range' ? max - min : Math.max(max, -min));
  };
  return {
    load: (values) => stencils.load((line = values)),
    meanOver: (cell, direction, share) => stencils.meanSlope(cell, direction, share, computeScale(cell)),
  };
}

export const enov = lineReconstruction({
  name: 'enov',
  summary: 'ENO of an order that grows with the mesh, and falls between jumps',
  citation,
  options,
  order: ({ order }) => order,
  radius: ({ order }) => order - 1,
  traits: ['local'],
  needs: { mesh: ['uniform'] },
  claims: { nonOscillatory: true },
  line({ options }, line) {
    const { load, meanOver } = enovLine(options, line);
    return (values, left, right) => {
      load(values);
      for (let face = 0; face < left.length; face++) {
        left[face] = meanOver(options.order + face - 1, 1, 0);
        right[face] = meanOver(options.order + face, -1, 0);
      }
    };
  },
});
