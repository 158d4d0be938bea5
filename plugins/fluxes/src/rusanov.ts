import { flux, type Physics } from '@fluxloom/core';

/** The mean of the two fluxes, less the jump times half the fastest speed. */
export function rusanovFlux(equations: Physics, left: number[], right: number[]): number[] {
  const fastest = Math.max(
    ...[...equations.speeds(left), ...equations.speeds(right)].map((speed) => Math.abs(speed)),
  );
  const [qLeft, qRight, fRight] = [
    equations.toConserved(left),
    equations.toConserved(right),
    equations.flux(right),
  ];
  return equations.flux(left).map((fLeft, k) => (fLeft + fRight[k] - fastest * (qRight[k] - qLeft[k])) / 2);
}

export const rusanov = flux({
  name: 'rusanov',
  summary: 'Local Lax-Friedrichs: the most robust, and the most dissipative',
  citation: 'Rusanov (1961), "Calculation of interaction of non-steady shock waves with obstacles"',
  uses: { rusanovFlux },
  kernel:
    ({ equations, uses }) =>
    (left, right) =>
      uses.rusanovFlux(equations, left, right),
});
