// Inverts a separable operator on a box that has one long stretched axis, which `Modes` would transform densely.
import type { Call, Machine, View } from '@fluxloom/kernel';
import { type BandedOperator, createBandedSolves, type SparseRow } from './banded.js';
import { createCrossTransforms, type CrossOptions, moveAxisToFront } from './cross-transforms.js';
import { type Axis, getConductance, isSingular } from './laplacian.js';
import { estimateTransformCost, hasFastTransform } from './transforms.js';

/** Up to this length, a dense transform costs no more than a banded solve. */
const MAX_DENSE_LENGTH = 128;

/** The longest axis that has no fast transform, if a banded solve along it is the cheaper. */
export function findBandedAxis(axes: readonly Axis[]): number | undefined {
  const costs = axes.map((axis) => (hasFastTransform(axis) ? 0 : estimateTransformCost(axis)));
  const maxCost = Math.max(...costs);
  return maxCost > MAX_DENSE_LENGTH ? costs.indexOf(maxCost) : undefined;
}

/** The three-point second difference of an axis, with a row of B for each face. */
export function createThreePointOperator(axis: Axis): BandedOperator {
  const n = axis.widths.length;
  const isPeriodic = axis.ends === 'periodic';
  return {
    scale: 1,
    alpha: 0,
    differenceRowCount: isPeriodic ? n : n + 1,
    getDifferenceRow(face): SparseRow {
      const weight = Math.sqrt(getConductance(axis, face));
      const row: SparseRow = [
        [isPeriodic ? (face + n - 1) % n : face - 1, -weight],
        [face, weight],
      ];
      return row.filter(([cell]) => cell >= 0 && cell < n);
    },
    nullVectors: isSingular(axis) ? [new Float64Array(n).fill(1)] : [],
  };
}

/**
 * Returns the function that gives the calls for `target = pseudo-inverse · source`, on one thread. `lineOperator` acts
 * along `lineAxis`. The other axes have the second difference unless `options`, which index them among all `axes`, replace it.
 */
export function createBandedInverse(
  machine: Machine,
  axes: readonly Axis[],
  lineAxis: number,
  lineOperator: BandedOperator,
  { operators = [], mapEigenvalues = (eigenvalues) => eigenvalues }: Omit<CrossOptions, 'taskCount'> = {},
): (source: View, target: View) => Call[] {
  const crossAxes = [...axes.keys()].toSpliced(lineAxis, 1);
  return (source, target) => {
    const { work, shifts, forward, inverse } = createCrossTransforms(
      machine,
      axes[lineAxis].widths.length,
      crossAxes.map((axis) => axes[axis]),
      moveAxisToFront(source, lineAxis),
      moveAxisToFront(target, lineAxis),
      {
        taskCount: 1,
        operators: crossAxes.map((axis) => operators[axis]),
        mapEigenvalues: (eigenvalues, index) => mapEigenvalues(eigenvalues, crossAxes[index]),
      },
    );
    return [
      ...forward[0],
      ...createBandedSolves(machine, axes[lineAxis], lineOperator, shifts, work),
      ...inverse[0],
    ];
  };
}
