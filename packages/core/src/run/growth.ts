// Whether a solution has grown beyond what its data allow. Solvers stop only at overflow or at a factor of a million,
// so that a blast or a focusing wave passes, and an unstable linear scheme can reach the end of a run below that.
import type { Mesh } from '../contracts/mesh.js';
import type { Solution } from '../contracts/system.js';
import type { Interval } from '../interval.js';
import { BLOW_UP_FACTOR } from '../source-term.js';
import { type Bound, DataBounds, type GrowthOptions, type TimeSpan } from './data-bounds.js';
import { computeFieldRanges, groupFields } from './field-ranges.js';

/** A root mean square above this multiple of the data's amplitude is growth. */
const GROWTH_FACTOR = 5;
/** Σ(jump across a face)² / Σ(deviation from the mean)² of a wave that is 7 cells long. */
const GRID_SCALE_ROUGHNESS = 0.75;

/**
 * Growth is unbounded if a variable's root mean square exceeds what the initial state, the boundaries and the
 * sources can produce, and one of these confirms it: nothing feeds the solution, the steps overshoot a stiff source,
 * the variable oscillates on the scale of the cells, or it exceeds every bound by `BLOW_UP_FACTOR`.
 */
export class GrowthCheck {
  private readonly initialRanges: Interval[];

  constructor(
    private readonly options: GrowthOptions,
    initialSolution: Solution,
  ) {
    this.initialRanges = computeFieldRanges(initialSolution, options.equations, options.ranks);
  }

  /** Describes the unbounded growth in a solution, if there is any. */
  findGrowth(solution: Solution, timeSpan: TimeSpan): string | undefined {
    const { equations, ranks } = this.options;
    const ranges = computeFieldRanges(solution, equations, ranks);
    const groups = groupFields(equations, solution.mesh.dimension);
    const describe = (field: number, fault: string): string =>
      `${equations.fields[field]} ${fault}: it is between ${ranges[field].map((value) => Number(value.toPrecision(5))).join(' and ')}`;
    const nonFinite = groups.flat().find((field) => !ranges[field].every(Number.isFinite));
    if (nonFinite !== undefined) return describe(nonFinite, 'is not finite');
    const data = new DataBounds(this.options, solution, this.initialRanges, timeSpan);
    if (!data.mayBeExceeded(ranges, GROWTH_FACTOR)) return undefined;

    const variables = data.getVariables();
    const bounds = data.computeBounds(variables);
    const norms = variables.map((values, field) =>
      this.computeRms(solution.mesh, values, bounds[field].centre),
    );
    const grown = groups.map((group) => {
      const amplitude = Math.max(...group.map((field) => bounds[field].amplitude));
      return group.filter((field) => norms[field] > GROWTH_FACTOR * amplitude);
    });
    const isUnexplained = !data.isForced && grown.every((group) => group.length > 0);
    const blowUpLimit = BLOW_UP_FACTOR * Math.max(...bounds.map(({ amplitude }) => amplitude)) || Infinity;
    const field = grown
      .flat()
      .find(
        (index) =>
          isUnexplained ||
          bounds[index].isOvershooting ||
          norms[index] > blowUpLimit ||
          this.isOscillating(solution.mesh, variables[index], bounds[index]),
      );
    return field === undefined ? undefined : describe(field, 'has grown without bound');
  }

  private computeRms(mesh: Mesh, values: Float64Array, centre: number): number {
    let sum = 0;
    let volume = 0;
    values.forEach((value, cell) => {
      sum += mesh.volume(cell) * (value - centre) ** 2;
      volume += mesh.volume(cell);
    });
    const totals = this.options.ranks.sumEach([sum, volume]);
    return Math.sqrt(totals[0] / totals[1]);
  }

  /** Whether the values leave the bound on both sides, in waves of a few cells. */
  private isOscillating(mesh: Mesh, values: Float64Array, { centre, amplitude }: Bound): boolean {
    const { ranks } = this.options;
    const exceedsOnBothSides = [1, -1].map((sign) =>
      ranks.any(values.some((value) => sign * (value - centre) > GROWTH_FACTOR * amplitude)),
    );
    if (exceedsOnBothSides.includes(false)) return false;
    let jumps = 0;
    for (const { owner, neighbour } of mesh.faces())
      if (typeof neighbour === 'number') jumps += (values[owner] - values[neighbour]) ** 2 || 0;
    const deviations = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
    const totals = ranks.sumEach([jumps, deviations]);
    return totals[0] > GRID_SCALE_ROUGHNESS * totals[1];
  }
}
