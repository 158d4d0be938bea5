// A system evaluates its rate and combines it with other states in one pass, and never stores a rate. So a
// tableau is put in the form of Shu and Osher (1988), "Efficient implementation of essentially non-oscillatory
// shock-capturing schemes": each earlier rate is written in terms of the states that it led to.
import type { Tableau } from './tableau.js';

/** Makes state number k + 1, if it is item k of a plan. State 0 is the one at the start of the step. */
export interface PlannedStage {
  readonly input: number;
  readonly terms: readonly number[];
  readonly weights: readonly number[];
  /** These three are fractions of the step. */
  readonly step: number;
  readonly time: number;
  readonly outputTime: number;
}

/** A coefficient for each state. */
type Combination = number[];

/** Recovering a rate divides by its coefficient, so a small one would magnify round-off. */
const SMALLEST_PIVOT = 0.01;

export function planOf({ a, b }: Tableau): PlannedStage[] {
  const plan: PlannedStage[] = [];
  const only = (state: number): Combination =>
    Array.from({ length: 2 * b.length + 1 }, (_, k) => (k === state ? 1 : 0));
  const plus = (base: Combination, factor: number, other: Combination): Combination =>
    base.map((value, k) => value + factor * other[k]);
  const add = (
    input: number,
    combination: Combination,
    step: number,
    time: number,
    outputTime: number,
  ): number => {
    const terms = [...combination.keys()].filter(
      (state) => state !== input && Math.abs(combination[state]) > 1e-14,
    );
    return plan.push({
      input,
      terms,
      weights: terms.map((state) => combination[state]),
      step,
      time,
      outputTime,
    });
  };

  // Stages after the last one that has a weight change nothing.
  const stages = b.findLastIndex((weight) => weight !== 0) + 1;
  const rates: Combination[] = [];
  let [input, time] = [0, 0];
  [...a.slice(1, stages), b].forEach((row, i) => {
    const known = rates.reduce((sum, rate, j) => plus(sum, row[j], rate), only(0));
    const isLast = i === stages - 1;
    const outputTime = isLast ? 1 : row.reduce((sum, entry) => sum + entry);
    if (isLast || Math.abs(row[i]) >= SMALLEST_PIVOT) {
      input = add(input, known, row[i], time, outputTime);
      rates.push(plus(only(input), -1, known).map((value) => value / row[i]));
    } else {
      // An extra Euler step holds the rate, and a stage with no step of its own does the combining.
      const ahead = add(input, only(input), 1, time, time + 1);
      rates.push(plus(only(ahead), -1, only(input)));
      input = add(input, plus(known, row[i], rates[i]), 0, time, outputTime);
    }
    time = outputTime;
  });
  return plan;
}

/** Where to keep each state. State 0 keeps its place for the whole step, so a failed step loses nothing. */
export function registersOf(plan: readonly PlannedStage[]): number[] {
  const registers = [0];
  plan.forEach((_, k) => {
    const needed = new Set([
      0,
      ...plan.slice(k).flatMap(({ input, terms }) => [input, ...terms].map((state) => registers[state])),
    ]);
    let free = 1;
    while (needed.has(free)) free++;
    registers.push(free);
  });
  return registers;
}
