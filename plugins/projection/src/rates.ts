// How fast things happen: the stable time step, and the residual of a march to the steady state.
import type { System } from '@fluxloom/core';
import { call, View } from '@fluxloom/kernel';
import { Maximum } from '@fluxloom/plugin-cartesian';
import type { StaggeredGrid } from './grid.js';

/** Forward Euler with upwind convection is stable up to a step of one over this rate. */
function raiseRate(
  directions: { low: number; high: number; inverseWidth: number }[],
  viscosity: number,
  least: number,
  most: number,
): number {
  const convection = directions.reduce(
    (sum, { low, high, inverseWidth }) => sum + Math.max(Math.abs(low), Math.abs(high)) * inverseWidth,
    0,
  );
  const diffusion = directions.reduce((sum, { inverseWidth }) => sum + 2 * viscosity * inverseWidth ** 2, 0);
  return Math.max(most, Math.max(convection, least) + diffusion);
}

/** `leastRate` gives the convective rate that the boundaries and forces are about to cause. */
export function stepLimiter(
  grid: StaggeredGrid,
  viscosity: number,
  leastRate: (time: number) => number,
): System['stableStep'] {
  const { machine, tiling, cells, axes } = grid;
  const fastest = new Maximum(machine, tiling);
  const scalars = machine.store([viscosity, 0]);
  const program = machine.program([
    tiling.phase(({ origin, counts, thread }) => {
      const directions = grid.slot(0, origin).map((low, axis) => ({
        low,
        high: low.shift(axis, 1),
        inverseWidth: grid.inverse[axis].width.from(origin),
      }));
      return [
        call(
          raiseRate,
          counts,
          [directions, new View(scalars, 0), new View(scalars, 1), fastest.of(thread)],
          fastest.of(thread),
        ),
      ];
    }),
  ]);
  return (state, time) => {
    scalars.data[1] = leastRate(time);
    program.run(state);
    const rateAt = (at: number, ...indices: number[]): number =>
      axes.reduce(
        (sum, axis) =>
          sum + Math.abs(state.data[at + axis * cells.planeSize]) / cells.width(axis, indices[axis]),
        0,
      );
    return { step: 1 / fastest.take(), cell: () => cells.worst(rateAt).cell };
  };
}

function raiseChange(before: number[], after: number[], change: number, speed: number): number[] {
  return [
    Math.max(change, ...after.map((u, k) => Math.abs(u - before[k]))),
    Math.max(speed, ...after.map((u) => Math.abs(u))),
  ];
}

/** The largest acceleration, in units of U²/L, where U is the largest speed and L the mesh's length. */
export function residualMeter(grid: StaggeredGrid, typicalSpeed: () => number): System['residual'] {
  const { machine, tiling, cells } = grid;
  const [change, speed] = [new Maximum(machine, tiling), new Maximum(machine, tiling)];
  const program = machine.program([
    tiling.phase(({ origin, counts, thread }) => {
      const maxima = [change.of(thread), speed.of(thread)] as const;
      return [call(raiseChange, counts, [grid.slot(0, origin), grid.slot(1, origin), ...maxima], maxima)];
    }),
  ]);
  return (before, after, step) => {
    program.run(before, after);
    return (change.take() * cells.length) / (step * Math.max(speed.take(), typicalSpeed()) ** 2) || 0;
  };
}
