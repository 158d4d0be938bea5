/** The velocity jump across one outer wave as a function of the middle pressure or depth, with its slope. */
export type WaveCurve = (middle: number, side: Float64Array, out: Float64Array) => void;

/**
 * A function that finds the middle value at which the two waves account for the jump in velocity. The curves
 * rise and are concave, so Newton's method converges once it is below the root. `floor` must be below the root.
 */
export function starSolver(
  curve: WaveCurve,
): (left: Float64Array, right: Float64Array, guess: number, floor: number) => number {
  const [a, b] = [new Float64Array(2), new Float64Array(2)];
  return (left, right, guess, floor) => {
    let middle = Math.max(guess, floor);
    for (let iteration = 0; iteration < 100; iteration++) {
      curve(middle, left, a);
      curve(middle, right, b);
      const next = Math.max(floor, middle - (a[0] + b[0] + (right[1] - left[1])) / (a[1] + b[1]));
      // Convergence is quadratic, so after a step this small the error is at round-off.
      if (Math.abs(next - middle) <= 1e-8 * next) return next;
      middle = next;
    }
    return NaN;
  };
}
