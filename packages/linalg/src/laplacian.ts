/** What is zero at an end of an axis: the value or its slope. */
export type End = 'value' | 'slope';

export interface Axis {
  readonly widths: Float64Array;
  readonly ends: 'periodic' | readonly [low: End, high: End];
}

/** The sum, over one to three axes, of the three-point second difference between cell centres. */
export interface SeparableLaplacian {
  readonly kind: 'separable-laplacian';
  readonly axes: readonly Axis[];
}

/** The inverse distance across a face, numbered from 0 to n, or 0 where no flux crosses it. */
export function getConductance({ widths, ends }: Axis, face: number): number {
  const n = widths.length;
  if (ends === 'periodic') return n === 1 ? 0 : 2 / (widths[(face + n - 1) % n] + widths[face % n]);
  if (face > 0 && face < n) return 2 / (widths[face - 1] + widths[face]);
  return ends[face === 0 ? 0 : 1] === 'value' ? 2 / widths[face === 0 ? 0 : n - 1] : 0;
}

/** Row i of one axis's operator is `below[i]·x[i-1] + centre[i]·x[i] + above[i]·x[i+1]`, wrapping if periodic. */
export function diagonals(axis: Axis): Record<'below' | 'centre' | 'above', Float64Array> {
  const { widths, ends } = axis;
  const n = widths.length;
  const wraps = ends === 'periodic';
  return {
    below: widths.map((width, i) => (i > 0 || wraps ? getConductance(axis, i) / width : 0)),
    centre: widths.map((width, i) => -(getConductance(axis, i) + getConductance(axis, i + 1)) / width),
    above: widths.map((width, i) => (i < n - 1 || wraps ? getConductance(axis, i + 1) / width : 0)),
  };
}

/** Whether the axis's operator sends constants to zero. */
export function isSingular({ ends }: Axis): boolean {
  return ends === 'periodic' || ends.every((end) => end === 'slope');
}
