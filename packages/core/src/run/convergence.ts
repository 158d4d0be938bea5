// Whether a solution is near its steady state. A small residual does not show that: the distance to the steady state
// is the residual divided by the slowest decay rate, and the residual is scaled by the background state.
import type { Ranks } from '@fluxloom/kernel';
import type { Equations } from '../contracts/equations.js';
import type { Memory, Saved } from '../contracts/memory.js';
import type { Solution } from '../contracts/system.js';
import { computeFieldRanges, getMagnitude, groupFields } from './field-ranges.js';
import { selectProbeIndices } from './probes.js';

const MAX_PROBE_COUNT = 4096;
/** The interval between samples, as a fraction of the steps so far. */
const SAMPLE_INTERVAL_FRACTION = 0.04;
/** A residual or a relative change below this is round-off. */
const ROUND_OFF = 1e-12;
/** The speed that an iterative pressure solve leaves in a fluid at rest, relative to √Δp. */
const PRESSURE_SOLVE_NOISE = 1e-9;
/** A change that does not decay is extrapolated over this many sample intervals. */
const MAX_EXTRAPOLATION = 1e6;
/** A field that becomes uniform is measured against this fraction of the range that it has had. */
const MIN_VARIATION_FRACTION = 0.01;

/** The remaining change that `stop.residual` allows, relative to the solution's variation. */
export function getChangeTolerance(residualTolerance: number): number {
  return Math.max(residualTolerance, Math.min(100 * residualTolerance, 1e-3));
}

interface Sample {
  readonly step: number;
  /** The time, or for a steady iteration its number. */
  readonly time: number;
  readonly cellCount: number;
  /** For each field: its minimum, its maximum, and its values in the probe cells. */
  readonly values: Float64Array;
}

export interface ConvergenceOptions {
  readonly equations: Equations;
  readonly ranks: Ranks;
  /** `stop.residual`. */
  readonly tolerance: number;
  /** The time after which the case's inputs are constant; undefined if none depends on time. */
  readonly settlingTime?: number;
  sampleSolution(): Solution;
}

/**
 * Aitken's Δ² estimate of the distance from the first of three samples to their limit, from the norms of their two
 * differences and of their second difference. For noise or an oscillation it is about the amplitude.
 */
function extrapolateChange(firstChange: number, lastChange: number, secondDifference: number): number {
  const change = Math.max(firstChange, lastChange);
  const isGrowing = lastChange > firstChange && secondDifference < lastChange;
  return change * (isGrowing ? MAX_EXTRAPOLATION : Math.min(MAX_EXTRAPOLATION, change / secondDifference));
}

/** Its samples depend on neither the tolerance nor the number of ranks, so a restart may change both. */
export class ConvergenceMonitor implements Memory {
  /** The estimated distance to the steady state, relative to the variation, in the field where that is largest. */
  remainingChange = Infinity;

  private samples: Sample[] = [];
  /** The minimum and maximum of each field since the start. */
  private readonly envelope: Float64Array;
  private readonly groups: number[][];

  constructor(
    private readonly options: ConvergenceOptions,
    initialSolution: Solution,
  ) {
    const { equations, ranks } = options;
    this.envelope = Float64Array.from(computeFieldRanges(initialSolution, equations, ranks).flat());
    this.groups = groupFields(equations, initialSolution.mesh.dimension);
  }

  /** Whether the inputs are constant from `time` on. */
  areInputsSettled(time: number): boolean {
    return time > (this.options.settlingTime ?? -Infinity);
  }

  /** Whether `remainingChange` comes from samples that were all taken after the inputs settled. */
  get hasEstimate(): boolean {
    return (
      this.remainingChange < Number.MAX_VALUE && this.areInputsSettled(this.samples[0]?.time ?? Infinity)
    );
  }

  get settlingTime(): number | undefined {
    return this.options.settlingTime;
  }

  /** `residual` is that of a step which began at `stepStartTime`. */
  isConverged(residual: number, stepStartTime: number): boolean {
    const { tolerance } = this.options;
    if (!(residual <= tolerance) || !this.areInputsSettled(stepStartTime)) return false;
    if (residual <= ROUND_OFF) return true;
    return this.hasEstimate && this.remainingChange <= getChangeTolerance(tolerance);
  }

  /** Takes a sample if one is due. Call it whenever the residual is measured on its regular schedule. */
  update(step: number, time: number): void {
    const previous = this.samples.at(-1);
    if (previous && step - previous.step < SAMPLE_INTERVAL_FRACTION * step) return;
    const sample = this.takeSample(step, time);
    // Cells of different meshes cannot be compared.
    const comparable = previous?.cellCount === sample.cellCount ? this.samples.slice(-2) : [];
    this.samples = [...comparable, sample];
    this.remainingChange = Math.max(...this.groups.map((group) => this.estimateRelativeChange(group)));
  }

  save(): Saved {
    return {
      remainingChange: Math.min(this.remainingChange, Number.MAX_VALUE),
      envelope: this.envelope,
      ...Object.fromEntries(
        this.samples.map(({ step, time, cellCount, values }, index) => [
          `sample${index}`,
          Float64Array.from([step, time, cellCount, ...values]),
        ]),
      ),
    };
  }

  restore(saved: Saved): void {
    // A checkpoint without an estimate keeps the status that its residual gave it.
    const hasConverged =
      (saved.residual as number) >= 0 && (saved.residual as number) <= this.options.tolerance;
    this.remainingChange = (saved.remainingChange as number | undefined) ?? (hasConverged ? 0 : Infinity);
    if (saved.envelope) this.envelope.set(saved.envelope as Float64Array);
    this.samples = [0, 1, 2].flatMap((index) => {
      const data = saved[`sample${index}`] as Float64Array | undefined;
      return data ? [{ step: data[0], time: data[1], cellCount: data[2], values: data.slice(3) }] : [];
    });
  }

  private takeSample(step: number, time: number): Sample {
    const { equations, ranks } = this.options;
    const solution = this.options.sampleSolution();
    const {
      whole: { cellCount },
      firstCell,
    } = solution.mesh.part ?? { whole: solution.mesh, firstCell: 0 };
    const probes = selectProbeIndices(cellCount, MAX_PROBE_COUNT);
    const length = 2 + probes.length;
    const values = new Float64Array(equations.fields.length * length);
    computeFieldRanges(solution, equations, ranks).forEach(([min, max], field) => {
      this.envelope[2 * field] = Math.min(this.envelope[2 * field], min);
      this.envelope[2 * field + 1] = Math.max(this.envelope[2 * field + 1], max);
      const fieldValues = solution.fields[equations.fields[field]];
      // Each probe has one owner, so the sum over the ranks is exact.
      values.set([min, max], field * length);
      values.set(
        ranks.sumEach(probes.map((cell) => fieldValues?.[cell - firstCell] ?? 0)),
        field * length + 2,
      );
    });
    return { step, time, cellCount, values };
  }

  private getFieldValues({ values }: Sample, field: number): Float64Array {
    const length = values.length / this.options.equations.fields.length;
    return values.subarray(field * length, (field + 1) * length);
  }

  /** The change below which a group of fields is noise. */
  private getNoiseLevel(group: readonly number[], magnitude: number): number {
    const { fields, fluid, vector } = this.options.equations;
    if (!fluid || group[0] !== vector) return ROUND_OFF * magnitude;
    const [min, max] = this.getFieldValues(this.samples.at(-1)!, fields.indexOf('p'));
    return Math.max(ROUND_OFF * magnitude, PRESSURE_SOLVE_NOISE * Math.sqrt(max - min));
  }

  private estimateRelativeChange(group: readonly number[]): number {
    let variation = 0;
    let magnitude = 0;
    for (const field of group) {
      const [min, max] = this.getFieldValues(this.samples.at(-1)!, field);
      const [lowest, highest] = this.envelope.subarray(2 * field);
      variation = Math.max(variation, max - min, MIN_VARIATION_FRACTION * (highest - lowest));
      magnitude = Math.max(magnitude, getMagnitude([lowest, highest]));
    }
    const noiseLevel = this.getNoiseLevel(group, magnitude);
    if (magnitude <= noiseLevel && noiseLevel > 0) return 0;
    if (this.samples.length < 3) return Infinity;

    const [first, middle, last] = this.samples;
    const intervalRatio = (last.time - middle.time) / (middle.time - first.time);
    let firstChange = 0;
    let lastChange = 0;
    let secondDifference = 0;
    for (const field of group) {
      const [a, b, c] = this.samples.map((sample) => this.getFieldValues(sample, field));
      for (let probe = 0; probe < a.length; probe++) {
        const earlier = intervalRatio * (b[probe] - a[probe]);
        const later = c[probe] - b[probe];
        firstChange = Math.max(firstChange, Math.abs(earlier));
        lastChange = Math.max(lastChange, Math.abs(later));
        secondDifference = Math.max(secondDifference, Math.abs(later - earlier));
      }
    }
    if (lastChange <= noiseLevel) return 0;
    return extrapolateChange(firstChange, lastChange, secondDifference) / variation;
  }
}
