import type { Ranks } from '@fluxloom/kernel';
import type { Assembly } from '../assembly.js';
import type { ResolvedCase } from '../case/resolve.js';
import type { Flow } from '../contracts/equations.js';
import type { Metric, SignalMetric, Solution, State, System } from '../contracts/system.js';
import { InputError, unknownName } from '../errors.js';
import { roles } from '../roles.js';
import { errorsAgainstExact, referenceComparer } from './accuracy.js';
import { assertDistinctMetricNames } from './metric-names.js';

interface Signal {
  readonly measure: (solution: Solution) => number;
  from: number;
  times: number[];
  values: number[];
}

/** All the numbers that go under `metrics`. */
export class Measures {
  readonly exact?: Flow;
  private readonly named: { name: string; measure: Metric; expected?: number }[];
  private readonly againstReference?: (solution: Solution) => [string, number][];
  private readonly initialTotals: number[];
  /** The course of each metric that a signal metric reads, from the earliest time that one asks for. */
  private readonly signals = new Map<string, Signal>();

  constructor(
    resolved: ResolvedCase,
    private readonly assembly: Assembly,
    private readonly system: System,
    initial: State,
    private readonly ranks: Ranks,
  ) {
    const { exact, metrics, reference } = resolved;
    assertDistinctMetricNames(resolved, assembly.use(roles.equations));
    this.exact = exact && assembly.flow(exact, 'exact');
    this.named = [...metrics].map(([name, choice]) => ({
      name,
      measure: assembly.create(choice),
      expected: choice.expected,
    }));
    for (const { name, measure } of this.named) if (typeof measure !== 'function') this.listen(name, measure);
    this.againstReference =
      reference && referenceComparer(reference, assembly.use(roles.mesh), assembly.use(roles.equations));
    this.initialTotals = system.totals(initial);
  }

  /** Adds to the signals, after a step. */
  follow(time: number, sample: () => Solution): void {
    let solution: Solution | undefined;
    for (const { measure, from, times, values } of this.signals.values()) {
      if (time < from) continue;
      values.push(measure((solution ??= sample())));
      times.push(time);
    }
  }

  /** The metrics that the case names, and that belong to one instant. */
  own(solution: Solution): Record<string, number> {
    return Object.fromEntries(
      this.named.flatMap(({ name, measure }) =>
        typeof measure === 'function' ? [[name, measure(solution)]] : [],
      ),
    );
  }

  all(solution: Solution, state: State): Record<string, number> {
    const equations = this.assembly.use(roles.equations);
    const own = this.own(solution);
    for (const { name, measure } of this.named) {
      if (typeof measure === 'function') continue;
      const { times, values } = this.signals.get(measure.of)!;
      const first = times.findIndex((time) => time >= measure.from);
      own[name] = first < 0 ? NaN : measure.reduce(times.slice(first), values.slice(first));
    }
    return Object.fromEntries([
      ...this.named.flatMap(({ name, expected }) => [
        [name, own[name]],
        ...(expected === undefined ? [] : [[`${name}.deviation`, (own[name] - expected) / (expected || 1)]]),
      ]),
      ...(this.exact ? errorsAgainstExact(solution, this.exact, equations, this.system, this.ranks) : []),
      ...(this.againstReference?.(solution) ?? []),
      ...Object.entries(solution.fields).flatMap(([name, values]) => [
        [`min.${name}`, -this.ranks.max(-values.reduce((a, b) => Math.min(a, b)))],
        [`max.${name}`, this.ranks.max(values.reduce((a, b) => Math.max(a, b)))],
      ]),
      ...this.system.totals(state).flatMap((total, k) => [
        [`total.${equations.conserved[k]}`, total],
        [`change.${equations.conserved[k]}`, total - this.initialTotals[k]],
      ]),
      ...Object.entries(this.system.diagnostics?.(state) ?? {}).map(([name, value]) => [
        this.getDiagnosticName(name),
        value,
      ]),
    ]);
  }

  /** A solver's diagnostics are known only at the end, too late to refuse a metric of the same name. */
  private getDiagnosticName(name: string): string {
    if (!this.named.some((metric) => metric.name === name)) return name;
    const freeName = this.getDiagnosticName(`solver.${name}`);
    this.assembly.notices.add(
      `The case defines the metric ${name}, so the solver's own is named ${freeName}.`,
    );
    return freeName;
  }

  private listen(reader: string, { of, from }: SignalMetric): void {
    const instant = this.named.filter(({ measure }) => typeof measure === 'function');
    const measure = instant.find(({ name }) => name === of)?.measure;
    if (typeof measure !== 'function') {
      const names = instant.map(({ name }) => name);
      throw new InputError(unknownName('metric of this case', of, names), ['metrics', reader, 'of']);
    }
    const signal = this.signals.get(of) ?? { measure, from, times: [], values: [] };
    signal.from = Math.min(signal.from, from);
    this.signals.set(of, signal);
    this.assembly.memories.set(`signal.${of}`, {
      save: () => ({ times: Float64Array.from(signal.times), values: Float64Array.from(signal.values) }),
      restore({ times, values }) {
        signal.times = Array.from(times as Float64Array);
        signal.values = Array.from(values as Float64Array);
      },
    });
  }
}
