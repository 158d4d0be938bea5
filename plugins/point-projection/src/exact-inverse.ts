// The inverse of the product of the central divergence and the central gradient on a box.
import type { Call, View } from '@fluxloom/kernel';
import {
  type Axis,
  type BandedOperator,
  computeWavenumbers,
  createBandedInverse,
  findBandedAxis,
  hasFastTransform,
  Modes,
  resolveGhost,
} from '@fluxloom/linalg';
import type { PointGrid } from './grid.js';
import { type Stencil, STENCILS, symbolOf } from './stencils.js';

export function axesOf({ sides, cells }: PointGrid): Axis[] {
  return sides.map(([low, high], axis) => ({
    widths: cells.axes[axis].widths,
    ends:
      low.kind === 'periodic'
        ? 'periodic'
        : [low.kind === 'outflow' ? 'value' : 'slope', high.kind === 'outflow' ? 'value' : 'slope'],
  }));
}

/** The divergence of the gradient along one axis, as a matrix. The gradient on unit cells is a sum over its waves. */
function productMatrix({ widths, ends }: Axis, stencil: Stencil): Float64Array[] {
  const n = widths.length;
  const fixed = ends === 'periodic' ? 0 : ends.filter((end) => end === 'value').length;
  const angles = Array.from(widths, (_, k) => (ends === 'periodic' ? 2 * k : k + fixed / 2) * (Math.PI / n));
  const symbols = angles.map((angle) => symbolOf(stencil, angle));
  const wave = Array.from(
    { length: 3 * n },
    (_, shift) => -angles.reduce((sum, angle, k) => sum + symbols[k] * Math.sin(angle * (shift - n)), 0) / n,
  );
  const image = ends === 'periodic' ? 0 : ends[0] === 'value' ? -1 : 1;
  const gradient = Array.from(widths, (_, i) =>
    widths.map((_, j) => wave[n + i - j] + image * wave[n + i + j + 1]),
  );
  return Array.from(widths, (width, i) =>
    widths.map((_, j) => -gradient.reduce((sum, row, m) => sum + (row[i] * row[j]) / widths[m], 0) / width),
  );
}

/** The same product in banded form, times `scale`. */
function createBandedProduct(axis: Axis, { alpha, weights }: Stencil, scale: number): BandedOperator {
  const { widths, ends } = axis;
  // A central difference annihilates the constant and the sawtooth, where the ends admit them.
  const hasConstant = !ends.includes('value');
  const hasSawtooth = ends === 'periodic' ? widths.length % 2 === 0 : !ends.includes('slope');
  return {
    scale,
    alpha,
    differenceRowCount: widths.length,
    getDifferenceRow: (cell) =>
      weights.flatMap((weight, k) =>
        [-1, 1].map((side) => {
          const [column, sign] = resolveGhost(axis, cell + side * (k + 1));
          return [column, (side * sign * weight) / Math.sqrt(widths[cell])] as const;
        }),
      ),
    nullVectors: [
      ...(hasConstant ? [widths.map(() => 1)] : []),
      ...(hasSawtooth ? [widths.map((_, cell) => (cell % 2 === 0 ? 1 : -1))] : []),
    ],
  };
}

/** The eigenvalues of the product on a uniform axis, for the modes of its fast transform. */
function computeUniformEigenvalues(axis: Axis, stencil: Stencil): Float64Array {
  const { length: n, 0: width } = axis.widths;
  return computeWavenumbers(axis).map((wavenumber) =>
    wavenumber % n === 0 ? 0 : -((symbolOf(stencil, (wavenumber * Math.PI) / n) / width) ** 2),
  );
}

/**
 * The calls that invert the product of the divergence and the gradient on a box, with a weight for each axis. The
 * weights have one sign. The modes are orthogonal in the volume's measure, and those of the null space are left out.
 */
export function exactInverse(
  grid: PointGrid,
  order: 2 | 6,
  weights = [1, 1, 1],
): (source: View, target: View) => Call[] {
  const { machine } = grid;
  const axes = axesOf(grid);
  const [stencil] = STENCILS[order];
  const lineAxis = findBandedAxis(axes);
  const operators = axes.map((axis, index) => {
    if (index === lineAxis || hasFastTransform(axis)) return undefined;
    // Two n × n matrices here and four in the transform: refuse before they exhaust the host's memory.
    machine.checkRoom(6 * axis.widths.length ** 2);
    return productMatrix(axis, stencil);
  });
  const mapEigenvalues = (transformEigenvalues: Float64Array, axis: number): Float64Array =>
    (operators[axis] ? transformEigenvalues : computeUniformEigenvalues(axes[axis], stencil)).map(
      (value) => weights[axis] * value,
    );
  if (lineAxis !== undefined) {
    const lineOperator = createBandedProduct(axes[lineAxis], stencil, weights[lineAxis]);
    return createBandedInverse(machine, axes, lineAxis, lineOperator, { operators, mapEigenvalues });
  }
  const modes = new Modes(machine, axes, operators);
  const eigenvalues = modes.eigenvalues.map(mapEigenvalues);
  return modes.multiplier((mode) => {
    const sum = eigenvalues.reduce((total, values, axis) => total + values[mode[axis]], 0);
    return sum === 0 ? 0 : 1 / sum;
  });
}
