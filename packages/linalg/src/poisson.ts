import type { Machine, Phase, View } from '@fluxloom/kernel';
import {
  chooseLineAxis,
  createCrossTransforms,
  moveAxisToFront,
  partitionRange,
} from './cross-transforms.js';
import type { Axis, SeparableLaplacian } from './laplacian.js';
import { tridiagonalSolves } from './tridiagonal.js';

/** What it costs for each point to read and write the box across its rows, in the units of `estimateTransformCost`. */
const TRANSPOSE_COST = 32;

export function createLineSolves(machine: Machine, axis: Axis, shifts: Float64Array, lines: View): Phase {
  return partitionRange(shifts.length, machine.threads).map(([first, end]) =>
    tridiagonalSolves(machine, axis, shifts.subarray(first, end), lines.shift(1, first)),
  );
}

/**
 * The phases that solve `laplacian · solution = source` directly: transforms along all axes but one leave a tridiagonal
 * system for each line along that one, which is the axis whose transform would cost most. If no end fixes the value,
 * the source must sum to zero over the volume, and the solution is found up to a constant.
 */
export function separablePoisson(
  machine: Machine,
  { axes }: SeparableLaplacian,
  source: View,
  solution: View,
): Phase[] {
  const lineAxis = chooseLineAxis(axes, 0, TRANSPOSE_COST);
  const { work, shifts, forward, inverse } = createCrossTransforms(
    machine,
    axes[lineAxis].widths.length,
    axes.toSpliced(lineAxis, 1),
    moveAxisToFront(source, lineAxis),
    moveAxisToFront(solution, lineAxis),
  );
  return [forward, createLineSolves(machine, axes[lineAxis], shifts, work), inverse];
}
