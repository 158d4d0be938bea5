import { call, type Call, type Machine, type Triple, View } from '@fluxloom/kernel';
import { copy } from './copy.js';
import type { Axis } from './laplacian.js';
import { createTransform, type Transform } from './transforms.js';

/** An upper bound on the memory of the calls that transform one plane, and of their tape. */
const DOUBLES_PER_PLANE = 1500;

const product = (a: number, b: number): number => a * b;
/** An odd number of cache lines, so that a walk across the rows spreads over the cache. */
const pitchOf = (length: number): number => 8 * (Math.ceil(length / 8) | 1);

/**
 * Fields on a box in the eigenvectors of an operator along each axis, where any function of those operators is
 * a product. On a uniform axis, mode k has k half waves between walls, or is Hartley's cas(2πk·i/n) if periodic;
 * `computeWavenumbers` covers every axis that has a fast transform.
 */
export class Modes {
  /** For each axis. Those of a null vector are exactly zero. */
  readonly eigenvalues: Float64Array[];
  /** Of a loop over a spectrum, in which the first two axes have changed places. */
  readonly counts: Triple;
  private readonly box: Triple;
  private readonly transforms: Transform[];
  private readonly work: View;
  private plannedTransformCount = 0;

  /** `operators[axis]` replaces the second difference there. It is symmetric once scaled by the roots of the widths. */
  constructor(
    private readonly machine: Machine,
    axes: readonly Axis[],
    operators: readonly (Float64Array[] | undefined)[] = [],
  ) {
    const [nx, ny, nz] = (this.box = [0, 1, 2].map(
      (axis) => axes[axis]?.widths.length ?? 1,
    ) as unknown as Triple);
    this.counts = [ny, nx, nz];
    this.work = this.allocate(this.box);
    this.transforms = axes.map((axis, k) =>
      createTransform(machine, axis, k === 0 ? ny + (ny % 2) : nx + (nx % 2), operators[k]),
    );
    this.eigenvalues = this.transforms.map(({ eigenvalues }) => eigenvalues);
  }

  spectrum(): View {
    return this.allocate(this.counts);
  }

  /** A spectrum with a given number for each mode. */
  table(valueAt: (modes: Triple) => number): View {
    const view = this.spectrum();
    const [[ny, nx, nz], { data }] = [this.counts, view.base as { data: Float64Array }];
    for (let k = 0; k < nz; k++)
      for (let i = 0; i < nx; i++)
        for (let j = 0; j < ny; j++) data[j + i * view.strides[1] + k * view.strides[2]] = valueAt([i, j, k]);
    return view;
  }

  forward(field: View, spectrum: View): Call[] {
    this.checkRoomForCalls();
    const [x, y, z] = this.transforms;
    const odd = this.box.map((n) => n % 2);
    return [
      call(copy, this.box, [field], this.work),
      // A transform takes lines in pairs, so an odd one out gets a partner of zeros.
      call(copy, [odd[0], this.box[1], this.box[2]], [0], this.work.shift(0, this.box[0])),
      call(copy, [odd[1], this.box[0], this.box[2]], [0], spectrum.shift(0, this.box[1])),
      ...(z ? this.columns().flatMap(z.forward) : []),
      ...this.sheets(spectrum).flatMap(({ sheet, turned, modes }) => [
        ...y.forward(sheet),
        call(copy, [this.box[1], this.box[0], 1], [turned], modes),
        ...x.forward(modes),
      ]),
    ];
  }

  /** It overwrites the spectrum. */
  inverse(spectrum: View, field: View): Call[] {
    this.checkRoomForCalls();
    const [x, y, z] = this.transforms;
    return [
      ...this.sheets(spectrum).flatMap(({ sheet, turned, modes }) => [
        ...x.inverse(modes),
        call(copy, [this.box[1], this.box[0], 1], [modes], turned),
        ...y.inverse(sheet),
      ]),
      ...(z ? this.columns().flatMap(z.inverse) : []),
      call(copy, this.box, [this.work], field),
    ];
  }

  /** The calls, for any source and target, that multiply each mode by a factor. */
  multiplier(factorAt: (modes: Triple) => number): (source: View, target: View) => Call[] {
    const [factors, spectrum] = [this.table(factorAt), this.spectrum()];
    return (source, target) => [
      ...this.forward(source, spectrum),
      call(product, this.counts, [spectrum, factors], spectrum),
      ...this.inverse(spectrum, target),
    ];
  }

  /** Changes each mode k of a periodic axis for mode -k, as a derivative does. */
  mirrored(axis: number, from: View, into: View): Call[] {
    const along = [1, 0, 2][axis];
    const n = this.counts[along];
    const backwards = new View(
      from.base,
      from.shift(along, n - 1).offset,
      from.strides.with(along, -from.strides[along]) as unknown as Triple,
    );
    const rows = (count: number): Triple => this.counts.with(along, count) as unknown as Triple;
    return [call(copy, rows(1), [from], into), call(copy, rows(n - 1), [backwards], into.shift(along, 1))];
  }

  /** A thin box has very many planes, and V8 aborts if the objects of their calls exhaust its heap. */
  private checkRoomForCalls(): void {
    const [, ny, nz] = this.box;
    const planeCount = this.transforms.length === 3 ? ny + 2 * nz : 2;
    this.machine.checkRoom(++this.plannedTransformCount * planeCount * DOUBLES_PER_PLANE);
  }

  private allocate([first, second, third]: Triple): View {
    const sheet = pitchOf(pitchOf(first + 1) * second);
    return new View(this.machine.allocate(sheet * third), 0, [1, pitchOf(first + 1), sheet]);
  }

  private columns(): View[] {
    const { base, strides } = this.work;
    return Array.from({ length: this.box[1] }, (_, j) => new View(base, j * strides[1], [1, strides[2], 0]));
  }

  private sheets(spectrum: View): { sheet: View; turned: View; modes: View }[] {
    return Array.from({ length: this.box[2] }, (_, k) => {
      const sheet = this.work.shift(2, k);
      return {
        sheet,
        turned: new View(sheet.base, sheet.offset, [sheet.strides[1], 1, 0]),
        modes: spectrum.shift(2, k),
      };
    });
  }
}
