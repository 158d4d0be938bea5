// The eigenvectors of the second difference on a uniform axis are sines and cosines, so an FFT transforms to them.
// Periodic ends take Hartley's transform, two Neumann ends the DCT-II (Makhoul, 1980, "A fast cosine transform in one
// and two dimensions"), two Dirichlet ends the DST-II, and one of each the DCT-IV. All are real, so the two halves of
// a plane are transformed together as the real and imaginary parts.
import { bind, call, type Call, type Machine, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import { type Complex, fourierPasses, rootOfUnity, times } from './fft.js';
import type { Axis } from './laplacian.js';
import type { Transform } from './transforms.js';

type ComplexView = Complex<View>;
/** The weights of row k and of its partner, row n - k or n - 1 - k. */
type MixWeights = (k: number) => [own: Complex, partner: Complex];

const negate = (value: number): number => -value;

const mix = bind(
  ({ times }) =>
    (own: Complex, partner: Complex, [alpha, beta]: Complex[]): Complex => {
      const [a, b] = [times(alpha, own), times(beta, partner)];
      return [a[0] + b[0], a[1] + b[1]];
    },
  { times },
);

/** Rows `first`, `first + step` and so on. */
function selectRows(array: ComplexView, first: number, step: number): ComplexView {
  return array.map(
    ({ base, offset, strides }) => new View(base, offset + first * strides[1], [1, step * strides[1], 0]),
  ) as ComplexView;
}

function countDirichletEnds({ ends }: Axis): number {
  return ends === 'periodic' ? 0 : ends.filter((end) => end === 'value').length;
}

/** The phase advance from one cell to the next of each mode of the fast transform, in multiples of π / n. */
export function computeWavenumbers(axis: Axis): Float64Array {
  const { widths, ends } = axis;
  if (ends === 'periodic') return widths.map((_, k) => 2 * k);
  const dirichletCount = countDirichletEnds(axis);
  return widths.map((_, k) => (dirichletCount === 2 ? widths.length - k : k + dirichletCount / 2));
}

/** The FFT of one plane, and the steps before and after it that all the transforms share. */
class FourierStages {
  readonly input: ComplexView;
  readonly passes: { calls: Call[]; result: ComplexView };

  constructor(
    private readonly machine: Machine,
    readonly length: number,
    readonly halfWidth: number,
  ) {
    const width = 2 * halfWidth;
    const [input, scratch] = [0, 1].map(() =>
      this.splitHalves(new View(machine.allocate(length * width), 0, [1, width, 0])),
    );
    this.input = input;
    this.passes = fourierPasses(machine, length, halfWidth, input, scratch);
  }

  splitHalves(plane: View): ComplexView {
    return [plane, plane.shift(0, this.halfWidth)];
  }

  copyRows(rowCount: number, from: ComplexView, to: ComplexView, kernel = copy): Call[] {
    return from.map((part, index) => call(kernel, [this.halfWidth, rowCount, 1], [part], to[index]));
  }

  /** Makhoul's permutation, or its inverse: the even rows in order, then the odd rows in reverse, through `oddKernel`. */
  permuteRows(
    natural: ComplexView,
    permuted: ComplexView,
    direction: 'in' | 'out',
    oddKernel = copy,
  ): Call[] {
    const { length } = this;
    const copyRun = (count: number, a: ComplexView, b: ComplexView, kernel = copy): Call[] =>
      direction === 'in' ? this.copyRows(count, a, b, kernel) : this.copyRows(count, b, a, kernel);
    return [
      ...copyRun(Math.ceil(length / 2), selectRows(natural, 0, 2), permuted),
      ...copyRun(
        Math.floor(length / 2),
        selectRows(natural, 1, 2),
        selectRows(permuted, length - 1, -1),
        oddKernel,
      ),
    ];
  }

  /** Tabulates `count` complex numbers for each row. */
  tabulate(count: number, getRow: (k: number) => Complex[]): ComplexView[] {
    const stride = 2 * count;
    const table = this.machine.allocate(stride * this.length);
    for (let k = 0; k < this.length; k++) table.data.set(getRow(k).flat(), stride * k);
    return Array.from(
      { length: count },
      (_, index) => [0, 1].map((part) => new View(table, 2 * index + part, [0, stride, 0])) as ComplexView,
    );
  }

  /** Combines each row k with row `(pairSum - k) mod n`, where `pairSum` is n or n - 1. */
  createMixer(pairSum: number, getWeights: MixWeights): (from: ComplexView, to: ComplexView) => Call[] {
    const { length, halfWidth } = this;
    const weights = this.tabulate(2, getWeights);
    const runs = [
      { first: 0, count: 1 },
      { first: 1, count: length - 1 },
    ];
    return (from, to) =>
      runs.map(({ first, count }) =>
        call(
          mix,
          [halfWidth, count, 1],
          [
            selectRows(from, first, 1),
            selectRows(from, (pairSum - first) % length, -1),
            weights.map((weight) => weight.map((part) => part.shift(1, first)) as ComplexView),
          ],
          selectRows(to, first, 1),
        ),
      );
  }
}

type Directions = Pick<Transform, 'forward' | 'inverse'>;

/** Swapping the real and imaginary parts before and after turns a Fourier transform into its inverse. */
const swapParts = ([real, imaginary]: ComplexView): ComplexView => [imaginary, real];

function createHartleyTransform(stages: FourierStages): Directions {
  const { length: n, input, passes } = stages;
  const mixForward = stages.createMixer(n, () => [
    [0.5, 0.5],
    [0.5, -0.5],
  ]);
  const mixInverse = stages.createMixer(n, () => [
    [0.5 / n, -0.5 / n],
    [0.5 / n, 0.5 / n],
  ]);
  return {
    forward: (plane) => [
      ...stages.copyRows(n, stages.splitHalves(plane), input),
      ...passes.calls,
      ...mixForward(passes.result, stages.splitHalves(plane)),
    ],
    inverse: (plane) => [
      ...mixInverse(stages.splitHalves(plane), swapParts(input)),
      ...passes.calls,
      ...stages.copyRows(n, swapParts(passes.result), stages.splitHalves(plane)),
    ],
  };
}

/** The DCT-II. With its odd rows negated it is the DST-II, with the modes in reverse order. */
function createHalfWaveTransform(stages: FourierStages, oddKernel: typeof copy): Directions {
  const { length: n, input, passes } = stages;
  const getPhase = (k: number): Complex => rootOfUnity(k / (4 * n));
  const mixForward = stages.createMixer(n, (k) => [
    times(getPhase(k), [0.5, 0]),
    times(getPhase(-k), [0.5, 0]),
  ]);
  const mixInverse = stages.createMixer(n, (k) => [
    times(getPhase(-k), [1 / n, 0]),
    times(getPhase(-k), [0, k === 0 ? 0 : -1 / n]),
  ]);
  return {
    forward: (plane) => [
      ...stages.permuteRows(stages.splitHalves(plane), input, 'in', oddKernel),
      ...passes.calls,
      ...mixForward(passes.result, stages.splitHalves(plane)),
    ],
    inverse: (plane) => [
      ...mixInverse(stages.splitHalves(plane), swapParts(input)),
      ...passes.calls,
      ...stages.permuteRows(stages.splitHalves(plane), swapParts(passes.result), 'out', oddKernel),
    ],
  };
}

/**
 * The DCT-IV, X[k] = sqrt(2/n)·Σ x[j]·cos(π(j + ½)(k + ½)/n), which is its own inverse. With v the permuted rows, the odd
 * ones negated, U = FFT(v[m]·exp(-iπm/n)) and φ = exp(-iπ(k + ½)/2n), X[k] = (φ·U[k] + conj(φ)·U[n-1-k]) / sqrt(2n).
 * The Dirichlet end is the high one, or the low one if the cells are taken in reverse.
 */
function createQuarterWaveTransform(stages: FourierStages, isReversed: boolean): Directions {
  const { length: n, halfWidth, input, passes } = stages;
  const [twiddles] = stages.tabulate(1, (m) => [rootOfUnity(m / (2 * n))]);
  const getWeight = (k: number, sign: number): Complex =>
    times(rootOfUnity((sign * (k + 0.5)) / (4 * n)), [1 / Math.sqrt(2 * n), 0]);
  const mixRows = stages.createMixer(n - 1, (k) => [getWeight(k, 1), getWeight(k, -1)]);
  const apply = (from: ComplexView, to: ComplexView): Call[] => [
    ...stages.permuteRows(from, input, 'in', negate),
    call(times, [halfWidth, n, 1], [input, twiddles], input),
    ...passes.calls,
    ...mixRows(passes.result, to),
  ];
  const selectCells = (plane: View): ComplexView =>
    isReversed ? selectRows(stages.splitHalves(plane), n - 1, -1) : stages.splitHalves(plane);
  return {
    forward: (plane) => apply(selectCells(plane), stages.splitHalves(plane)),
    inverse: (plane) => apply(stages.splitHalves(plane), selectCells(plane)),
  };
}

function createDirections(stages: FourierStages, axis: Axis): Directions {
  if (axis.ends === 'periodic') return createHartleyTransform(stages);
  const dirichletCount = countDirichletEnds(axis);
  if (dirichletCount === 1) return createQuarterWaveTransform(stages, axis.ends[0] === 'value');
  return createHalfWaveTransform(stages, dirichletCount === 2 ? negate : copy);
}

export function createFastTransform(machine: Machine, axis: Axis, width: number): Transform {
  const { length, 0: cellWidth } = axis.widths;
  return {
    eigenvalues: computeWavenumbers(axis).map(
      (wavenumber) => -(((2 * Math.sin((Math.PI * wavenumber) / (2 * length))) / cellWidth) ** 2),
    ),
    ...createDirections(new FourierStages(machine, length, width / 2), axis),
  };
}
