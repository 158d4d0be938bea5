// When time-dependent inputs stop changing. Interval arithmetic guides the search, so a short, late pulse is found.
import type { Point } from '../contracts/mesh.js';
import type { Expression } from '../expression.js';
import { encloseExpression, type Interval } from '../interval.js';
import type { CaseInput, InputPoints } from './case-inputs.js';
import { selectProbeIndices } from './probes.js';

/** An input's value at this time is its limit. It is irrational, so that it is no multiple of a period. */
const HORIZON = Math.E * 2 ** 39;
const OCTAVE_COUNT = 80;
/** More intervals than this in one octave mean that the enclosure is too wide to guide the search. */
const MAX_INTERVAL_COUNT = 8;
const MAX_BISECTION_COUNT = 50;
const ROUND_OFF = 1e-14;

const OCTAVE_ENDS: readonly number[] = Array.from({ length: OCTAVE_COUNT }, (_, k) => HORIZON / 2 ** k);

/** The latest time at which the expression does not overflow, as exp(t) / (1 + exp(t)) does. */
function findHorizon(expression: Expression, point: Point): number | undefined {
  return OCTAVE_ENDS.find((time) => !Number.isNaN(expression(...point, time)));
}

/** The maximum distance of the expression from its limit, over a sample of points and times. */
function estimateAmplitude(expression: Expression, points: readonly Point[]): number {
  let amplitude = 0;
  for (const index of selectProbeIndices(points.length, 256)) {
    const point = points[index];
    const limit = expression(...point, findHorizon(expression, point) ?? 0);
    for (const time of OCTAVE_ENDS) {
      const distance = Math.abs(expression(...point, time) - limit);
      if (distance > amplitude && distance < Infinity) amplitude = distance;
    }
  }
  return amplitude;
}

/** The last time after `earliest` at which the expression is farther than `tolerance` from its limit. */
function findLastDeviation(
  expression: Expression,
  point: Point,
  tolerance: number,
  earliest: number,
): number {
  const horizon = findHorizon(expression, point);
  if (horizon === undefined) return earliest;
  const limit = expression(...point, horizon);
  if (!Number.isFinite(limit)) return Infinity;
  const deviates = (value: number): boolean =>
    Math.abs(value - limit) > tolerance + ROUND_OFF * Math.abs(limit);
  let last = earliest;
  const mayDeviate = ([start, end]: Interval): boolean =>
    end > last && encloseExpression(expression, point, [Math.max(start, last), end]).some(deviates);

  for (const end of OCTAVE_ENDS.filter((time) => time <= horizon)) {
    if (!mayDeviate([0, end])) break;
    let intervals: Interval[] = [[end / 2, end]];
    for (let level = 0; level < MAX_BISECTION_COUNT && intervals.length <= MAX_INTERVAL_COUNT; level++) {
      intervals = intervals.filter(mayDeviate).flatMap(([low, high]): Interval[] => {
        const middle = (low + high) / 2;
        if (middle > last && deviates(expression(...point, middle))) last = middle;
        return [
          [low, middle],
          [middle, high],
        ];
      });
    }
  }
  return last > horizon / 16 ? Infinity : last;
}

/**
 * The time after which every input stays within `tolerance` times its own amplitude of its limit. It is Infinity if
 * one has no limit, as sin(t).
 */
export function findSettlingTime(
  inputs: readonly CaseInput[],
  points: InputPoints,
  tolerance: number,
): number {
  let settlingTime = 0;
  for (const input of inputs) {
    const inputPoints = points.getPoints(input);
    const absoluteTolerance = tolerance * estimateAmplitude(input.expression, inputPoints);
    for (const point of inputPoints) {
      settlingTime = findLastDeviation(input.expression, point, absoluteTolerance, settlingTime);
      if (settlingTime === Infinity) return Infinity;
    }
  }
  return settlingTime;
}
