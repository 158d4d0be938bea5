// Direct solves along one axis for operators that are wider than three points, such as the product of two central
// or compact differences.
import { call, type Call, type Machine, type Triple, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import type { Axis } from './laplacian.js';

/** The entries of a matrix row. A column may occur more than once. */
export type SparseRow = readonly (readonly [column: number, value: number])[];

/**
 * The operator L = -scale·W⁻¹·A⁻¹·Bᵀ·B·A⁻¹ along an axis, where W holds the cell widths, B is a banded difference, and
 * A is the symmetric left-hand side of a compact scheme, or the identity. With x = A·q, the system (L + shift)·x = b is
 * (shift·A·W·A - scale·Bᵀ·B)·q = A·W·b, which is banded, symmetric and definite if `shift` and `-scale` have one sign.
 */
export interface BandedOperator {
  readonly scale: number;
  readonly differenceRowCount: number;
  /** A row of B. */
  getDifferenceRow(index: number): SparseRow;
  /** A's off-diagonal. Beyond an end, A mirrors the values: evenly at `slope`, oddly at `value`. */
  readonly alpha: number;
  /** A basis of the null space of L, whose restriction to any `nullVectors.length` adjacent cells is regular. */
  readonly nullVectors: readonly Float64Array[];
}

const multiply = (a: number, b: number): number => a * b;
const addProduct = (sum: number, a: number, b: number): number => sum + a * b;
const subtractProduct = (own: number, a: number, b: number): number => own - a * b;
const eliminate = (own: number, scale: number, factors: number[], solved: number[]): number =>
  solved.reduce((sum, value, k) => sum - factors[k] * value, scale * own);
const addNeighbors = (
  own: number,
  alpha: number,
  low: number,
  lowSign: number,
  high: number,
  highSign: number,
): number => own + alpha * (lowSign * low + highSign * high);

/** The cell, and the sign of its value, that stands for an index up to one axis length beyond either end. */
export function resolveGhost(
  { widths: { length }, ends }: Axis,
  index: number,
): [cell: number, sign: number] {
  if (index >= 0 && index < length) return [index, 1];
  if (ends === 'periodic') return [(index + length) % length, 1];
  const sign = ends[index < 0 ? 0 : 1] === 'value' ? -1 : 1;
  return [index < 0 ? -1 - index : 2 * length - 1 - index, sign];
}

/** Rows `first`, `first + step` and so on. */
function selectRows(view: View, first: number, step: number): View {
  return new View(view.base, view.shift(1, first).offset, [view.strides[0], step * view.strides[1], 0]);
}

/** A periodic axis is solved in the order 0, n - 1, 1, n - 2, …, which turns its corners into a band twice as wide. */
function getPosition({ widths: { length }, ends }: Axis, cell: number): number {
  if (ends !== 'periodic') return cell;
  return 2 * cell < length ? 2 * cell : 2 * (length - 1 - cell) + 1;
}

/** The lower diagonals of Σ weight·row·rowᵀ in the order of `getPosition`: `[d][i]` is the entry (i, i - d). */
function assembleGram(
  axis: Axis,
  rowCount: number,
  getRow: (index: number) => SparseRow,
  weights?: Float64Array,
): Float64Array[] {
  const diagonals: Float64Array[] = [];
  for (let index = 0; index < rowCount; index++) {
    const row = getRow(index);
    for (const [cell, value] of row) {
      for (const [otherCell, otherValue] of row) {
        const position = getPosition(axis, cell);
        const distance = position - getPosition(axis, otherCell);
        if (distance < 0) continue;
        diagonals[distance] ??= new Float64Array(axis.widths.length);
        diagonals[distance][position] += (weights?.[index] ?? 1) * value * otherValue;
      }
    }
  }
  return diagonals;
}

/**
 * The LDLᵀ factors for each shift: item 0 is 1 / D and item d the dth subdiagonal of L, with a row for each position and
 * a column for each shift. For a shift of zero, the last unknowns are fixed at zero, one for each null vector.
 */
function factorize(machine: Machine, axis: Axis, operator: BandedOperator, shifts: Float64Array): View[] {
  const [n, lineCount, { alpha, scale }] = [axis.widths.length, shifts.length, operator];
  const getCompactRow = (cell: number): SparseRow => [
    [cell, 1],
    ...(alpha === 0 ? [] : [cell - 1, cell + 1]).map((index) => {
      const [neighbor, sign] = resolveGhost(axis, index);
      return [neighbor, sign * alpha] as const;
    }),
  ];
  const stiffness = assembleGram(axis, operator.differenceRowCount, operator.getDifferenceRow);
  const mass = assembleGram(axis, n, getCompactRow, axis.widths);
  const bandwidth = Math.max(stiffness.length, mass.length) - 1;
  // The back substitution reads `bandwidth` rows of zeros after the last one.
  const blocks = Array.from({ length: bandwidth + 1 }, () => machine.allocate((n + bandwidth) * lineCount));
  const factors = blocks.map(({ data }) => data);
  const scaledRow = new Float64Array(bandwidth + 1);
  shifts.forEach((shift, line) => {
    const rank = shift === 0 ? n - operator.nullVectors.length : n;
    for (let i = 0; i < rank; i++) {
      const width = Math.min(bandwidth, i);
      for (let d = width; d >= 0; d--) {
        const column = (i - d) * lineCount + line;
        let entry = shift * (mass[d]?.[i] ?? 0) - scale * (stiffness[d]?.[i] ?? 0);
        for (let k = d + 1; k <= width; k++) entry -= scaledRow[k] * factors[k - d][column];
        scaledRow[d] = entry;
        factors[d][i * lineCount + line] = d === 0 ? 1 / entry : entry * factors[0][column];
      }
    }
  });
  return blocks.map((block) => new View(block, 0, [1, lineCount, 0]));
}

/** The calls that remove the null space from a line, orthogonally in the measure of the cell widths. */
function createNullProjection(
  machine: Machine,
  { widths }: Axis,
  nullVectors: readonly Float64Array[],
): (line: View) => Call[] {
  const dot = (a: Float64Array, b: Float64Array): number =>
    widths.reduce((sum, width, i) => sum + width * a[i] * b[i], 0);
  const orthogonal: Float64Array[] = [];
  for (let vector of nullVectors) {
    for (const earlier of orthogonal) {
      const overlap = dot(vector, earlier) / dot(earlier, earlier);
      vector = vector.map((value, i) => value - overlap * earlier[i]);
    }
    orthogonal.push(vector);
  }
  const storeColumn = (values: Float64Array): View => new View(machine.store(values), 0, [0, 1, 0]);
  const pairs = orthogonal.map((vector) => {
    const squaredNorm = dot(vector, vector);
    return [vector, vector.map((value, i) => (value * widths[i]) / squaredNorm)].map(storeColumn);
  });
  const coefficient = new View(machine.allocate(1), 0, [1, 0, 0]);
  const counts: Triple = [1, widths.length, 1];
  return (line) =>
    pairs.flatMap(([vector, dual]) => [
      call(copy, [1, 1, 1], [0], coefficient),
      call(addProduct, counts, [coefficient, dual, line], coefficient),
      call(subtractProduct, counts, [line, vector, coefficient], line),
    ]);
}

/**
 * The calls that solve (operator + shifts[line])·x = b in place, for each row of `lines`. For a shift of zero they apply
 * the pseudo-inverse.
 */
export function createBandedSolves(
  machine: Machine,
  axis: Axis,
  operator: BandedOperator,
  shifts: Float64Array,
  lines: View,
): Call[] {
  const [n, lineCount] = [axis.widths.length, shifts.length];
  const [inversePivots, ...subdiagonals] = factorize(machine, axis, operator, shifts);
  const bandwidth = subdiagonals.length;
  // Each has `bandwidth` rows of zeros at both ends.
  const allocatePlane = (): View =>
    new View(machine.allocate((n + 2 * bandwidth) * lineCount), bandwidth * lineCount, [1, lineCount, 0]);
  const [natural, ordered, scratch] = [allocatePlane(), allocatePlane(), allocatePlane()];
  const x = new View(lines.base, lines.offset, [lines.strides[1], lines.strides[0], 0]);
  const getCounts = (rowCount: number): Triple => [lineCount, rowCount, 1];
  const reverseRows = (view: View): View => selectRows(view, n - 1, -1);

  const applyCompactMatrix = (from: View, into: View): Call[] =>
    [
      [0, 1],
      [1, n - 2],
      [n - 1, 1],
    ].map(([first, count]) => {
      const [[low, lowSign], [high, highSign]] = [
        resolveGhost(axis, first - 1),
        resolveGhost(axis, first + 1),
      ];
      return call(
        addNeighbors,
        getCounts(count),
        [from.shift(1, first), operator.alpha, from.shift(1, low), lowSign, from.shift(1, high), highSign],
        into.shift(1, first),
      );
    });
  const runs =
    axis.ends === 'periodic'
      ? [
          { count: Math.ceil(n / 2), cells: natural, positions: selectRows(ordered, 0, 2) },
          { count: Math.floor(n / 2), cells: reverseRows(natural), positions: selectRows(ordered, 1, 2) },
        ]
      : [{ count: n, cells: natural, positions: ordered }];
  const removeNullSpace = createNullProjection(machine, axis, operator.nullVectors);
  const nullProjections = [...shifts.keys()]
    .filter((line) => shifts[line] === 0)
    .flatMap((line) => removeNullSpace(x.shift(0, line)));
  const widths = new View(machine.store(axis.widths), 0, [0, 1, 0]);
  return [
    ...nullProjections,
    call(multiply, getCounts(n), [x, widths], scratch),
    ...applyCompactMatrix(scratch, natural),
    ...runs.map(({ count, cells, positions }) => call(copy, getCounts(count), [cells], positions)),
    call(
      eliminate,
      getCounts(n),
      [ordered, 1, subdiagonals, subdiagonals.map((_, k) => ordered.shift(1, -1 - k))],
      ordered,
    ),
    call(
      eliminate,
      getCounts(n),
      [
        reverseRows(ordered),
        reverseRows(inversePivots),
        subdiagonals.map((diagonal, k) => reverseRows(diagonal.shift(1, 1 + k))),
        subdiagonals.map((_, k) => reverseRows(ordered.shift(1, 1 + k))),
      ],
      reverseRows(ordered),
    ),
    ...runs.map(({ count, cells, positions }) => call(copy, getCounts(count), [positions], cells)),
    ...applyCompactMatrix(natural, x),
    ...nullProjections,
  ];
}
