import { z } from '@fluxloom/core';

const points = (usual: number, what: string): z.ZodDefault<z.ZodInt> =>
  z.int().min(0).max(100).default(usual).describe(what);

export const options = z.object({
  order: z.literal([3, 5]).default(3).describe('Of the finite differences away from the finest points'),
  levels: z
    .int()
    .min(0)
    .max(20)
    .optional()
    .describe(
      "How often the mesh's spacing may be doubled; by default as often as its number of cells allows, up to 4",
    ),
  addAbove: z
    .number()
    .positive()
    .default(1e-3)
    .describe("The truncation error above which a point's children are added"),
  addPer: z
    .enum(['time', 'step'])
    .default('time')
    .describe('Whether that error is a rate, or what one step commits, as in the paper'),
  removeBelow: z
    .number()
    .positive()
    .default(1e-5)
    .describe('The interpolation error below which they are removed'),
  scaling: z
    .enum(['range', 'relative', 'absolute'])
    .default('range')
    .describe(
      "Those errors are for a line of length 2π and values whose range, or whose magnitude, is one; or for the case's own numbers, as in the paper",
    ),
  addEvery: z.int().min(1).default(4).describe('Steps between two rounds of adding'),
  removeEvery: z.int().min(1).default(10).describe('Steps between two rounds of removing'),
  addReach: points(5, 'η(a): how many points on each side have a say in adding'),
  removeReach: points(5, 'η(r): how many have a say in removing'),
  bias: points(7, 'η(b): how many points downstream a finest point passes its indicator on to'),
  foresight: points(
    0,
    'η(τ): how many steps ahead the indicator for adding looks, along the characteristics',
  ),
  variables: z
    .enum(['conserved', 'characteristic'])
    .default('characteristic')
    .describe('Whether ENO works by component or by wave'),
});

export type Options = z.output<typeof options>;
