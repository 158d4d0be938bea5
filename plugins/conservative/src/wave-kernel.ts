// Reconstruction in characteristic variables: the strengths of the waves of Roe's average at each face.
//
// Different nonlinear weights for the acoustic waves p ± ρc·u turn a velocity error δu into a pressure error ρc·δu. At
// a low Mach number that exceeds the dynamic pressure, and it amplifies sound, which an all-speed flux damps little.
// So the all-speed form raises the range of these two waves where the stencil is nearly incompressible, which makes
// WENO's weights linear. It does so continuously, because a switch would stall implicit stages.
import { fromWaves, type Reconstruction, toWaves } from '@fluxloom/core';
import { bind } from '@fluxloom/kernel';
import { computeRangeFactor, computeWaveRanges } from './field-ranges.js';
import type { Frame } from './frame.js';

/** The added range over the density. With ε = 1e-6, velocity differences below 3% of c then count as smooth. */
const INCOMPRESSIBLE_RANGE = 30;

/** For a kernel: 1 - 2Δp / (ρc·Δu) over the stencil, or zero. In sound and in shocks Δp = ρc·Δu. */
function computeIncompressibility(strengths: number[][]): number {
  const computeVariation = (sign: number): number => {
    const values = strengths.map((cell) => cell[cell.length - 1] + sign * cell[0]);
    return Math.max(...values) - Math.min(...values);
  };
  const excess = computeVariation(-1) - 2 * computeVariation(1);
  return excess > 0 ? excess / computeVariation(-1) : 0;
}

export function createWaveKernel(
  { kernel }: Reconstruction,
  { physics, normal }: Frame,
  isAllSpeed: boolean,
): (cells: number[][], widths: number[], left: number[], right: number[], ranges?: number[]) => number[][] {
  const uses = {
    toWaves,
    fromWaves,
    computeRangeFactor,
    computeWaveRanges,
    computeIncompressibility,
    INCOMPRESSIBLE_RANGE,
  };
  return bind(
    ({ kernel, physics, normal, isAllSpeed, uses }) =>
      (cells: number[][], widths: number[], left: number[], right: number[], ranges?: number[]) => {
        const average = physics.average!(left, right);
        const waves = physics.eigensystem!(average);
        const last = waves.values.length - 1;
        const strengths = cells.map((q) => uses.toWaves(waves, q));
        const addedRange = isAllSpeed
          ? uses.INCOMPRESSIBLE_RANGE * average[0] * uses.computeIncompressibility(strengths)
          : 0;
        const rangeFactor = ranges ? uses.computeRangeFactor(physics, average[0], ranges[0]) : 1;
        const waveRanges =
          ranges &&
          uses
            .computeWaveRanges(waves, ranges)
            .map((range, wave) => rangeFactor * range + (wave === 0 || wave === last ? addedRange : 0));
        const reconstructSide = (stencil: number[][], sizes: number[], cell: number[]): number[] => {
          const atFace = waves.values.map((_, wave) =>
            kernel(
              stencil.slice(0, -1).map((each) => each[wave]),
              sizes.slice(0, -1),
              waveRanges?.[wave],
            ),
          );
          const state = physics.toPrimitive(uses.fromWaves(waves, atFace));
          // Near a vacuum or dry land, momentum over a tiny density can be far faster than the time step allows.
          const maxChange = Math.max(-waves.values[0], waves.values[last]);
          const isTooFast =
            isAllSpeed &&
            normal.some(
              (_, k) =>
                Math.abs(state[1 + k] - cell[1 + k]) > maxChange + Math.abs(right[1 + k] - left[1 + k]),
            );
          return isTooFast ? cell : state;
        };
        return [
          reconstructSide(strengths, widths, left),
          reconstructSide(strengths.toReversed(), widths.toReversed(), right),
        ];
      },
    { kernel, physics, normal, isAllSpeed, uses },
  );
}
