// What the well-balanced schemes for an ideal gas in uniform gravity share. The temperature is θ = p / ρ, and the
// potential drop along a displacement d is g · d. These functions can be called inside a kernel.

/**
 * The lapse rate dθ / (g · dx) of a stencil: the minmod of the quotients of `temperatureChanges` and `potentialDrops`,
 * leaving out drops of zero. It is 0 in an isothermal atmosphere, and 1 - 1/γ in an isentropic one. The bound of 4,
 * which is 14 K per 100 m in air, makes a scheme tend to that without gravity as gravity vanishes.
 */
export function estimateLapseRate(temperatureChanges: number[], potentialDrops: number[]): number {
  const bound = 4;
  const getRates = (neutral: number): number[] =>
    potentialDrops.map((drop, k) => (drop === 0 ? neutral : temperatureChanges[k] / drop));
  return (
    Math.max(0, Math.min(bound, ...getRates(bound))) + Math.min(0, Math.max(-bound, ...getRates(-bound)))
  );
}

/**
 * The fraction of gravity that a cell balances against its pressure: 1, unless the cell is taller than the pressure's
 * scale height. The rest is a plain source, because a cold gas would otherwise get a negative pressure at its faces.
 */
export function computeBalancedFraction(density: number, pressure: number, potentialDrop: number): number {
  return pressure / Math.max(pressure, Math.abs(density * potentialDrop));
}
