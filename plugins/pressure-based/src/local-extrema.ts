// The bounds that a convection limiter needs. They span two rings of face neighbours: on simplices one ring does not
// enclose the face values of a linear field, and the limiter would reduce the scheme to first order.
import { routine } from '@fluxloom/kernel';
import type { Network } from './network.js';

type Inputs = Network & {
  readonly limited: readonly number[];
  readonly firstRing: Float64Array;
  readonly extrema: Float64Array;
};

const computeExtrema =
  ({
    cells,
    faces,
    inner,
    width,
    owner,
    pattern: { starts, columns },
    limited,
    firstRing,
    extrema,
  }: Inputs) =>
  (state: Float64Array, boundaryValues: Float64Array): void => {
    for (let c = 0; c < cells; c++) {
      for (const k of limited) {
        let min = Infinity;
        let max = -Infinity;
        for (let e = starts[c]; e < starts[c + 1]; e++) {
          min = Math.min(min, state[width * columns[e] + k]);
          max = Math.max(max, state[width * columns[e] + k]);
        }
        firstRing[2 * (width * c + k)] = min;
        firstRing[2 * (width * c + k) + 1] = max;
      }
    }
    for (let f = inner; boundaryValues.length > 0 && f < faces; f++) {
      for (const k of limited) {
        const at = 2 * (width * owner[f] + k);
        firstRing[at] = Math.min(firstRing[at], boundaryValues[width * (f - inner) + k]);
        firstRing[at + 1] = Math.max(firstRing[at + 1], boundaryValues[width * (f - inner) + k]);
      }
    }
    for (let c = 0; c < cells; c++) {
      for (const k of limited) {
        let min = Infinity;
        let max = -Infinity;
        for (let e = starts[c]; e < starts[c + 1]; e++) {
          min = Math.min(min, firstRing[2 * (width * columns[e] + k)]);
          max = Math.max(max, firstRing[2 * (width * columns[e] + k) + 1]);
        }
        extrema[2 * (width * c + k)] = min;
        extrema[2 * (width * c + k) + 1] = max;
      }
    }
  };

export interface LocalExtrema {
  /** For each unknown of each cell: the minimum and the maximum around it, boundary values included. */
  readonly extrema: Float64Array;
  /** `boundaryValues` has `width` numbers for each boundary face. A scheme with cells on the boundary omits it. */
  readonly updateExtrema: (state: Float64Array, boundaryValues?: Float64Array) => void;
}

/** Only the unknowns whose indices are in `limited` are computed. */
export function createLocalExtrema(network: Network, limited: readonly number[]): LocalExtrema {
  const { machine, width, cells } = network;
  const [firstRing, extrema] = [0, 1].map(() => machine.allocate(2 * width * cells).data);
  const compute = routine(machine, computeExtrema, { ...network, limited, firstRing, extrema });
  const noValues = extrema.subarray(0, 0);
  return { extrema, updateExtrema: (state, boundaryValues = noValues) => compute(state, boundaryValues) };
}
