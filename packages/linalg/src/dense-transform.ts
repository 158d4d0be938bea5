import { call, type Call, type Machine, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import { symmetricEigen } from './eigen.js';
import { type Axis, diagonals, isSingular } from './laplacian.js';
import type { Transform } from './transforms.js';

const BLOCK = 4;

function accumulate(sums: number[], values: number[], matrix: number[][]): number[] {
  return sums.map((sum, i) => values.reduce((total, value, j) => total + matrix[i][j] * value, sum));
}

/** Transforms any axis of n cells by its computed eigenvectors: O(n³) set-up, O(n²) memory, and O(n) work for each point. */
export function createDenseTransform(
  machine: Machine,
  axis: Axis,
  width: number,
  operator?: Float64Array[],
): Transform {
  const n = axis.widths.length;
  // Two n × n matrices in the machine and two for the eigenproblem: refuse before the latter exhaust the host's memory.
  machine.checkRoom(4 * n * n);
  const roots = axis.widths.map(Math.sqrt);
  const { below, centre, above } = diagonals(axis);
  const symmetric = Array.from(roots, (root, i) => {
    if (operator) return operator[i].map((entry, j) => (entry * root) / roots[j]);
    const row = new Float64Array(n);
    for (const [j, entry] of [
      [(i + n - 1) % n, below[i]],
      [i, centre[i]],
      [(i + 1) % n, above[i]],
    ])
      row[j] += (entry * root) / roots[j];
    return row;
  });
  const { values, vectors } = symmetricEigen(symmetric);
  const size = Math.max(...values.map(Math.abs));
  if (operator) values.forEach((value, k) => (values[k] = Math.abs(value) < 1e-13 * size ? 0 : value));
  else if (isSingular(axis)) values[values.indexOf(Math.max(...values))] = 0;

  const padded = Math.ceil(n / BLOCK) * BLOCK;
  const [input, output] = [0, 1].map(() => machine.allocate(padded * width));
  const lanes = [...Array(BLOCK).keys()];
  const multiplier = (entry: (i: number, j: number) => number): ((plane: View) => Call[]) => {
    const matrix = machine.allocate(padded * padded);
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix.data[i * padded + j] = entry(i, j);
    const sums = lanes.map((i) => new View(output, i * width, [1, 0, BLOCK * width]));
    const terms = lanes.map((j) => new View(input, j * width, [1, BLOCK * width, 0]));
    const entries = lanes.map((i) =>
      lanes.map((j) => new View(matrix, i * padded + j, [0, BLOCK, BLOCK * padded])),
    );
    return (plane) => [
      call(copy, [width, n, 1], [plane], new View(input, 0, [1, width, 0])),
      call(copy, [width, padded, 1], [0], new View(output, 0, [1, width, 0])),
      call(accumulate, [width, padded / BLOCK, padded / BLOCK], [sums, terms, entries], sums),
      call(copy, [width, n, 1], [new View(output, 0, [1, width, 0])], plane),
    ];
  };
  return {
    eigenvalues: values,
    forward: multiplier((mode, j) => vectors[mode][j] * roots[j]),
    inverse: multiplier((i, mode) => vectors[mode][i] / roots[i]),
  };
}
