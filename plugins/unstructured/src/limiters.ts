// The change from a cell to a face may use no more than the room between the cell's value and the nearer extreme
// around it. That both the change and its opposite fit is what keeps the next mean within those extremes.
import type { Equations } from '@fluxloom/core';
import { bind } from '@fluxloom/kernel';
import type { Limiter } from './faces.js';

export const LIMITERS = ['venkatakrishnan-wang', 'venkatakrishnan', 'barth-jespersen', 'none'] as const;

export function limiterOf(
  name: (typeof LIMITERS)[number],
  threshold: number,
  { physics, vector }: Equations,
  axes: number[],
): Limiter | undefined {
  if (name === 'none') return undefined;
  const smooth = name !== 'barth-jespersen';
  const kernels = bind(
    ({ smooth, threshold, physics, vector, axes }) => ({
      note(own: number[], around: number[][], ranges?: number[]): number[][] {
        const isVector = (k: number): boolean =>
          vector !== undefined && k >= vector && k < vector + axes.length;
        const [slowest, fastest] = physics(axes.map((a) => (a === 0 ? 1 : 0))).speeds(own);
        const speedSquared = own.reduce(
          (sum, value, k) => sum + (isVector(k) ? value * value : 0),
          ((fastest - slowest) / 2) ** 2,
        );
        // Wang (2000), "A fast nested multi-grid viscous flow solver for adaptive Cartesian/quad grids", scales the
        // threshold by the field's range. The components of a vector share one scale.
        const squares = (ranges ?? own).map((scale) => scale * scale);
        const vectorSquare = ranges ? Math.max(0, ...squares.filter((_, k) => isVector(k))) : speedSquared;
        return own.map((value, k) => {
          const others = around.map((values) => values[k]);
          const room = Math.min(Math.max(value, ...others) - value, value - Math.min(value, ...others));
          return smooth
            ? [room, threshold ** 2 * (isVector(k) ? vectorSquare : squares[k]) + 1e-290]
            : [room];
        });
      },
      limit(change: number, [room, floor]: number[]): number {
        // Barth and Jespersen (1989), "The design and application of upwind schemes on unstructured meshes".
        if (!smooth) return Math.max(-room, Math.min(room, change));
        // Venkatakrishnan (1995), "Convergence to steady state solutions of the Euler equations on unstructured
        // grids with limiters". Changes well below the threshold pass, and none is made larger.
        const [size, base] = [Math.abs(change), room * room + floor];
        return change * Math.min(1, (base + 2 * size * room) / (base + size * (2 * size + room)));
      },
    }),
    { smooth, threshold, physics: physics!, vector, axes },
  );
  return {
    note: kernels.note,
    limit: kernels.limit,
    noteCount: smooth ? 2 : 1,
    readsRanges: name === 'venkatakrishnan-wang',
  };
}
