// A priori bounds on a solution, from the data of its case.
import type { Ranks } from '@fluxloom/kernel';
import type { Equations, Physics } from '../contracts/equations.js';
import type { Boundaries } from '../contracts/schemes.js';
import type { Solution } from '../contracts/system.js';
import type { Expression } from '../expression.js';
import { encloseExpression, type Interval } from '../interval.js';
import { findExpressions, InputPoints } from './case-inputs.js';
import { getMagnitude, groupFields } from './field-ranges.js';

/** The amplitude of nearly uniform data, relative to their magnitude. */
const MIN_RELATIVE_AMPLITUDE = 0.01;

export interface GrowthOptions {
  readonly equations: Equations;
  readonly boundaries: Boundaries;
  readonly ranks: Ranks;
  /** Whether a force or a source depends on time, or the flux on position. */
  readonly hasVariableCoefficients: boolean;
}

export interface TimeSpan {
  /** How long the solution has evolved; Infinity for a steady iteration. */
  readonly duration: number;
  readonly step: number;
}

/** The interval in which the data keep a variable, as its centre and half its width. */
export interface Bound {
  readonly centre: number;
  readonly amplitude: number;
  /** Whether the source damps the variable faster than an explicit step can follow. */
  readonly isOvershooting?: boolean;
}

const mergeIntervals = (a: Interval, b: Interval): Interval => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

function toBound([min, max]: Interval, increment: number): Bound {
  const minAmplitude = MIN_RELATIVE_AMPLITUDE * getMagnitude([min, max]);
  return { centre: (min + max) / 2, amplitude: Math.max((max - min) / 2, minAmplitude) + increment };
}

/** What the initial state, the boundaries and the sources of a case can produce. */
export class DataBounds {
  /** Whether anything can raise the solution's norm above that of its data. */
  readonly isForced: boolean;
  private readonly points: InputPoints;
  private readonly physics?: Physics;
  /** Of each field, in the initial state and on the boundaries. */
  private readonly ranges: Interval[];

  constructor(
    private readonly options: GrowthOptions,
    private readonly solution: Solution,
    initialRanges: readonly Interval[],
    private readonly timeSpan: TimeSpan,
  ) {
    const { equations, boundaries, hasVariableCoefficients } = options;
    const mesh = solution.mesh.part?.whole ?? solution.mesh;
    this.points = new InputPoints(mesh);
    this.physics = equations.physics?.([1, 0, 0].slice(0, mesh.dimension), mesh.centre(0));
    this.ranges = this.includeBoundaries(initialRanges);
    // A scalar law obeys a maximum principle, whatever its boundary values.
    const hasBoundaryForcing =
      equations.fields.length > 1 &&
      Object.values(boundaries)
        .flat()
        .some(
          ({ boundary }) =>
            (equations.fluid && boundary.kind === 'open') || findExpressions(boundary).length > 0,
        );
    this.isForced =
      hasBoundaryForcing ||
      hasVariableCoefficients ||
      Boolean(this.physics?.source ?? equations.fluid?.heat?.buoyancy) ||
      findExpressions(equations.fluid).length > 0;
  }

  /** A test on the fields' ranges alone, which spares most solutions the passes over their cells. */
  mayBeExceeded(ranges: readonly Interval[], factor: number): boolean {
    const { physics } = this;
    const bounds = physics
      ? this.computeSourceFreeBounds(physics, this.ranges.map(getMagnitude))
      : this.computeBounds([]);
    const extremes =
      ranges.length === 1 || !physics
        ? [0, 1].map((end) => ranges.map((range) => range[end]))
        : [ranges.map(getMagnitude)];
    const groups = groupFields(this.options.equations, this.solution.mesh.dimension);
    return extremes
      .map((state) => physics?.toConserved(state) ?? state)
      .some((values) =>
        groups.some((group) => {
          const amplitude = Math.max(...group.map((k) => bounds[k].amplitude));
          return group.some((k) => Math.abs(values[k] - bounds[k].centre) > factor * amplitude);
        }),
      );
  }

  /** The conserved variables of a conservation law, and otherwise the fields. */
  getVariables(): Float64Array[] {
    const { physics } = this;
    const fields = this.getFields();
    if (!physics) return fields;
    const variables = fields.map(({ length }) => new Float64Array(length));
    for (let cell = 0; cell < fields[0].length; cell++)
      physics
        .toConserved(fields.map((values) => values[cell]))
        .forEach((value, k) => (variables[k][cell] = value));
    return variables;
  }

  computeBounds(variables: readonly Float64Array[]): Bound[] {
    if (this.physics) return this.computeLawBounds(this.physics, variables);
    if (this.options.equations.fluid) return this.computeFluidBounds();
    return this.ranges.map((range) => toBound(range, this.isForced ? Infinity : 0));
  }

  private getFields(): Float64Array[] {
    const { fields, mesh } = this.solution;
    return this.options.equations.fields.map((name) => fields[name] ?? new Float64Array(mesh.cellCount));
  }

  private encloseInput(expression: Expression, boundary?: string): Interval {
    return this.points
      .getPoints({ expression, boundary })
      .map((point) => encloseExpression(expression, point, [0, this.solution.time]))
      .reduce(mergeIntervals, [Infinity, -Infinity]);
  }

  private includeBoundaries(initialRanges: readonly Interval[]): Interval[] {
    const ranges = [...initialRanges];
    for (const [name, patches] of Object.entries(this.options.boundaries)) {
      for (const { boundary } of patches) {
        if (boundary.kind === 'periodic') continue;
        const given = ranges.map(
          (_, field) => boundary.values[field] && this.encloseInput(boundary.values[field], name),
        );
        given.forEach((range, field) => range && (ranges[field] = mergeIntervals(ranges[field], range)));
        if (boundary.kind !== 'open' || !this.physics) continue;
        // The state outside may hold values that the boundary does not list.
        boundary
          .outside(
            this.physics,
            initialRanges.map(([, max]) => max),
            given.map((range) => range?.[1]),
          )
          .forEach(
            (value, field) =>
              Number.isFinite(value) && (ranges[field] = mergeIntervals(ranges[field], [value, value])),
          );
      }
    }
    return ranges;
  }

  /** The change that a rate causes during the run. */
  private integrateRate(rate: number): number {
    return rate && rate * this.timeSpan.duration;
  }

  private computeLawBounds(physics: Physics, variables: readonly Float64Array[]): Bound[] {
    const peak = this.ranges.map(getMagnitude);
    const conservedPeak = physics.toConserved(peak);
    const bounds = this.computeSourceFreeBounds(physics, peak);
    if (!physics.source) return bounds;
    const sourcePeak = physics.source(peak);
    const initialRates = sourcePeak.map((rate, k) => (conservedPeak[k] ? rate / conservedPeak[k] : 0));
    const rates = this.computeGrowthRates(physics, variables, bounds);
    const amplification = Math.exp(this.integrateRate(2 * Math.max(0, ...initialRates, ...rates)));
    return bounds.map(({ centre, amplitude }, k) =>
      rates[k] * this.timeSpan.step < -1
        ? { centre, amplitude, isOvershooting: true }
        : { centre, amplitude: (amplitude + this.integrateRate(Math.abs(sourcePeak[k]))) * amplification },
    );
  }

  private computeSourceFreeBounds(physics: Physics, peak: number[]): Bound[] {
    if (peak.length === 1) {
      const [a, b] = this.ranges[0].map((value) => physics.toConserved([value])[0]);
      return [toBound([Math.min(a, b), Math.max(a, b)], 0)];
    }
    // Waves exchange the variables of a system, by the flux over the wave speed.
    const speed = Math.max(...physics.speeds(peak).map(Math.abs));
    const flux = physics.flux(peak);
    return physics.toConserved(peak).map((value, k) => ({
      centre: 0,
      amplitude: Math.abs(value) + (flux[k] && Math.abs(flux[k]) / speed),
    }));
  }

  /** For each variable, the exponential rate at which the source now changes its distance from the data. */
  private computeGrowthRates(
    physics: Physics,
    variables: readonly Float64Array[],
    bounds: readonly Bound[],
  ): number[] {
    const fields = this.getFields();
    const production = variables.map(() => 0);
    const energy = variables.map(() => 0);
    for (let cell = 0; cell < fields[0].length; cell++) {
      physics.source!(fields.map((values) => values[cell])).forEach((rate, k) => {
        const deviation = variables[k][cell] - bounds[k].centre;
        production[k] += rate * deviation;
        energy[k] += deviation ** 2;
      });
    }
    const [totalProduction, totalEnergy] = [production, energy].map((sums) =>
      this.options.ranks.sumEach(sums),
    );
    return totalProduction.map((value, k) => value / totalEnergy[k] || 0);
  }

  private computeFluidBounds(): Bound[] {
    const {
      equations: { fields, fluid },
      boundaries,
      ranks,
    } = this.options;
    const { force = [], heat, massSource } = fluid!;
    const { mesh } = this.solution;
    const getPeak = (expression?: Expression, boundary?: string): number =>
      expression ? Math.max(0, getMagnitude(this.encloseInput(expression, boundary))) : 0;
    let minVolume = Infinity;
    for (let cell = 0; cell < mesh.cellCount; cell++) minVolume = Math.min(minVolume, mesh.volume(cell));
    const inverseSpacing = ranks.max(minVolume ** (-1 / mesh.dimension));

    const heatFluxes = Object.entries(boundaries).flatMap(([name, patches]) =>
      patches.map(({ boundary }) => (boundary.kind === 'wall' ? getPeak(boundary.heatFlux, name) : 0)),
    );
    const heating = getPeak(heat?.source) + Math.max(0, ...heatFluxes) * inverseSpacing;
    const temperature = heat && toBound(this.ranges[fields.indexOf('T')], this.integrateRate(heating));
    const buoyancy = heat?.buoyancy?.some(Boolean)
      ? Math.hypot(...heat.buoyancy) *
        (Math.abs(temperature!.centre - heat.reference) + temperature!.amplitude)
      : 0;
    const [minPressure, maxPressure] = this.ranges[fields.indexOf('p')];
    const acceleration =
      Math.hypot(...force.map((component) => getPeak(component))) +
      buoyancy +
      (maxPressure - minPressure) * inverseSpacing;
    const speedIncrement = massSource ? Infinity : this.integrateRate(acceleration);
    return fields.map((name, field) =>
      name === 'T'
        ? temperature!
        : { centre: 0, amplitude: getMagnitude(this.ranges[field]) + speedIncrement },
    );
  }
}
