// After Celik, Ghia, Roache, Freitas, Coleman and Raad (2008), "Procedure for estimation and reporting of
// uncertainty due to discretization in CFD applications".

export type Extrapolation =
  | { readonly behaviour: 'constant' | 'oscillating' | 'diverging' }
  | {
      readonly behaviour: 'converging';
      readonly order: number;
      readonly extrapolated: number;
      /** The grid convergence index of the finest value: a band of uncertainty, as a fraction of that value. */
      readonly gci: number;
    };

const SAFETY_FACTOR = 1.25;
const HIGHEST_ORDER = 40;

/** From three values on ever finer grids. The ratios of the cell counts need not be equal. */
export function extrapolate(
  [n1, n2, n3]: readonly number[],
  [coarse, medium, fine]: readonly number[],
): Extrapolation {
  const [first, second] = [medium - coarse, fine - medium];
  if (Math.abs(second) <= 1e-13 * Math.abs(fine)) return { behaviour: 'constant' };
  if (first / second < 0) return { behaviour: 'oscillating' };
  // What first / second would be at a given order. It rises with the order, so bisect.
  const expected = (p: number): number => ((n2 / n1) ** p - 1) / (1 - (n2 / n3) ** p);
  let [low, high] = [1e-3, HIGHEST_ORDER];
  if (first / second <= expected(low)) return { behaviour: 'diverging' };
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (expected(middle) < first / second) low = middle;
    else high = middle;
  }
  const remaining = second / ((n3 / n2) ** low - 1);
  return {
    behaviour: 'converging',
    order: low,
    extrapolated: fine + remaining,
    gci: SAFETY_FACTOR * Math.abs(remaining / fine),
  };
}
