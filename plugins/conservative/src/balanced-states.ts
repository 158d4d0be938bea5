// The states on the two sides of each face along gravity: those of face-states.ts, reconstructed from the departures
// from hydrostatic equilibrium.
import type { Line, Reconstruction } from '@fluxloom/core';
import { bind, call, plainCall, type View } from '@fluxloom/kernel';
import { withItem } from '@fluxloom/plugin-cartesian';
import { createFaceReconstruction, type Variables } from './face-states.js';
import { computeRangeFactor } from './field-ranges.js';
import { type FaceStates, type Frame, range, shifted, type Sweep } from './frame.js';
import type { Hydrostatics } from './hydrostatics.js';
import { createWaveKernel } from './wave-kernel.js';

/** For sweeps that have `potentialDrops`. */
export function createBalancedReconstruction(
  reconstruction: Reconstruction,
  variables: Variables,
  frame: Frame,
  line: Line,
  hydrostatics: Hydrostatics,
): (sweep: Sweep) => FaceStates {
  return reconstruction.line
    ? balanceLines(reconstruction, variables, frame, line, hydrostatics)
    : balanceStencils(reconstruction, variables, frame, hydrostatics);
}

function balanceStencils(
  reconstruction: Reconstruction,
  variables: Variables,
  frame: Frame,
  { moveToFace }: Hydrostatics,
): (sweep: Sweep) => FaceStates {
  const { axis, physics } = frame;
  const { kernel, radius } = reconstruction;
  const stored = variables === 'primitive' ? 'primitive' : 'conserved';
  const reconstructBothSides = bind(
    ({ kernel, radius, physics, isPrimitive, reconstructWaves, moveToFace, computeRangeFactor }) =>
      (values: number[][], states: number[][], drops: number[], widths: number[], ranges?: number[]) => {
        const { pressureChanges, primitive, conserved } = moveToFace(states, drops);
        const direction = isPrimitive ? primitive : conserved;
        const moved = values.map((cell, j) =>
          cell.map((value, k) => value + pressureChanges[j] * direction[k]),
        );
        if (reconstructWaves)
          return reconstructWaves(moved, widths, states[radius], states[radius + 1], ranges);
        const reconstructSide = (cells: number[][], sizes: number[]): number[] => {
          const state = direction.map((_, k) =>
            kernel(
              cells.slice(0, -1).map((cell) => cell[k]),
              sizes.slice(0, -1),
              ranges &&
                ranges[k] *
                  computeRangeFactor(physics, Math.min(states[radius][0], states[radius + 1][0]), ranges[0]),
            ),
          );
          return isPrimitive ? state : physics.toPrimitive(state);
        };
        return [reconstructSide(moved, widths), reconstructSide(moved.toReversed(), widths.toReversed())];
      },
    {
      ...{ kernel, radius, physics, moveToFace, computeRangeFactor },
      isPrimitive: variables === 'primitive',
      reconstructWaves:
        variables === stored ? undefined : createWaveKernel(reconstruction, frame, variables === 'all-speed'),
    },
  );
  const offsets = range(-1 - radius, radius);
  return (sweep) => {
    const { faces, primitive, potentialDrops, widths, ranges, scratch } = sweep;
    const args = [
      offsets.map((k) => shifted(sweep[stored], axis, k)),
      offsets.map((k) => shifted(primitive, axis, k)),
      offsets.map((k) => potentialDrops!.shift(axis, k)),
      offsets.map((k) => widths.shift(axis, k)),
      ranges,
    ] as const;
    return { calls: [call(reconstructBothSides, faces, args, scratch)], left: scratch[0], right: scratch[1] };
  };
}

/** A reconstruction of whole lines gets the pressure less the line's accumulated weight, which is then added back. */
function balanceLines(
  reconstruction: Reconstruction,
  variables: Variables,
  frame: Frame,
  line: Line,
  { getCellProfile }: Hydrostatics,
): (sweep: Sweep) => FaceStates {
  const { axis, physics, normal } = frame;
  const reconstruct = createFaceReconstruction(reconstruction, variables, frame, line);
  const stored = variables === 'primitive' ? 'primitive' : 'conserved';
  const ghostCount = reconstruction.radius + 1;
  const state = [1, ...normal.map(() => 0), 1];
  const P = state.length - 1;
  const perPressure = variables === 'primitive' ? 1 : physics.toConserved(state)[P];
  /** Writes the departures of `values`, and then the accumulated weight at each cell's low face. */
  const subtractWeight = (...[values, densities, pressures, drops, out]: Float64Array[]): void => {
    for (let i = 0, weight = 0; i < values.length; i++) {
      state[0] = densities[i];
      state[P] = pressures[i];
      const { halfWeight, curvature } = getCellProfile(state, drops[i]);
      out[i] = values[i] - perPressure * (weight + halfWeight - curvature);
      out[values.length + i] = weight;
      weight += 2 * halfWeight;
    }
  };
  const addWeight = (pressures: number[], weight: number): number[] => pressures.map((p) => p + weight);
  return (sweep) => {
    // The planes of the flux are free until the face states are known.
    const [departures, weights] = sweep.flux;
    const getLine = (plane: View): View[] =>
      range(-ghostCount, sweep.cells[axis] + ghostCount - 1).map((k) => plane.shift(axis, k));
    const subtraction = plainCall(
      subtractWeight,
      withItem(sweep.cells, axis, 1),
      [sweep[stored][P], sweep.primitive[0], sweep.primitive[P], sweep.potentialDrops!].map(getLine),
      [departures, weights].flatMap(getLine),
    );
    const { calls, left, right } = reconstruct({ ...sweep, [stored]: sweep[stored].with(P, departures) });
    const pressures = [left[P], right[P]];
    return {
      calls: [subtraction, ...calls, call(addWeight, sweep.faces, [pressures, weights], pressures)],
      left,
      right,
    };
  };
}
