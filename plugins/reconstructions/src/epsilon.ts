// The papers add a fixed ε to each smoothness indicator. An indicator has the units of the data squared, so a fixed ε
// makes a scheme linear for small data. By default ε is multiplied by the square of a difference of the data instead,
// so results depend on neither the units nor an added constant.
import { z } from '@fluxloom/core';

export const epsilon = z.number().nonnegative().describe('ε, which is added to each smoothness indicator');

export const scaling = z
  .enum(['range', 'relative', 'absolute'])
  .default('range')
  .describe(
    "What ε is multiplied by: the square of the field's range over the mesh or of the cell's value; or nothing, as in the paper",
  );
type Scaling = z.output<typeof scaling>;

export const readsRange = (options: { scaling: Scaling }): boolean => options.scaling === 'range';

/**
 * The term that is added to each smoothness indicator of the stencil `values`. The constant keeps the weights defined
 * for uniform data, and its fourth power does not underflow.
 */
export function scaleEpsilon(epsilon: number, scaling: Scaling, values: number[], range = 0): number {
  const radius = (values.length - 1) / 2;
  const centre = values[radius];
  // The stencil's own variation is the scale where the discretization measures no range.
  const variation = (centre - values[radius - 1]) ** 2 + (values[radius + 1] - centre) ** 2;
  const scales = {
    range: variation + range ** 2,
    relative: centre * centre,
    absolute: 1,
  };
  return epsilon * scales[scaling] + 1e-70;
}
