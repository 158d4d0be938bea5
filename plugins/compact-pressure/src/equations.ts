// Dormy (1999). The exact colocated pressure equation (2) skips its nearest points, and so oscillates. The others
// couple them, and differ in how well they match (2): to second order for (3), and to fourth for (11) and (12)-(13).
//
// Each is a polynomial in the three-point operators Δx, Δy and Δz, so it is solved directly in their eigenvectors.
// Below, `deltas` are a mode's eigenvalues, and `scaled` those times the squared widths.
import { coupling, z } from '@fluxloom/core';
import {
  approximateProjector,
  exactProjector,
  POINT_NEEDS,
  pointProjection,
} from '@fluxloom/plugin-point-projection';

export const citation = 'Dormy (1999), "An accurate compact treatment of pressure for colocated variables"';

const sum = (terms: number[]): number => terms.reduce((a, b) => a + b);

/** The potential that a unit of divergence gives. */
const INVERSES = {
  /** (3) */
  averaged: (deltas: number[]): number => 1 / sum(deltas),
  /** (11), which has 19 points in 3D. */
  'single-step': (deltas: number[], scaled: number[]): number =>
    (1 - sum(scaled) / 4) / sum(deltas.map((delta, axis) => delta * (1 - (sum(scaled) - scaled[axis]) / 4))),
  /** (12), and then (13). */
  'two-step'(deltas: number[], scaled: number[]): number {
    const psi = sum(deltas.map((delta, axis) => scaled[axis] * delta)) / sum(deltas);
    return (1 - psi / 4) / sum(deltas);
  },
};

export const compactPressure = coupling({
  name: 'compact-pressure',
  summary: 'Colocated projection with a compact pressure equation that leaves a divergence of fourth order',
  citation,
  options: z.object({
    equation: z
      .enum(['sparse', 'averaged', 'single-step', 'two-step'])
      .default('two-step')
      .describe('The exact one, its usual second-order stand-in, or one of the two of fourth order'),
  }),
  needs: { ...POINT_NEEDS, mesh: ['uniform'] },
  defaults: { convection: 'bounded-skew-symmetric' },
  claims: { order: 2 },
  create: (context) =>
    pointProjection(context, (momentum) => {
      const { equation } = context.options;
      if (equation === 'sparse') return exactProjector(momentum, 2);
      const squares = momentum.mesh.axes!.map(({ widths }) => widths[0] ** 2);
      return approximateProjector(momentum, (deltas) =>
        INVERSES[equation](
          deltas,
          deltas.map((delta, axis) => squares[axis] * delta),
        ),
      );
    }),
});
