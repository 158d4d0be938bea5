// Limited face values for the temperature and for steady momentum, and the skew-symmetric form for unsteady momentum.
import { bind, component, roles } from '@fluxloom/core';
import { call, type View } from '@fluxloom/kernel';
import { createLineLimiter, grow } from '@fluxloom/plugin-cartesian';
import { attachSkewSymmetric } from './convection.js';
import { convection } from './roles.js';

/**
 * The advective form, in which a cell's own value cancels. It stays bounded under the divergence that an approximate
 * projection leaves, and is conservative under an exact one. `transport` has three cells and `faceValues` two faces.
 */
function addAdvection(
  sum: number,
  step: number,
  scale: number,
  value: number,
  transport: number[],
  faceValues: number[],
): number {
  const [low, high] = faceValues.map((face, k) => (transport[k] + transport[k + 1]) * (face - value));
  return sum - (step / 2) * scale * (high - low);
}

export const boundedSkewSymmetric = component(convection, {
  name: 'bounded-skew-symmetric',
  summary:
    "Skew-symmetric for unsteady momentum; the temperature and steady momentum take the reconstruction's limiter",
  needs: { reconstruction: ['limiter'] },
  defaults: { reconstruction: 'bounded-central' },
  create({ use }) {
    const { limiter, limitsMomentum } = use(roles.reconstruction);
    const computeFaceValue = bind(
      ({ limitAlongLine }) =>
        (
          values: number[],
          transport: number[],
          inward: number,
          diffusivity: number,
          metrics: number[],
          scales: number[],
        ): number => {
          const speed = (transport[0] + transport[1]) / 2;
          // On a mapped mesh the metrics of ghost cells are zero.
          const conductance = (diffusivity * (metrics[0] + metrics[1])) / (scales[0] + scales[1]);
          // At an inflow, the mean of the ghost and its cell is the prescribed value.
          return inward * speed > 0
            ? (values[1] + values[2]) / 2
            : limitAlongLine(values, speed, conductance);
        },
      { limitAlongLine: createLineLimiter(limiter!) },
    );
    return {
      order: 2,
      ghosts: 2,
      attach(grid, step) {
        const { axes, cells, metrics, sides, tiling } = grid;
        const convectUnlimited = attachSkewSymmetric(grid, step);
        const scratch = tiling.scratch(1);
        const inwardSigns = axes.map((axis) =>
          cells.along(axis, (i) =>
            sides[axis][0].kind === 'periodic' ? 0 : Number(i === 0) - Number(i === cells.counts[axis]),
          ),
        );
        const firstLimited = limitsMomentum ? 0 : axes.length;
        return (tile, fields, transport) => {
          const { origin, counts, thread } = tile;
          const [faceValues] = scratch[thread];
          const limitedCalls = fields.slice(firstLimited).flatMap(({ input, output, diffusivity }) =>
            axes.flatMap((axis) => {
              const getStencil = (view: View, shifts: number[]): View[] =>
                shifts.map((shift) => view.from(origin).shift(axis, shift));
              const scale = metrics.scales[axis].from(origin);
              const sum = output.from(origin);
              return [
                call(
                  computeFaceValue,
                  grow(counts, axis, 1),
                  [
                    getStencil(input, [-2, -1, 0, 1]),
                    getStencil(transport[axis], [-1, 0]),
                    inwardSigns[axis].from(origin),
                    diffusivity,
                    getStencil(metrics.second[axis][axis]!, [-1, 0]),
                    getStencil(metrics.scales[axis], [-1, 0]),
                  ],
                  faceValues,
                ),
                call(
                  addAdvection,
                  counts,
                  [
                    sum,
                    step,
                    scale,
                    input.from(origin),
                    getStencil(transport[axis], [-1, 0, 1]),
                    [faceValues, faceValues.shift(axis, 1)],
                  ],
                  sum,
                ),
              ];
            }),
          );
          return [...convectUnlimited(tile, fields.slice(0, firstLimited), transport), ...limitedCalls];
        };
      },
    };
  },
});
