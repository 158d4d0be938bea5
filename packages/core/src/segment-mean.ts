// Means of piecewise smooth functions along a segment. A discretization that takes a body force from them can balance a
// discontinuous gradient exactly with its pressure differences, wherever the jump crosses the mesh.

/** At a jump, a second difference is as large as the first. From this fraction of it on, a jump is suspected. */
const JUMP_THRESHOLD = 0.8;

/** Whether three equally spaced samples may enclose a jump. It is also true near a smooth extremum. */
export function mayEncloseJump(first: number, middle: number, last: number): boolean {
  const secondDifference = Math.abs(first + last - 2 * middle);
  return (
    secondDifference > JUMP_THRESHOLD * Math.abs(last - first) && secondDifference > 1e-14 * Math.abs(middle)
  );
}

/**
 * The mean of `evaluate` from 0 to 1 by Simpson's rule, with bisection towards a jump. `first` and `last` are its values
 * at the ends. `hasJump` tells whether the bisection found a jump.
 */
export function computeSegmentMean(
  evaluate: (s: number) => number,
  first = evaluate(0),
  last = evaluate(1),
): { mean: number; hasJump: boolean } {
  let hasJump = false;
  const bisect = (from: number, to: number, low: number, high: number): number => {
    const half = (from + to) / 2;
    const middle = evaluate(half);
    hasJump = mayEncloseJump(low, middle, high);
    if (!hasJump || to - from < 1e-15) return (low + 4 * middle + high) / 6;
    return Math.abs(middle - low) > Math.abs(high - middle)
      ? (bisect(from, half, low, middle) + (middle + 4 * evaluate((half + to) / 2) + high) / 6) / 2
      : ((low + 4 * evaluate((from + half) / 2) + middle) / 6 + bisect(half, to, middle, high)) / 2;
  };
  const mean = bisect(0, 1, first, last);
  return { mean, hasJump };
}
