// Changes of basis that make one axis of a Laplacian diagonal.
import type { Call, Machine, View } from '@fluxloom/kernel';
import { createDenseTransform } from './dense-transform.js';
import { createFastTransform } from './fast-transform.js';
import { estimateFourierCost } from './fft.js';
import { type Axis, isSingular } from './laplacian.js';

/** Acts in place on a plane whose second axis is the one transformed, and whose width is even. */
export interface Transform {
  /** A singular axis has an eigenvalue of exactly zero. */
  readonly eigenvalues: Float64Array;
  forward(plane: View): Call[];
  inverse(plane: View): Call[];
}

/** Whether the axis is transformed by FFT. A short axis with a Dirichlet end is cheaper as a dense product. */
export function hasFastTransform(axis: Axis): boolean {
  const { widths } = axis;
  const isUniform = widths.every((width) => width === widths[0]);
  return isUniform && (isSingular(axis) || estimateFourierCost(widths.length) < widths.length);
}

/** The cost for each point, in units of one multiply-add of a dense transform. */
export function estimateTransformCost(axis: Axis): number {
  return hasFastTransform(axis) ? estimateFourierCost(axis.widths.length) : axis.widths.length;
}

export function createTransform(
  machine: Machine,
  axis: Axis,
  width: number,
  operator?: Float64Array[],
): Transform {
  return hasFastTransform(axis) && !operator
    ? createFastTransform(machine, axis, width)
    : createDenseTransform(machine, axis, width, operator);
}
