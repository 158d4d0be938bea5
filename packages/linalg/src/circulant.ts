// Circulant operators along one axis of a box, such as spectral derivatives, applied by FFT.
import { call, type Call, type Machine, type Triple, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import { type Complex, fourierPasses, storeComplex } from './fft.js';

const negate = (value: number): number => -value;
const multiplyAndConjugate = (a: Complex, b: Complex): Complex => [
  a[0] * b[0] - a[1] * b[1],
  -(a[0] * b[1] + a[1] * b[0]),
];

/** Two lines are transformed together, as the real and imaginary parts of one sequence. */
interface Workspace {
  readonly input: Complex<View>;
  readonly passes: { calls: Call[]; result: Complex<View> };
}

/** Creates operators on a periodic axis. They share scratch storage, so their calls must not run concurrently. */
export class CirculantFactory {
  private readonly workspaceByPairCount = new Map<number, Workspace>();

  constructor(
    private readonly machine: Machine,
    private readonly length: number,
  ) {}

  /**
   * The operator that multiplies exp(i·angle·j) by `getSymbol(angle)`, for angles in (-π, π]. It is real, so the symbol
   * at -angle must be the conjugate, and the imaginary part at π is dropped. `calls` is as in `LineOperator`.
   */
  createOperator(getSymbol: (angle: number) => Complex): {
    calls(axis: number, counts: Triple, from: View, into: View): Call[];
  } {
    const n = this.length;
    const symbols = storeComplex(this.machine, n, [0, 1, 0], (k) => {
      const [real, imaginary] = getSymbol((2 * Math.PI * (2 * k > n ? k - n : k)) / n);
      return [real / n, 2 * k === n ? 0 : imaginary / n];
    });
    return { calls: (axis, counts, from, into) => this.createCalls(symbols, axis, counts, from, into) };
  }

  private createCalls(symbols: Complex<View>, axis: number, counts: Triple, from: View, into: View): Call[] {
    const n = this.length;
    const [inner, outer] = [0, 1, 2].filter((other) => other !== axis);
    const lineCount = counts[inner] * counts[outer];
    const pairCount = Math.ceil(lineCount / 2);
    const { input, passes } = this.getWorkspace(pairCount);
    const box: Triple = [counts[inner], counts[outer], n];
    const permute = ({ base, offset, strides }: View): View =>
      new View(base, offset, [strides[inner], strides[outer], strides[axis]]);
    const asBox = ([{ base }]: Complex<View>): View => new View(base, 0, [1, counts[inner], 2 * pairCount]);
    const pairs: Triple = [pairCount, n, 1];
    return [
      call(copy, box, [permute(from)], asBox(input)),
      call(copy, [lineCount % 2, n, 1], [0], input[0].shift(0, lineCount)),
      ...passes.calls,
      // The inverse transform is the conjugate of the transform of the conjugate.
      call(multiplyAndConjugate, pairs, [passes.result, symbols], input),
      ...passes.calls,
      call(negate, pairs, [passes.result[1]], passes.result[1]),
      call(copy, box, [asBox(passes.result)], permute(into)),
    ];
  }

  private getWorkspace(pairCount: number): Workspace {
    let workspace = this.workspaceByPairCount.get(pairCount);
    if (!workspace) {
      const [input, scratch] = [0, 1].map((): Complex<View> => {
        const plane = new View(this.machine.allocate(2 * pairCount * this.length), 0, [1, 2 * pairCount, 0]);
        return [plane, plane.shift(0, pairCount)];
      });
      workspace = { input, passes: fourierPasses(this.machine, this.length, pairCount, input, scratch) };
      this.workspaceByPairCount.set(pairCount, workspace);
    }
    return workspace;
  }
}
