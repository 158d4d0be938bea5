// Reduces a separable operator on a box to independent lines along one axis, by transforms along the other axes.
import { call, type Call, type Machine, type Phase, type Triple, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import type { Axis } from './laplacian.js';
import { createTransform, estimateTransformCost } from './transforms.js';

export interface CrossTransforms {
  /** One row for each mode, and that mode's eigenvalue. */
  readonly work: View;
  readonly shifts: Float64Array;
  readonly forward: Phase;
  readonly inverse: Phase;
}

/** An odd number of cache lines to a row, or a walk across the rows would keep hitting the same cache sets. */
export const getPitch = (length: number): number => 8 * (Math.ceil(length / 8) | 1);

/** The most columns that are transformed together: enough for the vector units, and few enough to stay in cache. */
const STRIP = { flat: 128, deep: 64 };

/** Splits `count` items into at most `taskCount` non-empty ranges, each as its first index and its end. */
export function partitionRange(count: number, taskCount: number): [number, number][] {
  const used = Math.min(taskCount, count);
  const cut = (k: number): number => Math.floor((k * count) / used);
  return Array.from({ length: used }, (_, k) => [cut(k), cut(k + 1)]);
}

/** The width and count of the strips that cover lines of `lineLength` items, and the row pitch of `work`. */
export function planStrips(
  lineLength: number,
  across: readonly Axis[],
): { width: number; strips: number; pitch: number } {
  const maxWidth = (across[1]?.widths.length ?? 1) > 1 ? STRIP.deep : STRIP.flat;
  const width = 8 * Math.ceil(lineLength / Math.ceil(lineLength / maxWidth) / 8);
  const strips = Math.ceil(lineLength / width);
  return { width, strips, pitch: getPitch(strips * width) };
}

export interface CrossOptions {
  /** By default, one for each thread. */
  readonly taskCount?: number;
  /** For each cross axis, a dense matrix that replaces its second difference. */
  readonly operators?: readonly (Float64Array[] | undefined)[];
  /** Replaces the eigenvalues of the cross axis with this index. */
  readonly mapEigenvalues?: (eigenvalues: Float64Array, index: number) => Float64Array;
}

/**
 * Transforms along the second and third directions of a box that has `nx` items in the first. That is cut into strips
 * in the same way for any number of threads, because a column's round-off depends on the one that it rides with.
 */
export function createCrossTransforms(
  machine: Machine,
  nx: number,
  across: readonly Axis[],
  source: View,
  solution: View,
  {
    taskCount = machine.threads,
    operators = [],
    mapEigenvalues = (eigenvalues) => eigenvalues,
  }: CrossOptions = {},
): CrossTransforms {
  const [ny, nz] = [0, 1].map((axis) => across[axis]?.widths.length ?? 1);
  const { width, strips, pitch } = planStrips(nx, across);
  const work = new View(machine.allocate(pitch * ny * nz), 0, [1, pitch, pitch * ny]);
  const shifts = new Float64Array(ny * nz);
  const tasks = partitionRange(strips, taskCount).map(([first, end]) => {
    const transforms = across.map((axis, index) => createTransform(machine, axis, width, operators[index]));
    const [y, z] = transforms;
    const [yValues, zValues] = transforms.map(({ eigenvalues }, index) => mapEigenvalues(eigenvalues, index));
    for (let line = 0; line < shifts.length; line++)
      shifts[line] = (yValues?.[line % ny] ?? 0) + (zValues?.[Math.floor(line / ny)] ?? 0);
    const [forward, inverse]: Call[][] = [[], []];
    for (let x = first * width; x < end * width; x += width) {
      const [own, count] = [work.shift(0, x), Math.min(width, nx - x)];
      const planes = (length: number, step: number, along: number): View[] =>
        Array.from({ length }, (_, k) => new View(work.base, x + k * step, [1, along, 0]));
      const [alongY, alongZ] = [
        y ? planes(nz, pitch * ny, pitch) : [],
        z ? planes(ny, pitch, pitch * ny) : [],
      ];
      forward.push(
        call(copy, [count, ny, nz], [source.shift(0, x)], own),
        call(copy, [width - count, ny, nz], [0], own.shift(0, count)),
      );
      for (const plane of alongY) forward.push(...y.forward(plane));
      for (const plane of alongZ) forward.push(...z.forward(plane));
      for (const plane of alongZ) inverse.push(...z.inverse(plane));
      for (const plane of alongY) inverse.push(...y.inverse(plane));
      inverse.push(call(copy, [count, ny, nz], [own], solution.shift(0, x)));
    }
    return { forward, inverse };
  });
  return {
    work,
    shifts,
    forward: tasks.map(({ forward }) => forward),
    inverse: tasks.map(({ inverse }) => inverse),
  };
}

/** The same data with `axis` as the first loop axis. */
export function moveAxisToFront({ base, offset, strides }: View, axis: number): View {
  return new View(base, offset, [strides[axis], ...strides.toSpliced(axis, 1)] as unknown as Triple);
}

/**
 * The axis that is best left untransformed: the one whose transform would cost most, if that exceeds the cost for
 * `preferredAxis` by more than `switchCost`. Costs are those of `estimateTransformCost`.
 */
export function chooseLineAxis(axes: readonly Axis[], preferredAxis: number, switchCost: number): number {
  const costs = axes.map(estimateTransformCost);
  const maxCost = Math.max(...costs);
  return maxCost > costs[preferredAxis] + switchCost ? costs.indexOf(maxCost) : preferredAxis;
}
