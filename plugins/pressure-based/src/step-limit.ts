import type { State } from '@fluxloom/core';
import { routine } from '@fluxloom/kernel';
import type { Network } from './network.js';
import type { Operations } from './operations.js';
import type { Scheme, Workspace } from './volumes.js';

/**
 * Writes for each cell the rate at which it is flushed, or is about to be, plus that of diffusion. Returns the largest.
 * The part of a flux above a cell Péclet number of 2, based on `limitedDiffusivity`, counts twice.
 */
const rates =
  ({
    cells,
    faces,
    inner,
    width,
    dimension,
    axes,
    fluxes,
    owner,
    neighbour,
    volumes,
    areas,
    reaches,
    safeReaches,
    workspace,
    out,
    flows,
  }: Network & { workspace: Workspace; out: Float64Array; flows: Float64Array }) =>
  (
    state: Float64Array,
    diffusivity: number,
    speed: number,
    force: number,
    limitedDiffusivity: number,
  ): number => {
    const { momentum, conditions, fluid } = workspace;
    for (let c = 0; c < cells; c++) {
      out[c] = 0;
      flows[c] = 0;
    }
    for (let f = 0; f < faces; f++) {
      const p = owner[f];
      let flow = Math.abs(state[fluxes + f]) / 2;
      if (f < inner) {
        flow += Math.max(0, flow - limitedDiffusivity * reaches[f]);
        flows[neighbour[f]] += flow;
        out[neighbour[f]] += safeReaches[f];
      } else {
        let square = 0, sliding = 0; // prettier-ignore
        for (const a of axes) square += areas[dimension * f + a] * areas[dimension * f + a];
        for (const a of axes)
          sliding += conditions.values[width * (f - inner) + a] * conditions.values[width * (f - inner) + a];
        flow = Math.max(flow, (Math.sqrt(sliding * square) * volumes[p] * reaches[f]) / (2 * square));
      }
      flows[p] += flow;
      out[p] += safeReaches[f];
    }
    let largest = 0;
    for (let c = 0; c < cells; c++) {
      const [spread, inverseSize] = [out[c] / volumes[c], Math.sqrt(out[c] / (2 * dimension * volumes[c]))];
      out[c] =
        Math.max(flows[c] / volumes[c], Math.max(speed * inverseSize, Math.sqrt(force * inverseSize))) +
        diffusivity * spread;
      if (fluid.viscosityLaw)
        if (diffusivity > 0)
          out[c] = Math.max(out[c], (1.5 * momentum.values[momentum.diagonal[c]]) / volumes[c]);
      largest = Math.max(largest, out[c]);
    }
    return largest;
  };

/** The step of CFL number one. An implicit method is not limited by diffusion, but must still follow its slowest modes. */
export function stepLimit(
  workspace: Workspace,
  scheme: Scheme,
  operations: Operations,
): (state: State, time: number, isImplicit: boolean) => { step: number; cell(): number } {
  const { network, fluid, conditions } = workspace;
  const [out, flows] = [0, 1].map(() => network.machine.allocate(network.cells).data);
  const largest = routine(network.machine, rates, { ...network, workspace, out, flows });
  const diffusivity = Math.max(fluid.viscosity, fluid.heat?.diffusivity ?? 0);
  // BDF2 keeps a limited scalar bounded only up to a CFL number of 1/4, which is half its default.
  const limitedDiffusivity = workspace.limiterDissipation && fluid.heat ? fluid.heat.diffusivity : Infinity;
  return (state, time, isImplicit) => {
    workspace.setTime(time);
    if (fluid.viscosityLaw && !isImplicit) scheme.balance(state, false);
    const force = operations.survey(state).force + conditions.pressureRange / network.length;
    const rate = isImplicit
      ? largest(state.data, 0, (2 * Math.PI * diffusivity) / network.length, force, limitedDiffusivity)
      : largest(state.data, diffusivity, 0, force, Infinity);
    return { step: 1 / rate, cell: () => Math.max(0, out.indexOf(rate)) };
  };
}
