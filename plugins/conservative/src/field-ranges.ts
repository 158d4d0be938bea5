// The range, max - min, of each variable over the mesh: the scale by which a reconstruction can judge smoothness
// independently of the units and of an added constant.
import type { Eigensystem, Physics, State } from '@fluxloom/core';
import { bind, type Block, call, type Program, View } from '@fluxloom/kernel';
import type { Domain } from './domain.js';
import { range } from './frame.js';

export class FieldRanges {
  /** One for each variable. They are zero until `measure` is called. */
  readonly views: View[];

  private readonly ranges: Block;
  /** For each variable and then for its negative, one row of running maxima for each thread. */
  private readonly maxima: Block;
  private readonly program: Program;

  constructor(
    private readonly domain: Domain,
    variables: 'primitive' | 'conserved',
  ) {
    const { machine, tiling, physics, size } = domain;
    const rowLength = tiling.local.strides[1];
    this.ranges = machine.allocate(size);
    this.maxima = machine.allocate(2 * size * machine.threads * rowLength);
    this.views = range(0, size - 1).map((k) => new View(this.ranges, k));
    const updateMaxima = bind(
      ({ physics, variables }) =>
        (conserved: number[], maxima: number[]) => {
          const values = variables === 'primitive' ? physics.toPrimitive(conserved) : conserved;
          return [...values, ...values.map((value) => -value)].map((value, k) => Math.max(maxima[k], value));
        },
      { physics, variables },
    );
    this.program = machine.program([
      tiling.phase(({ origin, counts, thread }) => {
        const maxima = range(0, 2 * size - 1).map(
          (k) => new View(this.maxima, (k * machine.threads + thread) * rowLength, [1, 0, 0]),
        );
        return [
          call(updateMaxima, counts, [domain.slot(0).map((view) => view.from(origin)), maxima], maxima),
        ];
      }),
    ]);
  }

  measure(state: State): void {
    const { machine, size } = this.domain;
    const { data } = this.maxima;
    data.fill(-Number.MAX_VALUE);
    this.program.run(state);
    const length = data.length / (2 * size);
    const localMaxima = range(0, 2 * size - 1).map((k) => {
      let max = -Infinity;
      for (let index = k * length; index < (k + 1) * length; index++)
        if (data[index] > max) max = data[index];
      return max;
    });
    const maxima = machine.ranks.maxEach(localMaxima);
    for (let k = 0; k < size; k++) this.ranges.data[k] = maxima[k] + maxima[size + k];
  }
}

/** For a kernel: the largest amplitude of each wave that fits within the ranges of all conserved variables. */
export function computeWaveRanges({ right }: Eigensystem, ranges: number[]): number[] {
  return right.map(
    (vector) => 1 / Math.max(...vector.map((entry, k) => Math.abs(entry) * (1 / (ranges[k] + 1e-150)))),
  );
}

/** A range to divide by. The floor keeps round-off in a uniform variable of this magnitude from counting as a jump. */
export function floorRange(range: number, magnitude: number): number {
  return Math.max(range, 1e-8 * magnitude);
}

/**
 * For a kernel: the factor on every range where the density is below its own range. Without it WENO would
 * be linear in a region of low density. It is 1 for equations whose first variable is not a density.
 */
export function computeRangeFactor(physics: Physics, density: number, densityRange: number): number {
  return physics.pressure ? Math.min(1, density * (1 / (densityRange + 1e-150))) : 1;
}
