// Differences and means between the nodes and the centres of a line of unit cells. Node i lies at i and centre i at
// i + 1/2. Between walls, the items -1 and n of a centred line hold its values on the walls.
import type { Machine } from '@fluxloom/kernel';
import { CirculantFactory, lagrangeWeights, LineOperator, type LineRow } from '@fluxloom/linalg';

export type LineKind = 'walled' | 'periodic' | 'fourier';

/** By derivative: Lele's fourth-order `alpha·(y[i-1] + y[i+1]) + y[i] = weights · x[i ∓ 1/2]`. */
const COMPACT = [
  { alpha: 1 / 6, weights: [2 / 3, 2 / 3] },
  { alpha: 1 / 22, weights: [-12 / 11, 12 / 11] },
];
/** The points of a one-sided row. With five, the error of a thin wall layer falls only at an order of 3.5. */
const CLOSURE = 6;
/** Up to this many cells, Fourier operators are dense products. */
const MAX_DENSE_MODES = 64;

function rowAt(
  kind: LineKind,
  n: number,
  at: number,
  derivative: number,
  points: readonly (readonly [column: number, x: number])[],
  isEnd: boolean,
): LineRow {
  if (kind === 'fourier') {
    const share = (k: number): number => (k === 0 || 2 * k === n ? 1 : 2) / n;
    const angles = Array.from({ length: (n >> 1) + 1 }, (_, k) => (2 * Math.PI * k) / n);
    const weightOf = (x: number): number =>
      angles.reduce(
        (sum, angle, k) =>
          sum + share(k) * (derivative ? -angle * Math.sin(angle * (at - x)) : Math.cos(angle * (at - x))),
        0,
      );
    return { columns: points.map(([column]) => column), weights: points.map(([, x]) => weightOf(x)) };
  }
  if (kind === 'periodic' || !isEnd) {
    const { alpha, weights } = COMPACT[derivative];
    return {
      columns: [at - 0.5, at + 0.5].map((x) =>
        kind === 'periodic' ? (Math.floor(x) + n) % n : Math.floor(x),
      ),
      weights,
      below: alpha,
      above: alpha,
    };
  }
  const near = at < n / 2 ? points.slice(0, CLOSURE) : points.slice(-CLOSURE);
  return {
    columns: near.map(([column]) => column),
    weights: lagrangeWeights(
      near.map(([, x]) => x),
      at,
      derivative,
    ),
  };
}

/** Each list holds the mean and then the derivative. */
export interface LineOperators {
  readonly toCentres: readonly Pick<LineOperator, 'calls'>[];
  /** From centres alone, and from centres with the walls' values. */
  readonly toNodes: readonly Pick<LineOperator, 'calls'>[];
  readonly toNodesWithWalls: readonly Pick<LineOperator, 'calls'>[];
}

/** The Fourier operators by FFT: a shift by half a cell, without and with a derivative. */
function createSpectralOperators(machine: Machine, n: number): LineOperators {
  const factory = new CirculantFactory(machine, n);
  const [toCentres, toNodes] = [0.5, -0.5].map((shift) => [
    factory.createOperator((angle) => [Math.cos(angle * shift), Math.sin(angle * shift)]),
    factory.createOperator((angle) => [-angle * Math.sin(angle * shift), angle * Math.cos(angle * shift)]),
  ]);
  return { toCentres, toNodes, toNodesWithWalls: toNodes };
}

export function lineOperators(machine: Machine, kind: LineKind, n: number): LineOperators {
  if (kind === 'fourier' && n > MAX_DENSE_MODES) return createSpectralOperators(machine, n);
  const positions = (count: number, shift: number): [number, number][] =>
    Array.from({ length: count }, (_, i) => [i, i + shift]);
  const [centres, nodes] = [positions(n, 0.5), positions(kind === 'walled' ? n + 1 : n, 0)];
  const between = (from: [number, number][], to: [number, number][]): LineOperator[] =>
    [0, 1].map(
      (derivative) =>
        new LineOperator(
          machine,
          to.map(([, x]) => rowAt(kind, n, x, derivative, from, x <= 1 || x >= n - 1)),
          kind !== 'walled',
        ),
    );
  const toNodes = between(centres, nodes);
  return {
    toCentres: between(nodes, centres),
    toNodes,
    toNodesWithWalls: kind === 'walled' ? between([[-1, 0], ...centres, [n, n]], nodes) : toNodes,
  };
}
