// Applies a reconstruction's convection limiter at the faces of a network.
import { bind, type ConvectionLimiter, type LocalBounds, type Reconstruction } from '@fluxloom/core';
import { createLocalExtrema, type LocalExtrema } from './local-extrema.js';
import type { Workspace } from './volumes.js';

/** One unknown at one face. */
export interface UnlimitedFace {
  readonly value: number;
  /** What makes `value` linear upwind. */
  readonly upwindBias: number;
  /** 1 if `value` is central, and 0 if it is linear upwind. */
  readonly centrality: number;
  /** The volume flux out of the owner. */
  readonly flux: number;
  readonly conductance: number;
  /** The diffusive flux into the owner, beyond the conductance times the difference across the face. */
  readonly crossDiffusion: number;
}

export interface FaceLimiter extends LocalExtrema {
  /** For each unknown, whether it is limited. */
  readonly isLimited: readonly boolean[];
  /** Returns the bounded value, and the face's entry of `Workspace.limiterDissipation`. It is fused. */
  readonly limitFace: (
    face: UnlimitedFace,
    upwind: LocalBounds,
    downwind: LocalBounds,
  ) => { value: number; dissipation: number };
}

const createLimitFace =
  ({ limiter }: { limiter: ConvectionLimiter }): FaceLimiter['limitFace'] =>
  ({ value, upwindBias, centrality, flux, conductance, crossDiffusion }, upwind, downwind) => {
    const inverseFlux = 1 / Math.max(1e-100, Math.abs(flux));
    const inversePeclet = conductance * inverseFlux;
    // Cross diffusion can create extrema too, so it is limited with the face value where convection dominates.
    const crossWeight = flux === 0 ? 0 : Math.min(1, Math.max(0, 2 - 2 * inversePeclet));
    const crossIncrement = crossWeight * crossDiffusion * (flux > 0 ? inverseFlux : -inverseFlux);
    const centralIncrement = value - upwind.value - crossIncrement;
    const { increment, upwindWeight, activity } = limiter({
      centralIncrement,
      upwindBias,
      upwind,
      downwind,
      inversePeclet,
    });
    return {
      value: upwind.value + increment + crossIncrement,
      // An active limiter extrapolates from upwind, which doubles the response of an upwind flux to short waves.
      dissipation: centrality * (1 - (1 - upwindWeight) * (1 - activity)) + activity,
    };
  };

/** Also allocates the workspace's `limiterDissipation`. Returns `undefined` if no unknown is limited. */
export function createFaceLimiter(
  workspace: Workspace,
  { limiter, limitsMomentum }: Pick<Reconstruction, 'limiter' | 'limitsMomentum'>,
): FaceLimiter | undefined {
  const { network } = workspace;
  const { machine, carried, unknowns, dimension, width, inner } = network;
  const limited = carried.filter((k) => k > dimension || limitsMomentum);
  if (!limiter || limited.length === 0) return undefined;
  workspace.limiterDissipation = machine.allocate(width * inner).data;
  return {
    ...createLocalExtrema(network, limited),
    isLimited: unknowns.map((k) => limited.includes(k)),
    limitFace: bind(createLimitFace, { limiter }),
  };
}
