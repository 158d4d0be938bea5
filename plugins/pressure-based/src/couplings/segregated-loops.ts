import type { SparseMatrix } from '@fluxloom/linalg';
import type { Network } from '../network.js';
import type { Workspace } from '../volumes.js';

type Numbers = Float64Array;
export type Inputs = Network & {
  workspace: Workspace;
  fixed?: Int32Array;
  /** For each cell: the relaxed upwind diagonal, and what relaxation adds to it. */
  diagonals: Numbers;
  drags: Numbers;
  ratios: Numbers;
  times: Numbers;
  conductances: Numbers;
};

/**
 * Copies the steady matrix of unknown `k`, with inertia and relaxation on its diagonal. Buoyancy is explicit, so
 * both unknowns that it ties are also held back over the period of the waves that it can cause.
 */
export const relax =
  ({
    cells,
    width,
    dimension,
    axes,
    volumes,
    workspace: { gradients, fluid },
    fixed,
    drags,
    diagonals,
  }: Inputs) =>
  (
    { starts, diagonal, values }: SparseMatrix,
    steady: Numbers,
    k: number,
    inertia: number,
    relaxation: number,
    damps: number,
  ): void => {
    const buoyancy = fluid.heat ? fluid.heat.buoyancy : undefined;
    for (let c = 0; c < cells; c++) {
      const isFixed = fixed ? fixed[width * c + (k | 0)] === 1 : false;
      for (let e = starts[c]; e < starts[c + 1]; e++) values[e] = isFixed ? 0 : steady[e];
      const whole = steady[diagonal[c]] + inertia * volumes[c];
      let drag = whole / relaxation - whole;
      if (buoyancy) {
        let lift = 0, slope = 0; // prettier-ignore
        for (const a of axes) {
          const part = gradients[width * dimension * c + dimension * (dimension + 1) + a];
          lift += buoyancy[a] * buoyancy[a];
          slope += part * part;
        }
        drag += damps * volumes[c] * Math.sqrt(Math.sqrt(lift * slope));
      }
      drags[c] = drag;
      diagonals[c] = whole + drag;
      values[diagonal[c]] = whole + drag;
    }
  };

/** How long a correction of the pressure acts on each cell and face. SIMPLEC lets the neighbours move with the cell. */
export const responses =
  ({
    cells,
    faces,
    inner,
    owner,
    neighbour,
    volumes,
    shares,
    reaches,
    safeReaches,
    workspace: { mobilities },
    drags,
    diagonals,
    ratios,
    times,
    conductances,
  }: Inputs) =>
  ({ starts, values }: SparseMatrix, relaxation: number, neighbours: number): void => {
    for (let c = 0; c < cells; c++) {
      const own = diagonals[c];
      let sum = 0;
      for (let e = starts[c]; e < starts[c + 1]; e++) sum += values[e];
      const relaxed = (own - drags[c]) / relaxation;
      ratios[c] = Math.max(1, relaxed / (own + neighbours * (sum - own)));
      times[c] = (ratios[c] * volumes[c]) / relaxed;
    }
    for (let f = 0; f < faces; f++) {
      const [own, other] = [ratios[owner[f]], ratios[f < inner ? neighbour[f] : owner[f]]];
      conductances[f] =
        ((relaxation * mobilities[f] * safeReaches[f]) / reaches[f]) * (own + shares[f] * (other - own));
    }
  };

/** Writes the residual of momentum without the pressure's part. */
export const withoutPressure =
  ({ cells, width, dimension, axes, volumes, workspace: { residual, gradients } }: Inputs) =>
  (out: Numbers): void => {
    for (let c = 0; c < cells; c++)
      for (const a of axes)
        out[dimension * c + a] =
          residual[width * c + a] + volumes[c] * gradients[width * dimension * c + dimension * dimension + a];
  };

export const sweep =
  ({ cells, width, dimension, axes, volumes, workspace: { gradients }, fixed, diagonals }: Inputs) =>
  (
    { starts, columns, values }: SparseMatrix,
    state: Numbers,
    iterate: Numbers,
    forces: Numbers,
    changes: Numbers,
  ): void => {
    for (let c = 0; c < cells; c++) {
      const rest = axes.map(
        (a) =>
          forces[dimension * c + a] -
          volumes[c] * gradients[width * dimension * c + dimension * dimension + a],
      );
      for (let e = starts[c]; e < starts[c + 1]; e++)
        for (const a of axes)
          rest[a] -= values[e] * (state[width * columns[e] + a] - iterate[width * columns[e] + a]);
      for (const a of axes) changes[dimension * c + a] = rest[a] / diagonals[c];
    }
    for (let c = 0; c < cells; c++)
      for (const a of axes)
        if (!fixed || fixed[width * c + a] === 0) state[width * c + a] += changes[dimension * c + a];
  };

export const gather =
  ({ cells, width, workspace: { residual } }: Inputs) =>
  (k: number, out: Numbers): void => {
    for (let c = 0; c < cells; c++) out[c] = residual[width * c + (k | 0)];
  };

export const scatter =
  ({ cells, width }: Inputs) =>
  (k: number, change: Numbers, state: Numbers): void => {
    for (let c = 0; c < cells; c++) state[width * c + (k | 0)] += change[c];
  };

/**
 * Adjusts the face dissipation of the upwind matrix of unknown `k`, which is 0 for all velocity components. Faces with
 * an active limiter gain dissipation. A step that does not iterate only extrapolates what its matrix lacks, so with
 * `sharpening` 1 the matrix also loses its false diffusion where the scheme is central, and `diffusivity` adds enough
 * on oblique faces to outweigh their cross terms.
 */
export const sharpen =
  ({
    inner,
    width,
    fluxes,
    owner,
    neighbour,
    forth,
    back,
    fixed,
    reaches,
    safeReaches,
    diagonals,
    axes,
    workspace: { centralities, limiterDissipation },
  }: Inputs) =>
  (
    { diagonal, values }: SparseMatrix,
    state: Numbers,
    k: number,
    sharpening: number,
    diffusivity: number,
  ): void => {
    const ease = (cell: number, entry: number, excess: number, cover: number): void => {
      if (!fixed || fixed[width * cell + (k | 0)] === 0) {
        diagonals[cell] += cover + Math.max(0, -excess);
        values[diagonal[cell]] += cover - excess;
        values[entry] -= cover - excess;
      }
    };
    for (let f = 0; f < inner; f++) {
      let dissipation = 0;
      if (limiterDissipation)
        for (const a of axes)
          dissipation = Math.max(dissipation, limiterDissipation[width * f + (k > 0 ? k | 0 : a)]);
      const centrality = centralities[f] - dissipation;
      const excess =
        ((centrality > 0 ? sharpening * centrality : centrality) * Math.abs(state[fluxes + f])) / 2;
      const cover = diffusivity * (safeReaches[f] - reaches[f]);
      ease(owner[f], forth[f], excess, cover);
      ease(neighbour[f], back[f], excess, cover);
    }
  };

/** Raises the pressure of each cell by a viscosity times the rate at which it gains volume. */
export const compress =
  ({ cells, width, dimension, volumes }: Inputs) =>
  (state: Numbers, imbalance: Numbers, viscosity: number): void => {
    for (let c = 0; c < cells; c++) state[width * c + dimension] += (viscosity * imbalance[c]) / volumes[c];
  };
